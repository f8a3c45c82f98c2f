# SPDX-License-Identifier: GPL-3.0-or-later
"""In a negligible field, OpenFOAM's tutorials give what their solvers do.

Each runs with its own mesh, settings and function objects: a transient one for
20 steps, and a steady one to its end, or for as many iterations as WORK allows.
"""
import os
import re
import shutil
import signal
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import stock_tutorials as stock
from builder import difference

QUICK = {"icoFoam/cavity/cavity", "pisoFoam/RAS/cavity",
         "pimpleFoam/RAS/TJunction", "pimpleFoam/laminar/planarPoiseuille",
         "interFoam/laminar/damBreak/damBreak",
         "interFoam/RAS/damBreakPorousBaffle", "simpleFoam/simpleCar"}

DEBIAN = "VECTORFEMHD_DEBIAN_TREE" in os.environ

# With Debian's OpenFOAM: the limit on U for each solver, and for the tutorials
# that differ from their solver's. With any other it is 1%.
LIMITS = {
    "icoFoam": 1e-8, "icoFoam/cavityMappingTest": 1e-5, "icoFoam/elbow": 2e-6,
    "pisoFoam": 1e-8,
    "pimpleFoam": 1e-9, "pimpleFoam/LES": 1e-4, "RAS/TJunction": 0.01,
    "RAS/TJunctionFan": 1e-5,
    "simpleFoam": 0.01, "simpleFoam/simpleCar": 1e-3,
    "interFoam": 2.5e-3, "laminar/damBreak": 5e-4, "RAS/damBreak": 1e-4,
    "RAS/damBreakPorousBaffle": 1e-4, "laminar/capillaryRise": 5e-5,
    "waves/stokesI": 1e-7, "waves/stokesII": 1e-7, "waves/cnoidal": 2e-7}
CONVERGED = 1.5e-3

# Those on which the stock solver does not agree with itself within the limit
SENSITIVE = "RAS/TJunction", "backwardFacingStep2D", "motorBike"

# Debian's miscompiled interFoam goes astray here, but sets off no trap.
ASTRAY = "interFoam/RAS/waterChannel"

# Cells times iterations of a steady run, and the most cells of any
WORK = float(os.environ.get("DIFFERENTIAL_WORK", 5e7))
MOST_CELLS = float(os.environ.get("DIFFERENTIAL_CELLS", 1e6))


def is_of(name, part):
    return f"/{part}/" in f"/{name}/"


def limit_of(name, solver, converged):
    if not DEBIAN:
        return 0.01
    parts = [part for part in LIMITS if "/" in part and is_of(name, part)]
    return min(LIMITS[parts[-1] if parts else solver],
               CONVERGED if converged else 1)


def missing_features(case):
    """What the tutorial's files ask for that docs/limits.md says is refused."""
    def text(*patterns):
        return re.sub(r"(?s)/\*.*?\*/|//[^\n]*", "", "".join(
            file.read_text(errors="replace") for pattern in patterns
            for file in case.path.glob(pattern)))

    viscosities = re.findall(
        r"\b(?:transport|viscosity)Model\s+(\w+);",
        text("constant/transportProperties", "constant/physicalProperties*"))
    return [word for word, needed in {
        "MRF": (case.path / "constant/MRFProperties").exists(),
        "AMI": re.search(r"type\s+cyclicAC?MI",
                         text("constant/polyMesh/boundary")),
        "localEuler": "localEuler" in text("system/fvSchemes"),
        "Newtonian": set(viscosities) - {"Newtonian", "constant"}
    }.items() if needed]


def set_length(case, solver):
    """Tells the iterations that a steady run may take."""
    shared = """\nstartFrom firstTime; writeControl timeStep; purgeWrite 0;
        writeFormat ascii; writeCompression off; writePrecision 10;"""
    if solver != "simpleFoam":
        case.append("system/controlDict",
                    shared + "stopAt nextWrite; writeInterval 20;")
        return None
    stated = float(case.run(
        "foamDictionary", "-entry", "endTime", "-value",
        "system/controlDict").split()[-1])
    count = int(min(stated, max(20, WORK / stock.cell_count(case))))
    case.append("system/controlDict",
                shared + f"endTime {count}; writeInterval {count};")
    return count


def rms(values, reference):
    return np.linalg.norm(values - reference) / np.linalg.norm(reference)


def clear(case):
    for time in case.times()[1:]:
        shutil.rmtree(case.path / time)


def first_iterations(case, solver):
    clear(case)
    case.append("system/controlDict", "endTime 20; writeInterval 20;")
    case.launch(solver)
    assert case.times()[-1] == "20"
    return case.field("U")


def disturbed(case, solver):
    """A solver's U, if its viscosity changes in the 12th digit."""
    other = case.copy("disturbed")
    clear(other)
    file = other.path / "constant/transportProperties"
    file.write_text(re.sub(
        r"(\bnu\s[^;]*?)([-+.e\d]+);",
        lambda found: f"{found[1]}{float(found[2]) * (1 + 1e-12)!r};",
        file.read_text()))
    other.run(solver)
    other.mesh = case.mesh
    return other.field("U")


@pytest.mark.parametrize("name", [
    pytest.param(name, marks=[pytest.mark.full] * (
        name.split("/", 1)[1] not in QUICK))
    for name in stock.static_tutorials()])
def test_tutorial_agrees_with_its_solver(here, within, name):
    solver = stock.solver_of(stock.ROOT / name)
    theirs = stock.prepare(name, here, seconds=MOST_CELLS / 2000)
    if theirs is None:
        pytest.skip("its script makes no mesh here, or not in time")
    if stock.cell_count(theirs) > MOST_CELLS:
        pytest.skip(f"it has {stock.cell_count(theirs)} cells")
    count = set_length(theirs, solver)
    ours = theirs.copy("ours")
    stock.add_field(ours)
    start = theirs.times()
    peer = theirs.launch(solver)
    diverged = peer.returncode == -signal.SIGFPE or (
        name.endswith(ASTRAY) and DEBIAN)
    if not diverged and (peer.returncode or theirs.times() == start):
        pytest.skip(f"{solver} does not run it here")

    converged = "solution converged" in peer.stdout
    if converged:
        ours.append("system/controlDict",
                    f"endTime {2 * count}; writeInterval {2 * count};")
    result = ours.launch("gsmacMhdFoam")
    if DEBIAN and "solitaryWaveModel::solitaryWaveModel" in result.stdout:
        pytest.skip("v1912's solitary waves read freed memory, and may crash")
    assert "waveProperties is not read" not in result.stdout
    message = result.stdout.partition("FOAM FATAL")[2]
    missing = missing_features(theirs)
    if missing:
        assert result.returncode == 1 and "\nTime =" not in result.stdout
        limits = (Path(__file__).parents[2] / "docs/limits.md").read_text()
        assert any(word in message and word in limits for word in missing)
        print(f"\n{name}: refused for {missing}", end="")
        return

    # A steady run that is cut short says so, and writes its last iterate.
    cut_short = count and not converged and "did not converge by" in message
    assert result.returncode == int(bool(cut_short)), result.stdout[-3000:]
    if diverged:
        pytest.skip(f"it runs, but this build of {solver} diverges")
    if not count:
        assert float(ours.times()[-1]) == pytest.approx(
            float(theirs.times()[-1]), rel=1e-3)
    steps = [len(re.findall(r"(?m)^Time = ", run.stdout))
             for run in (result, peer)]

    # The cells' values need no more of the mesh, which may be binary.
    ours.mesh = theirs.mesh = SimpleNamespace(size=stock.cell_count(theirs))
    what = (f"{theirs.mesh.size} cells, {steps[0]} and {steps[1]} steps"
            f"{', converged' * converged}: U")
    U, reference = ours.field("U"), theirs.field("U")
    limit = limit_of(name, solver, converged)
    if difference(U, reference) > limit and (
            not DEBIAN or any(is_of(name, part) for part in SENSITIVE)):
        # No two programs agree better than one does with itself.
        other = disturbed(theirs, solver)
        if cut_short and rms(other, reference) > limit:
            within(f"{solver}'s iterates are chaotic; U after 20", difference(
                first_iterations(ours, "gsmacMhdFoam"),
                first_iterations(theirs, solver)), limit)
            return
        spread = difference(other, reference)
        limit = max(limit, 2 * spread)
        within(f"{solver}'s own spread is {spread:.4g}; rms of U",
               rms(U, reference), 0.01)
    within(what, difference(U, reference), limit)
