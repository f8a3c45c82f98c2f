# SPDX-License-Identifier: GPL-3.0-or-later
"""Nothing is lost in writing, restarting, decomposing or mapping a case."""
import re
import shutil

import numpy as np
import pytest

from bodies import map_fields
from builder import FOUNDATION, Builder, difference, even, fixed
from flows import ZERO, conductor, duct, flow_rate, plane_channel
from heated import flux, still
from vectorfemhd import exact


@pytest.mark.parametrize("compression", ["on", "off"])
def test_full_disk_is_an_error_and_purges_nothing(here, compression):
    """The first results are of a fluid at rest, and only those fit."""
    case = duct(here, 20, 16)
    case.schemes("Euler")
    case.steps(0.01, 2, writes=2)
    case.control(writeCompression=compression)
    case.mhd(pressureGradient=None)
    case.initial("U", ZERO, "noSlip", yMax="uniformFixedValue; uniformValue "
                 "table ((0.01 (0 0 0)) (0.02 (1 0 0)))")
    free = case.copy("free").solve()
    size = max(file.stat().st_size for folder in ("0.01", "postProcessing")
               for file in (free.path / folder).rglob("*") if file.is_file())
    case.control(purgeWrite=1)
    assert case.copy("purged").solve().times() == ["0", "0.02"]

    result = case.launch("bash", "-c", "trap '' XFSZ; "
                         f"ulimit -f {size // 1024 + 1}; exec gsmacMhdFoam")
    assert result.returncode == 1
    assert "0.02" in result.stdout.partition("FOAM FATAL")[2]
    assert list((case.path / "0.01").glob("U*"))


@pytest.mark.parametrize("operation", ["grad", "magSqr"])
def test_function_object_writes_no_nan_of_any_type(here, operation):
    case = Builder(here)
    case.box(*3 * [even(0, 1e-9, 2)])
    conductor(case)
    case.initial("wild", (1e300, 0, 0), fixed(ZERO))
    library = 'libs ("libfieldFunctionObjects.so");'
    case.append("system/controlDict", f"""functions {{
        read {{ type readFields; {library} fields (wild); }}
        spoil {{ type {operation}; {library} field wild; result spoilt; }} }}
        """)
    log = case.run("env", "FOAM_SIGFPE=false", "gsmacMhdFoam")
    assert "spoilt is not written" in log
    assert not (case.path / "1/spoilt").exists()


@pytest.mark.parametrize("model", ["inductionless", "induction"])
def test_restart_takes_missing_walls_from_the_start(here, within, model):
    case = duct(here, 20, 32, 0.5, model, rm=1e-3)
    case.schemes("Euler")
    case.steps(0.02, 2)
    (case.solve().path / "0.04/PotE").unlink()
    case.steps(0.02, 12)
    assert "has no PotE, so that of 0/" in case.solve().log
    within("flow rate", flow_rate(case) / exact.duct_flow_rate(20, 0.5) - 1,
           0.015)


@pytest.mark.parametrize("lost", [["Binduced"], ["Binduced", "B", "uniform"]])
def test_restart_keeps_the_walls_of_the_field(here, within, lost):
    """Between perfect conductors the core moves at 1/Ha^2."""
    case = plane_channel(here, 20, 20)
    case.mhd(model="induction")
    case.initial("B", ZERO, "perfectConductor; value uniform (0 0 0)")
    folder = case.solve().path / case.times()[-1]
    for name in lost:
        shutil.move(folder / name, case.path / f"lost.{name}")
    within("u", 400 * case.solve().field("U")[:, 0].max() - 1, 1e-3)


def heated_plate(path, cells=8):
    """The wall's q rises along it."""
    case = Builder(path)
    case.box(even(0, 1, cells), even(0, 1, 4), even(0, 1, 1), zType="empty")
    still(case)
    case.control(libs='("libvectorFEMHD.so")')
    listed = " ".join(map(str, np.maximum(np.arange(cells), cells // 2)))
    case.initial("T", 0, yMin=fixed(0),
                 yMax=flux(q=f"nonuniform List<scalar> {cells} ({listed})"))
    return case


@pytest.mark.parametrize("split", [(2, 1, 1), (1, 2, 1)])
@pytest.mark.parametrize("libs", [True, False])
def test_list_on_a_patch_is_decomposed_and_joined(here, within, split, libs):
    whole = heated_plate(here)
    parts = whole.copy("parts")
    if not libs:
        parts.control(libs=None)
    within("T", difference(
        parts.solve(split).field("T"), whole.solve().field("T")), 1e-6)
    if libs:
        within("T, restarted in serial", difference(
            parts.solve().field("T"), whole.field("T")), 1e-6)
        within("heat", parts.history()["heat:yMin"][-1] / 4.75 - 1, 1e-6)


def test_list_on_a_patch_outlasts_mapping(here, within):
    fine = heated_plate(here.parent / "fine", 16)
    map_fields(heated_plate(here).solve(), fine, "-consistent")
    heat = fine.solve().history()["heat:yMin"][-1]
    within("heat", heat / 9.75 - 1, 1e-6)


def period(path):
    case = Builder(path)
    case.box(even(0, 1, 8), even(0, 1, 4), even(0, 1, 1), xType="cyclic",
             zType="empty")
    still(case).mhd(jouleHeating="no")
    return case


def jump(size):
    return dict.fromkeys(("xMin", "xMax"), "fixedJump; patchType cyclic; "
                         f"jump uniform {size}; value uniform 0")


uncut = pytest.mark.skipif(FOUNDATION, reason="its decomposePar cuts no jump")


@uncut
@pytest.mark.parametrize("cut", ["all", "half"])
def test_jump_of_temperature_survives_a_cut(here, within, cut):
    whole = period(here)
    whole.initial("T", 0, **jump(10))
    parts = whole.copy("parts")
    x, y, _ = whole.mesh.centres.T
    parts.decompose_by(1 * ((x > 0.5) & ((y > 0.5) | (cut == "all"))))
    within("rise", np.ptp(whole.solve().field("T")) / 8.75 - 1, 1e-6)
    for ranks in 2, 2, 1:
        parts.run("gsmacMhdFoam", ranks=ranks)
        if ranks > 1:
            parts.run("reconstructPar", "-latestTime")
        within("T", difference(parts.field("T"), whole.field("T")), 1e-6)


@uncut
def test_jump_of_pressure_that_is_cut_is_refused(here):
    case = period(here)
    case.transport(rho=1, nu=1, sigma=1)
    case.mhd(flow=None)
    case.initial("p", 0, **jump(1))
    case.decompose((2, 1, 1))
    assert re.search("jump of p.*preservePatches", case.refusal(2), re.S)
