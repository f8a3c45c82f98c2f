# SPDX-License-Identifier: GPL-3.0-or-later
"""The meshes and fields of a case, through VTK's reader for OpenFOAM."""
import locale
import re
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Dict, Iterator, List, NamedTuple

import numpy as np

from ..arrays import Array
from . import checks


class Region(NamedTuple):
    """VTK's grid of the cells, and its surface of each patch."""
    cells: Any
    patches: Dict[str, Any]


def _is_whole(folder: Path) -> bool:
    """The solver marks a time folder while it writes it."""
    state = folder / "uniform/vectorFEMHD"
    return not (state.exists() and b"complete no;" in state.read_bytes())


def _ranks(case: Path) -> List[Path]:
    """The folders of a decomposition; none if it lacks one."""
    ranks = sorted(case.glob("processor[0-9]*"))
    missing = {
        f"processor{int(number)}" for rank in ranks
        for path in rank.glob("constant/**/polyMesh/boundary")
        for number in re.findall(rb"neighbProcNo\s+(\d+)", path.read_bytes())
    } - {rank.name for rank in ranks}
    if missing:
        checks.warn(f"{case} lacks {', '.join(sorted(missing))}, so its "
                    "decomposed results are not read.")
    return [] if missing else ranks


def written_times(case: Path) -> Dict[float, bool]:
    """The whole time folders, in order, and whether each is decomposed."""
    if list(case.glob("processors*")):
        raise ValueError(
            f"{case} has collated files, which VTK does not read. Run "
            "reconstructPar, and move the folders processors* away")
    times = {}
    ranks = _ranks(case)
    for folders in ranks, [case]:
        for first in folders[0].glob("*/") if folders else ():
            if re.fullmatch(r"-?\d[\d.]*(e[-+]?\d+)?", first.name) and all(
                    (folder / first.name).is_dir()
                    and _is_whole(folder / first.name) for folder in folders):
                times[float(first.name)] = folders is ranks
    return dict(sorted(times.items()))


def _blocks(tree: Any) -> Dict[str, Any]:
    return {tree.GetMetaData(i).Get(tree.NAME()): tree.GetBlock(i)
            for i in range(tree.GetNumberOfBlocks())}


@contextmanager
def _guarded(case: Path) -> Iterator[None]:
    """Raise the errors that VTK would print. Its reader also sets the locale
    to C, after which Python would take all files for ASCII."""
    settings = locale.setlocale(locale.LC_ALL)
    from vtkmodules.vtkCommonCore import (
        vtkLogger, vtkOutputWindow, vtkStringOutputWindow)
    window, messages = vtkOutputWindow.GetInstance(), vtkStringOutputWindow()
    vtkOutputWindow.SetInstance(messages)
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    try:
        yield
    finally:
        vtkOutputWindow.SetInstance(window)
        vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_INFO)
        locale.setlocale(locale.LC_ALL, settings)
    errors = re.findall(r"ERROR: .*\n.*?\): (.*)", messages.GetOutput() or "")
    if errors:
        raise ValueError(f"VTK could not read {case}: {errors[0]}")


def read(case: Path, time: float, decomposed: bool) -> Dict[str, Region]:
    """By name. The mesh in constant/polyMesh is 'defaultRegion'."""
    with _guarded(case):
        from vtkmodules.vtkIOParallel import vtkPOpenFOAMReader
        from vtkmodules.vtkParallelCore import vtkDummyController
        reader = vtkPOpenFOAMReader()
        reader.SetController(vtkDummyController())
        reader.SetFileName(str(case.resolve() / "case.foam"))
        reader.SetCaseType(0 if decomposed else 1)
        reader.SetSkipZeroTime(time != 0)
        reader.CreateCellToPointOff()
        reader.UpdateInformation()
        for i in range(reader.GetNumberOfPatchArrays()):
            name = reader.GetPatchArrayName(i)
            reader.SetPatchArrayStatus(name, "group/" not in name)
        reader.UpdateTimeStep(time)

    top = _blocks(reader.GetOutput())
    trees = ({"defaultRegion": top} if "internalMesh" in top
             else {name: _blocks(tree) for name, tree in top.items()})
    return {
        name: Region(
            tree["internalMesh"],
            _blocks(tree["boundary"]) if "boundary" in tree else {})
        for name, tree in trees.items() if "internalMesh" in tree}


def _array(values: Any) -> Array:
    from vtkmodules.util.numpy_support import vtk_to_numpy
    return np.array(vtk_to_numpy(values), float)


def names(grid: Any) -> List[str]:
    data = grid.GetCellData()
    return sorted(data.GetArrayName(i) for i in range(data.GetNumberOfArrays()))


def values(grid: Any, name: str) -> Array:
    return _array(grid.GetCellData().GetArray(name))


def _filtered(step: Any, grid: Any) -> Any:
    step.SetInputData(grid)
    step.Update()
    return step.GetOutput()


def centres(grid: Any) -> Array:
    from vtkmodules.vtkFiltersCore import vtkCellCenters
    return _array(_filtered(vtkCellCenters(), grid).GetPoints().GetData())


def sizes(grid: Any, measure: str) -> Array:
    """Each cell's 'Volume' or 'Area'."""
    from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
    return values(_filtered(vtkCellSizeFilter(), grid), measure)


def cut(grid: Any, axis: int, position: float) -> Any:
    """The polygons in which a plane cuts the cells, with their values."""
    from vtkmodules.vtkCommonDataModel import vtkPlane
    from vtkmodules.vtkFiltersCore import vtkCutter
    plane, cutter = vtkPlane(), vtkCutter()
    plane.SetNormal(np.eye(3)[axis])
    plane.SetOrigin(position * np.eye(3)[axis])
    cutter.SetCutFunction(plane)
    cutter.GenerateTrianglesOff()
    return _filtered(cutter, grid)


def polygons(surface: Any) -> List[Array]:
    """The corners of each."""
    faces = surface.GetPolys()
    corners = _array(surface.GetPoints().GetData())[
        _array(faces.GetConnectivityArray()).astype(int)]
    return np.split(corners, _array(faces.GetOffsetsArray()).astype(int)[1:-1])
