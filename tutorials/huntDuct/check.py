# SPDX-License-Identifier: GPL-3.0-or-later
"""Flow rate and side jets against Hunt's series, for both kinds of wall."""
from vectorfemhd.case import Case
from vectorfemhd.ducts import check_square_duct
from vectorfemhd.report import Report

report = Report("Hunt duct: results (dots) and series")
report.axes(("z", "u at y = 0"), ("y", "u at z = 0"))
thin, meshed = (
    check_square_duct(
        report, case, case.parameter("wallConductance"), (limit, 0.015))
    for case, limit in (
        (Case("run/thin"), 0.0012), (Case("run/meshed"), 0.002)))
report.ratio("meshed against thin: flow rate", meshed, thin, 0.002)
report.finish()
