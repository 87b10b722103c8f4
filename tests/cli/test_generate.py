import json
from pathlib import Path

import pytest

from symvof import InputError
from symvof.cache import cache_folder
from symvof.language import Define, Measure

from ..simulation import runs

STILL = ("generate", runs.STILL, "--target", "c")

RUN_WITHOUT_DEVITO = """
import sys
import symvof

sys.modules["devito"] = None
case, generated, out = sys.argv[1:]
symvof.Simulation(case, target="c", generated=generated).run(out)
"""


def test_every_target_gets_a_file_for_each_stage(symvof):
    symvof("generate", runs.STILL)
    model = runs.simulation("still").model
    stages = [stage.name for stage in model.stages() if isinstance(stage, Define | Measure)]
    assert stages
    for target in ("c", "openmp", "gpu-openmp", "gpu-openacc"):
        for stage in stages:
            assert f"{stage}_kernel(" in Path("generated", target, f"{stage}.c").read_text()
    assert all(f"`{stage}`" in Path("generated/equations.md").read_text() for stage in stages)


def test_the_files_are_those_that_run(symvof):
    symvof("generate", runs.CHANNEL, "--target", "c")
    kernels = runs.simulation()._engine.kernels
    written = [path.read_text() for path in Path("generated").rglob("*.c")]
    assert sorted(written) == sorted(k.source for roles in kernels.values() for k in roles.values())


def test_the_files_depend_on_no_hash_seed_cache_or_compiler(symvof, tmp_path):
    flow = ("--set", 'flow={mode="prescribed", velocity=["y - 0.5", "0.5 - x"]}')
    symvof(*STILL, *flow)
    elsewhere = {"SYMVOF_CACHE": tmp_path / "cold", "PATH": tmp_path, "CC": "absent"}
    runs.python("-m", "symvof", *STILL, *flow, "--check", PYTHONHASHSEED=7, **elsewhere)


def test_check_lists_the_differences_and_generating_mends_only_those(symvof):
    symvof(*STILL, "--check", status=1)
    assert not Path("generated").exists()
    symvof(*STILL)
    Path("generated/c/mine.c").write_text("int mine;")
    Path("notes.c").write_text("int notes;")
    clean = runs.contents(".")
    symvof(*STILL, "--check")

    manifest = json.loads(Path("generated/c/manifest.json").read_text())
    manifest["kernels"] += [{"file": "old/retired.c"}, {"file": "../../notes.c"}]
    Path("generated/c/manifest.json").write_text(json.dumps(manifest))
    Path("generated/c/old").mkdir()
    Path("generated/c/old/retired.c").touch()
    Path("generated/c/totals.c").write_text("/* edited */")
    Path("generated/equations.md").unlink()
    listed = symvof(*STILL, "--check", status=1).stderr.splitlines()[1:]
    assert sorted(map(str.strip, listed)) == [
        "generated/c/manifest.json differs",
        "generated/c/old/retired.c is no longer generated",
        "generated/c/totals.c differs",
        "generated/equations.md is missing",
    ]
    symvof(*STILL)
    assert runs.contents(".") == clean


def test_generated_kernels_run_without_devito(symvof, tmp_path):
    symvof("generate", runs.CHANNEL, "--target", "c")
    runs.simulation().run("lowered")
    # Nothing lowered is in this cache. The libraries are, since they would only take time.
    (tmp_path / "cold").mkdir()
    (tmp_path / "cold/compiled").symlink_to(cache_folder() / "compiled")
    arguments = runs.CHANNEL, "generated", "loaded"
    runs.python("-c", RUN_WITHOUT_DEVITO, *arguments, SYMVOF_CACHE=tmp_path / "cold")
    assert runs.differing_files("loaded", "lowered") == []


def test_kernels_that_do_not_fit_are_refused(symvof):
    symvof(*STILL)
    with pytest.raises(InputError, match=r"another kind of case, and lack .*momentum"):
        runs.simulation(generated="generated")
    with pytest.raises(InputError, match="symvof generate CASE --target openmp"):
        runs.simulation("still", target="openmp", generated="generated")
    manifest = Path("generated/c/manifest.json")
    manifest.write_text(manifest.read_text().replace('"symvof": "', '"symvof": "0.'))
    with pytest.raises(InputError, match="another release"):
        runs.simulation("still", generated="generated")
