# SPDX-License-Identifier: GPL-3.0-or-later
"""A run, finished or not, as arrays and tables."""
import hashlib
import json
from functools import cached_property
from pathlib import Path
from typing import Any, Dict, List, Optional, Union

import numpy as np
import pandas as pd

from .. import series
from ..arrays import Array
from . import checks, reader
from .log import Log, find_log

PathLike = Union[str, Path]

#: The file in which this package notes what it knows of a case that it made
NOTES = "study.json"

#: What a run reads
INPUT = "0", "constant", "system", "parameters"

_EDITED = (
    "The case has been edited since it was written, so it has no figures. Take "
    "them from its time series, as by last('pressure:inlet').")


def as_path(name: PathLike) -> Path:
    """With ~ for the home folder, as in OpenFOAM."""
    return Path(name).expanduser()


def read_notes(case: Path) -> Dict[str, Any]:
    path = case / NOTES
    return dict(json.loads(path.read_text("utf-8"))) if path.exists() else {}


def add_notes(case: Path, **notes: Any) -> None:
    draft = case / f"{NOTES}.new"
    draft.write_text(json.dumps({**read_notes(case), **notes}, indent=1))
    draft.replace(case / NOTES)


def digest(case: Path) -> str:
    """Of the names and the contents of a case's input."""
    whole = hashlib.sha256()
    for top in (case / part for part in INPUT):
        for path in sorted([top, *top.rglob("*")]):
            if path.is_file():
                whole.update(repr(str(path.relative_to(case))).encode())
                whole.update(hashlib.sha256(path.read_bytes()).digest())
    return whole.hexdigest()


def is_edited(case: Path) -> bool:
    """Whether this package wrote it, and its input has changed since."""
    written = read_notes(case).get("written")
    return bool(written) and written != digest(case)


class Results:
    """The results of any case: ASCII, binary, compressed or decomposed.

    Fields have the seven digits of VTK's reader, and the time series twelve.
    A method's time is by default the latest. Cells and faces come in one order
    from all methods; in a decomposed case, that is rank by rank. The log and
    the series are read once, so take a new Results to follow a run.
    """

    def __init__(self, case: PathLike, log: Optional[PathLike] = None) -> None:
        self.path = as_path(case)
        if not (self.path / "system/controlDict").exists():
            raise FileNotFoundError(
                f"{self.path} is no case: it has no system/controlDict")
        runs = sorted(self.path.glob("run/*/system/controlDict"))
        if runs and not (self.path / "constant/polyMesh").exists():
            raise FileNotFoundError(
                f"{self.path} has no mesh. Name one of its runs: "
                + ", ".join(str(run.parents[1]) for run in runs))
        self.log_path = as_path(log) if log else find_log(self.path)
        if log and self.log.is_another_programs:
            raise ValueError(f"{log} is no log of a run of gsmacMhdFoam")
        self._time: Optional[float] = None
        self._regions: Dict[str, reader.Region] = {}

    def __repr__(self) -> str:
        return f"<Results of {self.path}, {self.status}: {self.figures}>"

    @cached_property
    def log(self) -> Log:
        """The solver's log, with its text, report and error."""
        return Log(self.log_path.read_text("utf-8", "replace")
                   if self.log_path else "")

    @cached_property
    def _edited(self) -> bool:
        return is_edited(self.path)

    @property
    def notes(self) -> Dict[str, Any]:
        """What this package knows of a case that it made, while that holds."""
        return {"warnings": [_EDITED]} if self._edited \
            else read_notes(self.path)

    @property
    def status(self) -> str:
        """converged, finished, failed, unfinished; with no log, unknown."""
        return self.log.status if self.log_path else "unknown"

    @property
    def numbers(self) -> Dict[str, float]:
        """The cells, and those of Ha, Re, N, Rm, Pr, Pe and Gr that apply.
        A Design's are on the mean speed at its inlet, if it has one."""
        speed = self.notes.get("speed")
        return self.log.numbers_at(speed) if speed else self.log.numbers

    @property
    def warnings(self) -> List[str]:
        """Those of the design, and of the solver's log."""
        return [*self.notes.get("warnings", []),
                *self.notes.get("findings", []), *self.log.warnings]

    @property
    def figures(self) -> Dict[str, float]:
        """What a Design or an OwnCase found, such as its pressure_drop."""
        return dict(self.notes.get("figures", {}))

    @cached_property
    def history(self) -> pd.DataFrame:
        """The time series by time. A restart replaces the rows after it."""
        parts = series.read_parts(self.path)
        ends = [start for start, _ in parts[1:]] + [np.inf]
        columns = series.join([
            {name: column[part["time"] <= end + 1e-11 * abs(end)]
             for name, column in part.items()}
            for (_, part), end in zip(parts, ends)])
        return pd.DataFrame(columns or {"time": np.zeros(0)}).set_index("time")

    def last(self, column: str) -> float:
        """The latest value in a column of the time series."""
        checks.one_of("column", column, self.history)
        return float(self.history[column].iloc[-1])

    @property
    def times(self) -> List[float]:
        """Those whose fields are written, and written to the end."""
        return list(reader.written_times(self.path))

    def regions(self, time: Optional[float] = None) -> Dict[str, reader.Region]:
        """Each mesh by name, with its fields, as VTK's objects."""
        if time is not None:
            checks.finite(time=time)
        written = reader.written_times(self.path)
        near = [t for t in written
                if time is None or np.isclose(t, time, 1e-9, 0)]
        if not near:
            when = "" if time is None else f" at {time}, but at {list(written)}"
            raise ValueError(f"{self.path} has no fields{when}")
        if time is None:
            self._check_latest(near[-1])
        if self._time != near[-1]:
            self._regions = reader.read(self.path, near[-1], written[near[-1]])
            self._time = near[-1]
        return self._regions

    def _check_latest(self, time: float) -> None:
        end = self.history.index.max()
        if time == 0 and (end > 0 or self.status in ("failed", "unfinished")):
            checks.warn(f"{self.path} has no whole results. These are the "
                        "fields that it started from.")
        elif self.status in ("converged", "finished") and end > time \
                and not np.isclose(end, time, 1e-5, 0):
            checks.warn(f"{self.path} ran to {end:g}, but its latest whole "
                        f"fields are those at {time:g}.")

    def _grid(
            self, patch: Optional[str], time: Optional[float], region: str
    ) -> Any:
        regions = self.regions(time)
        checks.one_of("region", region, regions)
        if patch is None:
            return regions[region].cells
        checks.one_of("patch", patch, regions[region].patches)
        return regions[region].patches[patch]

    def field(
            self, name: str, patch: Optional[str] = None,
            time: Optional[float] = None, region: str = "defaultRegion"
    ) -> Array:
        """Its values in the cells, or on a patch's faces."""
        grid = self._grid(patch, time, region)
        checks.one_of("field", name, reader.names(grid))
        return reader.values(grid, name)

    def centres(
            self, patch: Optional[str] = None, region: str = "defaultRegion"
    ) -> Array:
        """Of the cells, or of a patch's faces: the mean of their corners."""
        return reader.centres(self._grid(patch, self._time, region))

    def table(
            self, patch: Optional[str] = None, time: Optional[float] = None,
            region: str = "defaultRegion") -> pd.DataFrame:
        """A row for each cell or face: x, y, z, its volume or area, and every
        field. A vector U gives the columns Ux, Uy and Uz."""
        grid = self._grid(patch, time, region)
        measure = "Area" if patch else "Volume"
        columns = dict(zip("xyz", reader.centres(grid).T))
        columns[measure.lower()] = reader.sizes(grid, measure)
        for name in reader.names(grid):
            values = reader.values(grid, name)
            if values.ndim == 1:
                columns[name] = values
            else:
                parts = "xyz" if values.shape[1] == 3 else "012345678"
                columns.update(zip((name + part for part in parts), values.T))
        return pd.DataFrame(columns)
