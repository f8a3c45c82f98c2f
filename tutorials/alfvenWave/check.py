# SPDX-License-Identifier: GPL-3.0-or-later
"""The wave's speed and damping against the exact solution."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Alfven wave: results (dots) and theory")
panel, = report.axes(("x", "By"))
case = Case("run/wave")
x = case.mesh.centres[:, 0]
for time in case.times()[1:]:
    wave = np.exp(-case.parameter("viscosity") * float(time)) * np.cos(
        x + case.parameter("B0") * float(time))
    for name in "U", "B":
        report.profile(
            f"{name}y at t = {time}", case.field(name, time)[:, 1], wave,
            1.2e-3)
    report.draw(
        panel, f"t = {time}", x[::5], case.field("B", time)[::5, 1], x, wave)
report.error("div B", case.history()["divB"].max(), 1e-12)
report.finish()
