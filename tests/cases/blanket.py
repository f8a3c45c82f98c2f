# SPDX-License-Identifier: GPL-3.0-or-later
"""Steady 3-D ducts in strong fields, for the tests and the benchmarks."""
import re

import numpy as np

from builder import Builder, even, expansion, fixed, text, uniform_field, walled

# ANL/FPP/TM-228's duct as the LMhdX project gives it, by Ha
FRINGE_DROPS = {100: 0.2276, 1600: 0.1289, 3200: 0.1209, 10000: 0.1115}
CREEP = 1e-3
MODELLED = "hartmannWall; value uniform (0 0 0)"


def grading(thickness, cells):
    """Resolves a layer at both walls of a duct of half width 1."""
    return expansion(1, cells // 2, thickness / cells)


def through_flow(case, speed, wall="zeroGradient", slip="noSlip"):
    """Unit properties, and a plug that enters at xMin."""
    case.steady()
    case.transport(rho=1, nu=1, sigma=1)
    case.initial("U", (speed, 0, 0), slip, xMin=fixed((speed, 0, 0)),
                 xMax="zeroGradient")
    case.initial("p", 0, xMax=fixed(0))
    case.initial("PotE", 0, wall, xMin="zeroGradient", xMax="zeroGradient")


def fringe(path, ha, along, across, modelled=0):
    """Slow flow out of a magnet. Modelled layers take that many even cells."""
    case = Builder(path)
    case.box(even(-10, 7.5, along),
             even(-1, 1, modelled) if modelled
             else walled(1, across, grading(8 / ha, across)),
             walled(1, across, grading(6 / ha**0.5, across)), xType="patch")
    through_flow(case, CREEP, "thinWall; conductance 0.02; value uniform 0",
                 MODELLED if modelled else "noSlip")
    x = np.clip(case.mesh.centres[:, 0], -3, 3)
    case.initial(
        "B0", np.outer(ha * (1 - np.sin(np.pi * x / 6)) / 2, (0, 1, 0)))
    case.mhd(model="inductionless", appliedField="{ type file; }")
    return case


def fringe_drop(case, ha):
    """Of the mean pressure from x = -6 to 2, over sigma U B^2 L."""
    x, section = np.unique(
        case.mesh.centres[:, 0].round(6), return_inverse=True)
    volumes = case.mesh.volumes
    mean = (np.bincount(section, volumes * case.field("p"))
            / np.bincount(section, volumes))
    before, after = np.interp((-6, 2), x, mean)
    return (before - after) / (CREEP * ha**2)


def widening(path, ha, cells, speed=100):
    """An insulating duct that widens fourfold along the field, at a step."""
    case = Builder(path)
    points = [(x, y, z) for x in (-4, 0, 8) for y in (-1, -0.25, 0.25, 1)
              for z in (-1, 1)]

    def corners(i, j):
        return 8 * i + 2 * j + np.array([0, 8, 10, 2, 1, 9, 11, 3])

    layers = [walled(1, cells, grading(thickness, cells))[1:]
              for thickness in (8 / ha, 6 / ha**0.5)]
    blocks = " ".join(
        f"hex {text(corners(i, j))} ({cells * (2 + i) // 2} {cells} {cells}) "
        f"simpleGrading {text([40 if i else 0.03, *layers])}"
        for i, j in ((0, 1), (1, 0), (1, 1), (1, 2)))
    outlet = [corners(1, j)[[1, 2, 6, 5]] for j in range(3)]
    case.block_mesh(points, blocks, f"""
        xMin {{ type patch; faces ({text(corners(0, 1)[[0, 4, 7, 3]])}); }}
        xMax {{ type patch; faces {text(outlet)}; }}""", rest="wall")
    through_flow(case, speed)
    case.mhd(model="inductionless", appliedField=uniform_field((0, ha, 0)))
    return case


def cycles(log):
    """Of a steady run that multigrid solved from start to end."""
    assert "coupled: multigrid with" in log
    assert "factorises subdomains" not in log and "coupled: ILU" not in log
    return int(re.findall(r"linear iterations (\d+)", log)[-1])
