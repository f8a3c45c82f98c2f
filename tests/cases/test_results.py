# SPDX-License-Identifier: GPL-3.0-or-later
"""Results in each format, and their page in a real browser."""
import html
import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest

from builder import difference
from features import Duct, with_plain
from flows import duct
from vectorfemhd.study import (
    Design, Metal, Pipe, Results, RunError, StudyWarning, mesh_study,
    write_page)


@pytest.mark.parametrize("settings, ranks", [
    (dict(writeFormat="binary"), 1), (dict(writeCompression="on"), 1),
    (dict(writeFormat="binary"), 2), (dict(writeCompression="on"), 2)])
def test_any_format_reads_as_ascii_does(here, within, settings, ranks):
    plain = duct(here, 5, 8)
    case = plain.copy("other")
    plain.solve()
    case.control(**settings)
    case.run("blockMesh")
    if ranks > 1:
        case.decompose((1, ranks, 1))
    case.run("gsmacMhdFoam", ranks=ranks)

    results = Results(case.path)
    table = results.table()
    order = np.linalg.norm(
        plain.mesh.centres[:, None] - results.centres(), axis=2).argmin(axis=1)
    for name in "U", "J", "PotE":
        within(name, difference(results.field(name)[order], plain.field(name)),
               1e-6)
    within("volume", difference(table.volume[order], plain.mesh.volumes), 1e-5)
    assert list(table.Ux) == list(results.field("U")[:, 0])
    assert results.field("U", "yMax").shape == (8, 3)
    assert results.status == "converged" and results.numbers["Ha"] == 5
    with pytest.raises(ValueError, match="Did you mean 'PotE'"):
        results.field("potE")
    with pytest.raises((ValueError, OSError), match="study.Results"):
        case.field("U")


@pytest.fixture
def marched(here):
    case = duct(here, 5, 8)
    case.schemes("Euler")
    case.steps(0.1, 4, writes=2)
    return case.solve()


def test_each_time_and_a_restart_from_an_earlier_one(marched, within):
    results = Results(marched.path)
    assert results.times == [0, 0.2, 0.4]
    for time in 0.4, 0.2:
        within("U", difference(results.field("U", time=time),
                               marched.field("U", str(time))), 1e-6)
    with pytest.raises(ValueError, match="no fields at 0.3"):
        results.field("U", time=0.3)
    marched.control(startFrom="startTime", startTime=0.2)
    marched.solve()
    assert list(Results(marched.path).history.index) == [0.1, 0.2, 0.3, 0.4]


def test_latest_time_is_not_passed_over_in_silence(marched):
    with pytest.raises(ValueError, match="time must be a finite number"):
        Results(marched.path).field("U", time="0.2")
    shutil.rmtree(marched.path / "0.4")
    with pytest.warns(StudyWarning, match="ran to 0.4.* those at 0.2"):
        Results(marched.path).field("U")


@pytest.mark.parametrize("lost", ["processor1", "processor1/[1-9]*"])
def test_part_of_a_decomposed_case_is_not_taken_for_it(here, lost):
    cells = Design(Pipe(2, 1), Metal("unit", 300, 1, 1, 1), 0, 1,
                   refinement=0.25).run(here, ranks=2).numbers["cells"]
    for folder in here.glob(lost):
        shutil.rmtree(folder)
    with pytest.warns(StudyWarning, match="fields that it started from"):
        assert len(Results(here).field("U")) == cells


def test_log_of_another_program_is_refused(marched):
    with pytest.raises(ValueError, match="no log of a run"):
        Results(marched.path, marched.path / "log.blockMesh")


def test_reading_leaves_the_locale_alone(marched):
    subprocess.run([sys.executable, "-c", f"""if True:
        import locale
        from vectorfemhd.study import Results, write_page
        before = locale.setlocale(locale.LC_ALL, "C.UTF-8")
        write_page(Results("{marched.path}"))
        assert locale.setlocale(locale.LC_ALL) == before"""], check=True)


def test_damaged_field_is_an_error(marched):
    path = marched.path / "0.4/U"
    path.write_text(path.read_text()[:1500])
    with pytest.raises(ValueError, match="could not read.*0.4/U"):
        Results(marched.path).field("J")
    assert "could not be read" in write_page(Results(marched.path)).read_text()


def test_page_of_a_run_that_was_killed(marched):
    for name, keep in (("log.gsmacMhdFoam", -200),
                       ("postProcessing/mhd/0/history.dat", -30)):
        path = marched.path / name
        path.write_text(path.read_text()[:keep])
    state = marched.path / "0.4/uniform/vectorFEMHD"
    state.write_text(state.read_text().replace("complete yes", "complete no"))
    page = write_page(Results(marched.path)).read_text()
    for words in "has not finished", "series ends at 0.3.", "At 0.2.":
        assert words in page
    assert page.count("<img") == 2


def test_page_of_a_run_that_never_began(here):
    case = duct(here, 5, 8)
    page = write_page(Results(here)).read_text()
    assert "No log was found" in page and "None." not in page
    case.transport(rho=-1, nu=1, sigma=1)
    case.refusal()
    page = write_page(Results(here)).read_text()
    assert re.search("stopped with an error.\n<pre>.*rho", page)
    assert "written no fields yet" in page


def test_start_is_not_taken_for_a_result(here):
    with pytest.raises(RunError):
        Design(Pipe(2, 1), Metal("unit", 300, 1, 1, 1), 1, 1, refinement=0.25,
               settings={"constant/transportProperties": {"rho": -1}}).run(here)
    with pytest.warns(StudyWarning, match="fields that it started from"):
        Results(here).field("U")


def test_page_overwrites_no_file_of_the_case(here):
    duct(here, 5, 8)
    control = here / "system/controlDict"
    before = control.read_text()
    with pytest.raises(ValueError, match="must end in .html"):
        write_page(Results(here), control)
    assert control.read_text() == before


def test_tutorial_names_its_runs(here):
    for folder in here, here / "run/fine":
        (folder / "system").mkdir(parents=True)
        (folder / "system/controlDict").touch()
    with pytest.raises(FileNotFoundError, match="its runs: .*run/fine$"):
        Results(here)


def test_page_of_a_mesh_study(here):
    study = mesh_study(
        Design(Pipe(2, 1), Metal("unit", 300, 1, 1, 1), 0, 1), here,
        [0.25, 0.5, 0.75])
    drop, page = study["pressure_drop"], write_page(study.finest).read_text()
    assert f"{drop.value:.6g} ± {drop.error:.2g}" in page


@pytest.mark.parametrize("features, pictures", [
    (["regions", "Joule heat"], ["U", "J", "T"]),
    pytest.param(["two phases", "frequency"], ["U", "JIm", "JRe", "alpha."],
                 marks=pytest.mark.full)])
def test_page_draws_what_a_run_has(here, features, pictures):
    Duct(here, with_plain(features)).march()
    page = write_page(Results(here)).read_text()
    for name in pictures:
        assert f'<img alt="{name}' in page


def test_page_in_a_browser_keeps_names_as_text(here, tmp_path):
    patch = "<img&amp>é$x$"
    case = Duct(here, with_plain(
        ["steadyState", "solid", "tritium", "Joule heat"]))
    case.control(deltaT=1, endTime=60)
    case.solve()
    series = here / "postProcessing/mhd/0/history.dat"
    series.write_text(series.read_text().replace("tritium", patch))
    warning = "</li><script>document.title = 'run'</script>"
    case.append("log.gsmacMhdFoam", "Warning: " + warning)
    folder = here.rename(tmp_path / "<b>my & \"duct\" 管")
    subprocess.run(
        ["vectorfemhd", "page", folder, "-o", tmp_path / "page.html"],
        check=True)

    shown = subprocess.run([
        shutil.which("chromium"), "--headless", "--disable-gpu",
        "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync",
        *["--no-sandbox"] * (os.geteuid() == 0),
        f"--user-data-dir={tmp_path / 'browser'}", "--dump-dom",
        (tmp_path / "page.html").as_uri()],
        capture_output=True, check=True, encoding="utf-8", timeout=300).stdout
    text = html.unescape(re.sub("<[^>]*>", "\n", shown))
    for words in folder.name, warning, "\nHa\n", "\nPe\n", "converged":
        assert words in text
    for column in case.adopt(folder).history():
        assert column == "time" or f"\n{column}\n" in text
    assert f"\n{patch}\n" in text and "<script" not in shown
    assert re.findall('<img alt="([^"]*)" src="data:image/png', shown) == [
        "The residuals by iteration", "U", "J", "T"]
    assert shown.count("<img") == 4
