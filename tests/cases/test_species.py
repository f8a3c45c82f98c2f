# SPDX-License-Identifier: GPL-3.0-or-later
"""Dissolved species in fluid and solids, against exact solutions."""
import numpy as np
import pytest

from builder import (
    Builder, difference, even, fixed, order, uniform_field, walled)
from features import Duct, with_plain
from flows import ZERO, drive_duct
from heated import blanket, block, last
from meshes import tetrahedral_cube
from vectorfemhd import exact
from vectorfemhd.arrays import vectors

GAS_CONSTANT = 8.314462618
OPEN = "inletOutlet; inletValue uniform 0; value uniform 0"


def species(**properties):
    return block(tritium=block(**properties))


def arrhenius(value, energy):
    return block(type="Arrhenius", value=value, activationEnergy=energy)


def dissolve(case, fluid, solid=None, inside=None, **more):
    """Make a meshed case a metal at rest. A material is its D and K."""
    case.transport(sigma=1)
    case.mhd(model="inductionless", flow="frozen",
             appliedField=uniform_field(ZERO),
             species=species(D=fluid[0], solubility=fluid[1], **more))
    if solid:
        case.zones(wall=inside)
        case.mhd(solids=block(wall=block(
            sigma=1, species=species(D=solid[0], solubility=solid[1]))))
    case.initial("U", ZERO, "noSlip")
    case.steady()
    return case


def layers(path, cells=20, fluid=(1, 1), solid=(0.1, 5), outside=fixed(0),
           **more):
    """Fluid from x = 0 to 1, and a wall to 1.25."""
    case = Builder(path)
    case.box([0, (1, cells, 1), (0.25, cells, 1)], even(0, 1, 1), even(0, 1, 1),
             zType="empty")
    dissolve(case, fluid, solid, case.mesh.centres[:, 0] > 1, **more)
    case.initial("tritium", 0, xMin=fixed(1), xMax=outside)
    return case


def test_steady_permeation_through_two_layers(here, within):
    case = layers(here, 5).solve()
    x = case.mesh.centres[:, 0]
    within("flux", last(case, "tritium:xMax") * 1.5 - 1, 1e-8)
    within("C", difference(case.field("tritium"), np.where(
        x < 1, 1 - 2 * x / 3, (1.25 - x) * 20 / 3)), 1e-8)
    within("inventory", last(case, "tritiumInventory:wall") * 4.8 - 1, 1e-8)
    assert "Warning" not in case.log


def test_permeation_in_time_is_of_second_order(here, within):
    outflow = 0.056184, 0.392348, 0.611719
    errors = []
    for cells in 20, 40:
        case = layers(here / str(cells), cells)
        case.schemes("backward")
        case.steps(0.1 / cells, 10 * cells)
        series = case.solve().history()
        errors.append(np.interp((0.2, 0.5, 1), series["time"],
                                series["tritium:xMax"]) / outflow - 1)
        within("balance", np.abs(series["tritiumImbalance"]).max(), 1e-8)
    within("outflow", np.abs(errors[1]).max(), 0.0015)
    within("order", order(*np.abs(errors).max(axis=1)) - 2, 0.2)


def two_materials(path, cells, warp=0.0):
    """FESTIM's manufactured solution. Returns the largest error."""
    case = Builder(path)
    case.box(even(0, 1, cells), even(0, 1, cells), even(0, 1, 1), zType="empty")
    case.move_points(lambda p: p + warp * vectors(
        np.sin(2 * np.pi * p[:, 0]) * np.sin(3 * p[:, 1]),
        np.sin(np.pi * p[:, 1]) * np.cos(4 * p[:, 0]), 0))

    def solution(points):
        wave = np.cos(2 * np.pi * points[:, :2]).sum(axis=1)
        return (1 + (points[:, 0] > 0.5)) * (1 + wave), wave

    right = case.mesh.centres[:, 0] > 0.5
    dissolve(case, (2, 3), (5, 6), right)
    wanted, wave = solution(case.mesh.centres)
    patches = "xMin", "xMax", "yMin", "yMax"
    case.initial("tritium", 0, **dict.fromkeys(patches, fixed(0)))
    for patch in patches:
        case.set_field("tritium", solution(
            case.mesh.face_centres[case.mesh.patches[patch]])[0], patch)
    case.initial("tritiumSource", np.where(right, 40, 8) * np.pi**2 * wave)
    return difference(case.solve().field("tritium"), wanted)


@pytest.mark.parametrize("warp", [0, 0.04])
def test_two_materials_of_festim(here, within, warp):
    coarse, fine = (two_materials(here / str(n), n, warp) for n in (20, 40))
    within("C", fine, 0.002)
    within("order", order(coarse, fine) - 2, 0.2)


@pytest.mark.parametrize("ha, biot, rate", [
    (10, 1, 0.711604), (100, 10, 2.022150),
    pytest.param(100, 0.1, 0.096693, marks=pytest.mark.full)])
def test_hartmann_flow_between_permeable_walls(here, within, ha, biot, rate):
    """At a Peclet number of 1000, in half the channel."""
    case = Builder(here)
    length = 3000 / rate
    case.box(even(0, length, 40), [0, (1, 24, 0.02), (0.1, 2, 1)],
             even(0, 1, 1), xType="patch", zType="empty")
    x, y, _ = case.mesh.centres.T
    dissolve(case, (1e-3, 1), (1e-4 * biot / 4, 4), y > 1)
    u = np.where(y < 1, exact.hartmann(ha, np.minimum(y, 1))[0], 0)
    case.initial("U", vectors(u, 0, 0), yMin="slip", yMax="noSlip")
    case.initial("tritium", 0, xMin=fixed(1), yMax=fixed(0))
    case.solve()
    row = (y < 1.01 * y.min()) & (x > 0.4 * length) & (x < 0.9 * length)
    slope = np.polyfit(x[row], np.log(case.field("tritium")[row]), 1)[0]
    within("rate of decay", -1000 * slope / rate - 1, 0.005)
    within("balance", last(case, "tritiumImbalance"), 1e-8)


@pytest.mark.parametrize("law, uptake", [
    ("Kr 0.3", 0), ("Kr 1e-7", 0), ("Kr 0.3; Kd 0.2; pressure 0.5", 0.1),
    ("Kr 0.3; pressure 0.01", 0.3 * 25 * 0.01)])
@pytest.mark.parametrize("ddt", ["steadyState", "Euler"])
def test_recombination(here, within, law, uptake, ddt):
    """A flux of 0.4 enters, so Kr C^2 is that plus what the gas gives."""
    wall = f"recombination; {law}; value uniform 0"
    case = layers(here, 4, outside=wall)
    case.initial("tritium", 0, xMax=wall,
                 xMin="speciesFlux; flux 0.4; value uniform 0")
    if ddt == "Euler":
        case.schemes(ddt)
        case.steps(1e5, 6)
    case.solve()
    surface = np.sqrt((0.4 + uptake) / float(law.split(";")[0][3:]))
    within("C", case.patch_values("tritium", "xMax")[0] / surface - 1, 1e-6)
    within("C inside", case.patch_values("tritium", "xMin")[0]
           / (surface / 5 + 0.6) - 1, 1e-6)
    within("balance", np.abs(case.history()["tritiumImbalance"]).max(), 1e-8)


@pytest.mark.parametrize("heated", [True, False])
def test_properties_follow_the_temperature(here, within, heated):
    """Fick's law holds in each material, and K counts at the interface."""
    def law(value, energy, x):
        return value * np.exp(-energy / GAS_CONSTANT / (800 - 200 * x))

    case = layers(here, 40, (arrhenius(50, 27000), arrhenius(2, 1350)),
                  (arrhenius(5, 22300), arrhenius(60, 15100)))
    case.initial("T", 800 - 200 * case.mesh.centres[:, 0] * (not heated),
                 xMin=fixed(800), xMax=fixed(550))
    if heated:
        case.transport(sigma=1, rho=1, Cp=1, kappa=1)
        case.mhd(solids=case.properties["solids"].replace(
            "sigma", "kappa 1; sigma"))
    case.solve((2, 1, 1))
    x = (np.arange(1000) + 0.5) / 1000
    resistance = np.mean(1 / law(50, 27000, x)) + np.mean(
        0.25 / law(5, 22300, 1 + x / 4)) * law(2, 1350, 1) / law(60, 15100, 1)
    within("flux", last(case, "tritium:xMax") * resistance - 1, 2e-4)


def test_two_species_with_sources_and_decay(here, within):
    """Sealed in, the first tends to source/lambda, and the second grows."""
    case = layers(here, 3, solid=(0, None))
    case.mhd(species=block(
        tritium=block(D=1, solubility=1, halfLife=np.log(2) / 2, source=block(
            type="uniform", value=3, zones="(fluid)")),
        deuterium=block(D=1, solubility=1, source=block(
            type="uniform", total=5, scale="table ((0 0) (1 1))"))),
        solids=block(wall=block(sigma=1, species=block(
            tritium=block(D=0), deuterium=block(D=1, solubility=2)))))
    case.initial("tritium", 0)
    case.initial("deuterium", 0)
    case.schemes("backward")
    case.steps(0.01, 100)
    case.solve()
    within("tritium", last(case, "tritiumInventory:fluid")
           / (1.5 * (1 - np.exp(-2))) - 1, 1e-4)
    within("deuterium", last(case, "deuteriumInventory") / 2.5 - 1, 3e-4)
    assert last(case, "tritiumInventory:wall") == 0


def carried(path, ddt="Euler", skew=0.0):
    """A pulse enters the lead-lithium duct, at a cell Peclet number of 1e3."""
    case = blanket(path, ddt=ddt, skew=skew)
    case.mhd(species=species(D=5e-7, solubility=1e-3),
             solids=case.properties["solids"].replace(
                 "sigma", f"species {species(D=2e-6, solubility=4e-3)} sigma"))
    case.initial(
        "tritium", 0, yMax="recombination; Kr 1e-3; value uniform 0",
        xMin="uniformFixedValue; uniformValue table ((0 1) (1 1) (1.01 0))")
    case.control(writeInterval=1)
    return case


@pytest.mark.parametrize("ddt, skew, step", [
    ("Euler", 0, 0.125), ("backward", 0, 0.125), ("Euler", 0.004, 0.125),
    ("backward", 0.004, 0.125), ("Euler", 0, 0.5), ("backward", 0.004, 0.5)])
def test_pulse_is_bounded_and_conserved(here, within, ddt, skew, step):
    """The longer step has a Courant number above two."""
    case = carried(here, ddt, skew)
    case.steps(step, 16, writes=16)
    case.solve()
    solubility = np.where(np.abs(case.mesh.centres[:, 1]) > 0.02, 4, 1)
    values = np.array(
        [case.field("tritium", time) / solubility for time in case.times()])
    assert values.max() > 0.9
    within("below zero", min(values.min(), 0), 1e-7)
    within("above one", max(values.max() - 1, 0), 1e-6)
    series = case.history()
    within("balance", np.abs(series["tritiumImbalance"]).max(), 1e-8)
    if ddt == "Euler":
        net = -step * sum(series["tritium:" + patch].sum()
                          for patch in ("xMin", "xMax", "yMin", "yMax"))
        within("held",
               case.field("tritium") @ case.mesh.volumes / net - 1, 1e-8)


def test_steady_breeding_in_a_fast_flow(here, within):
    case = carried(here, "steadyState")
    case.initial("tritium", 0, xMin=fixed(0), yMin=fixed(0),
                 yMax="recombination; Kr 1e3; value uniform 0")
    case.initial("tritiumSource", 1e-6)
    case.control(writeInterval=100)
    case.solve()
    out = sum(last(case, "tritium:" + patch)
              for patch in ("xMin", "xMax", "yMin", "yMax"))
    within("balance", out / (1e-6 * case.mesh.volumes.sum()) - 1, 1e-8)
    assert case.field("tritium").min() > 0


def test_linear_profile_on_tetrahedra(here, within):
    case = dissolve(tetrahedral_cube(here, 4), (1, 1))
    case.initial("tritium", 0, walls=fixed(0))
    case.set_field("tritium", case.mesh.face_centres[
        case.mesh.patches["walls"], 0], "walls")
    within("C", difference(
        case.solve().field("tritium"), case.mesh.centres[:, 0]), 1e-6)


def test_eddies_carry_it_as_they_do_heat(here, within):
    """With Sc = Pr and Sct = Prt, C and T solve one problem."""
    case = Duct(here, with_plain(["RAS", "Joule heat"]))
    case.mhd(jouleHeating="no", viscousHeating="no",
             species=species(D=0.5, Sct=1))
    case.initial("tritium", 0, zMin=fixed(0),
                 zMax="speciesFlux; flux 2; value uniform 0")
    case.march()
    assert case.field("nut").max() > 0.01
    within("C", difference(case.field("tritium"), case.field("T") - 300), 1e-6)


def test_developed_flow_keeps_the_profile_of_diffusion(here, within):
    case = Builder(here)
    case.box(even(0, 1, 1), walled(1, 40, 1), even(0, 1, 1),
             xType="cyclic", zType="empty")
    drive_duct(case, 2)
    case.mhd(species=species(D=1e-9, source=block(type="uniform", value=2e-9)))
    case.initial("tritium", 0, yMin=fixed(0), yMax=fixed(0))
    within("C", difference(case.solve().field("tritium"),
                           1 - case.mesh.centres[:, 1]**2), 1e-3)


def edited(old, new, name="constant/mhdProperties"):
    def change(case):
        text = (case.path / name).read_text()
        assert old in text
        (case.path / name).write_text(text.replace(old, new, 1))
    return change


FAULTS = {
    "'D' of the species 'tritium' in the fluid is missing": edited("D 1;", ""),
    "'solubility' of the species 'tritium' in the solid 'wall' is missing":
        edited("solubility 5;", ""),
    "'D' is -0.1": edited("D 0.1", "D -0.1"),
    "'solubility' is 0": edited("solubility 1", "solubility 0"),
    "The solid 'wall' has no properties for the species 'tritium'":
        lambda case: case.mhd(solids=block(wall=block(sigma=1))),
    "Did you mean 'halfLife'": edited("D 1;", "D 1; halflife 2;"),
    "depends on the temperature, and the case has none":
        edited("D 1;", "D " + arrhenius(1, 1)),
    "0/tritium is missing": lambda case: (case.path / "0/tritium").unlink(),
    "has no way out of the fluid": lambda case: case.initial(
        "tritium", 0, xMin="speciesFlux; flux 1; value uniform 0"),
    "counts only where fluid enters": lambda case: case.initial(
        "tritium", 0, xMax=OPEN),
    "which has 'D 0' and a source": lambda case: (
        edited("D 0.1", "D 0")(case), case.initial("tritiumSource", 1)),
    "is 'thinWall', which belongs in PotE": lambda case: case.initial(
        "tritium", 0, xMax="thinWall; conductance 1; value uniform 0"),
    "'Kr' is -1": lambda case: case.initial(
        "tritium", 0, xMax="recombination; Kr -1; value uniform 0")}


@pytest.mark.parametrize("message", FAULTS)
def test_fault_is_named_before_the_first_step(here, message):
    case = layers(here, 2)
    FAULTS[message](case)
    assert message in " ".join(case.refusal().split())
    assert "Time = " not in (here / "log.gsmacMhdFoam").read_text()


def test_flux_into_a_sealed_solid_is_named(here):
    case = layers(here, 2, solid=(0, None),
                  outside="speciesFlux; flux 1; value uniform 0")
    assert "its flux does not enter" in " ".join(case.solve().log.split())


def test_species_fills_a_flow_that_is_solved_first(here, within):
    """In long steps on the frozen flow, it reaches the steady run's state."""
    case = carried(here, "steadyState")
    case.control(writeInterval=100)
    case.initial("tritium", 0, xMin=fixed(0), yMax=fixed(0))
    case.initial("tritiumSource", 1)
    steady = case.copy("steady").solve()
    bred = case.properties["species"]
    case.mhd(species=None)
    case.solve().mhd(species=bred, flow="frozen", viscousHeating=None)
    case.schemes("Euler")
    case.control(deltaT=50, endTime=float(case.times()[-1]) + 1000,
                 writeControl="runTime", writeInterval=1000)
    within("C", difference(
        case.solve().field("tritium"), steady.field("tritium")), 1e-5)


def test_negative_concentration_is_named(here):
    case = layers(here, 2)
    case.initial("tritiumSource", -100)
    assert "has become negative" in " ".join(case.solve().log.split())


def plug_flow(path, inlet):
    """At a speed of 2 and a Peclet number of 4, with a decay rate of 3."""
    case = Builder(path)
    case.box(even(0, 1, 40), even(0, 1, 1), even(0, 1, 1), xType="patch",
             zType="empty")
    dissolve(case, (0.5, 1), halfLife=np.log(2) / 3)
    case.initial("U", (2, 0, 0), "slip", xMin=fixed((2, 0, 0)),
                 xMax="zeroGradient")
    case.initial("tritium", 0, xMin=inlet, xMax=OPEN)
    return case


@pytest.mark.parametrize("ddt", ["steadyState", "backward"])
def test_flux_at_an_inlet_is_all_that_enters(here, within, ddt):
    """Danckwerts's reactor."""
    case = plug_flow(here, "speciesFlux; flux 2; value uniform 0")
    if ddt == "backward":
        case.schemes(ddt)
        case.steps(0.1, 30)
    case.solve()
    a = np.sqrt(2.5)
    left = 4 * a * np.exp(2) / (
        (1 + a)**2 * np.exp(2 * a) - (1 - a)**2 * np.exp(-2 * a))
    within("inflow", last(case, "tritium:xMin") / -2 - 1, 1e-8)
    within("outflow", last(case, "tritium:xMax") / (2 * left) - 1, 1e-3)


@pytest.mark.parametrize("ranks", [1, 2])
def test_open_outlet_of_a_solved_flow_sets_no_level(here, ranks):
    case = plug_flow(here, "zeroGradient")
    case.transport(rho=1, nu=1, sigma=1)
    case.mhd(flow="solved", species=species(D=1, source=1))
    case.initial("p", 0, xMax=fixed(0))
    if ranks > 1:
        case.decompose_by((case.mesh.centres[:, 0] > 0.5).astype(int))
    assert "has no way out of the fluid" in case.refusal(ranks)


def test_balance_lost_in_rounding_is_named(here, monkeypatch):
    monkeypatch.setenv("FOAM_SIGFPE", "true")
    case = layers(here, 8, (1e-9, 1e-3), (1e-22, 1e-9),
                  source=block(type="uniform", value=1e-15, zones="(fluid)"))
    case.initial("tritium", 0, xMax=fixed(0))
    assert "The balance of tritium is out" in " ".join(case.solve().log.split())
    assert abs(last(case, "tritiumImbalance")) > 0.01
