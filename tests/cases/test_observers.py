# SPDX-License-Identifier: GPL-3.0-or-later
"""Looking at a run does not change it."""
import numpy as np
import pytest

from blanket import through_flow
from builder import Builder, difference, even, fixed, uniform_field
from tanks import fill

RAMP = ("uniformFixedValue; uniformValue table ((0 (0 0 0)) (1 (1 0 0))); "
        "value uniform (0 0 0)")


@pytest.mark.parametrize("algorithm", ["SMAC", "PIMPLE"])
@pytest.mark.parametrize("phases", [1, 2])
def test_results_at_each_step_leave_a_ramp_on_time(
        here, within, phases, algorithm):
    case = Builder(here)
    case.box(even(0, 1, 8), even(0, 1, 6), even(0, 1, 1), xType="patch",
             zType="empty")
    if phases == 1:
        through_flow(case, 0)
        case.mhd(model="inductionless", appliedField=uniform_field((0, 1, 0)))
    else:
        fill(case, case.mesh.centres[:, 1] < 0.5, (0, 0.01, 0), g=(0, 0, 0))
        case.initial("p_rgh", 0, "fixedFluxPressure; value uniform 0",
                     xMax=fixed(0))
    case.initial("U", (0, 0, 0), "noSlip", xMin=RAMP, xMax="zeroGradient")
    case.write("system/fvSolution", algorithm + " { nCorrectors 2; }")
    case.schemes("Euler")
    case.steps(0.05, 6)
    unseen = case.copy("unseen")
    unseen.control(historyInterval=100)
    case.mhd(wallResults="yes")
    case.control(writeInterval=1)

    series = case.solve().history()
    within("inflow", np.abs(series["flow:xMin"] + series["time"]).max(), 1e-10)
    within("U", difference(case.field("U"), unseen.solve().field("U")), 1e-6)
