# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases in the layouts of other solvers give what their twins in ours do."""
import re
import shutil

import numpy as np
import pytest

from builder import (
    DIMENSIONS, FOUNDATION, Builder, difference, entries, even, fixed,
    uniform_field, walled)
from flows import channel, conductor
from regions import HEAT, gravity, thermo
from tanks import AIR, GALLIUM, column

SIGMA = "-1 -3 3 0 0 2 0"
DIMENSIONS.update(potE=DIMENSIONS["PotE"], sigma=SIGMA, elcond=SIGMA)
METAL = dict(rho=6440, nu=3.7e-7, sigma=3.4e6)
PRANDTL = 6440 * 3.7e-7 * HEAT["Cp"] / HEAT["kappa"]
FIELD = (0.01, 0.03, 0)
TIGHT = "tolerance 1e-13; relTol 0;"
SOLUTION = f"""solvers {{ %s
    "p.*" {{ solver PCG; preconditioner DIC; {TIGHT} }}
    "U.*" {{ solver PBiCGStab; preconditioner DILU; {TIGHT} }} }}
    PISO {{ nCorrectors 2; pRefCell 0; pRefValue 0; }} %s"""
POTENTIAL = "%s { solver PCG; preconditioner DIC; tolerance 1e-5; }"


def pump(path, periodic=False):
    """A short duct of galinstan with sheared cells and two electrodes."""
    case = Builder(path)
    case.box(even(0, 0.06, 6), walled(0.01, 6, 2), walled(0.01, 4, 1),
             xType="cyclic" if periodic else "patch")
    case.move_points(lambda points: points + np.outer(
        points[:, 1], [0, 0, 0.2]))
    inlet, outlet = ({}, {}) if periodic else (
        dict(xMin=fixed((0.01, 0, 0)), xMax="zeroGradient"),
        dict(xMax=fixed(0)))
    case.initial("U", (0.01, 0, 0), "noSlip", **inlet)
    case.initial("p", 0, **outlet)
    case.initial("PotE", 0, zMin=fixed(2e-5), zMax=fixed(0))
    case.transport(**METAL)
    case.mhd(model="inductionless", appliedField=uniform_field(FIELD))
    case.write("system/fvSolution", SOLUTION % ("", ""))
    case.steps(0.125, 4, writes=2)
    return case


def stripped(twin, *files):
    case = twin.copy("peer")
    for name in "constant/mhdProperties", *files:
        (case.path / name).unlink()
    return case


def epot_foam(path):
    twin = pump(path)
    case = stripped(twin, "constant/transportProperties")
    case.write("constant/physicalProperties", f"""viscosityModel constant;
        rho 6440; nu 3.7e-7 [0 2 -1 0 0 0 0]; sigma [{SIGMA}] 3.4e6;""")
    case.write("constant/electromagneticProperties", entries(B0=FIELD))
    for each in twin, case:
        each.write("constant/momentumTransport", "simulationType laminar;")
    case.write("system/fvSolution", SOLUTION % (
        POTENTIAL % "PotE", "PotE { PotERefCell 0; PotERefValue 0; }"))
    return twin, case, "epotFoam."


def mhd_epot_foam(path):
    twin = pump(path)
    case = stripped(twin)
    case.initial("B0", FIELD)
    case.transport(transportModel="Newtonian", rho="rho [1 -3 0 0 0 0 0] 6440",
                   nu="nu [0 2 -1 0 0 0 0] 3.7e-7", sigma="sigma 3.4e6")
    case.control(libs='("libabsentBoundaries.so")')
    return twin, case, "epotFoam."


def foam_lboro(path):
    twin = pump(path, periodic=True)
    twin.write("system/fvConstraints" if FOUNDATION else "constant/fvOptions",
               """drive { type meanVelocityForce; selectionMode all;
               cellZone all; fields (U); Ubar (0.01 0 0); }""")
    case = stripped(twin)
    case.initial("B0", FIELD)
    case.initial("sigma", METAL["sigma"])
    (case.path / "constant/parameters").write_text("density 6440;")
    case.write("constant/transportProperties",
               '#include "parameters"\nrho $density; nu 3.7e-7;')
    case.write("system/fvSolution", SOLUTION % (
        "PotE { solver petsc; petsc { options { ksp_type cg; } } "
        "tolerance 1e-4; }", ""))
    return twin, case, "epotFoam, with conductivity as a field"


def free_mhd(path):
    twin = pump(path)
    case = stripped(twin, "0/PotE")
    case.initial("potE", 0, zMin=fixed(2e-5), zMax=fixed(0))
    case.initial("B", FIELD)
    case.transport(rho=6440, nu=3.7e-7, elcond=3.4e6)
    case.write("system/fvSolution", SOLUTION % (POTENTIAL % "potE", ""))
    return twin, case, "FreeMHD"


def mhd_epot_inter_foam(path):
    twin = column(path, (0, 0.1, 0.05), cells=(12, 9, 1))
    twin.write("system/fvSolution", SOLUTION.replace("PISO", "PIMPLE").replace(
        "pRefCell 0", "pRefPoint (0.19 0.14 0.02)") % ("", ""))
    twin.steps(2**-9, 4, writes=2)
    case = stripped(twin)
    case.initial("B0", (0, 0.1, 0.05))
    case.initial("PotE", 0)
    case.transport(phases="(metal gas)", sigma=0.7, **{
        name: "{" + entries(**phase).replace("elcond", "sigmaEM") + "}"
        for name, phase in (("metal", GALLIUM), ("gas", AIR))})
    return twin, case, "mhdEpotInterFoam"


def mhd_foam(path):
    twin = channel(path, cells=(12, 8))
    twin.mhd(model="induction")
    twin.write("system/fvSolution", SOLUTION % ("B { tolerance 1e-12; }", ""))
    twin.steps(2**-6, 4, writes=2)
    twin.initial("T", 300, xMin=fixed(310))
    twin.append("constant/transportProperties", "DT 0.1;")
    case = stripped(twin)
    case.initial("pB", 0, xMax=fixed(0))
    case.append("system/fvSolution", "BPISO { nCorrectors 3; }")
    return twin, case, "mhdFoam."


def heated_box(path, **properties):
    """A closed box with a hot and a cold wall."""
    twin = pump(path)
    twin.initial("U", (0, 0, 0), "noSlip")
    twin.initial("p", 0)
    twin.initial("T", 300 + 200 * twin.mesh.centres[:, 0], yMin=fixed(320),
                 yMax=fixed(290))
    twin.transport(**{**METAL, **HEAT, **properties}, beta=1.2e-4, TRef=300)
    twin.mhd(jouleHeating="no")
    twin.write("system/fvSolution", SOLUTION % (
        f"T {{ solver PBiCGStab; preconditioner DILU; {TIGHT} }}", ""))
    gravity(twin)
    return twin


def boussinesq_files(case, **properties):
    case.initial("B0", FIELD)
    case.initial("alphat", 0)
    case.initial("p", 0, "calculated; value uniform 0")
    case.initial("p_rgh", 0)
    path = case.path / "0/p_rgh"
    path.write_text(path.read_text().replace(
        DIMENSIONS["p_rgh"], DIMENSIONS["p"]))
    case.transport(rho=6440, nu=3.7e-7, beta=1.2e-4, TRef=300, Pr=PRANDTL,
                   **properties)


def buoyant_boussinesq_foam(path):
    """With a source of T in a part of the box."""
    twin = heated_box(path)
    near = twin.mesh.centres[:, 0] < 0.02
    twin.zones(near=near)
    case = stripped(twin)
    twin.initial("heatSource", near * 5.0 * 6440 * HEAT["Cp"])
    boussinesq_files(case, sigma=3.4e6)
    case.write("system/fvOptions", """heater { type scalarSemiImplicitSource;
        selectionMode cellZone; cellZone near; volumeMode specific;
        injectionRateSuSp { T (5 0); } }""")
    return twin, case, "mhdEpotBuoyantBoussinesqPimpleFoam"


def epot_foam_buo(path):
    twin = heated_box(path)
    case = stripped(twin)
    boussinesq_files(case)
    case.initial("sigma", METAL["sigma"])
    return twin, case, "foamLboro's epotFoamBuo"


def induced(twin):
    (twin.path / "0/PotE").unlink()
    twin.initial("B", FIELD, fixed(FIELD))
    twin.mhd(model="induction", appliedField=None)
    twin.append("system/fvSolution", "solvers { B { tolerance 1e-12; } }")
    case = stripped(twin)
    case.initial("pB", 0, fixed(0))
    return case


def buoyant_mhd_foam(path):
    twin = heated_box(path)
    case = induced(twin)
    case.transport(**METAL, DT=3.7e-7 / PRANDTL, beta=1.2e-4, TRef=300)
    return twin, case, "mhdFoam."


def buoyant_pimple_mhd_foam(path):
    twin = heated_box(path, sigma=1.0406e6)
    case = induced(twin)
    (case.path / "constant/transportProperties").unlink()
    case.write("constant/thermophysicalProperties",
               thermo(rho=6440, nu=3.7e-7, beta=1.2e-4, **HEAT))
    case.initial("p_rgh", 0)
    shutil.copy(case.path / "0/p_rgh", case.path / "0/p")
    case.initial("DBU", 0)
    return twin, case, "buoyantPimpleMhdFoam"


def users_files(case):
    return {path: path.read_bytes() for path in case.path.rglob("*")
            if path.is_file() and re.match(
                r"(processor\d+/)?(0|constant|system)/",
                str(path.relative_to(case.path)))}


def run_in_place(case, ranks, without_version):
    """OpenFOAM's utilities may need the headers back afterwards."""
    given = users_files(case)
    for path, data in given.items() if without_version else ():
        path.write_bytes(re.sub(rb"\bversion\s+2.0;", b"", data, count=1))
    before = users_files(case)
    log = case.run("gsmacMhdFoam", ranks=ranks)
    assert users_files(case) == before
    for path, data in given.items():
        path.write_bytes(data)
    return log


LAYOUTS = (epot_foam, mhd_epot_foam, foam_lboro, free_mhd, mhd_epot_inter_foam,
           mhd_foam, buoyant_boussinesq_foam, epot_foam_buo, buoyant_mhd_foam,
           buoyant_pimple_mhd_foam)
WAYS = {"serial": (1, 1), "restarted": (1, 2), "three ranks": (3, 1),
        "three ranks, restarted": (3, 2)}
QUICK = {(epot_foam, "three ranks"), (mhd_epot_foam, "serial"),
         (foam_lboro, "restarted"), (free_mhd, "restarted"),
         (foam_lboro, "three ranks"),
         (mhd_epot_inter_foam, "serial"), (mhd_foam, "serial"),
         (buoyant_boussinesq_foam, "restarted"), (buoyant_mhd_foam, "serial"),
         (buoyant_pimple_mhd_foam, "restarted")}


@pytest.mark.parametrize("layout, way", [
    pytest.param(layout, way,
                 marks=() if (layout, way) in QUICK else pytest.mark.full)
    for layout in LAYOUTS for way in WAYS])
def test_layout_gives_what_its_twin_does(here, within, layout, way):
    twin, case, solver = layout(here)
    ranks, parts = WAYS[way]
    if ranks > 1:
        case.decompose((3, 1, 1))
    for part in range(1, parts + 1):
        case.control(endTime=twin.settings["endTime"] * part / parts)
        log = run_in_place(case, ranks, layout is epot_foam)
        assert f"Layout: {solver}" in log and "Unlike that solver" in log
    if ranks > 1:
        case.run("reconstructPar", "-latestTime")
    assert "Layout: gsmacMhdFoam\n" in twin.solve().log
    assert case.times()[-1] == twin.times()[-1]
    for name in "U", "J":
        within(name, difference(case.field(name), twin.field(name)), 1e-6)
    if (twin.path / "0/T").exists():
        start = twin.field("T", "0")
        within("T", difference(
            case.field("T") - start, twin.field("T") - start), 1e-6)
    if layout is free_mhd:
        within("potE", difference(case.field("potE"), twin.field("PotE")), 1e-6)


def layers(path, name, **transport):
    """Layers of 1 and 4 S/m in series, each 1 m thick, across 1 V."""
    case = Builder(path)
    case.box(even(0, 1, 2), even(-1, 1, 6), even(0, 1, 1), zType="empty")
    conductor(case)
    case.transport(**transport)
    case.initial("PotE", 0, yMin=fixed(1), yMax=fixed(0))
    case.initial(name, np.where(case.mesh.centres[:, 1] < 0, 1.0, 4.0))
    return case


@pytest.mark.parametrize("name, keyword", [("sigma", 1), ("elcond", None)])
def test_conductivity_field_prevails(here, within, name, keyword):
    case = layers(here, name, sigma=keyword).solve()
    within("J", difference(case.field("J"), np.array([0, 0.8, 0])), 1e-10)
    assert (f"conductivity is the field 0/{name}" in case.log) == bool(keyword)


def test_conductivity_field_leaves_solids_their_own(here, within):
    case = layers(here, "sigma")
    case.zones(wall=case.mesh.centres[:, 1] < 0)
    case.mhd(solids="{ wall { sigma 2; } }")
    case.solve()
    case.control(endTime=2)
    within("J", difference(
        case.solve((1, 3, 1)).field("J"), np.array([0, 4 / 3, 0])), 1e-10)


def test_negative_conductivity_is_refused(here):
    case = layers(here, "sigma")
    case.initial("sigma", -1)
    assert "0/sigma falls to -1" in case.refusal()


def test_properties_over_several_files(here, within):
    twin = pump(here)
    case = stripped(twin)
    case.transport(transportModel="Newtonian", nu=3.7e-7, B0=(0, 9, 0))
    case.write("constant/physicalProperties", """viscosityModel constant;
        nu [0 2 -1 0 0 0 0] 0.00000037; rho 6440;""")
    case.write("constant/electromagneticProperties",
               entries(sigma=3.4e6, rho=1, B0=FIELD))
    within("U", difference(case.solve().field("U"), twin.solve().field("U")),
           1e-12)
    assert re.findall(r"'(\w+)' in \S+/(\w+)\S* is not used", case.log) == [
        ("B0", "transportProperties"), ("rho", "electromagneticProperties")]


@pytest.mark.full
def test_settings_that_cannot_be_followed_are_named(here, within):
    twin, case, _ = free_mhd(here)
    case.control(JConservativeForm="false")
    case.write("system/fvSolution", SOLUTION.replace("PBiCGStab", "petsc") % (
        "potE { solver amgx; }", ""))
    within("U", difference(case.solve().field("U"), twin.solve().field("U")),
           1e-6)
    for words in ("'JConservativeForm' is not", "'petsc' of U.*",
                  "'amgx' of PotE"):
        assert words in case.log


def test_ramp_of_free_mhd_drives_no_eddy_currents(here, within):
    case = Builder(here)
    case.box(even(0, 1, 4), even(0, 1, 4), even(0, 1, 4))
    conductor(case)
    case.steps(0.25, 2)
    case.initial("potE", 0)
    case.initial("B0", (0, 0, 2))
    case.write("constant/mhdProperties", "flow frozen;")
    case.control(BtStartTime=0.25, BtDuration=1)
    inducing = case.copy("inducing")
    inducing.append("constant/mhdProperties", "eddyCurrents yes;")
    case.solve()
    within("B", difference(case.field("B"), np.array([0, 0, 0.5])), 2e-6)
    assert not case.field("J").any() and "Warning" not in case.log
    assert np.abs(inducing.solve().field("J")).max() > 0.1


@pytest.mark.parametrize("diffusion", [
    "Pr 0.1", pytest.param("DT 10", marks=pytest.mark.full)])
def test_thermal_mhd_foam_case_has_the_slots_flow(here, within, diffusion):
    """Halfway up, T is linear and u ~ y - sinh(Ha y)/sinh(Ha), at Ha 5."""
    case = Builder(here)
    case.box(even(-8, 8, 16), even(-1, 1, 32), even(0, 0.1, 1), zType="empty")
    case.write("system/fvSolution", "PISO { nCorrectors 3; }")
    case.steps(0.01, 100)
    case.write("constant/transportProperties", "rho 1; nu 1; sigma 1; mu 0.1;"
               f"beta 0.01; TRef 300; {diffusion};")
    gravity(case, (-10, 0, 0))
    case.initial("U", (0, 0, 0), "noSlip")
    case.initial("B", (0, 5, 0), fixed((0, 5, 0)))
    case.initial("p", 0)
    case.initial("pB", 0, fixed(0))
    case.initial("T", 300, yMin=fixed(290), yMax=fixed(310))
    assert "Layout: mhdFoam" in case.solve().log
    middle = np.abs(case.mesh.centres[:, 0]) < 1
    y = case.mesh.centres[middle, 1]
    within("T", difference(case.field("T")[middle] - 300, 10 * y), 0.01)
    within("u", difference(case.field("U")[middle, 0],
                           (y - np.sinh(5 * y) / np.sinh(5)) / 25), 0.03)


@pytest.mark.full
def test_steady_run_with_a_conductivity_field(here, within):
    """Layers in series, in a pump whose mean speed is J B / 3."""
    case = Builder(here)
    case.box(even(0, 1, 2), even(-1, 1, 40), even(0, 1, 1), xType="cyclic",
             zType="empty")
    case.transport(rho=1, nu=1, B0=(0, 0, 1))
    case.initial("U", (0, 0, 0), "noSlip")
    case.initial("p", 0)
    case.initial("potE", 0, yMin=fixed(1), yMax=fixed(0))
    case.initial("elcond", np.where(case.mesh.centres[:, 1] < 0, 1.0, 4.0))
    case.steady()
    case.solve((1, 3, 1))
    within("speed", case.field("U")[:, 0].mean() * 3 * (1.25 + 2 / 3) - 1, 2e-3)
    case.run("gsmacMhdFoam", "-postProcess", "-func", "mag(J)")
    within("J", case.field("mag(J)").mean() * (1.25 + 2 / 3) - 1, 1e-3)


def test_converted_case_may_keep_its_list_of_regions(here):
    case = layers(here, "sigma")
    case.write("constant/regionProperties", "regions (fluid (liquid));")
    assert "regionProperties are not used" in case.solve().log


def test_buoyant_case_with_no_diffusivity_is_refused(here):
    _, case, _ = epot_foam_buo(here)
    case.transport(rho=6440, nu=3.7e-7, beta=1e-4, TRef=300)
    assert "'beta', but no thermal conductivity" in case.refusal()
