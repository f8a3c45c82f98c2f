# SPDX-License-Identifier: GPL-3.0-or-later
"""What a study needs of a case: to be varied, written, run and measured."""
import dataclasses
import hashlib
import numbers
import shutil
from abc import ABC, abstractmethod
from pathlib import Path
from typing import Any, Dict, List, Mapping, Optional

import numpy as np

from . import checks, dictionaries
from .results import (
    NOTES, PathLike, Results, add_notes, as_path, digest, is_edited, read_notes)
from .running import check_ranks, decompose, run_solver


def _plain(value: Any) -> Any:
    """So that 1 is 1.0, and an array is a list."""
    if dataclasses.is_dataclass(value):
        return type(value).__name__, _plain(vars(value))
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [_plain(item) for item in value]
    return float(value) if isinstance(value, numbers.Real) else value


class Recipe(ABC):
    """The base of Design and OwnCase."""
    refinement: float
    tolerance: float

    @abstractmethod
    def vary(self, **changes: Any) -> "Recipe":
        """A copy with other values."""

    @abstractmethod
    def _write(self, folder: Path) -> None:
        """Fill a folder that holds only the notes."""

    @abstractmethod
    def _measure(self, results: Results) -> Dict[str, float]:
        """The figures of a run that has come to its end."""

    def model_error(self) -> float:
        """The relative error that no refinement shows. Error bars have it."""
        return 0

    def _doubts(self) -> List[str]:
        return []

    def _findings(self, results: Results) -> List[str]:
        """The doubts that only a run can raise."""
        return []

    def _identity(self) -> str:
        return repr(_plain(self))

    def fingerprint(self) -> str:
        """The same for recipes that give the same case."""
        return hashlib.sha256(self._identity().encode()).hexdigest()

    def write(self, folder: PathLike, overwrite: bool = False) -> Path:
        """Write and mesh the case, ready for gsmacMhdFoam.

        A folder that holds it already is kept. One that this package filled
        with another case, or that was edited since, is replaced only with
        overwrite, and any other never.
        """
        path = as_path(folder)
        path.mkdir(parents=True, exist_ok=True)
        notes = read_notes(path)
        same = notes.get("fingerprint") == self.fingerprint()
        if same and notes.get("written") and not overwrite:
            if is_edited(path):
                raise FileExistsError(
                    f"{path} has been edited since it was written. Run it as "
                    "it is with solve(), or replace it with overwrite=True")
            return path
        if "fingerprint" not in notes and any(path.iterdir()):
            raise FileExistsError(
                f"{path} holds files that are no study's. Name another folder")
        if notes.get("written") and not overwrite:
            raise FileExistsError(
                f"{path} holds another case. Name another folder, or replace "
                "it with overwrite=True")
        for item in path.iterdir():
            if item.is_dir() and not item.is_symlink():
                shutil.rmtree(item)
            elif item.name != NOTES:
                item.unlink()
        (path / NOTES).unlink(missing_ok=True)

        add_notes(path, fingerprint=self.fingerprint(), warnings=self._doubts())
        self._write(path)
        (path / "case.foam").touch()
        add_notes(path, written=digest(path))
        return path

    def _run(
            self, folder: PathLike, ranks: int, progress: Optional[bool],
            overwrite: bool = False) -> Results:
        check_ranks(ranks)
        path = self.write(folder, overwrite)
        results = Results(path)
        if results.status not in ("converged", "finished"):
            if ranks > 1:
                self._divide(path, ranks)
                add_notes(path, written=digest(path))
            decompose(path, ranks)
            results = run_solver(path, ranks, progress, self.tolerance)

            # A function object may have written to 0/.
            add_notes(path, written=digest(path))
        add_notes(path, figures=self._measure(results),
                  findings=self._findings(results))
        return results

    def _divide(self, folder: Path, ranks: int) -> None:
        """In slices along z, which keeps the lines of a field along y whole."""
        dictionaries.write(folder / "system/decomposeParDict", dict(
            numberOfSubdomains=ranks, method="simple",
            simpleCoeffs=dict(n=(1, 1, ranks), delta=1e-6)))

    def run(
            self, folder: PathLike, ranks: int = 1,
            progress: Optional[bool] = None, overwrite: bool = False
    ) -> Results:
        """Write the case and solve it; see write() and solve().

        A run that the folder holds is continued, or if it is finished, read.
        """
        results = self._run(folder, ranks, progress, overwrite)
        for message in results.warnings:
            checks.warn(f"{folder}: {message}")
        return results
