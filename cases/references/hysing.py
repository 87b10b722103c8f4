"""Published figures for the two-dimensional rising bubbles of Hysing et al.

A bubble of radius 0.25 starts at (0.5, 0.5) in a 1 × 2 box of liquid with ρ = 1000 and μ = 10,
under g = 0.98, with no slip at the top and bottom and free slip at the sides.
"""

from typing import NamedTuple

HYSING_CITATION = "Hysing et al., Int. J. Numer. Meth. Fluids 60 (2009) 1259, MooNMD results"


class RisingBubble(NamedTuple):
    density: float
    viscosity: float
    tension: float
    peak_velocity: float
    """The first maximum of the bubble's mean rise velocity."""
    final_centroid: float
    """The height of its centroid at t = 3."""


HYSING = {
    1: RisingBubble(100.0, 1.0, 24.5, 0.2417, 1.0818),
    2: RisingBubble(1.0, 0.1, 1.96, 0.2502, 1.1377),
}
