# SPDX-License-Identifier: GPL-3.0-or-later
"""Steady, laminar, inductionless flow along a straight duct in a field."""
import dataclasses
import itertools
import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import (
    Any, Dict, Iterable, List, Mapping, Optional, Sequence, Tuple, Union)

import numpy as np

from . import checks
from .boundaries import Electrode, Port, Wall
from .geometry import SIDES, Duct, Geometry, Pipe
from .metals import Metal
from .recipe import Recipe
from .results import Results

_SYSTEM_FILES = ("controlDict", "decomposeParDict", "functions",
                 "fvConstraints", "fvOptions", "fvSchemes", "fvSolution")


@dataclass(frozen=True)
class Profile:
    """A field along y that changes along x, as at a magnet's end: B in T at
    the places x, on the axis. The solver adds the part that goes with it."""
    x: Sequence[float]
    B: Sequence[float]

    def __post_init__(self) -> None:
        for name in "x", "B":
            values = tuple(map(float, getattr(self, name)))
            object.__setattr__(self, name, values)
            for value in values:
                checks.finite(**{name: value})
        if len(self.x) != len(self.B) or len(self.x) < 2 \
                or min(np.diff(self.x)) <= 0:
            raise ValueError(
                "A profile needs two or more rising x, and a B for each")


@dataclass(frozen=True)
class Design(Recipe):
    """A duct or a pipe, meshed to its layers.

    field: in T. A number is along y; or give a vector, or a Profile.
    flow_rate: through the inlet, m^3/s.
    walls: one Wall, or one for each of 'bottom', 'top', 'left' and 'right'.
        Those that are left out insulate.
    parts: electrodes and ports.
    refinement: multiplies the cells in each direction; a multiple of 0.25.
    wall_model: whether hartmannWall stands for the Hartmann layers. By default
        it does from Ha 500, except in a developed Duct.
    tolerance: the solver's residualControl.
    settings: further entries by file, such as
        {"system/controlDict": {"writeFormat": "binary"}}.
    """
    geometry: Geometry
    metal: Metal
    field: Union[float, Sequence[float], Profile]
    flow_rate: float
    walls: Union[Wall, Mapping[str, Wall]] = Wall()
    parts: Sequence[Union[Electrode, Port]] = ()
    refinement: float = 1
    wall_model: Optional[bool] = None
    tolerance: float = 1e-6
    settings: Mapping[str, Mapping[str, Any]] = dataclasses.field(
        default_factory=dict)

    def __post_init__(self) -> None:
        self._check_kinds()
        checks.not_negative(flow_rate=self.flow_rate)
        checks.positive(refinement=self.refinement, tolerance=self.tolerance)
        if self.refinement % 0.25:
            raise ValueError("refinement must be a multiple of 0.25, and not "
                             f"{self.refinement}")
        if self.tolerance >= 1:
            raise ValueError("tolerance must be below 1")
        if not self.flow_rate and not self.parts:
            raise ValueError("Nothing drives this design: give it a flow_rate")
        if self.is_heated and None in (self.metal.kappa, self.metal.Cp):
            raise ValueError("A heat_flux needs the metal's kappa and Cp")
        length = self.geometry.length
        if isinstance(self.field, Profile) and (
                self.field.x[0] > 0 or self.field.x[-1] < length):
            raise ValueError(
                f"The profile must cover the duct, from x = 0 to {length:g}")
        self._check_settings()
        self._check_parts()

    def _check_settings(self) -> None:
        if not isinstance(self.settings, Mapping) or not all(
                isinstance(item, Mapping) for item in self.settings.values()):
            raise TypeError(
                "settings has a dictionary of entries for each file, as in "
                "{'system/controlDict': {'writeFormat': 'binary'}}")
        for name in self.settings:
            if not re.fullmatch(r"(0|constant|system)/\w[^/]*", name):
                raise ValueError(
                    f"settings are for files in 0, constant or system, and "
                    f"not for {name!r}")
            if name == "system/blockMeshDict":
                raise ValueError(
                    "settings cannot change the mesh. Use refinement, or for a "
                    "mesh of your own, OwnCase")

    def _check_kinds(self) -> None:
        walls = self.walls
        if not isinstance(self.parts, Sequence):
            raise TypeError(f"parts is a list, and not {self.parts!r}")
        if self.wall_model not in (True, False, None):
            raise TypeError(
                f"wall_model is True, False or None, not {self.wall_model!r}")
        expected: List[Tuple[str, Tuple[type, ...], Iterable[object]]] = [
            ("geometry", (Duct, Pipe), [self.geometry]),
            ("metal", (Metal,), [self.metal]),
            ("A wall", (Wall,),
             walls.values() if isinstance(walls, Mapping) else [walls]),
            ("A part", (Electrode, Port), self.parts)]
        for what, kinds, given in expected:
            for item in given:
                if not isinstance(item, kinds):
                    names = " or ".join(kind.__name__ for kind in kinds)
                    raise TypeError(f"{what} is a {names}, and not {item!r}")
        for side in walls if isinstance(walls, Mapping) else ():
            checks.one_of("wall", side, SIDES)
        if not isinstance(self.field, Profile):
            if np.shape(self.field) not in ((), (3,)):
                raise ValueError("field is a number, three, or a Profile")
            for value in np.ravel(self.field).tolist():
                checks.finite(field=value)

    def _check_parts(self) -> None:
        taken = ["inlet", "outlet", *SIDES]
        for part in self.parts:
            if part.name in taken:
                raise ValueError(f"The name {part.name} is taken")
            taken.append(part.name)
            if part.across is not None and isinstance(self.geometry, Pipe):
                raise ValueError(
                    f"{part.name} cannot have 'across': on a pipe, a part "
                    "spans a quarter of the wall")
            half = self.geometry.half_widths[2 - SIDES[part.wall][0]]
            if part.x[0] < 0 or part.x[1] > self.geometry.length \
                    or any(abs(end) > half for end in part.across or ()):
                raise ValueError(
                    f"{part.name} reaches beyond its wall, which has x from 0 "
                    f"to {self.geometry.length:g}, and {-half:g} to {half:g} "
                    "across")
        for one, other in itertools.combinations(self.parts, 2):
            whole = -math.inf, math.inf
            if one.wall == other.wall and all(
                    a[0] < b[1] and b[0] < a[1] for a, b in (
                        (one.x, other.x),
                        (one.across or whole, other.across or whole))):
                raise ValueError(f"{one.name} and {other.name} overlap")
        rates = [self.flow_rate, *(
            part.flow_rate for part in self.parts if isinstance(part, Port))]
        if sum(rates) < -1e-9 * max(rates):
            raise ValueError(
                f"The ports drain {-sum(rates):g} m^3/s more than enters, "
                "which would have to come in through the outlet")

    def wall(self, side: str) -> Wall:
        """That of 'bottom', 'top', 'left' or 'right'."""
        return (self.walls if isinstance(self.walls, Wall)
                else self.walls.get(side, Wall()))

    @property
    def is_heated(self) -> bool:
        """Whether a wall has a heat flux, so that T is solved for."""
        return any(self.wall(side).heat_flux for side in SIDES)

    @property
    def is_developed(self) -> bool:
        """Whether nothing changes along x, so that one section is solved."""
        return not (
            isinstance(self.field, Profile) or self.parts or self.is_heated)

    @property
    def peak_field(self) -> Tuple[float, float, float]:
        """The vector of the field where it is strongest, T."""
        if isinstance(self.field, Profile):
            return 0, max(self.field.B, key=abs), 0
        values = np.ravel(self.field).tolist()
        x, y, z = values if len(values) == 3 else (0, values[0], 0)
        return x, y, z

    @property
    def speed(self) -> float:
        """The mean speed at the inlet."""
        return self.flow_rate / self.geometry.area

    def layer_thickness(self, field: float) -> float:
        """Of a Hartmann layer with this field across it."""
        metal = self.metal
        return (math.sqrt(metal.rho * metal.nu / metal.sigma) / abs(field)
                if field else math.inf)

    @property
    def hartmann_number(self) -> float:
        """On the lesser half width, and the peak field across the flow."""
        return min(self.geometry.half_widths) / self.layer_thickness(
            math.hypot(*self.peak_field[1:]))

    @property
    def models_layers(self) -> bool:
        """Whether hartmannWall is used. Meshed layers are costly in 3-D, and
        on a curved wall they need ever more cells round it as Ha grows."""
        if self.wall_model is not None:
            return self.wall_model
        return self.hartmann_number >= 500 and (
            isinstance(self.geometry, Pipe) or not self.is_developed)

    def model_error(self) -> float:
        """hartmannWall is exact to first order in 1/Ha."""
        return 2 / max(self.hartmann_number, 2) if self.models_layers else 0

    def vary(self, **changes: Any) -> "Design":
        """With other values. The names are its own, those of its geometry and
        of its one Wall, and 'temperature'."""
        def names(item: Any) -> List[str]:
            return [entry.name for entry in dataclasses.fields(item)]

        own = {name: changes.pop(name, getattr(self, name))
               for name in names(self)}
        known = [*own, "temperature"]
        if "temperature" in changes:
            own["metal"] = own["metal"].at(changes.pop("temperature"))
        for key in "geometry", "walls":
            if dataclasses.is_dataclass(own[key]):
                known += names(own[key])
                own[key] = dataclasses.replace(own[key], **{
                    name: changes.pop(name) for name in names(own[key])
                    if name in changes})
        for name in changes:
            checks.one_of("parameter", name, known)
        return Design(**own)

    def _doubts(self) -> List[str]:
        doubts = []
        a, b = self.geometry.half_widths
        inflow = self.flow_rate + sum(
            max(part.flow_rate, 0) for part in self.parts
            if isinstance(part, Port))
        per_length = inflow / self.geometry.area / self.metal.nu
        reynolds = per_length * 4 * a * b / (a + b)
        weakest = (min(abs(B) for B in self.field.B)
                   if isinstance(self.field, Profile)
                   else math.hypot(*self.peak_field[1:]))
        if reynolds > 2000 and per_length * self.layer_thickness(weakest) > 200:
            doubts.append(
                f"Re on the hydraulic diameter is {reynolds:.0f}, and Re/Ha is "
                "above 200 where the field is weakest. Such a flow is likely "
                "turbulent, and this laminar drop then too low.")
        if any(self.wall(side).conductivity
               and self.wall(side).thickness > 0.15 * min(a, b)
               for side in SIDES):
            doubts.append(
                "A conducting wall is thicker than 0.15 of the half width, but "
                "is taken as thin. That overstates the drop by 5% or more; a "
                "meshed solid does not.")
        if any((wall.thickness or wall.contact_resistance)
               and not wall.conductivity for wall in map(self.wall, SIDES)):
            doubts.append(
                "A wall has a thickness or a contact_resistance, but no "
                "conductivity. It insulates, and they have no effect.")
        # The solver itself names the unread files of the other folders.
        return doubts + [
            f"The settings for {name} have no effect, unless another file "
            "includes it." for name in self.settings
            if name.startswith("system/") and name[7:] not in _SYSTEM_FILES]

    def _findings(self, results: Results) -> List[str]:
        if not self.is_heated:
            return []
        findings = []
        coldest, hottest = results.last("TMin"), results.last("TMax")
        lowest, highest = self.metal.liquid_range
        if coldest < lowest - 1e-3 * (hottest - coldest) or hottest > highest:
            findings.append(
                f"T runs from {coldest:.0f} K to {hottest:.0f} K, and "
                f"{self.metal.name} is known as a liquid from {lowest:g} K to "
                f"{highest:g} K. The design keeps the inlet's properties, and "
                "does not freeze.")
        feeds = ["inlet"] + [part.name for part in self.parts
                             if isinstance(part, Port) and part.flow_rate > 0]
        heats = results.history.filter(regex="^heat:").iloc[-1].abs()
        conducted = sum(heats[f"heat:{name}"] for name in feeds)
        if conducted > 0.01 * (heats.sum() - conducted):
            findings.append(
                f"{conducted:.3g} W of the walls' "
                f"{heats.sum() - conducted:.3g} W are conducted through "
                f"{' and '.join(feeds)}, where T is held at "
                f"{self.metal.temperature:g} K. The error bars do not cover "
                "that.")
        return findings

    def _write(self, folder: Path) -> None:
        from .designcase import write_case
        write_case(self, folder)

    def _divide(self, folder: Path, ranks: int) -> None:
        if "system/decomposeParDict" not in self.settings:
            super()._divide(folder, ranks)

    def _measure(self, results: Results) -> Dict[str, float]:
        if self.is_developed:
            return {"pressure_drop":
                    results.last("pumpingPower") / self.flow_rate}
        figures = {"pressure_drop": (
            results.last("pressure:inlet") - results.last("pressure:outlet"))}
        columns = {"outlet_temperature": "T:outlet",
                   "peak_temperature": "TMax"} if self.is_heated else {}
        for part in self.parts:
            kind = ("pressure" if isinstance(part, Port)
                    else "voltage" if part.potential is None else "current")
            columns[f"{kind}:{part.name}"] = f"{kind}:{part.name}"
        for name, column in columns.items():
            figures[name] = results.last(column)
        return figures
