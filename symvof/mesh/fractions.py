"""The share of each cell that lies in a region.

A cut cell is integrated one axis at a time, the axis closest to the normal last and exactly.
Each of the other axes is split where the boundary meets the cell's edges, so that Gauss's rule
sees a smooth integrand (the idea of Saye, SIAM J. Sci. Comput. 37 (2015) A993).
"""

from __future__ import annotations

import itertools

import numpy as np

from symvof.mesh.block import Block
from symvof.mesh.levels import NUDGE, Indices, Level, Mask, Region, along
from symvof.mesh.mesh import Array

_GAUSS_POINTS = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_GAUSS_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18
_SAMPLES = np.array([NUDGE, 0.5, 1 - NUDGE])
_CELLS_AT_ONCE = 2048
_NEGATIVE, _POSITIVE, _UNDECIDED = range(3)


def fractions_in(region: Region, block: Block) -> Array:
    fractions = region.contains(np.ix_(*block.centres)).astype(float)
    if not region.levels:
        return fractions
    states = np.array([_states(level, block) for level in region.levels.values()])
    cells = np.array(np.nonzero((states == _UNDECIDED).any(axis=0)))
    radial = block.mesh.geometry == "axisymmetric"
    # A cell pays only for the comparisons that pass near it.
    for pattern, members in _groups(states[:, *cells]):
        signs = zip(region.levels, pattern, strict=True)
        local = region.given({key: sign == _POSITIVE for key, sign in signs if sign != _UNDECIDED})
        if not local.levels:
            continue
        index = cells[:, members]
        lower = np.array([nodes[i] for nodes, i in zip(block.nodes, index, strict=True)])
        width = np.array([np.diff(nodes)[i] for nodes, i in zip(block.nodes, index, strict=True)])
        for order, alike in _groups(_axis_order(local, lower, width)):
            for part in np.array_split(alike, -(-alike.size // _CELLS_AT_ONCE)):
                fractions[*index[:, part]] = _integrate(
                    local, lower[:, part], width[:, part], order, radial
                )
    return fractions


def _groups(columns: np.ndarray) -> list[tuple[list[int], Indices]]:
    """Each distinct column, with the places where it occurs."""
    order = np.lexsort(columns)
    changes = np.flatnonzero(np.diff(columns[:, order]).any(axis=0)) + 1
    return [(columns[:, run[0]].tolist(), run) for run in np.split(order, changes) if run.size]


def _states(level: Level, block: Block) -> np.ndarray:
    """Per cell, the level's sign if its neighbours' corners and centres all share it.

    The neighbours count because a boundary can bulge into a cell between the cell's own corners.
    """
    nodes = [
        line[np.clip(np.arange(start - 1, stop + 2), 0, len(line) - 1)]
        for line, start, stop in zip(block.mesh.nodes, block.start, block.stop, strict=True)
    ]
    corners = level(np.ix_(*nodes)) > 0
    centres = level(np.ix_(*[(line[1:] + line[:-1]) / 2 for line in nodes])) > 0
    positive = _any_in_window(corners, 4) | _any_in_window(centres, 3)
    negative = _any_in_window(~corners, 4) | _any_in_window(~centres, 3)
    return positive.astype(np.int8) + (positive & negative)


def _any_in_window(mask: Mask, size: int) -> Mask:
    for axis in list(range(mask.ndim)) * (size - 1):
        mask = mask[along(axis, 1, None)] | mask[along(axis, None, -1)]
    return mask


def _axis_order(region: Region, lower: Array, width: Array) -> Indices:
    """Per cell, the axes from the one along which the levels change least to the steepest."""
    centre, steepness = lower + width / 2, np.zeros_like(lower)
    steps = np.eye(len(lower))[:, :, None] * width[:, None] * (0.5 - NUDGE)
    for level in region.levels.values():
        with np.errstate(all="ignore"):
            change = np.abs(level(centre[:, None] + steps) - level(centre[:, None] - steps))
            steepness += np.nan_to_num(change / change.sum(axis=0))
    # The bias settles ties, as on a diagonal, alike in a cell and in its mirror image.
    return np.argsort(steepness + 1.2345e-6 * np.arange(len(lower))[:, None], axis=0)


def _integrate(region: Region, lower: Array, width: Array, order: list[int], radial: bool) -> Array:
    """The fraction of each of the cells [axis, cell]."""
    count = lower.shape[1]
    cell, weight, points = np.arange(count), np.ones(count), lower
    for depth, axis in enumerate(order):
        inner = order[depth + 1 :]
        cuts = _cuts(region, points, width.take(cell, 1), axis, inner)
        lengths = np.diff(cuts, axis=1)
        line, piece = np.nonzero(lengths)
        # Along the last axis the integrand is linear in each piece, so its midpoint is enough.
        nodes, weights = (_GAUSS_POINTS, _GAUSS_WEIGHTS) if inner else (np.full(1, 0.5), np.ones(1))
        length = lengths[line, piece, None]
        offset = (cuts[line, piece, None] + length * nodes).ravel()
        line = line.repeat(nodes.size)
        cell, points = cell[line], points.take(line, 1)
        weight = weight[line] * (length * weights).ravel()
        points[axis] += offset * width[axis][cell]
    if radial:
        weight = weight * points[0]
    inside = np.bincount(cell, weight * region.contains(points), count)
    return inside / np.bincount(cell, weight, count)


def _cuts(region: Region, lower: Array, width: Array, axis: int, inner: list[int]) -> Array:
    """Where the levels change sign on the edges along `axis` of boxes that span `axis` and `inner`.

    One sorted row per box, in units of its width, from 0 to 1 and padded with ones.
    """
    count = lower.shape[1]
    corners = np.array(list(itertools.product((NUDGE, 1 - NUDGE), repeat=len(inner))))
    edges = np.repeat(lower[:, None], len(corners), axis=1)
    edges[inner] += corners.T[:, :, None] * width[inner, None]
    samples = list(edges)
    samples[axis] = lower[axis] + _SAMPLES[:, None, None] * width[axis]
    cuts = [np.zeros((1, count)), np.ones((1, count))]
    for level in region.levels.values():
        values = level(samples)
        changes = (values[:-1] > 0) != (values[1:] > 0)
        half, edge, box = np.nonzero(changes)
        begin, length = _SAMPLES[half], np.diff(_SAMPLES)[half]
        start = np.ascontiguousarray(edges[:, edge, box])
        start[axis] += begin * width[axis][box]
        span = np.zeros_like(start)
        span[axis] = length * width[axis][box]
        found = np.ones(changes.shape)
        ends = values[:-1][changes], values[1:][changes]
        found[changes] = begin + length * level.crossing(start, span, ends)
        cuts.append(found.reshape(-1, count))
    return np.sort(np.concatenate(cuts).T, axis=1)
