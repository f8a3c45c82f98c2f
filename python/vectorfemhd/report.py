# SPDX-License-Identifier: GPL-3.0-or-later
"""The table of errors and the plot with which every tutorial ends."""
import os
import sys
from typing import Any, Dict, List, Optional, Tuple

import numpy as np

from .arrays import Array


class Report:
    """Collects measured errors, each with the largest that is allowed."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.rows: List[Tuple[str, float, float]] = []

    def error(self, what: str, value: float, limit: float) -> None:
        self.rows.append((what, abs(float(value)), limit))

    def ratio(
            self, what: str, value: float, theory: float, limit: float
    ) -> None:
        self.error(what, value / theory - 1, limit)

    def profile(
            self, what: str, values: Array, theory: Array, limit: float
    ) -> None:
        """The largest difference, over the theory's peak."""
        self.error(what, abs(values - theory).max() / abs(theory).max(), limit)

    def axes(self, *labels: Tuple[str, str]) -> Any:
        """Start the plot, with a panel for each pair of axis labels."""
        import matplotlib
        matplotlib.use("Agg")
        from matplotlib import pyplot
        self.figure, panels = pyplot.subplots(
            1, len(labels), figsize=(4.8 * len(labels), 3.8), squeeze=False,
            constrained_layout=True)
        self.figure.suptitle(self.title)
        for panel, (across, up) in zip(panels[0], labels):
            panel.set(xlabel=across, ylabel=up)
        return panels[0]

    @staticmethod
    def draw(
            panel: Any, name: Optional[str], x: Array, values: Array,
            line: Array, theory: Array) -> None:
        """Results as dots, and theory as a line of the same colour."""
        dots, = panel.plot(x, values, ".", label=name)
        panel.plot(line, theory, color=dots.get_color(), linewidth=0.8)

    def rate(
            self, what: str, series: Dict[str, Array], theory: float,
            limit: float) -> None:
        """Check and plot the field's growth over the last quarter of a run."""
        time, level = series["time"], np.log(series["magneticEnergy"]) / 2
        late = time > 0.75 * time[-1]
        self.ratio(
            what, np.polyfit(time[late], level[late], 1)[0], theory, limit)
        self.error("div B", series["divB"].max(), 1e-12)
        panel, = self.axes(("t", "ln of the amplitude"))
        self.draw(panel, None, time, level,
                  time, level[-1] + theory * (time - time[-1]))

    def map(
            self, panel: Any, name: str, x: Array, y: Array, values: Array
    ) -> None:
        """Filled contours of values at scattered points."""
        panel.set_aspect("equal")
        self.figure.colorbar(
            panel.tricontourf(x, y, values, 20), ax=panel, label=name)

    def finish(self, picture: str = "run/result.png") -> None:
        """Print the table, save the plot, and exit with 1 if a check fails."""
        width = max(len(row[0]) for row in self.rows)
        print(f"\n{self.title}\n{'':{width}}  {'error':>9}  {'limit':>9}")
        for what, value, limit in self.rows:
            verdict = "ok" if value <= limit else "FAILED"
            form = "9.3%" if limit >= 1e-4 else "9.1e"
            print(f"{what:{width}}  {value:{form}}  {limit:{form}}  {verdict}")

        for panel in self.figure.axes:
            if panel.get_legend_handles_labels()[0]:
                panel.legend(fontsize="small")
        self.figure.savefig(picture, dpi=90)
        print(f"Plot: {os.path.abspath(picture)}")
        sys.exit(int(not all(row[1] <= row[2] for row in self.rows)))
