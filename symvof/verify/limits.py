"""What a measured figure must satisfy."""

from __future__ import annotations

import math
import operator
from dataclasses import dataclass

_RELATIONS = {
    "≤": operator.le,
    "<": operator.lt,
    "≥": operator.ge,
    ">": operator.gt,
    "±": lambda value, bound: abs(value) <= bound,
}


@dataclass(frozen=True)
class Limit:
    relation: str
    bound: float
    basis: str = ""
    """How the bound follows from a target that is stated for a finer grid."""

    def admits(self, value: float) -> bool:
        return math.isfinite(value) and bool(_RELATIONS[self.relation](value, self.bound))


def at_most(bound: float, basis: str = "") -> Limit:
    return Limit("≤", bound, basis)


def below(bound: float, basis: str = "") -> Limit:
    return Limit("<", bound, basis)


def at_least(bound: float) -> Limit:
    return Limit("≥", bound)


def above(bound: float) -> Limit:
    return Limit(">", bound)


def within(bound: float, basis: str = "") -> Limit:
    """Of zero, on either side."""
    return Limit("±", bound, basis)
