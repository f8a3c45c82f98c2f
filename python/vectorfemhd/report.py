# SPDX-License-Identifier: GPL-3.0-or-later
"""The table of errors and the plot with which every tutorial ends."""
import sys
from typing import Any, List, Tuple


class Report:
    """Collects measured errors, each with the largest that is allowed."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.rows: List[Tuple[str, float, float]] = []

    def error(self, what: str, value: float, limit: float) -> None:
        self.rows.append((what, abs(float(value)), limit))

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
        print(f"Plot: {picture}")
        sys.exit(int(not all(row[1] <= row[2] for row in self.rows)))
