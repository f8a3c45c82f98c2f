# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs OpenFOAM's utilities and the solver, each with a log in the case."""
import math
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Callable, Optional, Sequence

from tqdm import tqdm

from . import checks
from .log import NUMBER, Log
from .results import PathLike, Results

SOLVER = "gsmacMhdFoam"


class RunError(RuntimeError):
    """A program failed. The message has its reason, and names its log."""


def run_program(
        case: Path, command: Sequence[str], ranks: int = 1,
        watch: Callable[[str], None] = lambda line: None) -> None:
    """Its output is added to log.<program>, and shown line by line to watch."""
    name = Path(command[0]).name
    if not shutil.which(command[0]):
        raise RunError(f"{name} is not on the path. " + (
            "Check its spelling" if shutil.which(SOLVER)
            else "Source vectorFEMHD's etc/bashrc before you start Python"))
    if ranks > 1:
        command = ["mpirun", "-np", str(ranks), *command, "-parallel"]

    # Open MPI 4 and 5 need leave for more ranks than cores.
    environment = {
        "OMPI_MCA_rmaps_base_oversubscribe": "1",
        "PRTE_MCA_rmaps_default_mapping_policy": ":oversubscribe",
        **os.environ, "PWD": str(case.resolve())}
    path = case / f"log.{name}"
    with open(path, "a", 1, "utf-8") as log, subprocess.Popen(
            command, cwd=case, env=environment, stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
            errors="replace") as process:
        try:
            for line in process.stdout or ():
                log.write(line)
                watch(line)
        except BaseException:
            process.terminate()
            raise
    if process.returncode:
        text = path.read_text("utf-8", "replace")
        reason = Log(text).error or "\n".join(text.splitlines()[-8:])
        if "stripInvalid" in reason:
            reason = f"OpenFOAM takes no space or quote in {case.resolve()}"
        raise RunError(
            f"{name} stopped with status {process.returncode}; see {path}\n"
            + reason)


def is_shown(progress: Optional[bool]) -> bool:
    return sys.stderr.isatty() if progress is None else progress


class _Bar:
    """In time, the part of the run that is done. In a steady run, how far the
    correction has fallen towards the tolerance, in orders of magnitude."""

    def __init__(self, name: str, shown: Optional[bool], tolerance: float):
        self.tolerance = tolerance
        self.bar = tqdm(
            total=100, desc=name, leave=False,
            disable=not is_shown(shown),
            bar_format="{l_bar}{bar}| {elapsed}{postfix}")

    def watch(self, line: str) -> None:
        done = re.search(r"(\d+)% done", line)
        correction = re.match(rf"coupled: correction ({NUMBER})", line)
        if line.startswith("Time = "):
            self.bar.set_postfix_str(line.strip(), refresh=False)
            self.bar.update(0)
        elif line.startswith("deltaT"):
            self.tolerance = 0
        elif done:
            self.reach(int(done[1]))
        elif correction and self.tolerance:
            fallen = math.log(float(correction[1]) + 1e-300, self.tolerance)
            self.reach(min(int(100 * fallen), 99))

    def reach(self, percent: int) -> None:
        self.bar.update(max(percent - self.bar.n, 0))


def run_solver(
        case: Path, ranks: int, progress: Optional[bool],
        tolerance: float = 1e-7) -> Results:
    """Solve a case that is decomposed as it needs to be."""
    bar = _Bar(case.name, progress, tolerance)
    with bar.bar:
        run_program(case, [SOLVER], ranks, bar.watch)
        bar.reach(100)
        bar.bar.refresh()
    results = Results(case, case / f"log.{SOLVER}")
    if results.status == "failed":
        raise RunError(f"{case} is at its endTime, and had failed there:\n"
                       + results.log.error)
    return results


def check_ranks(ranks: int) -> None:
    if not isinstance(ranks, int) or ranks < 1:
        raise ValueError(f"ranks must be a whole number from 1, not {ranks!r}")


def decompose(case: Path, ranks: int) -> None:
    """By the case's decomposeParDict, unless that has been done."""
    if ranks > 1 and not (case / "processor0").exists():
        run_program(case, ["decomposePar"])
    parts = max(len(list(case.glob("processor[0-9]*"))), 1)
    if ranks > 1 and parts != ranks:
        raise ValueError(
            f"{case} is decomposed for {parts} ranks, and not for {ranks}")


def solve(
        case: PathLike, ranks: int = 1, progress: Optional[bool] = None
) -> Results:
    """Run or continue a meshed case, and pass on the solver's warnings.

    By default the progress bar shows if the output is a terminal. A parallel
    run stays decomposed. A run that fails or does not converge is a RunError.
    """
    check_ranks(ranks)
    path = Results(case).path
    decompose(path, ranks)
    results = run_solver(path, ranks, progress)
    for message in results.warnings:
        checks.warn(f"{path}: {message}")
    return results
