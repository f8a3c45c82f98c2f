# SPDX-License-Identifier: GPL-3.0-or-later
"""Velocity, and the Joule heat's share of the temperature, at mid height."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Convection in a vertical slot: results (dots) and theory")
speed, warmth = report.axes(("y", "u"), ("y", "T less the linear profile"))
case = Case("run/slot")
ha, grashof = case.parameter("Ha"), -case.parameter("gravity")
section = case.mesh.layer(0, 0)
y = case.mesh.centres[section, 1]

# Buoyancy balances viscosity and the field, T'' = -Ha^2 u^2/Cp the heat.
fine = np.linspace(-1, 1, 4001)
step = fine[1] - fine[0]
flow = grashof / ha**2 * (fine - np.sinh(ha * fine) / np.sinh(ha))
heat = (ha * flow)**2 / case.parameter("heatCapacity")
rise = -np.cumsum(np.cumsum(heat) - heat / 2) * step**2
rise -= (fine + 1) / 2 * rise[-1]

# The rise is symmetric, so it leaves the antisymmetric part of u as it is.
u, temperature = case.field("U")[section, 0], case.field("T")[section]
report.profile("u", (u - u[::-1]) / 2, np.interp(y, fine, flow), 0.01)
report.profile("Joule heating", (temperature + temperature[::-1]) / 2,
               np.interp(y, fine, rise), 0.006)
report.draw(speed, None, y, (u - u[::-1]) / 2, fine, flow)
report.draw(warmth, None, y, temperature - y, fine, rise)
report.finish()
