"""A model as Markdown with LaTeX mathematics."""

from __future__ import annotations

from typing import TYPE_CHECKING

import sympy

from symvof.language.stages import flatten
from symvof.language.symbols import Definition

if TYPE_CHECKING:
    from symvof.language.model import Model


def typeset(model: Model) -> str:
    """The stages in the order they run, then the definitions and step limits they use."""
    blocks = []
    for title, stages in (("Step", model.step), ("Start", model.start), ("Report", model.report)):
        own = [s for s in flatten(stages) if stages is model.step or s not in flatten(model.step)]
        if own:
            blocks.append(f"## {title}")
            blocks += [f"### `{stage.name}`\n\n$$\n{stage.latex()}\n$$" for stage in own]
    definitions = [symbol for symbol in model.symbols() if isinstance(symbol, Definition)]
    if definitions:
        blocks.append("## Definitions")
        blocks += [
            f"`{d.name}`\n\n$$\n{sympy.latex(d)} = {sympy.latex(d.body)}\n$$" for d in definitions
        ]
    if model.limits:
        blocks.append("## Step limits")
        blocks += [
            f"`{name}`\n\n$$\n1/\\Delta t \\ge {sympy.latex(rate)}\n$$"
            for name, rate in model.limits.items()
        ]
    return "\n\n".join(blocks) + "\n"
