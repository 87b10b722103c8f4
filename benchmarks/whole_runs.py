"""What a surfactant, a cold cache, threads and ranks do to the time of a whole run."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from dataclasses import replace

from benchmarks.runs import Command, fastest, with_surfactant


def surfactant() -> Iterator[list[str]]:
    yield ["Case", "Clean", "With surfactant", "Added"]
    for case, clean, laden, rounds in (
        ("hysing-1", [], with_surfactant(), 7),
        ("bubble-3d", [], with_surfactant(), 3),
        ("surfactant-bubble", ["surfactant=none"], [], 2),
    ):
        runs = fastest([Command(case, clean), Command(case, laden)], rounds)
        before, after = (run.usage.seconds for run in runs)
        yield [case, f"{before:.1f} s", f"{after:.1f} s", f"{100 * (after / before - 1):.0f} %"]


def startup() -> Iterator[list[str]]:
    """A run of no length: it also writes its first and last output, and the picture."""
    yield ["Case", "Cold cache, one core", "Cold cache, two cores", "Warm cache, one core"]
    for case, settings in (
        ("hysing-1", []),
        ("surfactant-bubble", []),
        ("bubble-3d", with_surfactant()),
    ):
        command, runs = Command(case, settings).without_length(), []
        for cores in (1, 2):
            with tempfile.TemporaryDirectory() as cache:
                runs.append(replace(command, cores=cores).run({"SYMVOF_CACHE": cache}))
        runs += fastest([command], rounds=3)
        label = case + " with surfactant" * bool(settings)
        yield [label, *(f"{run.usage.seconds:.1f} s" for run in runs)]


def parallel() -> Iterator[list[str]]:
    yield ["Case", "One core", "Default threads, two cores", "Two ranks"]
    for case in ("bubble-3d", "hysing-1"):
        serial = Command(case)
        commands = [replace(serial, threads=None, cores=2), replace(serial, ranks=2, cores=2)]
        alone, *others = (run.usage.seconds for run in fastest([serial, *commands], rounds=3))
        yield [case, f"{alone:.1f} s", *(f"{alone / seconds:.2f}×" for seconds in others)]
