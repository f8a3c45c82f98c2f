# SPDX-License-Identifier: GPL-3.0-or-later
"""A case's own slow solver settings cost little, or are named in the log."""
import os
import re

import numpy as np
import pytest

from builder import Builder, difference, even, fixed, walled


def graded_duct(path, steps):
    case = Builder(path)
    case.box(even(0, 20, 30), walled(1, 24, 30), walled(1, 16, 8),
             xType="patch")
    case.steps(5e-5, steps)
    case.transport(rho=1, nu=1, sigma=1, B0=(0, 100, 0))
    case.initial("U", (1, 0, 0), "noSlip", xMin=fixed((1, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.initial("PotE", 0)
    own = case.copy("own")
    own.write("system/fvSolution", """solvers {
        p { solver PCG; preconditioner DIC; tolerance 1e-6; relTol 0.05; }
        pFinal { $p; relTol 0; }
        PotE { solver PCG; preconditioner DIC; tolerance 1e-5; relTol 0.05; } }
        PISO { nCorrectors 3; }""")
    return case, own


def test_slow_settings_are_named(here):
    case, own = graded_duct(here, 5)
    own.append("system/fvSolution", "PISO { nCorrectors 4; }")
    assert "Advice" not in case.solve().log
    assert own.solve().log.count("so the default takes over") == 1
    assert own.log.count("starts from the default's answer") == 1
    assert "PISO takes 4 corrections" in own.log
    gain = re.search(r"Advice: DICPCG takes .* up to (\S+) times", own.log)
    assert float(gain[1]) > 1.3
    assert own.history()["divJ"].max() < 1e-10


@pytest.mark.full
def test_slow_settings_cost_little(here, within):
    case, own = graded_duct(here, 40)
    seconds = []
    for run in case, own:
        before = sum(os.times()[2:4])
        run.solve()
        seconds.append(sum(os.times()[2:4]) - before)
    within("cost", seconds[1] / seconds[0], 2.5)
    middle = np.abs(case.mesh.centres[:, 0] - 10) < 5
    within("U", difference(
        own.field("U")[middle], case.field("U")[middle]), 0.01)


def test_even_number_of_skew_correctors_is_named(here):
    case = Builder(here)
    case.box(even(0, 1, 4), even(0, 1, 4), even(0, 1, 1), zType="empty")
    case.move_points(lambda points: points + np.outer(points[:, 1], [1, 0, 0]))
    case.transport(rho=1, nu=1, sigma=1, B0=(0, 1, 0))
    case.initial("U", (0, 0, 0), "noSlip", yMax=fixed((1, 0, 0)))
    case.initial("p", 0)
    case.initial("PotE", 0)
    case.steps(0.01, 2)
    stated = case.copy("even")
    stated.write("system/fvSolution", "SMAC { nNonOrthogonalCorrectors 0; }")
    assert "SMAC can diverge" not in case.solve().log
    assert "SMAC can diverge" in stated.solve().log
