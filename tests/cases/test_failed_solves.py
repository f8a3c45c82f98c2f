# SPDX-License-Identifier: GPL-3.0-or-later
"""No failure passes in silence, ends in a signal, or spoils the results."""
import re

import numpy as np
import pytest

from builder import FOUNDATION, difference, fixed
from flows import ZERO, duct, plane_channel, vortices


def test_factorisation_short_of_workspace_is_repeated(here, within):
    roomy = duct(here, 40, 60, wall=0.1)
    roomy.mhd(flow="frozen", pressureGradient=None)
    roomy.initial("U", (1, 0, 0), "noSlip")
    cramped = roomy.copy("cramped")
    cramped.append("system/fvSolution", """solvers { PotE { petscOptions
        "-pc_factor_mat_solver_type mumps -mat_mumps_icntl_14 -90"; } }""")
    assert "short of workspace" in cramped.solve().log
    within("J", difference(cramped.field("J"), roomy.solve().field("J")), 1e-9)


@pytest.mark.parametrize("field, solver", [
    ("U", ""), ("U", "solver smoothSolver; smoother GaussSeidel;"),
    ("p", "solver GSMAC;"), ("p", "solver PCG; preconditioner DIC;")])
def test_solve_that_runs_out_of_iterations_is_named(here, field, solver):
    case = vortices(here, "inductionless")
    case.transport(rho=1, nu=100, sigma=10)
    case.steps(0.05, 2)
    case.append("system/fvSolution", f"""solvers {{ {field} {{
        {solver} tolerance 1e-13; maxIter 1; }} }}""")
    assert re.search(rf"Warning: .* for {field} .*'maxIter'", case.solve().log)


def test_each_pressure_entry_has_its_own_solver(here, within):
    results = []
    stock = "solver PCG; preconditioner DIC; tolerance 1e-13;"
    for first, last in ((stock, stock), (stock, "solver direct;"),
                        ("solver multigrid; tolerance 1e-11;", stock)):
        case = vortices(here / str(len(results)), "inductionless", 8)
        case.write("system/fvSolution", f"""PISO {{}}
            solvers {{ p {{ {first} }} pFinal {{ {last} }} }}""")
        results.append(case.solve().field("U"))
    for result in results[1:]:
        within("U", difference(result, results[0]), 1e-8)


def dividing_tracer(path):
    case = plane_channel(path, 2, 8, 1)
    case.initial("T", 0, fixed(1))
    case.schemes("Euler", "default Gauss linear;")
    case.append("system/fvSchemes", "ddtSchemes { ddt(T) steadyState; }")
    case.append("system/fvSolution", """solvers { T { solver smoothSolver;
        smoother GaussSeidel; minIter 1; } }""")
    case.steps(0.1, 4, writes=4)
    case.append("system/controlDict", """functions { tracer { field T; D 0;
        type scalarTransport; libs ("libsolverFunctionObjects.so"); } }""")
    return case


@pytest.mark.skipif(FOUNDATION, reason="its tracer takes other entries")
@pytest.mark.parametrize("traps", [None, "true", "false"])
def test_tracer_that_divides_by_zero_stops_the_run(here, monkeypatch, traps):
    monkeypatch.delenv("FOAM_SIGFPE", raising=False)
    if traps:
        monkeypatch.setenv("FOAM_SIGFPE", traps)
    result = dividing_tracer(here).launch("gsmacMhdFoam")
    assert result.returncode == 1
    assert ("T is out of all bounds" if traps == "false"
            else "floating-point trap") in result.stdout
    for file in here.glob("0.*/*"):
        assert file.is_dir() or "nan" not in file.read_text()


@pytest.mark.skipif(FOUNDATION, reason="its tracer takes other entries")
@pytest.mark.parametrize("handler", ["uncollated", "collated"])
def test_function_object_writes_no_nan(here, monkeypatch, handler):
    monkeypatch.setenv("FOAM_SIGFPE", "false")
    monkeypatch.setenv("FOAM_FILEHANDLER", handler)
    case = dividing_tracer(here)
    case.append("system/controlDict", """writeInterval 4; functions { save {
        type writeObjects; objects (T U); writeControl timeStep;
        libs ("libutilityFunctionObjects.so"); } }""")
    case.decompose((1, 3, 1))
    result = case.launch("gsmacMhdFoam", ranks=3)
    assert "T is not written" in result.stdout
    assert "T is out of all bounds" in result.stdout
    assert list(here.glob("processor*/0.1/U"))
    for file in here.glob("processor*/0.*/T"):
        assert b"nan" not in file.read_bytes()


def test_abort_in_openfoam_ends_with_status_1(here):
    case = plane_channel(here, 2, 8, 1)
    case.initial("U", ZERO, "noSlip", yMax="""inletOutlet; phi missing;
        inletValue uniform (0 0 0); value uniform (0 0 0)""")
    assert "missing" in case.refusal()


def test_rank_without_cells_may_own_the_electrodes(here, within):
    serial = duct(here, 10, 12)
    serial.write("system/fvSolution",
                 "SMAC {} solvers { coupled { solver Schwarz; } }")
    serial.initial("PotE", 0, zMin="electrode; current 1; value uniform 0",
                   zMax=fixed(0))
    split = serial.copy("split")
    split.decompose_by(np.ones(serial.mesh.size, int))
    split.run("gsmacMhdFoam", ranks=2)
    split.run("reconstructPar")
    within("U", difference(split.field("U"), serial.solve().field("U")), 1e-6)


@pytest.mark.parametrize("drive", ["pressureGradient", "meanVelocity"])
def test_drive_along_an_empty_direction_is_refused(here, drive):
    case = plane_channel(here, 2, 8, 1)
    case.mhd(**{"pressureGradient": None, drive: (0, 0, 1)})
    message = case.refusal()
    assert drive in message and "empty" in message and "cyclic" in message
