import re
import subprocess
import sys

import pytest

from symvof.case import load_case, shipped_cases
from symvof.errors import InputError


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(load, bubble, bubble_text, encoding, line_end):
    text = bubble_text.replace("12e-3]", '"12000 µm"]').replace("\n", line_end)
    assert load(text.encode(encoding)) == bubble


@pytest.mark.parametrize(
    "retype",
    [
        lambda text: re.sub(r'"r\^2.*|\w+', lambda m: m[0] if "^" in m[0] else m[0].upper(), text),
        lambda text: re.sub(r"(?<== )([\d.e-]+)", r'"\1"', text),
        lambda text: re.sub(r'"(.*?)"', r"“\1”", text),
        lambda text: text.replace(" ", "\u00a0"),
        lambda text: text.replace("bulk_diff", "bulk-diff").replace("navier-", "Navier_"),
        lambda text: text + '[versions]\nsymvof = "0.1"\n',
    ],
    ids=["capitals", "quoted", "curly quotes", "no-break spaces", "separators", "versions"],
)
def test_ways_of_typing(load, bubble, bubble_text, retype):
    assert load(retype(bubble_text)) == bubble


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "grid: is required"),
        ("[time]\nend = 1 ms", r"line 2.*\n +end = 1 ms\n.*in quotes"),
        ("[time]\nend = 0,5", "decimal mark"),
        ("[time]\nend = .5", "digit on both sides"),
        ("[time]\nend = 1\nEnd = 2", "time.end: is given twice"),
        ("format_version = 2", "upgrade symvof"),
        ("#" * 1_000_001, "limit of 1000000 bytes"),
        ("a = " + "[" * 5000, "nested too deeply"),
        ("a." * 5000 + "a = 1", "dotted parts"),
        ('a = "' + '\\"' * 100_000, "not valid TOML"),
        ("a = " + "9" * 5000, "not valid TOML"),
        (b"\x89HDF\r\n\x1a\n\0\0\0\1", "not a text file"),
        (b"\xff\xfea\0b", "damaged UTF-16"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_bad_files(load, content, message):
    with pytest.raises(InputError, match=message):
        load(content)


def test_bad_paths(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        load_case(tmp_path / "absent.toml")
    with pytest.raises(InputError, match="is a folder"):
        load_case(tmp_path)


def test_overrides(load, bubble, bubble_text):
    overrides = [
        "Grid.Cells=[40,80]",
        "numerics.preset=published",
        "time.end = 5 ms",
        "liquid.region=r >= 1e-3",
        "boundary.z_min={type='slip', contact_angle=30}",
        "surfactant=none",
    ]
    assert load(bubble_text, *overrides) == bubble.updated(
        {
            "grid.cells": [40, 80],
            "numerics.preset": "published",
            "time.end": 5e-3,
            "liquid.region": "r >= 1e-3",
            "boundary.z_min": {"type": "slip", "contact_angle": 30},
            "surfactant": None,
        }
    )


@pytest.mark.parametrize(
    ("override", "message"),
    [
        ("grid.cells", "key=value"),
        ("grid.cells=[40,", "grid.cells: not valid TOML"),
        ("grid.cels=[4,4]", "did you mean 'cells'"),
        ("grid.cells.0=4", "grid.cells is not a table"),
        ("grid..cells=4", "is not a key"),
        ("surfactent=none", "cannot be removed"),
    ],
)
def test_bad_overrides(load, bubble_text, override, message):
    with pytest.raises(InputError, match=message):
        load(bubble_text, override)


def test_shipped_cases_are_found_by_name(monkeypatch, tmp_path, bubble, bubble_text):
    (tmp_path / "rising_bubble.toml").write_text(bubble_text, encoding="utf-8")
    (tmp_path / "script.py").touch()
    monkeypatch.setattr("importlib.resources.files", {"symvof.cases": tmp_path}.get)
    assert list(shipped_cases()) == ["rising_bubble"]
    assert load_case("rising-bubble") == bubble
    with pytest.raises(InputError, match="did you mean 'rising_bubble'"):
        load_case("rising_buble")


def test_a_case_without_units_loads_no_heavy_library(tmp_path, bubble_text):
    (tmp_path / "case.toml").write_text(bubble_text, encoding="utf-8")
    script = (
        "import sys; from symvof.case import load_case; load_case(sys.argv[1]).mesh(); "
        "print(*{'pint', 'scipy', 'devito', 'matplotlib'} & sys.modules.keys())"
    )
    command = [sys.executable, "-c", script, tmp_path / "case.toml"]
    assert subprocess.check_output(command, text=True).split() == []
