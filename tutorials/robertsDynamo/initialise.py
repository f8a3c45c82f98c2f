# SPDX-License-Identifier: GPL-3.0-or-later
"""Roberts' flow, and a helical seed field."""
import numpy as np

from vectorfemhd.arrays import vectors
from vectorfemhd.case import Case

case = Case()
x, y, z = case.mesh.centres.T
case.set_field("U", vectors(np.cos(y) - np.cos(z), np.sin(z), np.sin(y)))
phase = 2 * np.pi * x / np.ptp(case.mesh.points[:, 0])
case.set_field("B", 1e-3 * vectors(0, np.cos(phase), np.sin(phase)))
