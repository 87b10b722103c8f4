"""The `[fields.NAME]` tables: initial and boundary values of the user's own fields."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Any

import sympy
from pydantic import Field

from symvof.case.boundary import Boundaries
from symvof.case.problems import Problem
from symvof.case.section import Section, match_keys, under
from symvof.case.values import Formula

AnyFormula = Annotated[sympy.Expr, Formula(None)]


class FieldCondition(Section):
    """A value, or an outward normal derivative, held on a side."""

    table_name = "fields.boundary"
    shorthand_key = "value"
    timed_keys = ("value", "gradient")

    value: AnyFormula | None = None
    gradient: AnyFormula | None = None

    def _settle(self) -> None:
        if (self.value is None) == (self.gradient is None):
            raise Problem("", "give exactly one of value and gradient")


class UserField(Section):
    """A transported field that the user's equations declare."""

    table_name = "fields"

    initial: AnyFormula
    boundary: dict[str, FieldCondition] = Field(default_factory=dict)
    """By the name of the side, or "default"."""

    @classmethod
    def _arrange(cls, table: dict[str, Any]) -> dict[str, Any]:
        table = super()._arrange(table)
        if isinstance(table.get("boundary"), Mapping):
            with under("boundary"):
                table["boundary"] = match_keys(table["boundary"], Boundaries.model_fields)
        return table
