"""Dividing a mesh among MPI ranks."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from symvof import cache
from symvof.discretise.stencil import HALO
from symvof.errors import InputError
from symvof.mesh.block import Block
from symvof.mesh.mesh import Mesh


def split(mesh: Mesh, comm: Any) -> Block:
    """This rank's block, by Devito's domain decomposition."""
    if comm is None:
        return Block.whole(mesh)
    from mpi4py import MPI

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
    grid.Set_errhandler(MPI.ERRORS_ARE_FATAL)  # See backend.messages.
    spans = [cuts[place : place + 2] for cuts, place in zip(edges, grid.coords, strict=True)]
    start, stop = zip(*spans, strict=True)
    return Block(mesh, start, stop, grid)
