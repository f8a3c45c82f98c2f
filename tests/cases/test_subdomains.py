# SPDX-License-Identifier: GPL-3.0-or-later
"""On meshes with no lines along the field, many subdomains take few sweeps,
and find what whole factors find."""
import re

import pytest

import meshes
from blanket import through_flow
from builder import difference, uniform_field
from flows import divergence


def tetrahedra(path, length):
    return meshes.from_gmsh(path, f"""
        SetFactory("OpenCASCADE"); Box(1) = {{0, -1, -1, {length}, 2, 2}};
        Mesh.MeshSizeMin = 0.7; Mesh.MeshSizeMax = 0.7;
        Physical Surface("xMin") = {{1}};
        Physical Surface("xMax") = {{2}};
        Physical Surface("walls") = {{3:6}};
        Physical Volume("all") = {{1}};
        """)


def o_grid(path, length):
    return meshes.o_grid(path, length, (4 * length, 3, 3), 10)


def long_duct(path, shape, length, entries="cellsPerSubdomain 180;"):
    case = shape(path, length)
    through_flow(case, 1, "thinWall; conductance 0.02; value uniform 0")
    case.mhd(model="inductionless", appliedField=uniform_field((0, 30, 0)))
    case.append("system/fvSolution", f"solvers {{ coupled {{ {entries} }} }}")
    return case


def sweeps(case):
    """The mean number in a linear solve."""
    counts = re.findall(r"linear iterations (\d+)", case.log)
    assert "larger subdomains" not in case.log
    return int(counts[-1]) / len(counts)


@pytest.mark.parametrize("shape, length", [(o_grid, 24), (tetrahedra, 48)])
def test_sweeps_hardly_grow_with_the_subdomains(here, within, shape, length):
    short = sweeps(long_duct(here / "short", shape, length // 4).solve())
    case = long_duct(here / "long", shape, length).solve()
    within("sweeps", sweeps(case), 6)
    within("over those of a quarter of the duct", sweeps(case) / short, 2)
    within("div U", divergence(case, "phi"), 1e-10)
    factors = long_duct(here / "factors", shape, length, "solver direct;")
    factors.solve()
    for name in "U", "p":
        within(name, difference(case.field(name), factors.field(name)), 1e-6)


def test_sweeps_hardly_grow_with_the_ranks(here, within):
    serial = long_duct(here / "serial", o_grid, 8).solve()
    case = long_duct(here / "shared", o_grid, 8).solve((8, 1, 1))
    within("sweeps over one rank's", sweeps(case) / sweeps(serial), 1.5)
    within("U", difference(case.field("U"), serial.field("U")), 1e-6)
