# SPDX-License-Identifier: GPL-3.0-or-later
"""Induction on any polyhedra, with solids, vacuum and electrodes."""
import re

import numpy as np
import pytest

import meshes
from builder import Builder, difference, even, fixed, order
from flows import ZERO, conductor, divergence, drive_duct
from vectorfemhd import exact
from vectorfemhd.arrays import vectors

PSEUDO_VACUUM = "pseudoVacuum; value uniform (0 0 0)"


def decay(case, field, walls, step=0.05, steps=8):
    """Prepare a decaying field. Euler steps keep its modes apart."""
    case.transport(sigma=1, mu=1)
    case.mhd(model="induction", flow="frozen")
    case.initial("U", ZERO, "noSlip")
    case.initial("B", field, walls)
    case.steps(step, steps)
    case.append("system/fvSolution", "solvers { B { tolerance 1e-8; } }")
    return case


def decay_rate(case):
    """The eigenvalue of the mesh, free of any error in time."""
    series = case.history()
    energy = series["magneticEnergy"]
    return (np.sqrt(energy[-2] / energy[-1]) - 1) / np.diff(series["time"])[-1]


def cube_mode(case):
    """The slowest mode between perfect conductors. Its rate is 2."""
    x, y, _ = case.mesh.centres.T
    return decay(
        case, vectors(np.sin(x) * np.cos(y), -np.cos(x) * np.sin(y), 0),
        "perfectConductor; value uniform (0 0 0)", 0.5, 4), 2


def sphere_mode(case):
    """The toroidal mode, which no field outside the sphere touches."""
    x, y, _ = case.mesh.centres.T
    kr = 4.493409 * np.linalg.norm(case.mesh.centres, axis=1)
    shape = (np.sin(kr) / kr - np.cos(kr)) / kr**2
    return decay(case, vectors(-y * shape, x * shape, 0), PSEUDO_VACUUM,
                 0.02, 3), 20.19073


MESHES = {
    "warped": (meshes.warped_cube, cube_mode, 8, 16),
    "tetrahedra": (meshes.tetrahedral_cube, cube_mode, 6, 14),
    "polyhedra": (meshes.polyhedral_cube, cube_mode, 8, 17),
    "snappy": (meshes.snapped_sphere, sphere_mode, 12, 28)}


@pytest.mark.parametrize("name", MESHES)
def test_decay_converges(here, within, name):
    mesher, mode, *sizes = MESHES[name]
    errors, cells = [], []
    for size in sizes:
        case, rate = mode(mesher(here / str(size), size))
        errors.append(decay_rate(case.solve()) / rate - 1)
        cells.append(case.mesh.size)
        within("div B", case.history()["divB"].max(), 1e-12)
    within("rate", errors[1], 0.01)
    observed = order(*errors, np.cbrt(cells[1] / cells[0]))
    within(f"1.8 over the order {observed:.2f}", 1.8 / observed, 1)
    assert observed > 0


@pytest.mark.parametrize("name", MESHES)
def test_ranks_agree_on_any_mesh(here, within, name):
    mesher, mode, size, _ = MESHES[name]
    serial = mode(mesher(here, size))[0]
    copies = {split: serial.copy(str(np.prod(split)))
              for split in ((2, 1, 1), (1, 1, 3), (2, 2, 1))}
    serial.solve()
    for split, case in copies.items():
        within("B", difference(case.solve(split).field("B"),
                               serial.field("B")), 1e-6)
        within("div B", divergence(case, "phiB"), 1e-12)


@pytest.mark.parametrize("name", MESHES)
def test_uniform_field_drives_no_current(here, within, name):
    mesher, _, size, _ = MESHES[name]
    case = mesher(here, size)
    conductor(case, "induction", (1, 2, 3))
    within("J", np.abs(case.solve().field("J")).max(), 1e-12)
    within("B", difference(case.field("B"), np.array([1, 2, 3])), 1e-12)


def test_div_b_stays_small_as_the_field_vanishes(here, within):
    case = cube_mode(meshes.warped_cube(here, 6))[0]
    case.steps(0.5, 60)
    series = case.solve().history()
    assert series["magneticEnergy"][-1] < 1e-30
    within("div B, every step", series["divB"].max(), 1e-12)


def test_field_loop_never_gains_energy(here, within):
    case = Builder(here)
    case.box(even(-1, 1, 32), even(-1, 1, 32), even(0, 0.1, 1),
             xType="cyclic", yType="cyclic", zType="empty")
    x, y, _ = case.mesh.centres.T
    r = np.hypot(x, y)
    decay(case, vectors(-y, x, 0) * ((r < 0.5) / r)[:, None], "cyclic")
    case.initial("U", (1, 1, 0))
    case.transport(sigma=1e3 * 16 / np.sqrt(2), mu=1)
    for scheme in "Euler", "backward":
        run = case.copy(scheme)
        run.schemes(scheme)
        run.steps(0.01, 200)
        energy = run.solve().history()["magneticEnergy"]
        assert np.all(np.diff(energy) < 0)
        assert energy[-1] > 0.2 * energy[0]
        within("div B", run.history()["divB"].max(), 1e-12)


def sector(path):
    """A quarter of a ring, with rotational cyclics."""
    case = Builder(path)
    s = np.sqrt(0.5)
    turn = ("type cyclic; transform rotational; transformType rotational; "
            "rotationAxis (0 0 1); rotationCentre (0 0 0);")
    case.block_mesh(
        [(x, y, z) for z in (0, 1)
         for x, y in ((1, 0), (2, 0), (0, 2), (0, 1))],
        "hex (0 1 2 3 4 5 6 7) (20 24 2) simpleGrading (1 1 1)",
        f"""first {{ {turn} neighbourPatch second; faces ((0 1 5 4)); }}
        second {{ {turn} neighbourPatch first; faces ((3 7 6 2)); }}
        walls {{ type wall; faces ((0 4 7 3) (1 2 6 5)); }}
        zMin {{ type wall; faces ((0 3 2 1)); }}
        zMax {{ type wall; faces ((4 5 6 7)); }}""",
        " ".join(f"arc {a + k} {b + k} ({r * s} {r * s} {k // 4})"
                 for a, b, r in ((0, 3, 1), (1, 2, 2)) for k in (0, 4)))
    return case


@pytest.mark.parametrize("split", [(1, 1, 1), (2, 1, 1)])
def test_rotational_cyclic(here, within, split):
    """An azimuthal field in a ring decays as J1 and Y1 say."""
    case = sector(here)
    x, y, _ = case.mesh.centres.T
    r = np.hypot(x, y)
    decay(case, vectors(-y, x, 0) * (np.sin(np.pi * r) / r)[:, None],
          PSEUDO_VACUUM)
    conducting = "perfectConductor; value uniform (0 0 0)"
    case.initial("B", case.field("B"), PSEUDO_VACUUM, zMin=conducting,
                 zMax=conducting)
    # The first root of J1(k) Y1(2k) = J1(2k) Y1(k): Abramowitz and Stegun, 9.7
    within("rate", decay_rate(case.solve(split)) / 3.19658**2 - 1, 0.01)
    within("div B", divergence(case, "phiB"), 1e-12)


def test_permeable_layer_gathers_the_flux(here, within):
    case = Builder(here)
    case.box(even(0, 1, 2), even(-1, 1, 20), even(0, 0.1, 1), xType="cyclic",
             zType="empty")
    iron = np.abs(case.mesh.centres[:, 1]) < 0.3
    case.zones(iron=iron)
    conductor(case, "induction", (1, 0, 0),
              solids="{ iron { sigma 2; mu 50; } }")
    case.steps(1e3, 6)
    within("Bx", difference(case.solve().field("B")[:, 0],
                            np.where(iron, 50, 1)), 1e-6)


@pytest.mark.parametrize("split", [(1, 1, 1), (2, 1, 1)])
def test_electrodes_feed_the_induction_model(here, within, split):
    case = Builder(here)
    case.box(even(0, 2, 8), even(-1, 1, 8), even(-1, 1, 8))
    conductor(case, "induction", (0, 1, 0))
    case.initial("PotE", 0, xMin="electrode; current 2; value uniform 0",
                 xMax="electrode; current -2; value uniform 0")
    case.steps(100, 4)
    within("J", difference(case.solve(split).field("J"),
                           np.array([0.5, 0, 0])), 1e-5)
    within("current", case.history()["current:xMax"][-1] / 2 - 1, 1e-5)


@pytest.mark.parametrize("sizes", [
    (8, 16), pytest.param((16, 32, 64), marks=pytest.mark.full)])
def test_iterations_stay_level(here, within, sizes):
    counts = []
    for cells in sizes:
        cube = Builder(here / str(cells))
        cube.box(*[even(0, np.pi, cells)] * 3)
        field = np.random.default_rng(1).normal(size=(cells**3, 3))
        decay(cube, field, PSEUDO_VACUUM)
        for diffusion_number in 1, 10, 1e3, 1e6:
            case = cube.copy(f"{cells}-{diffusion_number}")
            case.steps(diffusion_number * (np.pi / cells)**2, 1)
            case.control(writeInterval=2)
            counts += re.findall(r"induction: iterations (\d+)",
                                 case.solve().log)
    counts = np.array(counts, int)
    within(f"most over fewest of {counts}", counts.max() / counts.min(), 2)


@pytest.mark.parametrize("cells", ["tetrahedra", "polyhedra"])
def test_inductionless_duct_on_any_mesh(here, within, cells):
    case = meshes.layered_duct(here, 0.08, 14, 0.24)
    if cells == "polyhedra":
        meshes.dual(case)
    ha = 20
    _, y, z = case.mesh.centres.T
    drive_duct(case, ha)
    case.mhd(pressureGradient=None)
    case.initial("U", ZERO, "zeroGradient", walls="noSlip")
    case.initial("p", 0, upstream=fixed(0.24), downstream=fixed(0))
    velocity = case.solve().field("U")
    rate = velocity[:, 0] @ case.mesh.volumes / 0.24
    within("flow rate", rate / exact.duct_flow_rate(ha, 0) - 1, 0.005)
    within("div J", divergence(case, "phiJ"), 1e-10)
