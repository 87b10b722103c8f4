"""Dividing a mesh among MPI ranks, and combining their totals."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from symvof.backend import cache
from symvof.backend.launch import Numbers
from symvof.discretise.stencil import HALO
from symvof.errors import InputError
from symvof.mesh.block import Block
from symvof.mesh.mesh import Mesh


def split(mesh: Mesh, comm: Any) -> Block:
    """This rank's block, by Devito's domain decomposition."""
    if comm is None:
        return Block.whole(mesh)
    # Cached like a kernel, because importing Devito takes longer than many steps.
    entry = cache.cache_folder() / "blocks" / cache.digest(str(mesh.shape), str(comm.size))
    stored = comm.bcast(cache.read(entry) if comm.rank == 0 else None)
    if stored is None:
        from symvof.backend.devito_internals import decompose

        stored = json.dumps(decompose(mesh.shape, comm)).encode()
        if comm.rank == 0:
            cache.write(entry, stored)
    edges = json.loads(stored)
    for axis, cuts in zip(mesh.axes, edges, strict=True):
        if len(cuts) > 2 and (narrowest := min(np.diff(cuts))) < 2 * HALO:
            raise InputError(
                f"grid.cells: {comm.size} ranks leave blocks {narrowest} cells wide along {axis}, "
                f"and the stencils need {2 * HALO}. Use fewer ranks or more cells"
            )
    grid = comm.Create_cart([len(cuts) - 1 for cuts in edges], periods=mesh.periodic)
    spans = [cuts[place : place + 2] for cuts, place in zip(edges, grid.coords, strict=True)]
    start, stop = zip(*spans, strict=True)
    return Block(mesh, start, stop, grid)


def combining(comm: Any, numbers: Numbers, totals: Mapping[str, str]) -> list[Callable[[], None]]:
    """The action, if any is needed, that turns each rank's totals into those of the domain."""
    if comm is None or not totals:
        return []
    cells = [numbers.cell(name) for name in totals]
    operations = [sum if operation == "sum" else max for operation in totals.values()]
    own, everyone = np.zeros(len(cells)), np.zeros((comm.size, len(cells)))

    def combine() -> None:
        # Gathered and added in rank order, so that all ranks get the same bits.
        own[:] = [cell.value for cell in cells]
        comm.Allgather(own, everyone)
        for cell, operation, shares in zip(cells, operations, everyone.T.tolist(), strict=True):
            cell.value = operation(shares)

    return [combine]
