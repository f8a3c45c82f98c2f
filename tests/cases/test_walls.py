# SPDX-License-Identifier: GPL-3.0-or-later
"""A wall is known by what it does, be it a patch or a solid."""
import numpy as np
import pytest

from builder import FOUNDATION, Builder, difference, even, fixed, uniform_field
from flows import ZERO, plane_channel
from tanks import fill
from twins import Twin


def cavity(path, ddt, wall, pressure, kind):
    case = Builder(path)
    case.box(even(0, 1, 10), even(0, 1, 10), even(0, 0.1, 1), xType=kind,
             yType=kind, zType="empty")
    case.transport(rho=1, nu=0.01, sigma=1)
    case.mhd(model="inductionless", appliedField=uniform_field((3, 3, 0)))
    case.initial("U", ZERO, wall, yMax=fixed((1, 0, 0)))
    case.initial("p", 0, pressure)
    case.schemes(ddt)
    case.steps(*((0.01, 20) if ddt == "Euler" else (1, 40)))
    return case.solve().field("U")


@pytest.mark.parametrize("ddt", ["Euler", "steadyState"])
def test_equivalent_conditions_give_one_flow(here, within, ddt):
    usual = cavity(here / "usual", ddt, "noSlip", "zeroGradient", "wall")
    for i, other in enumerate((
            (fixed(ZERO), "slip", "patch"),
            ("uniformFixedValue; uniformValue (0 0 0)",
             "fixedGradient; gradient uniform 0", "patch"),
            ("noSlip", "fixedFluxPressure; value uniform 0", "wall"))):
        within("U", difference(cavity(here / str(i), ddt, *other), usual), 1e-6)


@pytest.mark.parametrize("solid", [False, True])
def test_forces_and_shear_stress_of_a_laminar_flow(here, within, solid):
    case = plane_channel(here, 2, 44 if solid else 40, 1)
    if solid:
        case.move_points(lambda x: x * (1, 1.1, 1) - (0, 0.1, 0))
        case.zones(floor=case.mesh.centres[:, 1] < -1)
        case.mhd(solids="{ floor { sigma 0; } }")
    case.append("system/controlDict", """functions {
        drag { type forces; libs ("libforces.so"); patches (yMax);
            rho rhoInf; rhoInf 1; CofR (0 0 0); }
        wallShearStress { type wallShearStress;
            libs ("libfieldFunctionObjects.so"); } }""")
    case.solve()
    stress = np.tanh(2) / 2
    within("stress",
           case.patch_values("wallShearStress", "yMax")[0, 0] / stress + 1,
           0.003)
    row = next(here.glob("postProcessing/drag/0/force*.dat")).read_text() \
        .splitlines()[-1].replace("(", " ").replace(")", " ").split()
    within("force", float(row[4 if FOUNDATION else 1]) / (0.1 * stress) - 1,
           0.003)


def test_pool_in_a_crucible_stays_flat(here, within):
    case = Builder(here)
    case.box(even(-0.002, 0.022, 24), even(-0.002, 0.02, 22), even(0, 0.01, 1),
             zType="empty")
    x, y, _ = case.mesh.centres.T
    inside = (x > 0) & (x < 0.02) & (y > 0)
    case.zones(crucible=~inside)
    fill(case, inside & (y < 0.01), (0, 0.1, 0), tension=0.7)
    case.mhd(solids="{ crucible { sigma 1.4e6; } }")
    case.steps(2e-4, 50)
    within("speed", np.abs(case.solve().field("U")).max(), 1e-9)


def test_solid_may_state_its_own_contact_angle(here, within):
    patch = Twin(here / "patch", "tank", "SMAC")
    solid = Twin(here / "solid", "tank", "SMAC", wall="solid")
    solid.initial("alpha.metal", solid.field("alpha.metal", "0"))
    kind = "contactAngle" if FOUNDATION else "constantAlphaContactAngle"
    stated = f"""{{ sigma 0; surface {{ alpha.metal {{
        type {kind}; theta0 60; limit gradient; }} }} }}"""
    solid.mhd(solids=f"{{ lower {stated} upper {stated} }}")
    within("U", difference(solid.march(0.05, 8), patch.march(0.05, 8)), 1e-7)


@pytest.mark.parametrize("outlet", [
    "inletOutlet; inletValue uniform (0 0 0)", "pressureInletOutletVelocity"])
@pytest.mark.parametrize("algorithm", ["SMAC", "steady"])
def test_outlet_may_reach_over_a_solid(here, within, algorithm, outlet):
    results = []
    for wall in "patch", "solid":
        case = Twin(here / wall, "entrance", algorithm, wall=wall)
        case.initial("U", (1, 0, 0), "noSlip", xMin=fixed((1, 0, 0)),
                     xMax=f"{outlet}; value uniform (1 0 0)")
        results.append(case.march(0.05, 8))
    within("U", difference(*results), 1e-7)
    assert not case.patch_values("U", "xMin")[[0, -1]].any()
