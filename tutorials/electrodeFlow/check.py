# SPDX-License-Identifier: GPL-3.0-or-later
"""The pump's velocity and voltage against the exact solution."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Flow driven by electrodes: results (dots) and theory")
panel, = report.axes(("y, m", "u, m/s"))
case = Case("run/pump")
rho, nu, sigma, field, current = map(case.parameter, (
    "density", "viscosity", "conductivity", "B0", "inflow"))
length, height, gap = np.ptp(case.mesh.points, axis=0)
ha = field * height / 2 * np.sqrt(sigma / (rho * nu))

# All the current passes through the two Hartmann layers.
electric = current * ha / (sigma * height * length * np.tanh(ha))
y = case.mesh.centres[:, 1]
theory = electric / field * (np.cosh(2 * ha * y / height) / np.cosh(ha) - 1)
u = case.field("U")[:, 0]
voltage = (case.patch_values("PotE", "anode")
           - case.patch_values("PotE", "cathode")).mean()

report.profile("u", u, theory, 0.005)
report.ratio("voltage", voltage, electric * gap, 0.005)
report.ratio("current", case.history()["current:cathode"][-1], current, 1e-9)
section = case.mesh.layer(2, 0)
report.draw(panel, None, y[section], u[section], y[section], theory[section])
report.finish()
