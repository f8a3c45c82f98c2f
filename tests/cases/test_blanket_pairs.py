# SPDX-License-Identifier: GPL-3.0-or-later
"""Contacts, species and walls beside free surfaces, melting and turbulence."""
import numpy as np
import pytest

from builder import FOUNDATION, Builder, difference, even, fixed
from casting import Channel, neumann, stefan
from heated import block, last, still
from strata import Square, stack
from test_contacts import thin_wall
from test_cut_cells import MODELS
from test_species import species
from vectorfemhd.walls import wall_values


def parted_layers(path, model, depth, values, way, normal, place, resistance):
    """Two layers' conductance along an axis, with a contact on a plane."""
    case = Square(path, (4, 8))
    case.face_zones(cut=np.abs(
        case.mesh.face_centres[:, "xy".index(normal)] - place) < 1e-6)
    heat = model == "heat"
    stack(case, [case.below(depth - 0.5)], {
        name: dict(kappa=value, Cp=1) if heat else dict(elcond=value)
        for name, value in zip("ab", values)},
        flow="frozen", **MODELS.get(model, {}), contacts=block(cut=block(
            **{"thermalResistance" if heat else "resistance": resistance})))
    case.steady()
    case.initial("T" if heat else "PotE", 0,
                 **{way + "Min": fixed(0), way + "Max": fixed(1)})
    case.solve((1 + (normal == "x" and model == "induction"), 1, 1))
    return last(case, f"heat:{way}Min") if heat else last(
        case, "jouleHeat") * (1 + (model == "alternating")), case


@pytest.mark.parametrize("model", [*MODELS, "heat"])
@pytest.mark.parametrize("normal, place", [
    ("y", 0.5), ("y", 0.625), ("x", 0.5)])
def test_contact_at_a_surface_between_conductors(
        here, within, model, normal, place):
    """Along the surface it is in series, and across it has no effect."""
    depth = 0.55
    found, case = parted_layers(
        here, model, depth, (100, 1), "y", normal, place, 0.3)
    wanted = 1 / (depth / 100 + 1 - depth + 0.3 * (normal == "y"))
    within("conductance", found / wanted - 1, 1e-5)
    if model.startswith("induction"):
        within("J", difference(case.field("J")[:, 1], -wanted), 1e-4)


@pytest.mark.parametrize("model", MODELS)
def test_contact_conducts_where_the_metal_wets_it(here, within, model):
    found, _ = parted_layers(here, model, 0.28, (2, 0), "x", "x", 0.5, 3)
    within("conductance", found * 3.5 / 0.28 - 1, 3e-4)


def test_front_with_a_liquid_whose_capacity_varies(here, within):
    """The solid's own Cp holds, whatever the liquid's table says there."""
    case = stefan(here, 1, 0.5, steps=100, kappa=2, Cp=0.8)
    path = here / "constant/transportProperties"
    path.write_text(path.read_text().replace(
        "Cp 1;", "Cp table ((200 3) (299 3) (299.5 1) (400 1)); TRef 290;"))
    within("front", last(case.solve(), "liquidFraction") / case.front - 1, 5e-3)
    within("energy", np.abs(case.history()["heatImbalance"]).max(), 1e-8)


def test_thin_wall_speeds_a_melting_front(here, within):
    """A slab this thin has the wall's conductance beside its own."""
    case = Builder(here)
    case.box(even(0, 1, 200), even(0, 1e-3, 1), even(0, 1, 1), zType="empty")
    still(case, latentHeat=10, Tsolidus=300, Tliquidus=300)
    case.initial("PotE", 0, yMin=thin_wall(1, thermalConductance=3e-3))
    case.initial("T", 295, xMin=fixed(310))
    case.schemes("Euler")
    case.steps(2.5e-5, 100)
    within("front", last(case.solve(), "liquidFraction")
           / (0.2 * neumann(1, 0.5)) - 1, 5e-3)
    within("energy", np.abs(case.history()["heatImbalance"]).max(), 1e-8)


def test_species_in_frozen_metal_is_named(here):
    case = stefan(here, 1, 0.5, steps=2)
    case.mhd(species=species(D=1))
    case.initial("tritium", 1)
    assert "Frozen metal holds" in " ".join(case.solve().log.split())


@pytest.mark.parametrize("schmidt", [100, 1000])
def test_wall_function_has_the_mass_transfer_of_kader(here, within, schmidt):
    """C+ = 2.12 ln y+ + beta(Sc)"""
    case = Channel(here, 4e4, 0, wall="noSlip")
    case.mhd(species=species(
        D=1 / 4e4 / schmidt, Sct=0.85, source=block(type="uniform", value=1)))
    case.initial("tritium", 0, yMin=fixed(0), yMax=fixed(0))
    speed = np.sqrt(case.solve().friction() / 2)
    beta = (3.85 * schmidt**(1 / 3) - 1.3)**2 + 2.12 * np.log(schmidt)
    within("C+", case.field("tritium").min() * speed
           / (2.12 * np.log(0.05 * speed * 4e4) + beta) - 1, 0.03)
    within("outflow", last(case, "tritium:yMin") / 30 - 1, 1e-6)


@pytest.mark.parametrize("ha, wall", [(0, "noSlip"), (40, None), (400, None)])
def test_turbulent_wall_holds_the_drive(here, within, ha, wall):
    case = Channel(here, 4e4, ha, **dict(wall=wall) if wall else {})
    if FOUNDATION:
        case.append("system/fvSolution",
                    'relaxationFactors { equations { "(k|omega)" 0.7; } }')
    case.initial("PotE", 0, yMin=thin_wall(1e-7), yMax=thin_wall(1e-7))
    case.mhd(wallResults="yes")
    within("load", 2 * wall_values(case.solve(), "load", "yMax")[0, 0]
           / case.friction() - 1, 1e-6)
    assert ("cannot set the production" in " ".join(case.log.split())) \
        == (FOUNDATION and not wall)
