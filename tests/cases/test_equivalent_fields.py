# SPDX-License-Identifier: GPL-3.0-or-later
"""Two ways to write one electromagnetic problem give one answer.

A frozen flow and a pair of electrodes drive the current. Each relation meets
each model, time scheme, set of units, solid, number of ranks and a restart.
"""
import numpy as np
import pytest

from bodies import (
    MODELS, MU0, add_baffle, electrode, go_on, map_fields, polar, revolved)
from builder import Builder, difference, even, fixed, uniform_field
from pairs import label, pairwise
from vectorfemhd.arrays import vectors

# Length, speed, field, conductivity and permeability
UNITS = {"plain": (1, 1, 1, 1, 0.5), "metal": (0.01, 0.1, 0.5, 3e6, MU0)}
SOLIDS = {"bare": None, "copper": 20, "ceramic": 0}
TURN = np.linalg.qr(np.array([[3, 1, 2], [-1, 4, 1], [1, -2, 5]]))[0]
TURN *= np.linalg.det(TURN)


class Problem:
    def __init__(self, path, options):
        self.path, self.options = path, options
        self.length, self.speed, self.field, self.sigma, self.mu = UNITS[
            options["units"]]

    def fill(self, case, velocity, field, solid, currents, model=None):
        """Complete a case, from values in the problem's own units."""
        ratio = SOLIDS[self.options["solid"]]
        case.transport(sigma=self.sigma, mu=self.mu)
        case.mhd(model=model or self.options["model"], flow="frozen",
                 appliedField=uniform_field(self.field * np.array(field)))
        case.solids = {}
        if ratio is not None:
            velocity = velocity * ~solid[:, None]
            self.add_solid(case, "lining", solid, ratio)
        case.initial("U", self.speed * velocity, "noSlip")
        unit = self.sigma * self.speed * self.field * self.length**2
        case.initial("PotE", 0, **{name: electrode(unit * current)
                                   for name, current in currents.items()})
        case.write("system/fvSolution",
                   "SMAC {} solvers { B { tolerance 1e-10; } }")
        case.schemes(self.options["scheme"])
        self.pace(case, 0.2)
        return case

    def add_solid(self, case, name, cells, ratio):
        case.solids[name] = cells, ratio * self.sigma
        case.zones(**{key: zone[0] for key, zone in case.solids.items()})
        case.mhd(solids="{" + " ".join(
            f"{key} {{ sigma {zone[1]}; }}"
            for key, zone in case.solids.items()) + "}")

    def pace(self, case, step):
        if self.options["scheme"] == "steadyState":
            case.steady()
        else:
            case.steps(step * self.length / self.speed, 4, writes=2)

    def slab(self, name, x=None, y=None, span="empty", turn=np.eye(3),
             shift=0.0, model=None, baffle=False, cells=8, **types):
        """A square, with flow along the span and the field along y."""
        case = Builder(self.path / name)
        case.box(x or even(-1, 1, cells), y or even(-1, 1, cells),
                 even(0, 0.5, 1), zType=span, **types)
        if baffle:
            add_baffle(case, (0, -0.5, -1), (0, 0.75, 2))
        case.places = case.mesh.centres
        case.move_points(lambda points: self.length * (points @ turn.T + shift))
        x, y, _ = case.places.T
        height = np.ptp(y) + 2 / cells
        speed = (1 - x**2) * np.maximum(1 - (y / 0.75)**2, 0)**2
        return self.fill(
            case, vectors(0, 0, speed) @ turn.T, turn[:, 1],
            abs(y) > 0.75, {
                name: sign * 0.1 * height for name, sign in (
                    ("xMin", 1), ("xMax", -1)) if name not in case.constraints},
            model)

    def run(self, case):
        """Solve in the way that the options say."""
        split = (self.options["ranks"], 1, 1)
        end = case.settings["endTime"]
        if self.options["run"] == "restarted":
            steady = self.options["scheme"] == "steadyState"
            go_on(case, end if steady else end / 2, split)
            return go_on(case, 2 * end if steady else end)
        return case.solve(split)


def results(case, cells=slice(None), turn=np.eye(3)):
    return {"J": case.field("J")[cells] @ turn,
            "B": case.field("B")[cells] @ turn,
            "PotE": case.field("PotE")[cells]}


def models(problem):
    cases = [problem.slab(model, model=model, cells=32) for model in MODELS]
    for case in cases:
        case.transport(sigma=problem.sigma, mu=1e-4 * problem.mu)
    return results(cases[0].solve()), results(problem.run(cases[1])), 0.03


def half(axis):
    def relation(problem):
        whole = problem.slab("whole").solve()
        part = problem.slab("half", **{
            "xy"[axis]: even(0, 1, 4),
            "xy"[axis] + "Type": ("symmetryPlane", "wall")})
        return (results(whole, whole.places[:, axis] > 0),
                results(problem.run(part)), 1e-6)
    return relation


def layer(problem):
    return (results(problem.slab("flat").solve()),
            results(problem.run(problem.slab("layer", span="cyclic"))), 1e-6)


def turned(problem):
    case = problem.slab("turned", span="cyclic", turn=TURN, shift=(5, -3, 7))
    return (results(problem.slab("straight").solve()),
            results(problem.run(case), turn=TURN), 1e-6)


def baffle(problem):
    gap = problem.slab("gap", x=[-1, (0.99995, 4, 1), (1e-4, 1, 1),
                                 (0.99995, 4, 1)])
    x, y, _ = gap.places.T
    slit = (abs(x) < 0.01) & (abs(y + 0.125) < 0.375)
    problem.add_solid(gap, "slit", slit, 0)
    return (results(gap.solve(), abs(x) > 0.01),
            results(problem.run(problem.slab("baffle", baffle=True))), 0.002)


def given(problem):
    applied, case = problem.slab("applied"), problem.slab("given")
    field = (0, problem.field, 0)
    case.mhd(appliedField=None)
    case.initial("B", field, fixed(field))
    return results(applied.solve()), results(problem.run(case)), 1e-6


def mapped(problem):
    whole, first, second = map(problem.slab, ("whole", "first", "second"))
    if problem.options["scheme"] != "steadyState":
        whole.control(endTime=2 * whole.settings["endTime"])
    map_fields(first.solve(), second, "-consistent")
    return results(whole.solve()), results(problem.run(second)), 1e-4


def revolution(form):
    def relation(problem):
        found = []
        for name, share in ("wedge", 1), (form, 3 if form == "sector" else 24):
            axis = (0, 0) if name == "wedge" else (problem.length, 0)
            case = revolved(
                problem.path / name, name, problem.length * np.array([1, 2]),
                problem.length, (3, 4), axis=axis)
            r, outward, around = polar(case, axis)
            x, r = case.mesh.centres[:, 0] / problem.length, r / problem.length
            problem.fill(case, (x * r)[:, None] * around, (1, 0, 0), r > 1.75,
                         {"xMin": 0.1 * share, "xMax": -0.1 * share})
            case.solve() if name == "wedge" else problem.run(case)
            found.append(results(case, slice(12)))
        return (*found, 1e-5)
    return relation


RELATIONS = {
    "models": models, "halfAcross": half(0), "halfAlong": half(1),
    "layer": layer, "turned": turned, "baffle": baffle, "given": given,
    "mapped": mapped, "sector": revolution("sector"),
    "ring": revolution("ring")}
OPTIONS = {
    "relation": RELATIONS, "model": MODELS,
    "scheme": ("Euler", "backward", "steadyState"), "units": UNITS,
    "solid": SOLIDS, "ranks": (1, 3), "run": ("unbroken", "restarted")}


def allowed(options):
    return options["model"] == "induction" or options["relation"] not in (
        "models", "given")


def drawn():
    """The quick tests take one serial combination of each relation."""
    combinations = pairwise(OPTIONS, 13, allowed)
    induced = pairwise({**OPTIONS, "model": ["induction"]}, 14)
    combinations += [other for other in induced if other not in combinations]
    seen = set()
    for options in combinations:
        quick = (options["ranks"] == 1 and options["model"] == "induction"
                 and options["relation"] not in seen)
        seen |= {options["relation"]} if quick else set()
        yield pytest.param(options, id=label(options),
                           marks=() if quick else pytest.mark.full)


@pytest.mark.parametrize("options", drawn())
def test_equivalent_cases_agree(here, within, options):
    reference, other, limit = RELATIONS[options["relation"]](
        Problem(here, options))
    for name in reference:
        within(name, difference(other[name], reference[name]), limit)
