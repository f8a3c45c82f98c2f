# SPDX-License-Identifier: GPL-3.0-or-later
"""A layer that is thinner than its cells disturbs only the cells near it."""
import numpy as np
import pytest

from blanket import through_flow
from builder import Builder, difference, even, uniform_field, walled

SPEED = 1e-3
THIN = "thinWall; conductance 0.05; value uniform 0"


def plug_inlet(path, first=(1, 1, 1), flat=False):
    case = Builder(path)
    case.box([0, first, (5, 16, 1)], walled(1, 10, 100),
             even(-1, 1, 1) if flat else walled(1, 12, 30), xType="patch",
             zType="empty" if flat else "wall")
    through_flow(case, SPEED, THIN)
    case.mhd(model="inductionless", appliedField=uniform_field((0, 2000, 0)))
    return case


def wiggle(case):
    """Developed flow has no velocity along the field."""
    return abs(case.field("U")[case.mesh.centres[:, 0] > 3, 1]).max() / SPEED


@pytest.mark.parametrize("first, alternates, limit", [
    ((1, 1, 1), True, 0.01), ((1, 14, 200), False, 0.005)])
def test_plug_inlet(here, within, first, alternates, limit):
    """The inlet's layer is in one cell, or resolved."""
    case = plug_inlet(here, first).solve()
    assert ("alternates from cell to cell" in case.log) == alternates
    within("v downstream", wiggle(case), limit)


def test_plug_inlet_in_two_dimensions(here, within):
    within("v downstream", wiggle(plug_inlet(here, flat=True).solve()), 0.001)


def test_plug_inlet_by_repeated_passes(here, within):
    case = plug_inlet(here)
    case.schemes("Euler")
    case.steps(1e-4, 4)
    together = case.copy("together")
    together.mhd(coupling="monolithic")
    assert "linear iterations" not in case.solve((1, 3, 1)).log
    within("v downstream", wiggle(case), 0.01)
    within("U", difference(case.field("U"), together.solve().field("U")), 0.01)


def test_units_and_orientation_change_nothing(here, within):
    """Lead-lithium, in a duct that is turned off the axes."""
    case = plug_inlet(here).solve()
    turn = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))[0]
    turn *= np.linalg.det(turn)
    size, rho, nu, sigma = 0.02, 9800, 2e-7, 8e5
    other = plug_inlet(here.parent / "other")
    other.move_points(lambda points: size * points @ turn)
    through_flow(
        other, 0, f"thinWall; conductance {0.05 * sigma * size}; "
        "value uniform 0")
    stream = tuple(SPEED * nu / size * turn[0])
    other.initial("U", stream, "noSlip", xMax="zeroGradient",
                  xMin="fixedValue; value $internalField")
    other.transport(rho=rho, nu=nu, sigma=sigma)
    other.mhd(appliedField=uniform_field(
        2000 / size * (rho * nu / sigma)**0.5 * turn[1]))
    within("U", difference(other.solve().field("U") @ turn.T * size / nu,
                           case.field("U")), 1e-4)
