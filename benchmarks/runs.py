"""Runs of the symvof command."""

from __future__ import annotations

import shutil
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.processes import Usage, measure

ONE_STEP = "time.end=1e-12"


class Run(NamedTuple):
    usage: Usage
    history: np.ndarray


def run_symvof(
    case: str,
    settings: Sequence[str] = (),
    *,
    threads: int | None = 1,
    ranks: int = 1,
    cores: int | None = None,
    env: Mapping[str, str] | None = None,
) -> Run:
    """The whole process, results and picture included."""
    command = [sys.executable, "-m", "symvof", "run", case, "--out", "out", "--quiet"]
    command += [word for setting in settings for word in ("--set", setting)]
    command += ["--threads", str(threads)] if threads else []
    if ranks > 1:
        launcher = shutil.which("mpiexec", path=Path(sys.executable).parent) or "mpiexec"
        command = [launcher, "-n", str(ranks), *command]
    with tempfile.TemporaryDirectory() as name:
        usage = measure(command, Path(name), cores or ranks * (threads or 1), env)
        return Run(usage, np.genfromtxt(Path(name) / "out/history.csv", delimiter=",", names=True))


def warm_run(case: str, settings: Sequence[str] = (), repeats: int = 1, **options: object) -> Run:
    """The fastest of some runs, after one that fills the kernel cache."""
    run_symvof(case, [*settings, ONE_STEP], **options)  # type: ignore[arg-type]
    runs = [run_symvof(case, settings, **options) for _ in range(repeats)]  # type: ignore[arg-type]
    return min(runs, key=lambda run: run.usage.seconds)


def with_surfactant() -> list[str]:
    """Settings that give the benchmark bubbles a soluble surfactant, with every term active."""
    return [
        "surfactant.bulk=1",
        "surfactant.bulk_diffusivity=2e-4",
        'surfactant.kinetics={model="langmuir", k_ad=0.02, k_de=0.01, gamma_max=0.1}',
        'surfactant.equation_of_state={model="linear", gamma_max=0.3}',
    ]
