# SPDX-License-Identifier: GPL-3.0-or-later
"""The surface of the lowest standing wave, at rest."""
import numpy as np

from vectorfemhd.case import Case

case = Case()
x, y, _ = case.mesh.centres.T
surface = case.parameter("depth") + case.parameter("amplitude") * np.cos(
    np.pi * x / np.ptp(case.mesh.points[:, 0]))
levels = np.unique(case.mesh.points[:, 1].round(10))
row = np.searchsorted(levels, y) - 1
case.set_field("alpha.metal", np.clip(
    (surface - levels[row]) / np.diff(levels)[row], 0, 1))
