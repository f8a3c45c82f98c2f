# SPDX-License-Identifier: GPL-3.0-or-later
"""The growth rate against a spectral computation."""
from vectorfemhd.case import Case
from vectorfemhd.report import Report

# From bpbrown/kinematic_dynamos, for eta 1/8 and wavenumber 0.53846
PUBLISHED = 0.171533

report = Report("Roberts dynamo: results (dots) and the published rate")
report.rate("growth rate", Case("run/dynamo").history(), PUBLISHED, 0.0004)
report.finish()
