# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases that the Python package builds, against exact solutions."""
import numpy as np
import pytest

from flows import duct
from vectorfemhd import exact
from vectorfemhd.coreflow import fringe_pressure
from vectorfemhd.study import (
    Design, Duct, Electrode, Metal, Pipe, Port, Profile, StudyWarning, Wall,
    mesh_study, metal, split_patch)

pytestmark = pytest.mark.filterwarnings(
    "ignore::vectorfemhd.study.StudyWarning")
UNIT = Metal("unit", 300, rho=1, nu=1, sigma=1)
SQUARE, ROUND, THIN = Duct(2, 2, 1), Pipe(2, 1), Wall(0.01, 10)
TURNED = 0, 1000 * np.cos(np.pi / 8), 1000 * np.sin(np.pi / 8)


def long(*values):
    return pytest.param(*values, marks=pytest.mark.full)


# Flow rates at a unit gradient. The numbers are spectral solutions.
@pytest.mark.parametrize("geometry, field, walls, flow_rate, widest", [
    (ROUND, 0, Wall(), np.pi / 8, 0.002),
    (SQUARE, 500, Wall(), exact.duct_flow_rate(500, 0), 0.02),
    (SQUARE, (0, 0, 5000), dict(left=THIN, right=THIN),
     exact.duct_flow_rate(5000, 0.1), 0.025),
    (SQUARE, 1000, Wall(0.01, 10, contact_resistance=10), 8.8099e-5, 0.01),
    long(SQUARE, TURNED, Wall(), 3.71586e-3, 0.02),
    long(ROUND, 100, Wall(), 2.560988e-2, 0.03),
    long(ROUND, 1000, Wall(), 2.654989e-3, 0.052),
    long(ROUND, 6600, Wall(0.01, 2.7), 2.723274e-6, 0.01)])
def test_error_bar_holds_the_exact_drop(
        here, within, geometry, field, walls, flow_rate, widest):
    study = mesh_study(Design(geometry, UNIT, field, flow_rate, walls), here)
    drop = study["pressure_drop"]
    within("drop, by its own bar", drop.value - 1, drop.error)
    within("drop", drop.value - 1, 0.014 if widest >= 0.03 else 0.002)
    within("bar", drop.error, widest)
    within("finest mesh", study.table.pressure_drop[1] - 1, 0.02)


def test_heated_duct_keeps_its_drop_and_its_heat(here, within):
    steel, liquid = Wall(0.004, 1.1e6), metal("PbLi", 573)
    cold = Design(Duct(0.2, 0.2, 1), liquid, 4, 4e-4, steel, refinement=0.5,
                  wall_model=True, tolerance=1e-5)
    run = cold.vary(heat_flux=1e4).run(here / "hot")
    hot, diffusivity = run.figures, liquid.kappa / liquid.rho / liquid.Cp
    for name, value in dict(
            Re=0.01 * 0.1 / liquid.nu, Pe=0.01 * 0.1 / diffusivity,
            N=liquid.sigma * 16 * 0.1 / liquid.rho / 0.01).items():
        within(f"{name} on the mean speed", run.numbers[name] / value - 1, 2e-5)
    drop = cold.run(here / "cold").figures["pressure_drop"]
    within("drop", hot["pressure_drop"] / drop - 1, 0.005)
    within("rise", (hot["outlet_temperature"] - 573) * liquid.rho * liquid.Cp
           * 4e-4 / (1e4 * 0.8 + drop * 4e-4) - 1, 0.005)


def test_electrodes_and_ports_on_parts_of_walls(here, within):
    """Between insulating walls, the whole force is I B times the way."""
    pump = Design(
        Duct(0.02, 0.04, 0.2), metal("GaInSn", 298), 0.3, 1e-5, parts=[
            Electrode("plus", "right", (0.08, 0.12), current=10),
            Electrode("minus", "left", (0.08, 0.12), potential=0),
            Port("feed", "top", (0.02, 0.04), (-0.01, 0.005), 2e-6)],
        refinement=0.25, wall_model=True)
    run = pump.run(here, ranks=2)
    within("force", run.last("forceX") / (10 * 0.3 * 0.04) - 1, 1e-8)
    within("current", run.figures["current:minus"] / 10 - 1, 1e-8)
    within("outflow", run.last("flow:outlet") / 1.2e-5 - 1, 1e-8)
    within("port", run.table("feed").area.sum() / (0.02 * 0.015) - 1, 1e-6)
    within("electrode", run.table("plus").area.sum() / (0.04 * 0.02) - 1, 1e-6)
    assert run.figures["pressure_drop"] < 0 < run.figures["voltage:plus"]


def test_electrodes_may_cover_quarters_of_a_pipe(here, within):
    run = Design(ROUND, UNIT, 2, 0, refinement=0.25, parts=[
        Electrode("plus", "right", (0, 1), current=1),
        Electrode("minus", "left", (0, 1), current=-1)]).run(here)
    within("current", run.last("current:minus") - 1, 1e-8)
    within("a quarter", run.table("plus").area.sum() / (np.pi / 2) - 1, 0.01)
    assert not any("no patch" in warning for warning in run.warnings)


@pytest.mark.parametrize("field", [0.3, 10])
def test_pump_at_shut_off_comes_to_rest(here, within, field):
    """With electrodes as high as the duct, pressure takes the whole force."""
    run = Design(
        Duct(0.02, 0.04, 0.2), metal("GaInSn", 298), field, 0, parts=[
            Electrode("plus", "right", (0.08, 0.12), current=10),
            Electrode("minus", "left", (0.08, 0.12), potential=0)],
        refinement=0.25, wall_model=True).run(here)
    within("head", run.figures["pressure_drop"] * 0.02 / (10 * field) + 1, 0.01)
    within("speed", np.abs(run.field("U")).max(), 1e-10)
    assert len(run.history) <= 3
    assert all("not resolved" in warning for warning in run.warnings)


@pytest.mark.parametrize("heat_flux, flow_rate, doubts", [
    (1e4, 1e-5, []), (-2e5, 1e-5, ["known as a liquid"]),
    (1e6, 1e-5, ["known as a liquid"]), (1e3, 5e-7, ["conducted through"])])
def test_doubtful_temperatures_are_named(here, heat_flux, flow_rate, doubts):
    run = Design(Duct(0.02, 0.02, 0.2), metal("PbLi", 573), 0.5, flow_rate,
                 Wall(heat_flux=heat_flux), refinement=0.25).run(here)
    assert doubts == [
        words for words in ("known as a liquid", "conducted through")
        if words in " ".join(run.warnings)]


@pytest.mark.full
def test_end_of_a_magnet(here, within):
    x = np.linspace(0, 14, 113)
    shape = 0.6 - 0.4 * np.tanh(0.6 * (x - 8))
    run = Design(Duct(2, 2, 14), UNIT, Profile(x, 5000 * shape), 4, THIN,
                 refinement=0.5, tolerance=1e-4).run(here)
    core = fringe_pressure(x, shape, 0.1)[:, -1]
    within("drop", run.figures["pressure_drop"] / 5000**2
           / (core[0] - core[-1]) - 1, 0.05)


def test_settings_reach_the_case_and_warnings_the_user(here):
    design = Design(
        SQUARE, UNIT, 0, 1e4, Wall(thickness=0.01), refinement=0.25, settings={
            "system/controlDict": {"purgeWrte": 2}, "system/fvSolutoin": {},
            "constant/mhdPropertis": {}})
    with pytest.warns(StudyWarning) as caught:
        design.run(here)
    text = " ".join(str(item.message) for item in caught)
    for words in ("purgeWrte", "fvSolutoin", "mhdPropertis", "no conductivity",
                  "likely turbulent"):
        assert words in text


def test_own_decomposition_holds(here):
    own = dict(numberOfSubdomains=2, method="simple",
               simpleCoeffs=dict(n=(1, 2, 1), delta=1e-6))
    y = Design(SQUARE, UNIT, 1, 1, refinement=0.25, settings={
        "system/decomposeParDict": own}).run(here, ranks=2).centres()[:, 1]
    assert (y[:len(y) // 2] < 0).all()


def test_huge_mesh_is_refused_at_once(here):
    with pytest.raises(ValueError, match="may have 20000000"):
        Design(SQUARE, UNIT, 1, 1, refinement=1000).write(here)
    assert not (here / "log.blockMesh").exists()


def test_part_of_a_patch_of_any_case(here):
    case = duct(here, 5, 8)
    faces = case.mesh.face_centres[case.mesh.patches["yMax"]]
    with pytest.raises(ValueError, match="No face of yMax"):
        split_patch(here, "plate", "yMax", (5, 5, 5), (6, 6, 6))
    count = split_patch(here, "plate", "yMax", (9, 9, 9), (-9, -9, 0))
    case.mesh_changed()
    plate = case.mesh.face_centres[case.mesh.patches["plate"]]
    assert count == 4 and np.allclose(plate, faces[faces[:, 2] > 0])
    case.solve()
    with pytest.raises(ValueError, match="no longer fit"):
        split_patch(here, "other", "yMin", (9, 9, 9), (-9, -9, 0))


BASE = Design(SQUARE, UNIT, 1, 1)
PLATE = Electrode("a", "top", (0, 0.5), current=1)


@pytest.mark.parametrize("changes, complaint", [
    (dict(flowrate=1), "Did you mean 'flow_rate'"),
    (dict(flow_rate=0), "Nothing drives"), (dict(height=-1), "height must be"),
    (dict(field="2 T"), "field must be"), (dict(field=np.nan), "field must be"),
    (dict(field=(1, 2)), "field is a number"), (dict(metal="PbLi"), "a Metal"),
    (dict(refinement=1.1), "multiple of 0.25"),
    (dict(conductivity=1e6), "needs a thickness"),
    (dict(heat_flux=1), "kappa and Cp"), (dict(walls=dict(tip=THIN)), "'top'"),
    (dict(field=Profile([0, 0.5], [1, 1])), "must cover"),
    (dict(parts=[PLATE, PLATE]), "is taken"),
    (dict(parts=[PLATE, Port("b", "top", (0.4, 1), None, 1)]), "overlap"),
    (dict(parts=[PLATE], length=0.4), "beyond its wall"),
    (dict(parts=[Port("b", "top", (0, 1), None, -1.1)]), "drain 0.1 m"),
    (dict(parts=PLATE), "parts is a list"),
    (dict(wall_model="no"), "True, False or None"),
    (dict(settings={"system/fvSchemes": "a"}), "a dictionary of entries"),
    (dict(settings={"system/blockMeshDict": {}}), "cannot change the mesh"),
    (dict(settings={"../x": {}}), "settings are for")])
def test_bad_design_is_refused(changes, complaint):
    with pytest.raises((ValueError, TypeError), match=complaint):
        BASE.vary(**changes)


def test_flow_rate_in_the_place_of_the_ends_is_named():
    with pytest.raises(ValueError, match="across of a is a pair of ends"):
        Port("a", "top", (0, 1), 1e-6)
