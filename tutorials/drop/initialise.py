# SPDX-License-Identifier: GPL-3.0-or-later
"""A moving sphere, and the table of the field that it crosses."""
import numpy as np

from vectorfemhd.arrays import vectors
from vectorfemhd.case import Case

case = Case()
size = np.cbrt(case.mesh.volumes)
distance = np.linalg.norm(
    case.mesh.centres - [case.parameter("start"), 0, 0], axis=1)
inside = (case.parameter("radius") - distance) / size
case.set_field("alpha.metal", np.clip(inside + 0.5, 0, 1))
case.set_field("U", vectors(case.parameter("speed") * (inside > -1.5), 0, 0))

x = np.linspace(-0.05, 0.05, 101)
np.savetxt("constant/field.csv", np.transpose(
    [x, (1 + np.tanh(x / case.parameter("rise"))) / 2]), delimiter=",")
