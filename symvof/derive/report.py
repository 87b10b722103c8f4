"""Everything that follows from a rate law, written out for a reader."""

import keyword
from typing import Literal

import sympy as sp

from symvof.derive.equilibrium import equilibrium_concentration, isotherm
from symvof.derive.linearization import linearize
from symvof.derive.pressure import QUADRATURE_NOTE, surface_pressure
from symvof.errors import InputError

_TITLES = {
    "rate": ("Rate", "d(gamma)/dt", r"\frac{d\Gamma}{dt}"),
    "A": ("Linearization, rate = A + B*gamma", "A", "A"),
    "B": ("", "B", "B"),
    "gamma_eq": ("Isotherm", "gamma", r"\Gamma"),
    "c_eq": ("Isotherm, in implicit form", "c", "c"),
    "surface_pressure": (
        "Equation of state, from Gibbs' adsorption equation",
        "(sigma0 - sigma)/(R*T)",
        r"\frac{\sigma_0 - \sigma}{R T}",
    ),
}
"""By each result's name in Python: its heading, and its left-hand side as text and as LaTeX."""


def describe(rate: sp.Expr, format: Literal["text", "latex", "sympy"] = "text") -> str:
    """The report on a rate law in the symbols named `c` and `gamma`.

    "latex" gives a fragment for a document, and "sympy" a Python script that defines the results.
    """
    writers = {"text": _as_text, "latex": _as_latex, "sympy": _as_script}
    if format not in writers:
        raise InputError(f"format: {format!r} is not one of {', '.join(writers)}")
    named = {symbol.name: symbol for symbol in rate.free_symbols}
    c, gamma = (named.get(name, sp.Symbol(name)) for name in ("c", "gamma"))
    results = dict(zip(("rate", "A", "B"), (rate, *linearize(rate, gamma)), strict=True))
    results["A"] = _shortest(results["A"])
    note = ""
    try:
        if (excess := isotherm(rate, c, gamma)) is None:
            results["c_eq"] = equilibrium_concentration(rate, c, gamma)
        else:
            results["gamma_eq"] = excess
        results["surface_pressure"], closed_form = surface_pressure(rate, c, gamma)
        note = "" if closed_form else QUADRATURE_NOTE
    except InputError as error:  # A and B are still of use
        note = f"There is no equation of state, because {error}."
    return writers[format](results, note)


def _shortest(expr: sp.Expr) -> sp.Expr:
    return min(expr, sp.expand_mul(expr), key=sp.count_ops)


def _as_text(results: dict[str, sp.Expr], note: str) -> str:
    lines = []
    for name, expr in results.items():
        heading, left, _ = _TITLES[name]
        lines += ["", heading] if heading else []
        lines.append(f"    {left} = {expr}")
    return "\n".join([*lines, "", note]).strip()


def _as_latex(results: dict[str, sp.Expr], note: str) -> str:
    names = {"gamma": r"\Gamma", "gamma_max": r"\Gamma_{\max}"}
    lines = []
    for name, expr in results.items():
        heading, _, left = _TITLES[name]
        symbols = {s: names[s.name] for s in expr.free_symbols if s.name in names}
        lines += [f"% {heading}"] if heading else []
        lines.append(rf"\[ {left} = {sp.latex(expr, symbol_names=symbols, ln_notation=True)} \]")
    return "\n".join([*lines, note.replace("%", r"\%").replace("_", r"\_")]).strip()


class _ExactPrinter(sp.StrPrinter):
    def _print_Rational(self, expr: sp.Rational) -> str:
        return f"Rational({expr.p}, {expr.q})"


def _as_script(results: dict[str, sp.Expr], note: str) -> str:
    symbols = sorted(sp.Tuple(*results.values()).free_symbols, key=str)
    taken = {*results, *keyword.kwlist}
    variables = {s: sp.Symbol(f"{s}_") if s.name in taken else s for s in symbols}
    lines = ["from sympy import *", ""]
    lines += [f"{variable} = Symbol({symbol.name!r})" for symbol, variable in variables.items()]
    for name, expr in results.items():
        heading, left, _ = _TITLES[name]
        lines += ["", f"# {heading}"] if heading else []
        comment = f"  # {left}" if left != name else ""
        lines.append(f"{name} = {_ExactPrinter().doprint(expr.xreplace(variables))}{comment}")
    return "\n".join([*lines, "", f"# {note}" if note else ""]).strip()
