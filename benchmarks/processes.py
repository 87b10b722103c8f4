"""Times a whole process on chosen cores."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

# A child's peak memory starts from its parent's, so the parent must be a small process.
_STOPWATCH = """
import os, sys, time
began = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
with open("usage", "w") as file:
    print(time.perf_counter() - began, usage.ru_maxrss, file=file)
sys.exit(status != 0)
"""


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
        child = subprocess.run(
            [sys.executable, "-S", "-c", _STOPWATCH, *command],
            cwd=folder,
            env={**os.environ, "PWD": str(folder), **(env or {})},
            stdout=log,
            stderr=log,
            preexec_fn=lambda: os.sched_setaffinity(0, chosen),
        )
    if child.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{(folder / 'log').read_text()[-2000:]}")
    seconds, kibibytes = (folder / "usage").read_text().split()
    return Usage(float(seconds), int(kibibytes) * 1024)
