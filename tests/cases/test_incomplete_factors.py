# SPDX-License-Identifier: GPL-3.0-or-later
"""What a steady run takes by incomplete factors, and where it takes them."""
import re

import numpy as np
import pytest

import cad
from blanket import MODELLED, through_flow
from coils import rotating


def solves(case):
    """The iterations of each linear solve."""
    counts = re.findall(r"linear iterations (\d+)", case.log)
    return np.diff([0, *map(int, counts)])


def test_iterations_hardly_grow_with_the_cells_across(here, within):
    """Between insulating walls, whose flows and currents along the field are
    the slowest modes."""
    coarse, fine = (
        cad.iterations(cad.drive_pipe(
            cad.pipe(here / str(size), "snapped", size, 3 * size), 2000, 0
        ).solve().log) for size in (0.1, 0.05))
    print(f"\n{coarse} and {fine} iterations", end="")
    within("growth", fine / coarse, 1.4)
    within("iterations", fine, 160)


@pytest.mark.parametrize("split", [(1, 1, 1), (3, 1, 1)])
def test_flow_round_tubes_is_no_slow_mode(here, within, split):
    """Outside the coarse level, it would cost some solves 20 more iterations.
    The cells are nearly regular, which makes incomplete factors unstable."""
    case = cad.cooled_box(here, 2000).solve(split)
    within("iterations of one solve", solves(case).max(), 14)
    within("iterations", cad.iterations(case.log), 140)


def test_options_of_the_incomplete_factors_reach_gmres(here):
    case = cad.drive_pipe(cad.pipe(here, "tetrahedra", 0.35, 0.7), 1000, 0.1)
    case.append("system/fvSolution", """solvers { coupled { solver ILU;
        petscOptions "-ksp_monitor -ksp_monster"; } }""")
    log = case.solve().log
    assert "KSP Residual norm" in log
    assert re.search(r"Warning.*ksp_monster", log)


@pytest.mark.parametrize("kind, size, limit", [
    ("snapped", 0.12, 0.005), ("polyhedra", 0.12, 0.005),
    ("tetrahedra", 0.2, 0.17)])
def test_poiseuille_flow_in_no_field(here, within, kind, size, limit):
    """Tetrahedra have too much drag, and the run says so."""
    case = cad.drive_pipe(cad.pipe(here, kind, size, 1.2), 0, 0)
    case.initial("U", (0, 0, 0), rest="noSlip")
    drag = np.pi / 8 / cad.pipe_rate(case.solve((1, 2, 1))) - 1
    within("iterations", cad.iterations(case.log), 80)
    within("drag", drag, limit)
    assert ("in tetrahedra" in " ".join(case.log.split())) == (drag > 0.02)


def test_rotating_field_spins_a_sphere(here, within):
    """It has no steady part, and so the model has no unknowns. The force is
    sigma omega B^2 r/4, with r from the axis, and the flow creeps."""
    case = cad.sphere(here, "snapped", 0.12)
    case.steady()
    case.transport(rho=1, nu=1, sigma=1, mu=1e-6)
    case.mhd(model="inductionless", frequency=100, appliedField=rotating(0.1))
    case.initial("U", (0, 0, 0), "noSlip")
    case.initial("p", 0)
    x = case.mesh.centres
    exact = (200 * np.pi * 0.01 / 40 * (1 - (x**2).sum(axis=1))[:, None]
             * np.cross((0, 0, 1), x))
    error = case.solve().field("U") - exact
    volumes = case.mesh.volumes
    within("rms of U", np.sqrt(
        (volumes @ error**2).sum() / (volumes @ exact**2).sum()), 0.04)
    within("iterations", cad.iterations(case.log), 60)


def test_inertia_on_polyhedra(here, within):
    """The cells at the dual mesh's edges are flat and skewed."""
    case = cad.in_field(cad.pipe(here, "polyhedra", 0.25, 2), (0, 1000, 0), 0.1)
    through_flow(
        case, 1000, "thinWall; conductance 0.1; value uniform 0", MODELLED)
    case.schemes(
        "steadyState", "div(phi,U) bounded Gauss linearUpwind grad(U);")
    case.solve()
    x = case.mesh.centres[:, 0]
    slope = np.polyfit(x[x > 0.6], case.field("p")[x > 0.6], 1)[0]
    within("gradient", slope / (-1e9 / 11) - 1, 0.015)
    within("corrections", case.log.count("coupled: correction "), 14)


@pytest.mark.parametrize("ha", [0, 1000])
def test_restart_keeps_what_was_gained(here, within, ha):
    case = cad.drive_pipe(
        cad.pipe(here, "tetrahedra", 0.3, 0.9), ha, 0.1, tolerance=1e-7)
    if not ha:
        case.initial("U", (0, 0, 0), rest="noSlip")
    case.append("system/fvSolution", "solvers { coupled { solver ILU; } }")
    first = re.search(r"correction ([^,]+),", case.solve().solve().log)[1]
    within("first correction", float(first), 5e-5)
