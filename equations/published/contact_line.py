"""The contact angle, as boundary conditions for the normal and for the α it comes from."""

from symvof.language import (
    ByComponent,
    Define,
    Expr,
    Field,
    Gradient,
    Stage,
    Value,
    clip,
    dot,
    grad,
    mag,
    side_normal,
)
from symvof.language.boundary import Condition

from .interface_geometry import alpha_S, n


def conditions(side: str, cosine: Expr) -> tuple[dict[Field, Condition], Stage]:
    """Smoothing against a mirror would turn the interface square to the wall over several cells."""
    slope = Field(
        f"slope_on_{side}", "1/m", r"\lVert\nabla\alpha_\mathrm{S}\rVert_-", mirrored=True
    )
    found: dict[Field, Condition] = {
        n: ByComponent(Value(cosine * side_normal)),
        alpha_S: Gradient(slope * cosine),
    }
    return found, Define(slope.name, {slope: mag(grad(alpha_S))}, on=side)


def pinning(side: str, cosine: Field, low: Expr, high: Expr) -> dict[Field, Expr]:
    """Between the two angles, the wall accepts the one the interface has."""
    return {cosine: clip(dot(n, side_normal), low, high)}
