"""Series solutions for linear sorption from the inside of a sphere to its clean surface."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class SphereSeries:
    """c = c_eq + Σ amplitude sin(Λ x)/x exp(-Λ² D t/R²), where x = r/R.

    With n terms it holds from about D t/R² = 2/n² on.
    """

    radius: float
    diffusivity: float
    eigenvalues: Array
    amplitudes: Array
    equilibrium_concentration: float
    equilibrium_gamma: float

    def concentration(self, r: ArrayLike, time: float) -> Array:
        """The bulk concentration at the distances `r` from the centre."""
        x = np.asarray(r)[..., None] / self.radius
        modes = self.eigenvalues * np.sinc(self.eigenvalues * x / np.pi)
        return self.equilibrium_concentration + modes @ self._amplitudes_at(time)

    def gamma(self, times: ArrayLike) -> Array:
        """The surface excess: whatever has left the bulk."""
        in_bulk = self._amplitudes_at(times) @ _first_moment(self.eigenvalues)
        return self.equilibrium_gamma - self.radius * in_bulk

    def _amplitudes_at(self, times: ArrayLike) -> Array:
        fourier = self.diffusivity * np.asarray(times)[..., None] / self.radius**2
        return self.amplitudes * np.exp(-(self.eigenvalues**2) * fourier)


def mixed_kinetics_sphere(
    *,
    radius: float = 1.0,
    diffusivity: float = 1.0,
    k_ad: float = 1.0,
    bulk: float = 1.0,
    terms: int = 2000,
) -> SphereSeries:
    """dΓ/dt = k_ad c, from a uniform concentration `bulk`. The defaults are the paper's."""
    damkoehler = k_ad * radius / diffusivity
    roots = _eigenvalues(lambda root: np.arctan2(root, 1 - damkoehler), np.arange(terms))
    amplitudes = bulk * _first_moment(roots) / _square_integral(roots)
    return SphereSeries(radius, diffusivity, roots, amplitudes, 0.0, bulk * radius / 3)


def diffusion_limited_sphere(
    *,
    radius: float = 1.0,
    diffusivity: float = 1.0,
    henry_constant: float = 1.0,
    k_de: float = np.inf,
    bulk: float = 1.0,
    slope: float = -0.8,
    terms: int = 2000,
) -> SphereSeries:
    """dΓ/dt = k_de (K c - Γ), from c = bulk + slope r. The defaults are the paper's.

    Its reference is the limit Γ = K c of infinite `k_de`. It simulates k_de = 100, for which Γ
    lags that limit by up to a few per cent of the equilibrium value.
    """
    depth, rise = henry_constant / radius, slope * radius

    def phase(root: Array) -> Array:
        lag = 1 - root**2 * diffusivity / (k_de * radius**2)
        return np.arctan2(root * lag, lag + depth * root**2)

    roots = _eigenvalues(phase, np.arange(1, terms + 1))
    concentration = (bulk / 3 + rise / 4) / (1 / 3 + depth)
    # The modes are orthogonal in ∫ f g x² dx + Γ_f Γ_g/(K R), to whose second term the clean
    # surface adds nothing. The constant equilibrium is itself a mode, so it drops out.
    second_moment = (2 * roots * np.sin(roots) + (2 - roots**2) * np.cos(roots) - 2) / roots**3
    norms = _square_integral(roots) + _first_moment(roots) ** 2 / depth
    amplitudes = (bulk * _first_moment(roots) + rise * second_moment) / norms
    return SphereSeries(
        radius, diffusivity, roots, amplitudes, concentration, henry_constant * concentration
    )


def _eigenvalues(phase: Callable[[Array], Array], orders: NDArray[np.intp]) -> Array:
    """The roots of Λ = order π + phase(Λ), for a phase between -π and π, by bisection."""
    lower = np.pi * np.maximum(orders - 1, 0)
    for halving in range(60):
        middle = lower + np.pi / 2**halving
        lower = np.where(middle < np.pi * orders + phase(middle), middle, lower)
    return lower


def _first_moment(roots: Array) -> Array:
    """∫ x sin(Λ x) dx from 0 to 1."""
    return (np.sin(roots) - roots * np.cos(roots)) / roots**2


def _square_integral(roots: Array) -> Array:
    """∫ sin²(Λ x) dx from 0 to 1."""
    return 0.5 - np.sin(2 * roots) / (4 * roots)
