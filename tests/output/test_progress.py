import io
import sys

import pytest

from symvof.output.progress import Progress


@pytest.fixture
def clock(monkeypatch):
    now = [100.0]
    monkeypatch.setattr("symvof.output.progress.monotonic", lambda: now[0])
    return now


def test_plain_lines_are_few_and_a_resumed_run_knows_its_pace(clock, capsys):
    with Progress(quiet=False) as progress:
        for step in range(13):
            progress.advance(88 + step, 100, 0.25, 2e-14)
            clock[0] += 1
    out, err = capsys.readouterr()
    assert not out
    assert err.splitlines() == [
        "Running  88%  t=88/100  dt=2.50e-01  drift=2e-14",
        "Running  93%  t=93/100  dt=2.50e-01  drift=2e-14  0:07 left",
        "Running  98%  t=98/100  dt=2.50e-01  drift=2e-14  0:02 left",
        "Running 100%  t=100/100  dt=2.50e-01  drift=2e-14  took 0:12",
    ]


def test_each_stage_shows_its_first_and_last_report_even_if_cut_short(clock, capsys):
    with Progress(quiet=False) as progress:
        for done in range(4):
            progress.compiling(done, 3, "bulk")
        for time in range(4):
            progress.advance(time, 10, 1, float("nan"))
    shown = [line.split()[2] for line in capsys.readouterr().err.splitlines()]
    assert shown == ["0/3", "3/3", "t=0/10", "t=3/10"]


def test_quiet_is_silent(capsys):
    with Progress(quiet=True) as progress:
        progress.compiling(1, 1, "bulk")
        progress.advance(1, 1, 0.1, 0)
    assert capsys.readouterr() == ("", "")


def test_a_terminal_gets_a_bar_and_its_cursor_back(clock, monkeypatch):
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "80")
    with Progress(quiet=False) as progress:
        progress.compiling(0, 2, "[/bold]")
        progress.advance(0, 4, 0.5, 0)
        clock[0] += 30
        progress.advance(1, 4, 0.5, 3e-15)
    for expected in ("━", "[/bold]", "25%", "dt=5.00e-01  drift=3e-15  1:30 left", "\x1b[?25h"):
        assert expected in terminal.getvalue()
