"""Which cells each multigrid level merges. The choice does not depend on the ranks."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from symvof.mesh.mesh import Array, Mesh

Indices = NDArray[np.int64]

_ALLOWED_ASPECT = 1.45


def merges(mesh: Mesh) -> Iterator[list[Indices]]:
    """For each coarser level and axis, the faces of the level above that remain.

    Only cells near the level's smallest size are paired, which makes stretched cells squarer at
    each level. A point smoother then stays effective, whatever the grading or the cell counts.
    """
    nodes = list(mesh.nodes)
    size = min(float(widths.min()) for widths in mesh.widths)
    while math.prod(len(faces) - 1 for faces in nodes) > 2**mesh.ndim:
        kept = [_pair(faces, 2 * _ALLOWED_ASPECT * size) for faces in nodes]
        size *= 2
        if any(len(new) < len(old) for new, old in zip(kept, nodes, strict=True)):
            yield kept
            nodes = [faces[indices] for faces, indices in zip(nodes, kept, strict=True)]


def _pair(faces: Array, widest: float) -> Indices:
    kept = [0]
    while (last := kept[-1]) < len(faces) - 1:
        fits = last + 2 < len(faces) and faces[last + 2] - faces[last] <= widest
        kept.append(last + 1 + bool(fits))
    return np.array(kept)


def gap_ratios(faces: Array, kept: Indices, periodic: bool) -> Array:
    """On each remaining face, how much weaker a link is across the wider cells."""

    def gaps(nodes: Array) -> Array:
        widths = np.pad(np.diff(nodes), 1, mode="wrap" if periodic else "edge")
        return widths[1:] + widths[:-1]

    if periodic and len(kept) == 2:  # A cell linked to itself.
        return np.zeros(2)
    return gaps(faces)[kept] / gaps(faces[kept])
