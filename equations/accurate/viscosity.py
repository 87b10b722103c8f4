"""The viscosity across the interface, and where in it a stress along the interface must act."""

from symvof.language import Definition, clip, larger

from ..fields import alpha, mu_g, mu_l

sharp = Definition("sharp", clip(2 * alpha - 0.5, 0, 1), "S")
"""Rises from 0 to 1 over about one cell, as an exact volume fraction does."""

_floor = larger(1e-6 * larger(mu_l, mu_g), 1e-100)  # For a phase without viscosity.
_liquid, _gas = larger(mu_l, _floor), larger(mu_g, _floor)

viscosity = Definition("mu", _liquid * _gas / (_liquid + sharp * (_gas - _liquid)), r"\mu")
"""The harmonic mean, which is exact for shear along the interface."""

stressed = Definition("stressed", sharp * viscosity / _liquid, "M")
"""The share of a surface stress that acts on the gas side of a point.

It rises where the fluid is viscous, because the runny side would slip away under the stress.
"""
