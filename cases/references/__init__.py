"""Reference solutions, which share no code with the solver that they verify. Units are SI."""

from .caps import Cap, sessile_cap
from .hysing import HYSING, HYSING_CITATION, RisingBubble
from .marangoni import young_goldstein_block
from .oscillation import lamb_frequency, viscous_oscillation
from .sharp_interface import sharp_interface_sorption
from .sorption_limits import kinetic_limit, ward_tordai
from .sphere_series import SphereSeries, diffusion_limited_sphere, mixed_kinetics_sphere
from .transport import expanding_drop_gamma, expanding_drop_radius, rotating_disc_gamma

__all__ = [
    "HYSING",
    "HYSING_CITATION",
    "Cap",
    "RisingBubble",
    "SphereSeries",
    "diffusion_limited_sphere",
    "expanding_drop_gamma",
    "expanding_drop_radius",
    "kinetic_limit",
    "lamb_frequency",
    "mixed_kinetics_sphere",
    "rotating_disc_gamma",
    "sessile_cap",
    "sharp_interface_sorption",
    "viscous_oscillation",
    "ward_tordai",
    "young_goldstein_block",
]
