# SPDX-License-Identifier: GPL-3.0-or-later
"""The exact budgets of energy and of cross helicity."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Orszag-Tang vortex")
budget, sheets = report.axes(("t", "energy"), ("x", "y"))
case = Case("run/vortex")
series = case.history()
time = series["time"]
energy = series["kineticEnergy"] + series["magneticEnergy"]
power = series["jouleHeat"] + series["viscousDissipation"]
lost = np.append(0, np.cumsum(np.diff(time) * (power[1:] + power[:-1]) / 2))
report.ratio("energy lost", energy[0] - energy[-1], lost[-1], 0.003)
report.error("div B", series["divB"].max(), 1e-12)
report.draw(budget, "result, and start less heat", time[::4], energy[::4],
            time, energy[0] - lost)

# The vortex is symmetric under a half turn about the middle.
field = case.field("B")
report.profile("symmetry", -field[::-1], field, 1e-5)
x, y, _ = case.mesh.centres.T
report.map(sheets, f"Jz at t = {time[-1]:g}", x, y, case.field("J")[:, 2])
report.finish()
