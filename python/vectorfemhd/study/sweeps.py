# SPDX-License-Identifier: GPL-3.0-or-later
"""Many runs: over meshes, and over parameters."""
import itertools
import numbers
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import (
    Any, Callable, Dict, Iterable, List, Mapping, Optional, Sequence, Tuple,
    Union)

import numpy as np
import pandas as pd
from tqdm import tqdm

from . import checks
from .recipe import Recipe
from .results import PathLike, Results, add_notes
from .richardson import Estimate, extrapolate
from .running import RunError, check_ranks, is_shown

Outcome = Union[Results, RunError]


@dataclass(frozen=True)
class MeshStudy:
    """study["pressure_drop"] is that figure's Estimate."""
    estimates: Dict[str, Estimate]

    #: The cells and the figures, by refinement
    table: pd.DataFrame
    finest: Results

    #: Those of the finest mesh, and of the extrapolation
    warnings: List[str]

    def __getitem__(self, figure: str) -> Estimate:
        checks.one_of("figure", figure, self.estimates)
        return self.estimates[figure]


def _meshes(
        case: Recipe, refinements: Sequence[float], single: bool = False
) -> List[Recipe]:
    if len(set(refinements)) != len(refinements) or not (
            len(refinements) >= 3 or single and len(refinements) == 1):
        raise ValueError(
            "An error bar takes three or more different refinements, and not "
            f"{list(refinements)}")
    try:
        return [case.vary(refinement=float(case.refinement * factor))
                for factor in sorted(refinements)]
    except ValueError as error:
        raise ValueError(
            f"{error}. The refinements {list(refinements)} multiply the case's "
            f"own, {case.refinement:g}") from None


def _folder(top: PathLike, point: Mapping[str, Any], case: Recipe) -> Path:
    """The fingerprint keeps a changed case from taking an old one's results."""
    words = [f"{name}_{float(value):g}" for name, value in point.items()
             if isinstance(value, numbers.Real)]
    name = re.sub(r"[^A-Za-z0-9_.+-]", "", "-".join(words))[:120]
    return Path(top, name, f"mesh{case.refinement:g}-{case.fingerprint()[:8]}")


def _run_all(
        runs: Mapping[Path, Recipe], jobs: int, ranks: int,
        progress: Optional[bool]) -> Dict[Path, Outcome]:
    check_ranks(ranks)
    checks.positive(jobs=jobs)

    def attempt(folder: Path) -> Outcome:
        try:
            return runs[folder]._run(
                folder, ranks, progress if jobs == 1 else False)
        except RunError as error:
            return error

    pool = ThreadPoolExecutor(jobs)
    try:
        return dict(zip(runs, list(tqdm(
            map(attempt, runs) if jobs == 1 else pool.map(attempt, runs),
            total=len(runs), unit="run",
            disable=not is_shown(progress)))))
    finally:
        pool.shutdown(cancel_futures=True)


def _judge(meshes: Sequence[Recipe], outcomes: Sequence[Outcome]) -> MeshStudy:
    runs = []
    for outcome in outcomes:
        if isinstance(outcome, RunError):
            raise outcome
        runs.append(outcome)
    levels, finest = [mesh.refinement for mesh in meshes], runs[-1]
    table = pd.DataFrame(
        [{"cells": run.numbers["cells"], **run.figures} for run in runs],
        pd.Index(levels, name="refinement")).astype({"cells": int})
    if (table.cells.diff() <= 0).any():
        raise ValueError(
            f"The meshes have {', '.join(map(str, table.cells))} cells, so "
            "they are not refined. Check that the mesh takes the parameters "
            "in 'cells'")
    floor = meshes[-1].tolerance + meshes[-1].model_error()
    estimates = {
        name: extrapolate(levels, list(table[name]), floor)
        for name in finest.figures if len(runs) > 1}
    doubts = [
        f"{name} does not converge evenly on these meshes, so its error bar is "
        "only three times its spread. Use finer ones."
        for name, estimate in estimates.items() if not estimate.converges]
    if estimates:
        add_notes(finest.path, meshes=table.reset_index().to_dict("records"),
                  estimates={name: estimate._asdict()
                             for name, estimate in estimates.items()})
    return MeshStudy(estimates, table, finest, finest.warnings + doubts)


def mesh_study(
        case: Recipe, folder: PathLike,
        refinements: Sequence[float] = (0.5, 0.75, 1), jobs: int = 1,
        ranks: int = 1, progress: Optional[bool] = None) -> MeshStudy:
    """Solve a Design or an OwnCase on several meshes, and extrapolate each of
    its figures. The refinements multiply the case's own.

    'jobs' runs go on at once, each on 'ranks' ranks. Those that the folder
    holds are not made again.
    """
    meshes = _meshes(case, refinements)
    runs = {_folder(folder, {}, mesh): mesh for mesh in meshes}
    study = _judge(meshes, list(_run_all(runs, jobs, ranks, progress).values()))
    for message in study.warnings:
        checks.warn(f"{study.finest.path}: {message}")
    return study


def _row(
        meshes: Sequence[Recipe], outcomes: Sequence[Outcome]
) -> Dict[str, Any]:
    try:
        study = _judge(meshes, outcomes)
    except RunError as error:
        return dict(status="failed", warnings=[str(error)])
    row: Dict[str, Any] = dict(study.finest.figures)
    for name, estimate in study.estimates.items():
        row.update({name: estimate.value, f"{name}_error": estimate.error,
                    f"{name}_order": estimate.order})
    return {**row, **study.finest.numbers, "status": study.finest.status,
            "warnings": study.warnings}


def _warn_of_idle_names(
        axes: Mapping[str, Sequence[Any]], outcomes: Sequence[Outcome]) -> None:
    """The outcomes are one for each combination of the values, in order."""
    figures = np.array([
        repr(run.figures if isinstance(run, Results) else id(run))
        for run in outcomes]).reshape([len(values) for values in axes.values()])
    for axis, name in enumerate(axes):
        if len(axes[name]) > 1 and (figures == figures.take([0], axis)).all():
            checks.warn(f"The values of {name} change no figure. Check that "
                        "the case uses it.")


def sweep(
        case: Union[Recipe, Callable[..., Recipe]], folder: PathLike,
        over: Mapping[str, Iterable[Any]],
        refinements: Sequence[float] = (0.5, 0.75, 1), jobs: int = 1,
        ranks: int = 1, progress: Optional[bool] = None) -> pd.DataFrame:
    """A mesh study at each combination of the values in 'over', as a table.

    The names are those of the case's vary(), or the arguments of a function
    that makes the case. A row has the values, each figure with its _error and
    _order, the dimensionless numbers, and the status, warnings and folder of
    the finest run. With one refinement there are no errors.

    A point that fails has no figures, and a warning. If all do, that is a
    RunError. For the other arguments, see mesh_study().
    """
    axes = {}
    for name, values in over.items():
        listed = isinstance(values, Iterable) and not isinstance(values, str)
        axes[name] = list(values) if listed else []
        if not axes[name]:
            raise ValueError(f"Give {name} a list of values, not {values!r}")

    # Bad input shows before the first run.
    plans: List[Tuple[Dict[str, Any], Dict[Path, Recipe]]] = []
    for combination in itertools.product(*axes.values()):
        point = dict(zip(axes, combination))
        made = case.vary(**point) if isinstance(case, Recipe) else case(**point)
        plans.append((point, {
            _folder(folder, point, mesh): mesh
            for mesh in _meshes(made, refinements, single=True)}))
    outcomes = _run_all(
        {path: mesh for _, runs in plans for path, mesh in runs.items()},
        jobs, ranks, progress)

    rows = []
    for point, runs in plans:
        row = _row(list(runs.values()), [outcomes[path] for path in runs])
        for message in row["warnings"]:
            checks.warn(f"{list(runs)[-1]}: {message}")
        rows.append({**point, **row, **point, "folder": str(list(runs)[-1]),
                     "warnings": " ".join(row["warnings"])})
    if all(row["status"] == "failed" for row in rows):
        raise RunError(rows[0]["warnings"])
    _warn_of_idle_names(axes, [outcomes[list(runs)[-1]] for _, runs in plans])
    rows_by_length = sorted(rows, key=lambda row: -len(row))
    return pd.DataFrame(rows, columns=pd.DataFrame(rows_by_length).columns)
