"""Whether a grid can fit in memory."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from symvof.case.problems import Problem
from symvof.case.values import Number

BYTES_PER_CELL = 500
_OVERRIDE = "SYMVOF_MEMORY_GB"
_RANK_COUNTS = ("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_NTASKS")


def check_fits_in_memory(cells: float) -> None:
    needed, available = cells * BYTES_PER_CELL / 1e9, _gigabytes()
    if needed > available:
        raise Problem(
            "",
            f"{cells:.3g} cells need about {needed:.3g} GB of memory, but there is only "
            f"{available:.3g} GB; use fewer cells or more machines (or set {_OVERRIDE})",
        )


def _gigabytes() -> float:
    if _OVERRIDE in os.environ:
        try:
            return Number(above=0).read(os.environ[_OVERRIDE])
        except Problem as problem:
            raise Problem("", f"the environment variable {_OVERRIDE}: {problem.cause}") from None
    size = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    with suppress(OSError, ValueError):  # a container may be allowed less than the machine has
        size = min(size, int(Path("/sys/fs/cgroup/memory.max").read_text()))
    # Under MPI each rank may have a machine to itself, and only the impossible is refused.
    counts = (os.environ.get(name, "") for name in _RANK_COUNTS)
    return size / 1e9 * max((int(count) for count in counts if count.isdecimal()), default=1)
