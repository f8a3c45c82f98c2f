# SPDX-License-Identifier: GPL-3.0-or-later
"""Steady flow out of a magnet, on a coarse mesh, against core-flow theory."""
import numpy as np
import pytest

from builder import Builder, entries, even, fixed, walled
from vectorfemhd.coreflow import fringe_pressure

WALL = 0.07


def profile(x):
    return 0.55 - 0.45 * np.tanh(x / 2.5)


@pytest.mark.parametrize("interaction, split", [
    (1e6, (1, 1, 1)), (300, (2, 1, 1))])
def test_fringe(here, within, interaction, split):
    case, cells = Builder(here), 14
    case.box(even(-9, 5, 24), walled(1, cells, 100), walled(1, cells, 20),
             xType="patch")
    table = np.linspace(-9, 5, 29)
    case.transport(rho=1, nu=interaction / 1000**2, sigma=1)
    case.mhd(model="inductionless", appliedField="{ " + entries(
        type="profile", axis=(1, 0, 0), direction=(0, 1, 0),
        values=np.c_[table, profile(table)], magnitude=interaction**0.5) + "}")
    case.initial("U", (1, 0, 0), "noSlip", xMin=fixed((1, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.initial("PotE", 0, f"thinWall; conductance {WALL}; value uniform 0",
                 xMin="zeroGradient", xMax="zeroGradient")
    case.steady()
    case.schemes("steadyState", "default bounded Gauss linearUpwind grad(U);")
    case.write("system/fvSolution", """SMAC { residualControl { U 1e-4; } }
        solvers { coupled { cellsPerSubdomain 1200; } }""")
    case.solve(split)

    middle = cells // 2
    p = case.field("p").reshape(cells, cells, -1)[:, middle] / interaction
    x = case.mesh.centres[:p.shape[1], 0]
    fine = np.linspace(-9, 4, 105)
    core = fringe_pressure(fine, profile(fine), WALL)
    theory = np.interp(x, fine, core[:, 0] - core[:, -1])
    inside = (x > -7) & (x < 0)

    # The theory leaves out Hartmann layers, whose share is 1/(Ha WALL), the
    # side layers' own resistance, and inertia.
    within("transverse dp",
           np.abs(p[0] - p[middle] - theory)[inside].max() / theory.max(), 0.1)

    # The core hardly moves along the field, and not to and fro between cells.
    v = case.field("U")[:, 1].reshape(cells, cells, -1)[middle]
    within("v in the core", np.abs(v[:, inside]).max(), 0.05)
