# SPDX-License-Identifier: GPL-3.0-or-later
"""A run, finished or not, as one HTML page that needs no other file."""
import base64
import itertools
import math
import re
from pathlib import Path
from typing import Any, Dict, List, Optional, Union

import jinja2
import numpy as np
import pandas as pd

from . import reader
from .results import PathLike, Results, as_path

_STATUS = {
    "converged": "The steady solution converged.",
    "finished": "The run reached its end time.",
    "failed": "The run stopped with an error.",
    "unfinished": "The run has not finished: it is going on, or was stopped.",
    "unknown": "No log was found, so the run's state, numbers and warnings are "
               "not known. Keep the log in the case, or name it with --log."}

#: The fields to draw, as patterns, with their captions
_PICTURES = {
    "U": "velocity, m/s", "J": "current density, A/m²",
    "JRe|JIm": "part of the current's amplitude, A/m²",
    "T": "temperature, K", r"alpha\..*": "phase fraction",
    "liquidFraction": "liquid fraction",
    "meshDrag": "the mesh's own drag, W/m³"}

#: Above these the solver warns
_LIMITS = {"energy": 0.1, "momentum": 0.05, "charge": 0.01, "heat": 0.01}

_COLOURS = ("#1f77b4", "#ff7f0e", "#2ca02c", "#d62728", "#9467bd", "#8c564b",
            "#e377c2", "#7f7f7f", "#bcbd22", "#17becf")


def _number(value: Optional[float], digits: int = 5) -> str:
    return "" if value is None or math.isnan(value) else f"{value:.{digits}g}"


def _address(png: bytes) -> str:
    return "data:image/png;base64," + base64.b64encode(png).decode()


def _trend(column: pd.Series) -> str:
    """The points of a line in a box of 100 by 20. Thinning keeps the peaks."""
    column = column.dropna()
    time, values = column.index.to_numpy(), column.to_numpy()
    if len(values) < 2 or time[0] == time[-1]:
        return ""
    kept = sorted({
        part[pick(values[part])] for pick in (np.argmin, np.argmax)
        for part in np.array_split(np.arange(len(time)), min(len(time), 100))})
    span = np.ptp(values)
    level = ((values - values.min()) / span
             if span > 1e-9 * np.abs(values).max() else 0 * values + 0.5)
    across = (time - time[0]) / (time[-1] - time[0])
    return " ".join(
        f"{100 * across[i]:.1f},{19 - 18 * level[i]:.1f}" for i in kept)


def _columns(history: pd.DataFrame) -> List[Dict[str, Any]]:
    return [dict(name=name, last=column.iloc[-1], least=column.min(),
                 most=column.max(), trend=_trend(column))
            for name, column in history.items()]


def _balances(history: pd.DataFrame) -> List[Dict[str, Any]]:
    rows = []
    for column in history.filter(regex="^[^:]*Imbalance$"):
        name, size = column[:-len("Imbalance")], history[column].abs()
        rows.append(dict(
            name=name, last=size.iloc[-1], most=size.max(),
            limit=_LIMITS.get(name), open=size.iloc[-1] > _LIMITS.get(name, 1)))
    return rows


def _residuals(history: pd.DataFrame) -> Dict[str, Any]:
    from .pictures import residual_picture
    columns = history.filter(regex="^residual:")
    curves = [dict(name=name.split(":", 1)[1], colour=colour,
                   last=columns[name].iloc[-1])
              for name, colour in zip(columns, itertools.cycle(_COLOURS))]
    return dict(curves=curves, picture=curves and _address(residual_picture(
        history.index.to_numpy(),
        [(curve["colour"], columns[name].to_numpy())
         for curve, name in zip(curves, columns)])))


def _fields(results: Results) -> Dict[str, Any]:
    from .pictures import field_picture, middle_planes
    try:
        times = [time for time in results.times if time]
        if not times:
            return dict(reason="The run has written no fields yet.")
        grids = [region.cells for name, region in results.regions().items()
                 if name != "wallSurfaces"]
    except ValueError as error:
        return dict(reason=f"The fields could not be read. {error}")
    planes = middle_planes(grids)
    names = sorted({name for grid in grids for name in reader.names(grid)})
    pictures = []
    for pattern, caption in _PICTURES.items():
        for name in filter(re.compile(pattern).fullmatch, names):
            png = field_picture(planes, name)
            if png:
                pictures.append(
                    dict(name=name, caption=caption, address=_address(png)))
    return dict(time=times[-1], pictures=pictures)


def write_page(
        results: Union[Results, PathLike], file: Optional[PathLike] = None
) -> Path:
    """Write the page, by default as page.html in the case. Returns its path."""
    if not isinstance(results, Results):
        results = Results(results)
    path = as_path(file) if file else results.path / "page.html"
    if path.suffix.lower() not in (".html", ".htm"):
        raise ValueError(f"The page's name must end in .html, unlike {path}")
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True,
        trim_blocks=True, lstrip_blocks=True)
    templates.filters["number"] = _number
    history = results.history
    page = templates.get_template("page.html").render(
        name=results.path.resolve().name, results=results,
        status=_STATUS[results.status], notes=results.notes,
        time=history.index[-1] if len(history) else None,
        last=history.iloc[-1].to_dict() if len(history) else {},
        balances=_balances(history), residuals=_residuals(history),
        columns=_columns(history), fields=_fields(results))
    path.write_text(page, "utf-8", "replace")
    return path
