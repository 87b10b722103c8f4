"""Boundary conditions.

Their expressions see the coordinates of the side and the fields of the cells that touch it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from symvof.language.symbols import Expr, as_expression


@dataclass(frozen=True)
class Value:
    """`f + length * ∂f/∂n = value`: a fixed value, or with a `length`, a Navier slip."""

    value: Expr = 0
    length: float = 0.0

    def map(self, change: Callable[[Expr], Expr]) -> Value:
        return Value(change(as_expression(self.value)), self.length)


@dataclass(frozen=True)
class Gradient:
    """`∂f/∂n = value`, with the normal pointing out of the domain."""

    value: Expr = 0

    def map(self, change: Callable[[Expr], Expr]) -> Gradient:
        return Gradient(change(as_expression(self.value)))


@dataclass(frozen=True)
class ByComponent:
    """For a vector: one condition across the side and one along it.

    With `normal=None`, the faces on the side keep what was computed for them.
    """

    normal: Value | Gradient | None = None
    tangential: Value | Gradient = Gradient()

    def map(self, change: Callable[[Expr], Expr]) -> ByComponent:
        return ByComponent(self.normal and self.normal.map(change), self.tangential.map(change))


Condition = Value | Gradient | ByComponent


def component_condition(condition: Condition, across: bool) -> Value | Gradient | None:
    """What `condition` asks of a scalar, or of a vector's component `across` the side or not."""
    if isinstance(condition, ByComponent):
        return condition.normal if across else condition.tangential
    return condition
