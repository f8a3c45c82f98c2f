# SPDX-License-Identifier: GPL-3.0-or-later
"""Each channel's share of the flow on two meshes, and its pressure gradient."""
import numpy as np

from vectorfemhd.arrays import Array
from vectorfemhd.case import Case
from vectorfemhd.report import Report

NAMES = "lower", "middle", "upper"
HALF_HEIGHT = 0.3


def shares(case: Case) -> Array:
    flux, patches = case.flux("phi"), case.mesh.patches
    outflows = [flux[patches[name + "Outlet"]].sum() for name in NAMES]
    return np.asarray(np.array(outflows) / -flux[patches["inlet"]].sum())


def mean_pressure(case: Case, x: float, y: float) -> Array:
    """The position and the mean of the nearest section of one channel."""
    cells = case.mesh.layer(0, x)
    cells = cells[abs(case.mesh.centres[cells, 1] - y) < HALF_HEIGHT]
    values = np.c_[case.mesh.centres[cells, 0], case.field("p")[cells]]
    return np.asarray(np.average(values, 0, case.mesh.volumes[cells]))


report = Report("Manifold with three channels")
coarse, fine = Case("run/coarse"), Case("run/fine")
for name, rough, share in zip(NAMES, shares(coarse), shares(fine)):
    print(f"The {name} channel takes {share:.2%} of the flow")
    report.ratio(f"{name} share, coarse mesh against fine", rough, share, 0.001)
report.error("sum of the shares", shares(fine).sum() - 1, 1e-9)
report.error("div J", fine.history()["divJ"].max(), 1e-10)

# The core's current returns through all four walls and the Hartmann layers.
field, wall = fine.parameter("B0"), fine.parameter("wallConductance")
layer = fine.parameter("viscosity")**0.5 / field
developed = field**2 / (
    1 + HALF_HEIGHT / (wall + layer) + HALF_HEIGHT**2 / (3 * wall))
run, rise = mean_pressure(fine, 7, 0) - mean_pressure(fine, 5, 0)
report.ratio(
    "middle channel's dp/dx, against core-flow theory",
    -rise / run, developed * shares(fine)[1], 0.04)

speed, pressure = report.axes(("x/L", "y/L"), ("x/L", "p / (sigma U B0^2 L)"))
plane = fine.mesh.layer(2, 0)
x, y, _ = fine.mesh.centres[plane].T
report.figure.colorbar(
    speed.scatter(x, y, 8, fine.field("U")[plane, 0]), ax=speed,
    label="u midway between the side walls")
for name, height, start in ("middle", 0.0, -3), ("upper", 0.7, 0.01):
    line = np.array(
        [mean_pressure(fine, at, height) for at in np.linspace(start, 8, 30)])
    pressure.plot(line[:, 0], line[:, 1] / field**2, label=name)
report.finish()
