# SPDX-License-Identifier: GPL-3.0-or-later
"""The inductionless model against ducts, resistors and eddy currents."""
import numpy as np
import pytest

from builder import Builder, difference, even, fixed, uniform_field, walled
from flows import (
    ZERO, conductor, divergence, drive_duct, duct, flow_rate, layered,
    vortices)
from vectorfemhd import exact
from vectorfemhd.arrays import vectors

# Smolentsev et al., Fusion Eng. Des. 100 (2015), table I
PUBLISHED = {
    (500, 0): 7.679892e-3, (5000, 0): 7.902124e-4, (10000, 0): 3.965559e-4,
    (15000, 0): 2.647959e-4, (500, 0.01): 1.405351e-3,
    (5000, 0.01): 1.907361e-5, (10000, 0.01): 5.169297e-6,
    (15000, 0.01): 2.425047e-6}


def electrode(current):
    return f"electrode; current {current}; value uniform 0"


@pytest.mark.parametrize("ha, wall", PUBLISHED)
@pytest.mark.parametrize("cells, limit", [
    (120, 0.005), pytest.param(260, 0.0015, marks=pytest.mark.full)])
def test_flow_rate(here, within, ha, wall, cells, limit):
    expected = exact.duct_flow_rate(ha, wall)
    assert expected == pytest.approx(PUBLISHED[ha, wall], rel=1e-6)
    case = duct(here, ha, cells, wall).solve()
    within("flow rate", flow_rate(case) / expected - 1, limit)
    _, y, z = case.mesh.centres.T
    within("u, jets included", difference(
        case.field("U")[:, 0], exact.duct_velocity(ha, wall, y, z)), 3 * limit)
    within("div J", divergence(case, "phiJ"), 1e-10)


@pytest.mark.parametrize("model", ["inductionless", "induction"])
def test_meshed_walls_agree_with_thin_ones(here, within, model):
    thin = duct(here / "thin", 500, 60, 0.01).solve()
    case = Builder(here / "meshed")
    case.box(even(0, 1, 1),
             [-1.01, (0.01, 3, 1), *layered(60, 8 / 60 / 500)[1:],
              (0.01, 3, 1)], layered(60, 0.1 / np.sqrt(500)), xType="cyclic")
    inside = np.abs(case.mesh.centres[:, 1]) < 1
    case.zones(steel=~inside)
    drive_duct(case, 500, model)
    case.mhd(solids="{ steel { sigma 1; } }")
    within("flow rate", flow_rate(case.solve()) / flow_rate(thin) - 1, 0.01)
    assert not case.field("U")[~inside].any()


def test_induction_at_low_rm_agrees(here, within):
    low = duct(here / "induction", 100, 60, model="induction", rm=0.1).solve()
    none = duct(here / "inductionless", 100, 60).solve()
    assert 0.1 * flow_rate(low) / 4 == pytest.approx(1e-3, rel=0.15)
    within("U", difference(low.field("U"), none.field("U")), 0.01)


@pytest.mark.parametrize("split", [(1, 1, 1), (2, 2, 1)])
@pytest.mark.parametrize("solver", [
    "HSMAC", "multigrid", "PCG; preconditioner DIC; tolerance 1e-6"])
def test_solvers_agree(here, within, solver, split):
    default = vortices(here, "inductionless")
    default.steps(0.05, 3)
    other = default.copy("other")
    other.write("system/fvSolution",
                f"SMAC {{}} solvers {{ PotE {{ solver {solver}; }} }}")
    other.solve(split), default.solve()
    for name in "J", "PotE":
        within(name, difference(other.field(name), default.field(name)), 1e-6)
    within("div J", other.history()["divJ"].max(), 1e-10)


def layers(path, middle, depth):
    """Three layers in series along x, of thickness 1, 2 and 1."""
    case = Builder(path)
    case.box([0, (1, 5, 4), (2, 7, 0.2), (1, 6, 3)], walled(0.5, 6, 3),
             even(0, 1, depth), zType="wall" if depth > 1 else "empty")
    case.zones(middle=np.abs(case.mesh.centres[:, 0] - 2) < 1)
    conductor(case, solids=f"{{ middle {{ sigma {middle}; }} }}")
    return case


@pytest.mark.parametrize("depth", [1, 4])
@pytest.mark.parametrize("middle", [3, 1e12, 1e-12, 0])
def test_layers_in_series(here, within, middle, depth):
    case = layers(here, middle, depth)
    case.initial("PotE", 0, xMin=fixed(1), xMax=fixed(0))
    current = case.solve().history()["current:xMax"][-1]
    if middle:
        within("resistance", current * (2 + 2 / middle) - 1, 1e-9)
        within("div J", divergence(case, "phiJ"), 1e-10)
    else:
        assert not case.flux("phiJ").any()


@pytest.mark.parametrize("split", [(1, 1, 1), (1, 2, 1)])
def test_electrodes_with_a_thin_wall_beside(here, within, split):
    case = layers(here, 1, 1)
    case.initial("PotE", 0, xMin=electrode(3), xMax=electrode(-3),
                 yMax="thinWall; conductance 0.5; value uniform 0")
    case.solve(split)
    drop = case.patch_values("PotE", "xMin") - case.patch_values(
        "PotE", "xMax")
    within("voltage", difference(drop, 3 * 4 / (1 + 0.5)), 1e-9)


@pytest.mark.parametrize("circuit, wall", [
    ("shorted", 0), ("open", 0), ("open", 0.2)])
def test_spanwise_circuit(here, within, circuit, wall):
    case = Builder(here)
    case.box(even(0, 1, 2), walled(1, 80, 10), even(0, 0.1, 1),
             xType="cyclic", zType="empty")
    drive_duct(case, 10)
    case.mhd(spanwiseCircuit=circuit)
    case.initial("PotE", 0, f"thinWall; conductance {wall}; value uniform 0")
    core = 0.01 if circuit == "shorted" else (
        (wall + 1) / (10 * (10 * wall + np.tanh(10))))
    expected = core * (1 - np.cosh(10 * case.mesh.centres[:, 1]) / np.cosh(10))
    within("u", difference(case.solve().field("U")[:, 0], expected), 0.003)


@pytest.mark.parametrize("scheme", ["Euler", "backward"])
@pytest.mark.parametrize("damping_times", [0.1, 0.9, 3, 30, 1000])
def test_kinetic_energy_never_grows(here, damping_times, scheme):
    case = vortices(here, "inductionless", field=(6, 8, 0))
    case.schemes(scheme)
    case.steps(damping_times / 1000, 12)
    energy = case.solve().history()["kineticEnergy"]
    assert energy.max() == energy[0]

    # Backward differences ring at steps beyond half a decay time, whatever
    # the equation: what falls at every step is the larger of two levels.
    if scheme == "backward" and damping_times > 0.5:
        energy = np.maximum(energy[1:], energy[:-1])[::2]
    assert np.all(np.diff(energy) < 0)


@pytest.mark.parametrize("coupling", ["automatic", "segregated"])
def test_spin_up_with_long_steps(here, within, coupling):
    long = duct(here, 200, 24)
    long.schemes("backward")
    short = long.copy("short")
    long.mhd(coupling=coupling)
    long.steps(20 / 200**2, 20, writes=2)
    short.steps(0.5 / 200**2, 800, writes=2)
    long.solve(), short.solve()
    for time in long.times()[1:]:
        within("U", difference(long.field("U", time), short.field("U", time)),
               0.01)


@pytest.mark.parametrize("stiffness, falls_back", [(20, False), (1e5, True)])
def test_segregated_coupling_holds_or_says_so(here, stiffness, falls_back):
    case = duct(here, 10000, 16)
    case.schemes("Euler")
    case.mhd(coupling="segregated")
    case.steps(stiffness / 1e8, 1)
    assert ("linear iterations" in case.solve().log) == falls_back
    assert ("'coupling segregated'" in case.log) == falls_back


@pytest.mark.parametrize("model", ["inductionless", "induction"])
def test_level_of_a_grounded_wall_changes_nothing(here, within, model):
    flows = []
    for level in 0, 1:
        case = duct(here / str(level), 20, 12, model=model)
        case.initial("PotE", level, yMin=f"fixedValue; value uniform {level}")
        flows.append(case.solve().field("U"))
    within("U", difference(*flows), 1e-7)


@pytest.mark.parametrize("where", [
    "0/B0", "electromagneticProperties", "transportProperties"])
def test_epotfoam_case_runs_unchanged(here, within, where):
    case = duct(here, 20, 40)
    (here / "constant/mhdProperties").unlink()
    case.box(even(0, 4, 10), walled(1, 40, 10), even(0, 0.1, 1),
             xType="patch", zType="empty")
    case.write("constant/transportProperties", """
        rho rho [1 -3 0 0 0 0 0] 1; nu nu [0 2 -1 0 0 0 0] 1;
        sigma sigma [-1 -3 3 0 0 2 0] 1;""")
    entry = "B0 B0 [1 0 -2 0 0 -1 0] (0 10 0);"
    if where == "0/B0":
        case.initial("B0", (0, 10, 0))
    elif where == "transportProperties":
        case.append("constant/transportProperties", entry)
    else:
        case.write(f"constant/{where}", entry)
    case.initial("U", ZERO, "noSlip", xMin=fixed((1, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.initial("PotE", 0)
    case.schemes("Euler", "div(phi,U) Gauss linear;")
    case.write("system/fvSolution", """
        PISO { nCorrectors 2; nNonOrthogonalCorrectors 0; }
        solvers {
            "(p|pFinal|PotE)" {
                solver PCG; preconditioner DIC; tolerance 1e-7; relTol 0; }
            U { solver PBiCG; preconditioner DILU; tolerance 1e-7; } }""")
    case.steps(0.002, 50)
    case.solve().control(endTime=0.2)
    section = case.mesh.layer(0, 2.5)
    u = exact.hartmann(10, case.mesh.centres[section, 1])[0]
    within("u", difference(case.solve().field("U")[section, 0], u), 0.005)


@pytest.mark.parametrize("model", ["inductionless", "induction"])
@pytest.mark.parametrize("source", ["uniform", "file"])
def test_changing_field_drives_eddy_currents(here, within, model, source):
    """A square bar's current is the stress function of its torsion."""
    case = Builder(here)
    case.box(even(-1, 1, 40), even(-1, 1, 40), even(0, 1, 1), zType="empty")
    conductor(case, model, sigma=1e-3)
    ramp = "table ((0 0) (10 20))"
    case.initial("B0", (0, 0, 1))
    case.mhd(appliedField=uniform_field((0, 0, 1), ramp) if source == "uniform"
             else f"{{ type file; scale {ramp}; }}")
    case.steps(1, 3)
    heat = case.solve().history()["jouleHeat"][-1]
    within("Joule heat", heat / (1e-3 * 4 * exact.duct_flow_rate(1e-9, 0)) - 1,
           0.005)
    x, y, _ = case.mesh.centres.T
    assert np.all(np.sum(case.field("J") * vectors(y, -x, 0), axis=1) > 0)


@pytest.mark.parametrize("solver", ["direct", "HSMAC"])
def test_huge_level_of_the_potential_drives_no_eddies(here, within, solver):
    """A step's iteration that diverges leaves such a level to the next try."""
    plain = duct(here, 5, 12)
    plain.schemes("Euler")
    plain.steps(0.01, 3)
    plain.append("system/fvSolution",
                 f"solvers {{ PotE {{ solver {solver}; }} }}")
    raised = plain.copy("raised")
    raised.initial("PotE", 1e31 * (1 + 1e-14 * plain.mesh.centres[:, 1]))
    within("J", difference(raised.solve().field("J"), plain.solve().field("J")),
           1e-8)
