# SPDX-License-Identifier: GPL-3.0-or-later
"""A uniformly magnetised sphere. Its faster modes soon die."""
import numpy as np

from vectorfemhd.case import Case

case = Case()
position = case.mesh.centres
r = np.linalg.norm(position, axis=1)[:, None]
axis = np.array([1.0, 0, 0])
dipole = (3 * position * position[:, :1] / r**2 - axis) / (2 * r**3)
case.set_field("B", np.where(r < 1, axis, dipole))
