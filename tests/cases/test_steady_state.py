# SPDX-License-Identifier: GPL-3.0-or-later
"""A steady run takes what a transient one does, and "converged" is true."""
import numpy as np
import pytest

from bodies import MODELS
from builder import FOUNDATION, Builder, difference, even, fixed, uniform_field
from flows import ZERO, duct, plane_channel
from vectorfemhd import exact

SIMPLE = """SIMPLE {{ residualControl {{ U 1e-6; p 1e-6; }} }}
    relaxationFactors {{ equations {{ U {}; }} fields {{ p 0.3; }} }}"""
only_openfoam_com = pytest.mark.skipif(
    FOUNDATION, reason="Foundation's sources take other entries")


def gallium_channel(path, level, start=None, outlet=fixed):
    case = Builder(path)
    case.box(even(0, 0.05, 20), even(-0.005, 0.005, 16), even(0, 0.001, 1),
             xType="patch", zType="empty")
    case.transport(rho=6100, nu=3.2e-7, sigma=3.7e6)
    case.mhd(model="inductionless", appliedField=uniform_field((0, 0.02, 0)))
    case.initial("U", ZERO, "noSlip", xMin=fixed((0.002, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", level if start is None else start, xMax=outlet(level))
    case.steady()
    return case


@pytest.mark.parametrize("level, start", [
    (101325, None), (101325, 0), (-1e8, None)])
def test_level_of_the_pressure_changes_nothing(here, within, level, start):
    gauge = gallium_channel(here / "gauge", 0).solve()
    case = gallium_channel(here / "absolute", level, start).solve()
    within("U", difference(case.field("U"), gauge.field("U")), 1e-6)
    within("outflow", case.patch_values("phi", "xMax").sum() / 2e-8 - 1, 1e-6)


@pytest.mark.parametrize("factor", [0.98, 0.01])
def test_short_steps_are_not_taken_for_convergence(here, within, factor):
    case = plane_channel(here, 1, 10, 1)
    case.mhd(coupling="segregated")
    case.write(
        "system/fvSolution", SIMPLE.format(factor).replace("1e-6", "1e-3"))
    case.control(endTime=400, historyInterval=1000)
    if factor < 0.5:
        assert "did not converge" in case.refusal()
        return
    direct = plane_channel(here.parent / "direct", 1, 10, 1).solve()
    within("U", difference(case.solve().field("U"), direct.field("U")), 0.005)


def test_simple_on_skewed_cells_finds_the_coupled_answer(here, within):
    """Its potential's correction for them lags, but charge is conserved."""
    case = duct(here, 5, 12)
    case.move_points(lambda p: p + 0.5 * p[:, [1]] * (0, 0, 1))
    coupled = case.copy("coupled").solve()
    case.mhd(coupling="segregated")
    case.write("system/fvSolution", SIMPLE.format(0.9).replace("1e-6", "1e-8"))
    case.control(endTime=2000)
    case.solve()
    for name in "U", "J":
        within(name, difference(case.field(name), coupled.field(name)), 2e-7)
    within("div J, every iteration", case.history()["divJ"].max(), 1e-10)


def test_relaxed_simple_is_steady_under_any_default_scheme(here, within):
    case = plane_channel(here, 1, 10, 1)
    case.write("system/fvSolution", SIMPLE.format(0.9))
    case.append("system/fvSchemes", "ddtSchemes { default Euler; }")
    case.control(deltaT=1e-6, endTime=1e-4)
    assert "so the flow is steady" in case.run("gsmacMhdFoam")
    direct = plane_channel(here.parent / "direct", 1, 10, 1).solve()
    within("U", difference(case.field("U"), direct.field("U")), 1e-5)


@pytest.mark.parametrize("ddt, step, count", [
    ("steadyState", 1, 40), ("Euler", 0.002, 150), ("Euler", 0.03, 60),
    ("Euler", 1, 8)])
def test_mean_velocity_force_holds_the_flow(here, within, ddt, step, count):
    """By one pass, by repeated passes, and by the coupled solve."""
    case = plane_channel(here, 10)
    case.mhd(pressureGradient=None)
    case.write(
        "system/fvConstraints" if FOUNDATION else "constant/fvOptions",
        """hold { type meanVelocityForce; selectionMode all; cellZone all;
        fields (U); Ubar (1 0 0); }""")
    case.schemes(ddt)
    case.steps(step, count)
    u, _, _ = exact.hartmann(10, case.mesh.centres[:, 1])
    within("u", difference(case.solve().field("U")[:, 0], u), 0.002)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("held", [0, 1])
def test_first_guess_may_be_all_that_moves(here, within, model, held):
    """With no force the flow comes to rest. meanVelocityForce starts so."""
    case = duct(here, 20, 24, model=model)
    case.move_points(lambda points: points * (0.07, 1, 1) + np.outer(
        np.prod(np.sin(np.pi * points[:, 1:]), axis=1), (0, 0.02, 0.03)))
    case.mhd(pressureGradient=None)
    case.initial("U", (1, 0, 0), "noSlip")
    if held:
        case.write(
            "system/fvConstraints" if FOUNDATION else "constant/fvOptions",
            """hold { type meanVelocityForce; selectionMode all; cellZone all;
            fields (U); Ubar (1 0 0); }""")
    _, y, z = case.mesh.centres.T
    u = exact.duct_velocity(20, 0, y, z) * 4 / exact.duct_flow_rate(20, 0)
    within("u", abs(case.solve().field("U")[:, 0] - held * u).max(),
           0.02 if held else 1e-10)


@only_openfoam_com
@pytest.mark.parametrize("rim", [0, 2])
def test_screen_takes_its_pressure_drop(here, within, rim):
    """The source's cells are a set, which must follow the fluid's numbering."""
    case = Builder(here)
    case.box(even(0, 1, 20), even(-0.05 * rim, 0.1, 2 + rim), even(0, 0.1, 1),
             xType="patch", zType="empty")
    case.transport(rho=1, nu=0.1, sigma=1)
    case.mhd(model="inductionless", appliedField=uniform_field(ZERO))
    x, y, _ = case.mesh.centres.T
    if rim:
        case.zones(floor=y < 0)
        case.mhd(solids="{ floor { sigma 1; surface { U { type slip; } } } }")
    cells = np.flatnonzero((x > 0.4) & (x < 0.6))
    case.write("constant/polyMesh/sets/screen",
               f"{len(cells)} ({' '.join(map(str, cells))})", "cellSet")
    case.write("constant/fvOptions", """screen { selectionMode cellSet;
        cellSet screen; type vectorSemiImplicitSource; volumeMode specific;
        injectionRateSuSp { U ((0 0 0) -15); } }""")
    case.initial("U", (1, 0, 0), "slip", xMin=fixed((1, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.steady()
    within("drop", case.solve().field("p")[y > 0][0] / 3 - 1, 0.02)


@only_openfoam_com
@pytest.mark.parametrize("ha", [1e-3, 30])
def test_constraint_sets_the_velocity_of_its_cells(here, within, ha):
    """A moving layer in the middle of a channel drives two Couette flows."""
    case = plane_channel(here, ha, 20, 1)
    y = case.mesh.centres[:, 1]
    case.zones(belt=np.abs(y) < 0.1)
    case.mhd(pressureGradient=None)
    case.write("constant/fvOptions", """belt { selectionMode cellZone;
        cellZone belt; type vectorFixedValueConstraint;
        fieldValues { U (1 0 0); } }""")
    u = case.solve().field("U")[:, 0]
    within("the layer's u", difference(u[np.abs(y) < 0.1], 1), 1e-6)
    if ha < 1:
        within("u", difference(u, (1 - np.abs(y)) / 0.95), 1e-5)
