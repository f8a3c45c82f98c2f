# SPDX-License-Identifier: GPL-3.0-or-later
"""The film against half of Hartmann's channel."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Film on an incline: results (dots) and theory")
panel, = report.axes(("y, m", "u, m/s"))
case = Case("run/film")
rho, nu, sigma, field, depth, g = map(case.parameter, (
    "density", "viscosity", "conductivity", "B0", "depth", "gAlong"))
section = case.mesh.layer(0, 0)
film = section[case.mesh.centres[section, 1] < depth]
y = case.mesh.centres[film, 1]

damping = sigma * field**2 / rho
k = np.sqrt(damping / nu)
theory = g / damping * (1 - np.cosh(k * (y - depth)) / np.cosh(k * depth))
u = case.field("U")[film, 0]
report.profile("u", u, theory, 0.0024)
report.error("current in the gas", np.abs(
    case.field("J")[case.field("alpha.metal") < 1e-6]).max(), 0)
report.draw(panel, None, y, u, y, theory)
report.finish()
