# SPDX-License-Identifier: GPL-3.0-or-later
"""The properties of liquid metals, as correlations in T, in K.

A correlation is checked if its coefficients were compared with those of a
public property library. None was compared with the original paper.
"""
from dataclasses import dataclass
from math import exp, inf, log, pow, sqrt
from typing import Callable, Dict, NamedTuple, Optional, Tuple

import pandas as pd

from . import checks


class Correlation(NamedTuple):
    formula: Callable[[float], float]
    highest: float
    source: str

    #: The library that it agrees with; empty if it is unchecked
    checked_against: str = ""


class Liquid(NamedTuple):
    """mu is the dynamic viscosity; the others are as in Metal."""
    melting_point: float
    rho: Correlation
    mu: Correlation
    sigma: Correlation
    kappa: Correlation
    Cp: Correlation


def _series(*terms: float, about: float = 0) -> Callable[[float], float]:
    return lambda T: sum(a * (T - about)**n for n, a in enumerate(terms))


def _resistivity(*terms: float, about: float = 0) -> Callable[[float], float]:
    """The conductivity, from a series in 1e-8 ohm m."""
    return lambda T: 1e8 / _series(*terms, about=about)(T)


_C = Correlation
_OHSE = "Ohse 1985", "CHAPSim2's tools"
_FINK = "Fink and Leibowitz 1995", "SolarTherm"
_NEA = "OECD/NEA handbook 2015", "lbh15"
_ASSAEL = "Assael et al.", "thermolib"
_PLEVACHUK = "Plevachuk et al. 2014"

METALS: Dict[str, Liquid] = {
    "PbLi": Liquid(
        508,
        _C(_series(10520.35, -1.19051), 880, "Mas de les Valls et al. 2008",
           "MOOSE"),
        _C(lambda T: 1.87e-4 * exp(11640 / (8.314 * T)), 625, "Schulz 1991",
           "MOOSE"),
        _C(_resistivity(102.3, 0.0426), 933, "Schulz 1991"),
        _C(_series(1.95, 0.0195), 873, "Schulz 1991"),
        _C(_series(195, -9.116e-3), 800, "Schulz 1991", "MOOSE")),
    "lithium": Liquid(
        453.65,
        _C(lambda T: 278.5 - 0.04657 * T + 274.6 * pow(1 - T / 3500, 0.467),
           1500, *_OHSE),
        _C(lambda T: exp(-4.164 - 0.6374 * log(T) + 292.1 / T), 1500, *_OHSE),
        _C(_resistivity(-6.49, 0.1064, -1.035e-4, 5.33e-8, -9.23e-13), 1000,
           _OHSE[0]),
        _C(_series(22.28, 0.05, -1.243e-5), 1500, *_OHSE),
        _C(_series(4754, -0.925, 2.91e-4), 1500, "Alcock et al. 1994",
           _OHSE[1])),
    "sodium": Liquid(
        371,
        _C(lambda T: 219 + 275.32 * (1 - T / 2503.7)
           + 511.58 * sqrt(1 - T / 2503.7), 1150, *_FINK),
        _C(lambda T: exp(-6.4406 - 0.3958 * log(T) + 556.835 / T), 1150,
           *_FINK),
        _C(_resistivity(-9.9141, 8.2022e-2, -1.3215e-4, 1.7212e-7, -9.0265e-11,
                        1.9553e-14), 1150, _FINK[0]),
        _C(_series(124.67, -0.11381, 5.5226e-5, -1.1842e-8), 1150, _FINK[0],
           "MOOSE"),
        _C(lambda T: _series(1658.2, -0.8479, 4.4541e-4)(T) - 2.9926e6 / T**2,
           1150, _FINK[0], "MOOSE")),
    "lead": Liquid(
        600.6,
        _C(_series(11441, -1.2795), 2021, *_NEA),
        _C(lambda T: 4.55e-4 * exp(1069 / T), 1473, *_NEA),
        _C(_resistivity(67, 0.0471), 1273, *_NEA),
        _C(_series(9.2, 0.011), 1300, *_NEA),
        _C(lambda T: _series(176.2, -4.923e-2, 1.544e-5)(T) - 1.524e6 / T**2,
           2000, *_NEA)),
    "PbBi": Liquid(
        398,
        _C(_series(11065, -1.293), 1927, *_NEA),
        _C(lambda T: 4.94e-4 * exp(754.1 / T), 1300, *_NEA),
        _C(_resistivity(90.9, 0.048), 1100, *_NEA),
        _C(_series(3.284, 1.617e-2, -2.305e-6), 1200, *_NEA),
        _C(lambda T: _series(164.8, -3.94e-2, 1.25e-5)(T) - 4.56e5 / T**2,
           1927, *_NEA)),
    "gallium": Liquid(
        302.914,
        _C(_series(6077, -0.611, about=302.914), 1500, *_ASSAEL),
        _C(lambda T: 1e-3 * 10**(-0.4465 + 204.03 / T), 800, *_ASSAEL),
        _C(_resistivity(25.8, 0.0195, about=302.914), 600, "handbook values"),
        _C(_series(28.403, 0.071896, about=302.914), 850, *_ASSAEL),
        _C(_series(400), 600, "handbook values")),
    "GaInSn": Liquid(
        283.7,
        _C(_series(6580, -0.776), 600, _PLEVACHUK),
        _C(lambda T: 4.352e-4 * exp(3904 / (8.314 * T)), 600, _PLEVACHUK),
        _C(_series(3.317e6, -4980, 4.76, about=283.7), 600, _PLEVACHUK),
        _C(_series(23.4, 0.0614, 4.9e-5, about=283.7), 600, _PLEVACHUK),
        _C(_series(365), 400, "handbook values")),
    "mercury": Liquid(
        234.32,
        _C(_series(14280.9, -2.47004), 600, "OpenPNM's fit", "OpenPNM"),
        _C(lambda T: 1e-3 * 10**(-0.2561 + 132.29 / T), 600, *_ASSAEL),
        _C(_resistivity(94.07, 0.0837, 9.4e-5, about=273.15), 600,
           "handbook values"),
        _C(_series(3.98691, 0.0170967, -6.3862e-6), 600, "OpenPNM's fit",
           "OpenPNM"),
        _C(_series(139.5, -0.03, about=293.15), 400, "handbook values"))}

#: By its letters alone, Li would be taken for PbLi
_SYNONYMS = {
    "Li": "lithium", "Na": "sodium", "Pb": "lead", "Ga": "gallium",
    "Hg": "mercury", "LiPb": "PbLi", "lead-lithium": "PbLi", "LBE": "PbBi",
    "lead-bismuth": "PbBi", "galinstan": "GaInSn"}

_UNITS = {"rho": "kg/m^3", "nu": "m^2/s", "sigma": "S/m", "kappa": "W/(m K)",
          "Cp": "J/(kg K)"}


@dataclass(frozen=True)
class Metal:
    """A liquid at one temperature. Get one from metal(), or give your own.

    rho is the density, nu the kinematic viscosity and sigma the electrical
    conductivity. kappa and Cp, the thermal conductivity and the heat capacity,
    are needed only with heat.
    """
    name: str
    temperature: float
    rho: float
    nu: float
    sigma: float
    kappa: Optional[float] = None
    Cp: Optional[float] = None

    #: The properties that come from correlations, and not from the user
    correlated: Tuple[str, ...] = ()

    def __post_init__(self) -> None:
        checks.positive(temperature=self.temperature, **self.properties())

    def properties(self) -> Dict[str, float]:
        """Those that it has, by their keywords in transportProperties."""
        return {key: getattr(self, key) for key in _UNITS
                if key not in ("kappa", "Cp") or getattr(self, key) is not None}

    def _correlations(self) -> Dict[str, Correlation]:
        return {key: getattr(METALS[self.name], "mu" if key == "nu" else key)
                for key in self.correlated}

    @property
    def unchecked(self) -> Tuple[str, ...]:
        """The properties whose correlations were not found in a library."""
        return tuple(key for key, law in self._correlations().items()
                     if not law.checked_against)

    @property
    def liquid_range(self) -> Tuple[float, float]:
        """Where it is known as a liquid, K. A Metal of your own has no ends."""
        if not self.correlated:
            return 0, inf
        return METALS[self.name].melting_point, METALS[self.name].rho.highest

    def at(self, temperature: float) -> "Metal":
        """At another temperature. Values of the user's stay as they are."""
        if not self.correlated:
            raise ValueError(
                f"{self.name} has no correlations, so its temperature cannot "
                "be varied")
        return metal(self.name, temperature, **{
            key: value for key, value in self.properties().items()
            if key not in self.correlated})

    def table(self) -> pd.DataFrame:
        """Each property with its unit, source and check."""
        laws = self._correlations()
        return pd.DataFrame([
            (f"{value:.5g}", _UNITS[key], *(
                (laws[key].source, laws[key].checked_against or "UNCHECKED")
                if key in laws else ("given", "")))
            for key, value in self.properties().items()],
            index=list(self.properties()),
            columns=["value", "unit", "source", "checked against"])


def metal(name: str, temperature: float, **own: float) -> Metal:
    """One of METALS at a temperature in K. Keywords such as sigma=8e5 take
    the place of a correlation. Beyond a correlation's range, it warns."""
    checks.one_of("metal", name, METALS, _SYNONYMS)
    checks.positive(temperature=temperature, **own)
    for key in own:
        checks.one_of("property", key, _UNITS)
    liquid, T = METALS[name], float(temperature)
    if not liquid.melting_point <= T <= liquid.rho.highest:
        raise ValueError(
            f"{name} is known as a liquid from {liquid.melting_point:g} K to "
            f"{liquid.rho.highest:g} K, and not at {T:g} K")

    rho = liquid.rho.formula(T)
    values = dict(
        rho=rho, nu=liquid.mu.formula(T) / own.get("rho", rho),
        sigma=liquid.sigma.formula(T), kappa=liquid.kappa.formula(T),
        Cp=liquid.Cp.formula(T))
    values.update(own)
    found = Metal(
        name, T, **values,
        correlated=tuple(key for key in _UNITS if key not in own))
    for key, law in found._correlations().items():
        if T > law.highest:
            checks.warn(f"{key} of {name} is extrapolated to {T:g} K: its "
                        f"correlation ends at {law.highest:g} K")
    return found
