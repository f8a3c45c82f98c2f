# SPDX-License-Identifier: GPL-3.0-or-later
"""The two-phase cases that several tests start from."""
import numpy as np

from builder import Builder, entries, even, uniform_field
from flows import ZERO

GALLIUM = dict(rho=6095, nu=3.2e-7, elcond=3.7e6)
AIR = dict(rho=1.2, nu=1.5e-5, elcond=0)


def fill(case, alpha, field, metal=GALLIUM, gas=AIR, tension=0.0,
         g=(0, -9.81, 0), model="inductionless", walls="noSlip"):
    """Make a meshed case two fluids at rest."""
    case.transport(
        phases="(metal gas)", metal="{" + entries(**metal) + "}",
        gas="{" + entries(**gas) + "}", sigma=tension)
    case.write("constant/g", entries(dimensions="[0 1 -2 0 0 0 0]", value=g),
               "uniformDimensionedVectorField")
    case.mhd(model=model, appliedField=uniform_field(field))
    case.initial("alpha.metal", 1.0 * alpha)
    case.initial("U", ZERO, walls)
    case.initial("p_rgh", 0, "fixedFluxPressure; value uniform 0")
    return case


def column(path, field, cells=(32, 24, 1), **options):
    """A dam of gallium in a closed tank."""
    case = Builder(path)
    case.box(even(0, 0.2, cells[0]), even(0, 0.15, cells[1]),
             even(0, 0.04, cells[2]),
             zType="empty" if cells[2] == 1 else "wall")
    x, y, _ = case.mesh.centres.T
    return fill(case, (x < 0.05) & (y < 0.1), field, tension=0.7, **options)


def metal_volumes(case, time=None, name="alpha.metal"):
    return case.field(name, time) * case.mesh.volumes


def centre_of_mass(case, time=None, name="alpha.metal"):
    return np.average(
        case.mesh.centres, axis=0, weights=metal_volumes(case, time, name))
