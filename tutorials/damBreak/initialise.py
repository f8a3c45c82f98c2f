# SPDX-License-Identifier: GPL-3.0-or-later
"""A column of metal in the corner."""
from vectorfemhd.case import Case

case = Case()
x, y, _ = case.mesh.centres.T
case.set_field("alpha.metal", 1.0 * (
    (x < case.parameter("width")) & (y < case.parameter("height"))))
