import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from symvof.case import Grid
from symvof.errors import InputError


def grid(**changes):
    square = {"geometry": "planar", "lower": [0, 0], "upper": [1, 1], "cells": [4, 10]}
    return Grid(**square | changes)


def test_uniform():
    mesh = grid(lower=np.array([-1.0, 0.0])).mesh((True, False))
    assert mesh.nodes[0].tolist() == [-1, -0.5, 0, 0.5, 1]
    assert (mesh.shape, mesh.periodic, mesh.stretched) == ((4, 10), (True, False), False)


@pytest.mark.parametrize("grading", [100, 0.25])
def test_grading_is_the_last_width_over_the_first(grading):
    mesh = grid(grading=[1, grading]).mesh()
    widths = mesh.widths[1]
    assert widths[1:] / widths[:-1] == pytest.approx(grading ** (1 / 9))
    assert mesh.nodes[1][[0, -1]].tolist() == [0, 1]


def test_the_focus_box_is_uniform_and_cells_grow_outside_it():
    mesh = grid(upper=[1, 50], focus={"lower": [0, 10], "upper": [1, 11]}).mesh()
    first = np.searchsorted(mesh.nodes[1], 10)
    widths = mesh.widths[1]
    assert mesh.shape[0] == 4
    assert mesh.nodes[1][first : first + 11] == pytest.approx(np.linspace(10, 11, 11))
    for outward in (widths[first::-1], widths[first + 9 :]):
        assert outward[1:] / outward[:-1] == pytest.approx(1.095, abs=0.005)


GAPS = st.sampled_from([0, 1e-15, 1e-6]) | st.floats(0, 2) | st.floats(0, 1e4)


@settings(derandomize=True, database=None, deadline=None)
@given(before=GAPS, after=GAPS, cells=st.integers(2, 30))
def test_a_focused_grid_has_no_slivers_or_jumps(before, after, cells):
    focus = {"lower": [0, 0], "upper": [1, 1]}
    mesh = grid(lower=[-before, 0], upper=[1 + after, 1], cells=[cells, 2], focus=focus).mesh()
    widths = mesh.widths[0]
    assert mesh.nodes[0][[0, -1]].tolist() == [-before, 1 + after]
    assert widths.min() >= 0.499 / cells
    outward = widths[np.searchsorted(mesh.nodes[0], 0.5) - 1 :]
    assert np.all(outward[1:] / outward[:-1] <= 1.1 + 1e-9)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"cells": [1, 4]}, r"grid.cells\[0\]: at least 2 cells"),
        ({"cells": [4, 4.5]}, r"grid.cells\[1\]: must be a whole number"),
        ({"cells": [4, True]}, r"grid.cells\[1\]: expected a number"),
        ({"cells": 4}, "grid.cells: expected a list"),
        ({"cells": [4, 4, 4]}, r"grid.cells: needs 2 values \(x, y\)"),
        ({"cells": [10**7, 10**7]}, "grid.cells: 1e.14 cells need about 5e.07 GB"),
        ({"cells": [1e300, 1e300]}, "grid.cells: .* memory"),
        ({"upper": [1, 0]}, "grid.upper: must exceed lower, but y"),
        ({"upper": [1, float("nan")]}, r"grid.upper\[1\]: is not a finite"),
        ({"lower": [1 - 1e-15, 0]}, "grid.cells: cells along x are too thin"),
        ({"geometry": "axisymmetric", "lower": [-1, 0]}, "grid.lower: the radius"),
        ({"geometry": "axisymetric"}, "grid.geometry: .* did you mean 'axisymmetric'"),
        ({"grading": [1, 0]}, r"grid.grading\[1\]: must be"),
        ({"focus": {"lower": [0, 0], "upper": [1, 2]}}, "grid.focus: reaches outside .* y"),
        ({"focus": {"lower": [0], "upper": [1, 1]}}, "grid.focus.lower: needs 2"),
        ({"focus": {"lower": [0, 0], "upper": [1, 1]}, "grading": [1, 2]}, "grid.focus: cannot"),
    ],
)
def test_refuses(changes, message):
    with pytest.raises(InputError, match=f"^{message}"):
        grid(**changes)


def test_the_memory_limit_counts_the_cells_outside_the_focus(monkeypatch):
    monkeypatch.setenv("SYMVOF_MEMORY_GB", "1e-4")
    grid(upper=[100, 100])
    with pytest.raises(InputError, match=r"only 0\.0001 GB"):
        grid(upper=[100, 100], focus={"lower": [0, 0], "upper": [1, 1]})
