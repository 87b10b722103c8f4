"""What one study found with one preset: plain data, which passes between processes."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from symvof.mesh.mesh import Array
from symvof.verify.limits import Limit


@dataclass(frozen=True)
class Check:
    """A figure and its limit. With the unit "%" both are fractions, and shown times 100."""

    label: str
    value: float
    unit: str = ""
    limit: Limit | None = None

    @property
    def passed(self) -> bool:
        return self.limit.admits(self.value) if self.limit else math.isfinite(self.value)

    @property
    def shown(self) -> str:
        return self._with_unit(self.value)

    @property
    def shown_limit(self) -> str:
        if self.limit is None:
            return ""
        mark = " †" if self.limit.basis else ""
        return f"{self.limit.relation} {self._with_unit(self.limit.bound)}{mark}"

    def _with_unit(self, number: float) -> str:
        number = number * (100 if self.unit == "%" else 1) + 0.0  # no negative zero
        digits = f"{number:.2g}" if abs(number) < 1e-4 else f"{number:.3g}"
        return f"{digits.replace('e-0', 'e-')} {self.unit}".strip()


class Plot(NamedTuple):
    title: str
    x_label: str
    y_label: str
    axes: Literal["linear", "log-x", "log-log", "equal"] = "linear"


class Curve(NamedTuple):
    plot: Plot
    label: str
    x: Array
    y: Array
    style: Literal["line", "points", "both", "reference"]


class Timing(NamedTuple):
    """Of one run, by the wall clock. Setting up includes any compilation."""

    case: str
    shape: tuple[int, ...]
    steps: int
    setting_up: float
    stepping: float


@dataclass
class Outcome:
    study: str
    preset: str
    checks: list[Check] = field(default_factory=list)
    invariants: list[Check] = field(default_factory=list)
    """Conservation and bounds: the worst over the study's runs."""
    curves: list[Curve] = field(default_factory=list)
    timings: list[Timing] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    error: str = ""
    """Why the study stopped early."""

    @property
    def misses(self) -> list[Check]:
        return [check for check in (*self.checks, *self.invariants) if not check.passed]

    @property
    def passed(self) -> bool:
        return not (self.error or self.misses)


def side_by_side(columns: Iterable[Iterable[Check]]) -> dict[str, list[Check | None]]:
    """A row for each label, with its check from each column that has one."""
    by_label = [{check.label: check for check in column} for column in columns]
    return {label: [other.get(label) for other in by_label] for own in by_label for label in own}


def worst_of(checks: Iterable[Check]) -> list[Check]:
    """For each label the largest value, or one that is not a number."""
    ranked: dict[str, list[Check]] = {}
    for check in checks:
        ranked.setdefault(check.label, []).append(check)
    return [max(same, key=lambda c: (math.isnan(c.value), c.value)) for same in ranked.values()]
