import importlib.util
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from symvof.mesh.block import Block

from . import synthetic


@pytest.fixture
def block():
    return Block.whole(synthetic.make_mesh())


@pytest.fixture
def finished(tmp_path, block):
    """A folder with five rows, three outputs and a checkpoint at the last."""
    return synthetic.run(tmp_path / "run", block)


@pytest.fixture
def play_on_ranks():
    launcher = shutil.which("mpiexec", path=Path(sys.executable).parent) or shutil.which("mpiexec")
    if launcher is None or importlib.util.find_spec("mpi4py") is None:
        pytest.skip("needs the extra `mpi`")

    def play(ranks, *arguments):
        command = [launcher, "-n", ranks, sys.executable, "-m", "mpi4py", synthetic.__file__]
        subprocess.run([str(word) for word in (*command, *arguments)], check=True, timeout=120)

    return play
