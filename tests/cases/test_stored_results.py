# SPDX-License-Identifier: GPL-3.0-or-later
"""Results in every format version restart, on every OpenFOAM.

tests/stored/format<N>/<case> is the middle time folder of each case below, as
the first release with that format wrote it under OpenFOAM v1912.
"""
import shutil
from pathlib import Path

import pytest

from builder import difference, uniform_field
from flows import channel
from tanks import column

STORED = Path(__file__).parents[1] / "stored"


def induction(path):
    case = channel(path, cells=(4, 4))
    case.mhd(model="induction", appliedField=uniform_field((0, 0, 1)))
    case.schemes("backward")
    case.steps(0.02, 10, writes=2)
    return case


def free_surface(path):
    case = column(path, (0, 0.1, 0.2), (4, 3, 1))
    case.steps(0.02, 10, writes=2)
    return case


@pytest.mark.parametrize("version", ["format1", "format2"])
@pytest.mark.parametrize("build", [induction, free_surface])
def test_stored_results_restart(here, within, version, build):
    whole = build(here)
    case = whole.copy("restarted")
    shutil.copytree(STORED / version / build.__name__, case.path / "0.1")
    case.solve(), whole.solve()
    assert len(case.history()["time"]) == 5
    for name in "U", "B", "J":
        within(name, difference(case.field(name), whole.field(name)), 1e-6)
