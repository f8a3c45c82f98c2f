# SPDX-License-Identifier: GPL-3.0-or-later
"""Results do not depend on the ranks, nor on stopping and restarting."""
import shutil

import numpy as np
import pytest

from builder import Builder, difference, even, fixed, walled
from flows import ZERO, channel, divergence, drive_duct, duct, vortices

TIGHT = 'SMAC {} solvers { "(U|p|B)" { tolerance 1e-11; } }'


def short_channel(path):
    case = channel(path, cells=(24, 12))
    case.steps(0.02, 20)
    return case


def box_3d(path, model):
    case = Builder(path)
    case.box(even(0, 4, 8), walled(1, 8, 2), walled(1, 6, 2), xType="patch")
    drive_duct(case, 3, model)
    case.mhd(pressureGradient=None)
    case.initial("U", ZERO, "noSlip", xMin=fixed((1, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.schemes("Euler")
    case.steps(0.02, 10)
    return case


def walled_duct(path):
    case = duct(path, 50, cells=20)
    case.initial("PotE", 0, "thinWall; conductance 0.1; value uniform 0")
    return case


CASES = {
    "channel": short_channel,
    "periodic": lambda path: vortices(path, "induction"),
    "box": lambda path: box_3d(path, "induction"),
    "periodicInductionless": lambda path: vortices(path, "inductionless"),
    "boxInductionless": lambda path: box_3d(path, "inductionless")}


def compare(within, case, reference, limit):
    for name in "U", "B", "J", "p":
        within(name, difference(case.field(name), reference.field(name)),
               limit)


@pytest.mark.parametrize("name", CASES)
def test_ranks_agree(here, within, name):
    serial = CASES[name](here)
    serial.write("system/fvSolution", TIGHT)
    copies = {split: serial.copy("x".join(map(str, split)))
              for split in ((2, 1, 1), (1, 3, 1), (2, 2, 1))}
    serial.solve()
    for split, case in copies.items():
        compare(within, case.solve(split), serial, 1e-6)
        within("div B", case.history()["divB"].max(), 1e-12)
        within("div J", case.history()["divJ"].max(),
               1e-10 if "Inductionless" in name else 1e-5)


@pytest.mark.parametrize("model", ["induction", "inductionless"])
def test_steady_duct_with_thin_walls_across_ranks(here, within, model):
    serial = walled_duct(here)
    serial.mhd(model=model)
    parallel = serial.copy("parallel").solve((1, 2, 2))
    serial.solve()
    for name in "U", "J":
        within(name, difference(parallel.field(name), serial.field(name)),
               1e-6)


@pytest.mark.parametrize("digits", [6, 14])
@pytest.mark.parametrize(
    "name", ["channel", "periodic", "periodicInductionless"])
def test_restart_on_other_ranks(here, within, name, digits):
    whole = CASES[name](here)
    whole.write("system/fvSolution", TIGHT)
    whole.schemes("backward")
    step = whole.settings["deltaT"]
    whole.control(writePrecision=digits, writeInterval=5, endTime=15 * step)
    parts = whole.copy("parts")
    for leg, split in enumerate(((2, 1, 1), (1, 3, 1), (1, 1, 1)), 1):
        parts.control(endTime=5 * leg * step)
        parts.solve(split)
    compare(within, parts, whole.solve(), 3e-4 if digits == 6 else 1e-7)
    within("div B, every step", parts.history()["divB"].max(), 1e-12)
    within("div B, as written", divergence(parts, "phiB"), 1e-12)
    assert np.allclose(parts.history()["time"], whole.history()["time"])


def test_incomplete_folder_is_named(here):
    case = short_channel(here)
    case.solve().control(endTime=1)
    last = case.path / case.times()[-1]
    shutil.copytree(last, here.parent / "whole")

    marker = last / "uniform/vectorFEMHD"
    marker.write_text(marker.read_text().replace("yes", "no"))
    assert f"folder {last.name} is incomplete" in case.refusal()

    shutil.copytree(here.parent / "whole", last, dirs_exist_ok=True)
    (last / "inducedFlux").unlink()
    assert f"{last.name}/inducedFlux is missing" in case.refusal()
