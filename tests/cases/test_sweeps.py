# SPDX-License-Identifier: GPL-3.0-or-later
"""Sweeps, the folders of their runs, and the package as it is installed."""
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

from flows import plane_channel
from vectorfemhd import study
from vectorfemhd.study import (
    Design, Duct, Metal, OwnCase, RunError, StudyWarning, mesh_study, metal,
    solve, sweep)

ROOT = Path(__file__).parents[2]
SMALL = Design(Duct(2, 2, 1), Metal("unit", 300, 1, 1, 1), 1, 1, refinement=0.5)


def pipe_friction(ha, c):
    """-dp/dx over sigma U B^2, in a thin-walled pipe at large Ha."""
    return c / (1 + c) + 4 / (np.pi * ha)


def test_twenty_lines_sweep_a_pipe(tmp_path, within):
    for ha, rate in (1000, 3.407743e-5), (6600, 7.916485e-7):
        within("the formula, against spectral solutions",
               pipe_friction(ha, 0.1) * rate * ha**2 / np.pi - 1, 2e-4)
    script = ROOT / "python/examples/pipe_sweep.py"
    assert len(script.read_text().splitlines()) <= 20
    subprocess.run([sys.executable, script], cwd=tmp_path, check=True)

    table, liquid = pd.read_csv(tmp_path / "pipe.csv"), metal("PbLi", 573)
    ha = table.field * 0.025 * np.sqrt(liquid.sigma / liquid.rho / liquid.nu)
    theory = (pipe_friction(ha, 0.002 * 1.1e6 / (0.025 * liquid.sigma))
              * liquid.sigma * table.field**2 * table.flow_rate
              / (np.pi * 0.025**2))
    assert len(table) == 6 and table.warnings.isna().all()
    assert all(abs(table.pressure_drop - theory) < table.pressure_drop_error)
    within("drop", abs(table.pressure_drop / theory - 1).max(), 0.002)
    within("bar", (table.pressure_drop_error / theory).max(), 0.005)
    assert (tmp_path / "pipe.png").stat().st_size > 10000


def test_runs_are_kept_but_never_taken_for_another(here):
    def logs():
        return {path: path.stat().st_mtime_ns
                for path in here.glob("**/log.gsmacMhdFoam")}

    first = sweep(SMALL, here, dict(flow_rate=np.array([1, 2])), [1], jobs=2)
    before = logs()
    again = sweep(SMALL, here, dict(flow_rate=[1.0, 2]), [1])
    assert logs() == before and list(again.folder) == list(first.folder)
    longer = sweep(SMALL.vary(length=3), here, dict(flow_rate=[1, 2]), [1])
    assert list(longer.pressure_drop) == pytest.approx(
        first.pressure_drop[0] * np.array([3, 6]), 1e-3)


def test_folder_of_other_files_is_left_alone(here):
    SMALL.write(here)
    with pytest.raises(FileExistsError, match="overwrite=True"):
        SMALL.vary(field=2).run(here)
    assert SMALL.vary(field=2).run(here, overwrite=True).numbers["Ha"] == 2
    with pytest.raises(FileExistsError, match="no study's"):
        SMALL.run(here / "system", overwrite=True)
    assert (here / "system/controlDict").exists()


def test_edited_case_is_not_taken_for_its_design(here):
    assert "pressure_drop" in SMALL.run(here).figures
    with open(here / "constant/transportProperties", "a") as properties:
        properties.write("sigma 2;\n")
    with pytest.warns(StudyWarning, match="has been edited"):
        assert solve(here).figures == {}
    assert "pressure_drop" not in study.write_page(here).read_text()
    with pytest.raises(FileExistsError, match="has been edited"):
        SMALL.run(here)
    assert "pressure_drop" in SMALL.run(here, overwrite=True).figures


def test_refinement_that_the_case_cannot_take_is_explained(here):
    with pytest.raises(ValueError, match="0.375.*the case's own, 0.5"):
        mesh_study(SMALL, here)


@pytest.mark.filterwarnings("ignore:.*not resolved")
def test_parameter_that_the_case_ignores_is_named(here):
    case = plane_channel(here / "channel", 2, 8, 1)
    case.append("constant/transportProperties",
                '#include "../parameters"\nnu $viscosity;')
    (case.path / "parameters").write_text("cells 4;\nviscosity 1;\nB0 1;\n")
    own = OwnCase(case.path, ["pumpingPower"], cells=["cells"])
    with pytest.raises(ValueError, match="have 16, 16, 16 cells"):
        mesh_study(own, here / "runs")
    with pytest.warns(StudyWarning) as caught:
        sweep(own, here / "runs", dict(viscosity=[1, 2], B0=[1, 2]), [1])
    assert re.findall(r"values of (\w+) change no", " ".join(
        str(item.message) for item in caught)) == ["B0"]
    with pytest.raises(RunError, match="blockmesh .*spelling"):
        OwnCase(case.path, [], prepare=["blockmesh"]).run(here / "misspelt")


def test_tilde_is_the_home_folder(here, tmp_path, monkeypatch):
    here.mkdir()
    monkeypatch.chdir(here)
    monkeypatch.setenv("HOME", str(tmp_path))
    study.write_page(SMALL.run("~/run"), "~/page.html")
    assert study.Results("~/run").status == "converged"
    assert (tmp_path / "page.html").exists() and not list(here.iterdir())


def test_space_in_a_path_is_explained(here):
    try:
        assert SMALL.run(here / "my runs").status == "converged"
    except RunError as error:
        assert "no space or quote" in str(error)


def test_failed_point_is_named_and_the_others_are_kept(here):
    def make(density):
        return SMALL.vary(
            settings={"constant/transportProperties": dict(rho=density)})

    for _ in range(2):
        with pytest.warns(StudyWarning, match="(?s)status 1.*rho"):
            table = sweep(make, here, dict(density=[-1, 1]), [1])
        assert list(table.status) == ["failed", "converged"]
        assert list(table.pressure_drop.isna()) == [True, False]
    with pytest.raises(RunError, match="rho"):
        sweep(make, here, dict(density=[-1]), [1])


def test_run_that_did_not_converge_never_passes(here):
    case = plane_channel(here, 1, 10, 1)
    case.mhd(coupling="segregated")
    case.write("system/fvSolution",
               "SIMPLE {} relaxationFactors { equations { U 0.1; } }")
    for _ in range(2):
        with pytest.raises(RunError, match="did not converge"):
            solve(here)


def test_progress_bar(here, capsys):
    case = plane_channel(here, 1, 10, 1)
    case.schemes("Euler")
    case.steps(0.1, 20)
    assert solve(here, progress=True).status == "finished"
    assert re.search(r"case: 100%.*Time = 2\b", capsys.readouterr().err)


@pytest.mark.filterwarnings("ignore:.*not resolved")
def test_own_case_in_a_mesh_study(here, within):
    case = plane_channel(here / "channel", 2, 8, 1)
    case.write("system/blockMeshDict", """#include "../parameters"
        vertices ((0 -1 0) (1 -1 0) (1 1 0) (0 1 0)
                  (0 -1 1) (1 -1 1) (1 1 1) (0 1 1));
        blocks (hex (0 1 2 3 4 5 6 7) (1 $cells 1) simpleGrading (1 1 1));
        boundary (xMin { type cyclic; neighbourPatch xMax; faces ((0 4 7 3)); }
            xMax { type cyclic; neighbourPatch xMin; faces ((1 2 6 5)); }
            yMin { type wall; faces ((0 1 5 4)); }
            yMax { type wall; faces ((3 7 6 2)); }
            zMin { type empty; faces ((0 3 2 1)); }
            zMax { type empty; faces ((4 5 6 7)); });""")
    (case.path / "parameters").write_text("cells 32; // across\n")
    own = OwnCase(case.path, ["pumpingPower"], cells=["cells"])
    found = mesh_study(own, here / "runs")
    power = found["pumpingPower"]
    assert list(found.table.cells) == [16, 24, 32]
    within("power", power.value / (0.5 - np.tanh(2) / 4) - 1, 1e-4)
    within("order", power.order - 2, 0.05)

    old = own.fingerprint()
    case.append("system/fvSolution", "// edited")
    assert own.fingerprint() != old
    with pytest.raises(ValueError, match="Did you mean 'cells'"):
        own.vary(cell=3)
    with pytest.raises(ValueError, match="no whole number"):
        own.vary(refinement=1.01)


def test_pip_installs_the_package(here, tmp_path):
    shutil.copytree(ROOT / "python", tmp_path / "source")
    site = tmp_path / "site"
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-index",
         "--no-deps", "--no-build-isolation", "--target", site,
         tmp_path / "source"], check=True)
    SMALL.write(here)
    subprocess.run([site / "bin/vectorfemhd", "page", here], check=True,
                   env={**os.environ, "PYTHONPATH": str(site)})
    assert (here / "page.html").exists()
    assert (site / "vectorfemhd/py.typed").exists()
    version = (ROOT / "etc/version").read_text().strip()
    assert (site / f"vectorfemhd-{version}.dist-info").exists()
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text())
    assert citation["version"] == version


def test_manual_has_every_name_and_the_script():
    manual = (ROOT / "docs/python.md").read_text()
    for name in study.__all__:
        assert f"`{name}" in manual
    script = (ROOT / "python/examples/pipe_sweep.py").read_text()
    assert script.split('"""\n')[1] in manual
