# SPDX-License-Identifier: GPL-3.0-or-later
"""One physical problem, set up in two ways, gives one answer."""
import pytest

from builder import difference
from pairs import label, pairwise
from twins import Twin

WAYS = dict(
    wall=["patch", "solid"], ranks=["serial", "slabs", "layers"],
    restart=["unbroken", "restarted"], units=["unit", "SI"],
    types=["plain", "other"])
STEADY = "steady", "SIMPLE"


def exists(case):
    """A free surface has no steady or coupled solve."""
    steady = case["algorithm"] in STEADY
    return not (case["problem"] == "tank"
                and (steady or case["algorithm"] == "coupled")) \
        and not (steady and case.get("ddt", "Euler") != "Euler")


def drawn(options, seeds):
    """The first seed's combinations, and under -full those of the others."""
    return [pytest.param(case, id=f"{seed}-{label(case)}",
                         marks=[pytest.mark.full] * (seed != seeds[0]))
            for seed in seeds for case in pairwise(options, seed, exists)]


@pytest.mark.parametrize("case", drawn(dict(
    problem=["entrance", "pumped", "turbulent", "tank"],
    algorithm=["SMAC", "PISO", "PIMPLE", "coupled", *STEADY],
    ddt=["Euler", "backward", "CrankNicolson"], **WAYS), (1, 2, 3)))
def test_way_of_setting_up_changes_nothing(here, within, case):
    plain = Twin(here.parent / "plain", case["problem"], case["algorithm"],
                 case["ddt"])
    within("U", difference(Twin(here, **case).march(0.05, 8),
                           plain.march(0.05, 8)), 2e-5)


# A developed flow has the same equations under every algorithm. An entrance's
# differ in Rhie and Chow's term, by as much as this coarse mesh's error.
@pytest.mark.parametrize("case", drawn(dict(
    problem=["entrance", "pumped", "turbulent"],
    algorithm=["SMAC", "PISO", "PIMPLE", "coupled", "SIMPLE"],
    wall=WAYS["wall"], units=WAYS["units"]), (1, 2)))
def test_every_algorithm_settles_at_the_steady_state(here, within, case):
    steady = Twin(here.parent / "steady", case["problem"], "steady")
    turbulent = case["problem"] == "turbulent"
    settled = Twin(here, **case).march(
        *((0.45, 900) if turbulent else (0.1, 80)))
    within("U", difference(settled, steady.march(1, 1)),
           0.05 if case["problem"] == "entrance" else 2e-5)
