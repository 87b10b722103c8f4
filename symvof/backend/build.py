"""Lowers and compiles what the cache lacks, on all cores."""

from __future__ import annotations

import dataclasses
import json
import tempfile
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import sympy

from symvof import cache as disk
from symvof.backend.kernel import Kernel
from symvof.backend.targets import Target, compile_library, toolchain_identity
from symvof.backend.workers import run_all
from symvof.discretise.stencil import Stencil
from symvof.errors import SymvofError

Kernels = dict[str, Kernel]
"""The kernels of one job, by role."""

Notify = Callable[[int, int, str], None]
"""Told the tasks done, the tasks in all, and the name of the last."""


class Job(NamedTuple):
    """Stencils that are made, and cached, together."""

    name: str
    specification: str
    """Text that determines the stencils."""
    stencils: Callable[[], dict[str, Stencil]]

    def key(self, target: Target) -> str:
        return disk.digest(self.specification, target.name)


@cache
def _compiler_version() -> str:
    """Changes with the code that makes kernels, so that no stale kernel outlives an edit."""
    package = Path(__file__).parents[1]
    sources = [*package.glob("discretise/*.py"), *package.glob("language/*.py")]
    sources += [package / "backend/devito_internals.py", package / "backend/kernel.py"]
    return disk.digest(sympy.__version__, *(path.read_text("utf-8") for path in sorted(sources)))


class Builder:
    """Makes kernels and libraries for one target.

    Parameters
    ----------
    comm
        The MPI communicator whose ranks share the work, if any.
    generated
        Kernels lowered earlier, by the key of their job.
    """

    def __init__(
        self,
        target: Target,
        comm: Any = None,
        notify: Notify | None = None,
        generated: Mapping[str, Kernels] | None = None,
    ) -> None:
        self.target, self._comm, self._notify = target, comm, notify
        self._generated = generated or {}
        self._folder = disk.cache_folder()
        self._toolchain = disk.digest(toolchain_identity(target))
        self.lowered: list[str] = []
        """The names of the jobs that were not in the cache."""
        self.compiled: list[str] = []
        """The names of the kernels that were not."""

    def lower(self, jobs: Sequence[Job]) -> dict[str, Kernels]:
        """The kernels of each job, by the job's name."""
        found = {job.name: self._look_up(job) for job in jobs}
        missing = [job for job in jobs if found[job.name] is None]
        if missing:
            from symvof.backend import devito_internals  # noqa: F401  (once, ahead of the forks)
        self.lowered += [job.name for job in missing]
        self._share(
            "lowering", {j.name: (self._entry(j), partial(self._lower, j)) for j in missing}
        )
        found |= {job.name: self._look_up(job) for job in missing}
        return {name: kernels or {} for name, kernels in found.items()}

    def compile(self, kernels: Sequence[Kernel]) -> None:
        """Have a library ready for each kernel."""
        self.helper("runner")  # A missing compiler shows here, and only once.
        missing = {
            kernel.name: (path, partial(self._compile, kernel.name, kernel.source))
            for kernel in kernels
            if disk.read(path := self._path(kernel.source)) is None
        }
        self.compiled += missing
        self._share("compiling", missing)

    def helper(self, name: str) -> Path:
        """The library of one of the C files beside this one."""
        return self.library(name, Path(__file__).with_name(f"{name}.c").read_text())

    def library(self, name: str, source: str) -> Path:
        if disk.read(path := self._path(source)) is None:
            disk.provide(path, partial(self._compile, name, source))
        return path

    def _compile(self, name: str, source: str) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            file, library = Path(folder) / f"{name}.c", Path(folder) / "kernel.so"
            file.write_text(source)
            compile_library(file, library, self.target)
            return library.read_bytes()

    def _path(self, source: str) -> Path:
        return self._folder / "compiled" / f"{disk.digest(source, self._toolchain)}.so"

    def _entry(self, job: Job) -> Path:
        name = disk.digest(job.key(self.target), _compiler_version())
        return self._folder / "lowered" / f"{name}.json"

    def _look_up(self, job: Job) -> Kernels | None:
        if job.key(self.target) in self._generated:
            return self._generated[job.key(self.target)]
        content = disk.read(self._entry(job))
        if content is None:
            return None
        return {role: Kernel(**fields) for role, fields in json.loads(content).items()}

    def _lower(self, job: Job) -> bytes:
        from symvof.backend.devito_internals import lower

        kernels = {role: lower(one, self.target) for role, one in job.stencils().items()}
        return json.dumps({role: dataclasses.asdict(k) for role, k in kernels.items()}).encode()

    def _share(self, verb: str, entries: Mapping[str, tuple[Path, Callable[[], bytes]]]) -> None:
        """Makes the entries, together with the other ranks and with other runs."""
        names = list(entries)
        if self._comm is not None:
            names = self._comm.bcast(names)[self._comm.rank :: self._comm.size]
            names = [name for name in names if name in entries]
        failure = None
        try:
            tasks = [partial(disk.provide, *entries[name], wait=False) for name in names]
            for done, number in enumerate(run_all(tasks, may_fork=self._comm is None), 1):
                if self._notify:
                    self._notify(done, len(names), f"{verb} {names[number]}")
        except SymvofError as error:
            failure = error
        failures = [failure] if self._comm is None else self._comm.allgather(failure)
        if first := next(filter(None, failures), None):
            raise first
        for path, make in entries.values():  # Another run may be at it, or use another cache.
            disk.provide(path, make)
