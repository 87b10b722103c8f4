"""Chooses the time step."""

from __future__ import annotations

import math
from collections.abc import Mapping

from symvof.backend.build import Kernels
from symvof.backend.launch import Numbers
from symvof.language.model import Model
from symvof.language.symbols import Expr
from symvof.solvers.arithmetic import calculator

FIRST_STEP = 1e-7
"""Of the time to the first stop. Most rates are unknown until a step has measured them."""

GROWTH = 2.0

AGE_SHARE = 0.01
"""A transient that has lasted a time t changes over about t, so steps of t/100 resolve it."""

# The longest step, times the rate that a Transport measures for each kind of its terms.
_STABLE = {"transport": 0.5, "source": 0.5}
_RESOLVED = {"diffusion": 2.0, "uptake": AGE_SHARE / 2, "source": AGE_SHARE / 2}


class StepChooser:
    def __init__(self, model: Model, kernels: Mapping[str, Kernels], numbers: Numbers) -> None:
        self._numbers = numbers
        limits: dict[str, Expr] = dict(model.limits)
        transients = {name: rate / _RESOLVED["uptake"] for name, rate in model.transients.items()}
        self._limits = {name: calculator(rate, numbers) for name, rate in limits.items()}
        self._transients = {name: calculator(rate, numbers) for name, rate in transients.items()}
        for stage, roles in kernels.items():
            for total in roles["rates"].totals if "rates" in roles else ():
                kind, cell = total.rpartition(".")[2], numbers.cell(total)
                for rates, shares in ((self._limits, _STABLE), (self._transients, _RESOLVED)):
                    if kind in shares:
                        name = f"{kind} in '{stage}'"
                        rates[name] = lambda c=cell, share=shares[kind]: c.value / share  # type: ignore[misc]

    def strictest(self) -> tuple[str, float]:
        """The limit that allows the shortest step, and that step."""
        rate, name = max(((rate(), name) for name, rate in self._limits.items()), default=(0, ""))
        return name, 1 / rate if rate > 0 else math.inf

    def choose(self, now: float, until: float, stable: float, previous: float) -> float:
        """A step no longer than `stable`, such that a whole number of them reaches `until`."""
        fastest = max((rate() for rate in self._transients.values()), default=0.0)
        resolved = max(1 / fastest, AGE_SHARE * now) if fastest > 0 else math.inf
        longest = min(stable, resolved, GROWTH * previous or FIRST_STEP * (until - now))
        return (until - now) / math.ceil((until - now) / longest * (1 - 1e-9))
