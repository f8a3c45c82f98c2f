# SPDX-License-Identifier: GPL-3.0-or-later
"""The cases that several tests start from."""
import numpy as np

from builder import (
    Builder, difference, even, expansion, fixed, uniform_field, walled)
from vectorfemhd import exact
from vectorfemhd.arrays import vectors

ZERO = (0, 0, 0)


def channel(path, ha=10, cells=(60, 20), length=1.0, speed=1.0, rho=1.0,
            mu=1.0, rm=1.0):
    """The paper's channel at Re 10, written as for mhdFoam, in any units."""
    case = Builder(path)
    nu, sigma = speed * length / 10, rm / (mu * speed * length)
    case.scales = length, speed, ha / length * np.sqrt(rho * nu / sigma), rm
    field = (0, case.scales[2], 0)
    case.box(even(-5 * length, 5 * length, cells[0]),
             walled(length, cells[1], 5), even(0, 0.1 * length, 1),
             xType="patch", zType="empty")
    case.transport(rho=rho, nu=nu, sigma=sigma, mu=mu)

    inlet = case.mesh.patches["xMin"]
    area = np.abs(case.mesh.face_areas[inlet, 0])
    entering = 1 - (case.mesh.face_centres[inlet, 1] / length)**2
    peak = speed / np.average(entering, weights=area)
    inside = 1 - (case.mesh.centres[:, 1] / length)**2
    case.initial("U", vectors(peak * inside, 0, 0), "noSlip",
                 xMin=fixed(ZERO), xMax="zeroGradient")
    case.set_field("U", vectors(peak * entering, 0, 0), "xMin")
    case.initial("p", 0, xMax=fixed(0))
    case.initial("B", field, yMin=fixed(field), yMax=fixed(field))
    case.steps(0.01 * length / speed, 200)
    return case


def channel_errors(case, ha, scales=None, x=0.0, nu=0.1):
    """Errors of u, Bx and dp/dx in the section at x."""
    length, speed, field, rm = scales or case.scales
    section = case.mesh.layer(0, x * length)
    beyond = case.mesh.layer(0, (x + 0.5) * length)
    centres = case.mesh.centres / length
    u, bx, gradient = exact.hartmann(ha, centres[section, 1])
    p = case.field("p") / speed**2
    drop = np.mean((p[section] - p[beyond])
                   / (centres[beyond, 0] - centres[section, 0]))
    return np.array([
        difference(case.field("U")[section, 0] / speed, u),
        difference(case.field("B")[section, 0] / (field * rm), bx),
        abs(drop / (nu * gradient) - 1)])


def layered(cells, first):
    return walled(1, cells, expansion(1, cells // 2, first))


def duct(path, ha, cells=40, wall=0.0, model="inductionless", rm=1.0):
    """The section of a square duct at unit pressure gradient, steady."""
    case = Builder(path)
    case.box(even(0, 1, 1), layered(cells, 8 / (cells * ha)),
             layered(cells, 6 / (cells * np.sqrt(ha))), xType="cyclic")
    drive_duct(case, ha, model, rm)
    if wall:
        conducting = f"thinWall; conductance {wall}; value uniform 0"
        case.initial("PotE", 0, yMin=conducting, yMax=conducting)
    return case


def drive_duct(case, ha, model="inductionless", rm=1.0):
    case.transport(rho=1, nu=1, sigma=1, mu=rm)
    case.mhd(model=model, appliedField=uniform_field((0, ha, 0)),
             pressureGradient=(-1, 0, 0))
    case.initial("U", ZERO, "noSlip")
    case.initial("p", 0)
    case.steady()


def plane_channel(path, ha, cells=60, grading=10):
    case = Builder(path)
    case.box(even(0, 1, 2), walled(1, cells, grading), even(0, 0.1, 1),
             xType="cyclic", zType="empty")
    drive_duct(case, ha)
    return case


def flow_rate(case, time=None):
    length = np.ptp(case.mesh.points[:, 0])
    return case.field("U", time)[:, 0] @ case.mesh.volumes / length


def vortices(path, model, cells=16, field=(0.6, 0.8, 0.5)):
    """Eddies in a doubly periodic square, one periodic cell thick."""
    case = Builder(path)
    case.box(even(0, 2 * np.pi, cells), even(0, 2 * np.pi, cells),
             even(0, 0.4, 1), xType="cyclic", yType="cyclic", zType="cyclic")
    x, y, _ = case.mesh.centres.T
    case.initial("U", vectors(np.sin(y), np.sin(2 * x), np.cos(x + y)))
    case.initial("p", 0)
    case.transport(rho=1, nu=0.02, sigma=10, mu=1)
    case.mhd(model=model, appliedField=uniform_field(field))
    case.steps(0.05, 20)
    return case


def conductor(case, model="inductionless", field=ZERO, sigma=1, **properties):
    """Make a meshed case a conductor at rest."""
    case.transport(sigma=sigma, mu=1)
    case.mhd(model=model, flow="frozen", appliedField=uniform_field(field),
             **properties)
    case.initial("U", ZERO, "noSlip")
    case.steps(1, 1)


def divergence(case, name, time=None):
    """Largest net flux out of a cell over the largest flux, from the files."""
    flux = case.flux(name, time)
    return np.abs(case.mesh.net_outflow(flux)).max() / np.abs(flux).max()
