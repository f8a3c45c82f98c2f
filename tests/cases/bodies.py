# SPDX-License-Identifier: GPL-3.0-or-later
"""Bodies of revolution, baffles and holes, and ways to carry results on."""
import shutil

import numpy as np

from builder import FOUNDATION, Builder, text
from vectorfemhd.arrays import vectors

MODELS = "inductionless", "induction"
MU0 = 4e-7 * np.pi


def electrode(current):
    return f"electrode; current {current}; value uniform 0"


def revolved(path, form, radii, length, cells, angle=15, axis=(0, 0)):
    """A body round a line along x: a 'wedge', a 'sector' or a 'ring'.

    The cells are counted along and across the axis, and each spans the angle.
    The walls are inner, outer, xMin and xMax.
    """
    case = Builder(path)
    blocks = {"wedge": 1, "sector": 3, "ring": 360 // angle}[form]
    sides = blocks + (form != "ring")
    corners = [
        (x, axis[0] + r * np.cos(turn), axis[1] + r * np.sin(turn))
        for turn in np.radians(angle * (np.arange(sides) - 0.5))
        for x, r in ((0, radii[0]), (length, radii[0]), (length, radii[1]),
                     (0, radii[1]))]

    def at(side, *indices):
        return [index if radii[0] == 0 and index < 2
                else 4 * (side % sides) + index for index in indices]

    def patch(name, kind, faces):
        return f"{name} {{ type {kind}; faces {text(faces)}; }}\n"

    patches = "".join(
        patch(name, "wall", [at(k, a, b) + at(k + 1, b, a)
                             for k in range(blocks)])
        for name, a, b in (("inner", 0, 1), ("xMax", 1, 2), ("outer", 2, 3),
                           ("xMin", 3, 0)) if radii[0] or name != "inner")
    for name, twin, side in ("back", "front", 0), ("front", "back", blocks):
        turning = (f"cyclic; neighbourPatch {twin}; transform rotational; "
                   "transformType rotational; rotationAxis (1 0 0); "
                   f"rotationCentre {text((0, *axis))}")
        if form != "ring":
            patches += patch(name, "wedge" if form == "wedge" else turning,
                             [at(side, 0, 1, 2, 3)])
    case.block_mesh(corners, " ".join(
        f"hex {text(at(k, 0, 1, 2, 3) + at(k + 1, 0, 1, 2, 3))} "
        f"{text((*cells, 1))} simpleGrading (1 1 1)" for k in range(blocks)),
        patches)
    return case


def polar(case, axis=(0, 0)):
    """The cells' radii, and their unit vectors outward and round the axis."""
    _, y, z = (case.mesh.centres - (0, *axis)).T
    r = np.hypot(y, z)
    return r, vectors(0, y / r, z / r), vectors(0, -z / r, y / r)


def add_baffle(case, corner, span):
    """Make the faces in a rectangle the walls plate0 and plate1."""
    surface = "surface; surface plate" if FOUNDATION \
        else "searchableSurface; surface searchablePlate"
    patches = "master { name plate0; type wall; } " \
        "slave { name plate1; type wall; }"
    case.write("system/createBafflesDict", f"""
        internalFacesOnly true; noFields true;
        baffles {{ plate {{
            type {surface}; origin {text(corner)}; span {text(span)};
            {patches if FOUNDATION else f"patches {{ {patches} }}"} }} }}""")
    case.run("createBaffles", "-overwrite")
    case.mesh_changed()


def cut_out(case, cells, patch="yMin"):
    """Remove cells. The walls that are laid bare join a patch."""
    kept = np.flatnonzero(~cells)
    case.write("constant/polyMesh/sets/kept", f"{len(kept)} {text(kept)}",
               "cellSet")
    if FOUNDATION and patch not in case.mesh.patches:
        case.run("subsetMesh", "-cellSet", "kept", "-noFields")
        boundary = case.path / "constant/polyMesh/boundary"
        boundary.write_text(
            boundary.read_text().replace("oldInternalFaces", patch))
    else:
        case.run("subsetMesh", *["-cellSet"] * FOUNDATION, "kept", "-patch",
                 patch, "-overwrite")
    shutil.rmtree(case.path / "constant/polyMesh/sets", ignore_errors=True)
    case.mesh_changed()


def map_fields(source, target, *flags):
    target.run("mapFields", str(source.path), "-sourceTime", "latestTime",
               *flags)


def edit(case, name, entry, value):
    """Set an entry of a field in the latest time folder."""
    case.run("foamDictionary", "-entry",
             entry.replace(".", "/") if FOUNDATION else entry, "-set", value,
             f"{case.times()[-1]}/{name}")


def go_on(case, end, split=(1, 1, 1)):
    case.control(endTime=end)
    return case.solve(split)
