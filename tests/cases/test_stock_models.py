# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's turbulence models and sources work in the solver."""
import numpy as np
import pytest

from builder import FOUNDATION, Builder, difference, even, fixed, uniform_field
from flows import ZERO, plane_channel
from tanks import centre_of_mass, column


def turbulence(case, ddt, model, **fields):
    name = "momentumTransport" if FOUNDATION else "turbulenceProperties"
    case.write(f"constant/{name}", model)
    case.schemes(ddt, "default Gauss linear;")
    case.append("system/fvSchemes", "wallDist { method meshWave; }")
    case.append("system/fvSolution", """solvers { "nuTilda.*" {
        solver PBiCGStab; preconditioner DILU; tolerance 1e-12; } }""")
    for name, value in fields.items():
        case.initial(name, value, fixed(0))


SPALART = f"""simulationType RAS; RAS {{ turbulence on;
    {"model" if FOUNDATION else "RASModel"} SpalartAllmaras; }}"""


@pytest.mark.parametrize("ddt", ["steadyState", "Euler"])
def test_turbulent_channel_follows_the_law_of_the_wall(here, within, ddt):
    """Re_tau 1000, with unit friction velocity and a weak field."""
    case = plane_channel(here, 1e-3, 100, 150)
    case.transport(rho=1, nu=1e-3, sigma=1)
    turbulence(case, ddt, SPALART, nut=0.01, nuTilda=0.01)
    case.append("system/fvSolution", """
        relaxationFactors { equations { "nuTilda.*" 0.8; } }
        SMAC { residualControl { U 1e-5; } }""")
    case.control(endTime=3000, historyInterval=1000)
    if ddt == "Euler":
        case.steps(0.05, 3000)
    wall_units = 1e3 * (1 - np.abs(case.mesh.centres[:, 1]))
    layer = (wall_units > 40) & (wall_units < 150)
    within("u", difference(case.solve().field("U")[layer, 0],
                           np.log(wall_units[layer]) / 0.41 + 5.2), 0.03)


def test_turbulence_with_a_free_surface(here, within):
    laminar = column(here, (0, 0, 0.1), (20, 16, 1))
    laminar.steps(0.002, 50)
    case = laminar.copy("turbulent")
    turbulence(case, "Euler", SPALART, nut=1e-3, nuTilda=1e-3)
    start = centre_of_mass(case)[0]
    travel, free = (centre_of_mass(run.solve())[0] - start
                    for run in (case, laminar))
    assert 0.5 * free < travel < 0.99 * free
    within("div J", case.history()["divJ"].max(), 1e-10)


def hartmann_error(case, ha, force):
    shape = 1 - np.cosh(ha * case.mesh.centres[:, 1]) / np.cosh(ha)
    return difference(case.solve().field("U")[:, 0], force / ha**2 * shape)


@pytest.mark.parametrize("ddt", ["steadyState", "Euler"])
def test_source_drives_the_flow(here, within, ddt):
    case = plane_channel(here, 10)
    case.mhd(pressureGradient=None)
    if FOUNDATION:
        case.write("constant/fvModels", """push { type semiImplicitSource;
            cellZone all; volumeMode specific;
            sources { U { explicit (3 0 0); implicit 0; } } }""")
    else:
        case.write("constant/fvOptions", """push {
            type vectorSemiImplicitSource; selectionMode all;
            volumeMode specific; injectionRateSuSp { U ((3 0 0) 0); } }""")
    if ddt == "Euler":
        case.schemes(ddt)
        case.steps(0.005, 40)
    within("u", hartmann_error(case, 10, 3), 0.005)


def test_source_heats_a_compressible_solver(here, within):
    thermo, transport, sources, *command = (
        "physicalProperties momentumTransport fvModels foamRun -solver fluid"
        if FOUNDATION else
        "thermophysicalProperties turbulenceProperties fvOptions rhoPimpleFoam"
    ).split()
    case = Builder(here)
    case.box(even(0, 2, 4), even(0, 1, 2), even(0, 1, 1), zType="empty")
    case.write(f"constant/{thermo}", """
        thermoType { type heRhoThermo; mixture pureMixture; transport const;
            thermo hConst; equationOfState rhoConst; specie specie;
            energy sensibleEnthalpy; }
        mixture { specie { molWeight 70; } equationOfState { rho 5; }
            thermodynamics { Cp 3; Hf 0; } transport { mu 1; Pr 1; } }""")
    case.write(f"constant/{transport}", "simulationType laminar;")
    case.write(f"constant/{sources}", "mhd { type mhdSource; sigma 2; "
               f"appliedField {uniform_field(ZERO)} }}")
    case.initial("U", ZERO, "noSlip")
    case.initial("T", 300)
    case.initial("p", 1e5, yMax=fixed(1e5))
    case.append("0/p", "dimensions [1 -1 -2 0 0 0 0];")
    case.initial("PotE", 0, xMin=fixed(6), xMax=fixed(0))
    case.schemes("Euler", "default Gauss linear;")
    case.write("system/fvSolution", """PIMPLE {} solvers {
        "rho.*" { solver diagonal; }
        "p.*" { solver PCG; preconditioner DIC; tolerance 1e-10; }
        "[Uh].*" { solver smoothSolver; smoother GaussSeidel; tolerance 1e-12; }
        }""")
    case.steps(0.1, 10)
    case.control(libs='("libvectorFEMHD.so")')
    case.run(*command)
    within("warming", difference(case.field("T") - 300, 2 * 3**2 / 15), 1e-6)
