# SPDX-License-Identifier: GPL-3.0-or-later
"""The section at x = 0 against Hartmann's solution."""
import numpy as np

from vectorfemhd import exact
from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Hartmann channel at x = 0: results (dots) and theory")
velocity, field = report.axes(("y", "u"), ("y", "Bx / B0"))
line = np.linspace(-1, 1, 400)
for case in sorted(Case.variants(), key=lambda run: run.parameter("B0")):
    b0, nu = case.parameter("B0"), case.parameter("viscosity")
    ha = b0 / np.sqrt(nu)
    name = f"Ha {ha:.4g}"
    here, beyond = case.mesh.layer(0, 0), case.mesh.layer(0, 0.5)
    x, y, _ = case.mesh.centres.T
    u, bx = case.field("U")[here, 0], case.field("B")[here, 0] / b0
    p = case.field("p")
    gradient = np.mean((p[here] - p[beyond]) / (x[beyond] - x[here]))

    theory = exact.hartmann(ha, y[here])
    report.profile(f"{name}: u", u, theory[0], 0.0022)
    report.profile(f"{name}: Bx", bx, theory[1], 0.007)
    if "GSMAC" in (case.path / "system/fvSolution").read_text():
        print(f"{name}: dp/dx is off by {gradient / (nu * theory[2]) - 1:.0%}")
    else:
        report.ratio(f"{name}: dp/dx", gradient, nu * theory[2], 0.01)
    report.error(f"{name}: div B", case.history()["divB"].max(), 1e-12)

    curves = exact.hartmann(ha, line)
    report.draw(velocity, name, y[here], u, line, curves[0])
    report.draw(field, name, y[here], bx, line, curves[1])
report.finish()
