"""Finds out whether this process is one of several MPI ranks. It is cheap to import."""

from __future__ import annotations

import os
from typing import Any

from symvof.errors import RunError

_LAUNCHER_SIZES = ("PMI_SIZE", "OMPI_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS")


def world() -> Any:
    """MPI's world communicator if this process is one of several, and otherwise None."""
    if all(os.environ.get(name, "1") == "1" for name in _LAUNCHER_SIZES):
        return None
    try:
        from mpi4py import MPI
    except ImportError:
        raise RunError("running under MPI needs mpi4py: install symvof's extra 'mpi'") from None
    return MPI.COMM_WORLD if MPI.COMM_WORLD.size > 1 else None
