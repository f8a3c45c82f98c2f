# SPDX-License-Identifier: GPL-3.0-or-later
"""A square duct with thin walls in a fringing field, as Ha and N grow large.

Inertia and viscosity drop out, and the field is taken as B(x) along y. Then
pressure does not vary along y, and with beta = 1/B a quarter of the duct obeys

    core        (beta^2 p_x)_x + (beta^2 + beta'^2/3) p_zz = beta' top_z
    top wall    c laplacian(top) = beta' p_z
    side wall   c laplacian(side) = -beta p_x

for the walls' potentials, with the side jet carrying what the core does not.
It shares no code and no discretisation with the solver.
"""
from typing import Tuple

import numpy as np

from .arrays import Array


def _unit_interval(size: int) -> Tuple[Array, Array]:
    """Derivative and integral over Chebyshev points from 0 to 1."""
    points = (1 - np.cos(np.linspace(0, np.pi, size)))[:, None] / 2
    powers = np.arange(size)
    to_series = np.linalg.inv(points**powers)
    return ((powers * points**np.maximum(powers - 1, 0)) @ to_series,
            1 / (powers + 1) @ to_series)


def fringe_pressure(x: Array, field: Array, wall: float) -> Array:
    """Pressure over sigma U B0^2 L at even x, from the side wall to the axis.

    The field must be positive, and level at the first x.
    """
    n, m, step = len(x), 7, x[1] - x[0]
    beta = 1 / field
    slope = np.diag(np.gradient(beta, x))
    d, integral = _unit_interval(m)
    along, across, kron = np.eye(n), np.eye(m), np.kron
    forward = np.diff(along, axis=0) / step
    central = np.gradient(along, x, axis=0)
    spreading = -forward.T @ np.diag(beta[1:] * beta[:-1]) @ forward
    laplacian = kron(-forward.T @ forward, across) + kron(along, d @ d)
    none = np.zeros((n * m, n * m))

    matrix = np.block([
        [kron(spreading, across) + kron(np.diag(beta**2) + slope**2 / 3, d @ d),
         -kron(slope, d), none],
        [-kron(slope, d), wall * laplacian, none],
        [kron(beta[:, None] * central, across[[0] * m]), none,
         wall * laplacian]])
    rows = matrix.reshape(3, n, m, -1)

    def term(unknown: int, in_x: Array, in_section: Array) -> Array:
        return kron(np.eye(3)[unknown], kron(in_x, in_section))

    # z runs from the side wall to the axis, y from the axis to the top wall.
    rows[0, :, 0] = (term(0, spreading, integral)
                     + term(2, central * beta, integral))
    rows[0, :, -1] = term(0, along, d[-1])
    rows[1, :, 0] = term(1, along, d[0]) - term(2, along, d[-1])
    rows[1, :, -1] = term(1, along, across[-1])
    rows[2, :, 0] = term(2, along, d[0])
    rows[2, :, -1] = term(2, along, across[-1]) - term(1, along, across[0])
    rows[0, 0] = [term(0, forward[0], row) for row in across]
    rows[0, -1] = [term(0, along[-1], row) for row in across]

    source = np.zeros(3 * n * m)
    source[:m] = -1
    p, _, side = np.linalg.solve(matrix, source).reshape(3, n, m)
    return np.asarray(p / (beta[0]**2 - beta[0] * side[0] @ integral))
