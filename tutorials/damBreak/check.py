# SPDX-License-Identifier: GPL-3.0-or-later
"""Conservation of volume, charge and energy while the column falls."""
import numpy as np

from vectorfemhd.case import Case
from vectorfemhd.report import Report

report = Report("Dam break of gallium in a field")
fronts, shape = report.axes(("t, s", "centre of mass x, m"), ("x, m", "y, m"))
for case in Case.variants():
    name = case.path.name
    times = np.array(case.times(), float)
    metal = case.mesh.volumes * np.array(
        [case.field("alpha.metal", time) for time in case.times()])
    volume = metal.sum(axis=1)
    series = case.history()
    report.error(f"{name}: change of volume", np.ptp(volume) / volume[0], 1e-10)
    report.error(f"{name}: div J", series["divJ"].max(), 1e-10)

    # Until the front meets the far wall, little is lost that is not counted.
    x, y, _ = case.mesh.centres.T
    early = np.argmin(np.abs(times - 0.12))
    released = case.parameter("density") * 9.81 * (metal[0] - metal[early]) @ y
    until = series["time"] <= times[early] + 1e-9
    heat = np.trapz((series["jouleHeat"] + series["viscousDissipation"])[until],
                    series["time"][until])
    report.ratio(f"{name}: energy balance",
                 series["kineticEnergy"][until][-1] + heat, released, 0.016)
    fronts.plot(times, metal @ x / volume, ".-", label=f"{name} field")

case = Case("run/normal")
report.map(shape, "metal, in the normal field", x, y, case.field("alpha.metal"))
report.finish()
