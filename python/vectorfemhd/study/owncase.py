# SPDX-License-Identifier: GPL-3.0-or-later
"""Any case of the user's, with its numbers in a file 'parameters'."""
import dataclasses
import re
import shlex
import shutil
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable, Dict, Mapping, Sequence, Union

from ..case import Case
from . import checks, dictionaries
from .recipe import Recipe
from .results import INPUT, PathLike, Results, as_path, digest
from .running import run_program


@dataclass(frozen=True)
class OwnCase(Recipe):
    """A case whose dictionaries #include its file 'parameters', as those of
    the tutorials do. Each run takes a copy.

    figures: columns of the time series, whose last values are wanted; or a
        function that makes named numbers of a Results.
    values: entries that override those of 'parameters'.
    cells: the parameters that count cells. 'refinement' multiplies them.
    prepare: the commands to run in the copy before the solver, with no shell.
    tolerance: the relative error that the solver's settings leave in a figure.
    """
    folder: PathLike
    figures: Union[Sequence[str], Callable[[Results], Mapping[str, float]]]
    values: Mapping[str, Any] = field(default_factory=dict)
    cells: Sequence[str] = ()
    prepare: Sequence[str] = ("blockMesh",)
    refinement: float = 1
    tolerance: float = 1e-7

    def __post_init__(self) -> None:
        object.__setattr__(self, "folder", as_path(self.folder))
        for name in "figures", "cells", "prepare":
            if isinstance(getattr(self, name), str):
                raise ValueError(f"{name} is a list, and not one string")
        for part in INPUT:
            if not Path(self.folder, part).exists():
                raise FileNotFoundError(f"{self.folder} lacks '{part}'")
        known = re.findall(r"(?m)^(\w+)\s", Path(
            self.folder, "parameters").read_text("utf-8-sig", "replace"))
        for name in *self.values, *self.cells:
            checks.one_of("parameter", name, known)
        checks.positive(refinement=self.refinement, tolerance=self.tolerance)
        if self.refinement != 1 and not self.cells:
            raise ValueError(
                "To refine the mesh, name the parameters that count its cells "
                "in 'cells'. For one mesh only, sweep with refinements=[1]")
        self._overrides()

    def _overrides(self) -> Dict[str, Any]:
        values = dict(self.values)
        for name in self.cells:
            count = self.refinement * float(
                values[name] if name in values
                else Case(self.folder).parameter(name))
            if abs(count - round(count)) > 1e-9:
                raise ValueError(
                    f"A refinement of {self.refinement:g} makes {name} "
                    f"{count:g}, which is no whole number")
            values[name] = round(count)
        return values

    def vary(self, **changes: Any) -> "OwnCase":
        """With other values of its parameters, or another refinement."""
        refinement = changes.pop("refinement", self.refinement)
        return dataclasses.replace(
            self, refinement=refinement, values={**self.values, **changes})

    def _identity(self) -> str:
        return repr((digest(Path(self.folder)),
                     dictionaries.entries(self._overrides()), self.prepare))

    def _write(self, folder: Path) -> None:
        for part in INPUT[:-1]:
            shutil.copytree(Path(self.folder, part), folder / part)
        (folder / "parameters").write_bytes(
            Path(self.folder, "parameters").read_bytes() + b"\n"
            + dictionaries.entries(self._overrides()).encode())
        for command in self.prepare:
            run_program(folder, shlex.split(command))

    def _divide(self, folder: Path, ranks: int) -> None:
        """The case's own decomposeParDict holds. A tutorial's takes $ranks."""
        if not (folder / "system/decomposeParDict").exists():
            super()._divide(folder, ranks)
        with open(folder / "parameters", "a") as parameters:
            parameters.write(f"ranks {ranks};\n")

    def _measure(self, results: Results) -> Dict[str, float]:
        if callable(self.figures):
            return {name: float(value)
                    for name, value in self.figures(results).items()}
        return {name: results.last(name) for name in self.figures}
