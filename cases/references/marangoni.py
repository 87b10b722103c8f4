"""A drop driven by a gradient of surface tension."""


def young_goldstein_block(
    *, tension_gradient: float, radius: float, inner_viscosity: float, outer_viscosity: float
) -> float:
    """The velocity along z of a spherical drop in creeping flow, towards lower tension.

    `tension_gradient` is dσ/dz on the drop's surface. In a temperature gradient G, with equal
    conductivities inside and outside, that is G dσ/dT.
    """
    return -2 * radius * tension_gradient / (6 * outer_viscosity + 9 * inner_viscosity)
