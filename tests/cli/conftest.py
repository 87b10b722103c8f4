import subprocess

import pytest

from symvof.cli.process import execute


@pytest.fixture
def symvof(capsys, tmp_path, monkeypatch):
    """Runs a command line in this process, in an empty folder, and checks its status."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0):
        capsys.readouterr()
        returned = execute([str(argument) for argument in arguments])
        result = subprocess.CompletedProcess(arguments, returned, *capsys.readouterr())
        assert result.returncode == status, result.stderr
        assert "Traceback" not in result.stderr
        return result

    return run
