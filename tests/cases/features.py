# SPDX-License-Identifier: GPL-3.0-or-later
"""Every feature once, and a duct that can have any choice of them.

A new feature joins FEATURES, and gets its lines in Duct. Run this file to print
the table of docs/limits.md.
"""
import re
import shutil

import numpy as np

from builder import FOUNDATION, Builder, entries, even, fixed, uniform_field
from casting import add_cloud
from coils import field_sum
from flows import ZERO
from heated import block, flux, gravity
from regions import LBORO_HEAT, LBORO_POTENTIAL, Region, run_on_regions

# The first of each is the plain one.
FEATURES = {
    "Model": ["inductionless", "induction"],
    "Conducting wall": ["insulating wall", "thin wall", "solid", "iron",
                        "moving solid", "regions"],
    "Hartmann layer": ["resolved layer", "hartmannWall"],
    "Drive": ["pressure gradient", "inlet"],
    "Source": ["uniform field", "ramp", "electrodes", "set potentials",
               "frequency"],
    "Space": ["closed space", "openSpace", "ownField", "moving magnet",
              "saturation"],
    "Heat": ["no heat", "Joule heat", "properties of T", "buoyancy", "seebeck"],
    "Blanket": ["no blanket", "tritium", "contacts", "Cp of T"],
    "Melting": ["no melting", "melting"],
    "Particles": ["no particles", "particles"],
    "Phases": ["one phase", "two phases", "three phases"],
    "Surface": ["bare surface", "heated surface"],
    "Turbulence": ["laminar", "RAS", "damped RAS"],
    "Time": ["Euler", "backward", "steadyState"],
    "Restart": ["unbroken", "restarted"],
    "Ranks": ["one rank", "two ranks"],
    "Axes": ["plain axes", "turned axes"]}

# Pairs that the solver refuses, and a phrase of its message
REFUSED = {("ownField", "frequency"): "brings the skin effect",
           ("moving magnet", "steadyState"): "has no steady state",
           ("saturation", "induction"): "with 'model induction'",
           ("saturation", "frequency"): "with 'frequency'",
           ("saturation", "ramp"): "has a 'scale'",
           ("two phases", "steadyState"): "no steady solver",
           ("tritium", "two phases"): "needs a single phase",
           ("Cp of T", "two phases"): "'Cp' cannot depend on T",
           ("three phases", "steadyState"): "no steady solver",
           ("tritium", "three phases"): "needs a single phase",
           ("Cp of T", "three phases"): "'Cp' cannot depend on T",
           ("heated surface", "one phase"): "needs a free surface",
           ("melting", "steadyState"): "no steady solver"}

# Pairs that are not drawn, and why
UNTRIED = {
    ("openSpace", "inductionless"): "It has ownField instead",
    ("ownField", "induction"): "It has openSpace instead",
    ("moving magnet", "iron"): "Only the induction model takes both",
    ("saturation", "insulating wall"): "It needs a solid",
    ("saturation", "thin wall"): "It needs a solid",
    ("saturation", "regions"): "The layout has no such entry for a solid",
    ("Cp of T", "no heat"): "There is no T",
    ("regions", "properties of T"): "The layout has fields for the properties",
    ("regions", "seebeck"): "The layout has no such entry for a solid",
    **{("heated surface", other): "It needs T and a free surface"
       for other in ("no heat", "steadyState", "tritium", "Cp of T")},
    ("no heat", "melting"): "It needs T",
    ("regions", "melting"): "The layout has no such entries",
    ("regions", "particles"): "A cloud is skipped there, with a warning",
    ("particles", "steadyState"): "A cloud needs a run in time"}

# Foundation's models take no closure, and it has no such clouds.
ABSENT = [{"damped RAS"}, {"particles"}, {"RAS", "melting"}] * FOUNDATION

WALL = dict(sigma=2, kappa=3, rho=2, Cp=1)
RAMP = "table ((0 0.2) (0.1 1))"
STEP = 0.025


class Duct(Builder):
    """Along x, at Ha 6 in a field along y. Terminals are on the walls across z.

    With turned axes, those become y, z and x.
    """

    def __init__(self, path, features, held=False):
        """If held, a ramp is at its end from the start."""
        super().__init__(path)
        features = set(features)
        if "damped RAS" in features:
            features.add("RAS")
        if "three phases" in features:
            features.add("two phases")
        if {"melting", "no heat"} <= features:
            features.remove("no heat")
        if features & {"openSpace", "ownField"} \
                and features & {"electrodes", "set potentials"}:
            # A periodic row of leads is refused.
            features.add("inlet")
        if "saturation" in features and "insulating wall" in features:
            features.add("solid")
        self.has = features.__contains__
        self.turn = int(self.has("turned axes"))
        self.held = held
        self.conditions = {}
        self.make_mesh()
        self.fluid_properties()
        self.add_flow()
        self.add_current()
        if not self.has("no heat"):
            self.add_heat()
        if self.has("RAS"):
            self.add_turbulence()
        self.add_blanket()
        if self.has("particles"):
            gravity(self, self.vector(0, -2, 0))
            add_cloud(self, "electromagnetic { sigma 3; }",
                      [self.vector(1.6, -0.4, 0.1)], size=1e-3)
        ddt = next(filter(self.has, FEATURES["Time"]))
        self.schemes(
            ddt, '"div.phi,(k|omega)." Gauss upwind;' * self.has("RAS"))
        self.write("system/fvSolution", "SMAC {} solvers {" + """
            U { tolerance 1e-11; } "p.*" { tolerance 1e-11; }""" + """
            B { tolerance 1e-7; }""" * self.has("induction") + """
            "(k|omega).*" { solver PBiCGStab; preconditioner DILU;
                tolerance 1e-12; }""" * self.has("RAS") + "}")
        if self.has("regions"):
            self.split()

    def vector(self, *components):
        return tuple(np.roll(components, self.turn))

    def patch(self, name):
        return "xyz"[("xyz".index(name[0]) + self.turn) % 3] + name[1:]

    def put(self, name, value, default="zeroGradient", **patches):
        patches = {self.patch(key): kind for key, kind in patches.items()}
        self.conditions[name] = value, default, patches
        self.initial(name, value, default, **patches)

    def make_mesh(self):
        rim = 2 * any(map(self.has, FEATURES["Conducting wall"][2:]))
        half = 1 + rim / 4
        axes = [even(0, 3, 5), even(-half, half, 8 + 2 * rim), even(-1, 1, 5)]
        self.box(*(axes[i - self.turn] for i in range(3)), **{
            self.patch("xType"): "patch" if self.has("inlet") else "cyclic"})
        self.x, self.y, self.z = np.roll(self.mesh.centres, -self.turn, 1).T
        self.solid = np.abs(self.y) > 1
        if rim:
            self.zones(walls=self.solid, liquid=~self.solid)
            heat = {} if self.has("no heat") else WALL
            saturates = self.has("saturation")
            self.mhd(solids=block(walls=block(**{
                **heat, "sigma": WALL["sigma"],
                "mu": 5e-3 if self.has("iron") and not saturates else None,
                "BH": "table ((200 1) (800 2))" if saturates else None,
                "velocity": self.vector(0.5, 0, 0)
                if self.has("moving solid") else None})))

    def fluid_properties(self):
        varying = self.has("properties of T")
        metal = dict(
            rho=1, nu="table ((290 0.12) (330 0.06))" if varying else 0.1)
        sigma = "table ((290 1.2) (330 0.6))" if varying else 1
        heat = {} if self.has("no heat") else dict(
            Cp=1, kappa=0.5, Prt=1 if self.has("RAS") else None,
            **dict(beta=0.02, TRef=300) if self.has("buoyancy") else {},
            seebeck=0.1 if self.has("seebeck") else None)
        if self.has("melting"):
            metal.update(
                latentHeat=0.5, Tsolidus=299.7, Tliquidus=300.2,
                mushyConstant=2, solid=block(sigma=1.3, kappa=0.6, Cp=0.8))
            self.mhd(castingVelocity=self.vector(0.5, 0, 0))
        if self.has("two phases"):
            self.transport(
                phases="(metal gas)", sigma=0.01, mu=1e-3,
                metal=block(**metal, **heat, elcond=sigma),
                gas=block(rho=0.2, nu=0.1, elcond=0, **heat))
            self.add_layers(heat)
        else:
            self.transport(**metal, **heat, sigma=sigma, mu=1e-3)
        if self.has("two phases") or self.has("buoyancy"):
            gravity(self, self.vector(0, -2, 0))

    def add_layers(self, heat):
        metal, liquid = (
            ~self.solid * np.clip(level - 4 * self.y - self.z, 0, 1)
            for level in (1.7 - 2 * self.has("three phases"), 1.7))
        self.put("alpha.metal", metal)
        if self.has("three phases"):
            self.replace(
                "constant/transportProperties",
                "phases (metal gas);\nsigma 0.01;", entries(
                    phases="(metal salt gas)",
                    sigmas="((metal salt) 0.01 (salt gas) 0.02 (metal gas) 0)",
                    salt=block(rho=0.6, nu=0.1, elcond=0.3, **heat)))
            self.put("alpha.salt", liquid - metal)
            self.put("alpha.gas", 1 - liquid)

    def add_flow(self):
        stream = self.vector(1, 0, 0)
        self.wall = "hartmannWall; value uniform (0 0 0)" \
            if self.has("hartmannWall") else "noSlip"
        name, closed = ("p_rgh", "fixedFluxPressure; value uniform 0") \
            if self.has("two phases") else ("p", "zeroGradient")
        ends = self.has("inlet")
        self.put("U", stream, "noSlip", yMin=self.wall, yMax=self.wall, **dict(
            xMin=fixed(stream), xMax="zeroGradient") if ends else {})
        self.put(name, 0, closed, **dict(xMax=fixed(0)) if ends else {})
        if not ends:
            self.mhd(pressureGradient=self.vector(-2, 0, 0))
        if self.has("hartmannWall") and self.solid.any() \
                and not self.has("moving solid"):
            self.mhd(solids=self.properties["solids"].replace(
                "sigma", f"surface {{ U {{ type {self.wall}; }} }} sigma"))

    def add_current(self):
        # A steady flow has time to converge before the field rises.
        ramp = "table ((60 0.2) (62 1))" if self.has("steadyState") else RAMP
        scale = ramp if self.has("ramp") and not self.held else None
        field = uniform_field(self.vector(0, 1.9, 0), scale)
        if self.has("frequency"):
            field = field_sum(field[:-1] + "steady yes; }",
                              uniform_field(self.vector(0.1, 0, 0)))
            self.mhd(frequency=2, updateTolerance=0)
        if self.has("moving magnet"):
            field = field_sum(field, block(
                type="magnet", shape="box", size=(1, 1, 1),
                centre=self.vector(1.2, 2.6, 0), remanence=self.vector(0, 4, 0),
                motion=block(velocity=self.vector(1, 0, 0)),
                steady="yes" if self.has("frequency") else None))
        if self.has("ownField"):
            self.mhd(ownField="yes", updateTolerance=0)
        self.mhd(model=next(filter(self.has, FEATURES["Model"])),
                 appliedField=field)

        thin = "thinWall; conductance 0.3; value uniform 0"
        patches = dict(yMin=thin, yMax=thin) if self.has("thin wall") else {}
        if self.has("electrodes"):
            patches.update(zMin="electrode; current -3; value uniform 0",
                           zMax="electrode; current 3; value uniform 0")
        if self.has("set potentials"):
            patches.update(zMin=fixed(0), zMax=fixed(5))
        self.put("PotE", 0, **patches)
        # The ends of a solid are open by default, and those of a region not.
        changes = self.solid.any() and (
            self.has("ramp") or self.has("moving magnet"))
        if self.has("induction") and self.has("inlet") \
                and ("zMin" in patches or changes):
            self.put("B", ZERO, "insulatingWall; value uniform (0 0 0)")
        if self.has("openSpace"):
            self.put("B", ZERO, "openSpace; value uniform (0 0 0)")

    def add_heat(self):
        self.mhd(jouleHeating="yes", viscousHeating="yes")
        if self.has("heated surface"):
            self.mhd(surfaceHeating=block(
                phase="metal", q=20, direction=self.vector(0.3, -1, 0.2),
                radiation=block(emissivity=0.02, Ta=280),
                evaporation=block(latentHeat=2e6, molarMass=0.04, Tboil=680)))
        self.put("T", 300, zMin=fixed(300), zMax=flux(q=2),
                 **dict(xMin=fixed(300)) if self.has("inlet") else {})

    def add_blanket(self):
        """Each choice also has the walls' results, and heating by a formula."""
        self.of_walls = {}
        if self.has("no blanket"):
            return
        heated = not self.has("no heat")
        source = block(type="formula", zones="(fluid)",
                       formula=f'"exp({self.patch("z")})"')
        self.mhd(wallResults="yes", heatSource=source if heated else None)
        if self.has("tritium"):
            solubility = block(type="Arrhenius", value=100,
                               activationEnergy=1e4) if heated else 2
            self.mhd(species=block(tritium=block(
                D=0.05, solubility=1, halfLife=5, source=source)))
            self.of_walls = dict(species=block(tritium=block(
                D=0.2, solubility=solubility)))
            self.put("tritium", 0.5, zMin=fixed(0),
                     yMax="recombination; Kr 2; value uniform 0",
                     **dict(xMin=fixed(1)) if self.has("inlet") else {})
        if self.has("contacts"):
            self.of_walls = dict(
                contactResistance=0.5,
                thermalContactResistance=0.2 if heated else None)
            self.replace("0/PotE", "conductance 0.3;", entries(
                conductance=0.3, thermalConductance=0.4 if heated else None,
                **self.of_walls))
            if not self.has("regions"):
                z = np.roll(self.mesh.face_centres, -self.turn, 1)[:, 2]
                self.face_zones(cut=np.abs(z - 0.2) < 1e-6)
                self.mhd(contacts=block(cut=block(resistance=0.1)))
        if self.has("Cp of T"):
            self.replace("constant/transportProperties", "Cp 1;",
                         "Cp table ((290 0.6) (330 2));")
        if self.solid.any():
            self.mhd(solids=self.properties["solids"].replace(
                "sigma", entries(**self.of_walls) + "sigma"))

    def replace(self, name, old, new):
        path = self.path / name
        path.write_text(path.read_text().replace(old, new))

    def add_turbulence(self):
        if self.has("damped RAS"):
            self.mhd(turbulenceDamping="KenjeresHanjalic")
        self.write(
            "constant/" + (
                "momentumTransport" if FOUNDATION else "turbulenceProperties"),
            "simulationType RAS; RAS { turbulence on; "
            + ("model" if FOUNDATION else "RASModel") + " kOmega; }")
        for name, value, wall in (
                ("k", 0.5, "kqR"), ("omega", 2, "omega"), ("nut", 0, "nutk")):
            self.put(name, value, f"{wall}WallFunction; value $internalField",
                     **dict(xMin=fixed(value), xMax="zeroGradient")
                     if self.has("inlet") else {})

    def split(self):
        """Into the layout of foamLboro or of mhdEpotMultiRegionInterFoam."""
        shutil.rmtree(self.path / "0")
        self.run("splitMeshRegions", "-cellZonesOnly", "-overwrite")
        shutil.rmtree(self.path / "0", ignore_errors=True)
        self.twin = self
        self.regions = liquid, walls = [
            Region(self, name) for name in ("liquid", "walls")]
        self.write("constant/regionProperties",
                   "regions (fluid (liquid) solid (walls));")
        self.mhd(solids=block(walls=block(**self.of_walls))
                 if self.of_walls else None)
        for region in self.regions:
            for name in "fvSchemes", "fvSolution":
                folder = self.path / "system" / region.name
                folder.mkdir(exist_ok=True)
                shutil.copy(self.path / "system" / name, folder)
        for file in list((self.path / "constant").iterdir()):
            if file.is_file() and not re.match("g$|region|cellTo", file.name):
                file.rename(file.parent / "liquid" / file.name)

        joints = dict(PotE=LBORO_POTENTIAL, T=LBORO_HEAT, U=self.wall,
                      tritium="zeroGradient")
        for name, (value, default, patches) in self.conditions.items():
            for region in self.regions \
                    if name in ("PotE", "T", "B", "tritium") \
                    else [liquid]:
                region.initial(name, value, default, joints.get(name), **{
                    patch: kind for patch, kind in patches.items()
                    if region is liquid or "electrode" not in kind})
        walls.initial("sigmaEMfield" if self.has("two phases") else "sigma",
                      WALL["sigma"])
        if "T" in self.conditions:
            walls.initial("K", WALL["kappa"])
            walls.initial("alphat", WALL["kappa"] / WALL["rho"] / WALL["Cp"])

    def spread(self):
        split = self.vector(2, 1, 1)
        for folder in ["system"] + [
                f"system/{name}" for name in ("liquid", "walls")
                if self.has("regions")]:
            self.write(folder + "/decomposeParDict", entries(
                numberOfSubdomains=2, method="simple",
                simpleCoeffs=block(n=split, delta=0.001)))
        self.run_on_all("decomposePar", "-force")

    def run_on_all(self, *command):
        if self.has("regions"):
            run_on_regions(self, *command)
        else:
            self.run(*command)

    def march(self):
        """For 16 steps, or to a steady state."""
        ranks = 1 + self.has("two ranks")
        if ranks > 1:
            self.spread()
        steady = self.has("steadyState")
        step, count = (1, 600) if steady else (STEP, 16)
        if self.has("restarted"):
            self.steps(step, 1 if steady else 8)
            first = self.launch("gsmacMhdFoam", ranks=ranks)
            assert first.returncode == 0 or "by 'endTime'" in first.stdout, \
                first.stdout[-3000:]
        self.steps(step, count)
        self.log = self.run("gsmacMhdFoam", ranks=ranks)
        if ranks > 1:
            self.run_on_all("reconstructPar", "-latestTime")
        return self

    def result(self, name):
        """In the fluid, in the plain axes' components and order of cells."""
        if self.has("regions"):
            cells, values = self.regions[0].cells, self.regions[0].field(name)
        else:
            cells = np.flatnonzero(~self.solid)
            values = self.field(name)[cells]
        place = np.round([self.x, self.y, self.z], 6)[:, cells]
        values = values[np.lexsort(place)]
        return np.roll(values, -self.turn, 1) if values.ndim > 1 else values


def with_plain(features):
    """These, and the plain one of every other kind."""
    return [next((value for value in values if value in features), values[0])
            for values in FEATURES.values()]


def twin_of(features):
    """The same physics, set up in the other way wherever there are two."""
    # An electrode is a patch of one region, and regions have no face zone here.
    other = {} if {"electrodes", "contacts"} & set(features) \
        else {"regions": "solid"}
    if {"openSpace", "ownField"} & set(features) \
            and "set potentials" in features:
        # Each region's patch has leads of its own.
        other = {}
    for kind in "Restart", "Ranks", "Axes":
        other.update(zip(FEATURES[kind], reversed(FEATURES[kind])))
    return [other.get(feature, feature) for feature in features]


def table():
    rows = ["| | Features | But not with |", "|---|---|---|"]
    for kind, features in FEATURES.items():
        gaps = [f"{first} and {second}: {outcome}"
                for pairs, outcome in ((REFUSED, "refused"),
                                       (UNTRIED, "not tried"))
                for first, second in pairs if first in features]
        rows.append(f"| {kind} | {', '.join(features)} | {'; '.join(gaps)} |")
    return "\n".join(rows).replace("|  |", "| |")


if __name__ == "__main__":
    print(table())
