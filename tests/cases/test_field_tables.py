# SPDX-License-Identifier: GPL-3.0-or-later
"""Applied fields that come from tables: maps and profiles."""
import re
import resource

import numpy as np
import pytest

from builder import Builder, difference, even, fixed, uniform_field, walled
from flows import ZERO, conductor, divergence
from vectorfemhd.arrays import vectors

MAP = '{ type map; file "constant/field.csv"; %s }'
PROFILE = """{ type profile; axis (1 0 0); direction (0 1 0);
    file "constant/field.csv"; %s }"""
PLANES = (np.linspace(-1, 1, 7), np.array([-1, -0.9, -0.5, 0.2, 0.7, 1]),
          np.linspace(-1, 1, 5))


def nodes(*planes):
    return np.stack(np.meshgrid(*planes), -1).reshape(-1, 3)


def quadratic(points):
    """Has no divergence, on any mesh of boxes either."""
    x, y, z = points.T
    return vectors(0.5 + y * y + 0.2 * x, 2 - 0.2 * y + x * z, 0.3 * x * y)


def linear(points):
    x, y, z = points.T
    return vectors(0.5 + 0.3 * y + 0.2 * x, 2 - 0.2 * y + 0.4 * z, 0.3 * x)


def sampled(field, *planes):
    points = nodes(*(planes or PLANES))
    return np.hstack([points, field(points)])


def lines(rows, separator=","):
    return "".join(separator.join(f"{value:.12g}" for value in row) + "\n"
                   for row in rows)


def give(case, table, applied=MAP, entries=""):
    if isinstance(table, np.ndarray):
        table = "x,y,z,Bx,By,Bz\n" + lines(table)
    (case.path / "constant/field.csv").write_bytes(
        table if isinstance(table, bytes) else table.encode())
    case.mhd(appliedField=applied % entries)
    case.control(startFrom="startTime")
    return case


def cube(path, cells=4, **types):
    case = Builder(path)
    flat = types.get("zType") == "empty"
    case.box(even(-1, 1, cells), walled(1, cells, 2),
             even(-1, 1, 1 if flat else cells), **types)
    conductor(case)
    return case


@pytest.fixture(scope="module")
def block(tmp_path_factory):
    return cube(tmp_path_factory.mktemp("tables") / "block")


ROWS = sampled(quadratic)
SHUFFLED = np.random.default_rng(1).permutation(ROWS)
MILLI = [1e3] * 6
MAPS = {
    "no names": (lines(SHUFFLED, " "), ""),
    "any order, with other columns": (
        "Probe,Bz,z,By,y,Bx,x,|B|,Note\n" + "".join(
            f"probe #{i},{lines([row[[5, 2, 4, 1, 3, 0]]]).strip()},2.5,"
            + ("checked\n" if i == 7 else "\n")
            for i, row in enumerate(SHUFFLED)), ""),
    "spreadsheet": (
        ("Survey 3;;;;;\nx;y;z;B_x;B_y;B_z\nmm;mm;mm;µT;µT;µT\n"
         + lines(ROWS * ([1e3] * 3 + [1e6] * 3), ";").replace(".", ",")
         + ";;;;;\n").replace("\n", "\r\n").encode("utf-16"), ""),
    "commented names": (
        "% Nodes: 210\n% x (cm)  y (cm)  z (cm)  mf.Bx (G)  mf.By (G) "
        "mf.Bz (G)\n" + lines(ROWS * ([1e2] * 3 + [1e4] * 3), "  "), ""),
    "listed names": (
        " 7 6 5 2\n 1 X [MM]\n 2 Y [MM]\n 3 Z [MM]\n 4 BX [TESLA]\n"
        " 5 BY [TESLA]\n 6 BZ [TESLA]\n 0\n"
        + lines(ROWS * ([1e3] * 3 + [1] * 3), " "), ""),
    "numbered components": (
        '"B:0","B:1","B:2","Points:0","Points:1","Points:2"\n'
        + lines(np.roll(ROWS, 3, axis=1)), ""),
    "keywords": (
        "a,b,c,d,e,f\n" + lines(np.roll((ROWS - [3, 0, 0, 0, 0, 0]) * MILLI,
                                        3, axis=1)),
        "columns (d e f 1 2 3); lengthUnit mm; fieldUnit mT; origin (3 0 0);"),
    "joined files": (2 * ("x,y,z,Bx,By,Bz\n" + lines(ROWS)), "")}


@pytest.mark.parametrize("form", MAPS)
def test_map_forms_give_the_field(block, within, form):
    give(block, MAPS[form][0], MAP, MAPS[form][1]).solve()
    within("B", difference(block.field("B"), quadratic(block.mesh.centres)),
           1e-10)
    assert "Warning" not in block.log


ALONG = np.linspace(-6, 6, 49)
FRINGE = np.column_stack([ALONG, 1 - np.tanh(ALONG / 2)])
PROFILES = {
    "swapped": ("B,x\n" + lines(FRINGE[:, ::-1]), ""),
    "one name known": ("Hall probe;Position\n"
                       + lines(FRINGE[:, ::-1], ";"), ""),
    "cells of two lines": ('"B\n(T)",x（cm）,note\n' + "".join(
        f'{b},{100 * x},"as read,\n1,2"\n' for x, b in FRINGE), ""),
    "x and y": ("x,y\n" + lines(FRINGE), ""),
    "third column": ("error\tBy [mT]\tx [mm]\n" + lines(np.column_stack(
        [0 * ALONG + 3, 1e3 * FRINGE[:, ::-1]]), "\t"), ""),
    "all components": ("z,y,x,Bx,By,Bz\n" + lines(
        (0, 0, x, 0, b, 0) for x, b in FRINGE), ""),
    "chosen": (lines((7, b, x) for x, b in FRINGE), "columns (3 2);"),
    "magnitude for the unit": ("x,B (mT)\n" + lines(FRINGE * [1, 1e3]),
                               "magnitude 1e-3;")}


@pytest.mark.parametrize("form", PROFILES)
def test_profile_is_read_by_its_names(block, within, form):
    give(block, PROFILES[form][0], PROFILE, PROFILES[form][1]).solve()
    x, y, _ = block.mesh.centres.T
    field = 1 - np.tanh((x + 1j * y) / 2)
    within("B", difference(
        block.field("B"), vectors(field.imag, field.real, 0)), 5e-3)


def test_spoilt_first_row_of_a_profile_is_named(block):
    give(block, "x,B\n#DIV/0!,2\n" + lines(FRINGE), PROFILE)
    assert "'#DIV/0!,2' of" in block.solve().log


FAULTS = {
    "short": (ROWS[ROWS[:, 0] < 0.1], MAP,
              "does not cover the metal. It spans x -1 to 0,"),
    "one plane": (ROWS[ROWS[:, 2] == 0], MAP, "does not cover the metal"),
    "two fields": (np.vstack([ROWS, ROWS * [1, 1, 1, 2, 2, 2]]), MAP,
                   "Line 212 "),
    "no Bz": ("x,y,z,Bx,By\n" + lines(ROWS[:, :5]), MAP, "no column named Bz"),
    "text": (lines(ROWS) + "1,1,1,0,overload,0\n", MAP, "Line 211 "),
    "workbook": (b"PK\x03\x04\x14\x00", MAP, "Save it as CSV"),
    "thousands": ("x;B\n-1,000;0.5\n0;0.5\n", PROFILE, "thousands"),
    "two probes": ("x,B1,B2\n0,1,2\n1,1,2\n", PROFILE, "columns (x B);")}


@pytest.mark.parametrize("fault", FAULTS)
def test_faulty_tables_are_named(block, fault):
    table, applied, words = FAULTS[fault]
    message = give(block, table, applied).refusal()
    assert words in message and "field.csv" in message


def misfit(case):
    return float(re.search(r"a misfit of (\S+)%", case.log)[1]) / 100


def test_survey_with_noise_scatter_and_gaps(here, within, monkeypatch):
    monkeypatch.setenv("FOAM_SIGFPE", "true")
    random = np.random.default_rng(3)
    rows = sampled(linear, *[np.linspace(-1.1, 1.1, 9)] * 3)
    rows += random.uniform(-1, 1, rows.shape) * ([0.005] * 3 + [0.02] * 3)
    rows[100, 3:] = np.nan
    case = give(cube(here, 8), rows[5:]).solve()
    assert "no field at 6 of" in case.log
    within("div B", divergence(case, "phiB"), 1e-12)
    within("B", difference(case.field("B"), linear(case.mesh.centres)), 0.015)
    assert 0.001 < misfit(case) < 0.01


def test_map_of_a_bore_only(here, within):
    """Under a third of the grid's points are given: those inside a sphere."""
    rows = sampled(linear, *[np.linspace(-2, 2, 11)] * 3)
    rows = rows[np.linalg.norm(rows[:, :3], axis=1) < 1.8]
    case = give(cube(here), np.vstack([rows, [[-2, -2, -2] + [np.nan] * 3,
                                              [2, 2, 2] + [np.nan] * 3]]))
    within("B", difference(
        case.solve().field("B"), linear(case.mesh.centres)), 1e-6)


def test_misfit_of_a_map_with_sources(block, within):
    give(block, sampled(lambda points: points)).solve()
    assert "far from a field without divergence" in block.log
    given = block.mesh.centres
    size = [np.linalg.norm(field, axis=1).max()
            for field in (block.field("B") - given, given)]
    within("misfit", misfit(block) / (size[0] / size[1]) - 1, 1e-4)
    within("div B", divergence(block, "phiB"), 1e-12)


@pytest.mark.parametrize("model", ["inductionless", "induction"])
def test_map_on_a_sheared_mesh_and_three_ranks(here, within, model):
    case = cube(here, 6)
    case.move_points(lambda points: points @ np.array(
        [[0.6, 0.2, 0], [0.1, 0.6, 0.2], [0.2, 0, 0.6]]))
    case.mhd(model=model)
    give(case, sampled(linear)).solve((3, 1, 1))
    within("B", difference(case.field("B"), linear(case.mesh.centres)), 1e-10)


def test_plane_map_serves_a_plane_mesh(here, within):
    rows = sampled(linear, PLANES[0], PLANES[1], [0])
    case = give(cube(here, zType="empty"),
                "x,y,Bx,By\n" + lines(rows[:, [0, 1, 3, 4]])).solve()
    within("B", difference(
        case.field("B"), linear(case.mesh.centres * [1, 1, 0]) * [1, 1, 0]),
        1e-10)


@pytest.mark.parametrize("outside", ["air", "zero", "nearest"])
def test_guess_beyond_the_map_does_not_spread(here, within, outside):
    case = cube(here, 6)
    inside = case.mesh.centres[:, 0] < 0
    if outside == "air":
        case.zones(air=~inside)
        case.mhd(solids="{ air { sigma 0; } }")
    give(case, ROWS[ROWS[:, 0] < 0.1], MAP,
         "" if outside == "air" else f"outside {outside};").solve()
    within("B", difference(case.field("B")[inside],
                           quadratic(case.mesh.centres[inside])), 1e-4)
    within("div B", divergence(case, "phiB"), 1e-12)
    far = np.abs(case.field("B")[case.mesh.centres[:, 0] > 0.6, 1]).max()
    assert far < 0.2 if outside == "zero" else far > 1.8


def test_ramped_map_drives_the_eddies_of_a_uniform_field(here, within):
    ramp = "scale table ((0 0) (2 2));"
    case = cube(here, 8)
    case.mhd(appliedField=f"{{ type uniform; value (0 0 3); {ramp} }}")
    mapped = give(case.copy("map"), sampled(lambda x: 0 * x + [0, 0, 3]), MAP,
                  ramp).solve()
    within("J", difference(mapped.field("J"), case.solve().field("J")), 1e-4)


def loop_field(points, centre=(0, 0.1, 0), radius=0.08, current=5e4):
    """Biot and Savart's law for a loop whose axis is y."""
    field = np.zeros_like(points)
    for angle in np.arange(64) * np.pi / 32:
        r = points - centre - radius * np.array(
            [np.sin(angle), 0, np.cos(angle)])
        field += np.cross([np.cos(angle), 0, -np.sin(angle)], r) / (
            np.linalg.norm(r, axis=1, keepdims=True)**3)
    return 1e-7 * current * radius * np.pi / 32 * field


def test_sampled_coil_gives_the_coils_pressure_drop(here, within):
    case = Builder(here)
    case.box(even(-0.2, 0.2, 20), walled(0.02, 8, 4), walled(0.02, 6, 2),
             xType="patch")
    case.transport(rho=6440, nu=3.7e-7, sigma=3.4e6)
    case.initial("U", (0.002, 0, 0), "noSlip", xMin=fixed((0.002, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.initial("PotE", 0, yMin="thinWall; conductance 2e4; value uniform 0")
    case.steps(0.2, 8)
    case.mhd(model="inductionless", appliedField="""{ type coil; axis (0 1 0);
        centre (0 0.1 0); radius 0.08; current 5e4; }""")
    mapped = give(case.copy("map"), sampled(
        loop_field, np.linspace(-0.2, 0.2, 21),
        *[np.linspace(-0.03, 0.03, 4)] * 2))
    bare = case.copy("bare")
    bare.mhd(appliedField=uniform_field(ZERO))
    coil, table, none = (
        run.solve().field("p")[run.mesh.layer(0, -0.2)].mean()
        for run in (case, mapped, bare))
    assert coil > 5 * none
    within("pressure drop", table / coil - 1, 0.005)


@pytest.mark.full
def test_map_of_a_million_rows_loads_quickly(here, within):
    case = give(cube(here, 20), "")
    rows = sampled(linear, *[np.linspace(-1, 1, 100)] * 3)
    np.savetxt(here / "constant/field.csv",
               np.random.default_rng(4).permutation(rows), "%.9e", ",")
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    case.solve()
    within("CPU seconds", sum(
        resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before, 5)
    within("B", difference(case.field("B"), linear(case.mesh.centres)), 1e-8)
