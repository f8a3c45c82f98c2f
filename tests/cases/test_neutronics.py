# SPDX-License-Identifier: GPL-3.0-or-later
"""Heating and breeding from formulas and maps."""
import numpy as np
import pytest

from builder import Builder, difference, even, fixed
from heated import block, last, still
from test_species import species


def insulated(path, source):
    """After one step of a second, T is the source, in W/m^3."""
    case = Builder(path)
    case.box(even(0, 1, 8), even(0, 1, 4), even(0, 1, 4))
    still(case, kappa=1e-12)
    case.zones(steel=case.mesh.centres[:, 0] > 0.75)
    case.mhd(heatSource=source, solids=block(
        steel=block(sigma=1, kappa=1e-12, rho=1, Cp=1)))
    case.initial("T", 0)
    case.schemes("Euler")
    case.steps(1, 1)
    return case


def write_map(case, header, *columns):
    np.savetxt(case.path / "constant/map.csv", np.column_stack(columns),
               delimiter=",", header=header, comments="")


def mapped(**entries):
    return block(type="map", file='"constant/map.csv"', **entries)


def test_terms_add_up_in_their_zones(here, within):
    case = insulated(here, block(
        metal=block(type="formula", zones="(fluid)", depth=0.3, formula=(
            '"2e1*exp(-x/depth) - y^2*-2 + max(z, .5)/2/2 - 1 - -2^2"')),
        steel=block(type="uniform", zones="(steel)", total=2,
                    scale="table ((0 0) (2 1))")))
    case.initial("heatSource", 7)
    x, y, z = case.mesh.centres.T
    within("source", difference(case.solve().field("T"), 7 + np.where(
        x > 0.75, 4,
        20 * np.exp(-x / 0.3) + 2 * y**2 + np.maximum(z, 0.5) / 4 + 3)), 1e-8)
    assert "Warning" not in case.log


def test_tally_in_its_own_units(here, within):
    """Rows are the centres of bins that just cover the mesh."""
    x, y, z = np.reshape(np.meshgrid(
        np.arange(2.5, 100, 5), *[np.arange(10, 100, 20)] * 2), (3, -1))
    case = insulated(here, mapped())
    write_map(case, "x [cm],y [cm],z [cm],heating [W/cm3]",
              x, y, z, np.exp(-x / 50) * (1 + y / 100))
    x, y, _ = case.mesh.centres.T
    within("source", difference(case.solve((2, 1, 1)).field("T"),
                                1e6 * np.exp(-2 * x) * (1 + y)), 1e-5)


def test_scattered_rows_and_chosen_columns(here, within):
    x, y, z = np.random.default_rng(1).uniform(-0.2, 1.2, (3, 3000))
    case = insulated(here, mapped(columns="(x y z mean)", valueUnit='"kW/m3"'))
    write_map(case, "x,y,z,mean,error", x, y, z, 1 + x * y + z, 0 * x)
    x, y, z = case.mesh.centres.T
    within("source", difference(
        case.solve().field("T"), 1e3 * (1 + x * y + z)), 1e-3)


def test_radial_profile_breeds(here, within):
    """A step in the table makes no negative source."""
    case = insulated(here, None)
    x = np.linspace(0, 1, 11)
    write_map(case, "x,tritons per neutron", x, x < 0.45)
    case.mhd(solids=None, species=species(D=1e-12, source=mapped(total=3e-6)))
    case.initial("tritium", 0)
    case.solve()
    within("bred", last(case, "tritiumInventory") / 3e-6 - 1, 1e-10)
    assert case.field("tritium").min() >= 0


@pytest.mark.parametrize("header, columns", [
    ("depth [cm],q [kW/m^3]", None),
    ("depth [cm],q [kW/m^3],error", "(depth q)")])
def test_profile_along_an_axis(here, within, header, columns):
    case = insulated(here, mapped(axes="(z)", columns=columns, zones="fluid"))
    depth = np.linspace(0, 100, 6)
    write_map(case, header,
              *[depth, 200 - depth, 0 * depth][:2 + bool(columns)])
    x, _, z = case.mesh.centres.T
    within("source", difference(
        case.solve().field("T"), 1e5 * (2 - z) * (x < 0.75)), 1e-8)


def test_steady_heating_leaves_by_the_wall(here, within):
    case = insulated(here, block(type="formula", formula='"x"', total=5))
    case.initial("T", 0, xMin=fixed(0))
    case.steady()
    within("heat", last(case.solve(), "heat:xMin") / 5 - 1, 1e-8)


@pytest.mark.parametrize("heading", [
    "heating_W_cm3", "q_W_per_cm3", "q [W/cm³]", "q [MW m-3]", "q MW·m⁻³"])
def test_spellings_of_a_unit(here, within, heading):
    case = insulated(here, mapped())
    (here / "constant/map.csv").write_text(
        f"x,{heading}\n0,2\n1,2\n", encoding="utf-8")
    within("source", difference(case.solve().field("T"), 2e6), 1e-8)


def test_unknown_unit_in_a_name_is_refused(here):
    case = insulated(here, mapped())
    write_map(case, "x,heating_MeV_cm3", [0, 1], [2, 2])
    assert "The unit 'heating_MeV_cm3'" in case.refusal()


def test_number_heats_all_cells(here, within):
    case = insulated(here, 5).solve()
    within("source", difference(case.field("T"), 5), 1e-8)
    assert "Warning" not in case.log


FAULTS = {
    "'total' stands beside the terms":
        block(total=7, metal=block(type="uniform", value=1)),
    "needs ')'": block(type="formula", formula='"exp(x"'),
    "needs an operator": block(type="formula", formula='"2 x"'),
    "unknown name 'r'": block(type="formula", formula='"2*r"'),
    "is not a finite number": block(type="formula", formula='"log(x - 0.5)"'),
    "Did you mean 'steel'": block(type="uniform", value=1, zones="(steal)"),
    "The unit 'MeV/g'": mapped(),
    "each of x, y and z once": mapped(axes="(r)"),
    "does not match the entry 'axes'": mapped(axes="(x y)"),
    "does not cover": mapped(valueUnit='"W/m3"', lengthUnit="cm")}


@pytest.mark.parametrize("message", FAULTS)
def test_fault_is_named_before_the_first_step(here, monkeypatch, message):
    monkeypatch.setenv("FOAM_SIGFPE", "true")
    case = insulated(here, FAULTS[message])
    write_map(case, "x,heating [MeV/g]", [0, 0.5, 1], [3, 2, 1])
    assert message in " ".join(case.refusal().split())
    assert "Time = " not in (here / "log.gsmacMhdFoam").read_text()
