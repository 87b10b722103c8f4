"""The figures that have a limit, as one Markdown table for the documentation."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from symvof.verify.outcome import Check, Outcome, side_by_side, worst_of
from symvof.verify.study import Study


def markdown_summary(results: Mapping[Study, Sequence[Outcome]]) -> str:
    by_preset = list(zip(*results.values(), strict=True))
    headings = [heading for column in by_preset for heading in (column[0].preset, "limit")]
    rows = [["Study", "Quantity", *headings], ["---"] * (2 + len(headings))]
    for study, outcomes in results.items():
        rows += _rows(study.name, [outcome.checks for outcome in outcomes])
        if any(outcome.error for outcome in outcomes):
            cells = [cell for o in outcomes for cell in ("**no** ✗" if o.error else "yes", "")]
            rows.append([study.name, "Ran to the end", *cells])
    worst = [worst_of(check for o in column for check in o.invariants) for column in by_preset]
    rows += _rows("worst of all", worst)
    return "".join(f"| {' | '.join(map(_escaped, row))} |\n" for row in rows)


def _rows(name: str, columns: Sequence[Sequence[Check]]) -> Iterator[list[str]]:
    for label, checks in side_by_side(columns).items():
        if any(check and (check.limit or not check.passed) for check in checks):
            yield [name, label, *(cell for check in checks for cell in _cells(check))]


def _cells(check: Check | None) -> tuple[str, str]:
    if check is None:
        return "", ""
    return check.shown if check.passed else f"**{check.shown}** ✗", check.shown_limit


def _escaped(text: str) -> str:
    return text.replace("|", r"\|")
