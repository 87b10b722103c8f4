import re
from pathlib import Path

import pytest

import symvof.case
from symvof.case.functions import FUNCTIONS

PAGE = (Path(__file__).parents[2] / "docs" / "case-reference.md").read_text(encoding="utf-8")
TABLES = [table for table in vars(symvof.case).values() if isinstance(table, type)]


def example(language):
    return re.search(f"```{language}\n(.*?)```", PAGE, re.DOTALL)[1]


def test_the_examples_work(load):
    assert load(example("toml")).interface.tension == 0.072
    exec(example("python"), {})


@pytest.mark.parametrize("names", [FUNCTIONS, *(table.model_fields for table in TABLES)])
def test_every_key_and_function_is_listed(names):
    quoted = " ".join(re.findall(r"`([^`\n]+)`", PAGE))
    assert set(names) - set(re.findall(r"\w+", quoted)) <= {"constants"}
