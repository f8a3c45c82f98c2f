# SPDX-License-Identifier: GPL-3.0-or-later
"""Three phases or more, against exact waves, pressures and conservation."""
import re

import numpy as np
import pytest

from builder import FOUNDATION, Builder, difference, even, fixed, uniform_field
from heated import STEEL, block
from features import STEP, Duct, with_plain
from strata import Square, stack
from tanks import AIR, GALLIUM, centre_of_mass, column
from vectorfemhd.waves import amplitudes, complex_rates, layer_fraction

SALT = dict(rho=1600, nu=1e-6, elcond=200)


@pytest.mark.parametrize("mode", [0, 1])
def test_waves_of_three_layers(here, within, mode):
    rho, depths, k = np.array([4, 2, 1]), np.array([0.39, 0.22, 0.39]), np.pi
    mass, link = rho / np.tanh(k * depths), rho[1] / np.sinh(k * depths[1])
    inertia = np.array([[mass[0] + mass[1], -link], [-link, mass[1] + mass[2]]])
    squares, shapes = np.linalg.eig(np.linalg.solve(
        inertia, np.diag(k * (-np.diff(rho) + 0.01 * k**2))))
    period = 2 * np.pi / np.sqrt(squares[mode])

    case = Square(here, (16, 160))
    shape = np.cos(k * case.mesh.centres[:, 0])
    tops = [layer_fraction(case, level + 0.001 * size * shape)
            for level, size in zip(np.cumsum(depths), shapes[:, mode])]
    stack(case, tops, {name: dict(rho=value, nu=1e-6)
                       for name, value in zip("abc", rho)},
          tension=0.01, g=(0, -1, 0), walls="slip")
    step = round(period / 80, 4)
    case.steps(step, 48, writes=6)
    wave = amplitudes(case.solve(), "alpha.a", [shape])[:, 0]
    within("frequency", abs(complex_rates(wave, 8 * step)[0].imag)
           / np.sqrt(squares[mode]) - 1, 0.02)


def test_drop_in_a_shell_has_both_pressures(here, within):
    case = Square(here, (40, 40))
    radius = np.linalg.norm(case.mesh.centres[:, :2] - 0.5, axis=1)
    tops = [0.5 + 0.5 * np.tanh((size - radius) * 40) for size in (0.2, 0.4)]
    stack(case, tops, dict(a={}, b={}, c={}))
    case.append("constant/transportProperties",
                "sigmas ((a b) 1 (c b) 3 (a c) 10);")
    case.steps(1e-3, 5)
    p = case.solve().field("p_rgh")
    core, shell, outside = (p[abs(radius - at) < 0.02].mean()
                            for at in (0.03, 0.3, 0.6))
    within("inner jump", (core - shell) / 5 - 1, 0.1)
    within("outer jump", (shell - outside) / 7.5 - 1, 0.1)


def test_phase_that_is_absent_changes_nothing(here, within):
    two = column(here, (0, 0.05, 0.2), (16, 12, 1))
    two.steps(0.002, 40)
    alpha = two.field("alpha.metal")
    three = stack(
        two.copy("three"), [alpha, alpha],
        dict(metal=GALLIUM, salt=SALT, gas=AIR), tension=0.7, g=(0, -9.81, 0),
        appliedField=uniform_field((0, 0.05, 0.2)))
    two.solve(), three.solve()
    for name in "alpha.metal", "U", "J":
        within(name, difference(three.field(name), two.field(name)), 1e-4)


def splash(path, **mhd):
    """Columns of metal and salt fall into each other, on a solid floor."""
    case = Builder(path)
    case.box(even(0, 0.2, 16), even(0, 0.15, 14), even(0, 0.04, 1),
             zType="empty")
    x, y, _ = case.mesh.centres.T
    case.zones(floor=y < 0.02)
    metal, salt = (x < 0.05) * (y < 0.12), (x < 0.15) * (y < 0.08)
    stack(case, [1.0 * metal, 1.0 * (metal | salt)],
          dict(metal=dict(GALLIUM, Cp=380, kappa=30),
               salt=dict(SALT, Cp=1500, kappa=0.5),
               gas=dict(AIR, Cp=1000, kappa=0.03)),
          tension=0.1, g=(0, -9.81, 0), field=(0, 0.05, 0.1),
          solids=block(floor=block(**STEEL)), **mhd)
    case.initial("T", 300 + 100 * metal)
    case.write("system/fvSolution",
               "SMAC {} solvers { p_rgh { tolerance 1e-12; } }")
    return case


@pytest.mark.parametrize("model, ddt", [
    ("inductionless", "backward"), ("induction", "Euler")])
def test_splash_conserves_and_restarts_on_other_ranks(here, within, model, ddt):
    whole = splash(here, model=model, jouleHeating="no")
    whole.schemes(ddt)
    whole.control(deltaT=0.003, writeInterval=20, endTime=0.12)
    parts = whole.copy("parts")
    for end, split in (0.06, (2, 1, 1)), (0.12, (1, 1, 1)):
        parts.control(endTime=end)
        parts.solve(split)
    series, fluid = whole.solve().history(), whole.mesh.centres[:, 1] > 0.02
    names = "metal", "salt", "gas"
    alpha = np.array([whole.field(f"alpha.{name}")[fluid] for name in names])
    within("sum", np.abs(alpha.sum(axis=0) - 1).max(), 1e-8)
    within("lowest fraction", alpha.min(), 1e-6)
    for name in [f"volume:{name}" for name in names] + ["thermalEnergy"]:
        within(name, np.ptp(series[name]) / series[name][0], 1e-8)
    for name in "alpha.salt", "U", "J", "T":
        within(name, difference(parts.field(name), whole.field(name)), 1e-4)


def test_four_phases_of_multiphaseinterfoam(here, stock, within):
    case = Builder(here).take(stock(
        "multiphase/multiphaseInterFoam/laminar/damBreak4phase"))
    case.append("system/controlDict", "endTime 0.15; writeInterval 0.15;")
    for path in case.path.glob("0/alpha*"):
        path.write_text(re.sub(
            r"type\s+alphaContactAngle;[^}]*", "type zeroGradient;",
            path.read_text()))
    case.run("blockMesh")
    case.run("setFields")
    peer = case.copy("peer")
    peer.run("multiphaseInterFoam")
    path = case.path / "constant/transportProperties"
    path.write_text(path.read_text().replace("rho ", "elcond 0; rho "))
    case.mhd(model="inductionless", appliedField=uniform_field((0, 0, 0)))
    case.solve()
    for name in "alpha.water", "alpha.oil", "alpha.mercury":
        start = centre_of_mass(case, "0", name)
        ours, theirs = (centre_of_mass(run, None, name) - start
                        for run in (case, peer))
        within(name, difference(ours, theirs), 0.002)


@pytest.mark.parametrize("sigmas, phrase", [
    ("((a b) 1 (b c) 1)", "(a c) 0 times"),
    ("((a b) 1 (b c) 1 (a c) 1 (c a) 2)", "(a c) 2 times"),
    ("((a b) 1 (b c) 1 (a d) 1)", "'d', which is no phase"),
    ("((a b) 1 (b c) 1 (a c) -1)", "not negative")])
def test_bad_tensions_are_named(here, sigmas, phrase):
    case = three_layers(here)
    case.append("constant/transportProperties", f"sigmas {sigmas};")
    assert phrase in " ".join(case.refusal().split())


def three_layers(path, **types):
    case = Square(path, (2, 6), **types)
    return stack(case, [case.below(-0.2), case.below(0.2)],
                 dict(a={}, b={}, c={}))


def test_bad_fractions_are_named(here, monkeypatch):
    monkeypatch.setenv("FOAM_SIGFPE", "true")
    case = three_layers(here, xType="patch")
    case.steps(0.01, 1)
    alpha = case.field("alpha.c")
    case.initial("alpha.c", 1.0)
    assert "must add up to one" in case.refusal()
    angle = "contactAngle" if FOUNDATION else "constantAlphaContactAngle"
    case.initial("alpha.c", alpha,
                 yMin=f"{angle}; theta0 60; limit gradient; value uniform 0")
    assert "is for two phases only" in " ".join(case.refusal().split())
    case.initial("alpha.c", alpha, xMin=fixed(0))
    case.initial("U", (1, 0, 0), "slip", xMin=fixed((1, 0, 0)),
                 xMax=fixed((1, 0, 0)))
    assert "that enters do not add up" in " ".join(case.refusal().split())


def test_rounding_errors_do_not_steer_the_phases(here, within):
    """A phase that is absent has corrections of either sign, which the last
    digits of the pressure decide."""
    results = []
    for tolerance in 1e-11, 3e-12, 1e-12:
        case = Duct(here / str(tolerance), with_plain([
            "induction", "iron", "inlet", "ramp", "properties of T",
            "three phases", "heated surface", "backward", "turned axes"]))
        case.append("system/fvSolution",
                    f'solvers {{ "p.*" {{ tolerance {tolerance}; }} }}')
        case.steps(STEP, 3)
        results.append(case.solve().field("alpha.metal"))
    within("alpha", np.ptp(results, axis=0).max(), 1e-9)
