"""Sorption to a clean, flat surface when either the kinetics or diffusion alone sets the pace."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq


def kinetic_limit(
    times: ArrayLike, *, k_ad: float, k_de: float, gamma_max: float, bulk: float
) -> NDArray[np.float64]:
    """Γ(t) for Langmuir kinetics, with the sub-surface concentration held at `bulk`."""
    rate = (k_ad * bulk + k_de) / gamma_max
    return -k_ad * bulk / rate * np.expm1(-rate * np.asarray(times))


def ward_tordai(
    times: ArrayLike,
    isotherm: Callable[[float], float],
    *,
    diffusivity: float,
    bulk: float,
    steps: int = 1000,
) -> NDArray[np.float64]:
    """Γ(t) over a deep liquid, in equilibrium with the sub-surface concentration: Γ = isotherm(c).

    Solves Γ = √(D/π) ∫ (bulk - c(τ))/√(t - τ) dτ, exactly for c linear between the steps.
    """
    # Steps that are even in √t at first and in ln t later resolve any span of time.
    roots = np.sqrt(times)
    first = min(0.01 * isotherm(bulk) / bulk / np.sqrt(diffusivity), roots.max() or np.inf)
    nodes = first * np.sinh(np.linspace(0, np.arcsinh(max(roots.max() / first, 1)), steps + 1))
    instants = nodes**2
    deficit, gamma = np.full(steps + 1, float(bulk)), np.zeros(steps + 1)

    def excess(c: float, history: float, weight: float) -> float:
        return isotherm(c) - history - weight * (bulk - c)

    for step in range(1, steps + 1):
        lags = np.sqrt(instants[step] - instants[: step + 1])
        old, new = lags[:-1], lags[1:]
        common = 2 / 3 * np.sqrt(diffusivity / np.pi) * np.diff(instants[: step + 1])
        common /= (old + new) ** 2
        of_old, of_new = common * (old + 2 * new), common * (2 * old + new)
        history = of_old @ deficit[:step] + of_new[:-1] @ deficit[1:step]
        c = brentq(excess, 0, 2 * bulk, args=(history, of_new[-1]), xtol=1e-15 * bulk)
        deficit[step], gamma[step] = bulk - c, history + of_new[-1] * (bulk - c)
    return CubicSpline(nodes, gamma)(roots)
