"""The fluxes of α and c_I: both carry the profile to fourth order, and restore its shape."""

import os

from symvof.language import (
    Definition,
    Expr,
    Koren,
    Parameter,
    carried,
    dot,
    dt,
    dx,
    grad,
    larger,
    maximum,
    normal,
    on_boundary,
    outflow,
    per_cell,
)

from ..fields import Gamma, alpha_flux, u
from .profile import TAIL, epsilon, fraction_at, n, on_mixed_faces, psi, steepness

stirring = Parameter("interface_flushing", "1/s")
rates = {stirring: maximum(outflow(u))}

swept = Definition("swept", dt * dot(u, grad(psi)), r"\Delta t\,\mathbf{u}\cdot\nabla\psi")
s = Definition("s", fraction_at(psi - swept / 2), "s")
"""α on the face in the middle of the step."""

# The first part averages over the step. The second makes differences of fluxes between two faces
# a derivative at the cell centre.
m = Definition("m", (swept**2 - (dx * normal(grad(psi))) ** 2) / (24 * epsilon**2), "m")
mixing = Definition("mixing", s * (1 - s), "s(1-s)")
face_alpha = s + m * mixing * (1 - 2 * s)
face_delta = mixing * (1 + m * (1 - 6 * mixing)) * steepness / epsilon

cell_squared = Definition(
    "cell_squared", 1 / larger(dot(per_cell(n), per_cell(n)), 1 / (2 * epsilon) ** 2), r"\Delta n^2"
)
"""The square of the cell's size along the normal."""

SHARPENING = float(os.environ.get("SHARP", 0.5))
"""Diffusion towards |∇ψ| = 1, relative to the fastest flow near the interface times the cell size."""

sharpening = SHARPENING * stirring * cell_squared * (mixing + TAIL) / epsilon * (n - grad(psi))
wanted_flux = on_mixed_faces(u * face_alpha + sharpening, alpha_flux)

LEVELLING = float(os.environ.get("LEVEL", 0.2))
"""Diffusion of Γ across the interface, in cells squared per step. It has no part along it."""

levelling = -LEVELLING * cell_squared / dt * mixing / epsilon * n * dot(n, grad(Gamma))


def excess_flux(moving: bool) -> Expr:
    flux = (1 - on_boundary) * levelling
    if moving:
        midstep = carried(Gamma, u, Koren) - dt / 2 * dot(u, grad(Gamma))
        flux += u * face_delta * midstep
    return on_mixed_faces(flux)
