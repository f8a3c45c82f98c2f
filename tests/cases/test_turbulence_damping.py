# SPDX-License-Identifier: GPL-3.0-or-later
"""Modelled turbulence in a field: the closures and the wall function."""
import numpy as np
import pytest

from builder import (
    FOUNDATION, Builder, difference, entries, even, uniform_field)
from casting import (
    HARTMANN_WALL, MIXING_LENGTH, Channel, add_eddies, select_model,
    turbulent_schemes)
from flows import ZERO
from heated import block, flux, gravity, last

needs_closure = pytest.mark.skipif(
    FOUNDATION, reason="Foundation's models take no closure")

CLOSURE = "KenjeresHanjalic"
NEEDS_CLOSURE = "Set 'turbulenceDamping'"
full = pytest.mark.full


def against_mixing_length(case):
    core = case.field("U")[:, 0].max()
    return case.friction() / core**2 / np.exp(np.interp(
        np.log(core * case.re / case.ha), np.log(list(MIXING_LENGTH)),
        np.log(list(MIXING_LENGTH.values())))) - 1


@needs_closure
@pytest.mark.parametrize("model, cells, resolved, limit", [
    ("kEpsilon", 20, False, 0.05), ("kOmega", 100, True, 0.13),
    pytest.param("kEpsilon", 80, False, 0.1, marks=full),
    pytest.param("kOmegaSST", 20, False, 0.1, marks=full)])
@pytest.mark.parametrize("ratio", [50, 200, 1000, 5000])
def test_channel_friction(here, within, model, cells, resolved, limit, ratio):
    case = Channel(here, 400 * ratio, 400, model, CLOSURE, cells, resolved)
    if model == "kOmegaSST":
        case.append("system/fvSolution",
                    'relaxationFactors { equations { "(k|omega)" 0.5; } }')
    assert NEEDS_CLOSURE not in case.solve().log
    if ratio <= 200:
        within("laminar", case.friction() / case.laminar_friction() - 1, 0.005)
    else:
        within("turbulent", against_mixing_length(case), limit)


@needs_closure
@full
@pytest.mark.parametrize("ratio", [400, 1000])
def test_launder_sharma_turns_laminar_too_early(here, within, ratio):
    """The docs advise against it for this."""
    case = Channel(here, 400 * ratio, 400, "LaunderSharmaKE", CLOSURE, 100,
                   True, "noSlip").solve()
    if ratio == 400:
        within("laminar", case.friction() / case.laminar_friction() - 1, 0.005)
    else:
        assert against_mixing_length(case) < -0.15


@needs_closure
@full
def test_closure_agrees_with_another_code(here, within):
    """The ratio of two frictions leaves out the error of this mesh."""
    damped, plain = (
        Channel(here / closure, 1e4, 10, "LaunderSharmaKE", closure, 120, True,
                "noSlip").solve().friction() for closure in (CLOSURE, "none"))
    within("ratio", damped / plain - 0.005077 / 0.005258, 0.002)


@needs_closure
@pytest.mark.parametrize("conductance", [0.001, 0.01])
def test_layer_is_the_same_on_a_conducting_wall(here, within, conductance):
    case = Channel(here, 4e5, 400, "kEpsilon", CLOSURE)
    insulating = case.copy("insulating").solve().stored("pressureGradient")[0]
    case.initial("PotE", 0,
                 f"thinWall; conductance {conductance / 4e5}; value uniform 0")

    # The wall's current adds its own force, and takes a share of the layer's.
    exact = (abs(insulating) + conductance * 400**2 / 4e5
             + conductance * abs(insulating)) / (1 + conductance)
    within("gradient", case.solve().friction() / (2 * exact) - 1, 0.002)


def test_wall_function_with_no_field_is_spaldings(here, within):
    ours = Channel(here / "ours", 1e5, 0, "kEpsilon").solve()
    stock = Channel(here / "stock", 1e5, 0, "kEpsilon", wall="noSlip")
    stock.initial("nut", 0, "nutUSpaldingWallFunction; value uniform 0")
    within("cf", ours.friction() / stock.solve().friction() - 1, 0.001)
    assert "Warning" not in ours.log + stock.log


@needs_closure
def test_wall_function_on_a_solid_and_on_three_ranks(here, within):
    case = Channel(here, 1.4e5, 400, "kEpsilon", CLOSURE)
    lined = Channel(here.parent / "lined", 1.4e5, 400, "kEpsilon", CLOSURE)
    lined.box(even(0, 30, 1), even(-1.2, 1, 22), even(0, 1, 1),
              xType="cyclic", zType="empty")
    lined.zones(wall=lined.mesh.centres[:, 1] < -1)
    lined.mhd(solids=block(wall=block(
        sigma=0, surface=block(U=f"{{ type {HARTMANN_WALL}; }}"))))
    lined.decompose_by(np.arange(22) % 3)
    lined.run("gsmacMhdFoam", ranks=3)
    lined.run("reconstructPar", "-latestTime")
    within("U", difference(lined.field("U")[2:], case.solve().field("U")), 1e-5)


def test_turbulence_that_dies_lets_a_steady_run_end(here, within):
    case = Channel(
        here, 14500, 145, "LaunderSharmaKE", None, 80, True, "noSlip", 0.2)
    within("cf", case.solve().friction() / case.laminar_friction() - 1, 0.005)
    within("nut/nu", case.field("nut").max() * case.re, 0.01)


def test_faint_eddies_that_would_grow_are_waited_for(here, within):
    case = Channel(here, 1e5, 0, "kOmega", wall="noSlip")
    faint = case.copy("faint")
    add_eddies(faint, "kOmega", 1e-11, 1e-10)
    within("U", difference(faint.solve().field("U"), case.solve().field("U")),
           1e-5)


def test_what_the_model_lacks_is_named(here):
    case = Channel(here, 29000, 290, "kEpsilon", wall="noSlip")
    log = " ".join(case.run("gsmacMhdFoam", "-dry-run").split())
    assert NEEDS_CLOSURE in log
    assert "'yMin' hide a Hartmann layer" in log


def decaying(path, model, setting="one phase"):
    """Uniform eddies in a fluid at rest, with N = 2 and k/epsilon = 10."""
    case = Builder(path)
    case.box(even(0, 1, 2), even(0, 1, 2), even(0, 1, 1),
             xType="symmetry", yType="symmetry", zType="empty")
    case.transport(transportModel="Newtonian", rho=4, nu=1e-5, sigma=2)
    field = uniform_field((0, 0, 2))
    case.initial("U", ZERO)
    case.initial("p", 0)
    add_eddies(case, model, 1, 0.1)
    turbulent_schemes(case, "Euler")
    case.steps(0.002, 250)
    case.control(historyInterval=1000)
    if setting == "pimpleFoam":
        case.write("constant/fvOptions", "field " + block(
            type="mhdSource", libs='("libvectorFEMHD.so")', rho=4, sigma=2,
            appliedField=field, turbulenceDamping=CLOSURE))
        case.schemes("Euler", "default Gauss linear;")
        case.write("system/fvSolution", """
            PIMPLE { pRefCell 0; pRefValue 0; } solvers {
            "p.*" { solver PCG; preconditioner DIC; }
            ".*" { solver smoothSolver; smoother GaussSeidel; tolerance 1e-12; }
            "p.*" { solver PCG; preconditioner DIC; } }""")
        return case
    case.mhd(model="inductionless", appliedField=field,
             turbulenceDamping=CLOSURE)
    if setting == "two phases":
        case.transport(phases="(gas metal)", sigma=0,
                       metal=block(rho=4, nu=1e-5, elcond=2),
                       gas=block(rho=1, nu=1e-5, elcond=0))
        gravity(case, ZERO)
        case.initial("alpha.gas", 0)
        case.initial("p_rgh", 0)
    if setting == "alternating":
        case.mhd(frequency=1e-6,
                 appliedField=uniform_field((0, 0, 2 * np.sqrt(2))))
    return case


@needs_closure
@pytest.mark.parametrize("model, setting", [
    ("kEpsilon", "one phase"), ("kOmega", "one phase"),
    ("kEpsilon", "two phases"), ("kEpsilon", "alternating"),
    ("kEpsilon", "pimpleFoam")])
def test_uniform_eddies_decay_as_the_closure_says(here, within, model, setting):
    case = decaying(here, model, setting)
    case.run("pimpleFoam" if setting == "pimpleFoam" else "gsmacMhdFoam")

    # With f = epsilon/k, the field leaves f' = -(C2 - 1) f^2 as it is.
    time = np.linspace(0, 0.5, 2001)
    f = 0.1 / (1 + (0.92 if model == "kEpsilon" else 0.8) * 0.1 * time)
    exact = np.exp(-np.mean(f + 2 * np.exp(-0.025 * 2 / f)) * 0.5)
    within("k", case.field("k").mean() / exact - 1, 0.002)


@needs_closure
def test_closure_outlasts_an_edit_of_the_sources(here, within):
    case = decaying(here, "kEpsilon")
    plain = case.copy("plain").solve()
    sources = "drag " + block(
        type="vectorSemiImplicitSource", selectionMode="all",
        volumeMode="specific", injectionRateSuSp=block(U="((0 0 0) -1)"))
    case.write("constant/fvOptions", sources)
    case.write("constant/later", sources)
    case.control(
        runTimeModifiable="yes",
        OptimisationSwitches=block(fileModificationSkew=0),
        functions=block(edit=block(
            type="timeActivatedFileUpdate",
            libs='("libutilityFunctionObjects.so")',
            fileToUpdate='"<constant>/fvOptions"',
            timeVsFile='((0.2 "<constant>/later"))')))
    assert "Re-reading object fvOptions" in case.solve().log
    within("k", difference(case.field("k"), plain.field("k")), 1e-9)


@needs_closure
@pytest.mark.parametrize("solver", ["gsmacMhdFoam", "pimpleFoam"])
def test_subgrid_viscosity_falls_as_shimomura_says(here, within, solver):
    """In plane Couette flow along the field, which drives no current."""
    case = decaying(here, "kOmega", solver)
    case.box(even(0, 0.1, 1), even(0, 1, 10), even(0, 0.1, 1),
             xType="cyclic", zType="cyclic")
    for name in "k", "omega":
        (case.path / "0" / name).unlink()
    case.initial("U", np.outer(case.mesh.centres[:, 1], (100, 0, 0)), "noSlip",
                 yMax="fixedValue; value uniform (100 0 0)")
    case.initial("p", 0)
    case.initial("nut", 0)
    select_model(case, "Smagorinsky", "LES", "delta cubeRootVol;")
    case.steps(1e-4, 3)
    results = []
    for closure in "none", "Shimomura":
        run = case.copy(closure)
        ours = dict(appliedField=uniform_field((2, 0, 0)),
                    turbulenceDamping=closure)
        if solver == "pimpleFoam":
            run.write("constant/fvOptions", "field " + block(
                type="mhdSource", libs='("libvectorFEMHD.so")', rho=4, sigma=2,
                **ours))
        else:
            run.mhd(**ours)
        run.run(solver)
        results.append(run.field("nut")[5])
    plain, damped = results
    within("nut", damped / (plain * np.exp(-2 * 0.14**2 / plain)) - 1, 1e-3)


@needs_closure
@pytest.mark.parametrize("model, closure, phrase", [
    ("kEpsilon", "Kenjeres", "KenjeresHanjalic"),
    ("kEpsilon", "Shimomura", "is for LES"),
    ("SpalartAllmaras", CLOSURE, "needs a model with k"),
    ("LamBremhorstKE", CLOSURE, "takes no source for epsilon")])
def test_closure_for_another_model_is_refused(here, model, closure, phrase):
    case = Channel(here, 1e4, 10, model, closure)
    case.initial("nuTilda", 1e-3)
    assert phrase in " ".join(case.refusal().split())


@needs_closure
def test_closure_in_a_laminar_flow_is_named(here):
    case = Channel(here, 1e4, 100, closure=CLOSURE)
    case.write("constant/turbulenceProperties", "simulationType laminar;")
    assert "'turbulenceDamping' in constant/mhdProperties has no effect" \
        in " ".join(case.solve().log.split())


def test_kays_prandtl_number(here, within):
    """Heat crosses a channel, through eddies of a known viscosity."""
    case = Channel(here, 4e4, 0, "kOmega", None, 60, True, "noSlip")
    kappa = 1 / 4e4 / 0.025
    case.append("constant/transportProperties",
                entries(Cp=1, kappa=kappa, Prt="Kays"))
    case.mhd(jouleHeating="no")
    case.initial("T", 0, yMin=flux(q=1), yMax="fixedValue; value uniform 0")
    nut = case.solve().field("nut")
    conductivity = kappa + nut / (0.85 + 0.7 * kappa / nut)
    within("rise", last(case, "T:yMin")
           / (case.mesh.volumes / 30 / conductivity).sum() - 1, 0.01)
