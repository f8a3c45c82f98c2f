# SPDX-License-Identifier: GPL-3.0-or-later
"""A stored B keeps its meaning through restarts, mapping and edits."""
import shutil

import numpy as np
import pytest

from bodies import MODELS, edit, go_on, map_fields
from builder import FOUNDATION, Builder, difference, even, fixed, uniform_field
from flows import ZERO
from vectorfemhd.arrays import vectors


def stream(path, model="induction", cells=16, walls=None):
    """A frozen stream across a field of 5, between insulating walls."""
    case = Builder(path)
    case.box(even(0, 1, 3), even(-1, 1, cells), even(0, 1, 1), xType="cyclic",
             zType="empty")
    case.transport(sigma=1, mu=1)
    case.mhd(model=model, flow="frozen", appliedField=uniform_field((0, 5, 0)))
    case.initial("U", vectors(np.cos(np.pi * case.mesh.centres[:, 1]), 0, 0),
                 "slip")
    if walls:
        case.initial("B", ZERO, walls)
    case.steps(10, 3)
    return case


def error(case, across=5, along=0):
    y = case.mesh.centres[:, 1]
    return difference(case.field("B"), vectors(
        along - across * np.sin(np.pi * y) / np.pi, across, 0))


@pytest.mark.parametrize("source, walls, consistent", [
    ("induction", fixed(ZERO), True), ("induction", None, True),
    ("induction", fixed(ZERO), False), ("inductionless", fixed(ZERO), True),
    ("inductionless", None, True)])
def test_mapped_field_counts_once(here, within, source, walls, consistent):
    coarse = stream(here / "coarse", source, 8, walls).solve()
    fine = stream(here / "fine", cells=32, walls=walls)
    fine.write("system/mapFieldsDict", "patchMap (); cuttingPatches ();")
    velocity = (fine.path / "0/U").read_text()
    map_fields(coarse, fine, *["-consistent"] * consistent)
    (fine.path / "0/U").write_text(velocity)
    within("B", error(fine.solve()), 0.002)
    assert ("includedInB" in fine.log) != consistent


@pytest.mark.parametrize("included, across", [("yes", 5), ("no", 10)])
def test_keyword_settles_a_field_of_unknown_origin(
        here, within, included, across):
    case = stream(here)
    case.initial("B", (0, 5, 0), fixed((0, 5, 0)))
    case.mhd(appliedField="{ type uniform; value (0 5 0); "
             f"includedInB {included}; }}")
    within("B", error(case.solve(), across), 0.007)
    assert "includedInB" not in case.log


def test_result_copied_to_the_start_counts_once(here, within):
    source = stream(here / "source").solve()
    case = stream(here / "copy")
    shutil.copy(source.path / "30/B", case.path / "0")
    within("B", error(case.solve()), 0.007)


@pytest.mark.parametrize("mapped", [False, True])
def test_files_do_not_change_the_model(here, mapped):
    case = stream(here, None)
    case.initial("PotE", 0)
    other = case.copy("mapped")
    case.solve()
    if mapped:
        map_fields(case, other, "-consistent")
        case = other
    assert "model: inductionless" in go_on(case, 60).log
    assert np.all(case.field("B") == (0, 5, 0))


def test_model_can_change_and_change_back(here, within):
    case = stream(here, walls=fixed((1, 0, 0))).solve()
    case.mhd(model="inductionless")
    assert "/B is dropped" in go_on(case, 60).log
    assert np.all(case.field("B") == (0, 5, 0))
    case.mhd(model="induction")
    within("B", error(go_on(case, 90), along=1), 0.007)


@pytest.mark.parametrize("model", MODELS)
def test_applied_field_can_change(here, within, model):
    case = stream(here, model).solve()
    case.mhd(model="induction", appliedField=uniform_field((0, 2, 0)))
    within("B", error(go_on(case, 60), 2), 0.007)
    assert "The appliedField is not the one in 30/B" in case.log


def test_applied_field_can_come_and_go(here, within):
    case = stream(here)
    case.mhd(appliedField=None)
    case.initial("B", (0, 5, 0), fixed((0, 5, 0)))
    case.solve().mhd(appliedField=uniform_field((0, 2, 0)))
    within("added", error(go_on(case, 60), 7), 0.007)
    case.mhd(appliedField=None)
    within("removed", error(go_on(case, 90), 5), 0.007)


@pytest.mark.parametrize("name, value, split", [
    ("B", (1, 5, 0), (1, 3, 1)), ("Binduced", (1, 0, 0), (1, 1, 1))])
def test_edited_wall_is_honoured(here, within, name, value, split):
    case = stream(here, walls=fixed(ZERO)).solve()
    for wall in "yMin", "yMax":
        edit(case, name, f"boundaryField.{wall}.value",
             "uniform (%g %g %g)" % value)
    within("B", error(go_on(case, 60, split), along=1), 0.007)


def test_edited_wall_moves_the_flux_of_a_periodic_channel(here, within):
    case = stream(here)
    case.mhd(appliedField=None)
    case.initial("B", ZERO, fixed((0, 5, 0)))
    within("from rest", error(case.solve()), 0.007)
    for wall in "yMin", "yMax":
        edit(case, "B", f"boundaryField.{wall}.value", "uniform (0 2 0)")
    within("edited", error(go_on(case, 60), 2), 0.007)


@pytest.mark.parametrize("name, value", [
    ("B", "(0 5 3)"), ("Binduced", "(0 0 3)")])
def test_edited_cells_are_honoured(here, within, name, value):
    case = stream(here, walls="perfectConductor; value uniform (0 0 0)").solve()
    edit(case, name, "internalField", f"uniform {value}")
    within("By, Bz", difference(go_on(case, 60).field("B")[:, 1:],
                                np.array([5, 3])), 1e-9)


@pytest.mark.skipif(FOUNDATION, reason="its redistributePar keeps the ranks")
@pytest.mark.parametrize("model", MODELS)
def test_run_goes_on_after_redistribution(here, within, model):
    case = stream(here, model)
    case.schemes("backward")
    case.steps(0.02, 6, writes=2)
    whole = case.copy("whole").solve()
    case.control(endTime=0.06)
    case.decompose((1, 2, 1))
    case.run("gsmacMhdFoam", ranks=2)
    case.write("system/decomposeParDict", """numberOfSubdomains 3;
        method simple; simpleCoeffs { n (3 1 1); delta 0.001; }""")
    case.run("redistributePar", "-overwrite", "-latestTime", ranks=3)
    case.control(endTime=0.12)
    case.run("gsmacMhdFoam", ranks=3)
    within("Joule heat", case.history()["jouleHeat"][-1]
           / whole.history()["jouleHeat"][-1] - 1, 1e-9)

    (case.path / "processor2/0.12/uniform/vectorFEMHD").unlink()
    marker = case.path / "processor1/0.12/uniform/vectorFEMHD"
    marker.write_text(marker.read_text().replace("yes", "no"))
    assert "0.12 is incomplete" in case.refusal(3)
