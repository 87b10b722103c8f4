"""One-dimensional diffusion to a sharp, sorbing surface, for any rate law."""

from collections.abc import Callable
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.integrate import solve_ivp
from scipy.sparse import diags_array

Array = NDArray[np.float64]


def sharp_interface_sorption(
    times: ArrayLike,
    rate: Callable[[float, float], float],
    *,
    geometry: Literal["sphere", "slab"],
    size: float,
    diffusivity: float,
    bulk: float | Callable[[Array], Array],
    surface: float = 0.0,
    gamma_max: float = np.inf,
    cells: int = 800,
) -> Array:
    """Γ at the increasing `times` under dΓ/dt = rate(c, Γ), by finite volumes and BDF.

    The liquid fills a sphere of radius `size`, or a slab of that depth whose far side keeps its
    initial concentration. `bulk` is the initial concentration: a number, or a function of the
    distance from the sphere's centre or from the slab's sorbing surface. `surface` is the initial
    Γ. `rate` is called only with c >= 0 and 0 <= Γ <= `gamma_max`.
    """
    # One node lies on the surface, so the rate needs no extrapolation. Cells grow away from it.
    depths = size * np.expm1(np.linspace(0, 6, cells + 1)) / np.expm1(6)
    faces = np.concatenate([[0], (depths[1:] + depths[:-1]) / 2, [size]])
    if geometry == "sphere":
        positions, areas = size - depths, (1 - faces / size) ** 2
        volumes = -np.diff(size / 3 * (1 - faces / size) ** 3)
    else:
        positions, areas, volumes = depths, np.ones_like(faces), np.diff(faces)
        volumes[-1] = np.inf  # a reservoir
    conductances = diffusivity * areas[1:-1] / np.diff(depths)
    initial = bulk(positions) if callable(bulk) else np.full(cells + 1, bulk)

    def change(_: float, state: Array) -> Array:
        gamma, c = state[0], state[1:]
        sorption = rate(max(c[0], 0.0), min(max(gamma, 0.0), gamma_max))
        to_surface = np.concatenate([[sorption], conductances * np.diff(c), [0]])
        return np.concatenate([[sorption], np.diff(to_surface) / volumes])

    # Scaled to order one, so that the same tolerances serve metres and micrometres.
    times = np.asarray(times, dtype=float)
    end, c_scale = times.max(), initial.max() or surface / size
    scales = np.concatenate([[min(c_scale * size, gamma_max)], np.full(cells + 1, c_scale)])
    solution = solve_ivp(
        lambda t, y: end * change(t * end, y * scales) / scales,
        (0, 1),
        np.concatenate([[surface], initial]) / scales,
        method="BDF",
        t_eval=times.ravel() / end,
        rtol=1e-8,
        atol=1e-12,
        jac_sparsity=diags_array([1.0, 1.0, 1.0], offsets=[-1, 0, 1], shape=(cells + 2,) * 2),
    )
    if not solution.success:
        raise RuntimeError(f"the sharp-interface reference failed: {solution.message}")
    return scales[0] * solution.y[0].reshape(times.shape)
