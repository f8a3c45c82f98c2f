# SPDX-License-Identifier: GPL-3.0-or-later
"""A part of a patch as a patch of its own, for an electrode or a port."""
import re
import tempfile
from pathlib import Path
from typing import List, Sequence

import numpy as np

from . import checks, dictionaries
from .dictionaries import text
from .results import PathLike, as_path
from .running import run_program


def patch_names(case: Path) -> List[str]:
    return re.findall(r"(\S+)\s*\{[^}]*\bnFaces\b", (
        case / "constant/polyMesh/boundary").read_text("utf-8", "replace"))


def split_patch(
        case: PathLike, name: str, of: str, low: Sequence[float],
        high: Sequence[float], port: bool = False) -> int:
    """Move the faces of the patch 'of' whose centres lie in a box to a new
    patch, and return their number. low and high are opposite corners.

    The new patch is a wall, unless it is a port. The cells keep their order.
    It is for a mesh that has no results yet; give the patch its entries in 0/.
    """
    path = as_path(case)
    checks.patch_name(name)
    if len(low) != 3 or len(high) != 3:
        raise ValueError("The box needs two corners of three numbers each")
    for corner in low, high:
        checks.finite(**dict(zip("xyz", corner)))
    before = patch_names(path)
    checks.one_of("patch", of, before)
    if name in before:
        raise ValueError(f"{path} has a patch {name} already")
    for folder in path.glob("*/"):
        if re.fullmatch(r"processor.*|(?!0$)\d[\d.]*(e.\d+)?", folder.name):
            raise ValueError(
                f"{folder} would no longer fit the mesh. Move it away first")

    box = " ".join(map(text, np.sort([low, high], axis=0)))
    with tempfile.TemporaryDirectory() as scratch:
        sets, patches = Path(scratch, "sets"), Path(scratch, "patches")
        faces = dict(name=name, type="faceSet")
        dictionaries.write(sets, dict(actions=[
            dict(faces, action="new", source="patchToFace", patch=of),
            dict(faces, action="subset", source="boxToFace", box=box)]))
        sizes: List[str] = []
        run_program(
            path, ["topoSet", "-dict", str(sets)], watch=lambda line:
            sizes.extend(re.findall(r"now size (\d+)", line)))
        if not int(sizes[-1]):
            raise ValueError(
                f"No face of {of} has its centre in the box {box}. It must "
                "span a face's centre, and reach to both sides of the wall")
        dictionaries.write(patches, dict(pointSync=False, patches=[dict(
            name=name, patchInfo=dict(type="patch" if port else "wall"),
            constructFrom="set", set=name)]))
        run_program(path, ["createPatch", "-overwrite", "-dict", str(patches)])
    return int(sizes[-1])
