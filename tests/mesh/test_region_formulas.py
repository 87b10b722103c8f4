import numpy as np
import pytest
import sympy as sp
from numpy.testing import assert_allclose, assert_array_equal

from symvof.errors import InputError
from symvof.mesh.formulas import evaluate

pytestmark = pytest.mark.filterwarnings("error")

x, y = sp.symbols("x y")
NAMES = """exp log sqrt sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot
asec acsc asinh acosh atanh acoth asech acsch Abs sign floor ceiling frac sinc erf erfc Heaviside"""


@pytest.mark.parametrize(
    "expr",
    [getattr(sp, name)(x) for name in NAMES.split()]
    + [x**-3, x**y, sp.pi * x**12, sp.Mod(x, y), sp.atan2(x, y), sp.Min(x, y, 0), sp.Max(x, y)]
    + [sp.Piecewise((sp.sqrt(x), x > 0), (y, x > -1), (2, True))],
    ids=str,
)
def test_agrees_with_sympy(expr):
    points = [-1.7, -0.4, 0.3, 2.2]
    exact = [complex(expr.subs({x: point, y: 0.7})) for point in points]
    expected = [value.real if value.imag == 0 else np.nan for value in exact]
    assert_allclose(evaluate(expr, {"x": np.array(points), "y": 0.7}), expected, rtol=1e-13)


def test_booleans_are_zero_and_one():
    result = evaluate(((x > 0) & ~(y >= 1)) | sp.Eq(x, -1), {"x": np.c_[[-1, 0, 1]], "y": [0, 1]})
    assert result.dtype == float
    assert_array_equal(result, [[1, 1], [0, 0], [1, 0]])


@pytest.mark.parametrize(
    ("expr", "value"), [(2.5, 2.5), (sp.true, 1), (sp.I, np.nan), (1 / y, np.inf)]
)
def test_result_has_the_shape_of_all_values(expr, value):
    assert_array_equal(evaluate(expr, {"x": np.zeros(3), "y": 0}), np.full(3, value), strict=False)
    assert evaluate(expr, {"x": np.zeros(3), "y": 0}).shape == (3,)


def test_result_never_aliases_the_input():
    values = np.ones(3)
    assert not np.shares_memory(evaluate(x, {"x": values}), values)


@pytest.mark.parametrize(("expr", "culprit"), [(x + y, "uses y"), (sp.zeta(x), "zeta")])
def test_says_what_it_cannot_evaluate(expr, culprit):
    with pytest.raises(InputError, match=culprit):
        evaluate(expr, {"x": 2.0})
