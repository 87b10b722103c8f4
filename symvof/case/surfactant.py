"""The `[surfactant]` table, with its kinetics and equation of state."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar

import sympy
from pydantic import Field

from symvof.case.formula import check_names, symbol_names
from symvof.case.problems import Problem, shown
from symvof.case.section import Section, folded, match_keys, under
from symvof.case.values import Formula, Number, check_user_names, choose
from symvof.suggestions import suggestion

Concentration = Annotated[sympy.Expr, Formula("mol/m^3", at_least=0)]
Coverage = Annotated[sympy.Expr, Formula("mol/m^2", at_least=0)]
Diffusivity = Annotated[float, Number("m^2/s", at_least=0)]

TEMPERATURE = Number("K", above=0)
_GAMMA_MAX = Number("mol/m^2", above=0)
_K_AD = Number("m/s", at_least=0)
_LANGMUIR = {"k_ad": _K_AD, "k_de": Number("mol/(m^2*s)", at_least=0), "gamma_max": _GAMMA_MAX}


class _Law(Section):
    """A named model or the user's own formula. All other keys are its constants."""

    shorthand_key = "model"
    formula_key: ClassVar[str]
    variables: ClassVar[tuple[str, ...]]
    models: ClassVar[dict[str, dict[str, Number]]]

    model: str | None = None
    constants: dict[str, float] = Field(default_factory=dict)

    def as_table(self) -> dict[str, Any]:
        table = super().as_table()
        constants = table.pop("constants")
        return table | constants

    @classmethod
    def _arrange(cls, table: dict[str, Any]) -> dict[str, Any]:
        constants = {key: value for key, value in table.items() if value is not None}
        if isinstance(constants.get("constants"), Mapping):
            constants = constants.pop("constants") | constants
        model, formula = _take(constants, "model"), _take(constants, cls.formula_key)
        if model is not None and formula is not None:
            raise Problem("", f"give either model or {cls.formula_key}, not both")
        if formula is not None:
            return cls._own_law(formula, constants)
        if model is not None:
            return cls._named_law(model, constants)
        for key in constants:
            advice = suggestion(key, ["model", cls.formula_key])
            if advice.endswith("?"):
                raise Problem(key, f"unknown key; {advice}")
        raise Problem("", f"needs a model ({', '.join(cls.models)}) or a {cls.formula_key} formula")

    @classmethod
    def _named_law(cls, written: object, given: dict[str, Any]) -> dict[str, Any]:
        with under("model"):
            model = choose(written, cls.models)
        given = match_keys(given, cls.models[model])
        if model == "henry":
            given.setdefault("k_de", 0)
        constants = {}
        for name, number in cls.models[model].items():
            if name not in given:
                raise Problem(name, f"is required by the model {model!r}")
            with under(name):
                constants[name] = number.read(given[name])
        return {"model": model, "constants": constants}

    @classmethod
    def _own_law(cls, written: object, given: dict[str, Any]) -> dict[str, Any]:
        check_user_names(given, cls.variables)
        with under(cls.formula_key):
            formula = Formula(None).read(written)
        used = symbol_names(formula)
        undefined = sorted(used - {*cls.variables, *given})
        constants = {}
        for name, value in given.items():
            if name not in used:
                advice = f"; {suggestion(name, undefined)}" if undefined else ""
                raise Problem(name, f"is not used in {cls.formula_key} = {shown(written)}{advice}")
            with under(name):
                constants[name] = Number(None).read(value)
        with under(cls.formula_key):
            check_names(formula, [*cls.variables, *given])
        return {cls.formula_key: formula, "constants": constants}


def _take(table: dict[str, Any], key: str) -> Any:
    """Remove a key in any letter case. The exact one comes first: others may be constants."""
    spellings = (written for written in table if folded(written) == key)
    return table.pop(key if key in table else next(spellings, key), None)


class Kinetics(_Law):
    """The rate of adsorption dΓ/dt, in the sub-surface concentration `c` and `gamma`."""

    table_name = "kinetics"
    formula_key = "rate"
    variables = ("c", "gamma")
    models: ClassVar[dict[str, dict[str, Number]]] = {
        "henry": {"k_ad": _K_AD, "k_de": Number("1/s", at_least=0)},
        "langmuir": _LANGMUIR,
        "langmuir-freundlich": _LANGMUIR | {"n": Number(above=0)},
        "frumkin": _LANGMUIR | {"a": Number()},
    }

    rate: sympy.Expr | None = None


class EquationOfState(_Law):
    """The surface tension, in the clean tension `sigma0` and `gamma`."""

    table_name = "surfactant.equation_of_state"
    formula_key = "tension"
    variables = ("sigma0", "gamma")
    models: ClassVar[dict[str, dict[str, Number]]] = {
        "linear": {"gamma_max": _GAMMA_MAX},
        "gibbs": {"temperature": TEMPERATURE},
    }

    tension: sympy.Expr | None = None


def check_capacity(key: str, coverage: sympy.Expr, law: _Law | None) -> None:
    capacity = law.constants.get("gamma_max") if law and law.model else None
    if law and capacity and coverage.is_Number and float(coverage) > capacity:
        owner = law.table_name.removeprefix("surfactant.")
        raise Problem(key, f"{float(coverage):g} is above {owner}.gamma_max = {capacity:g}")


class Surfactant(Section):
    """The initial state and the properties of the surfactant."""

    table_name = "surfactant"

    bulk: Concentration = sympy.Integer(0)
    surface: Coverage = sympy.Integer(0)
    bulk_diffusivity: Diffusivity = 0.0
    surface_diffusivity: Diffusivity = 0.0
    kinetics: Kinetics | None = None
    equation_of_state: EquationOfState | None = None

    def _settle(self) -> None:
        check_capacity("surface", self.surface, self.kinetics)
        check_capacity("surface", self.surface, self.equation_of_state)
        if self.equation_of_state is None or self.equation_of_state.model != "gibbs":
            return
        if self.kinetics is None:
            raise Problem("equation_of_state", '"gibbs" is derived from kinetics, which is missing')
        constants = self.kinetics.constants if self.kinetics.model else {}
        if self.surface.is_Number and float(self.surface) == constants.get("gamma_max"):
            raise Problem("surface", 'must be below gamma_max, where the "gibbs" tension diverges')
