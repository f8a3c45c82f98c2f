# SPDX-License-Identifier: GPL-3.0-or-later
"""Names for the array types of this package."""
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def vectors(x: Any, y: Any, z: Any) -> Array:
    """Stack components, any of which may be a plain number, as rows."""
    return np.asarray(np.stack(np.broadcast_arrays(x, y, z), axis=-1), float)
