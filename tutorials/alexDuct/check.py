# SPDX-License-Identifier: GPL-3.0-or-later
"""Pressure against the developed duct's, and against the measurement."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.coreflow import fringe_pressure
from vectorfemhd.report import Report

report = Report("ALEX square duct")
along, across = report.axes(
    ("x/L", "-dp/dx / (sigma U B0^2)"),
    ("x/L", "transverse dp / (sigma U B0^2 L)"))
case = Case("run/fringe")
scale = case.parameter("B0")**2
cells = int(case.parameter("cellsAcross"))

# Cells run along x, then y, then z.
p = case.field("p").reshape(cells, cells, -1) / scale
x = case.mesh.centres[:p.shape[2], 0]
middle = cells // 2
gradient = -np.gradient(p[middle, middle], x)
transverse = np.abs(p[0, middle] - p[middle, 0])

developed = Case("run/reference")
expected = developed.stored("pressureGradient")[0] / -scale
measured = np.loadtxt("measured.csv", delimiter=",", skiprows=1)
report.ratio(
    "upstream dp/dx", float(np.interp(-10, x, gradient)), expected, 0.02)
print("\nPeak transverse dp against the measurement: "
      f"{transverse.max() / measured[:, 1].max() - 1:+.1%}")

# Core-flow theory leaves out inertia, which is small while the field is strong.
fine = np.linspace(-10, 3, 105)
field = case.field("B")[:, 1].reshape(p.shape)[middle, middle] / scale**0.5
core = fringe_pressure(
    fine, np.interp(fine, x, field), case.parameter("wallConductance"))
theory = core[:, 0] - core[:, -1]
strong = (x > -10) & (field > 0.9)
report.profile(
    "transverse dp in the strong field, against core-flow theory",
    (p[0, middle] - p[middle, middle])[strong],
    np.interp(x[strong], fine, theory), 0.1)
report.error("div J", case.history()["divJ"].max(), 1e-10)

along.plot(x, gradient, ".-", label="result")
along.axhline(expected, color="k", linewidth=0.8, label="developed duct")
across.plot(x[x > -10], transverse[x > -10], ".-", label="result")
across.plot(*measured.T, "ko", label="measured")
across.plot(fine, theory, label="core flow, wall to axis")
report.finish()
