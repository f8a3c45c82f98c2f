# SPDX-License-Identifier: GPL-3.0-or-later
"""Results open in real ParaView, reconstructed or decomposed."""
import locale
import subprocess
from pathlib import Path

import numpy as np
import pytest
from matplotlib import image

from heated import blanket
from test_tutorials import run_tutorial
from vectorfemhd.walls import wall_values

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


@pytest.fixture
def kept_locale():
    """VTK's reader sets it to C, and later tests would read files as ASCII."""
    settings = locale.setlocale(locale.LC_ALL)
    yield
    locale.setlocale(locale.LC_ALL, settings)


@pytest.mark.parametrize("ranks", [1, 2])
def test_reader_finds_the_walls(here, kept_locale, ranks):
    """ParaView's own reader, without its window"""
    from vtkmodules.util.numpy_support import vtk_to_numpy
    from vtkmodules.vtkIOParallel import vtkPOpenFOAMReader
    from vtkmodules.vtkParallelCore import vtkDummyController

    case = blanket(here)
    case.mhd(wallResults="yes")
    case.solve((ranks, 1, 1))
    (here / "case.foam").touch()
    reader = vtkPOpenFOAMReader()
    reader.SetController(vtkDummyController())
    reader.SetFileName(str(here / "case.foam"))
    reader.SetCaseType(int(ranks == 1))
    reader.UpdateInformation()
    reader.DisableAllPatchArrays()
    reader.SetPatchArrayStatus("/wallSurfaces/patch/wall", 1)
    reader.UpdateTimeStep(2)
    blocks = reader.GetOutput().NewIterator()
    blocks.InitTraversal()
    faces = blocks.GetCurrentDataObject().GetCellData()
    for name in "T", "heatFlux", "p", "shear", "normalCurrent", "load":
        assert np.allclose(vtk_to_numpy(faces.GetArray(name)),
                           wall_values(case, name, "wall"), rtol=1e-6)
