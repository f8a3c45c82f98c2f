# SPDX-License-Identifier: GPL-3.0-or-later
"""Multigrid in 3-D finds what whole factors find, on any ranks."""
import numpy as np
import pytest

import meshes
from blanket import (
    FRINGE_DROPS, MODELLED, cycles, fringe, fringe_drop, through_flow,
    widening)
from builder import (
    FOUNDATION, Builder, difference, even, fixed, uniform_field, walled)
from flows import divergence
from heated import gravity

HA = 200
THIN = "thinWall; conductance 0.05; value uniform 0"


def duct(path, wall=THIN, field=(0, HA, 0), z=None, speed=20, **types):
    case = Builder(path)
    case.box(even(0, 4, 14), walled(1, 8, 20), z or walled(1, 10, 5),
             **{"xType": "patch", **types})
    through_flow(case, speed, wall)
    case.mhd(model="inductionless", appliedField=uniform_field(field))
    return case


def with_solids(path):
    """A conducting side wall, and an insulating block on a Hartmann wall."""
    case = duct(path, "zeroGradient")
    x, y, z = case.mesh.centres.T
    case.zones(steel=z > 0.85, block=(abs(x - 2) < 0.5) & (y < 0) & (z < 0))
    case.mhd(solids="{ steel { sigma 2; } block { sigma 0; } }")
    return case


def bent(path):
    """A quarter turn about the field."""
    case = duct(path)
    case.move_points(lambda p: np.c_[
        (3 + p[:, 2]) * np.sin(p[:, 0] * np.pi / 8), p[:, 1],
        (3 + p[:, 2]) * np.cos(p[:, 0] * np.pi / 8)])
    return case


def skewed(path):
    case = duct(path)
    case.move_points(lambda p: p + np.outer(
        0.25 * p[:, 1] + 0.1 * np.sin(2 * p[:, 2]), (1, 0, 0)))
    return case


def periodic(path):
    """A held mean velocity, past a block."""
    case = duct(path, xType="cyclic")
    x, y, z = case.mesh.centres.T
    case.zones(block=(abs(x - 2) < 0.5) & (z < -0.5))
    case.initial("U", (0, 0, 0), "noSlip")
    case.initial("p", 0)
    case.initial("PotE", 0, THIN)
    case.mhd(meanVelocity=(5, 0, 0), solids="{ block { sigma 1; } }")
    return case


def periodic_along_field(path):
    case = Builder(path)
    case.box(even(0, 4, 14), even(-1, 1, 7), walled(1, 10, 5),
             xType="patch", yType="cyclic")
    through_flow(case, 20)
    x, y, z = case.mesh.centres.T
    case.zones(block=(abs(x - 2) < 0.5) & (y < 0) & (z < 0))
    case.mhd(model="inductionless", appliedField=uniform_field((0, 30, 0)),
             solids="{ block { sigma 0; } }")
    return case


def pump(path):
    case = duct(path)
    case.initial("PotE", 0, zMin="electrode; current 2e4; value uniform 0",
                 zMax="electrode; current -2e4; value uniform 0")
    return case


def mirrored(path):
    return duct(path, z=[0, (1, 8, 0.2)], zType=("symmetryPlane", "wall"))


def in_si(path):
    """Lead-lithium in 1 T, at atmospheric pressure."""
    case = duct(path, "thinWall; conductance 800; value uniform 0", (0, 1, 0))
    case.move_points(lambda p: 0.02 * p)
    case.transport(rho=9800, nu=2e-7, sigma=8e5)
    case.initial("U", (0, 0, 0), "noSlip", xMin=fixed((1e-3, 0, 0)),
                 xMax="inletOutlet; inletValue uniform (0 0 0); "
                 "value uniform (0 0 0)")
    case.initial("p", 10.3, xMax=fixed(10.3))
    return case


def buoyant(path):
    case = duct(path)
    case.transport(rho=1, nu=1, sigma=1, Cp=1, kappa=10, beta=3e4, TRef=0)
    case.mhd(jouleHeating="no")
    gravity(case, (0, 0, -1))
    case.initial("T", 0, xMin=fixed(0), zMin=fixed(1))
    return case


def modelled_layers(path):
    case = Builder(path)
    case.box(even(0, 4, 14), even(-1, 1, 6), walled(1, 12, 20), xType="patch")
    through_flow(case, 100, THIN, MODELLED)
    case.mhd(model="inductionless", appliedField=uniform_field((0, 2000, 0)))
    return case


def stiff_steps(path):
    case = duct(path, field=(0, 3000, 0))
    case.schemes("backward")
    case.steps(0.005, 3)
    return case


KINDS = {
    "thin walls": duct, "periodic": periodic,
    "periodic along the field": periodic_along_field, "solids": with_solids,
    "bend": bent, "skewed": skewed, "electrodes": pump, "mirror": mirrored,
    "SI": in_si, "buoyant": buoyant,
    "oblique field": lambda path: duct(path, field=(60, 160, 100)),
    "no field": lambda path: duct(path, field=(0, 0, 0)),
    "step": lambda path: widening(path, HA, 6), "stiff steps": stiff_steps,
    "modelled layers": modelled_layers}
CYCLES = {"SI": 57, "buoyant": 57, "step": 105, "modelled layers": 67}


def choose(case, solver):
    case.append("system/fvSolution",
                f"solvers {{ coupled {{ solver {solver}; }} }}")
    return case


@pytest.mark.parametrize("kind", KINDS)
def test_same_answer_as_factors(here, within, kind):
    case = KINDS[kind](here)
    factors = choose(case.copy("factors"), "direct").solve()

    # The kinds take turns on one rank, and on three cut each way.
    splits = (1, 1, 1), (3, 1, 1), (1, 3, 1), (1, 1, 3)
    choose(case, "multigrid").solve(splits[list(KINDS).index(kind) % 4])
    within("cycles", cycles(case.log), CYCLES.get(kind, 42))
    limit = 4e-5 if kind == "stiff steps" else 1e-6
    for name in "U", "p":
        within(name, difference(case.field(name), factors.field(name)), limit)
    if kind != "stiff steps":
        within("div U", divergence(case, "phi"), 1e-10)
        within("div J", case.history()["divJ"].max(), 1e-10)


def test_cycles_do_not_depend_on_the_ranks(here, within):
    case = fringe(here, 100, 36, 16)
    scattered, along = case.copy("scattered"), case.copy("along")
    serial = cycles(case.solve().log)
    within("cycles", serial, 25)
    within("drop", fringe_drop(case, 100) / FRINGE_DROPS[100] - 1, 0.022)
    within("more cycles, cut along the field's lines",
           cycles(along.solve((1, 4, 1)).log) / serial - 1, 0.05)

    # Of the three ranks, one has no cells.
    x, y, z = case.mesh.centres.T
    scattered.decompose_by(2 * (np.sin(x + 3 * y + 2 * z) > 0))
    within("more cycles, with an empty rank", cycles(
        scattered.run("gsmacMhdFoam", ranks=3)) / serial - 1, 0.1)


def ring(path):
    """Periodic along both axes across the field, round a block."""
    case = Builder(path)
    case.box(even(0, 4, 12), walled(1, 6, 10), even(-1, 1, 8),
             xType="cyclic", zType="cyclic")
    case.steady()
    case.transport(rho=1, nu=1, sigma=1)
    x, y, z = case.mesh.centres.T
    case.zones(block=(abs(x - 2) < 0.5) & (z < -0.5))
    case.initial("U", (0, 0, 0), "noSlip")
    case.initial("p", 0)
    case.mhd(model="inductionless", appliedField=uniform_field((0, 30, 0)),
             meanVelocity=(5, 0, 0), solids="{ block { sigma 1; } }")
    return case


@pytest.mark.parametrize("shape, split", [
    (with_solids, (1, 2, 3)),
    pytest.param(ring, (3, 2, 1), marks=pytest.mark.full),
    pytest.param(pump, (5, 1, 1), marks=pytest.mark.full)])
def test_more_ranks_than_slabs(here, within, shape, split):
    """These lattices have room for three slabs, so the ranks take pencils."""
    case = choose(shape(here / "pencils"), "multigrid")
    serial = case.copy("serial").solve()
    case.solve(split)
    within("cycles over one rank's", cycles(case.log) / cycles(serial.log), 1.1)
    for name in "U", "p":
        within(name, difference(case.field(name), serial.field(name)), 1e-6)


def test_fringe_at_ha_10_000(here, within):
    case = fringe(here, 10000, 35, 24, modelled=8).solve()
    within("cycles", cycles(case.log), 74)
    within("drop", fringe_drop(case, 10000) / FRINGE_DROPS[10000] - 1, 0.0045)


def test_turbulence_settles_as_with_factors(here, within):
    case = duct(here, field=(0, 100, 0), speed=3000)
    case.write(
        "constant/" + (
            "momentumTransport" if FOUNDATION else "turbulenceProperties"),
        "simulationType RAS; RAS { turbulence on; "
        + ("model" if FOUNDATION else "RASModel") + " kOmegaSST; }")
    case.schemes("steadyState", "default bounded Gauss upwind;")
    case.append("system/fvSchemes", "wallDist { method meshWave; }")
    case.append("system/fvSolution",
                'relaxationFactors { equations { "(k|omega)" 0.8; } }')
    for name, value, wall in (
            ("k", 1e5, "kqR"), ("omega", 3e3, "omega"), ("nut", 0, "nutk")):
        blended = "blended true;" * (FOUNDATION and name == "omega")
        case.initial(name, value,
                     f"{wall}WallFunction; {blended} value $internalField",
                     xMin=fixed(value), xMax="zeroGradient")
    case.control(endTime=300)
    factors = choose(case.copy("factors"), "direct").solve()
    assert cycles(choose(case, "multigrid").solve().log) > 0
    within("U", difference(case.field("U"), factors.field("U")), 1e-7)
    within("corrections for each turn of the model",
           factors.log.count("coupled: correction ")
           / factors.log.count("\nTime = "), 3)


@pytest.mark.parametrize("grashof, stalls", [(1e6, False), (1e8, True)])
def test_buoyant_box_takes_multigrid_while_it_can(
        here, within, grashof, stalls):
    case = Builder(here)
    case.box(walled(1, 12, 8), walled(1, 8, 20), walled(1, 12, 8))
    case.steady()
    case.transport(
        rho=1, nu=1, sigma=1, Cp=0.03, kappa=1, beta=grashof, TRef=0.5)
    case.mhd(model="inductionless", appliedField=uniform_field((0, 500, 0)),
             jouleHeating="no")
    gravity(case, (0, 0, -1))
    case.initial("U", (0, 0, 0), "noSlip")
    case.initial("p", 0)
    case.initial("PotE", 0, THIN.replace("0.05", "0.02"))
    case.initial("T", 0.5, xMin=fixed(1), xMax=fixed(0))
    factors = choose(case.copy("factors"), "direct").solve()
    assert ("multigrid stalled" in choose(case, "multigrid").solve().log) \
        == stalls
    within("U", difference(case.field("U"), factors.field("U")), 2e-6)


def test_restart_of_a_converged_flow_stays(here, within):
    case = choose(duct(here), "multigrid").solve()
    before = case.field("U")
    assert cycles(case.solve().log) > 0
    within("U", difference(case.field("U"), before), 5e-7)


def test_stated_tolerance_bounds_the_error(here, within):
    """Slow modes are far larger than the corrections that they show in."""
    case = fringe(here, 3200, 24, 12)
    tight = case.copy("tight").solve()
    case.write("system/fvSolution", "SMAC { residualControl { U 1e-4; } }")
    assert cycles(case.solve().log) < cycles(tight.log)
    within("U", difference(case.field("U"), tight.field("U")), 1e-4)


def test_mesh_that_is_no_lattice_is_named(here):
    case = meshes.tetrahedral_cube(here, 8)
    case.steady()
    case.transport(rho=1, nu=1, sigma=1)
    case.mhd(model="inductionless", appliedField=uniform_field((0, 5, 0)))
    case.initial("U", (0, 0, 1), "noSlip")
    case.initial("p", 0)
    asked = choose(case.copy("asked"), "multigrid")
    reason = "since the mesh is not a part of one structured block"
    for run, warns in (case, False), (asked, True):
        log = " ".join(run.solve().log.split())
        assert reason in log
        assert ("Warning: The coupled solve takes incomplete" in log) == warns


def test_port_that_draws_fluid_at_a_given_velocity(here, within):
    """One wall draws half of what the inlet brings, at a cell Peclet number
    of 12."""
    case = Builder(here)
    case.box(even(0, 4, 16), even(-1, 1, 8), even(-1, 1, 8), xType="patch")
    through_flow(case, 200)
    case.initial("U", (200, 0, 0), "noSlip", xMin=fixed((200, 0, 0)),
                 xMax="zeroGradient", zMax=fixed((0, 0, 50)))
    case.mhd(model="inductionless", appliedField=uniform_field((0, 100, 0)))
    case.schemes("steadyState", "div(phi,U) bounded Gauss upwind;")
    factors = choose(case.copy("factors"), "direct").solve()
    within("cycles", cycles(choose(case, "multigrid").solve().log), 50)
    within("U", difference(case.field("U"), factors.field("U")), 2e-6)
