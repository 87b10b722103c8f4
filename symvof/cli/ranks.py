"""Ends an MPI run with one message, whether all of its ranks failed or only some."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from typing import Any

PATIENCE = 3.0
"""In seconds, how long a failed rank waits to hear that the others have failed too."""

_TAG = 7302


def fail_together(comm: Any, status: int, report: Callable[[], None]) -> None:
    """Returns if every rank calls it. Otherwise the others are waiting in vain, and are ended."""
    others = [rank for rank in range(comm.size) if rank != comm.rank]
    notices = [comm.isend(comm.rank, rank, _TAG) for rank in others]
    failed, deadline = {comm.rank}, time.monotonic() + PATIENCE
    while len(failed) < comm.size and time.monotonic() < deadline:
        if comm.iprobe(tag=_TAG):
            failed.add(comm.recv(tag=_TAG))
        else:
            time.sleep(0.01)
    if comm.rank == min(failed):
        report()
    if len(failed) == comm.size:
        notices[0].waitall(notices)
        return
    # The launcher drops output that it has not yet passed on.
    time.sleep(0.3 if comm.rank == min(failed) else 2 * PATIENCE)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # MPI would add a message of its own.
    comm.Abort(status)
