"""The isotherm of a rate law: where adsorption and desorption balance."""

import sympy as sp

from symvof.derive.closed_forms import attempt, is_elementary, positive_twins
from symvof.errors import InputError


def equilibrium_concentration(rate: sp.Expr, c: sp.Symbol, gamma: sp.Symbol) -> sp.Expr:
    """The concentration c(Γ) at which `rate` vanishes."""
    refusal = f"the rate {rate} has no isotherm"
    if not rate.has(c):
        raise InputError(f"{refusal}: it does not depend on the concentration {c}")
    concentration = _solve_power_law(rate, c)
    if concentration is None:
        concentration = _solve_power_law(sp.expand_mul(rate), c)
    if concentration is None:
        positive = [root for root in _solve(rate, c) if _is_positive(_sample(root, gamma))]
        if not positive:
            raise InputError(
                f"the rate {rate} cannot be solved for a positive concentration {c} at "
                "equilibrium, so no isotherm can be derived; give the tension as a formula"
            )
        # Of several branches, the one that starts from a clean interface in a clean liquid.
        concentration = min(positive, key=lambda root: abs(_sample(root, gamma)))
    if concentration == 0:
        raise InputError(f"{refusal}: without desorption it vanishes only where {c} = 0")
    if not concentration.has(gamma):
        raise InputError(f"{refusal}: the {c} at which it vanishes does not depend on {gamma}")
    return concentration


def isotherm(rate: sp.Expr, c: sp.Symbol, gamma: sp.Symbol) -> sp.Expr | None:
    """The surface excess Γ(c) at which `rate` vanishes, or None if it has no closed form."""
    concentration = equilibrium_concentration(rate, c, gamma)
    # Taking off an exponent that all factors share leaves a rational equation, as for Sips's.
    scale, shape = concentration.as_independent(gamma, as_Add=False)
    powers = [factor.as_base_exp() for factor in sp.Mul.make_args(shape)]
    shared = next((e for _, e in powers if not e.could_extract_minus_sign()), sp.S.One)
    if shared.has(gamma) or not all(e in (shared, -shared) for _, e in powers):
        shared = sp.S.One
    reduced = sp.Mul(*[base ** (1 if e == shared else e / shared) for base, e in powers])
    target = sp.Dummy("target")
    for root in _solve(reduced - target, gamma):
        returned = _sample(root.xreplace({target: reduced}) / gamma, gamma)
        if is_elementary(root) and _is_positive(returned) and abs(returned - 1) < 1e-6:
            return sp.factor_terms(
                sp.together(root.xreplace({target: (c / scale) ** (1 / shared)}))
            )
    return None


def _solve_power_law(rate: sp.Expr, c: sp.Symbol) -> sp.Expr | None:
    """The root of a*c**m + b, or None if `rate` is not written in that form."""
    coefficients: dict[sp.Expr, sp.Expr] = {}
    for term in sp.Add.make_args(rate):
        coefficient, power = term.as_independent(c, as_Add=False)
        coefficients[power] = coefficients.get(power, 0) + coefficient
    desorption = -coefficients.pop(sp.S.One, sp.S.Zero)
    if len(coefficients) != 1:
        return None
    ((power, adsorption),) = coefficients.items()
    base, exponent = power.as_base_exp()
    if base != c or exponent.has(c):
        return None
    return (desorption / adsorption) ** (1 / exponent) if desorption != 0 else sp.S.Zero


def _solve(expr: sp.Expr, unknown: sp.Symbol) -> list[sp.Expr]:
    """Candidate roots: the caller checks them."""
    there, back = positive_twins(expr)
    roots = attempt(
        lambda: sp.solve(expr.xreplace(there), there[unknown], check=False, simplify=False)
    )
    return [root.xreplace(back) for root in roots or []]


def _sample(expr: sp.Expr, gamma: sp.Symbol) -> sp.Expr:
    """The value on a nearly clean interface, with unremarkable constants, to tell roots apart."""
    constants = sorted(expr.free_symbols - {gamma}, key=str)
    values = {symbol: sp.Float(1.1 + 0.07 * i, 100) for i, symbol in enumerate(constants)}
    values |= {number: sp.Float(number, 100) for number in expr.atoms(sp.Float)}
    return expr.xreplace(values | {gamma: sp.Float(1e-9, 100)}).evalf()


def _is_positive(number: sp.Expr) -> bool:
    return bool(number.is_Number and number.is_positive)
