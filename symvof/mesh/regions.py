"""Volume fractions and distances of a region, given as a SymPy Boolean in the coordinates.

A feature that slips between the corners and centres of the cells is not seen. A shape is not
wrapped around periodic sides: one that crosses them is written as the union of its images.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import sympy as sp

from symvof.errors import InputError
from symvof.mesh.block import Block
from symvof.mesh.distances import distances_in, without_sides
from symvof.mesh.fractions import fractions_in
from symvof.mesh.levels import Region
from symvof.mesh.mesh import Array

_CELLS_PER_SLAB = 2**18


def volume_fractions(region: sp.Basic, block: Block) -> Array:
    """The fraction of each cell's volume inside `region`: exactly 0 or 1 in uncut cells."""
    parsed = Region.parse(region, block.mesh.axes)
    fractions = np.empty(block.shape)
    for rows, slab in _slabs(block):
        _require_defined(parsed, slab)
        fractions[rows] = fractions_in(parsed, slab)
    return fractions


def signed_distance(region: sp.Basic, block: Block, reach: float) -> tuple[Array, Array]:
    """The distance from each cell centre to the boundary of `region`, and the curvature there.

    The distance is positive inside and clipped to ±`reach`. The curvature is the sum of the
    principal curvatures at the closest point, positive for a drop, and 0 where the distance is
    clipped. The boundary is the formula's: it continues beyond walls, and repeats along periodic
    axes. The sides of the domain are never part of it.
    """
    parsed = Region.parse(region, block.mesh.axes)
    interface = without_sides(parsed, block.mesh)
    distance, curvature = np.empty(block.shape), np.empty(block.shape)
    for rows, slab in _slabs(block):
        _require_defined(parsed, slab)
        distance[rows], curvature[rows] = distances_in(interface, slab, reach)
    return distance, curvature


def _slabs(block: Block) -> Iterator[tuple[slice, Block]]:
    """The block in pieces along its first axis, small enough for their temporaries."""
    thickness = max(1, _CELLS_PER_SLAB // math.prod(block.shape[1:]))
    for first in range(0, block.shape[0], thickness):
        last = min(first + thickness, block.shape[0])
        start = (block.start[0] + first, *block.start[1:])
        stop = (block.start[0] + last, *block.stop[1:])
        yield slice(first, last), replace(block, start=start, stop=stop)


def _require_defined(region: Region, block: Block) -> None:
    for level in region.levels.values():
        undefined = np.isnan(level(np.ix_(*block.centres)))
        if undefined.any():
            cell = zip(block.mesh.axes, block.centres, np.argwhere(undefined)[0], strict=True)
            place = ", ".join(f"{axis} = {centres[i]:g}" for axis, centres, i in cell)
            raise InputError(f"liquid.region: the formula has no real value at {place}")
