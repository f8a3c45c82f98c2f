# SPDX-License-Identifier: GPL-3.0-or-later
"""On meshes with no lines along the field, many subdomains take few sweeps,
and find what whole factors find."""
import re

import pytest

import cad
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


@pytest.mark.parametrize("split, most", [((1, 1, 1), 16), ((1, 3, 1), 40)])
def test_induction_on_tetrahedra(here, within, split, most):
    """A point on a cut needs all its edges in one subdomain."""
    case = cad.drive_pipe(
        cad.pipe(here, "tetrahedra", 0.24, 0.6), 1000, 0, model="induction")
    case.initial("B", (0, 0, 0), "insulatingWall; value uniform (0 0 0)")
    case.append("system/fvSolution",
                "solvers { coupled { cellsPerSubdomain 150; } }")
    error = cad.pipe_rate(case.solve(split)) / cad.PIPE_RATES[1000, 0] - 1
    within("flow rate", error, 0.03)
    within("corrections", case.log.count("coupled: correction "), 18)
    within("sweeps", sweeps(case), most)
