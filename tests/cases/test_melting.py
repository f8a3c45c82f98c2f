# SPDX-License-Identifier: GPL-3.0-or-later
"""Melting and freezing against exact solutions and published values."""
import numpy as np
import pytest

from builder import (
    FOUNDATION, Builder, difference, even, fixed, uniform_field, walled)
from casting import (
    add_eddies, frozen_strand, melting_slab, neumann, open_balance, root,
    stefan, turbulent_schemes)
from flows import ZERO
from heated import block, gravity, last


@pytest.mark.parametrize("superheat, subcooling, ddt, solid", [
    (0.01, 0, "Euler", {}), (1, 0, "Euler", {}), (1, 0.5, "Euler", {}),
    (1, 0.5, "backward", {}), (1, 0.5, "backward", dict(kappa=2, Cp=0.8))])
def test_stefan_front(here, within, superheat, subcooling, ddt, solid):
    """A conductivity that changes lags by a step, so it needs more."""
    steps = 400 if solid else 100
    case = stefan(here, superheat, subcooling, ddt, steps, **solid).solve()
    within("front", last(case, "liquidFraction") / case.front - 1, 5e-3)
    within("energy", open_balance(case), 1e-8)
    assert "Warning" not in case.log


def test_front_may_cross_many_cells_in_a_step(here, within):
    case = stefan(here, 1, 0.5, steps=2).solve()
    within("front", last(case, "liquidFraction") / case.front - 1, 0.1)
    within("energy", open_balance(case), 1e-8)


def test_liquid_at_its_melting_point_freezes(here, within):
    case = melting_slab(here, 200, 10)
    case.initial("T", 300, xMin=fixed(290))
    case.initial("liquidFraction", 1)
    case.steps(2.5e-4, 100)
    shell = 1 - last(case.solve(), "liquidFraction")
    within("shell", shell / (2 * neumann(1, 0) * np.sqrt(0.025)) - 1, 5e-3)


def test_alloy_takes_its_whole_enthalpy(here, within):
    """Uniform heating, from 10 K below a range of 20 K to 5 K above it."""
    case = melting_slab(here, 4, 50, 300, 320, Cp=0.5)
    case.initial("T", 290)
    case.initial("heatSource", 0.5 * 10 + 0.75 * 20 + 50 + 5)
    case.steps(0.1, 10)
    series = case.solve().history()
    within("T", np.abs(case.field("T") - 325).max(), 1e-8)
    within("fraction", series["liquidFraction"][series["time"] == 0.5][0]
           - (37.5 - 5) / 65, 1e-8)
    within("stored", np.diff(series["thermalEnergy"]).mean() / 7.5 - 1, 1e-8)


@pytest.mark.parametrize("ddt, cells", [
    ("Euler", 200), ("backward", 200),
    pytest.param("Euler", 1500, marks=pytest.mark.full)])
def test_restart_on_three_ranks_changes_nothing(here, within, ddt, cells):
    """On the fine mesh the ranks take factors, which the front outdates."""
    whole = stefan(here, 1, 0.5, ddt, 20, cells, kappa=2, Cp=0.8)
    parts = whole.copy("parts")
    parts.control(endTime=whole.settings["endTime"] / 2)
    parts.solve().control(endTime=whole.settings["endTime"])
    parts.decompose_by(np.arange(cells) * 125 // cells % 3)
    parts.run("gsmacMhdFoam", ranks=3)
    parts.run("reconstructPar", "-latestTime")
    within("fraction", difference(
        parts.field("liquidFraction"), whole.solve().field("liquidFraction")),
        1e-5)


@pytest.mark.parametrize("algorithm", ["SMAC", "PISO"])
def test_strand_freezes_where_theory_says(here, within, algorithm):
    """Melt enters at x = 0, and leaves frozen at the casting speed of one."""
    case = Builder(here)
    case.box(even(0, 1, 200), even(0, 1, 1), even(0, 1, 1),
             xType="patch", yType="symmetryPlane", zType="empty")
    case.transport(rho=1, nu=1, sigma=1, Cp=1, kappa=1, latentHeat=2,
                   Tsolidus=300, Tliquidus=300)
    case.mhd(model="inductionless", appliedField=uniform_field(ZERO),
             castingVelocity=(1, 0, 0))
    case.initial("U", (1, 0, 0), xMin=fixed((1, 0, 0)))
    case.initial("p", 0, xMax=fixed(0))
    case.initial("T", 301, xMin=fixed(301), xMax=fixed(297))
    case.write("system/fvSolution", algorithm + " {}")
    case.steps(0.005, 500)
    case.solve()

    # The flux of enthalpy is the same on both sides of the front.
    front = root(lambda x: 1 / (1 - np.exp(-x)) + 2 - 3 / np.expm1(1 - x),
                 0.01, 0.99)
    within("front", last(case, "liquidFraction") - front, 0.005)
    within("pressure", np.abs(case.field("p")).max(), 1e-4)
    within("energy", open_balance(case), 1e-8)
    assert "forced to flow" not in case.log


@pytest.mark.parametrize("speed", [1, 0, -1, 60])
def test_frozen_metal_that_is_forced_to_flow_is_named(here, speed):
    log = frozen_strand(here, speed).solve().log
    assert ("Frozen metal is being forced to flow" in log) == (speed != 1)


@pytest.mark.full
def test_tin_melts_in_a_field(here, within):
    """At Ra 2.5e5 and Ha 100, against a front-fitted collocation."""
    case = Builder(here)
    case.box(even(0, 0.1, 40), even(0, 0.1, 40), even(0, 0.1, 1), zType="empty")
    case.transport(rho=7500, nu=8e-7, sigma=6e3, Cp=200, kappa=60, beta=2.67e-4,
                   TRef=505, latentHeat=6e4, Tsolidus=505, Tliquidus=505)
    case.mhd(model="inductionless", appliedField=uniform_field((1, 0, 0)))
    gravity(case, (0, -10, 0))
    case.initial("U", ZERO, "noSlip")
    case.initial("p", 0)
    case.initial("T", 505, xMin=fixed(508), xMax=fixed(505))
    case.steps(5, 500)
    series = case.solve().history()
    for time, fraction in (1000, 0.2839), (2500, 0.4584):
        ours = np.interp(time, series["time"], series["liquidFraction"])
        within(f"fraction at {time} s", ours / fraction - 1, 0.002)
    front = case.field("liquidFraction").reshape(40, 40).mean(axis=1)
    within("tilt", (front[-1] - front[0]) / (0.546 - 0.385) - 1, 0.03)
    within("energy", open_balance(case), 1e-8)


def lined_channel(path, ha, step, algorithm="SMAC", **mhd):
    """Liquid to |y| = 1, and shells that are 0.25 thick and stay so."""
    case = Builder(path)
    case.box(even(0, 1, 1),
             [-1.25, (0.25, 6, 0.01), *walled(1, 60, 30)[1:], (0.25, 6, 100)],
             even(0, 1, 1), xType="cyclic", zType="empty")
    case.shell = np.abs(case.mesh.centres[:, 1]) > 1
    case.transport(
        rho=1, nu=1, sigma=1, Cp=1, kappa=1e-12, latentHeat=1, Tsolidus=300,
        Tliquidus=301, solid=block(sigma=2))
    case.mhd(model="inductionless", appliedField=uniform_field((0, ha, 0)),
             spanwiseCircuit="open", jouleHeating="no", **mhd)
    case.initial("U", ZERO, "noSlip")
    case.initial("p", 0)
    case.initial("T", np.where(case.shell, 290.0, 310.0))
    case.write("system/fvSolution", algorithm + " {}")
    case.steps(step, max(round(0.3 / step), 8))
    return case


@pytest.mark.parametrize("step, coupling", [
    (0.002, "automatic"), (0.02, "segregated"), (0.1, "monolithic")])
def test_shell_conducts_as_a_wall_does(here, within, step, coupling):
    ha, conductance = 10, 0.5
    case = lined_channel(
        here, ha, step, pressureGradient=(-1, 0, 0), coupling=coupling).solve()
    u = case.field("U")[:, 0]
    mean = np.average(u[~case.shell], weights=case.mesh.volumes[~case.shell])
    exact = (1 + conductance) * (ha - np.tanh(ha)) / (
        ha**2 * (conductance * ha + np.tanh(ha)))
    within("mean speed", mean / exact - 1, 0.01)
    within("creep", np.abs(u[case.shell]).max() / mean, 1e-3)
    assert "forced to flow" not in case.log


def test_eddies_die_in_the_shell(here):
    case = lined_channel(here, 0, 0.02, pressureGradient=(-1, 0, 0))
    add_eddies(case, "kOmega", 1, 0.09)
    turbulent_schemes(case, "Euler")
    case.append("constant/transportProperties", "Prt 1e15;")
    if FOUNDATION:
        assert "nor 'latentHeat'" in case.refusal()
        return
    k = case.solve().field("k")
    outer = np.abs(case.mesh.centres[:, 1]) > 1.1
    assert k[outer].max() < 1e-4 * k.max()


@pytest.mark.parametrize("change, phrase", [
    (dict(liquidus=290), "'Tliquidus' is below 'Tsolidus'"),
    (dict(liquidus=None), "Tliquidus"),
    (dict(latent=-1), "latentHeat"),
    (dict(rho=2), "rho"),
    (dict(Cp="table ((0 -1) (400 -2))"), "'Cp'")])
def test_bad_entry_is_refused(here, change, phrase):
    case = melting_slab(here, 4, **{"latent": 1, **change})
    case.initial("T", 290)
    assert phrase in " ".join(case.refusal().split())


def test_entries_that_do_nothing_are_named(here):
    case = melting_slab(here, 4, 1, None, None)
    case.initial("T", 300)
    case.mhd(castingVelocity=(1, 0, 0))
    log = " ".join(case.solve().log.split())
    assert "Nothing melts or freezes" in log
    assert "'castingVelocity' in constant/mhdProperties has no effect" in log


def test_fraction_that_contradicts_the_temperature_is_named(here):
    case = melting_slab(here, 4, 1)
    case.initial("T", 290)
    case.initial("liquidFraction", 1)
    assert "liquidFraction disagrees with T" in case.solve().log
    assert last(case, "liquidFraction") == 0


def test_fraction_above_one_is_liquid(here):
    case = melting_slab(here, 4, 1)
    case.initial("T", 300)
    case.initial("liquidFraction", 100)
    assert "values outside 0 to 1" in case.solve().log
    assert last(case, "liquidFraction") == pytest.approx(1)
