# SPDX-License-Identifier: GPL-3.0-or-later
"""What the solver's log says of a run."""
import re
from pathlib import Path
from typing import Dict, List, Optional

NUMBER = r"[-+]?[\d.]+(?:e[-+]?\d+)?"
_START = re.compile(r"^Exec\s*:.*$", re.M)
_SOLVER = re.compile(r"^Exec\s*: \S*gsmacMhdFoam(?!.*-(dry-run|postP))", re.M)


def find_log(case: Path) -> Optional[Path]:
    """The newest file in the case's folder that a run of the solver wrote."""
    logs = []
    for path in case.iterdir():
        if path.is_file() and path.suffix != ".html":
            with open(path, encoding="utf-8", errors="replace") as file:
                if _SOLVER.search(file.read(8000)):
                    logs.append((path.stat().st_mtime, path))
    return max(logs)[1] if logs else None


class Log:
    """Of several runs in one file, the last gives the status and the numbers,
    and all give their warnings."""

    def __init__(self, text: str) -> None:
        self.text = text
        runs = _START.split(text)

        # A run that starts at its end time changes nothing.
        while len(runs) > 2 and re.search(r"^End$", runs[-1], re.M) \
                and "\nTime = " not in runs[-1]:
            runs.pop()
        self.last = runs[-1]

    @property
    def is_another_programs(self) -> bool:
        """Whether it names programs, but no run of the solver."""
        return bool(_START.search(self.text)) and not _SOLVER.search(self.text)

    @property
    def error(self) -> str:
        """The message with which it stopped; empty if there is none."""
        found = re.search(
            r"FOAM FATAL (?:IO )?ERROR[^\n]*\n(.*?)(?=From |FOAM (?:parallel "
            r"run )?(?:exit|abort)ing|\Z)", self.last, re.S)
        return _untagged(found[1]).strip() if found else ""

    @property
    def status(self) -> str:
        """converged, finished, failed, or unfinished: running or killed."""
        if "FOAM FATAL" in self.last:
            return "failed"
        if not re.search(r"^End$", self.last, re.M):
            return "unfinished"
        steady = "\nThe steady solution converged" in self.last
        return "converged" if steady else "finished"

    @property
    def warnings(self) -> List[str]:
        """The solver's and OpenFOAM's, each once."""
        text = _untagged(self.text)
        found = re.findall(r"^ *Warning: (.*)", text, re.M)
        for lines in re.findall(r"FOAM (?:IO)?Warning.*\n((?: .*\n)+)", text):
            found.append(re.sub(r"(?m)^ *(From|in file) .*\n", "", lines))
        return list(dict.fromkeys(" ".join(item.split()) for item in found))

    @property
    def report(self) -> str:
        """The account of the case that comes before the first step."""
        found = re.search(
            r"^Case: \d+ cells.*?(?=^Time = |^End$|^--> FOAM FATAL|\Z)",
            self.last, re.S | re.M)
        return found[0].strip() if found else ""

    @property
    def numbers(self) -> Dict[str, float]:
        """The cells, and those of Ha, Re, N, Rm, Pr, Pe and Gr that apply."""
        report = re.sub(r".*Warning:.*", "", self.report).replace(
            "interaction parameter", "N")
        found = {"cells": re.search(r"Case: (\d+)", report)}
        for name in "Ha", "Re", "N", "Rm", "Pr", "Pe", "Gr":
            found[name] = re.search(rf"(?:, |    ){name} ({NUMBER})", report)
        return {name: float(match[1]) for name, match in found.items() if match}

    def numbers_at(self, speed: float) -> Dict[str, float]:
        """The same, on another speed than the report's."""
        found = re.search(rf", speed ({NUMBER}) m/s", self.report)
        ratio = speed / float(found[1]) if found and float(found[1]) else 1
        powers = {"Re": 1, "Rm": 1, "N": -1}
        numbers = {name: value * ratio**powers.get(name, 0)
                   for name, value in self.numbers.items()}
        heat = re.search(
            rf"Heat: half width ({NUMBER}) m, diffusivity ({NUMBER})",
            self.report)
        if heat:
            numbers["Pe"] = speed * float(heat[1]) / float(heat[2])
        return numbers


def _untagged(text: str) -> str:
    """Without the rank that starts a line of a parallel run."""
    return re.sub(r"(?m)^\[\d+\] ?", "", text)
