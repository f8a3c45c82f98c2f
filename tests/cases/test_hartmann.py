# SPDX-License-Identifier: GPL-3.0-or-later
"""Induction against Hartmann's channel and the Alfven wave."""
import numpy as np
import pytest

from builder import Builder, difference, even, fixed, order, uniform_field
from builder import walled
from flows import ZERO, channel, channel_errors, divergence, drive_duct
from vectorfemhd import exact
from vectorfemhd.arrays import vectors

ALGORITHMS = {
    "PISO": "PISO { nCorrectors 2; }",
    "PIMPLE": "PIMPLE { nOuterCorrectors 2; nCorrectors 2; }",
    "GAMG": """PISO {} solvers {
        p { solver GAMG; smoother DIC; tolerance 1e-9; relTol 0; } }""",
    "multigrid": "SMAC {} solvers { p { solver multigrid; } }",
    "GSMAC": """SMAC {} solvers {
        p { solver GSMAC; tolerance 1e-5; relaxation 1.8; } }"""}


@pytest.mark.parametrize("name", ALGORITHMS)
def test_every_algorithm_finds_the_profile(here, within, name):
    case = channel(here, ha=5, cells=(20, 30))
    case.steps(0.02, 100)
    case.write("system/fvSolution", ALGORITHMS[name])
    u, bx, gradient = channel_errors(case.solve(), 5)
    within("u", u, 0.005)
    within("Bx", bx, 0.02)
    within("dp/dx", gradient, 0.01)


def periodic_channel(path, ha, model, y=None, walls="wall"):
    case = Builder(path)
    case.box(even(0, 1, 2), y or walled(1, 60, 10), even(0, 0.1, 1),
             xType="cyclic", yType=walls, zType="empty")
    drive_duct(case, ha, model)
    return case


def held_gradient(case):
    return -float(case.log.split("pressure gradient (")[-1].split()[0])


def test_second_order_in_space(here, within):
    errors = []
    for cells in 80, 160:
        case = periodic_channel(
            here / str(cells), 10, "induction", walled(1, cells, 5))
        case.mhd(pressureGradient=None, meanVelocity=(1, 0, 0))
        u, bx, gradient = exact.hartmann(10, case.mesh.centres[:, 1])
        errors.append((difference(case.solve().field("U")[:, 0], u),
                       difference(case.field("B")[:, 0], 10 * bx),
                       held_gradient(case) / gradient - 1))
    for name, coarse, fine in zip(("u", "Bx", "dp/dx"), *errors):
        within(f"order of {name} less 2", order(coarse, fine) - 2, 0.2)


def alfven_wave(path, steps, scheme="backward", **properties):
    """A damped, circularly polarised wave. Returns the error at t = 1."""
    case = Builder(path)
    case.box(even(0, 2 * np.pi, 600), even(0, 1, 1), even(0, 1, 1),
             xType="cyclic", yType="cyclic", zType="cyclic")
    x = case.mesh.centres[:, 0]
    case.transport(rho=1, nu=0.1, sigma=10, mu=1)
    case.mhd(model="induction", appliedField=uniform_field((3, 0, 0)),
             **properties)
    wave = vectors(0, np.cos(x), np.sin(x))
    case.initial("U", wave)
    case.initial("B", wave)
    case.initial("p", 0)
    case.schemes(scheme)
    case.steps(1 / steps, steps)
    expected = np.exp(-0.1) * vectors(0, np.cos(x + 3), np.sin(x + 3))
    return difference(case.solve().field("U"), expected)


@pytest.mark.parametrize("coupling", ["automatic", "monolithic"])
def test_second_order_in_time(here, within, coupling):
    coarse, fine = (alfven_wave(here / str(steps), steps, coupling=coupling)
                    for steps in (60, 120))
    within("error", fine, 0.005)
    within("order less 2", order(coarse, fine) - 2, 0.2)


@pytest.mark.parametrize("hodge", ["lumped", "consistent"])
def test_explicit_and_implicit_schemes_agree(here, within, hodge):
    implicit = channel(here, ha=5, cells=(20, 16))
    implicit.mhd(hodge=hodge)
    implicit.steps(2e-4, 1000)
    explicit = implicit.copy("explicit")
    explicit.mhd(inductionScheme="explicit")
    implicit.solve(), explicit.solve()
    within("U", difference(explicit.field("U"), implicit.field("U")), 2e-4)
    within("Bx", difference(explicit.field("B")[:, 0],
                            implicit.field("B")[:, 0]), 2e-3)


def test_loose_solver_keeps_div_b(here, within):
    case = channel(here, cells=(30, 16))
    case.write("system/fvSolution",
               "SMAC {} solvers { B { solver AMS; tolerance 1e-2; } }")
    case.steps(0.01, 40)
    case.control(writePrecision=6)
    within("div B, every step", case.solve().history()["divB"].max(), 1e-12)
    within("div B, as written", divergence(case, "phiB"), 1e-12)


def test_applied_field_does_not_drift(here, within):
    case = channel(here, cells=(60, 40))
    case.steps(0.02, 1000, writes=10)
    section = case.mesh.layer(0, 0)
    case.solve()
    for time in "2", "20":
        level = case.field("B", time)[section, 1] / case.scales[2]
        within(f"By at t = {time}", difference(level, 1), 1e-3)
    within("div B", case.history()["divB"].max(), 1e-12)
    within("u", channel_errors(case, 10)[0], 0.005)


def test_si_units_give_the_same_answer(here, within):
    plain = channel(here / "plain", cells=(40, 40), rm=1e-3).solve()
    # Gallium's density and conductivity, with the viscosity that gives Re 10
    metal = channel(here / "metal", cells=(40, 40), rm=1e-3, length=0.01,
                    speed=0.0215, rho=6095, mu=4e-7 * np.pi).solve()
    within("U", difference(metal.field("U") / 0.0215, plain.field("U")), 1e-6)
    within("Bx", difference(metal.field("B")[:, 0] / metal.scales[2],
                            plain.field("B")[:, 0] / plain.scales[2]), 1e-5)
    u, bx, gradient = channel_errors(metal, 10)
    within("u against theory", u, 0.005)
    within("Bx against theory", bx, 0.02)
    within("dp/dx against theory", gradient, 0.01)


@pytest.mark.parametrize("ddt", ["steadyState", "Euler"])
def test_mean_velocity_finds_the_pressure_gradient(here, within, ddt):
    case = periodic_channel(here, 10, "induction")
    case.mhd(pressureGradient=None, meanVelocity=(1, 0, 0))
    if ddt == "Euler":
        case.schemes(ddt)
        case.control(deltaT=1e-3, endTime=2, adjustTimeStep="yes", maxCo=0.02,
                     writeControl="adjustableRunTime", writeInterval=2)
    u, _, gradient = exact.hartmann(10, case.mesh.centres[:, 1])
    within("u", difference(case.solve().field("U")[:, 0], u), 0.002)
    within("dp/dx", held_gradient(case) / gradient - 1, 0.005)


def test_symmetry_plane_gives_half_the_channel(here, within):
    case = periodic_channel(here, 10, "induction", [0, (1, 30, 0.1)],
                            ("symmetryPlane", "wall")).solve()
    u, bx, gradient = exact.hartmann(10, case.mesh.centres[:, 1])
    within("u", difference(case.field("U")[:, 0], u / gradient), 0.005)
    within("Bx", difference(case.field("B")[:, 0], 10 * bx / gradient), 0.005)


@pytest.mark.parametrize("wall", ["perfectConductor", "zeroGradient"])
def test_perfectly_conducting_walls(here, within, wall):
    case = periodic_channel(here, 10, "induction")
    case.initial("B", ZERO, wall)
    y = case.mesh.centres[:, 1]
    expected = (1 - np.cosh(10 * y) / np.cosh(10)) / 100
    within("u", difference(case.solve().field("U")[:, 0], expected), 0.005)


def test_hartmann_1000_with_long_steps(here, within):
    case = periodic_channel(here, 1000, "induction", walled(1, 100, 1500))
    case.schemes("Euler")
    core_cell = np.diff(np.unique(case.mesh.points[:, 1].round(9))).max()
    case.steps(100 * core_cell / 1000, 40)
    u, bx, gradient = exact.hartmann(1000, case.mesh.centres[:, 1])
    within("u", difference(case.solve().field("U")[:, 0], u / gradient), 0.01)
    within("Bx", difference(case.field("B")[:, 0], 1e3 * bx / gradient), 0.01)


def test_field_normal_to_the_plane_is_carried(here, within):
    case = Builder(here)
    case.box(even(0, 2 * np.pi, 64), even(0, 1, 2), even(0, 0.1, 1),
             xType="cyclic", yType="cyclic", zType="empty")
    x = case.mesh.centres[:, 0]
    case.transport(sigma=5, mu=1)
    case.mhd(flow="frozen")
    case.initial("U", (1, 0, 0))
    case.initial("B", vectors(0, 0, 2 + np.sin(x)))
    case.schemes("backward")
    case.steps(0.02, 50)
    expected = np.exp(-0.2) * np.sin(x - 1)
    within("Bz", difference(case.solve().field("B")[:, 2] - 2, expected), 5e-3)


def test_wall_values_can_draw_a_magnet(here, within):
    """The walls' normal field is held, as mhdFoam's users expect."""
    case = Builder(here)
    case.box(even(0, 2 * np.pi, 64), even(-1, 1, 32), even(0, 0.1, 1),
             xType="cyclic", zType="empty")
    case.transport(sigma=1, mu=1)
    case.mhd(flow="frozen")
    case.initial("U", ZERO, "noSlip")
    case.initial("B", ZERO, yMin=fixed(ZERO), yMax=fixed(ZERO))
    for wall in "yMin", "yMax":
        x = case.mesh.face_centres[case.mesh.patches[wall], 0]
        case.set_field("B", vectors(0, np.cos(x), 0), wall)
    case.steps(1, 10)
    x, y, _ = case.mesh.centres.T
    expected = vectors(-np.sin(x) * np.sinh(y), np.cos(x) * np.cosh(y), 0)
    within("B", difference(case.solve().field("B"), expected / np.cosh(1)),
           0.005)
