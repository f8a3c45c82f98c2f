# SPDX-License-Identifier: GPL-3.0-or-later
"""Steady flow out of a magnet."""
import numpy as np

from builder import Builder, difference, entries, even, fixed, walled
from vectorfemhd.coreflow import fringe_pressure

WALL = 0.07


def profile(x):
    return 0.55 - 0.45 * np.tanh(x / 2.5)


def fringe(path, ha, interaction, along, cells):
    case = Builder(path)
    case.box(even(-9, 5, along), walled(1, cells, ha / 10),
             walled(1, cells, 0.6 * ha**0.5), xType="patch")
    table = np.linspace(-9, 5, 29)
    case.transport(rho=1, nu=interaction / ha**2, sigma=1)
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
    case.write("system/fvSolution", "SMAC { residualControl { U 1e-4; } }")
    return case


def core_wiggle(case, cells):
    """The core hardly moves along the field, and not to and fro."""
    v = case.field("U")[:, 1].reshape(cells, cells, -1)[cells // 2]
    x = case.mesh.centres[:v.shape[1], 0]
    return np.abs(v[:, (x > -7) & (x < 0)]).max()


def test_fringe_follows_core_flow_theory(here, within):
    """The theory has no inertia, and its side layers carry no current. So N
    must be large, and the root of Ha well above 1/WALL."""
    cells, interaction = 22, 1e6
    case = fringe(here, 10000, interaction, 36, cells).solve()
    middle = cells // 2
    p = case.field("p").reshape(cells, cells, -1)[:, middle] / interaction
    x = case.mesh.centres[:p.shape[1], 0]
    fine = np.linspace(-9, 4, 105)
    core = fringe_pressure(fine, profile(fine), WALL)
    theory = np.interp(x, fine, core[:, 0] - core[:, -1])
    inside = (x > -7) & (x < 0)
    within("transverse dp",
           np.abs(p[0] - p[middle] - theory)[inside].max() / theory.max(), 0.06)
    within("v in the core", core_wiggle(case, cells), 0.005)


def test_fringe_with_inertia_by_subdomains_on_two_ranks(here, within):
    case = fringe(here, 1000, 300, 24, 14)
    whole = case.copy("whole").solve()
    case.append("system/fvSolution",
                "solvers { coupled { cellsPerSubdomain 1200; } }")
    case.solve((2, 1, 1))
    within("p", difference(case.field("p"), whole.field("p")), 1e-4)
    within("v in the core", core_wiggle(case, 14), 0.005)
