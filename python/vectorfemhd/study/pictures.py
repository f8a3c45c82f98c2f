# SPDX-License-Identifier: GPL-3.0-or-later
"""Pictures of a run, as PNG. They hold no names of the user's."""
import io
from typing import Any, List, NamedTuple, Optional, Sequence, Tuple

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from ..arrays import Array
from . import reader

#: Beyond this ratio of its sides, a section is not drawn to scale
_MOST_SLENDER = 3


class Plane(NamedTuple):
    """A cut through all regions, normal to an axis."""
    axis: int
    position: float
    surfaces: List[Any]

    @property
    def axes(self) -> List[int]:
        """Those that point right and up."""
        return [[2, 1], [0, 2], [0, 1]][self.axis]


def _png(figure: Figure) -> bytes:
    file = io.BytesIO()
    figure.savefig(file, format="png", dpi=90, bbox_inches="tight")
    return file.getvalue()


def middle_planes(grids: Sequence[Any]) -> List[Plane]:
    """Those through the middle that are more than a row of cells."""
    bounds = np.array([grid.GetBounds() for grid in grids])
    low, high = bounds[:, ::2].min(axis=0), bounds[:, 1::2].max(axis=0)
    centres = np.vstack([reader.centres(grid) for grid in grids])
    extent = high - low
    solved = np.ptp(centres, axis=0) > 1e-4 * extent
    planes = []
    for axis in range(3):
        if solved.sum() - solved[axis] == min(solved.sum(), 2):
            # Just off the middle, where a mesh often has faces. A ring or a
            # bend may have no cells there.
            for part in 0.5, 0.25, 0.75:
                middle = (1 - part) * low[axis] + part * high[axis]
                cuts = [reader.cut(grid, axis, middle + 1e-4 * extent[axis])
                        for grid in grids]
                cuts = [cut for cut in cuts if cut.GetNumberOfPolys()]
                if cuts:
                    planes.append(Plane(axis, middle, cuts))
                    break
    return planes if solved.sum() > 1 else planes[-1:]


def _arrows(panel: Any, places: Array, vectors: Array, whole: Array) -> None:
    """The direction in the plane, in a cell near each point of a lattice. There
    is none where hardly any of the whole size lies in the plane."""
    spread = np.ptp(places, axis=0) + 1e-300
    position = (places - places.min(axis=0)) / spread * (15.999, 11.999)
    order = np.argsort(np.linalg.norm(position % 1 - 0.5, axis=1))
    chosen = order[np.unique(position[order] // 1, True, axis=0)[1]]
    size = np.linalg.norm(vectors, axis=1)
    least = np.maximum(0.02 * whole, 1e-4 * whole.max())
    chosen = chosen[size[chosen] > least[chosen]]
    if len(chosen):
        panel.quiver(
            *places[chosen].T, *(vectors[chosen].T / size[chosen]), pivot="mid",
            angles="uv", color="white", edgecolor="black", linewidth=0.3,
            scale=20, width=0.007)


def _all_but_layers(values: Array, polygons: Sequence[Array]) -> float:
    """The level that 2% of the area exceeds. A layer too thin to see would
    else take all the colours."""
    order = np.argsort(values)
    area = np.cumsum([np.ptp(polygons[i], axis=0).prod() for i in order])
    return float(values[order[np.searchsorted(area, 0.98 * area[-1])]])


def field_picture(planes: Sequence[Plane], name: str) -> Optional[bytes]:
    """A scalar, or a vector's size and direction. None if no cut has it."""
    drawn = []
    for plane in planes:
        cuts = [cut for cut in plane.surfaces if name in reader.names(cut)]
        if cuts:
            values = np.concatenate([reader.values(cut, name) for cut in cuts])
            size = np.linalg.norm(values, axis=1) if values.ndim > 1 else values
            drawn.append((plane, values, size, [
                corners[:, plane.axes] for cut in cuts
                for corners in reader.polygons(cut)]))
    if not drawn:
        return None

    peak = max(item[2].max() for item in drawn)
    scale = Normalize(min(item[2].min() for item in drawn), peak)
    if values.ndim > 1:
        scale.vmax = max(_all_but_layers(*item[2:]) for item in drawn) or peak
    figure = Figure((1.2 + 3.9 * len(drawn), 3.5), constrained_layout=True)
    panels = figure.subplots(1, len(drawn), squeeze=False)[0]
    for panel, (plane, values, size, polygons) in zip(panels, drawn):
        cells = PolyCollection(
            polygons, array=size, norm=scale, antialiased=False, linewidth=0)
        panel.add_collection(cells)
        corners = np.vstack(polygons)
        (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
        shape = (right - left) / (top - bottom)
        to_scale = 1 / _MOST_SLENDER < shape < _MOST_SLENDER
        panel.set(
            xlim=(left, right), ylim=(bottom, top),
            aspect="equal" if to_scale else "auto",
            xlabel="xyz"[plane.axes[0]] + ", m",
            ylabel="xyz"[plane.axes[1]] + ", m")
        panel.locator_params(nbins=5)
        panel.set_title(
            f"{'xyz'[plane.axis]} = {plane.position:.3g} m"
            + ("" if to_scale else ", not to scale"), fontsize="medium")
        if values.ndim > 1:
            _arrows(panel, np.array([p.mean(axis=0) for p in polygons]),
                    values[:, plane.axes], size)
    figure.colorbar(
        cells, ax=panels, extend="max" if scale.vmax < peak else "neither",
        label=f"up to {peak:.3g}" if scale.vmax < peak else "")
    return _png(figure)


def residual_picture(
        iterations: Array,
        curves: Sequence[Tuple[str, Array]]) -> bytes:
    """Each curve comes with its colour."""
    figure = Figure((7, 3), constrained_layout=True)
    panel = figure.subplots()
    for colour, values in curves:
        panel.semilogy(iterations, np.maximum(values, 1e-17), color=colour,
                       marker="o" if len(iterations) < 60 else "")
    panel.set(xlabel="iteration", ylabel="residual")
    panel.locator_params("x", integer=True, min_n_ticks=1)
    panel.grid(alpha=0.3)
    return _png(figure)
