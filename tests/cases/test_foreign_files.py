# SPDX-License-Identifier: GPL-3.0-or-later
"""Files of Foundation's OpenFOAM under openfoam.com's, and the reverse."""
import gzip
import re

import numpy as np
import pytest

from builder import FOUNDATION, difference
from flows import channel

openfoam_com = pytest.mark.skipif(FOUNDATION, reason="they are its own files")


def short_channel(path):
    case = channel(path, cells=(10, 6))
    case.steps(0.02, 4, writes=2)
    return case


def last_row(case, function):
    path, = case.path.glob(f"postProcessing/{function}/*/*.dat")
    return np.array(re.sub("[()]", "", path.read_text().splitlines()[-1])
                    .split(), float)


def test_headers_without_version_and_named_dimensions(here):
    plain = channel(here, cells=(60, 20))
    plain.steps(0.02, 2)
    case = plain.copy("foreign")
    case.control(writeFormat="binary", endTime=0.02, writeInterval=1)
    case.solve()
    for path in [path for path in case.path.rglob("*/*") if path.is_file()]:
        data = re.sub(rb"\bversion\s+2.0;", b"", path.read_bytes(), count=1)
        if path.name in ("U", "p"):
            data = re.sub(rb"\[[-\d ]+\]", b"[velocity]" if path.name == "U"
                          else b"[energy/mass]", data, count=1)
        path.write_bytes(data)
        if path.name == "faces":
            path.with_suffix(".gz").write_bytes(gzip.compress(data))
            path.unlink()
    case.control(writeFormat="ascii", endTime=0.04)
    case.mesh = plain.mesh
    assert difference(case.solve().field("U"), plain.solve().field("U")) < 1e-6


def test_time_controls_of_either_line(here):
    case = short_channel(here)
    case.control(deltaT="20 [ms]", writeControl="adjustable", endTime=0.08,
                 writeInterval="40 [ms]", solver="incompressibleFluid",
                 libs="(sampling absentLibrary)")
    assert case.solve().times() == ["0", "0.04", "0.08"]
    assert case.log.count("\nTime = ") == 4


FUNCTIONS = """
    #includeFunc components(U)
    #includeFunc noSuchTemplate(p, U)
    #includeFunc residuals(p, U)
    #includeFunc patchFlowRate(patch=xMax, name=outflow)
    #includeFunc patchAverage
    (
        name = inlet, // the name of its folder
        patch = xMin,
        fields = (U)
    )
    #includeFunc patchAverage(patch=xMin, operation=noSuchOperation, p)
    #includeFunc graphCell(start=(0.5 -1 0.05), end=(0.5 1 0.05), name=cells, U)
    #includeFunc across
    unknown { type noSuchType; }
    incomplete { type probes; libs ("libsampling.so"); }
    schedule { type probes; writeControl runTimes; writeTimes (0.02); }
    template { #includeEtc "caseDicts/functions/fields/noSuchFile.cfg" }
    #includeFunc mag(U)"""


@openfoam_com
@pytest.mark.parametrize("ranks", [1, pytest.param(3, marks=pytest.mark.full)])
def test_foundations_function_objects(here, within, ranks):
    case = short_channel(here)
    if ranks > 1:
        case.decompose((3, 1, 1))
    case.write("system/functions", FUNCTIONS)
    (here / "system/across").write_text("""
        start (0.5 -0.9 0.05); end (0.5 0.9 0.05); nPoints 7; fields (p);
        #includeEtc "caseDicts/postProcessing/graphs/graphUniform.cfg"\n""")
    log = case.run("gsmacMhdFoam", ranks=ranks)
    assert sorted(re.findall(r"function object (\w+).* is skipped", log)) == [
        "incomplete", "noSuchTemplate", "patchAverage", "schedule", "template",
        "unknown"]
    if ranks > 1:
        case.run("reconstructPar")

    U = case.field("U")
    within("Ux", difference(case.field("Ux"), U[:, 0]), 1e-12)
    within("|U|", difference(case.field("mag(U)"), np.hypot(*U.T[:2])), 1e-12)
    within("outflow", last_row(case, "outflow")[1] / 0.2 - 1, 1e-6)
    within("inlet", last_row(case, "inlet")[1] - 1, 1e-6)
    graph = np.loadtxt(here / "postProcessing/cells/0.08/line_U.xy")
    within("graph", difference(graph[:, 1:], U[case.mesh.layer(0, 0.5)]), 1e-5)
    graph = np.loadtxt(here / "postProcessing/across/0.08/line_p.xy")
    within("points", difference(graph[:, 0], np.linspace(0, 1.8, 7)), 1e-5)


@openfoam_com
def test_own_templates_keep_their_arguments(here, within):
    case = short_channel(here)
    case.append("system/controlDict", """functions {
        #includeFunc patchAverage(name=xMin,U)
        #includeFunc "writeCellVolumes"
        late { type probes; libs (sampling); fields (p); startTime 0.07;
            probeLocations ((0.5 0.1 0.05)); writeControl timeStep; } }""")
    case.solve()
    within("inlet", last_row(case, "patchAverage(name=xMin,U)")[1] - 1, 1e-6)
    within("V", difference(case.field("V"), case.mesh.volumes), 1e-9)
    path, = here.glob("postProcessing/late/*/p")
    assert np.loadtxt(path, ndmin=2)[0, 0] >= 0.06
