# SPDX-License-Identifier: GPL-3.0-or-later
"""The symmetric cycle is hypre's, and earlier solutions shorten a solve."""
import re

import numpy as np
import pytest

import meshes
from builder import Builder, difference, even, fixed, uniform_field, walled
from flows import ZERO

PATTERNS = {"p": r"pressure iterations (\d+)",
            "field": r"induction(?:less)?: iterations (\d+)"}


def iterations(case, name):
    return np.array(re.findall(PATTERNS[name], case.log), int)


def eddying_duct(path, model, cells):
    """A periodic duct, in which smooth eddies drift and decay."""
    case = Builder(path)
    case.box(even(0, 2 * np.pi, cells), walled(1, cells, 4),
             walled(1, cells, 4), xType="cyclic")
    x, y, z = case.mesh.centres.T
    eddies = np.transpose([1 + 0 * x, np.sin(x + 2 * z), np.cos(2 * x - y)])
    case.initial("U", ((1 - y**4) * (1 - z**4))[:, None] * eddies, "noSlip")
    case.initial("p", 0)
    if model == "induction":
        case.initial("B", ZERO, "pseudoVacuum; value uniform (0 0 0)")
    case.transport(rho=1, nu=0.002, sigma=1, mu=0.1)
    case.mhd(model=model, appliedField=uniform_field((0, 0.5, 0)))
    case.control(historyInterval=100)
    return case


@pytest.mark.parametrize("model, split", [
    ("inductionless", (1, 1, 1)), ("induction", (1, 1, 1)),
    ("inductionless", (2, 2, 1)), ("induction", (1, 3, 1))])
def test_symmetric_cycle_is_hypres(here, within, model, split):
    ours = eddying_duct(here, model, 22)
    ours.steps(0.02, 2)
    hypres = ours.copy("hypre")
    field = "B" if model == "induction" else "PotE"
    for case, options in (ours, ""), (hypres, "-pc_type hypre"):
        case.append("system/fvSolution", f"""solvers {{ "(p|{field})" {{
            petscOptions "-ksp_view {options}"; }} }}""")
        case.solve(split)
    assert "symmetric V-cycle" in ours.log and "type: hypre" not in ours.log
    assert "symmetric V-cycle" not in hypres.log
    for name in PATTERNS:
        within(f"more iterations for {name}", np.max(
            iterations(ours, name) - iterations(hypres, name)), 1)
    for name in "U", "J":
        within(name, difference(ours.field(name), hypres.field(name)), 1e-5)


@pytest.mark.parametrize("model, adjusts", [
    ("inductionless", False), ("inductionless", True), ("induction", False)])
def test_earlier_solutions_shorten_every_later_solve(
        here, within, model, adjusts):
    """The pressure's matrix changes after backward's first step, and with the
    length of the step."""
    case = eddying_duct(here, model, 12)
    case.schemes("backward", "default Gauss linear;")
    case.steps(0.02, 30)
    if adjusts:
        case.control(adjustTimeStep="yes", maxCo=0.15)
    case.solve()
    for name in PATTERNS:
        counts = iterations(case, name)
        within(f"{name}: most iterations over the second step's",
               counts[12:-1].max() / counts[1], 0.55)


def test_full_hodge_matrices_conserve_charge(here, within):
    """Their halves make the products, and the whole ones the residual."""
    case = meshes.o_grid(here, 3, (8, 8, 8), 6)
    case.initial("U", (1, 0, 0), "noSlip", xMin=fixed((1, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.initial("B", (0, 3, 0), fixed((0, 3, 0)), xMin="zeroGradient",
                 xMax="zeroGradient")
    case.transport(rho=1, nu=0.1, sigma=1, mu=1)
    case.write("system/fvSolution",
               "SMAC {} solvers { B { tolerance 1e-11; } }")
    case.steps(0.07, 4)
    within("div J", case.solve((1, 2, 1)).history()["divJ"].max(), 1e-8)
