# SPDX-License-Identifier: GPL-3.0-or-later
"""A parabola of unit mean, at the inlet and in the channel."""
import numpy as np

from vectorfemhd.arrays import vectors
from vectorfemhd.case import Case

case = Case()
inlet = case.mesh.patches["inlet"]
entering = 1 - case.mesh.face_centres[inlet, 1]**2
peak = 1 / np.average(entering, weights=-case.mesh.face_areas[inlet, 0])
case.set_field("U", vectors(peak * entering, 0, 0), "inlet")
case.set_field("U", vectors(peak * (1 - case.mesh.centres[:, 1]**2), 0, 0))
