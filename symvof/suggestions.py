"""What to tell someone who wrote an unknown word."""

from __future__ import annotations

import difflib
from collections.abc import Iterable


def _nearest(word: str, choices: Iterable[str]) -> str | None:
    by_lower_case = {name.lower(): name for name in sorted(choices)}
    close = difflib.get_close_matches(word[:100].lower(), by_lower_case, n=1)
    return by_lower_case[close[0]] if close else None


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The last clause of a message: the nearest choice, or else all of them."""
    names = list(choices)
    if nearest := _nearest(word, names):
        return f"did you mean {nearest!r}?"
    return f"expected one of {', '.join(names)}" if names else "none is expected here"


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A sentence to follow a message, if any choice is near."""
    return f" Did you mean {nearest!r}?" if (nearest := _nearest(word, choices)) else ""
