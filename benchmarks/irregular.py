# SPDX-License-Identifier: GPL-3.0-or-later
"""What steady flow costs on meshes from CAD, as cells, Ha and ranks grow."""
import os
import shutil
from pathlib import Path
from typing import Any

import cad
import release
from builder import Builder
from timing import Rows, Run, cpu_cost, in_turn

# The cells' size in a pipe of unit radius. Half of it has 20 000 cells or more.
SIZES = {"snapped": 0.14, "tetrahedra": 0.2}
LENGTH = 2.52

# Of that size, for the meshes on which Ha and the ranks are varied
MIDDLE = 2 / 3


def pipe(folder: Path, kind: str, size: float, ha: int = 2000) -> Any:
    return cad.drive_pipe(cad.pipe(folder, kind, size, LENGTH), ha, 0.05)


def per_cell(run: Run) -> float:
    """In kB, of all ranks if each took as much as the largest."""
    return float(run.ranks * run.memory / run.case.mesh.size / 1024)


def summary(run: Run) -> str:
    return (f"{run.case.mesh.size} cells, {run.cpu:.3g} CPU s, "
            f"{cad.iterations(run.log)} iterations, "
            f"{per_cell(run):.1f} kB a cell")


def size(folder: Path, repeat: int) -> Rows:
    for kind, coarse in SIZES.items():
        small, large = (Run(pipe(folder / f"{kind}{h}", kind, h))
                        for h in (coarse, coarse / 2))
        in_turn(repeat, small, large)
        growth = large.case.mesh.size / small.case.mesh.size
        yield (f"Pipe, {kind}: time at eight times the cells",
               large.cpu / small.cpu * 8 / growth, "<= 14",
               f"{summary(large)}; {summary(small)}")


def hartmann_number(folder: Path, repeat: int) -> Rows:
    for kind, h in SIZES.items():
        low, high = (Run(pipe(folder / f"{kind}{ha}", kind, MIDDLE * h, ha))
                     for ha in (100, 10000))
        in_turn(repeat, low, high)
        yield (f"Pipe, {kind}: Ha 10 000 over Ha 100", high.cpu / low.cpu,
               "<= 2", f"{summary(high)}; {summary(low)}")


def ranks(folder: Path, repeat: int) -> Rows:
    for kind, h in SIZES.items():
        case = pipe(folder / kind, kind, MIDDLE * h)
        counts = {
            split: cad.iterations(case.copy(f"{kind}{i}").solve(split).log)
            for i, split in enumerate([(1, 1, 1), (2, 2, 2), (8, 1, 1)])}
        yield (f"Pipe, {kind}: iterations on eight ranks over one",
               max(counts.values()) / counts[1, 1, 1], "<= 1.5",
               f"{case.mesh.size} cells: {counts}")


def alex_pipe(folder: Path, repeat: int) -> Rows:
    case = Builder(folder / "pipe")
    shutil.copytree(Path(__file__).parents[1] / "tutorials/alexPipe", case.path,
                    dirs_exist_ok=True)
    case.run("blockMesh")
    run = Run(case.copy("now"))
    before = Run(case, environment=release.environment())
    in_turn(repeat, run, before)
    yield (f"tutorials/alexPipe: times as fast as {release.LAST}",
           before.cpu / run.cpu, ">= 5",
           f"{cpu_cost(run)}, {run.log.count('coupled: correction')} "
           f"corrections, {cad.iterations(run.log)} iterations; "
           f"{cpu_cost(before)}")


def heated_box(folder: Path, repeat: int) -> Rows:
    """BOX_CELLS and BOX_RANKS in the environment set its size and its ranks."""
    cells = float(os.environ.get("BOX_CELLS", 500000))
    run = Run(cad.cooled_box(folder / "box", cells),
              ranks=int(os.environ.get("BOX_RANKS", 1)))
    run.once()
    yield ("Heated box with two tubes, Ha 5 000: minutes", run.time / 60,
           "<= 30", summary(run))
    yield ("The same: kB a cell", per_cell(run), "<= 25", "")
