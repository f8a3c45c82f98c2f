# SPDX-License-Identifier: GPL-3.0-or-later
"""The developed profile and pressure gradient against Hartmann's."""
import numpy as np

from vectorfemhd import exact
from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Hartmann flow by pimpleFoam: results (dots) and theory")
panel, = report.axes(("y", "u"))
case = Case("run/channel")
here, beyond = case.mesh.layer(0, 2.1), case.mesh.layer(0, 2.9)
x, y, _ = case.mesh.centres.T
theory, _, gradient = exact.hartmann(case.parameter("Ha"), y[here])
u, p = case.field("U")[here, 0], case.field("p")
report.profile("u", u, theory, 0.005)

# The shorted spanwise circuit adds the drag of the mean flow.
report.ratio("dp/dx", np.mean((p[here] - p[beyond]) / (x[beyond] - x[here])),
             gradient + case.parameter("Ha")**2, 0.0016)
report.draw(panel, None, y[here], u, y[here], theory)
report.finish()
