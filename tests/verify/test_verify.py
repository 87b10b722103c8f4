"""The machinery, on studies that run no solver."""

import math
import os
import re

import pytest

from symvof import InputError, RunError
from symvof.cases import studies
from symvof.verify import Plot, Study, above, at_least, at_most, below, verify, within


def converging(trial):
    """Errors of 0.1 Δx² where x < 1 & <script>y</script> > 0."""
    errors = {dx: 0.1 * dx**2 for dx in (0.4, 0.2, 0.1)}
    trial.check("max|e| <b>", errors[0.1], "%", published=at_most(2e-3), accurate=at_most(5e-4))
    trial.check("Order", trial.order("L1", errors), both=at_least(1.9))
    trial.check("For information", 7)
    trial.curve(Plot('a "title" with $', "x", "y"), "<line>", [0, 1], [0, 1])


def stopping(trial):
    raise RunError("the pressure <diverged>")


def undefined(trial):
    trial.check("No limit", math.nan)


def fine_only(trial):
    trial.check("Full", trial.full, both=above(0))


@pytest.fixture
def made_up(monkeypatch):
    def use(*chosen):
        monkeypatch.setattr(studies, "STUDIES", chosen)
        # Other processes could not import this file's studies.
        monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0}, raising=False)

    return use


def test_each_preset_is_held_to_its_own_limit(made_up, tmp_path, capsys):
    made_up(Study("converging", converging))
    assert verify([], full=False, presets=["published"], out=tmp_path)
    assert not verify([], full=False, presets=None, out=tmp_path)
    assert "max|e| <b>: 0.1 %, must be ≤ 0.05 %" in capsys.readouterr().out
    assert (tmp_path / "summary.md").read_text("utf-8").splitlines() == [
        "| Study | Quantity | published | limit | accurate | limit |",
        "| --- | --- | --- | --- | --- | --- |",
        r"| converging | max\|e\| <b> | 0.1 % | ≤ 0.2 % | **0.1 %** ✗ | ≤ 0.05 % |",
        "| converging | Order | 2 | ≥ 1.9 | 2 | ≥ 1.9 |",
    ]


def test_the_report_stands_alone_and_escapes_its_text(made_up, tmp_path):
    made_up(Study("converging", converging), Study("stopping", stopping))
    verify([], full=False, presets=None, out=tmp_path / "new" / "folder")
    page = (tmp_path / "new" / "folder" / "report.html").read_text("utf-8")
    assert re.findall(r'src="([^,]*),', page) == ["data:image/png;base64"] * 2
    assert "For information" in page and "the pressure &lt;diverged&gt;" in page
    assert 'alt="a &quot;title&quot; with $"' in page
    assert not re.search("<(script|b|diverged)>", page)


@pytest.mark.parametrize("broken", [stopping, undefined, lambda trial: max([])])
def test_a_broken_study_fails_and_the_next_still_runs(made_up, tmp_path, broken):
    made_up(Study("broken", broken), Study("converging", converging))
    assert not verify([], full=False, presets=["published"], out=tmp_path)
    summary = (tmp_path / "summary.md").read_text("utf-8")
    assert re.search("broken.*✗", summary) and "converging" in summary


def test_a_slow_study_runs_only_when_named_or_in_full(made_up, tmp_path):
    made_up(Study("converging", converging), Study("fine-only", fine_only, slow=True))
    options = {"presets": ["published"], "out": tmp_path}
    assert verify([], full=False, **options)
    assert "Not run: fine-only" in (tmp_path / "report.html").read_text("utf-8")
    assert not verify(["Fine_Only"], full=False, **options)
    assert verify([], full=True, **options)
    assert "fine-only" in (tmp_path / "summary.md").read_text("utf-8")


def test_mistakes_are_refused_before_anything_runs(tmp_path):
    with pytest.raises(InputError, match="did you mean 'rotating-disc'"):
        verify(["rotating-disk"], full=False, presets=None, out=tmp_path)
    with pytest.raises(InputError, match="did you mean 'accurate'"):
        verify([], full=False, presets=["acurate"], out=tmp_path)
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot hold the report"):
        verify([], full=False, presets=None, out=tmp_path / "file")


@pytest.mark.parametrize(
    ("limit", "admitted", "refused"),
    [
        (at_most(1), 1, 1.01),
        (below(1), 0.99, 1),
        (at_least(1), 1, 0.99),
        (above(1), 1.01, 1),
        (within(1), -1, -1.01),
    ],
)
def test_limits(limit, admitted, refused):
    assert limit.admits(admitted)
    assert not any(map(limit.admits, (refused, math.nan, math.inf, -math.inf)))
