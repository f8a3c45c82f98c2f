# SPDX-License-Identifier: GPL-3.0-or-later
"""Results open in real ParaView, reconstructed or decomposed."""
import subprocess
from pathlib import Path

import numpy as np
import pytest
from matplotlib import image

from test_tutorials import run_tutorial

pytestmark = pytest.mark.full


@pytest.mark.parametrize("name, arguments", [
    ("hartmann", ["10"]), ("huntDuct", []), ("film", [])])
def test_fields_show(here, name, arguments):
    run_tutorial(name, here, *arguments, RANKS="2")
    for kind in "Reconstructed", "Decomposed":
        picture = here / f"{kind}.png"
        result = subprocess.run(
            ["xvfb-run", "-a", "-s", "-screen 0 1280x1024x24 -noreset",
             "pvpython", Path(__file__).parent / "render.py",
             max(here.glob("run/*/*.foam")), kind, "J", picture],
            text=True, capture_output=True,
            env={"PATH": "/usr/bin:/bin", "HOME": str(here)})
        assert result.returncode == 0, result.stderr
        fields = set(result.stdout.split("fields:")[1].split())
        assert {"U", "B", "J", "E", "lorentzForce"} <= fields
        assert "PotE" in fields or name == "hartmann"

        # Red and blue are the two ends of the colour map.
        red, _, blue = image.imread(picture)[..., :3].T
        assert np.mean(np.abs(red - blue) > 0.3) > 0.005
