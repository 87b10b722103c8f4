"""Times a whole process on chosen cores."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple


class Usage(NamedTuple):
    seconds: float
    peak_bytes: int


def cores(count: int) -> set[int]:
    allowed = sorted(os.sched_getaffinity(0))
    if len(allowed) < count:
        sys.exit(f"this benchmark needs {count} cores, and only {len(allowed)} are available")
    return set(allowed[:count])


def on_ranks(command: Sequence[str], ranks: int) -> list[str]:
    launcher = shutil.which("mpiexec", path=Path(sys.executable).parent) or "mpiexec"
    return [launcher, "-n", str(ranks), *command] if ranks > 1 else [*command]


def measure(
    command: Sequence[str], folder: Path, core_count: int = 1, env: Mapping[str, str] | None = None
) -> Usage:
    """Run a command in a folder, with its output in the file `log` there."""
    chosen = cores(core_count)
    with (folder / "log").open("w") as log:
        began = time.perf_counter()
        child = subprocess.Popen(
            command,
            cwd=folder,
            env={**os.environ, "PWD": str(folder), **(env or {})},
            stdout=log,
            stderr=log,
            preexec_fn=lambda: os.sched_setaffinity(0, chosen),
        )
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{(folder / 'log').read_text()[-2000:]}")
    return Usage(seconds, usage.ru_maxrss * 1024)
