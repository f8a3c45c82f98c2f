# SPDX-License-Identifier: GPL-3.0-or-later
"""The slowest mode decays at the rate pi^2 eta/R^2."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Decay in a sphere in vacuum: results (dots) and theory")
panel, = report.axes(("t", "ln of the amplitude"))
case = Case("run/sphere")
series = case.history()
time, level = series["time"], np.log(series["magneticEnergy"]) / 2
theory = -np.pi**2 / case.parameter("conductivity")
late = time > 0.7 * time[-1]
report.ratio(
    "decay rate", np.polyfit(time[late], level[late], 1)[0], theory, 0.02)
report.error("div B", series["divB"].max(), 1e-12)
report.draw(
    panel, None, time, level, time, level[-1] + theory * (time - time[-1]))
report.finish()
