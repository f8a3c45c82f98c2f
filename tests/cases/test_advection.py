# SPDX-License-Identifier: GPL-3.0-or-later
"""Advection of B is of second order, bounded, and makes no new component."""
import numpy as np
import pytest

import meshes
from builder import Builder, difference, even, fixed, order
from flows import conductor
from vectorfemhd.arrays import vectors


def carried(path, cells, sigma, velocity, field, skew=0.0):
    """A doubly periodic unit square, and a function that gives its field."""
    case = Builder(path)
    case.box(even(-0.5, 0.5, cells[0]), even(-0.5, 0.5, cells[1]),
             even(0, 0.1, 1), xType="cyclic", yType="cyclic", zType="empty")
    if skew:
        case.move_points(lambda points: points + skew * np.outer(
            np.prod(np.sin(2 * np.pi * points[:, :2]), axis=1), (1, 1, 0)))
    conductor(case, "induction", sigma=sigma)
    case.mhd(appliedField=None)
    case.initial("U", velocity)
    case.initial("B", field(*case.mesh.centres.T[:2]))
    return case


def loop(x, y):
    x, y = (x + 0.5) % 1 - 0.5, (y + 0.5) % 1 - 0.5
    return vectors(-y, x, 0) * np.maximum(
        1 - (x**2 + y**2) / 0.16, 0)[:, None]**3


@pytest.mark.parametrize("skew, sizes", [
    (0, (32, 64)), pytest.param(0, (64, 128), marks=pytest.mark.full),
    pytest.param(0.04, (64, 128), marks=pytest.mark.full)])
def test_field_loop_converges(here, within, skew, sizes):
    errors = []
    for cells in sizes:
        case = carried(here / str(cells), (cells, cells), 1e8, (2, 1, 1), loop,
                       skew)
        case.schemes("backward")
        case.steps(0.125 / cells, cells)
        x, y, _ = case.mesh.centres.T
        field = case.solve().field("B")
        miss = np.linalg.norm(field - loop(x - 0.25, y - 0.125), axis=1)
        errors.append((miss.mean(), np.sqrt(np.mean(miss**2))))
        within("div B", case.history()["divB"].max(), 1e-12)
        within("Bz", np.abs(field[:, 2]).max() / np.abs(field).max(),
               0.01 if skew else 1e-12)
    for name, coarse, fine in zip(("mean", "root mean square"), *errors):
        observed = order(coarse, fine)
        within(f"1.7 over the order {observed:.2f} of the {name}",
               1.7 / max(observed, 1e-3), 1)


@pytest.mark.parametrize("reynolds, scheme, courant", [
    (5, "Euler", 0.2), (1e6, "Euler", 0.2), (1e6, "Euler", 2),
    (1e6, "backward", 0.2)])
def test_steps_stay_bounded(here, within, reynolds, scheme, courant):
    """One component's step must not hide behind another's wave."""
    case = carried(
        here, (50, 2), 50 * reynolds, (1, 0, 0),
        lambda x, y: vectors(0, abs(x) < 0.2, 100 * np.sin(2 * np.pi * x)))
    case.schemes(scheme)
    case.steps(courant / 50, round(20 / courant), writes=10)
    case.solve()
    fields = np.array([case.field("B", time)[:, 1] for time in case.times()])
    within("overshoot", np.abs(fields - 0.5).max() - 0.5, 7e-4)
    assert np.ptp(fields[-1]) > 0.65


@pytest.mark.parametrize("reynolds", [1, 5, 1e3])
def test_steady_layer_at_an_outlet_is_monotone(here, within, reynolds):
    case = Builder(here)
    case.box(even(0, 1, 40), even(0, 1, 2), even(0, 1, 1), xType="patch",
             yType="cyclic", zType="empty")
    conductor(case, "induction", sigma=40 * reynolds)
    case.initial("U", (1, 0, 0), fixed((1, 0, 0)))
    case.initial("B", (0, 0, 0), xMin=fixed((0, 0, 1)), xMax=fixed((0, 0, 0)))
    case.steady()
    field = case.solve().field("B")[:40, 2]
    within("rise", max(np.diff(field).max(), 0), 1e-6)
    x = case.mesh.centres[:36, 0]
    within("Bz", difference(field[:36], 1 - np.exp(40 * reynolds * (x - 1))),
           0.01)


@pytest.mark.full
@pytest.mark.parametrize("mesher", [
    meshes.warped_cube, meshes.tetrahedral_cube, meshes.polyhedral_cube])
def test_stirred_field_does_not_grow_on_any_mesh(here, within, mesher):
    """A field along a vortex's axis is only carried round."""
    case = mesher(here, 7)
    x, y, _ = (case.mesh.centres - np.pi / 2).T
    conductor(case, "induction", sigma=1e6)
    core = np.clip(3 * (1.5 - np.hypot(x, y)), 0, 1)
    case.initial("U", vectors(-y * core, x * core, 0), "slip")
    case.initial("B", vectors(0, 0, np.exp(-4 * ((x - 0.5)**2 + y**2))),
                 "pseudoVacuum; value uniform (0 0 0)")
    case.schemes("backward")
    case.steps(0.1, 60)

    # The vortex winds up what a coarse mesh misplaces across the axis.
    energy = case.solve().history()["magneticEnergy"]
    within("energy", energy.max() / energy[0], 2)


def test_ranks_agree(here, within):
    case = carried(here, (18, 18), 1e6, (2, 1, 1), loop, 0.04)
    case.steps(0.01, 10)
    parallel = case.copy("parallel").solve((3, 1, 1))
    within("B", difference(parallel.field("B"), case.solve().field("B")), 1e-3)
