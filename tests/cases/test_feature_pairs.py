# SPDX-License-Identifier: GPL-3.0-or-later
"""Any two features work together.

Each case must close its balances, and agree with a twin that has the other
ranks, restart and axes, one mesh for regions, and in a steady run no ramp.
"""
from pathlib import Path

import numpy as np
import pytest

from builder import difference
from casting import particles
from features import (
    ABSENT, FEATURES, REFUSED, UNTRIED, Duct, table, twin_of, with_plain)
from pairs import covering

DRAWN = [
    pytest.param(list(case.values()), marks=[pytest.mark.full] * (seed > 1),
                 id=f"{seed}-" + "-".join(
                     value.replace(" ", "_") for kind, value in case.items()
                     if value != FEATURES[kind][0]))
    for seed in (1, 2)
    for case in covering(FEATURES, seed, [*REFUSED, *UNTRIED])]
LIMITS = dict(energy=0.02, momentum=0.025, charge=1e-5, heat=1e-9)


@pytest.mark.parametrize("features", DRAWN)
def test_features_work_together(here, within, features):
    if any(absent <= set(features) for absent in ABSENT):
        pytest.skip("this OpenFOAM lacks one of the features")
    case = Duct(here, features).march()
    twin = Duct(here.parent / "twin", twin_of(features),
                held="steadyState" in features).march()
    heated = "no heat" not in features
    for name, limit in LIMITS.items():
        if heated or name != "heat":
            within(name, case.history()[name + "Imbalance"][-1], limit)
    assert "The balance of" not in case.log
    bred = "tritium" in features
    if bred:
        within("tritium", case.history()["tritiumImbalance"][-1], 1e-8)
    for name in "U", "J", *["T"] * heated, *["tritium"] * bred:
        level = 300 * (name == "T")
        within(name, difference(
            case.result(name) - level, twin.result(name) - level), 1e-4)
    if "particles" in features:
        within("particle", difference(*(
            np.roll(particles(one, "U"), -one.turn, 1)
            for one in (case, twin))), 1e-4)


@pytest.mark.parametrize("pair", REFUSED)
def test_pair_that_cannot_work_is_refused_by_name(here, pair):
    message = Duct(here, with_plain([*pair, "Joule heat"])).refusal()
    assert REFUSED[pair] in " ".join(message.split())


def test_docs_have_the_table_of_features():
    assert table() in (Path(__file__).parents[2] / "docs/limits.md").read_text()


@pytest.mark.parametrize("features", [
    ["iron", "pressure gradient", "Joule heat"],
    ["inlet", "frequency", "properties of T", "two phases", "RAS"],
    ["thin wall", "inlet", "electrodes", "buoyancy", "steadyState"],
    ["moving solid", "set potentials", "seebeck", "two phases", "backward"]],
    ids="-".join)
def test_models_agree(here, within, features):
    """The limit is the error of this coarse mesh."""
    first, second = (
        Duct(here / model, with_plain([model, *features])).march().history()
        for model in FEATURES["Model"])
    for name in "kineticEnergy", "jouleHeat":
        within(name, difference(first[name], second[name]), 0.1)


class ScatteredDuct(Duct):
    """Its cells go to the ranks at random."""

    def spread(self):
        self.decompose_by(
            np.random.default_rng(1).integers(2, size=self.mesh.size))


@pytest.mark.parametrize("model", ["inductionless", "induction"])
def test_contact_does_not_depend_on_the_order_of_its_cells(here, within, model):
    features = [model, "contacts", "inlet"]
    whole = Duct(here, with_plain(features)).march()
    scattered = ScatteredDuct(
        here.parent / "scattered", with_plain([*features, "two ranks"])).march()
    for name in "U", "J", "jouleHeat":
        within(name, difference(scattered.field(name), whole.field(name)), 1e-5)
