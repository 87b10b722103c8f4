import re

import pytest
import sympy

from symvof import load_case
from symvof.language import (
    Define,
    Field,
    Parameter,
    Repeat,
    Transport,
    below,
    ddt,
    div,
    dot,
    grad,
    larger,
    outer,
    transpose,
    upstream,
    where,
    x,
)
from symvof.simulation.physics import build_model

a, b, u = Field("a"), Field("b", latex="b^*"), Field("u", vector=True)


@pytest.mark.parametrize(
    ("expr", "text"),
    [
        (div(a * grad(a)), r"\nabla\cdot \left(a \nabla a\right)"),
        (div(grad(a)), r"\nabla\cdot \nabla a"),
        (grad(a + x), r"\nabla \left(a + x\right)"),
        (div(u) * larger(a, 0), r"\max\left(a, 0\right) \nabla\cdot u"),
        (div(u) ** 2, r"\left(\nabla\cdot u\right)^{2}"),
        (dot(u, u + grad(a)), r"\left(u\cdot \left(u + \nabla a\right)\right)"),
        (outer(u, -u), r"u\otimes \left(- u\right)"),
        (transpose(grad(u)), r"{\left(\nabla u\right)}^\mathsf{T}"),
        (below(b), "{b^*}^{-}"),
        (upstream(a, u), r"\left[a\right]_\mathrm{upstream}"),
        (Parameter("z_min_angle") * Parameter("rho_0"), r"\rho_{0} \mathrm{z\_min\_angle}"),
    ],
    ids=str,
)
def test_brackets(expr, text):
    assert sympy.latex(expr) == text


def test_a_choice_shows_its_comparison():
    assert r"\text{if } a > x" in sympy.latex(where(a - x, 1, 2))
    assert r"\text{if } a \leq x \\" in sympy.latex(where(a <= x, 1, 2))


def test_a_stage_shows_how_it_runs():
    smoothing = Transport(a, ddt(a), div(grad(a)), start=b, pseudo_steps=4)
    text = smoothing._repr_latex_()
    assert r"\frac{\partial a}{\partial \tau}" in text
    assert "4 steps" in text
    assert r"\text{from } a = b^*" in text
    assert r"x\_min" in Define("wall", {a: 0}, on="x_min").latex()
    assert r"\text{repeat } \mathtt{a}" in Repeat("loop", [smoothing], 1, at_most=3).latex()


def double_scripts(formula):
    """Reduces the groups from the inside out, and finds a base with two scripts of a kind."""
    formula = re.sub(r"\\(?:math\w+|text)(?=\{)", "", formula)
    formula = re.sub(r"\\[a-zA-Z]+|\\.", "o", formula)
    pattern = re.compile(r"\^.(_.)?\^|_.(\^.)?_")
    while not (found := pattern.search(formula)) and "{" in formula:
        formula, count = re.subn(r"\{[^{}]*\}", "o", formula)
        assert count, "a brace is not closed"
    return found or "}" in formula


def test_the_check_for_double_scripts():
    assert double_scripts(r"\mathbf{u}^*^{-}")
    assert double_scripts(r"\frac{F_\alpha_\mathrm{out}}{2}")
    assert not double_scripts(r"{F_\alpha}_\mathrm{out}^{2}")


@pytest.mark.parametrize("preset", ["published", "accurate"])
def test_the_shipped_model_is_well_formed(preset):
    model = build_model(load_case("inkjet-drop").updated({"numerics.preset": preset}))
    page = model._repr_markdown_()
    assert all(f"### `{stage.name}`" in page for stage in model.stages())
    formulas = re.findall(r"\$\$(.*?)\$\$", page, re.DOTALL)
    assert len(formulas) > len(model.stages())
    for formula in formulas:
        assert not double_scripts(formula), formula
        assert len(re.findall(r"\\left\b", formula)) == len(re.findall(r"\\right\b", formula))
