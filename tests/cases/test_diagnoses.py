# SPDX-License-Identifier: GPL-3.0-or-later
"""What a run says when it cannot converge, or cannot have its memory."""
import re
import subprocess

import numpy as np
import pytest

from blanket import through_flow
from builder import Builder, even, fixed, uniform_field


def jet(path, nu, iterations, length):
    """It enters a wide channel through a part of its end."""
    case = Builder(path)
    case.box(even(0, length, 6 * length), even(-1, 1, 20), even(0, 1, 1),
             xType="patch", zType="empty")
    through_flow(case, 1)
    case.transport(rho=1, nu=nu, sigma=1)
    case.mhd(model="inductionless", appliedField=uniform_field((0, 0, 1e-3)))
    y = case.mesh.face_centres[case.mesh.patches["xMin"], 1]
    case.initial("U", (0, 0, 0), "noSlip", xMin=fixed((0, 0, 0)),
                 xMax="zeroGradient")
    case.set_field("U", np.outer(np.abs(y - 0.1) < 0.2, (1, 0, 0)), "xMin")
    case.append("system/controlDict", f"endTime {iterations};")
    return case


def test_wandering_run_says_how_to_go_on_in_time(here):
    case = jet(here, 1e-5, 40, 3)
    result = case.launch("gsmacMhdFoam")
    assert result.returncode == 1 and "probably unsteady" in result.stdout
    assert "comes back through the outlet 'xMax'" in result.stdout
    step = float(re.search(r"a deltaT of (\S+)", result.stdout)[1])
    case.schemes("backward")
    case.append("system/controlDict", "startFrom latestTime; "
                f"deltaT {step}; endTime {40 + 3 * step};")
    courant = re.search(r"Courant number (\S+)", case.solve().log)[1]
    assert 0.3 < float(courant) < 1


@pytest.mark.parametrize("inlet, ranks", [
    ("zeroGradient", 1), ("zeroGradient", 2), (fixed(310), 1),
    ("inletOutlet; inletValue uniform 310; value uniform 310", 1)])
def test_inflow_of_no_set_temperature_is_named(here, inlet, ranks):
    case = jet(here, 1, 50, 2)
    case.transport(rho=1, nu=1, sigma=1, Cp=1, kappa=1)
    case.initial("T", 300, fixed(300), xMin=inlet, xMax="zeroGradient")
    if ranks > 1:
        case.decompose((ranks, 1, 1))
    log = case.run("gsmacMhdFoam", ranks=ranks)
    assert re.findall("enters through the patch '(.*)'.* no value of T", log) \
        == ["xMin"] * (inlet == "zeroGradient")


def test_run_that_is_cut_short_is_not_called_unsteady(here):
    message = jet(here, 3e-3, 1, 8).refusal()
    assert "Raise endTime" in message and "unsteady" not in message
    assert "a deltaT of" in message


def duct(path, cells):
    case = Builder(path)
    case.box(even(0, 8, 2 * cells), even(-1, 1, cells), even(-1, 1, cells),
             xType="patch")
    through_flow(case, 1)
    case.mhd(model="inductionless", appliedField=uniform_field((0, 10, 0)))
    case.write("system/fvSolution",
               "SMAC {} solvers { coupled { solver Schwarz; } }")
    return case


def capped(case, megabytes):
    return subprocess.run(
        ["bash", "-c", f"ulimit -t 20 -v {1000 * megabytes}; gsmacMhdFoam"],
        cwd=case.path, text=True, stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT)


@pytest.mark.parametrize("megabytes", [450, 550, 650, 4000])
def test_limit_on_address_space_never_hangs(here, megabytes):
    """127 is the loader's, which cannot map the libraries."""
    status = capped(duct(here, 8), megabytes).returncode
    assert status in ((0,) if megabytes == 4000 else (0, 1, 127))


def test_factors_that_cannot_fit_are_refused_with_the_figure(here):
    result = capped(duct(here, 30), 3000)
    assert result.returncode == 1
    assert "need at least 3240 MB on one rank" in result.stdout


def test_memory_that_runs_out_later_is_named(here):
    """The limit is raised until the factorisation starts."""
    case = duct(here, 14)
    for megabytes in range(500, 2000, 60):
        result = capped(case, megabytes)
        if "coupled: Schwarz" in result.stdout:
            break
    message = " ".join(result.stdout.split())
    assert result.returncode == 1 and "out of memory" in message
    assert "'ulimit -v' allows" in message
    assert "petscOptions" not in message and "deltaT" not in message


def test_dry_run_gives_the_memory(here, within):
    case = duct(here, 10)

    # The launcher's own memory must not count.
    log = case.run("python3", "-c", "import os; held = b'x' * 600_000_000; "
                   "os.execlp('gsmacMhdFoam', 'gsmacMhdFoam', '-dry-run')")
    stated = re.search(r"at its peak: (\d+) MB", log)[1]
    taken = subprocess.run(
        ["python3", "-c", "import os, resource; "
         "os.system('gsmacMhdFoam > log'); "
         "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"],
        cwd=case.path, text=True, stdout=subprocess.PIPE, check=True).stdout
    within("memory", float(stated) / (1.024e-3 * float(taken)) - 1, 0.2)
