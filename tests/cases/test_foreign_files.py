# SPDX-License-Identifier: GPL-3.0-or-later
"""Files of Foundation's OpenFOAM under openfoam.com's, and the reverse."""
import gzip
import re

import numpy as np
import pytest

from builder import FOUNDATION, difference, entries
from flows import ZERO, channel
from tanks import AIR, GALLIUM, column
from test_stock_models import SPALART, plane_channel, turbulence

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
                 libs="(sampling absentLibrary)", deltaTFactor=1.1)
    assert case.solve().times() == ["0", "0.04", "0.08"]
    assert case.log.count("\nTime = ") == 4
    assert "absentLibrary" in case.log
    assert FOUNDATION or "'deltaTFactor' of system/controlDict" in case.log


def test_foundations_two_phase_files(here, within):
    plain = column(here, ZERO, cells=(12, 9, 1))
    plain.steps(0.002, 3)
    case = plain.copy("foundation")
    solution = """PIMPLE { pRefCell 0; pRefValue 0; } solvers { "alpha.*" { %s
        MULESCorr yes; solver smoothSolver; smoother symGaussSeidel;
        tolerance 1e-12; } }"""
    plain.write("system/fvSolution", solution
                % "nAlphaCorr 2; nAlphaSubCycles 2; cAlpha 1; nLimiterIter 1;")
    case.write("system/fvSolution", solution
               % "nCorrectors 2; nSubCycles 2; MULES { nIter 1; }")
    case.schemes(
        "Euler", "div(phi,alpha) Gauss interfaceCompression vanLeer 1;")
    (case.path / "constant/transportProperties").unlink()
    case.write("constant/phaseProperties", "phases (metal gas); sigma 0.7;")
    for name, phase in ("metal", GALLIUM), ("gas", AIR):
        case.write(f"constant/physicalProperties.{name}",
                   entries(viscosityModel="constant", **phase))
    within("U", difference(case.solve().field("U"), plain.solve().field("U")),
           1e-12)


@openfoam_com
@pytest.mark.parametrize("ranks", [1, pytest.param(3, marks=pytest.mark.full)])
def test_foundations_turbulence_and_sources(here, within, ranks):
    plain = plane_channel(here, 2, 12, 2)
    plain.mhd(pressureGradient=None)
    plain.zones(half=plain.mesh.centres[:, 1] < 0)
    turbulence(plain, "Euler", SPALART, nut=1, nuTilda=5)
    plain.steps(0.05, 4)
    case = plain.copy("foundation")
    plain.write("constant/fvOptions", """
        push { type vectorSemiImplicitSource; selectionMode cellZone;
            cellZone half; volumeMode specific;
            injectionRateSuSp { U ((30 0 0) -2); } }
        hold { type meanVelocityForce; selectionMode all; fields (U);
            Ubar (1 0 0); }""")
    (case.path / "constant/turbulenceProperties").unlink()
    case.write("constant/momentumTransport",
               "simulationType RAS; RAS { model SpalartAllmaras; }")
    case.write("constant/fvModels", """drive { type semiImplicitSource;
        cellZone half; volumeMode specific;
        sources { U { explicit (30 0 0); implicit -2; } } }""")
    case.write("system/fvConstraints",
               "drive { type meanVelocityForce; cellZone all; Ubar (1 0 0); }")
    for run in plain, case:
        run.solve((1, ranks, 1))
    for name in "U", "nut":
        within(name, difference(case.field(name), plain.field(name)), 1e-10)
    assert not re.search("Warning.*(momentumTransport|fvModels)", case.log)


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
    #includeFunc patchIntegrate(patch=xMax, name=through, U)
    #includeFunc faceZoneFlowRate(faceZone=inletFaces, name=zone)
    #includeFunc volAverage(name=mean, U)
    #includeFunc volIntegrate(name=sum, field=U)
    #includeFunc probes(points=((0.5 0.1 0.05)), name=probe, p)
    unknown { type noSuchType; }
    incomplete { type probes; libs ("libsampling.so"); }
    schedule { type probes; writeControl runTimes; writeTimes (0.02); }
    template { #includeEtc "caseDicts/functions/fields/noSuchFile.cfg" }
    #includeFunc mag(U)"""


@openfoam_com
@pytest.mark.parametrize("ranks", [1, pytest.param(3, marks=pytest.mark.full)])
def test_foundations_function_objects(here, within, ranks):
    case = short_channel(here)
    faces = range(len(case.mesh.owner))[case.mesh.patches["xMin"]]
    case.write("constant/polyMesh/faceZones", f"""1 (inletFaces {{
        type faceZone; faceLabels List<label> 6 ({" ".join(map(str, faces))});
        flipMap List<bool> 6 (0 0 0 0 0 0); }})""", "regIOobject")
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
    total = U[:, 0] @ case.mesh.volumes
    for name, value in dict(
            through=0.2, zone=-0.2, mean=total / 2, sum=total).items():
        within(name, last_row(case, name)[1] / value - 1, 1e-5)
    probed = np.loadtxt(here / "postProcessing/probe/0/p")[-1, 1]
    section = case.field("p")[case.mesh.layer(0, 0.5)]
    within("probe", np.abs(section - probed).min(), 1e-9)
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
