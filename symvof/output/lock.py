"""Keeps two live runs out of one folder."""

from __future__ import annotations

import fcntl
import os
from pathlib import Path
from weakref import WeakSet, finalize

from symvof.errors import InputError


class FolderLock:
    """A kernel lock on the folder itself: it writes nothing and ends with the process."""

    def __init__(self, folder: Path) -> None:
        descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
        self.release = finalize(self, os.close, descriptor)
        _held.add(self)
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            self.release()
            raise InputError(
                f"Another run is writing to {folder}. Wait for it, or choose another --out."
            ) from None
        except OSError:
            pass  # Some cluster file systems have no locks, which is no reason not to run.


_held: WeakSet[FolderLock] = WeakSet()


def _release_in_child() -> None:
    # A forked worker shares the lock, and would keep it if it outlived a killed run.
    for lock in _held:
        lock.release()


os.register_at_fork(after_in_child=_release_in_child)
