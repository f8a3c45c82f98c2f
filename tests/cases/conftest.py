# SPDX-License-Identifier: GPL-3.0-or-later
"""Fixtures and options of the case tests."""
import os
from pathlib import Path

import pytest


@pytest.fixture
def here(tmp_path):
    """A folder for one case, with room beside it for copies."""
    return tmp_path / "case"


@pytest.fixture
def stock():
    """Finds one of OpenFOAM's own tutorials."""
    def find(*candidates):
        for candidate in candidates:
            path = Path(os.environ.get("FOAM_TUTORIALS", "")) / candidate
            if (path / "system").is_dir():
                return path
        pytest.skip(f"this OpenFOAM has no tutorial {candidates[0]}")
    return find


@pytest.fixture
def within(request):
    """Asserts that an error is within a limit, and shows it under -s."""
    def check(what, error, limit):
        print(f"\n{request.node.name}: {what} {error:.4g} (limit {limit:.4g})",
              end="")
        assert abs(error) <= limit, f"{what} is {error:.4g}, above {limit:.4g}"
    return check
