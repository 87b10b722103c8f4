"""The machines that kernels can be generated for, and how each is compiled."""

from __future__ import annotations

import os
import platform
import shlex
import shutil
import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from symvof.errors import InputError, RunError

HEADER = Path(__file__).with_name("kernel.h")

# Not -ffast-math: it would reorder sums, and with them guards such as a + tiny.
_MATH = ("-fno-math-errno", "-fno-trapping-math", "-fno-signed-zeros", "-ffinite-math-only")
# Arithmetic as written. The single-precision preconditioner magnifies a difference in round-off to
# the solver's tolerance, so only this lets a GPU build be checked closely against the target c.
_AS_WRITTEN = "-ffp-contract=off"
_OFFLOAD = (
    _AS_WRITTEN,
    "-DSYMVOF_DEVICE",
    "-foffload=nvptx-none",
    "-foffload-options=nvptx-none=-misa=sm_80 -lm -latomic",
    "-fcf-protection=none",
    "-fno-stack-protector",
)
_NEEDS_OFFLOAD = "gcc with its NVIDIA offload compiler (Debian, Ubuntu: gcc-offload-nvptx)"


@dataclass(frozen=True)
class Target:
    name: str
    language: str
    """Devito's name for the language."""
    on_device: bool
    flags: tuple[str, ...]
    needs: str
    """What to install if the compiler cannot build for this target."""


TARGETS = {
    target.name: target
    for target in (
        Target("c", "C", False, (_AS_WRITTEN,), "a C compiler (Debian, Ubuntu: gcc)"),
        Target(
            "openmp",
            "openmp",
            False,
            ("-fopenmp", "-DSYMVOF_THREADS"),
            "a C compiler with OpenMP (Debian, Ubuntu: gcc)",
        ),
        Target("gpu-openmp", "openmp", True, ("-fopenmp", *_OFFLOAD), _NEEDS_OFFLOAD),
        Target("gpu-openacc", "openacc", True, ("-fopenacc", *_OFFLOAD), _NEEDS_OFFLOAD),
    )
}


def find_target(name: str | None) -> Target:
    """The target of that name. By default OpenMP, except on macOS, whose compiler lacks it."""
    name = name or ("c" if platform.system() == "Darwin" else "openmp")
    if name not in TARGETS:
        raise InputError(f"target: '{name}' is unknown; use one of {', '.join(TARGETS)}")
    return TARGETS[name]


def _compiler() -> list[str]:
    return _words("CC") or ["gcc" if shutil.which("gcc") else "cc"]


def _words(variable: str) -> list[str]:
    try:
        return shlex.split(os.environ.get(variable, ""))
    except ValueError as error:
        raise InputError(f"the variable {variable} cannot be read: {error}") from None


def _command(target: Target) -> tuple[list[str], list[str]]:
    """What goes before the file names, and what after."""
    flags, libraries = ["-O3", "-fPIC", "-shared", *_MATH, *target.flags], ["-lm"]
    if not target.on_device and platform.machine() == "x86_64":
        flags += ["-march=native", "-mprefer-vector-width=512"]
        if target.name == "openmp" and platform.libc_ver()[0] == "glibc":
            flags.append("-DSYMVOF_VECTOR_MATH")
            libraries.insert(0, "-lmvec")
    return [*_compiler(), *flags, *_words("CFLAGS")], libraries


@cache
def _processor() -> str:
    try:
        with Path("/proc/cpuinfo").open() as lines:
            return next((line for line in lines if line.startswith(("flags", "Features"))), "")
    except OSError:
        return platform.processor()


def toolchain_identity(target: Target) -> str:
    """Text that changes whenever the same source could compile to something else."""
    found = shutil.which(_compiler()[0])
    stamp = Path(found).stat().st_mtime_ns if found else 0
    return f"{_command(target)}|{found}|{stamp}|{_processor()}|{HEADER.read_text()}"


def compile_library(source: Path, library: Path, target: Target) -> None:
    before, after = _command(target)
    command = [*before, f"-I{HEADER.parent}", str(source), "-o", str(library), *after]
    try:
        result = subprocess.run(command, capture_output=True, errors="replace", check=False)
        problem = result.stderr.strip()[-1500:] if result.returncode else None
    except OSError as error:
        problem = f"{command[0]}: {error.strerror}"
    if problem is not None:
        raise RunError(
            f"could not compile {source.name} for the target '{target.name}'. It needs "
            f"{target.needs}; the variable CC names another compiler.\n{problem}"
        )
