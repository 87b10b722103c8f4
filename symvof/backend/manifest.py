"""A folder of generated kernels: one C file each, and a manifest that says how to call them."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from symvof.backend.build import Job, Kernels
from symvof.backend.kernel import Kernel
from symvof.backend.targets import HEADER, Target
from symvof.errors import InputError

FORMAT_VERSION = 1
MANIFEST = "manifest.json"


def generated_files(
    target: Target, jobs: Sequence[Job], kernels: Mapping[str, Kernels]
) -> dict[str, str]:
    """The text of each file of a target's folder, by name."""
    files, lines = {HEADER.name: HEADER.read_text()}, []
    for job in jobs:
        for role, kernel in kernels[job.name].items():
            # The solver's own kernels have plain names, which a stage may also have.
            file = f"{'solver/' * (job.name.split()[-1] in ('copies', 'solver') and ' ' in job.name)}{kernel.name}.c"
            entry = dataclasses.asdict(kernel)
            files[file] = entry.pop("source")
            lines.append(
                json.dumps(
                    {"stage": job.name, "key": job.key(target), "role": role, "file": file, **entry}
                )
            )
    head = f'{{"format_version": {FORMAT_VERSION}, "target": "{target.name}", "kernels": [\n'
    return files | {MANIFEST: head + ",\n".join(lines) + "\n]}\n"}


def read_generated(folder: Path, target: Target, jobs: Sequence[Job]) -> dict[str, Kernels]:
    """The kernels in a folder, by the key of their job. They must cover `jobs`."""
    folder = folder / target.name
    found: dict[str, Kernels] = {}
    try:
        manifest = json.loads((folder / MANIFEST).read_text())
        if manifest["format_version"] > FORMAT_VERSION:
            raise InputError(f"generated: {folder} was written by a newer symvof")
        for entry in manifest["kernels"]:
            fields = {
                f.name: entry[f.name] for f in dataclasses.fields(Kernel) if f.name != "source"
            }
            kernel = Kernel(source=(folder / entry["file"]).read_text(), **fields)
            found.setdefault(entry["key"], {})[entry["role"]] = kernel
    except (OSError, json.JSONDecodeError, KeyError, TypeError) as error:
        raise InputError(
            f"generated: cannot read the kernels in {folder} ({error}). "
            f"Write them with: symvof generate CASE --target {target.name}"
        ) from None
    if stale := [job.name for job in jobs if job.key(target) not in found]:
        raise InputError(
            f"generated: {folder} was made for other equations or another kind of case; it lacks "
            f"{', '.join(stale)}. Run symvof generate again"
        )
    return found
