# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases as users save them, and what a run leaves for them to look at."""
import gzip
import re
import subprocess
import time

import numpy as np
import pytest

from builder import difference
from flows import channel, duct


def small_channel(path):
    case = channel(path, cells=(20, 12))
    case.mhd(model="induction")
    case.steps(0.02, 10, writes=2)
    return case


def rewrite(change):
    def edit(case):
        for folder in "0", "constant", "system":
            for path in (case.path / folder).iterdir():
                if path.is_file():
                    path.write_bytes(change(path.read_bytes()))
    return edit


def compress(case):
    for path in list((case.path / "0").iterdir()):
        path.with_suffix(".gz").write_bytes(gzip.compress(path.read_bytes()))
        path.unlink()


def with_macros(case):
    (case.path / "constant/numbers").write_text(
        "\ufeffviscosity 0.1; kind induction;\n", encoding="utf-8")
    case.append("constant/transportProperties",
                '#include "numbers"\nnu $viscosity;')
    case.write("constant/mhdProperties", """#include "numbers"
        push 0; model $kind; pressureGradient ($push 0 0);""")
    field = case.path / "0/B"
    field.write_text(field.read_text().replace("yMin", '"y(Min|Max)"').replace(
        "yMax {", '"unused.*" {'))


FORMS = {
    "CRLF": rewrite(lambda data: data.replace(b"\n", b"\r\n")),
    "byte-order mark": rewrite(lambda data: b"\xef\xbb\xbf" + data),
    "comments": rewrite(lambda data: "// 磁場 σ µ\n".encode() + data
                        + b"/* \xb5 */"),
    "compressed": compress,
    "macros": with_macros}


@pytest.mark.parametrize("form", FORMS)
def test_saved_forms_give_the_same_result(here, form):
    plain = small_channel(here)
    case = plain.copy("form")
    FORMS[form](case)
    for name in "U", "B":
        assert np.array_equal(
            case.solve().field(name), plain.solve().field(name))


@pytest.mark.parametrize("settings, handler", [
    (dict(writeFormat="binary"), None), (dict(writeCompression="on"), None),
    ({}, "collated")])
def test_restart_from_every_output_format(here, within, settings, handler):
    whole = small_channel(here)
    case = whole.copy("format")
    case.control(endTime=0.1, **settings)
    flags = ("-fileHandler", handler) if handler else ()
    case.decompose((2, 1, 1), *flags)
    case.run("gsmacMhdFoam", *flags, ranks=2)
    case.control(endTime=0.2, writeFormat="ascii", writeCompression="off")
    case.run("gsmacMhdFoam", *flags, ranks=2)
    case.run("reconstructPar", "-latestTime", *flags)
    within("B", difference(case.field("B"), whole.solve().field("B")), 1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_killed_run_restarts_whole_or_names_the_folder(here, within, seed):
    whole = channel(here, cells=(60, 20))
    whole.steps(0.01, 60, writes=60)
    case = whole.copy("killed")
    run = subprocess.Popen(
        ["gsmacMhdFoam"], cwd=case.path, stdout=subprocess.DEVNULL)
    while not (case.path / "0.05").exists() and run.poll() is None:
        time.sleep(0.001)
    time.sleep(np.random.default_rng(seed).uniform(0, 0.1))
    run.kill()
    run.wait()

    last = case.times()[-1]
    result = case.launch("gsmacMhdFoam")
    if result.returncode:
        assert last in result.stdout and "incomplete" in result.stdout
        subprocess.run(["rm", "-r", case.path / last], check=True)
        case.solve()
    within("B", difference(case.field("B"), whole.solve().field("B")), 1e-6)


def test_dry_run_reports_and_writes_nothing(here):
    case = duct(here, 500, 40)
    log = case.run("gsmacMhdFoam", "-dry-run")
    assert "Ha 500" in log and "Warning" not in log
    assert re.search(r"Hartmann layer: 0.002 m thick, [\d.]+ cells", log)
    assert case.times() == ["0"] and not (here / "postProcessing").exists()

    coarse = channel(here.parent / "coarse", ha=100, cells=(10, 10))
    log = coarse.run("gsmacMhdFoam", "-dry-run")
    assert "not resolved. A first cell of 0.0025 m" in log
    assert re.search(r"Rm 1\.4\d*, interaction parameter \d.*Re 14", log)


def test_history_balances_the_driving_power(here, within):
    case = duct(here, 20, 80).solve()
    series = {name: values[-1] for name, values in case.history().items()}
    power = case.field("U")[:, 0] @ case.mesh.volumes
    within("power", (series["jouleHeat"] + series["viscousDissipation"])
           / power - 1, 0.02)
    within("force, with insulating walls", series["forceX"] / 4, 1e-8)


PROBES = """functions { probes { type probes; libs ("libsampling.so");
    fields (B J E lorentzForce jouleHeat); probeLocations ((0.3 0.9 0.05));
    writeControl timeStep; } }"""


def test_function_objects_sample_our_fields(here, within):
    case = small_channel(here)
    case.append("system/controlDict", PROBES)
    cell = np.argmin(np.linalg.norm(
        case.mesh.centres - [0.3, 0.9, 0.05], axis=1))

    def check():
        for name in "B", "J", "E", "lorentzForce", "jouleHeat":
            path, = here.glob(f"postProcessing/probes/*/{name}")
            row = re.sub("[()]", "", path.read_text()).splitlines()[-1]
            within(name, difference(np.array(row.split()[1:], float),
                                    case.field(name)[cell]), 1e-9)
            path.unlink()

    case.solve()
    check()
    case.run("gsmacMhdFoam", "-postProcess", "-time", "0.1:")
    check()


def test_edges_are_exported(here, within):
    case = channel(here, cells=(20, 30))
    case.mhd(model="induction", writeEdges="yes")
    case.solve((2, 1, 1))
    along = np.concatenate([
        np.array(path.read_text().split("tangentialField double")[1].split(),
                 float)[2::3]
        for path in here.glob("postProcessing/edges/*.vtk")])
    assert np.count_nonzero(along) == 21 * 31
    # In developed flow Ez is uniform, and cancels the mean of u x B.
    within("Ez", np.median(along[along != 0]) / -case.scales[2] - 1, 0.03)


def test_failure_to_write_is_an_error(here):
    small = small_channel(here)
    (here / "0.1").write_text("a file, where the folder should go")
    assert small.launch("gsmacMhdFoam").returncode == 1
