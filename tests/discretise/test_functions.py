"""Functions, conditions and numbers in kernels give NumPy's values."""

import numpy as np
import pytest
import sympy as sp
from scipy.special import erf, erfc

from symvof import Solver
from symvof.case import Grid
from symvof.language import (
    Compute,
    Define,
    Field,
    Model,
    Parameter,
    clip,
    larger,
    magnitude,
    smaller,
    where,
)

SMOOTH = {
    name: getattr(np, name.replace("a", "arc", name.startswith("a")))
    for name in ("exp", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")
} | {"asinh": np.arcsinh, "atanh": np.arctanh, "erf": erf, "erfc": erfc}

# Each is written once for SymPy and once for NumPy, in two values from -0.75 to 0.75.
FUNCTIONS = {
    name: (lambda a, b, name=name: getattr(sp, name)(a), lambda a, b, own=own: own(a))
    for name, own in SMOOTH.items()
} | {
    "log": (lambda a, b: sp.log(a + 1, 10), lambda a, b: np.log10(a + 1)),
    "acosh": (lambda a, b: sp.acosh(a + 2), lambda a, b: np.arccosh(a + 2)),
    "atan2": (sp.atan2, np.arctan2),
    "abs": (lambda a, b: abs(a) + 2 * magnitude(b), lambda a, b: abs(a) + 2 * abs(b)),
    "sign": (lambda a, b: sp.sign(a), lambda a, b: np.sign(a)),
    "heaviside": (lambda a, b: sp.Heaviside(a), lambda a, b: np.heaviside(a, 0.5)),
    "heaviside_closed": (lambda a, b: sp.Heaviside(a, 1), lambda a, b: np.heaviside(a, 1)),
    "min": (lambda a, b: sp.Min(a, b, 0.25), lambda a, b: np.minimum(np.minimum(a, b), 0.25)),
    "max": (lambda a, b: sp.Max(a, b, 0), lambda a, b: np.maximum(np.maximum(a, b), 0)),
    "larger": (
        lambda a, b: larger(a, b) - 2 * smaller(a, b),
        lambda a, b: np.fmax(a, b) - 2 * np.fmin(a, b),
    ),
    "clip": (lambda a, b: clip(a, -0.5, 0.25), lambda a, b: np.clip(a, -0.5, 0.25)),
    "mod": (lambda a, b: sp.Mod(a, b - 1), lambda a, b: np.mod(a, b - 1)),
    "floor": (lambda a, b: sp.floor(3 * a), lambda a, b: np.floor(3 * a)),
    "ceiling": (lambda a, b: sp.ceiling(3 * a), lambda a, b: np.ceil(3 * a)),
    "where": (lambda a, b: where(a >= b, a, 2), lambda a, b: np.where(a >= b, a, 2)),
    "condition": (lambda a, b: (a < b) | ~(b <= 0), lambda a, b: (a < b) | ~(b <= 0)),
    "xor": (lambda a, b: (a > 0) ^ (b > 0), lambda a, b: (a > 0) ^ (b > 0)),
    "ite": (lambda a, b: sp.ITE(a > 0, b > 0, a < b), lambda a, b: np.where(a > 0, b > 0, a < b)),
    "piecewise": (
        lambda a, b: sp.Piecewise((1, sp.Eq(a, b)), (a, (a > 0) & sp.Ne(b, 0)), (b / 3, True)),
        lambda a, b: np.select([a == b, (a > 0) & (b != 0)], [1, a], b / 3),
    ),
    "unchosen_branch_is_not_finite": (
        lambda a, b: sp.Piecewise((sp.log(a), a > 0), (0, True)),
        lambda a, b: np.log(np.where(a > 0, a, 1)),
    ),
    "fraction_of_a_choice": (
        lambda a, b: sp.Heaviside(a, 1) / (2 + sp.sign(b)),
        lambda a, b: np.heaviside(a, 1) / (2 + np.sign(b)),
    ),
    "powers": (lambda a, b: (a + 1) ** b + 2**a + a**3 + (b + 1) ** -2 + b**2.0,) * 2,
    "roots": (
        lambda a, b: sp.sqrt(a + 1) + sp.cbrt(b + 1) + 1 / sp.sqrt(b + 1) ** 3,
        lambda a, b: np.sqrt(a + 1) + np.cbrt(b + 1) + (b + 1) ** -1.5,
    ),
    "constants": (
        lambda a, b: sp.pi * a + sp.E * b + sp.sqrt(2) + sp.EulerGamma + sp.Rational(10, 3),
        lambda a, b: np.pi * a + np.e * b + 2**0.5 + np.euler_gamma + 10 / 3,
    ),
    "long_float": (lambda a, b: 0.1234567890123456 * a,) * 2,
    "tiny_float": (lambda a, b: 1.1e-200 * a,) * 2,
    "huge_integer": (lambda a, b: 6 * 10**23 * a, lambda a, b: 6e23 * a),
    "tiny_fraction": (lambda a, b: a / 10**23, lambda a, b: a / 1e23),
}

a, b = Field("a"), Field("b")
p, q = Parameter("p", value=0), Parameter("q", value=0)
A, B = np.meshgrid(*[np.linspace(-0.75, 0.75, 7)] * 2, indexing="ij")


@pytest.fixture(scope="module")
def solver():
    stages = [
        Define("functions", {Field(f"of_{n}"): own(a, b) for n, (own, _) in FUNCTIONS.items()}),
        Compute("numbers", {Parameter(f"at_{n}"): own(p, q) for n, (own, _) in FUNCTIONS.items()}),
    ]
    grid = Grid(geometry="planar", lower=[0, 0], upper=[1, 1], cells=[7, 7])
    solver = Solver(Model(stages), grid, threads=1)
    solver[a], solver[b] = A, B
    return solver


@pytest.mark.parametrize("name", FUNCTIONS)
def test_in_a_kernel(solver, name):
    solver.step(solver.time + 1)
    np.testing.assert_allclose(solver[f"of_{name}"], FUNCTIONS[name][1](A, B), rtol=1e-14)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_between_kernels(solver, name):
    for first, second in ((0.5, -0.25), (-0.75, 0.25), (0.0, 0.0)):
        solver[p], solver[q] = first, second
        solver.step(solver.time + 1)
        expected = FUNCTIONS[name][1](np.float64(first), np.float64(second))
        np.testing.assert_allclose(solver[f"at_{name}"], expected, rtol=1e-14)
