"""What a surfactant, a cold cache, threads and ranks do to the time of a whole run."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator

from benchmarks.runs import ONE_STEP, run_symvof, warm_run, with_surfactant


def surfactant() -> Iterator[list[str]]:
    yield ["Case", "Clean", "With surfactant", "Added"]
    for label, case, clean, laden in (
        ("hysing-1", "hysing-1", [], with_surfactant()),
        ("bubble-3d", "bubble-3d", [], with_surfactant()),
        ("surfactant-bubble", "surfactant-bubble", ["surfactant=none"], []),
    ):
        before, after = (warm_run(case, s, repeats=2).usage.seconds for s in (clean, laden))
        yield [label, f"{before:.1f} s", f"{after:.1f} s", f"{100 * (after / before - 1):.0f} %"]


def startup() -> Iterator[list[str]]:
    """A run of no length: it also writes its first and last output, and the picture."""
    yield ["Case", "Cold cache, one core", "Cold cache, two cores", "Warm cache, one core"]
    for case, settings in (
        ("hysing-1", []),
        ("surfactant-bubble", []),
        ("bubble-3d", with_surfactant()),
    ):
        seconds = []
        for cores in (1, 2):
            with tempfile.TemporaryDirectory() as cache:
                options = {"cores": cores, "env": {"SYMVOF_CACHE": cache}}
                seconds.append(run_symvof(case, [*settings, ONE_STEP], **options).usage.seconds)  # type: ignore[arg-type]
        seconds.append(warm_run(case, [*settings, ONE_STEP], repeats=3).usage.seconds)
        yield [case + " with surfactant" * bool(settings), *(f"{value:.1f} s" for value in seconds)]


def parallel() -> Iterator[list[str]]:
    yield ["Case", "One core", "Two threads", "Two ranks", "Default threads, two cores"]
    for case, settings in (
        ("bubble-3d", []),
        ("hysing-1", []),
        ("hysing-1", ["grid.cells=[160,320]"]),
    ):
        alone, *others = (
            warm_run(case, settings, repeats=2, **options).usage.seconds
            for options in ({}, {"threads": 2}, {"ranks": 2}, {"threads": None, "cores": 2})
        )
        yield [
            " ".join([case, *settings]),
            f"{alone:.1f} s",
            *(f"{alone / s:.2f}×" for s in others),
        ]
