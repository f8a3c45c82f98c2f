# SPDX-License-Identifier: GPL-3.0-or-later
"""Walls, and the electrodes and ports on parts of them."""
from dataclasses import dataclass
from typing import Dict, Optional, Tuple

import numpy as np

from . import checks
from .dictionaries import Entries
from .geometry import SIDES

#: A patch's entries, by field
Conditions = Dict[str, Entries]


def no_gradient() -> Conditions:
    return {name: dict(type="zeroGradient") for name in ("U", "p", "PotE", "T")}


def inflow(flow_rate: float) -> Conditions:
    """An even speed, and the temperature of the start."""
    return dict(
        no_gradient(), T=dict(type="fixedValue", value="$internalField"),
        U=dict(type="flowRateInletVelocity", volumetricFlowRate=flow_rate,
               value="uniform (0 0 0)"))


@dataclass(frozen=True)
class Wall:
    """A thin wall. Wall() insulates.

    The conductivity is in S/m, the contact resistance to the metal in ohm m^2,
    and the heat flux into the metal in W/m^2.
    """
    thickness: float = 0
    conductivity: float = 0
    contact_resistance: float = 0
    heat_flux: float = 0

    def __post_init__(self) -> None:
        checks.not_negative(
            thickness=self.thickness, conductivity=self.conductivity,
            contact_resistance=self.contact_resistance)
        checks.finite(heat_flux=self.heat_flux)
        if self.conductivity and not self.thickness:
            raise ValueError("A wall with a conductivity needs a thickness")

    def conditions(self) -> Conditions:
        found = dict(no_gradient(), U=dict(type="noSlip"))
        if self.conductivity:
            found["PotE"] = dict(
                type="thinWall", conductance=self.thickness * self.conductivity,
                value="uniform 0")
            if self.contact_resistance:
                found["PotE"]["contactResistance"] = self.contact_resistance
        if self.heat_flux:
            found["T"] = dict(
                type="heatFlux", q=self.heat_flux, value="$internalField")
        return found


@dataclass(frozen=True)
class Part:
    """A rectangle on the wall 'bottom', 'top', 'left' or 'right'.

    x gives its ends along the duct. 'across' gives those in the wall's other
    coordinate, y or z; by default it spans the wall.
    """
    name: str
    wall: str
    x: Tuple[float, float]
    across: Optional[Tuple[float, float]] = None

    def __post_init__(self) -> None:
        checks.patch_name(self.name)
        checks.one_of("wall", self.wall, SIDES)
        for name in ["x"] + ["across"] * (self.across is not None):
            ends = getattr(self, name)
            if np.shape(ends) != (2,):
                raise ValueError(
                    f"{name} of {self.name} is a pair of ends, not {ends!r}")
            start, end = ends
            checks.finite(start=start, end=end)
            if start >= end:
                raise ValueError(f"The ends {ends} of {self.name} must rise")


@dataclass(frozen=True)
class Electrode(Part):
    """With the current that flows in, A, or else a set potential, V."""
    current: Optional[float] = None
    potential: Optional[float] = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if (self.current is None) == (self.potential is None):
            raise ValueError(
                f"Give {self.name} either a current or a potential")
        checks.finite(current=self.current or 0, potential=self.potential or 0)

    def conditions(self, wall: Conditions) -> Conditions:
        """To the flow and the heat, it is the wall that it lies on."""
        return dict(wall, PotE=(
            dict(type="electrode", current=self.current, value="uniform 0")
            if self.potential is None
            else dict(type="fixedValue", value=f"uniform {self.potential}")))


@dataclass(frozen=True)
class Port(Part):
    """An opening, with the flow that enters in m^3/s; less than 0 drains."""
    flow_rate: float = 0

    def __post_init__(self) -> None:
        super().__post_init__()
        checks.finite(flow_rate=self.flow_rate)
        if not self.flow_rate:
            raise ValueError(f"Give the port {self.name} a flow_rate")

    def conditions(self, wall: Conditions) -> Conditions:
        found = inflow(self.flow_rate)
        if self.flow_rate < 0:
            found["T"] = no_gradient()["T"]
        return found
