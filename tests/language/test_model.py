"""Edits reach every place where a stage runs, and keep it one stage."""

import pytest

from symvof import EquationError
from symvof.language import (
    Define,
    Definition,
    Field,
    Koren,
    Model,
    Parameter,
    Repeat,
    Transport,
    Value,
    ddt,
    div,
    upwind,
)
from symvof.language.validate import validate

T, c, u = Field("T"), Field("c"), Field("u", vector=True)
k, q = Parameter("k", value=1), Parameter("q", value=1)
w = Definition("w", k * T, r"\omega")
heat = Transport(T, ddt(T) + div(T * u, Koren), w, name="heat")
law = Define("law", {c: Definition("outer", w + 1)})
extra = Define("extra", {c: 0})


@pytest.fixture
def model():
    """`law` runs in a loop and on its own, and the loop both at the start and in the step."""
    loop = Repeat("loop", [law], unsettled=k, at_most=3)
    model = Model(
        [Repeat("couple", [heat, loop], unsettled=k, at_most=3), law],
        start=[law, loop],
        report=[Define("shown", {c: w})],
        boundaries={T: {"default": Value(w)}},
        limits={"rate": k},
    )
    yield model
    validate(model, "planar")  # Refuses two stages of one name.


def outline(stages):
    return " ".join(
        f"{s.name}({outline(s.stages)})" if isinstance(s, Repeat) else s.name for s in stages
    )


def test_add_appends_to_the_step(model):
    model.add(extra)
    assert outline(model.step) == "couple(heat loop(law)) law extra"
    assert outline(model.start) == "law loop(law)"


def test_add_before_reaches_every_place(model):
    model.add(extra, before="law")
    assert outline(model.step) == "couple(heat loop(extra law)) extra law"
    assert outline(model.start) == "extra law loop(extra law)"


def test_a_stage_that_advances_time_stays_out_of_the_start(model):
    model.add(Transport(c, ddt(c), 1), extra, before="loop")
    assert outline(model.step) == "couple(heat c extra loop(law)) law"
    assert outline(model.start) == "law extra loop(law)"
    with pytest.raises(EquationError, match="'shown' is no part of the step"):
        model.add(Transport(c, ddt(c), 1), before="shown")


def test_replace_and_remove(model):
    model.replace("law", extra)
    model.replace("heat")
    assert outline(model.step) == "couple(loop(extra)) extra"
    assert outline(model.start) == "extra loop(extra)"


def test_add_term_inside_a_loop_leaves_the_original_stage(model):
    model.add_term("heat", -q * T)
    assert (model["heat"].right, heat.right) == (w - q * T, w)
    assert outline(model.step) == "couple(heat loop(law)) law"


def test_substitute_reaches_definitions_conditions_limits_and_loops(model):
    model.substitute(k, 2 * q)
    assert k not in model.symbols()
    assert model.limits["rate"] == model["loop"].unsettled == 2 * q
    assert model.boundaries[T]["default"].value.body == 2 * q * T


def test_substitute_a_scheme(model):
    model.substitute(Koren, upwind)
    assert model["heat"].left == ddt(T) + div(T * u, upwind)


@pytest.mark.parametrize("body", [k * T + q, lambda old: old + q], ids=["formula", "function"])
def test_redefine_reaches_nested_definitions(model, body):
    model.redefine("w", body)
    (new,) = (symbol for symbol in model.symbols() if symbol.name == "w")
    assert (new.body, new.latex) == (k * T + q, w.latex)
    assert model["law"].values[c].body == new + 1


def test_redefine_with_a_symbol(model):
    model.redefine("w", T)
    assert model["heat"].right.body == T


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda m: m.replace("haet"), "no stage 'haet'. Did you mean 'heat'"),
        (lambda m: m.add_term("law", 1), "'law' is no Transport"),
        (lambda m: m.substitute(q, 1), "q does not occur"),
        (lambda m: m.redefine("W", 1), "no definition 'W'.*Its definitions are: outer, w"),
        (lambda m: m.add(ddt(T)), "is not a stage"),
    ],
)
def test_an_edit_that_misses_is_refused(model, edit, message):
    with pytest.raises(EquationError, match=message):
        edit(model)
