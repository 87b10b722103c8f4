"""The rate law that the argument of `symvof derive` stands for."""

from __future__ import annotations

from pathlib import Path

import sympy

from symvof.case import parse_formula
from symvof.errors import InputError
from symvof.simulation.physics import equations_module
from symvof.suggestions import did_you_mean


def find_rate(law: str, equations: Path | None) -> sympy.Expr:
    with equations_module("kinetics", equations) as kinetics:
        library = kinetics.LAWS
    if (name := law.strip().lower().replace("_", "-")) in library:
        return library[name]
    rate = parse_formula(law, key="LAW")
    if not {"c", "gamma"} & {symbol.name for symbol in rate.free_symbols}:
        raise InputError(
            f"LAW: '{law}' is neither a formula in c and gamma nor one of "
            f"{', '.join(library)}.{did_you_mean(name, library)}"
        )
    return rate
