"""Asking SymPy for a closed form, without waiting for ever or accepting one that C lacks."""

import inspect
import sys
from collections.abc import Callable
from types import FrameType
from typing import Any, TypeVar

import sympy as sp

T = TypeVar("T")

_CALL_BUDGET = 1_500_000
"""A second or two. Counting calls, unlike a clock, gives the same answer on a busy machine."""

_FUNCTIONS_OF_C = (
    *(sp.exp, sp.log, sp.erf, sp.erfc, sp.Abs),
    *(sp.sin, sp.cos, sp.tan, sp.asin, sp.acos, sp.atan),
    *(sp.sinh, sp.cosh, sp.tanh, sp.asinh, sp.acosh, sp.atanh),
)


class _OutOfBudget(BaseException):
    """Not an Exception, so that SymPy's own handlers let it through."""


def attempt(work: Callable[[], T]) -> T | None:
    """The result of `work`, or None if it fails or takes too long. Works on any thread."""
    calls = 0

    def count(frame: FrameType, event: str, arg: Any) -> None:
        nonlocal calls
        calls += 1
        # Python would swallow an exception raised while it discards a generator.
        if calls > _CALL_BUDGET and not frame.f_code.co_flags & inspect.CO_GENERATOR:
            raise _OutOfBudget

    previous = sys.gettrace()
    sys.settrace(count)
    try:
        return work()
    except (_OutOfBudget, Exception):  # SymPy gives up with errors of many types
        return None
    finally:
        sys.settrace(previous)


def is_elementary(expr: sp.Expr) -> bool:
    """Whether `expr` is made of real numbers, arithmetic and functions of C's library."""
    return all(
        isinstance(part, (sp.Symbol, sp.Add, sp.Mul, sp.Pow, sp.NumberSymbol, *_FUNCTIONS_OF_C))
        or (part.is_Number and part.is_finite)
        for part in sp.preorder_traversal(expr)
    )


def positive_twins(expr: sp.Expr) -> tuple[dict[sp.Symbol, sp.Dummy], dict[sp.Dummy, sp.Symbol]]:
    """Substitutions to and from positive symbols, which spare SymPy the complex plane."""
    twins = {s: sp.Dummy(s.name, positive=True) for s in sorted(expr.free_symbols, key=str)}
    return twins, {twin: symbol for symbol, twin in twins.items()}
