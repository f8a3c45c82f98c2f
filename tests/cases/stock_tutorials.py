# SPDX-License-Identifier: GPL-3.0-or-later
"""Finds OpenFOAM's own tutorials, and makes them ready for their solver."""
import gzip
import os
import re
import shutil
import signal
import subprocess
from pathlib import Path

from builder import Builder, uniform_field

SOLVERS = "icoFoam", "pisoFoam", "pimpleFoam", "simpleFoam", "interFoam"
ROOT = Path(os.environ.get("FOAM_TUTORIALS", "/none"))

# A tutorial's own script makes the mesh, on one rank, and ends at the solver.
SERIAL = f"""
runApplication()
{{
    while [ "${{1#-}}" != "$1" ]
    do
        case "$1" in -s|-np|-decomposeParDict) shift ;; esac
        shift
    done
    case "$1" in
        {"|".join(SOLVERS)}) exit 0 ;;
        decomposePar|reconstructPar*|checkMesh|patchSummary) ;;
        *) "$@" || exit 1 ;;
    esac
}}
runParallel() {{ runApplication "$@"; }}
restore0Dir() {{ [ ! -d 0.orig ] || {{ rm -rf 0; cp -r 0.orig 0; }}; }}
"""


def _text(path):
    zipped = path.with_name(path.name + ".gz")
    if zipped.exists():
        return gzip.decompress(zipped.read_bytes()).decode()
    return path.read_text() if path.exists() else ""


def solver_of(folder):
    found = re.search(
        r"(?m)^application\s+(\w+);", _text(folder / "system/controlDict")
        or _text(folder / "system/controlDict.template"))
    return found[1] if found else None


def _moves(folder):
    motion = _text(folder / "constant/dynamicMeshDict")
    return bool(motion) and "staticFvMesh" not in motion


def static_tutorials():
    """Their paths from the top of the tutorials."""
    return sorted({
        str(path.parents[1].relative_to(ROOT)) for solver in SOLVERS
        for pattern in (f"*/{solver}", f"legacy/*/{solver}")
        for path in ROOT.glob(f"{pattern}/**/system/controlDict*")
        if solver_of(path.parents[1]) in SOLVERS
        and not _moves(path.parents[1])})


def _unzip(path):
    for file in path.rglob("*.gz"):
        file.with_suffix("").write_bytes(gzip.decompress(file.read_bytes()))
        file.unlink()


def prepare(name, path, seconds):
    """A meshed copy; None if its script fails, or takes longer than that."""
    shutil.copytree(ROOT / name, path)
    _unzip(path)
    (path / "serial").write_text(SERIAL)
    for script in [*path.glob("All*"), *path.glob("make*")]:
        if script.is_file():
            script.write_text(re.sub(
                r"(?m)^\. .*RunFunctions.*$", rf"\g<0>\n. {path}/serial",
                script.read_text()))
            script.chmod(0o755)

    # Some scripts do nothing at all as a test, and need more than sh.
    for command in (["./Allrun", "-test"], ["bash", "./Allrun"]) \
            if (path / "Allrun").exists() else (["blockMesh"],):
        if not _succeeds(command, path, seconds):
            return None
        _unzip(path)
        if (path / "constant/polyMesh/owner").exists():
            return Builder.adopt(path)
    return None


def _succeeds(command, path, seconds):
    with open(path / "log.prepare", "w") as log:
        process = subprocess.Popen(
            command, cwd=path, stdout=log, stderr=log, start_new_session=True,
            stdin=subprocess.DEVNULL, env={**os.environ, "PWD": str(path)})
        try:
            return process.wait(seconds) == 0
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
            return False


def cell_count(case):
    header = (case.path / "constant/polyMesh/owner").read_bytes()[:2000]
    found = re.search(rb"nCells:\s*(\d+)", header)
    return int(found[1]) if found else case.mesh.size


def add_field(case):
    """Make a case one of this solver's, with a field that does nothing."""
    transport = next(
        name for name in ("transportProperties", "physicalProperties")
        if (case.path / "constant" / name).exists())
    phases = re.search(
        r"phases\s*\((\w+)\s+(\w+)\)",
        _text(case.path / "constant" / transport))
    case.append(
        f"constant/{transport}",
        f"\n{phases[1]} {{ elcond 1; }} {phases[2]} {{ elcond 0; }}"
        if phases else "\nrho 1; sigma 1;")
    case.mhd(model="inductionless", appliedField=uniform_field((0, 1e-6, 0)))
