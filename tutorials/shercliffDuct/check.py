# SPDX-License-Identifier: GPL-3.0-or-later
"""Flow rate and velocity against Shercliff's series."""
from vectorfemhd.case import Case
from vectorfemhd.ducts import check_square_duct
from vectorfemhd.report import Report

report = Report("Shercliff duct: results (dots) and series")
report.axes(("z", "u at y = 0"), ("y", "u at z = 0"))
check_square_duct(report, Case("run/duct"), 0)
report.finish()
