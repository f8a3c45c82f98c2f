# SPDX-License-Identifier: GPL-3.0-or-later
"""Induction with metals, poor conductors and insulators, and its voltages."""
import numpy as np
import pytest

from bodies import MODELS, MU0, electrode
from builder import Builder, difference, even, fixed, uniform_field, walled
from flows import (
    ZERO, channel, channel_errors, conductor, drive_duct, flow_rate, layered)
from tanks import fill
from vectorfemhd import exact
from vectorfemhd.arrays import vectors


@pytest.mark.parametrize("rm", [4e-5, 1e-11], ids=["metal", "electrolyte"])
def test_adjusted_steps(here, within, rm):
    case = channel(here, cells=(20, 30), rm=rm, length=0.01, speed=0.001,
                   rho=6360, mu=MU0)
    case.control(deltaT=0.1, endTime=20, adjustTimeStep="yes", maxCo=0.2,
                 writeControl="adjustableRunTime", writeInterval=20)
    u, bx, _ = channel_errors(case.solve(), 10)
    within("u", u, 0.003)
    within("Bx", bx, 0.01)


def layers(path, middle, depth=1, skew=0.0):
    """Centimetres of metal on both sides of two of another material."""
    case = Builder(path)
    case.box([0, (0.01, 4, 2), (0.02, 5, 0.3), (0.01, 3, 1)],
             walled(0.005, 4, 2), even(0, 0.01, depth),
             zType="wall" if depth > 1 else "empty")
    case.zones(middle=np.abs(case.mesh.centres[:, 0] - 0.02) < 0.01)
    case.move_points(lambda points: points + skew * vectors(
        0, np.sin(200 * points[:, 0]) * (0.005 - points[:, 1]**2 / 0.005), 0))
    conductor(case, "induction", solids=f"{{ middle {{ sigma {middle}; }} }}")
    case.transport(sigma=1e6)
    case.steps(1, 4)
    return case


@pytest.mark.parametrize("middle, depth, skew, split", [
    (1e-3, 1, 0, (1, 1, 1)), (1e-3, 3, 0.2, (3, 1, 1)),
    (1e-6, 1, 0.2, (1, 1, 1)), (1e-3, 3, 0, (1, 1, 1)), (6e7, 3, 0, (1, 1, 1))])
def test_layers_in_series(here, within, middle, depth, skew, split):
    case = layers(here, middle, depth, skew)
    case.initial("PotE", 0, xMin=electrode(2), xMax=fixed(0))
    voltage = 2 * (0.02 / 1e6 + 0.02 / middle) / 1e-4
    case.solve(split)
    within("voltage", difference(case.patch_values("PotE", "xMin"), voltage),
           1e-9)
    within("J", difference(case.field("J"), np.array([2e4, 0, 0])), 1e-9)
    series = case.history()
    within("Joule heat", series["jouleHeat"][-1] / (2 * voltage) - 1, 1e-9)
    within("div B", series["divB"].max(), 1e-12)


@pytest.mark.parametrize("middle", [1e-3, 1e6])
def test_set_voltage_drives_its_current(here, within, middle):
    case = layers(here, middle)
    case.initial("PotE", 0, xMin=fixed(3), xMax=fixed(1))
    within("current", case.solve().history()["current:xMax"][-1]
           * (0.02 / 1e6 + 0.02 / middle) / 2e-4 - 1, 1e-6)


@pytest.mark.parametrize("depth, outside", [(1, 0), (1, 1e-3), (3, 0)])
def test_eddy_currents_keep_to_each_conductivity(here, within, depth, outside):
    case = Builder(here)
    case.box(even(0, 0.01, depth), even(-0.02, 0.02, 16), even(0, 0.01, depth),
             xType="cyclic", zType="cyclic")
    y = case.mesh.centres[:, 1]
    beside = abs(y) > 0.01
    case.zones(beside=beside)
    conductor(case, "induction", solids=f"{{ beside {{ sigma {outside}; }} }}")
    case.transport(sigma=1e6)
    case.mhd(appliedField=uniform_field((1, 0, 0), "table ((0 0) (9 9))"))
    case.steps(1, 4)
    current = case.solve().field("J")[:, 2]
    within("metal", difference(current[~beside], -1e6 * y[~beside]), 1e-6)
    assert np.allclose(current[beside], -outside * y[beside], 1e-6, 0)


@pytest.mark.parametrize("wall", [0, 1e-9, 1e9])
def test_steady_duct_in_a_wall_of_any_conductivity(here, within, wall):
    case = Builder(here)
    case.box(even(0, 1, 1),
             [-1.05, (0.05, 2, 1), *layered(32, 0.01)[1:], (0.05, 2, 1)],
             layered(32, 0.02), xType="cyclic")
    case.zones(wall=abs(case.mesh.centres[:, 1]) > 1)
    drive_duct(case, 10, "induction", 1e-3)
    case.mhd(solids=f"{{ wall {{ sigma {wall}; }} }}")
    within("flow rate", flow_rate(case.solve())
           / exact.duct_flow_rate(10, 0.05 * wall) - 1, 0.02)


@pytest.mark.parametrize("split", [(1, 1, 1), (3, 1, 1)])
def test_open_circuit_is_named(here, split):
    case = layers(here, 0)
    case.initial("PotE", 0, xMin=electrode(2), xMax=fixed(0))
    case.decompose(split)
    assert "electrodes 'xMin'" in case.refusal(split[0])


def test_dry_electrode_is_named(here):
    case = Builder(here)
    case.box(even(0, 0.02, 6), even(0, 0.02, 6), even(0, 0.01, 1),
             zType="empty")
    fill(case, case.mesh.centres[:, 1] < 0.01, (0, 0, 0.01), model="induction")
    case.initial("PotE", 0, yMax=electrode(10), yMin=fixed(0))
    assert "electrodes 'yMax'" in case.refusal()


def test_wall_field_that_needs_a_current_in_an_insulator_is_named(here):
    case = layers(here, 0)
    case.initial("B", ZERO, yMin=fixed((0, 0, -1e-3)), yMax=fixed((0, 0, 1e-3)))
    assert "its circuit does not close" in case.solve().log


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("load", ["open", "short"])
def test_flow_meter_and_generator(here, within, model, load):
    """A plug of 2 m/s crosses 3 T between two plates that are 2 m apart."""
    case = Builder(here)
    case.box(even(0, 1, 1), walled(1, 8, 3), even(0, 1, 4), xType="cyclic")
    conductor(case, model, (0, 0, 3))
    case.initial("U", (2, 0, 0), "slip")
    case.initial("PotE", 0, yMin=fixed(0),
                 yMax=electrode(0) if load == "open" else fixed(0))
    case.steps(1e3, 4)
    y = case.mesh.centres[:, 1] + 1
    within("PotE", np.abs(
        case.solve().field("PotE") + 6 * y * (load == "open")).max(), 1e-8)
    within("current", case.history()["current:yMin"][-1]
           - 6 * (load == "short"), 1e-8)


def test_current_returns_where_no_wall_joins_the_electrodes(here, within):
    case = Builder(here)
    case.box(even(0, 1, 3), walled(1, 8, 3), even(0, 1, 1), xType="cyclic",
             zType="empty")
    conductor(case, "induction")
    case.initial("PotE", 0, yMin=electrode(2), yMax=fixed(0))
    case.steps(1e3, 4)
    within("J", difference(case.solve().field("J"), np.array([0, 2, 0])), 1e-8)
    assert "returns through the cells" in case.log


def test_patch_currents_are_conserved_at_every_step(here, within):
    """Round a corner, and while the current is still in the skin."""
    case = Builder(here)
    case.box(even(0, 1, 6), even(0, 1, 6), even(0, 1, 4))
    conductor(case, "induction")
    case.initial("PotE", 0, xMin=electrode(2), xMax=fixed(0),
                 yMax="thinWall; conductance 0; value uniform 0")
    x, y, _ = case.mesh.centres.T
    case.zones(block=(x > 0.5) & (y < 0.5))
    case.mhd(solids="{ block { sigma 0.01; } }")
    case.append("system/fvSolution", "solvers { B { tolerance 1e-10; } }")
    case.steps(0.003, 3)
    series = case.solve().history()
    for patch, current in ("xMin", -2), ("xMax", 2), ("yMin", 0), ("yMax", 0):
        within(patch, np.abs(series["current:" + patch] - current).max(), 1e-7)
    within("phiJ", case.flux("phiJ")[case.mesh.patches["xMax"]].sum() - 2, 1e-7)
