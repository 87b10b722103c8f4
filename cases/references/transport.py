"""Insoluble surfactant carried by a prescribed flow, from Γ = Γ0 (1 + cos φ)/2 at t = 0."""

import numpy as np
from numpy.typing import ArrayLike, NDArray


def expanding_drop_radius(time: float, *, radius: float = 1.0, source: float = 1.0) -> float:
    """The radius of a sphere fed with the volume flow `source` per steradian."""
    return float(np.cbrt(radius**3 + 3 * source * time))


def expanding_drop_gamma(
    angle: ArrayLike, time: float, *, radius: float = 1.0, source: float = 1.0, gamma0: float = 1.0
) -> NDArray[np.float64]:
    """Γ on that sphere without surface diffusion, at `angle` radians from the z axis."""
    dilution = (radius / expanding_drop_radius(time, radius=radius, source=source)) ** 2
    return gamma0 * (1 + np.cos(angle)) / 2 * dilution


def rotating_disc_gamma(
    angle: ArrayLike,
    time: float,
    *,
    radius: float = 1.0,
    angular_velocity: float = 2 * np.pi,
    surface_diffusivity: float = 0.0,
    gamma0: float = 1.0,
) -> NDArray[np.float64]:
    """Γ on the rim of a rigidly rotating disc, at `angle` radians from its initial maximum."""
    decay = np.exp(-surface_diffusivity * time / radius**2)
    return gamma0 * (1 + decay * np.cos(np.asarray(angle) - angular_velocity * time)) / 2
