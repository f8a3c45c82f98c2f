# SPDX-License-Identifier: GPL-3.0-or-later
"""A strong field on tetrahedra, polyhedra, snapped cells and O-grids."""
import re
import shutil
from pathlib import Path

import numpy as np
import pytest

import cad
from blanket import MODELLED, through_flow
from builder import difference, fixed, order
from vectorfemhd.arrays import vectors

full = pytest.mark.full
COARSE = {"o-grid": 0.16, "snapped": 0.16, "tetrahedra": 0.22,
          "polyhedra": 0.22}
FINE = {"o-grid": 0.1, "snapped": 0.1, "tetrahedra": 0.11, "polyhedra": 0.09}


def tells_its_error(case, error):
    share = cad.mesh_drag(case)
    print(f"\n{case.mesh.size} cells, error {error:.2%}, estimate {share:.2%}",
          end="")
    assert ("may be off by" in case.log) == (share > 0.02)
    return (share / 3 < abs(error) < 3 * share
            or max(share, abs(error)) < 0.01)


def pipe_error(path, kind, size, ha, wall, length=0.6, **options):
    case = cad.drive_pipe(
        cad.pipe(path, kind, size, length), ha, wall, **options).solve()
    exact = cad.PIPE_RATES.get((ha, wall)) or cad.thin_layer_rate(ha, wall)
    return case, cad.pipe_rate(case) / exact - 1


def profile_error(case, ha):
    """In an insulating pipe each line of the field moves as it is long."""
    z = case.mesh.centres[:, 2]
    exact = vectors(np.sqrt(1 - z**2) / ha, 0, 0)
    core = case.mesh.volumes * (np.abs(z) < 0.8)
    return np.sqrt(core @ ((case.field("U") - exact)**2).sum(axis=1)
                   / (core @ exact[:, 0]**2))


@pytest.mark.parametrize("split", [(1, 1, 1), (1, 1, 2)])
def test_polyhedra_do_not_brake_a_shear(here, within, split):
    case = cad.drive_pipe(cad.pipe(here, "polyhedra", 0.2, 0.4), 20000, 0)
    error = cad.pipe_rate(case.solve(split)) / cad.thin_layer_rate(20000, 0) - 1
    within("flow rate", error, 0.008)
    within("profile", profile_error(case, 20000), 0.03)
    assert tells_its_error(case, error)


@pytest.mark.parametrize("kind", cad.KINDS)
def test_conducting_pipe_moves_as_a_plug(here, within, kind):
    case, error = pipe_error(here, kind, COARSE[kind], 6600, 0.1, angle=0.5)
    within("flow rate", error, 0.01)
    U = case.field("U")
    within("rms of U", np.sqrt(np.mean((U - U.mean(axis=0))**2) * 3)
           / U[:, 0].mean(), 0.04)
    assert "Warning" not in case.log and tells_its_error(case, error)


@pytest.mark.parametrize("model, limit", [
    ("inductionless", 0.01), ("induction", 0.03)])
def test_insulating_pipe_of_tetrahedra(here, within, model, limit):
    case = cad.drive_pipe(
        cad.pipe(here, "tetrahedra", 0.24, 0.6), 1000, 0, model=model)
    if model == "induction":
        case.initial("B", (0, 0, 0), "insulatingWall; value uniform (0 0 0)")
    error = cad.pipe_rate(case.solve()) / cad.PIPE_RATES[1000, 0] - 1
    within("flow rate", error, limit)
    within("Ha", float(re.search(r"Ha (\S+)", case.log)[1]) / 1000 - 1, 0.03)
    assert tells_its_error(case, error) and "insulatingWall in" not in case.log


def test_open_ends_that_feed_the_flow_are_named(here):
    case = cad.in_field(cad.pipe(here, "tetrahedra", 0.35, 1), (0, 1000, 0), 0,
                        model="induction")
    through_flow(case, 1, slip=MODELLED)
    assert "the type insulatingWall in 0/B" in case.solve().log


def test_solid_that_lost_its_cells_is_named(here):
    case = cad.drive_pipe(cad.pipe(here, "o-grid", 0.4, 0.8), 10, 0)
    case.zones(steel=np.zeros(case.mesh.size, bool))
    case.mhd(solids="{ steel { sigma 1; } }")
    case.initial("U", (0, 0, 0), rest="hartmannWall; value uniform (1 0 0)")
    assert "The solid 'steel' is left out" in case.solve().log
    assert "The 'value' of the hartmannWall 'rest' has no effect" in case.log


@pytest.mark.parametrize("kind, limit", [
    ("o-grid", 0.001), ("tetrahedra", 0.035)])
def test_inlets_pressure_is_that_on_its_faces(here, within, kind, limit):
    case = cad.in_field(cad.pipe(here, kind, 0.3, 0.9), (0, 1000, 0), 0.1)
    through_flow(
        case, 1, "thinWall; conductance 0.1; value uniform 0", MODELLED)
    line = np.polyfit(case.mesh.centres[:, 0], case.solve().field("p"), 1)
    within("drop", case.history()["pressure:xMin"][-1] / line[1] - 1, limit)


@pytest.mark.parametrize("sigma, wall", [(0, 0), (0.4, None)])
def test_layers_on_a_solids_surface_on_three_ranks(here, within, sigma, wall):
    """The O-grid's outer ring of cells is the pipe's wall."""
    case = cad.pipe(here, "o-grid", 0.125, 0.375)

    def make_round(points):
        radius = np.hypot(points[:, 1], points[:, 2])
        scale = np.where(radius > 0.999, 1.1, np.where(
            radius > 0.85, 1, 1.1 * radius)) / np.maximum(radius, 1e-9)
        return points * vectors(1, scale, scale)
    case.move_points(make_round)
    cad.drive_pipe(case, 1000, 0)
    case.zones(steel=np.hypot(*case.mesh.centres[:, 1:].T) > 1)
    case.mhd(solids=f"{{ steel {{ sigma {sigma}; surface {{ U {{ type "
             f"{MODELLED}; }} }} }} }}")
    case.solve((1, 3, 1))
    exact = cad.thin_layer_rate(1000, sigma * 0.21 / 2.21)
    within("flow rate", 1.21 * cad.pipe_rate(case) / exact - 1, 0.015)
    within("div J", case.history()["divJ"].max(), 1e-9)
    assert "factorises subdomains" not in case.log


@pytest.mark.parametrize("entries, split", [
    ("", (1, 2, 2)), ("solver direct;", (1, 1, 1)),
    ("cellsPerSubdomain 150;", (1, 1, 2))])
def test_solvers_and_ranks_agree(here, within, entries, split):
    case = cad.drive_pipe(
        cad.pipe(here, "tetrahedra", 0.35, 0.7), 1000, 0.027, tolerance=1e-8)
    other = case.copy("other")
    other.append("system/fvSolution", f"solvers {{ coupled {{ {entries} }} }}")
    within("U", difference(
        other.solve(split).field("U"), case.solve().field("U")), 1e-6)


@pytest.mark.parametrize("stiffness, steps, limit", [
    (0.45, 400, 0.03), (20, 20, 0.01), (2e4, 8, 0.001)])
def test_steps_reach_the_steady_flow(here, within, stiffness, steps, limit):
    """By one pass, by repeated passes and by the coupled solve; restarted."""
    case = cad.drive_pipe(cad.pipe(here, "tetrahedra", 0.35, 0.7), 1000, 0.1)
    case.schemes("Euler")
    case.steps(stiffness / 1e6, steps, writes=2)
    restarted = case.copy("restarted")
    case.solve()
    shutil.copytree(case.path / case.times()[1],
                    restarted.path / case.times()[1])
    within("restart", difference(
        restarted.solve().field("U"), case.field("U")), 1e-3)
    steady = cad.drive_pipe(
        cad.pipe(here.parent / "steady", "tetrahedra", 0.35, 0.7), 1000, 0.1)
    within("flow rate", cad.pipe_rate(case) / cad.pipe_rate(steady.solve()) - 1,
           limit)


@pytest.mark.parametrize("kind, size, limits", [
    ("tetrahedra", 0.22, (0.06, 0.15)),
    pytest.param("snapped", 0.115, (0.02, 0.05), marks=full)])
@pytest.mark.parametrize("flow, wall", [
    ("swirl", 0), ("swirl", 0.05), ("tumbling", 0)])
def test_buoyant_sphere(here, within, kind, size, limits, flow, wall):
    case, ha = cad.sphere(here, kind, size), 2000
    spin = cad.stratify_sphere(
        case, ha, wall, (0, 0, -1) if flow == "swirl" else (0, -1, 0))
    x = case.solve().mesh.centres
    half = np.sqrt(np.maximum(1 - x[:, 0]**2 - x[:, 2]**2, 1e-4))
    rate = 3 + 1 / (wall + 1 / (ha * half)) if flow == "swirl" else 4 + 0 * half
    exact = np.cross(spin, x) * rate[:, None] / ha**2
    U, speed = case.field("U"), np.linalg.norm(exact, axis=1)
    V, core = case.mesh.volumes, case.mesh.volumes * (half > 0.6)
    error = V @ ((U * exact).sum(axis=1) / speed) / (V @ speed) - 1
    within("mean", error, limits[0])
    within("rms", np.sqrt(
        core @ ((U - exact)**2).sum(axis=1) / (core @ speed**2)), limits[1])
    print(" told:", tells_its_error(case, error), end="")


def test_coarse_mesh_is_told_where_to_refine(here):
    case, error = pipe_error(here, "tetrahedra", 0.6, 6600, 0, length=1.2)
    place = re.search(r"most so near \((.*?)\)", case.log)[1]
    assert tells_its_error(case, error)
    assert np.allclose(
        np.array(place.split(), float),
        case.mesh.centres[case.field("meshDrag").argmax()], atol=1e-3)


@full
@pytest.mark.parametrize("ha, wall", cad.PIPE_RATES)
@pytest.mark.parametrize("kind", cad.KINDS)
def test_pipe_flow_rates(here, within, kind, ha, wall):
    case, error = pipe_error(here, kind, FINE[kind], ha, wall, length=0.4)
    assert tells_its_error(case, error)
    within("flow rate", error, 0.006)


@full
@pytest.mark.parametrize("kind", cad.KINDS)
def test_order_and_a_stronger_field(here, within, kind):
    """The order is the profile's, since the flow rate's errors cancel."""
    (_, weak), (coarse, strong), (fine, _) = (
        pipe_error(here / f"{ha}-{size}", kind, size, ha, 0, length=0.4)
        for ha, size in ((2000, 0.2), (20000, 0.2), (20000, 0.1)))
    errors = profile_error(coarse, 20000), profile_error(fine, 20000)
    print(f"\nprofile {errors[0]:.2%}, {errors[1]:.2%}: "
          f"order {order(*errors):.1f}", end="")
    within("error at Ha 20 000 over that at 2 000", strong / weak, 2)
    assert order(*errors) > {"o-grid": 2, "tetrahedra": 0.7}.get(kind, 1.1)


@full
def test_alex_pipe_on_three_kinds_of_mesh(here, within):
    tutorial = Path(__file__).parents[2] / "tutorials/alexPipe"
    drops = {}
    for kind, size in ("o-grid", 0.2), ("snapped", 0.2), ("tetrahedra", 0.27):
        case = cad.pipe(here / kind, kind, size, 17, -11)
        cad.in_field(case, (0, 1, 0), 0.027, tolerance=1e-3)
        through_flow(case, 1, "thinWall; conductance 0.027; value uniform 0",
                     MODELLED)
        case.initial("U", (1, 0, 0), MODELLED, xMin=fixed((1, 0, 0)),
                     xMax="inletOutlet; inletValue uniform (0 0 0); "
                     "value uniform (1 0 0)")
        case.schemes("steadyState", "div(phi,U) bounded Gauss upwind;")
        case.transport(rho=1, nu=2.45638e-4, sigma=1)
        case.mhd(appliedField=f"""{{ type profile; axis (1 0 0); lengthUnit m;
            direction (0 1 0); file "{tutorial}/constant/field.csv";
            magnitude 103.441; }}""")
        series = case.solve().history()
        drops[kind] = series["pressure:xMin"][-1] - series["pressure:xMax"][-1]
        print(f"\n{kind}: {case.mesh.size} cells, drop {drops[kind]:.0f}, "
              f"estimate {cad.mesh_drag(case):.2%}", end="")
    for kind in "snapped", "tetrahedra":
        within(kind, drops[kind] / drops["o-grid"] - 1, 0.03)


@full
def test_heated_box_on_three_kinds_of_mesh(here, within):
    """Its walls conduct, so the jets along them need layers of cells."""
    speeds = {}
    for kind, size, split in (
            ("o-grid", 4.5e-3, 0.5), ("snapped", 4.2e-3, 0.45),
            ("tetrahedra", 9e-3, 0.45)):
        case = cad.line_box(
            cad.box_with_tube(here / kind, kind, size), [split] * 3)
        speeds[kind] = cad.rms_speed(cad.heat_box(case).solve())
        print(f"\n{kind}: {case.mesh.size} cells, {speeds[kind]:.4g} m/s, "
              f"estimate {cad.mesh_drag(case):.2%}", end="")
    within("spread", max(speeds.values()) / min(speeds.values()) - 1, 0.05)
