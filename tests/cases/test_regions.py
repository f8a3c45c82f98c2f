# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases of several regions run in place, and give what their twins do."""
import re
import shutil
import subprocess

import numpy as np
import pytest

import regions
from builder import FOUNDATION, Builder, difference, even, fixed, walled
from regions import (
    FIELD, KEPT, c_epot_buoyant_bulk_foam, c_epot_buoyant_foam,
    c_epot_foam, epot_multi_region_foam, epot_multi_region_inter_foam,
    mhd_epot_multi_region_foam, mhd_epot_multi_region_inter_foam)
from test_layouts import WAYS, run_in_place
from test_unread_input import run_with_edit
from vectorfemhd.exact import duct_flow_rate
from vectorfemhd.foamfile import numbers

LAYOUTS = (
    mhd_epot_multi_region_foam, mhd_epot_multi_region_inter_foam, c_epot_foam,
    c_epot_buoyant_foam, c_epot_buoyant_bulk_foam, epot_multi_region_foam,
    epot_multi_region_inter_foam)
QUICK = {(mhd_epot_multi_region_foam, "three ranks"),
         (mhd_epot_multi_region_inter_foam, "serial"),
         (c_epot_foam, "restarted"), (c_epot_buoyant_foam, "restarted"),
         (epot_multi_region_foam, "three ranks, restarted"),
         (epot_multi_region_inter_foam, "restarted")}


def march(case, ranks=1, parts=1):
    """Run the case and its twin, and give the case's last log."""
    if ranks > 1:
        case.spread()
    for part in range(1, parts + 1):
        case.control(endTime=case.twin.settings["endTime"] * part / parts)
        log = run_in_place(case, ranks, False)
    if ranks > 1:
        case.gather()
    case.twin.solve()
    assert case.times()[-1] == case.twin.times()[-1]
    return log


def compare(case, within):
    twin = case.twin
    within("U", case.departure("U", everywhere=False), 1e-6)
    within("J", case.departure("J"), 1e-6)
    if (twin.path / "0/T").exists():
        rise = np.abs(twin.field("T") - twin.field("T", "0")).max()
        within("T", case.departure("T") * twin.field("T").max() / rise, 1e-6)


def warnings(log):
    return re.findall(r"(?m)^Warning: (.*)", log)


@pytest.mark.parametrize("layout, way", [
    pytest.param(layout, way,
                 marks=() if (layout, way) in QUICK else pytest.mark.full)
    for layout in LAYOUTS for way in WAYS])
def test_regions_give_what_their_twin_does(here, within, layout, way):
    case, solver = layout(here)
    log = march(case, *WAYS[way])
    assert f"Layout: {solver}. Unlike that solver" in log
    assert all("solvers/T" in warning and not (here / "0/T").exists()
               for warning in warnings(log))
    compare(case, within)
    within("potential", case.departure(
        "potE" if "FreeMHD" in solver else "PotE", "PotE"), 1e-6)


def test_results_are_in_the_cases_own_terms(here, within):
    case, _ = epot_multi_region_foam(here)
    march(case)
    liquid, walls = case.regions
    twin = case.twin
    pressure = 6440 * twin.field("p")[liquid.cells]
    within("p_rgh", difference(liquid.field("p_rgh"), pressure), 1e-9)
    within("p", difference(
        liquid.field("p"),
        pressure - 6440 * 9.81 * liquid.mesh.centres[:, 2]), 1e-9)
    within("inflow", liquid.patch_values("phi", "xMin").sum()
           / (6440 * 0.01 * 4e-4) + 1, 1e-9)
    within("JxB", case.departure("JxB", "lorentzForce"), 1e-6)
    assert "externalWallHeatFluxTemperature" in walls.text("T")
    assert "calculated" in walls.text("p")
    for region in case.regions:
        assert re.search(r"BaffleMixed;\s+Tnbr\s+potE;", region.text("potE"))

    # Both sides have one value, with which the flux of heat is continuous.
    sides = []
    for region, kappa in (liquid, 16.5), (walls, 15):
        faces = region.mesh.patches[region.joints[0]]
        x, y, z = region.mesh.face_centres[faces].T
        order = np.lexsort(np.round([x, y, z], 9))
        cells = region.mesh.owner[faces][order]
        value = region.patch_values("T", region.joints[0])[order]
        depth = np.abs(y[order] - region.mesh.centres[cells, 1])
        sides.append(np.array([
            value, kappa * (value - region.field("T")[cells]) / depth,
            region.patch_values("phiJ", region.joints[0])[order]]))
    for i, name in enumerate(("T", "heat flux", "current")):
        within(name, difference(sides[0][i], (-1 if i else 1) * sides[1][i]),
               1e-9)


@pytest.mark.parametrize("ranks", [1, pytest.param(3, marks=pytest.mark.full)])
def test_function_objects_take_a_region(here, within, ranks):
    case, _ = epot_multi_region_foam(here)
    cells, patch, solves = (
        ("cellZone all", "patch xMin", "residuals") if FOUNDATION else
        ("regionType all", "regionType patch; name xMin", "solverInfo"))
    functions = "{" + "".join(
        f'{name} {{ libs ("libfieldFunctionObjects.so"); {rest} '
        + "executeAtStart no;" * FOUNDATION + "}\n"
        for name, rest in dict(
            mean=f"type volFieldValue; region walls; fields (T); {cells};"
            "operation volAverage; writeFields no;",
            drop="type surfaceFieldValue; region liquid; fields (p_rgh);"
            f"{patch}; operation areaAverage; writeFields no;",
            stress="type wallShearStress; region liquid;",
            heat="type wallHeatFlux; region walls;",
            push='type forces; region liquid; patches (xMax); CofR (0 0 0);'
            'libs ("libforces.so");',
            solves=f'type {solves}; region liquid; fields (U p_rgh T);'
            'libs ("libutilityFunctionObjects.so");',
            size="type mag; region walls; field J;").items()) + "}"
    case.control(functions=functions)
    assert "is skipped" not in march(case, ranks)
    liquid, walls = case.regions

    def last(name):
        file, = case.path.glob(f"postProcessing/*/{name}/*/*.dat")
        return np.loadtxt(file)[-1, 1]

    within("T", last("mean") / walls.field("T").mean() - 1, 1e-9)
    inlet = liquid.mesh.owner[liquid.mesh.patches["xMin"]]
    within("p_rgh", last("drop") / liquid.field("p_rgh")[inlet].mean() - 1,
           1e-9)
    within("J", difference(
        walls.field("mag(J)"), np.linalg.norm(walls.field("J"), axis=1)), 1e-9)
    force, = case.path.glob("postProcessing/*/push/*/force*.dat")
    row = numbers(force.read_text().splitlines()[-1])
    within("force", row[1 if FOUNDATION else 4]
           / liquid.patch_values("p", "xMax").mean() / 4e-4 - 1, 1e-9)
    table, = case.path.glob(f"postProcessing/*/solves/*/{solves}.dat")
    assert ("p_rgh" if FOUNDATION else "p_rgh_iters") in table.read_text()
    drag = liquid.patch_values("wallShearStress", "liquid_to_walls")[:, 0]
    assert np.all(drag < 0)

    within("heat", difference(walls.patch_values("wallHeatFlux", "yMin"), 5e4),
           1e-9)
    case.run("gsmacMhdFoam", "-postProcess", "-latestTime", "-region", "liquid",
             "-func", "mag(U)")
    within("U", difference(liquid.field("mag(U)"),
                           np.linalg.norm(liquid.field("U"), axis=1)), 1e-9)


def test_dry_run_writes_nothing(here):
    case, _ = c_epot_foam(here)
    before = set(case.path.rglob("*"))
    assert "ready to run" in case.run("gsmacMhdFoam", "-dry-run")
    assert set(case.path.rglob("*")) - before == {
        case.path / "log.gsmacMhdFoam"}


def everywhere(case, name, contents):
    case.twin.write(f"system/{name}", contents)
    case.write(f"system/liquid/{name}", contents)


def use_schemes(case, ddt, div="", more=""):
    case.twin.schemes(ddt, div)
    case.twin.append("system/fvSchemes", more)
    shutil.copy(case.twin.path / "system/fvSchemes",
                case.path / "system/liquid")


def steady(case):
    use_schemes(case, "steadyState")
    everywhere(case, "fvSolution", "SMAC { residualControl { U 1e-9; } }")
    case.write("system/fvSolution", "")
    case.twin.control(deltaT=1, endTime=60, writeInterval=60)
    case.control(**case.twin.settings)


def second_order(case):
    use_schemes(case, "backward")


def turbulent(case):
    use_schemes(case, "Euler", '"div.phi,(k|omega)." Gauss upwind;',
                "wallDist { method meshWave; }")
    model = "simulationType RAS; RAS { turbulence on; RASModel kOmegaSST; }"
    case.twin.write("constant/turbulenceProperties", model)
    case.liquid.constant("turbulenceProperties", model)
    for name, value, wall in ("k", 1e-5, "kqR"), ("omega", 2, "omega"), (
            "nut", 0, "nutk"):
        for target in case.twin, case.liquid:
            target.initial(name, value, f"{wall}WallFunction" + KEPT,
                           xMin=fixed(value), xMax="zeroGradient")


def induction(case):
    case.twin.mhd(model="induction")
    case.write("constant/mhdProperties",
               "model induction; appliedField " + regions.uniform_field(FIELD))
    for path in case.twin.path / "system", case.path / "system/liquid":
        with open(path / "fvSolution", "a") as file:
            file.write("solvers { B { tolerance 1e-12; } }")


@pytest.mark.full
@pytest.mark.parametrize("layout, change, parts", [
    (mhd_epot_multi_region_foam, steady, 1),
    (epot_multi_region_foam, second_order, 2),
    (mhd_epot_multi_region_foam, turbulent, 2),
    (c_epot_buoyant_foam, second_order, 2),
    (c_epot_foam, induction, 2)])
def test_other_methods_on_three_ranks(here, within, layout, change, parts):
    case, _ = layout(here)
    change(case)
    march(case, 3, parts)
    compare(case, within)


@pytest.mark.full
@pytest.mark.parametrize("handler", ["uncollated", "collated"])
def test_binary_files_and_either_handler(here, within, monkeypatch, handler):
    case, _ = epot_multi_region_foam(here)
    case.twin.solve()
    monkeypatch.setenv("FOAM_FILEHANDLER", handler)
    case.control(writeFormat="binary", purgeWrite=1, endTime=0.25)
    case.spread()
    case.run("gsmacMhdFoam", ranks=3)
    case.control(writeFormat="ascii", endTime=0.5)
    case.run("gsmacMhdFoam", ranks=3)
    case.gather()
    compare(case, within)


@pytest.mark.full
def test_restart_on_other_ranks(here, within):
    case, _ = c_epot_buoyant_foam(here)
    case.control(endTime=0.25)
    case.run("gsmacMhdFoam")
    march(case, 3)
    compare(case, within)


def test_contact_angle_acts_on_the_solid(here, within):
    angle = ("contactAngle" if FOUNDATION else "constantAlphaContactAngle") \
        + "; theta0 60; limit gradient" + KEPT
    case, _ = mhd_epot_multi_region_inter_foam(here, angle)
    plain = case.twin.copy("plain").solve()
    regions.solids(case.twin, dict(sigma=1.4e6), surface="{ alpha.metal { type "
                   + angle.replace("$internalField", "uniform 0") + "; } }")
    march(case)
    compare(case, within)
    assert difference(plain.field("U"), case.twin.field("U")) > 1e-3


def test_wall_that_takes_heat_and_no_current(here, within):
    case, _ = epot_multi_region_foam(here)
    for target, name in (case.twin, "PotE"), *(
            (region, "potE") for region in case.regions):
        target.initial(name, 0)
    regions.solids(case.twin, dict(regions.STEEL, sigma=0))
    assert "No current enters 'walls'" in march(case)
    compare(case, within)


def test_hot_fluid_leaves_by_an_outlet_of_set_p_rgh(here, within):
    """At one temperature there is no buoyancy, however far that is from TRef.
    Taken as our own pressure, the outlet's would stir the fluid."""
    case, _ = mhd_epot_multi_region_foam(here)
    regions.gravity(case)
    case.append("constant/liquid/transportProperties",
                "beta 1.2e-4; TRef 300; Pr 0.04;")
    case.liquid.initial("p_rgh", 0, unit=regions.UNITS["p"], xMax=fixed(0))
    for region in case.regions:
        region.initial("T", 350, joints=regions.LBORO_HEAT)
        region.initial("K", 15)
        region.initial("alphat", 4e-6)
    march(case, parts=2)
    within("U", case.departure("U", everywhere=False), 1e-6)
    within("p_rgh", case.departure("p_rgh", "p", everywhere=False), 1e-6)


def test_two_channels_share_a_wall(here, within):
    twin = regions.duct(here)
    y = twin.mesh.centres[:, 1]
    twin.zones(liquid=y < -0.01, second=y > 0.01, walls=~twin.solid)
    case = regions.epot_regions(twin, False, "coupledPotential" + KEPT)
    case.edit("constant/regionProperties", r"\(liquid", "(liquid second")
    second = regions.Region(case, "second")
    case.regions.append(second)
    shutil.copytree(case.path / "system/liquid", case.path / "system/second",
                    dirs_exist_ok=True)
    regions.epot_fluid(second)
    regions.potentials(case, "PotE", "coupledPotential" + KEPT)
    march(case, parts=2)
    compare(case, within)
    within("second U", difference(
        second.field("U"), twin.field("U")[second.cells]), 1e-6)
    case.edit("constant/second/transportProperties", "6440", "6000")
    assert "must hold the same fluid" in case.refusal()


def test_hunts_duct_as_one_phase_of_two(here, within):
    """The walls' conductance ratio is 0.1, and Ha is 20."""
    twin = Builder(here)
    twin.box(even(0, 3, 3), [-1.02, (0.02, 2, 1), *walled(1, 32, 10)[1:],
                             (0.02, 2, 1)], walled(1, 24, 4), xType="patch")
    solid = np.abs(twin.mesh.centres[:, 1]) > 1
    twin.zones(walls=solid, liquid=~solid)
    twin.steps(0.003, 100)
    case = regions.Regions(twin)
    case.write("system/fvSolution", "PIMPLE { nOuterCorrectors 1; }")
    case.write("system/liquid/fvSolution", "PIMPLE { nCorrectors 2; }")
    regions.gravity(case, (0, 0, 0))
    regions.free_mhd_walls(case, 300)
    liquid = case.liquid
    for region in case.regions:
        region.initial("potE", 0, joints=regions.BAFFLE % ("potE", "lookup"))
    liquid.initial("B0", (0, 20, 0))
    liquid.initial("U", (0, 0, 0), "noSlip", xMin="zeroGradient",
                   xMax="zeroGradient")
    liquid.initial("alpha.metal", 1, xMin=fixed(1))
    liquid.initial("p_rgh", 1e5, "fixedFluxPressure" + KEPT,
                   xMin=fixed(1e5 + 6), xMax=fixed(1e5))
    liquid.constant("thermophysicalProperties", "phases (metal air); sigma 0;")
    for target, name, nu, sigma in (
            (liquid, ".metal", 1, 2), (liquid, ".air", 1, 0),
            (case.solids[0], "", None, 10)):
        target.constant("thermophysicalProperties" + name, regions.thermo(
            rho=2, Cp=400, kappa=20, nu=nu, elcond=sigma))

    # Some builds of OpenFOAM have a wrong stress, unless they take our T().
    assert "transposes grad(U) wrongly" not in case.run("gsmacMhdFoam")
    rate = liquid.field("U")[:, 0] @ liquid.mesh.volumes / 3
    within("flow rate", rate / duct_flow_rate(20, 0.1) - 1, 0.02)


def unequal_faces(case):
    case.mesh_apart(along=5)


def shifted_faces(case):
    case.run("transformPoints", "-region", "upper", *(
        ["translate=(1e-4 0 0)"] if FOUNDATION
        else ["-translate", "(1e-4 0 0)"]))


def edited(name, old, new):
    return lambda case: case.edit(name, old, new)


FAULTS = {
    "unequal": (unequal_faces, "'wetRoof' of the region 'liquid' does not "
                "match 'wetBottom' of the region 'upper'"),
    "shifted": (shifted_faces, "24 of its 24 faces lie on none"),
    "no partner": (edited("constant/liquid/polyMesh/boundary", "wetTop", "top"),
                   "lies on no other"),
    "one side": (edited("0/lower/PotE", "solidWallMixed\\w+", "zeroGradient"),
                 "only one couples PotE"),
    "no mesh": (edited("constant/regionProperties", "upper", "upper lid"),
                "'lid' has no mesh"),
    "two fluids": (edited("constant/regionProperties", r"\) solid \(lower",
                          " lower) solid ("), "couple two fluids"),
    "layers": (edited("0/liquid/T", "Tnbr T;", "thicknessLayers (1e-3);"),
               "as many 'kappaLayers'"),
    "no sigma": (lambda case: (case.path / "0/upper/sigma").unlink(),
                 "0/upper/sigma is missing"),
    "no entry": (edited("0/liquid/U", "zMin", "floor"),
                 "0/liquid/U has no entry for the patch 'zMin'"),
    "source": (lambda case: case.solids[0].constant(
        "fvOptions", "cap { type limitVelocity; }"),
        "'cap' in constant/lower/fvOptions"),
}


def test_faults_are_named(here):
    whole, _ = c_epot_buoyant_foam(here)
    intact = here.parent / "intact"
    shutil.copytree(whole.path, intact)
    for name, (spoil, words) in FAULTS.items():
        spoil(whole)
        assert words in whole.refusal(), name
        shutil.rmtree(whole.path)
        shutil.copytree(intact, whole.path)


@pytest.mark.full
def test_unequal_faces_are_named_on_three_ranks(here):
    case, _ = mhd_epot_multi_region_foam(here)
    shifted_faces(case)
    case.spread()
    assert FAULTS["shifted"][1] in case.refusal(ranks=3)


@pytest.mark.full
def test_edits_are_taken_up(here):
    case, _ = epot_multi_region_foam(here)

    # In so long a run, the field turns part of the outflow round.
    case.edit("0/liquid/U", "zeroGradient",
              "inletOutlet; inletValue uniform (0 0 0); value uniform (0 0 0)")
    log = run_with_edit(case, "system/liquid/fvSolution",
                        "solver PCG", "solver PBiCGStab")
    assert "DICPBiCGStab:  Solving for p," in log and not warnings(log)


@pytest.mark.full
def test_paraview_reads_the_regions(here):
    case, _ = epot_multi_region_foam(here)
    march(case, 3)
    (case.path / "case.foam").touch()
    (case.path / "read.py").write_text(f"""
from paraview.simple import OpenFOAMReader
for kind in "Reconstructed", "Decomposed":
    reader = OpenFOAMReader(FileName="case.foam", CaseType=kind + " Case")
    for region in "liquid", "walls":
        reader.MeshRegions = ["/" + region + "/internalMesh"]
        reader.UpdatePipeline({case.times()[-1]})
        print("range", *reader.CellData["T"].GetRange())
""")
    result = subprocess.run(
        ["pvpython", "read.py"], cwd=case.path, text=True, capture_output=True,
        env={"PATH": "/usr/bin:/bin", "HOME": str(case.path)})
    ranges = np.array(re.findall(r"range (\S+) (\S+)", result.stdout), float)
    assert ranges.shape == (4, 2), result.stderr
    assert ranges == pytest.approx(np.array(2 * [
        (region.field("T").min(), region.field("T").max())
        for region in case.regions]), rel=1e-6)
