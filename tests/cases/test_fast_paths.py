# SPDX-License-Identifier: GPL-3.0-or-later
"""Each fast path gives what the general one does, and knows when it applies."""
import re

import numpy as np
import pytest

import meshes
from builder import Builder, difference, even, fixed, uniform_field, walled
from flows import ZERO

TIGHT = """SMAC {{}} solvers {{
    U {{ {U} tolerance 1e-13; }} B {{ {B} tolerance 1e-11; }}
    p {{ tolerance 1e-12; }} }}"""


def stirred_duct(path, ends, walls="pseudoVacuum", sides="wall"):
    """A graded duct with seeded eddies in it, in an oblique field."""
    case = Builder(path)
    case.box(even(0, 3, 8), walled(1, 8, 3), walled(0.7, 6, 2), xType=ends,
             zType=sides)
    eddies = np.random.default_rng(3).normal(0, 0.2, (case.mesh.size, 3))
    through = ends == "patch"
    case.initial("U", eddies + (1, 0, 0), "noSlip", **(dict(
        xMin=fixed((1, 0, 0)), xMax="zeroGradient") if through else {}))
    case.initial("p", 0, **(dict(xMax=fixed(0)) if through else {}))
    case.initial("B", ZERO, f"{walls}; value uniform (0 0 0)", **(dict(
        xMin="zeroGradient", xMax="zeroGradient") if through else {}))
    case.transport(rho=1, nu=0.1, sigma=0.5, mu=0.1)
    case.mhd(model="induction", appliedField=uniform_field((0, 2, 0)))
    case.steps(0.05, 4)
    return case


def with_ams(case):
    twin = case.copy("general")
    twin.write("system/fvSolution", TIGHT.format(U="", B="solver AMS;"))
    return twin


def agree(ours, general, within, limit):
    for name in "U", "p", "Binduced", "J", "E":
        within(name, difference(ours.field(name), general.field(name)), limit)


@pytest.mark.parametrize("ddt, ends, sides, split", [
    ("Euler", "patch", "wall", (1, 1, 1)),
    ("backward", "cyclic", "symmetryPlane", (1, 1, 1)),
    ("backward", "cyclic", "wall", (2, 1, 1))])
def test_default_solvers_give_what_openfoams_do(
        here, within, ddt, ends, sides, split):
    case = stirred_duct(here, ends, sides=sides)
    case.schemes(ddt)
    case.write("system/fvSolution", TIGHT.format(U="", B=""))
    general = case.copy("general")
    general.write("system/fvSolution", TIGHT.format(
        U="solver PBiCGStab; preconditioner DILU;", B=""))
    general.append("system/fvSolution", """solvers {
        p { solver PCG; preconditioner DIC; tolerance 1e-14; } }""")
    agree(case.solve(split), general.solve(), within, 1e-8)
    assert "Solving for Ux" in general.log and "Solving for p" in general.log
    assert "Solving for" not in case.log


@pytest.mark.parametrize("ends, walls, step, split", [
    ("patch", "pseudoVacuum", 0.05, (1, 1, 1)),
    ("patch", "pseudoVacuum", 0.4, (2, 1, 1)),
    ("cyclic", "perfectConductor", 0.05, (2, 2, 1))])
def test_split_edge_solve_is_ams(here, within, ends, walls, step, split):
    case = stirred_duct(here, ends, walls)
    case.steps(step, 3)
    case.write("system/fvSolution", TIGHT.format(U="", B=""))
    general = with_ams(case)
    agree(case.solve(split), general.solve(), within, 1e-7)
    assert "by multigrid" in case.log and "by AMS" in general.log
    within("div B", case.history()["divB"].max(), 1e-12)


@pytest.mark.parametrize("digits, split", [(14, (1, 1, 1)), (6, (3, 1, 1))])
def test_turned_duct_splits_too(here, within, digits, split):
    """Its points may be rounded, as transformPoints leaves them."""
    case = stirred_duct(here, "patch")
    turn = np.linalg.qr(np.random.default_rng(2).normal(size=(3, 3)))[0]
    case.move_points(
        lambda points: (points @ turn * np.linalg.det(turn)).round(digits))
    case.write("system/fvSolution", TIGHT.format(U="", B=""))
    general = with_ams(case)
    agree(case.solve(split), general.solve(), within, 1e-7)
    assert "by multigrid" in case.log and "by AMS" in general.log
    within("div B", case.history()["divB"].max(), 1e-12)


def iterations(case):
    return max(map(int, re.findall(r"induction: iterations (\d+)", case.log)))


@pytest.mark.parametrize("cause, split", [
    ("shear", (1, 1, 1)), ("warp", (3, 1, 1)), ("thin wall", (1, 2, 1))])
def test_other_hexahedra_give_what_ams_does(here, within, cause, split):
    case = stirred_duct(here, "cyclic")
    if cause == "thin wall":
        case.initial("PotE", 0, yMin="thinWall; conductance 1; value uniform 0")
    elif cause == "shear":
        case.move_points(lambda x: x + 0.5 * x[:, [1]] * (0, 0, 1))
    else:
        case.move_points(lambda x: x + 0.1 * np.sin(
            2 * np.pi / 3 * x[:, [0]] + 2 * x[:, [1]]) * (1, 0, 1))
    case.write("system/fvSolution", TIGHT.format(U="", B=""))
    general = with_ams(case)
    agree(case.solve(split), general.solve(), within, 1e-7)
    assert "by multigrid" in case.log and "by AMS" in general.log


def entered_pipe(path):
    case = meshes.o_grid(path, 3, (10, 8, 8), 6)
    case.initial("U", (1, 0, 0), "noSlip", xMin=fixed((1, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.initial("B", ZERO, "pseudoVacuum; value uniform (0 0 0)",
                 xMin="zeroGradient", xMax="zeroGradient")
    case.transport(rho=1, nu=0.1, sigma=1, mu=1)
    case.mhd(model="induction", appliedField=uniform_field((0, 3, 0)))
    case.steps(0.07, 3)
    return case


@pytest.mark.parametrize("split", [(1, 1, 1), (1, 3, 1)])
def test_o_grid_splits(here, within, split):
    case = entered_pipe(here)
    general = with_ams(case)
    agree(case.solve(split), general.solve(), within, 2e-5)
    assert "by AMS" not in case.log
    within("iterations", iterations(case), 20)


def test_slow_split_gives_way_to_ams(here, within):
    case = entered_pipe(here)
    case.move_points(lambda x: x + 2 * x[:, [1]] * (0, 0, 1))
    general = with_ams(case)
    agree(case.solve((2, 1, 1)), general.solve(), within, 2e-5)
    assert "by multigrid" not in case.log


def test_two_materials_take_ams(here):
    case = stirred_duct(here, "cyclic")
    case.zones(wall=case.mesh.centres[:, 1] < -0.8)
    case.mhd(solids="{ wall { sigma 5; } }")
    assert "by AMS" in case.solve().log
