"""The tangent to a rate law, for semi-implicit sorption."""

import sympy as sp


def linearize(rate: sp.Expr, gamma: sp.Symbol) -> tuple[sp.Expr, sp.Expr]:
    """The pair (A, B) with `A + B*gamma == rate` and `B == d(rate)/d(gamma)`.

    B divides by the base of any power with a symbolic exponent. For such a law, as for
    Langmuir-Freundlich's, evaluate A and B strictly between Γ = 0 and saturation.
    """
    slope = sp.diff(rate, gamma)
    return rate - slope * gamma, slope
