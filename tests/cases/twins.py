# SPDX-License-Identifier: GPL-3.0-or-later
"""A few physical problems, each of which can be set up in many ways.

All lie between two walls at y = -1 and 1, in a field along y.
"""
from collections import namedtuple

import numpy as np

from builder import FOUNDATION, Builder, entries, even, fixed, uniform_field
from flows import ZERO

Units = namedtuple("Units", "length speed rho sigma level origin")
UNITS = {"unit": Units(1, 1, 1, 1, 0, np.zeros(3)),
         "SI": Units(0.01, 0.05, 6100, 3.7e6, 101325, np.array([3, -2, 1]))}

PLAIN = dict(wall="patch", ranks="serial", restart="unbroken", units="unit",
             types="plain")
ALGORITHMS = {
    "SMAC": "SMAC {}", "PISO": "PISO { nCorrectors 3; }",
    "PIMPLE": "PIMPLE { nOuterCorrectors 2; nCorrectors 2; }",
    "coupled": "SMAC {}", "steady": "SMAC {}",
    "SIMPLE": """SIMPLE { consistent yes; residualControl { ".*" 1e-8; } }
        relaxationFactors { equations { ".*" 0.9; } }"""}
SOLVERS = """solvers {
    "(k|omega).*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-13; }
    U { tolerance 1e-12; } "p.*" { tolerance 1e-12; } }"""
ALONG, ACROSS = 6, 10


class Twin(Builder):
    """One problem, set up in one way."""

    def __init__(self, path, problem, algorithm, ddt="Euler", **way):
        super().__init__(path)
        self.way = {**PLAIN, **way}
        self.steady_run = algorithm in ("steady", "SIMPLE")
        self.units = units = UNITS[self.way["units"]]
        self.duration = units.length / units.speed
        self.other = self.way["types"] == "other"
        self.make_mesh(problem)
        ddt += " 0.9" * (ddt == "CrankNicolson")
        self.schemes("steadyState" if self.steady_run else ddt, """
            "div.phi,(k|omega)." Gauss upwind;""")
        self.write("system/fvSolution", ALGORITHMS[algorithm] + SOLVERS)
        self.mhd(model="inductionless",
                 coupling="monolithic" if algorithm == "coupled" else None)
        getattr(self, problem)()

    def make_mesh(self, problem):
        size, start = self.units.length, self.units.origin
        rim = 2 * (self.way["wall"] == "solid")
        half = size * (1 + 2 * rim / ACROSS)
        self.box(even(start[0], start[0] + 3 * size, ALONG),
                 even(start[1] - half, start[1] + half, ACROSS + 2 * rim),
                 even(start[2], start[2] + size, 1), zType="empty",
                 xType={"entrance": "patch", "tank": "wall"}.get(
                     problem, "cyclic"))
        self.x, self.y, _ = ((self.mesh.centres - start) / size).T
        self.fluid = np.abs(self.y) < 1
        if rim:
            self.zones(lower=self.y < -1, upper=self.y > 1)
            self.mhd(solids="{ lower { sigma 0; } upper { sigma 0; } }")

    def set_field_strength(self, interaction):
        units = self.units
        self.mhd(appliedField=uniform_field((0, np.sqrt(
            interaction * units.rho / (units.sigma * self.duration)), 0)))

    def one_fluid(self, reynolds, interaction):
        units = self.units
        self.transport(rho=units.rho, sigma=units.sigma,
                       nu=units.speed * units.length / reynolds)
        self.set_field_strength(interaction)
        self.no_slip = fixed(ZERO) if self.other else "noSlip"

    def entrance(self):
        self.one_fluid(10, 2.5)
        stream, level = (self.units.speed, 0, 0), self.units.level
        self.initial(
            "U", stream, self.no_slip,
            xMin=f"surfaceNormalFixedValue; refValue uniform {-stream[0]}; "
            f"value uniform ({stream[0]} 0 0)" if self.other else fixed(stream),
            xMax="zeroGradient")
        self.initial(
            "p", level, "fixedFluxPressure; value $internalField"
            if self.other else "zeroGradient",
            xMax=f"uniformFixedValue; uniformValue {level}"
            if self.other else fixed(level))

    def pumped(self):
        self.one_fluid(10, 2.5)
        stream = (self.units.speed, 0, 0)
        self.mhd(meanVelocity=stream)
        self.initial("U", stream, self.no_slip)
        self.initial("p", self.units.level, "fixedGradient; gradient uniform 0"
                     if self.other else "zeroGradient")

    def turbulent(self):
        self.pumped()
        self.one_fluid(2e4, 0.01)
        speed, length = self.units.speed, self.units.length
        self.write(
            "constant/" + (
                "momentumTransport" if FOUNDATION else "turbulenceProperties"),
            "simulationType RAS; RAS { turbulence on; "
            + ("model" if FOUNDATION else "RASModel") + " kOmegaSST; }")
        self.append("system/fvSchemes", "wallDist { method meshWave; }")
        for name, value, wall in (
                ("k", 0.005 * speed**2, "kqR"),
                ("omega", speed / length, "omega"), ("nut", 0, "nutk")):
            self.initial(
                name, value, f"{wall}WallFunction; value $internalField")

    def tank(self):
        """Gravity is along x, so the surface meets the two walls."""
        units = self.units
        nu = units.speed * units.length / 100
        self.transport(
            phases="(metal gas)",
            sigma=0.1 * units.rho * units.speed**2 * units.length,
            metal="{" + entries(rho=units.rho, nu=nu, elcond=units.sigma) + "}",
            gas="{" + entries(rho=units.rho / 10, nu=nu, elcond=0) + "}")
        self.set_field_strength(2)
        for name, dimensions, value, kind in (
                ("g", "0 1 -2", (-units.speed / self.duration, 0, 0), "Vector"),
                ("hRef", "0 1 0", units.origin[0], "Scalar")):
            self.write(
                f"constant/{name}",
                entries(dimensions=f"[{dimensions} 0 0 0 0]", value=value),
                f"uniformDimensioned{kind}Field")
        angle = (
            "contactAngle" if FOUNDATION else "constantAlphaContactAngle") \
            + "; theta0 60; limit gradient; value uniform 0"
        self.initial(
            "alpha.metal", self.fluid * np.clip(3.4 + 0.6 * self.y - 2 * self.x,
                                                0, 1), yMin=angle, yMax=angle)
        self.initial("U", ZERO, fixed(ZERO) if self.other else "noSlip")
        self.initial("p_rgh", units.level,
                     "fixedFluxPressure; value $internalField")

    def spread(self):
        """Decompose, and tell the ranks. In layers, one rank has no cells, and
        with solids another has no fluid."""
        if self.way["ranks"] == "serial":
            return 1
        ranks = (self.x > 1) * 1 if self.way["ranks"] == "slabs" \
            else 1 + (self.y > (0 if self.fluid.all() else -1))
        self.decompose_by(ranks)
        return ranks.max() + 1

    def march(self, step, count):
        """Run for that many steps, or to a steady state; gives U, scaled."""
        ranks = self.spread()
        step = 1 if self.steady_run else step * self.duration
        count = 2000 if self.steady_run else count
        if self.way["restart"] == "restarted":
            self.steps(step, 1 if self.steady_run else count // 2)
            first = self.launch("gsmacMhdFoam", ranks=ranks)
            assert first.returncode == 0 or "by 'endTime'" in first.stdout, \
                first.stdout[-3000:]
        self.steps(step, count)
        self.log = self.run("gsmacMhdFoam", ranks=ranks)
        if ranks > 1:
            self.run("reconstructPar", "-latestTime")
        return self.field("U")[self.fluid] / self.units.speed
