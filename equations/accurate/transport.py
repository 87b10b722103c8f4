"""The fluxes of α and c_I: both carry the profile, and restore its shape."""

from symvof.language import (
    Definition,
    Expr,
    Koren,
    Parameter,
    carried,
    dot,
    dt,
    grad,
    interpolated,
    larger,
    maximum,
    on_boundary,
    outflow,
    per_cell,
)

from ..fields import alpha_flux, u
from .profile import TAIL, epsilon, fraction_at, n, on_mixed_faces, psi, through_face
from .surfactant import ratio

stirring = Parameter("interface_flushing", "1/s")
rates = {stirring: maximum(outflow(u))}

swept = Definition("swept", dt * dot(u, grad(psi)), r"\Delta t\,\mathbf{u}\cdot\nabla\psi")
face_alpha, face_delta = through_face(swept)

s = Definition("s", fraction_at(psi - swept / 2))
cell_squared = Definition(
    "cell_squared", 1 / larger(dot(per_cell(n), per_cell(n)), 1 / (2 * epsilon) ** 2), r"\Delta n^2"
)
"""The square of the cell's size along the normal."""

SHARPENING = Parameter("sharpening", "1", value=0.3)
"""Diffusion towards |∇ψ| = 1, over the fastest flow near the interface times the cell size."""

# The normal comes from the cell centres, where a checkerboard is invisible and cannot feed itself.
_strength = SHARPENING * stirring * cell_squared
sharpening = _strength * (s * (1 - s) + TAIL) / epsilon * (interpolated(n) - grad(psi))
wanted_flux = on_mixed_faces(u * face_alpha + sharpening, alpha_flux)

LEVELLING = 0.2
"""Diffusion of Γ across the interface, in cells squared per step. It has no part along it."""


def excess_flux(moving: bool) -> Expr:
    middle = s if moving else fraction_at(psi)
    conductance = LEVELLING * cell_squared / dt * middle * (1 - middle) / epsilon
    flux = -(1 - on_boundary) * conductance * n * dot(n, grad(ratio))
    if moving:
        flux += u * face_delta * (carried(ratio, u, Koren) - dt / 2 * dot(u, grad(ratio)))
    return on_mixed_faces(flux)
