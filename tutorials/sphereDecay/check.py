# SPDX-License-Identifier: GPL-3.0-or-later
"""The slowest mode decays at the rate pi^2 eta/R^2."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Decay in a sphere in vacuum: results (dots) and theory")
case = Case("run/sphere")
report.rate("decay rate", case.history(),
            -np.pi**2 / case.parameter("conductivity"), 0.006)
report.finish()
