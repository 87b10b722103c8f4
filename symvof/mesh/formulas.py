"""Numerical values of SymPy formulas, without the start-up cost of `lambdify`."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Mapping
from functools import partial, reduce
from typing import Any

import numpy as np
import sympy as sp

from symvof.errors import InputError
from symvof.mesh.mesh import Array

Operation = Callable[..., Any]


def evaluate(expr: sp.Basic | float, values: Mapping[str, Array | float]) -> Array:
    """The formula at `values`, given by symbol name, as a new array of their broadcast shape.

    Booleans come out as 0 and 1. Where the formula has no real value the result is NaN, silently.
    """
    arrays = {name: np.asarray(value, dtype=float) for name, value in values.items()}
    result = np.empty(np.broadcast_shapes(*(array.shape for array in arrays.values())))
    (result[...],) = Formulas([sp.sympify(expr, strict=True)])(arrays)
    return result


class Formulas:
    """Formulas turned once into a list of NumPy calls, which share common subexpressions."""

    def __init__(self, exprs: Iterable[sp.Basic]) -> None:
        self._slots: dict[sp.Basic, int] = {}
        self._inputs: dict[int, str] = {}
        self._constants: dict[int, Any] = {}
        self._calls: list[tuple[int, Operation, list[int]]] = []
        self._outputs = [self._slot(expr) for expr in exprs]
        self._last_reader = {arg: slot for slot, _, args in self._calls for arg in args}
        self._last_reader.update(dict.fromkeys(self._outputs, -1))

    def __call__(self, values: Mapping[str, Any]) -> list[Any]:
        """One result per formula, broadcast over only the values it depends on."""
        if unknown := sorted(set(self._inputs.values()) - set(values)):
            raise InputError(f"a formula uses {', '.join(unknown)}, which has no value here")
        known = self._constants | {slot: values[name] for slot, name in self._inputs.items()}
        with np.errstate(all="ignore"):
            for slot, operation, args in self._calls:
                known[slot] = operation(*[known[arg] for arg in args])
                for arg in args:
                    if self._last_reader[arg] == slot:  # temporaries can be as large as the grid
                        known.pop(arg, None)
        return [known[slot] for slot in self._outputs]

    def _slot(self, expr: sp.Basic) -> int:
        if expr in self._slots:
            return self._slots[expr]
        operands = [part for pair in expr.args for part in pair] if expr.is_Piecewise else expr.args
        args = [self._slot(operand) for operand in operands]
        slot = self._slots[expr] = len(self._slots)
        if expr.is_Symbol:
            self._inputs[slot] = expr.name
        elif args:
            self._calls.append((slot, _operation(expr), args))
        else:
            self._constants[slot] = _constant(expr)
        return slot


def _constant(atom: sp.Basic) -> np.float64:
    if atom.is_Boolean:
        return np.float64(bool(atom))
    return np.float64(float(atom) if atom.is_Number or atom.is_NumberSymbol else np.nan)


def _operation(expr: sp.Basic) -> Operation:
    name = type(expr).__name__
    if name == "Pow" and expr.exp.is_Integer and 0 < abs(expr.exp) <= 8:
        return partial(_whole_power, int(expr.exp))
    if name == "Pow" and expr.exp is sp.S.Half:
        return lambda base, _: np.sqrt(base)
    if name in _FOLDS:
        return lambda *args: reduce(_FOLDS[name], args)
    if name in _FUNCTIONS:
        return _FUNCTIONS[name]
    if name in _SPECIAL_FUNCTIONS:
        import scipy.special

        return getattr(scipy.special, _SPECIAL_FUNCTIONS[name])
    raise InputError(f"a formula uses the function {name}, which cannot be evaluated on a grid")


def _whole_power(exponent: int, base: Any, _: Any) -> Any:
    """Multiplying is many times faster than `np.power`."""
    product = reduce(operator.mul, [base] * abs(exponent))
    return product if exponent > 0 else 1 / product


def _piecewise(*pieces: Any) -> Any:
    result: Any = np.nan
    for value, condition in zip(pieces[-2::-2], pieces[::-2], strict=True):
        result = np.where(condition, value, result)
    return result


def _of_reciprocal(function: Operation) -> Operation:
    return lambda x: function(1 / x)


def _reciprocal_of(function: Operation) -> Operation:
    return lambda x: 1 / function(x)


_FOLDS: dict[str, Operation] = {
    "Add": np.add,
    "Mul": np.multiply,
    "Min": np.minimum,
    "Max": np.maximum,
    "And": np.logical_and,
    "Or": np.logical_or,
    "Xor": np.logical_xor,
}

_NAMED_AS_IN_NUMPY = "exp log sin cos tan sinh cosh tanh asin acos atan atan2 asinh acosh atanh"
_RECIPROCALS = {
    "csc": "sin",
    "sec": "cos",
    "cot": "tan",
    "csch": "sinh",
    "sech": "cosh",
    "coth": "tanh",
}

_FUNCTIONS: dict[str, Operation] = {
    **{name: getattr(np, name) for name in _NAMED_AS_IN_NUMPY.split()},
    **{name: _reciprocal_of(getattr(np, of)) for name, of in _RECIPROCALS.items()},
    **{f"a{name}": _of_reciprocal(getattr(np, f"a{of}")) for name, of in _RECIPROCALS.items()},
    "Pow": np.power,
    "Abs": np.abs,
    "sign": np.sign,
    "floor": np.floor,
    "ceiling": np.ceil,
    "frac": lambda x: np.mod(x, 1),
    "Mod": np.mod,
    "sinc": lambda x: np.sinc(x / np.pi),
    "Heaviside": np.heaviside,
    # SymPy writes these three when it rewrites Abs or atan2 of symbols it cannot prove real.
    "re": np.real,
    "im": np.imag,
    "arg": np.angle,
    "Piecewise": _piecewise,
    "ITE": np.where,
    "Not": np.logical_not,
    "StrictLessThan": np.less,
    "LessThan": np.less_equal,
    "StrictGreaterThan": np.greater,
    "GreaterThan": np.greater_equal,
    "Equality": np.equal,
    "Unequality": np.not_equal,
}

_SPECIAL_FUNCTIONS = {
    "erf": "erf",
    "erfc": "erfc",
    "gamma": "gamma",
    "besselj": "jv",
    "besseli": "iv",
}
