"""The positions of the cell faces along one axis."""

from __future__ import annotations

import math

import numpy as np

from symvof.mesh.mesh import Array

MAX_GROWTH = 1.1


def graded_nodes(lower: float, upper: float, cells: int, grading: float) -> Array:
    """Widths in geometric progression, the last `grading` times the first."""
    if grading == 1:
        return np.linspace(lower, upper, cells + 1)
    distances = np.cumsum(grading ** np.linspace(0, 1, cells))
    return np.concatenate(
        [[lower], lower + (upper - lower) * distances[:-1] / distances[-1], [upper]]
    )


def focused_nodes(lower: float, upper: float, start: float, stop: float, cells: int) -> Array:
    """`cells` equal cells from `start` to `stop`, and growing ones out to both ends."""
    start, stop = _without_slivers(lower, upper, start, stop, cells)
    width = (stop - start) / cells
    before = start - _distances(start - lower, width)[::-1]
    after = stop + _distances(upper - stop, width)
    nodes = np.concatenate([before, np.linspace(start, stop, cells + 1), after])
    nodes[0], nodes[-1] = lower, upper
    return nodes


def focused_count(lower: float, upper: float, start: float, stop: float, cells: int) -> int:
    """How many cells `focused_nodes` makes, without making them."""
    start, stop = _without_slivers(lower, upper, start, stop, cells)
    width = (stop - start) / cells
    return cells + _count(start - lower, width) + _count(upper - stop, width)


def _without_slivers(
    lower: float, upper: float, start: float, stop: float, cells: int
) -> tuple[float, float]:
    """Stretch the box over any gap of less than half a cell."""
    for _ in range(2):  # closing one gap widens the cells, which may make the other a sliver
        half_cell = (stop - start) / cells / 2
        start = lower if start - lower < half_cell else start
        stop = upper if upper - stop < half_cell else stop
    return start, stop


def _count(gap: float, width: float) -> int:
    """The fewest growing cells that span the gap."""
    return math.ceil(math.log1p(gap / width * (1 - 1 / MAX_GROWTH)) / math.log(MAX_GROWTH))


def _distances(gap: float, width: float) -> Array:
    """From the box to the far face of each cell in the gap."""
    count = _count(gap, width)
    if count * width >= gap:  # too short a gap to grow in
        return np.linspace(0, gap, count + 1)[1:]
    powers = np.arange(1, count + 1)
    slow, fast = 1.0, MAX_GROWTH
    for _ in range(60):
        growth = (slow + fast) / 2
        slow, fast = (growth, fast) if width * np.sum(growth**powers) < gap else (slow, growth)
    return width * np.cumsum(growth**powers)
