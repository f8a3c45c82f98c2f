# SPDX-License-Identifier: GPL-3.0-or-later
"""Fields that change in time, on meshes that stand for larger bodies."""
import numpy as np
import pytest

from bodies import MODELS, go_on, polar, revolved
from builder import Builder, difference, even, uniform_field
from flows import ZERO, conductor
from vectorfemhd.arrays import vectors

RAMP = "table ((0 0) (10 10))"


def ramp(case, model, field):
    """The field grows at its own value a second, with no skin effect."""
    conductor(case, model)
    case.transport(sigma=1, mu=1e-7)
    case.mhd(appliedField=uniform_field(field, RAMP))
    case.steps(1, 3)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("form, axis, bore", [
    ("wedge", (2, 0), 0), ("sector", (1, 3), 0), ("wedge", (2, 0), 0.5),
    ("ring", (1, 3), 0.5)])
def test_eddy_current_circles_the_axis(here, within, model, form, axis, bore):
    case = revolved(here, form, (bore, 1), 1, (2, 8), 15, axis)
    ramp(case, model, (1, 0, 0))
    r, _, around = polar(case, axis)
    within("J", difference(case.solve().field("J"),
                           -0.5 * r[:, None] * around), 1e-6)


def test_tube_screens_its_bore(here, within):
    """A thin tube's current rises in the time mu sigma r d/2."""
    case = revolved(here, "wedge", (0.995, 1.005), 50, (1, 4), 5)
    ramp(case, "induction", (1, 0, 0))
    case.transport(sigma=200, mu=1)
    case.schemes("backward")
    case.steps(0.02, 25)
    current = go_on(case.solve(), 1).field("J")[:, 2].mean()
    within("J", current / (-100 * (1 - np.exp(-1))) - 1, 0.005)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("ends", ["cyclic", "symmetryPlane"])
def test_field_enters_an_endless_channel(here, within, model, ends):
    """Only its part along the walls has eddy currents."""
    case = Builder(here)
    case.box(even(0, 1, 3), even(1, 3, 8), even(0, 1, 1), xType=ends,
             zType="empty")
    along = int(ends == "cyclic")
    ramp(case, model, (along, 2, 1))
    within("B", difference(case.solve().field("B"),
                           3 * np.array([along, 2, 1])), 1e-6)
    y = case.mesh.centres[:, 1] - 2
    within("J", difference(case.field("J"), vectors(y, 0, -y * along)), 1e-6)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("source", ["uniform", "file"])
def test_half_plate_has_the_eddy_currents_of_the_whole(
        here, within, model, source):
    case = Builder(here)
    case.box(even(0, 1, 1), even(0, 1, 8), even(0, 1, 1), xType="cyclic",
             yType=("symmetryPlane", "wall"), zType="empty")
    ramp(case, model, (1, 0, 0))
    if source == "file":
        case.initial("B0", (1, 0, 0))
        case.mhd(appliedField=f"{{ type file; scale {RAMP}; }}")
    within("J", difference(case.solve().field("J"),
                           vectors(0, 0, -case.mesh.centres[:, 1])), 1e-3)


@pytest.mark.parametrize("ends", ["patch", "cyclic"])
@pytest.mark.parametrize("where", ["walls", "applied"])
def test_field_follows_a_ramp_across_a_long_channel(here, within, ends, where):
    """Along the walls it lags by diffusion, and across them not at all."""
    case = Builder(here)
    case.box(even(0, 20, 4), even(-1, 1, 16), even(0, 1, 1), xType=ends,
             zType="empty")
    conductor(case, "induction", sigma=0.03)
    case.initial("U", ZERO, yMin="noSlip", yMax="noSlip")
    if where == "walls":
        wall = ("uniformFixedValue; "
                "uniformValue table ((0 (0 0 0)) (10 (10 20 0)))")
        case.mhd(appliedField=None)
        case.initial("B", ZERO, yMin=wall, yMax=wall)
    else:
        case.mhd(appliedField=uniform_field((1, 2, 0), RAMP))
    case.schemes("backward")
    case.steps(0.1, 5)
    y = case.mesh.centres[:, 1]
    within("lag", difference(go_on(case.solve(), 1).field("B") - (1, 2, 0),
                             vectors(0.015 * (y**2 - 1), 0, 0)), 0.008)


@pytest.mark.parametrize("outlet", ["wall", "patch"])
def test_walls_hold_their_ramp_in_a_long_box(here, within, outlet):
    case = Builder(here)
    case.box(even(0, 20, 20), even(-1, 1, 8), even(0, 1, 1),
             xType=("wall", outlet), zType="empty")
    conductor(case, "induction", sigma=0.003)
    case.mhd(appliedField=None)
    wall = "uniformFixedValue; uniformValue table ((0 (0 1 0)) (1 (0 3 0)))"
    case.initial("U", ZERO, "noSlip", xMax="zeroGradient")
    case.initial("B", (0, 1, 0), wall,
                 xMax=wall if outlet == "wall" else "zeroGradient")
    case.steps(0.05, 10)
    within("mean By", go_on(case.solve(), 1).field("B")[:, 1].mean() / 3 - 1,
           0.002)
