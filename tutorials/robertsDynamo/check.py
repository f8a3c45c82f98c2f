# SPDX-License-Identifier: GPL-3.0-or-later
"""The growth rate against a spectral computation."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

# From bpbrown/kinematic_dynamos, for eta 1/8 and wavenumber 0.53846
PUBLISHED = 0.171533

report = Report("Roberts dynamo: results (dots) and the published rate")
panel, = report.axes(("t", "ln of the amplitude"))
series = Case("run/dynamo").history()
time, level = series["time"], np.log(series["magneticEnergy"]) / 2
late = time > 0.75 * time[-1]
report.ratio(
    "growth rate", np.polyfit(time[late], level[late], 1)[0], PUBLISHED, 0.02)
report.error("div B", series["divB"].max(), 1e-12)
report.draw(
    panel, None, time, level, time, level[-1] + PUBLISHED * (time - time[-1]))
report.finish()
