"""Each conservation check and bound can fail, shown on made-up runs."""

from types import SimpleNamespace

import numpy as np
import pytest

from symvof import load_case
from symvof.verify.invariants import Invariants
from symvof.verify.outcome import Check, worst_of


def misses(case, **damage):
    series = {
        "liquid_volume": [2, 2, 2],
        "alpha_min": [0, 0, 0],
        "alpha_max": [1, 1, 1],
        "surfactant_bulk": [4e-15, 2e-15, 1e-15],
        "surfactant_interface": [0, 1e-15, 1e-15],
        "surfactant_wall": [0, 1e-15, 1e-15],
        "surfactant_outflow": [0, 0, 1e-15],
        "bulk": [0, 1e-6],
        "excess": [0, 0],
    }
    arrays = {name: np.array(values) for name, values in (series | damage).items()}
    run = SimpleNamespace(case=load_case(case), history=arrays, fields=arrays)
    return [check.label for check in Invariants(run).checks() if not check.passed]


@pytest.mark.parametrize(
    ("damage", "word"),
    [
        ({"liquid_volume": [2, 2 + 1e-9, 2]}, "volume"),
        ({"alpha_min": [0, -2e-9, 0]}, "α"),
        ({"alpha_max": [1, 1 + 2e-9, 1]}, "α"),
        ({"surfactant_outflow": [0, 1e-24, 1e-15]}, "budget"),
        ({"bulk": [-1e-16, 1e-6]}, "Negative"),
    ],
)
def test_damage_is_found(damage, word):
    (label,) = misses("pinch-off", **damage)
    assert word in label


def test_liquid_may_leave_through_an_open_side():
    assert not misses("inkjet-drop", liquid_volume=[2, 1.5, 1])


def test_a_later_good_run_hides_no_earlier_bad_one():
    assert worst_of(Check("drift", value) for value in (0, 1, 0))[0].value == 1
    assert not worst_of(Check("drift", value) for value in (0, np.nan, 1))[0].passed
