# SPDX-License-Identifier: GPL-3.0-or-later
"""Steady flows whose induced field is far stronger than the applied one."""
import numpy as np
import pytest

from builder import fixed
from flows import ZERO, duct, flow_rate
from vectorfemhd import exact


@pytest.mark.parametrize("wall, cells", [
    ("perfect", 64), ("thin", 64),
    pytest.param("perfect", 128, marks=pytest.mark.full)])
def test_steady_hunt_duct_at_rm_100(here, within, wall, cells):
    ratio = 1e9 if wall == "perfect" else 0.05
    case = duct(here, 1000, cells, ratio * (wall == "thin"), "induction", 100)
    if wall == "perfect":
        case.initial("B", ZERO, zMin=fixed(ZERO), zMax=fixed(ZERO))
    case.mhd(pressureGradient=None, meanVelocity=(1, 0, 0))
    gradient = case.solve().stored("pressureGradient")[0]
    within("flow rate", flow_rate(case) / -gradient
           / exact.duct_flow_rate(1000, ratio) - 1, 0.005)
    within("cross-flow", np.abs(case.field("U")[:, 1:]).max(), 1e-6)
    total = case.field("p") + case.field("B")[:, 0]**2 / 200
    within("total pressure", np.ptp(total) / np.ptp(case.field("p")), 1e-6)
