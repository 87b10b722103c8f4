"""The preset "accurate": the same two conserved fields, on an interface of known profile."""

import os

from sympy import pi

from symvof.language import (
    Definition,
    Define,
    Expr,
    Field,
    Gradient,
    Koren,
    Parameter,
    Stage,
    clip,
    dot,
    interpolated,
    per_cell,
    side_normal,
)

from .. import bulk, interfacial_excess, wetting
from ..fields import alpha, mu_g, mu_l
from ..preset import Preset
from . import profile, surface_force, surfactant, transport

_a = clip(alpha, 0, 1)
_s = _a**2 * (3 - 2 * _a)
_V = {
    "a": mu_g + _a * (mu_l - mu_g),
    "h": mu_l * mu_g / (mu_l + _a * (mu_g - mu_l)),
    "sa": mu_g + _s * (mu_l - mu_g),
    "sh": mu_l * mu_g / (mu_l + _s * (mu_g - mu_l)),
}


class Accurate(Preset):
    cfl = 0.4
    capillary_constant = float(os.environ.get("CAP", 1)) * pi
    convection = Koren
    near_interface = True
    viscosity = _V[os.environ.get("MU", "a")]

    def initial_fraction(self) -> list[Stage]:
        return profile.initial_fraction()

    def wanted_flux(self) -> Expr:
        return transport.wanted_flux

    def interface_rates(self) -> dict[Parameter, Expr]:
        return dict(transport.rates)

    def geometry(self) -> list[Stage]:
        stages: list[Stage] = [profile.locate]
        for name, side in self.case.sides.items():
            if side.contact_angle:
                cosine, updates = wetting.contact_cosine(self.case, name, self.pinning)
                # ∂ψ/∂n = |∇ψ| cos θ. Shallow angles are too sensitive to take |∇ψ| for 1.
                slope = Field(f"slope_on_{name}", "1", r"\lVert\nabla\psi\rVert_-", mirrored=True)
                self.model.boundaries.setdefault(profile.psi, {})[name] = Gradient(slope * cosine)
                stages += [Define(slope.name, {slope: profile.steepness}, on=name), *updates]
        return [*stages, profile.distance, profile.density]

    def pinning(self, side: str, cosine: Field, low: Expr, high: Expr) -> dict[Field, Expr]:
        """The line stays where it is as long as ψ on the wall can keep its value."""
        on_wall = Field(f"distance_on_{side}", "m", r"\psi_\mathrm{w}")
        inside = profile.distance_at(alpha)
        rise = profile.steepness / (2 * dot(per_cell(side_normal), side_normal))
        allowed = clip((on_wall - inside) / rise, low, high)
        return {cosine: allowed, on_wall: inside + rise * allowed}

    def surface_force(self) -> list[Stage]:
        return [*surface_force.stages]

    def excess_flux(self) -> Expr:
        return transport.excess_flux(moving=True)

    def surface_diffusion(self) -> list[Stage]:
        assert self.case.surfactant is not None
        stages = surfactant.surface_diffusion() if self.case.surfactant.surface_diffusivity else []
        if self.case.flow.mode == "rest":
            stages[:0] = interfacial_excess.transport(transport.excess_flux(moving=False), True)
        return stages

    def surface_excess(self) -> list[Stage]:
        return [surfactant.surface_excess]

    def liquid_at_face(self) -> Expr:
        return surfactant.liquid_at_face

    def exchange(self, diffusion: Expr, wall_sink: Expr) -> list[Stage]:
        assert self.case.surfactant is not None
        if not self.case.surfactant.kinetics:
            return [bulk.diffusion(diffusion, wall_sink), bulk.averaged]
        self.model.transients["sorption"] = surfactant.relaxation
        return [
            surfactant.surface_excess.replace(name="excess_before_sorption"),
            *surfactant.kinetics(self.case),
            bulk.diffusion(diffusion, wall_sink + surfactant.sink),
            surfactant.adsorption,
            bulk.averaged,
        ]
