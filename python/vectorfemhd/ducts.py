# SPDX-License-Identifier: GPL-3.0-or-later
"""The check that the square-duct tutorials share."""
from typing import Tuple

import numpy as np

from . import exact
from .case import Case
from .report import Report


def check_square_duct(
        report: Report, case: Case, wall: float,
        limits: Tuple[float, float] = (0.0044, 0.0044)) -> float:
    """Compare with the series, plot on two panels, and give the flow rate.

    The limits are on the flow rate, and on the velocity in any cell.
    """
    name, ha = case.path.name, case.parameter("Ha")
    _, y, z = case.mesh.centres.T
    fluid = np.flatnonzero(np.abs(y) < 1)
    u = case.field("U")[:, 0]
    rate = float(u @ case.mesh.volumes / np.ptp(case.mesh.points[:, 0]))
    theory = np.zeros(len(u))
    theory[fluid] = exact.duct_velocity(ha, wall, y[fluid], z[fluid])

    report.ratio(
        f"{name}: flow rate", rate, exact.duct_flow_rate(ha, wall), limits[0])
    report.profile(f"{name}: u, in the worst cell", u, theory, limits[1])
    report.error(f"{name}: div J", case.history()["divJ"].max(), 1e-10)
    for panel, axis, along in zip(report.figure.axes, (1, 2), (z, y)):
        line = case.mesh.layer(axis, 1e-6)
        line = line[np.argsort(along[line])]
        report.draw(
            panel, name, along[line], u[line], along[line], theory[line])
    return rate
