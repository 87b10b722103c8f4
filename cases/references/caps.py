"""The shape of a drop at rest on a wall, without gravity."""

import math
from typing import Literal, NamedTuple


class Cap(NamedTuple):
    height: float
    base_radius: float
    radius: float
    """Of the sphere or circle that the cap is part of."""


def sessile_cap(volume: float, contact_angle: float, *, dimensions: Literal[2, 3]) -> Cap:
    """The cap of a whole drop's `volume` (its area in 2D), for an angle in degrees through it."""
    angle = math.radians(contact_angle)
    rise = 1 - math.cos(angle)
    if dimensions == 2:
        radius = math.sqrt(volume / (angle - math.sin(angle) * math.cos(angle)))
    else:
        radius = math.cbrt(3 * volume / (math.pi * rise**2 * (3 - rise)))
    return Cap(radius * rise, radius * math.sin(angle), radius)
