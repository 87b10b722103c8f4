"""The contact angle, as a boundary condition for ψ."""

from symvof.language import (
    Compute,
    Define,
    Expr,
    Field,
    Gradient,
    Measure,
    Parameter,
    Stage,
    clip,
    integral,
    larger,
)

from ..fields import alpha, kappa
from ..wall import half_cell
from .profile import distance_at, psi, steepness

typical_curvature = Parameter("typical_curvature", "1/m", r"\bar k", value=0)


def measure_curvature(principal_directions: int) -> list[Stage]:
    weight = (alpha * (1 - alpha)) ** 2
    moment, area = Parameter("curvature_moment"), Parameter("curvature_weight")
    totals = {moment: integral(weight * kappa), area: integral(weight)}
    mean = moment / larger(principal_directions * area, 1e-300)
    return [
        Measure("curvature_moment", totals, near_interface=True),
        Compute("typical_curvature", {typical_curvature: mean}),
    ]


def _slope_per_cosine(distance: Expr) -> Expr:
    """∂ψ/∂n = |∇ψ| cos θ where ψ = 0. Level sets parallel to a curved cap lean a little more or less.

    The curvature at the wall itself would feed back on the angle, so the mean stands in.
    """
    return steepness / (1 - clip(distance * typical_curvature, -0.3, 0.3))


def condition(side: str, cosine: Expr) -> tuple[Gradient, Stage]:
    factor = Field(f"slope_on_{side}", "1", r"g_\mathrm{w}", mirrored=True)
    on_wall = psi + cosine * half_cell
    return Gradient(factor * cosine), Define(
        factor.name, {factor: _slope_per_cosine(on_wall)}, on=side
    )


def pinning(side: str, cosine: Field, low: Expr, high: Expr) -> dict[Field, Expr]:
    """The line stays where it is as long as ψ on the wall can keep its value."""
    on_wall = Field(f"distance_on_{side}", "m", r"\psi_\mathrm{w}")
    inside = distance_at(alpha)
    rise = _slope_per_cosine(on_wall) * half_cell
    allowed = clip((on_wall - inside) / rise, low, high)
    return {cosine: allowed, on_wall: inside + rise * allowed}
