"""Runs the shipped cases against their references. The studies are in `symvof.cases.studies`."""

from symvof.verify.limits import Limit, above, at_least, at_most, below, within
from symvof.verify.outcome import Plot
from symvof.verify.runner import verify
from symvof.verify.study import Study
from symvof.verify.trial import Trial

__all__ = [
    "Limit",
    "Plot",
    "Study",
    "Trial",
    "above",
    "at_least",
    "at_most",
    "below",
    "verify",
    "within",
]
