# SPDX-License-Identifier: GPL-3.0-or-later
"""Every cell's velocity against Gold's series."""
import numpy as np

from vectorfemhd import exact
from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Insulating pipe: results (dots) and series")
across, errors = report.axes(("z", "u at y = 0"), ("z", "y"))
case = Case("run/pipe")
ha = case.parameter("Ha")
_, y, z = case.mesh.centres.T
velocity = case.field("U")
theory = exact.pipe_velocity(ha, y, z)
report.profile("u, in the worst cell", velocity[:, 0], theory, 0.02)
report.error("cross-flow", np.abs(velocity[:, 1:]).max() / theory.max(), 1e-8)
report.error("div J", case.history()["divJ"].max(), 1e-10)

middle = np.abs(y) < 0.03
line = np.linspace(-1, 1, 201)
report.draw(across, None, z[middle], velocity[middle, 0], line,
            exact.pipe_velocity(ha, 0 * line, line))
report.map(errors, "error, % of the centre speed", z, y,
           100 * (velocity[:, 0] - theory) / theory.max())
report.finish()
