# SPDX-License-Identifier: GPL-3.0-or-later
"""Mirror planes, wedges, baffles, inlets and set gradients."""
import numpy as np
import pytest

from bodies import (
    MODELS, add_baffle, cut_out, electrode, go_on, polar, revolved)
from builder import Builder, difference, even, fixed, walled
from flows import ZERO, conductor, drive_duct, flow_rate
from vectorfemhd import exact
from vectorfemhd.arrays import vectors


def settle(case, model, field=ZERO, **properties):
    """A conductor at rest, run until its field is steady."""
    conductor(case, model, field, **properties)
    case.steps(1e3, 4)


def bar(path, y=even(-1, 1, 8), cells=8, **types):
    case = Builder(path)
    case.box(even(-1, 1, cells), y, even(0, 1, 1), zType="empty", **types)
    return case


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("wall", [0, 0.1])
def test_quarter_duct_with_one_symmetry_patch(here, within, model, wall):
    """The field crosses one of its planes, and the current the other."""
    case = Builder(here)
    case.block_mesh(
        [(x, y, z) for z in (0, 1)
         for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))],
        "hex (0 1 2 3 4 5 6 7) (1 24 24) simpleGrading (1 0.15 0.3)", """
        xMin { type cyclic; neighbourPatch xMax; faces ((0 4 7 3)); }
        xMax { type cyclic; neighbourPatch xMin; faces ((1 2 6 5)); }
        planes { type symmetry; faces ((0 1 5 4) (0 3 2 1)); }
        yMax { type wall; faces ((3 7 6 2)); }
        zMax { type wall; faces ((4 5 6 7)); }""")
    drive_duct(case, 10, model, 1e-3)
    case.initial(
        "PotE", 0, yMax=f"thinWall; conductance {wall}; value uniform 0")
    within("flow rate", 4 * flow_rate(case.solve())
           / exact.duct_flow_rate(10, wall) - 1, 0.005)


@pytest.mark.parametrize("model", MODELS)
def test_mirror_along_the_current_insulates(here, within, model):
    case = bar(here, even(0, 1, 4), yType=("symmetryPlane", "wall"))
    settle(case, model)
    case.initial("PotE", 0, xMin=electrode(1), xMax=fixed(0))
    go_on(case.solve(), 8e3)
    within("J", difference(case.field("J"), np.array([1, 0, 0])), 1e-9)
    if model == "induction":
        within("Bz", difference(case.field("B")[:, 2],
                                case.mesh.centres[:, 1]), 1e-9)


@pytest.mark.parametrize("model", MODELS)
def test_mirror_across_the_current_is_its_return(here, within, model):
    case = bar(here, xType=("wall", "symmetryPlane"))
    settle(case, model)
    case.initial("PotE", 0, xMin=electrode(2))
    within("PotE", difference(case.solve().field("PotE"),
                              1 - case.mesh.centres[:, 0]), 1e-9)


@pytest.mark.parametrize("model", MODELS)
def test_a_rank_may_have_no_cells(here, within, model):
    case = bar(here, even(0, 1, 4), yType=("symmetryPlane", "wall"))
    x, y, _ = case.mesh.centres.T
    case.zones(lid=y > 0.75)
    settle(case, model, (0, 1, 0), solids="{ lid { sigma 0; } }")
    case.initial("PotE", 0, xMin=electrode(3), xMax=fixed(0))
    case.decompose_by(2 * (x > 0))
    case.run("gsmacMhdFoam", ranks=3)
    within("Joule heat", case.history()["jouleHeat"][-1] / 24 - 1, 1e-8)


def test_field_may_start_across_a_pseudo_vacuum(here, within):
    """The patch's value is a placeholder, and must not stop the flux."""
    case = bar(here, xType="cyclic")
    conductor(case, "induction")
    field = vectors(0, 2 + np.cos(np.pi * case.mesh.centres[:, 0]), 0)
    case.initial("B", field, "pseudoVacuum; value uniform (0 0 0)")
    case.steps(1e-9, 1)
    within("B", difference(case.solve().field("B"), field), 1e-6)


def test_keyword_settles_a_mirror(here, within):
    case = bar(here, xType=("wall", "symmetryPlane"))
    settle(case, "inductionless")
    case.initial("PotE", 0, xMin=fixed(2))
    stated, wrong = case.copy("stated"), case.copy("wrong")
    assert "mirrors { xMax currentCrosses; }" in case.solve().log
    stated.mhd(mirrors="{ xMax currentCrosses; }")
    within("J", difference(stated.solve().field("J"), np.array([1, 0, 0])),
           1e-9)
    wrong.mhd(mirrors="{ xMin currentCrosses; }")
    assert "not a symmetry patch" in wrong.refusal()


def test_slanted_field_at_a_mirror_is_named(here):
    case = bar(here, yType=("symmetryPlane", "wall"))
    settle(case, "inductionless", (1, 1, 0))
    assert "mirror plane 'yMin' at a slant" in case.solve().log


@pytest.mark.parametrize("shape, rate", [
    (np.sin, np.pi), (np.cos, np.pi / 2)])
def test_starting_field_keeps_its_parity(here, within, shape, rate):
    case = bar(here, even(0, 1, 32), 1, xType="cyclic",
               yType=("symmetryPlane", "wall"))
    conductor(case, "induction")
    mode = shape(rate * case.mesh.centres[:, 1])
    case.initial("B", vectors(0, 0, mode), fixed(ZERO))
    case.steps(0.1, 2)
    within("Bz", difference(case.solve().field("B")[:, 2],
                            mode / (1 + 0.1 * rate**2)**2), 0.001)


@pytest.mark.parametrize("form, axis", [("wedge", (2, 0)), ("sector", (1, 3))])
def test_azimuthal_wall_field_carries_a_current(here, within, form, axis):
    case = revolved(here, form, (0, 1), 1, (2, 16), 5, axis)
    settle(case, "induction", (3, 0, 0))
    case.initial("B", ZERO, outer=fixed(ZERO))
    normals = case.mesh.face_areas[case.mesh.patches["outer"]]
    case.set_field("B", np.cross((1, 0, 0), normals)
                   / np.linalg.norm(normals, axis=1)[:, None], "outer")
    r, _, around = polar(case, axis)
    within("B", difference(case.solve().field("B") - (3, 0, 0),
                           r[:, None] * around), 0.0015)
    within("current", case.history()["current:xMax"][-1] / (
        2 * case.mesh.volumes.sum()) - 1, 0.002)


def test_wall_field_with_a_curl_carries_a_current(here, within):
    case = bar(here)
    settle(case, "induction")
    walls = "xMin", "xMax", "yMin", "yMax"
    case.initial("B", ZERO, **dict.fromkeys(walls, fixed(ZERO)))
    for wall in walls:
        x, y, _ = case.mesh.face_centres[case.mesh.patches[wall]].T
        case.set_field("B", vectors(-y, x + 2, 0), wall)
    within("J", difference(case.solve().field("J"), np.array([0, 0, 2])), 1e-9)


def heat_past_a_plate(path, model, cells, form, span):
    """A bar with a plate in its way, of no thickness or as a slot."""
    case = Builder(path)
    if form == "baffle":
        case.box(even(-1, 1, cells), even(-1, 1, cells), even(0, 1, 1),
                 zType="empty")
        add_baffle(case, (0, span[0], -1), (0, span[1] - span[0], 3))
    else:
        case = bar(path, even(-1, 1, cells), cells)
        x, y, _ = case.mesh.centres.T
        cut_out(case, (abs(x) < 0.25) & (span[0] < y) & (y < span[1]))
    settle(case, model)
    case.initial("PotE", 0, xMin=electrode(1), xMax=fixed(0))
    return case.solve().history()["jouleHeat"][-1]


def test_baffle_has_the_resistance_of_a_slit(here, within):
    """The two models bound it, and their mean is of second order."""
    heats = [heat_past_a_plate(here / model, model, 32, "baffle", (-2, 0))
             for model in MODELS]

    # Conformal mapping gives that of a square that is slit half way across.
    resistance = np.sqrt(2)
    assert heats[1] < resistance < heats[0]
    within("resistance", np.mean(heats) / resistance - 1, 3e-4)


@pytest.mark.parametrize("form", ["baffle", "slot"])
def test_current_parts_freely_round_an_island(here, within, form):
    none, full = (heat_past_a_plate(here / model, model, 32, form, (-0.875, 0))
                  for model in MODELS)
    within("Joule heat", full / none - 1, 0.04)


@pytest.mark.parametrize("inlet", [fixed((1, 0, 0)), "zeroGradient"])
def test_stream_carries_the_inlet_value_in(here, within, inlet):
    case = bar(here, even(0, 1, 2), 20, xType="patch", yType="cyclic")
    conductor(case, "induction", sigma=10)
    case.initial("U", (1, 0, 0), xMin=inlet)
    case.initial("B", (0, 1, 0), xMin="inletOutlet; "
                 "inletValue uniform (0 2 1); value uniform (0 1 0)")
    case.steps(2, 30)

    # The cells beyond an open end are long, but not endless.
    within("B", difference(case.solve().field("B"), np.array([0, 2, 1])),
           1e-4 if inlet == "zeroGradient" else 1e-9)


@pytest.mark.parametrize("kind", ["wall", "patch"])
def test_gradient_of_b_is_a_current(here, within, kind):
    case = bar(here, xType="cyclic", yType=("wall", kind))
    settle(case, "induction", sigma=3)
    case.initial("U", ZERO, yMin="noSlip")
    case.initial("B", ZERO, yMin=fixed(ZERO),
                 yMax="fixedGradient; gradient uniform (2 0 1)")
    y = case.mesh.centres[:, 1] + 1
    within("B", difference(case.solve().field("B"), vectors(2 * y, 0, y)),
           1e-6 if kind == "wall" else 1e-3)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("far", [
    fixed(0), "fixedGradient; gradient uniform -0.5"])
def test_gradient_of_potential_is_a_current(here, within, model, far):
    case = bar(here, walled(1, 8, 3))
    settle(case, model, sigma=4)
    case.initial("PotE", 0, xMin="fixedGradient; gradient uniform 0.5",
                 xMax=far)
    within("J", difference(case.solve().field("J"), np.array([2, 0, 0])), 1e-8)
    series = case.history()
    within("current", series["current:xMin"][-1] / 4 + 1, 1e-8)
    within("Joule heat", series["jouleHeat"][-1] / 4 - 1, 1e-8)


@pytest.mark.parametrize("model", MODELS)
def test_gradient_with_no_way_out_is_named(here, model):
    case = bar(here)
    settle(case, model)
    case.initial("PotE", 0, xMin="fixedGradient; gradient uniform 0.5")
    assert "fixedGradient patches 'xMin'" in case.refusal()
