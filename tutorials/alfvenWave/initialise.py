# SPDX-License-Identifier: GPL-3.0-or-later
"""A circularly polarised wave that runs against the field."""
import numpy as np

from vectorfemhd.arrays import vectors
from vectorfemhd.case import Case

case = Case()
x = case.mesh.centres[:, 0]
for name in "U", "B":
    case.set_field(name, vectors(0, np.cos(x), np.sin(x)))
