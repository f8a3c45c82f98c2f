# SPDX-License-Identifier: GPL-3.0-or-later
"""Orszag and Tang's velocity and field."""
import numpy as np

from vectorfemhd.arrays import vectors
from vectorfemhd.case import Case

case = Case()
x, y, _ = case.mesh.centres.T
case.set_field("U", vectors(-np.sin(y), np.sin(x), 0))
case.set_field("B", vectors(-np.sin(y), np.sin(2 * x), 0))
