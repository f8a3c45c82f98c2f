# SPDX-License-Identifier: GPL-3.0-or-later
"""Compares the tutorials' results of two runs of ./Alltest --basetemp DIR.

Usage: python3 tests/compare_versions.py FIRST SECOND
"""
import sys
from pathlib import Path
from typing import Dict

import numpy as np

from vectorfemhd.case import Case

FIELDS = "U", "B", "J", "alpha.metal", "T"


def solved_cases(top: Path) -> Dict[str, Case]:
    """By tutorial and variant, such as hartmann/Ha10 or hartmann-2/Ha10."""
    return {f"{path.parents[1].name}/{path.name}": Case(path)
            for path in top.glob("**/test_tutorial*/*/run/*/")
            if (path / "system").is_dir() and len(Case(path).times()) > 1}


def difference(first: Case, second: Case, name: str) -> float:
    """Root mean square by volume, over that of the first's values."""
    values = first.field(name)
    weights = first.mesh.volumes
    size, error = (
        weights @ (part.reshape(len(weights), -1)**2).sum(1)
        for part in (values, values - second.field(name)))
    return float(np.sqrt(error / max(size, 1e-300)))


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    first, second = (solved_cases(Path(top)) for top in sys.argv[1:])
    shared = sorted(set(first) & set(second))
    if not shared:
        sys.exit("The two folders have no solved tutorial in common.")
    for key in shared:
        last = first[key].path / first[key].times()[-1]
        print(f"{key:36}", *(
            f"{name} {difference(first[key], second[key], name):.0e}"
            for name in FIELDS if (last / name).exists()))
    for key in sorted(set(first) ^ set(second)):
        print(f"{key:36} is in one run only")


if __name__ == "__main__":
    main()
