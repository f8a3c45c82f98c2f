# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases of several regions, each beside its twin on one mesh.

All are a sheared duct of galinstan along x, between two walls across y.
"""
import re
import shutil

import numpy as np

from builder import (
    DIMENSIONS, FOUNDATION, SIDES, Builder, difference, entries, even, fixed,
    text, uniform_field)
from tanks import AIR, GALLIUM
from vectorfemhd.foamfile import body, format_values, patch_entry, read_values
from vectorfemhd.mesh import Mesh

SIGMA = "-1 -3 3 0 0 2 0"
PASCAL = DIMENSIONS["p_rgh"]
UNITS = dict(
    DIMENSIONS, potE=DIMENSIONS["PotE"], sigma=SIGMA, sigmaEMfield=SIGMA,
    K="1 1 -3 -1 0 0 0", alphat=DIMENSIONS["nut"], Tb=DIMENSIONS["T"],
    heatSource="1 -1 -3 0 0 0 0")
METAL = dict(rho=6440, nu=3.7e-7, sigma=3.4e6)
HEAT = dict(Cp=296, kappa=16.5)
STEEL = dict(sigma=1.4e6, rho=7900, Cp=500, kappa=15)
FIELD = (0.01, 0.02, 0.03)
STREAM = (0.01, 0, 0)
GRAVITY = (0, 0, -9.81)
VOLTS = 2e-5
HALF, THICK, LENGTH, SHEAR = 0.01, 0.004, 0.06, 0.2
TIGHT = "tolerance 1e-13; relTol 0;"
SOLUTION = f"""solvers {{
    "p.*" {{ solver PCG; preconditioner DIC; {TIGHT} }}
    "(U|k|omega).*" {{ solver PBiCGStab; preconditioner DILU; {TIGHT} }}
    %s {{ solver PBiCGStab; preconditioner DILU; {TIGHT} }} }}
    PIMPLE {{ nCorrectors 2; %s }}"""
KEPT = "; value $internalField"
BAFFLE = "compressible::turbulentTemperatureCoupledBaffleMixed; Tnbr %s; " \
    "kappaMethod %s" + KEPT
LBORO_POTENTIAL = \
    "solidWallMixedPotentialCoupled; PotEnbr PotE; sigma sigma" + KEPT
LBORO_HEAT = "solidWallMixedTemperatureCoupled; Tnbr T; K K" + KEPT


def sheared(points):
    return points + np.outer(points[:, 1], [0, 0, SHEAR])


def gravity(case, value=GRAVITY):
    case.write("constant/g",
               entries(dimensions="[0 1 -2 0 0 0 0]", value=value),
               "uniformDimensionedVectorField")


def duct(path, ends="patch"):
    """The twin. The field and its electrodes push the metal along x."""
    case = Builder(path)
    case.box(even(0, LENGTH, 6),
             [-HALF - THICK, (THICK, 2, 1), (2 * HALF, 5, 1), (THICK, 2, 1)],
             even(-HALF, HALF, 4), xType=ends)
    case.move_points(sheared)
    case.solid = np.abs(case.mesh.centres[:, 1]) > HALF
    case.zones(walls=case.solid, liquid=~case.solid)
    case.ends = ends
    case.through = dict(xMin=fixed(STREAM), xMax="zeroGradient") \
        if ends == "patch" else {}
    case.outlet = dict(xMax=fixed(0)) if ends == "patch" else {}
    case.initial("U", STREAM, "noSlip", **case.through)
    case.initial("p", 0, **case.outlet)
    case.initial("PotE", 0, yMin=fixed(VOLTS), yMax=fixed(0))
    case.transport(**METAL)
    case.mhd(model="inductionless", appliedField=uniform_field(FIELD),
             solids=f"{{ walls {{ sigma {STEEL['sigma']}; }} }}")
    case.write("system/fvSolution", SOLUTION % ('"T.*"', "nOuterCorrectors 3;"))
    case.steps(0.125, 4, writes=2)
    return case


def run_on_regions(case, *command):
    """Foundation's utilities take the regions' names from regionSolvers."""
    names = "".join(f"{region.name} any; " for region in case.regions)
    case.control(regionSolvers=f"{{ {names}}}" if FOUNDATION else None)
    case.run(*command, "-allRegions")
    case.control(regionSolvers=None)


def source(name, field, value):
    if FOUNDATION:
        return f"""{name} {{ type semiImplicitSource; cellZone all;
            volumeMode specific; sources {{
                {field} {{ explicit {text(value)}; implicit 0; }} }} }}"""
    return f"""{name} {{ selectionMode all; volumeMode specific;
        type {"vector" if np.ndim(value) else "scalar"}SemiImplicitSource;
        injectionRateSuSp {{ {field} ({text(value)} 0); }} }}"""


class Region:
    def __init__(self, case, name):
        self.case, self.name = case, name
        self.mesh = Mesh(case.path / "constant" / name / "polyMesh")
        self.joints = [name for name in self.mesh.patches
                       if "_to_" in name or name.startswith("wet")]
        self.cells = np.argmin(np.linalg.norm(
            self.mesh.centres[:, None] - case.twin.mesh.centres, axis=2), 1)

    def initial(self, name, value, default="zeroGradient", joints=None,
                unit=None, **patches):
        """An array is over the twin's cells. Absent patches are left out."""
        array = isinstance(value, np.ndarray)
        conditions = {
            patch: {**self.case.twin.constraints, **patches}.get(
                patch, joints if joints and patch in self.joints else default)
            for patch in self.mesh.patches}
        contents = "".join(f"{patch} {{ type {kind}; }}\n"
                           for patch, kind in conditions.items())
        level = f"uniform {text(value[0] if array else value)}"
        self.case.write(
            f"0/{self.name}/{name}",
            f"dimensions [{unit or UNITS.get(name, '0 0 0 0 0 0 0')}];\n"
            "internalField "
            + (format_values(value[self.cells]) if array else level)
            + ";\nboundaryField {\n"
            + contents.replace("$internalField", level) + "}",
            "volVectorField" if np.ndim(value) > array else "volScalarField")

    def constant(self, name, contents):
        self.case.write(f"constant/{self.name}/{name}", contents)

    def text(self, name):
        return body(self.case.path / self.case.times()[-1] / self.name / name)

    def field(self, name):
        return read_values(self.text(name), "internalField", self.mesh.size)

    def patch_values(self, name, patch):
        faces = self.mesh.patches[patch]
        return read_values(patch_entry(self.text(name), patch), "value",
                           faces.stop - faces.start)


class Regions(Builder):
    """The twin's mesh, split or meshed apart, with no fields yet."""

    def __init__(self, twin, apart=False, energy='"T.*"'):
        super().__init__(twin.path.parent / "regions")
        self.twin = twin
        self.control(**twin.settings)
        solids = ["lower", "upper"] if apart else ["walls"]
        self.mesh_apart() if apart else self.split()
        for name in "liquid", *solids:
            self.write(f"system/{name}/fvSolution", SOLUTION % (energy, ""))
            shutil.copy(twin.path / "system/fvSchemes",
                        self.path / "system" / name)
        self.write("system/fvSchemes", "")
        self.write("system/fvSolution", "PIMPLE { nOuterCorrectors 3; }")
        self.write("constant/regionProperties",
                   f"regions (fluid (liquid) solid {text(solids)});")
        self.liquid = Region(self, "liquid")
        self.solids = [Region(self, name) for name in solids]
        self.regions = [self.liquid, *self.solids]

    def split(self):
        shutil.copytree(self.twin.path / "constant/polyMesh",
                        self.path / "constant/polyMesh")
        self.run("splitMeshRegions", "-cellZonesOnly", "-overwrite")

    def block(self, name, low, high, cells, joints, order=range(8)):
        """The order of the corners turns the block, and so its faces."""
        corners = sheared(np.array([
            (LENGTH * i, (low, high)[j], HALF * (2 * k - 1)) for k in (0, 1)
            for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]))
        patches = ""
        for axis, faces in SIDES.items():
            names = axis + "Min", axis + "Max"
            for end in 0, 1:
                kind = self.twin.ends if axis == "x" else "wall"
                patch, other = names[end], names[1 - end]
                rest = entries(type=kind, neighbourPatch=(
                    other if kind == "cyclic" else None))
                if patch in joints:
                    patch, region, other = joints[patch]
                    rest = entries(
                        type="mappedWall", sampleRegion=region,
                        sampleMode=None if FOUNDATION else "nearestPatchFace",
                        samplePatch=other)
                patches += f"{patch} {{ {rest} faces (({faces[end]})); }}\n"
        self.write(f"system/{name}/blockMeshDict", entries(
            vertices=corners, boundary=f"({patches})",
            blocks=f"(hex {text(list(order))} {text(cells)} "
            "simpleGrading (1 1 1))"))
        self.run("blockMesh", "-region", name)

    def mesh_apart(self, along=6):
        self.block("liquid", -HALF, HALF, (6, 5, 4), dict(
            yMin=("wetFloor", "lower", "wetTop"),
            yMax=("wetRoof", "upper", "wetBottom")))
        self.block("lower", -HALF - THICK, -HALF, (4, 6, 2), dict(
            yMax=("wetTop", "liquid", "wetFloor")), (0, 4, 5, 1, 3, 7, 6, 2))
        self.block("upper", HALF, HALF + THICK, (along, 2, 4), dict(
            yMin=("wetBottom", "liquid", "wetRoof")), (2, 3, 0, 1, 6, 7, 4, 5))

    def spread(self):
        """Three ranks, which each region uses in its own way. The liquid's
        slabs meet every part of a solid, and one rank has no solid."""
        for index, region in enumerate(self.regions):
            x, y, z = region.mesh.centres.T
            ranks = (3 * x / LENGTH).astype(int) if index == 0 \
                else 2 * ((z - SHEAR * y > 0) ^ (index == 2))
            self.write(f"constant/{region.name}/ranks",
                       f"{len(ranks)} {text(ranks)}", "labelList")
            for folder in "system", f"system/{region.name}":
                self.write(folder + "/decomposeParDict", """method manual;
                    numberOfSubdomains 3; manualCoeffs { dataFile "ranks"; }""")
        run_on_regions(self, "decomposePar", "-force", "-latestTime")

    def gather(self):
        run_on_regions(self, "reconstructPar", "-latestTime")

    def departure(self, name, of_twin=None, everywhere=True):
        """From the twin's field of that name, or from given values."""
        expected = self.twin.field(of_twin or name) \
            if not isinstance(of_twin, np.ndarray) else of_twin
        regions = self.regions if everywhere else [self.liquid]
        return difference(
            np.concatenate([region.field(name) for region in regions]),
            np.concatenate([expected[region.cells] for region in regions]))

    def edit(self, name, old, new):
        path = self.path / name
        changed, count = re.subn(old, new, path.read_text())
        assert count
        path.write_text(changed)


def potentials(case, name, joint):
    for region in case.regions:
        region.initial(name, 0, joints=joint, yMin=fixed(VOLTS), yMax=fixed(0))


def epot_fluid(region):
    twin = region.case.twin
    region.initial("U", STREAM, "noSlip", **twin.through)
    region.initial("p", 0, **twin.outlet)
    region.initial("B0", FIELD)
    region.initial("sigma", METAL["sigma"])
    region.constant("transportProperties", entries(
        transportModel="Newtonian", rho=METAL["rho"], nu=METAL["nu"]))


def epot_regions(twin, apart, joint):
    case = Regions(twin, apart)
    potentials(case, "PotE", joint)
    epot_fluid(case.liquid)
    for region in case.solids:
        region.initial("sigma", STEEL["sigma"])
    return case


def mhd_epot_multi_region_foam(path):
    case = epot_regions(duct(path), True, "coupledPotential" + KEPT)
    return case, "mhdEpotMultiRegionFoam"


def c_epot_foam(path):
    """Periodic, driven by a source, and with two metals in one solid."""
    twin = duct(path, "cyclic")
    drive = "drive { type meanVelocityForce; cellZone liquid; " \
        + "selectionMode cellZone; fields (U); " * (not FOUNDATION) \
        + "Ubar (0.01 0 0); }"
    twin.write("constant/fvOptions", drive)
    copper = twin.solid & (twin.mesh.centres[:, 0] < LENGTH / 3)
    case = epot_regions(twin, False, LBORO_POTENTIAL)
    case.liquid.constant("fvOptions", drive)
    case.solids[0].initial("sigma", np.where(copper, 5.8e7, STEEL["sigma"]))
    twin.zones(copper=copper, walls=twin.solid & ~copper, liquid=~twin.solid)
    twin.mhd(solids="{ walls { sigma 1.4e6; } copper { sigma 5.8e7; } }")
    return case, "foamLboro's cEpotFoam"


def solids(twin, steel=STEEL, **more):
    twin.mhd(solids="{ walls { " + entries(**steel, **more) + "} }")


def free_surface(twin, metal=GALLIUM, gas=AIR):
    """Close the duct, and tilt the metal in it. Gives the phase fraction."""
    x, _, z = twin.mesh.centres.T
    alpha = ~twin.solid * np.clip(0.5 - (z - 0.1 * (x - 0.03)) / 0.005, 0, 1)
    twin.transport(phases="(metal gas)", sigma=0.1,
                   metal="{" + entries(**metal) + "}",
                   gas="{" + entries(**gas) + "}")
    gravity(twin)
    (twin.path / "0/p").unlink()
    twin.initial("U", (0, 0, 0), "noSlip")
    twin.initial("alpha.metal", alpha)
    twin.initial("p_rgh", 0, "fixedFluxPressure" + KEPT)
    twin.steps(2**-9, 4, writes=2)
    return alpha


def fill(case, alpha, wetting=None):
    gravity(case)
    case.liquid.initial("U", (0, 0, 0), "noSlip", fixed((0, 0, 0)))
    case.liquid.initial("alpha.metal", alpha, joints=wetting)
    case.liquid.initial("p_rgh", 0, "fixedFluxPressure" + KEPT)
    case.liquid.initial("B0", FIELD)


def mhd_epot_multi_region_inter_foam(path, wetting=None):
    twin = duct(path, "wall")
    alpha = free_surface(twin)
    case = Regions(twin, True)
    fill(case, alpha, wetting)
    potentials(case, "PotE", "coupledPotentialVoF" + KEPT)
    case.liquid.constant("transportProperties", entries(
        phases="(metal gas)", sigma=0.1, **{
            name: "{" + entries(**phase).replace("elcond", "sigmaEM") + "}"
            for name, phase in (("metal", GALLIUM), ("gas", AIR))}))
    for region in case.solids:
        region.initial("sigmaEMfield", STEEL["sigma"])
    return case, "mhdEpotMultiRegionInterFoam"


def thermo(rho, Cp, kappa, nu=None, beta=None, **electric):
    """The text of a thermophysicalProperties; a solid has no viscosity."""
    state = entries(rho0=rho, T0=300, beta=beta) if beta else f"rho {rho};"
    transport = entries(mu=rho * nu, Pr=rho * nu * Cp / kappa) if nu \
        else f"kappa {kappa};"
    return "thermoType {" + entries(
        type="heRhoThermo" if nu else "heSolidThermo", mixture="pureMixture",
        transport="const" if nu else "constIso", thermo="hConst",
        equationOfState="Boussinesq" if beta else "rhoConst", specie="specie",
        energy="sensibleEnthalpy") + f"""}}
        mixture {{ specie {{ molWeight 70; }} equationOfState {{ {state} }}
            thermodynamics {{ Cp {Cp}; Hf 0; }} transport {{ {transport} }} }}
        """ + "".join(f"elcond {value};" for value in electric.values())


def warm(twin, **patches):
    """Give the twin a temperature that is not level, and return it."""
    x, y, _ = twin.mesh.centres.T
    start = 300 + 200 * x + 500 * y
    twin.initial("T", start, **patches)
    twin.mhd(jouleHeating="no")
    return start


def free_mhd_walls(case, start, **patches):
    potentials(case, "potE", BAFFLE % ("potE", "lookup; kappa elcond"))
    for region in case.regions:
        kind = "solid" if region in case.solids else "fluid"
        region.initial("T", start, joints=BAFFLE % ("T", kind + "Thermo"),
                       **patches)
        region.initial("p", 1e5, "calculated" + KEPT, unit=PASCAL)
    for region in case.solids:
        region.constant("thermophysicalProperties", thermo(**STEEL))


def epot_multi_region_foam(path):
    """Pressures in Pa, heated and cooled walls, a force and a heater."""
    twin = duct(path)
    twin.transport(**METAL, **HEAT)
    solids(twin)
    start = warm(twin, xMin=fixed(300), yMin="heatFlux; q 5e4",
                 yMax="heatFlux; h 4000; Ta 290")
    twin.initial("heatSource", twin.solid * 2e6)
    twin.initial("p", 1e5 / 6440, xMax=f"uniformFixedValue; uniformValue table "
                 f"((0 {1e5 / 6440}) (1 {100001 / 6440})){KEPT}")
    twin.write("constant/fvOptions", source("push", "U", (0, 0.01, 0)))

    case = Regions(twin, energy='"h.*"')
    gravity(case)
    wall = "externalWallHeatFluxTemperature; kappaMethod solidThermo; mode "
    free_mhd_walls(
        case, start, xMin=fixed(300), yMin=wall + "flux; q uniform 5e4" + KEPT,
        yMax=wall + "coefficient; h uniform 5000; Ta constant 290; "
        "thicknessLayers (0.001); kappaLayers (20)" + KEPT)
    case.liquid.initial("U", STREAM, "noSlip", **twin.through)
    case.liquid.initial(
        "p_rgh", 1e5, xMax="uniformFixedValue; uniformValue table "
        "((0 1e5) (1 100001))" + KEPT)
    case.liquid.initial("B", FIELD)
    case.liquid.constant("thermophysicalProperties", thermo(**METAL, **HEAT))
    case.liquid.constant("fvOptions", source("push", "U", (0, 64.4, 0)))
    case.solids[0].constant("fvOptions", source("heater", "h", 2e6))
    return case, "FreeMHD's epotMultiRegionFoam"


def epot_multi_region_inter_foam(path):
    """With the field's ramp, which drives no eddy currents."""
    twin = duct(path, "wall")
    phases = dict(metal=dict(GALLIUM, Cp=400, kappa=30),
                  gas=dict(AIR, Cp=1005, kappa=0.03))
    alpha = free_surface(twin, **phases)
    solids(twin)
    start = warm(twin, yMin=fixed(350))
    twin.mhd(eddyCurrents="no", appliedField=uniform_field(
        FIELD, "table ((0.001 0) (0.006001 1))"))

    case = Regions(twin)
    case.control(BtStartTime=0.001, BtDuration=0.005, JConservativeForm="true")
    fill(case, alpha)
    free_mhd_walls(case, start, yMin=fixed(350))
    case.liquid.constant("thermophysicalProperties",
                         "phases (metal gas); pMin 1e4; sigma 0.1;")
    for name, phase in phases.items():
        case.liquid.constant(
            f"thermophysicalProperties.{name}", thermo(**phase))
    return case, "FreeMHD's epotMultiRegionInterFoam"


def c_epot_buoyant_foam(path, bulk=False):
    """A closed duct, stirred by the heat that one wall takes."""
    twin = duct(path, "wall")
    twin.transport(**METAL, **HEAT, beta=1.2e-4, TRef=305)
    twin.initial("U", (0, 0, 0), "noSlip")
    solids(twin)
    gravity(twin)
    start = warm(twin, yMin="heatFlux; q 5e4", yMax=fixed(300))

    case = epot_regions(twin, True, LBORO_POTENTIAL)
    gravity(case)
    case.liquid.initial("U", (0, 0, 0), "noSlip")
    case.liquid.initial("p", 0, "calculated" + KEPT)
    case.liquid.initial("p_rgh", 0, unit=UNITS["p"])
    case.liquid.initial("alphat", 0)
    if bulk:
        case.liquid.initial("Tb", 305)
    rho, nu = METAL["rho"], METAL["nu"]
    case.liquid.constant("transportProperties", entries(
        rho=rho, nu=nu, beta=1.2e-4, TRef=None if bulk else 305,
        Pr=rho * nu * HEAT["Cp"] / HEAT["kappa"]))
    for region in case.regions:
        region.initial(
            "T", start, joints=LBORO_HEAT, yMax=fixed(300),
            yMin="solidWallHeatFluxTemperature; q uniform 5e4; K K" + KEPT)
        region.initial("K", (STEEL if region in case.solids else HEAT)["kappa"])
    for region in case.solids:
        region.initial("alphat", STEEL["kappa"] / STEEL["rho"] / STEEL["Cp"])
    return case, f"foamLboro's cEpotBuoyant{'Bulk' * bulk}Foam"


def c_epot_buoyant_bulk_foam(path):
    return c_epot_buoyant_foam(path, bulk=True)
