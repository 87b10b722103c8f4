"""The viscosity across the interface, and where in it a stress along the interface must act."""

from symvof.language import *

from ..fields import alpha, mu_g, mu_l, rho, rho_g, rho_l

sharp = Definition("sharp", clip(2 * alpha - 0.5, 0, 1), "S")
"""Rises from 0 to 1 over about one cell, as an exact volume fraction does."""

_floor = larger(1e-6 * larger(mu_l, mu_g), 1e-100)  # For a phase without viscosity.
_liquid, _gas = larger(mu_l, _floor), larger(mu_g, _floor)

_harmonic = _liquid * _gas / (_liquid + sharp * (_gas - _liquid))
_binding = 0.1 * rho * smaller(mu_l / rho_l, mu_g / rho_g)
viscosity = Definition("mu", larger(_harmonic, _binding), r"\mu")
"""The harmonic mean is exact for shear along the interface. But the liquid in the profile's tail is
heavy, and with the gas's viscosity it would drain along the interface like a film."""

stressed = Definition("stressed", sharp * viscosity / _liquid, "M")
"""The share of a surface stress that acts on the gas side of a point.

It rises where the fluid is viscous, because the runny side would slip away under the stress.
"""
