"""Runs of the symvof command."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.processes import Usage, measure, on_ranks


class Run(NamedTuple):
    usage: Usage
    history: np.ndarray


@dataclass(frozen=True)
class Command:
    """`symvof run`: the whole process, results and picture included."""

    case: str
    settings: Sequence[str] = ()
    threads: int | None = 1
    ranks: int = 1
    cores: int = 1

    def run(self, env: Mapping[str, str] | None = None) -> Run:
        words = [sys.executable, "-m", "symvof", "run", self.case, "--out", "out", "--quiet"]
        words += [word for setting in self.settings for word in ("--set", setting)]
        words += ["--threads", str(self.threads)] if self.threads else []
        with tempfile.TemporaryDirectory() as name:
            usage = measure(on_ranks(words, self.ranks), Path(name), self.cores, env)
            history = np.genfromtxt(Path(name) / "out/history.csv", delimiter=",", names=True)
        return Run(usage, history)

    def without_length(self) -> Command:
        return replace(self, settings=[*self.settings, "time.end=1e-12"])


def fastest(commands: Sequence[Command], rounds: int) -> list[Run]:
    """The best run of each on a warm cache. They take turns, so a busy spell slows them alike."""
    for command in commands:
        command.without_length().run()
    runs = [[command.run() for command in commands] for _ in range(rounds)]
    return [min(own, key=lambda run: run.usage.seconds) for own in zip(*runs, strict=True)]


def with_surfactant() -> list[str]:
    """Settings that give the benchmark bubbles a soluble surfactant, with every term active."""
    return [
        "surfactant.bulk=1",
        "surfactant.bulk_diffusivity=2e-4",
        'surfactant.kinetics={model="langmuir", k_ad=0.02, k_de=0.01, gamma_max=0.1}',
        'surfactant.equation_of_state={model="linear", gamma_max=0.3}',
    ]
