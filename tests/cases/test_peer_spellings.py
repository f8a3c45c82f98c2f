# SPDX-License-Identifier: GPL-3.0-or-later
"""Less usual entries that public cases of other solvers have."""
import pytest

from builder import FOUNDATION, difference, entries
from regions import METAL, STEEL, epot_multi_region_foam, solids
from test_layouts import FIELD, buoyant_pimple_mhd_foam, epot_foam
from test_regions import compare, march


def polynomials(**terms):
    def part(*names):
        return "{" + entries(**{
            f"{name}Coeffs<8>": (*terms[name], *[0] * 8)[:8]
            for name in names if name in terms}) + "}"
    return f"""thermoType {{ mixture pureMixture; transport polynomial;
        thermo hPolynomial; equationOfState icoPolynomial; }}
        mixture {{ equationOfState {part("rho")} thermodynamics {part("Cp")}
        transport {part("mu", "kappa")} }}"""


def agree(case, twin, within):
    for name in "U", "J":
        within(name, difference(case.field(name), twin.field(name)), 1e-6)


def test_polynomial_properties(here, within):
    """The first mean temperature is 306 K, also for a run that goes on."""
    twin, case, _ = buoyant_pimple_mhd_foam(here)
    case.write("constant/thermophysicalProperties", polynomials(
        rho=(6440 + 0.644 * 306 + 0.001 * 306**2, -0.644 - 0.612, 0.001),
        Cp=(296 - 30.6, 0.1), mu=(6.44e-3, -1.288e-5), kappa=(2, 0.05)))
    twin.append("constant/transportProperties", """beta 1e-4; TRef 306;
        nu polynomial ((1e-6 0) (-2e-9 1));
        kappa polynomial ((2 0) (0.05 1));""")
    case.control(endTime=0.25)
    case.solve().control(endTime=0.5)
    assert "306 K: rho Cp. Buoyancy takes" in case.solve().log
    agree(case, twin.solve(), within)
    within("T", difference(case.field("T") - 306, twin.field("T") - 306), 1e-6)


@pytest.mark.full
@pytest.mark.skipif(FOUNDATION, reason="openfoam.com's tools make the case")
def test_polynomial_properties_of_regions(here, within):
    case, _ = epot_multi_region_foam(here)
    case.liquid.constant("thermophysicalProperties", polynomials(
        rho=[6440], Cp=[296], mu=[6440 * METAL["nu"]], kappa=(2, 0.05))
        + entries(elcond=METAL["sigma"]))
    case.solids[0].constant("thermophysicalProperties", polynomials(
        rho=[7900], Cp=[500], kappa=(5, 0.05)) + entries(elcond=STEEL["sigma"]))
    case.twin.append(
        "constant/transportProperties", "kappa polynomial ((2 0) (0.05 1));")
    solids(case.twin, dict(STEEL, kappa=5 + 0.05 * 306))
    assert "306 K: kappa." in march(case, 3)
    compare(case, within)


def test_wall_that_holds_only_the_normal_field(here, within):
    twin, case, _ = buoyant_pimple_mhd_foam(here)
    kept = "; " + entries(value=f"uniform ({FIELD[0]} {FIELD[1]} 0)")[:-2]
    mixed = "directionMixed; refGradient uniform (0 0 0); " \
        f"refValue uniform ({FIELD[0]} {FIELD[1]} 0); valueFraction uniform "
    twin.initial("B", FIELD, "fixedValue" + kept, yMin="zeroGradient")
    case.initial("B", FIELD, "fixedValue" + kept,
                 yMin=mixed + "(0 0 0 1 0 0)" + kept)
    case.control(endTime=0.25)
    case.solve().control(endTime=0.5)
    agree(case.solve(), twin.solve(), within)

    case.control(startFrom="startTime")
    case.initial("B", FIELD, mixed + "(0 0 0 1 0 0)" + kept)
    assert "'xMin' in 0/B has type directionMixed" in case.refusal()


def test_solvers_of_other_versions(here, within):
    twin, case, _ = epot_foam(here)
    path = case.path / "system/fvSolution"
    path.write_text(path.read_text().replace(" PCG", " FPCG").replace(
        "PBiCGStab", "BiCGStab"))
    agree(case.solve(), twin.solve(), within)
    assert "no solver 'BiCGStab', so PBiCGStab" in case.log
    assert "Did you mean" not in case.log
