"""Quantities such as "72 mN/m", converted to SI. Pint is slow to load, so its answers are kept."""

from __future__ import annotations

import re
from contextlib import suppress
from decimal import Decimal
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from symvof import cache as disk
from symvof.case.problems import Problem, shown
from symvof.errors import RunError

_MAX_LENGTH = 100
_QUANTITY = re.compile(
    r"(?P<number>(?>[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,4})?))"
    r" ?(?P<unit>(?:[^\W\d]|[°%]|(?<= )(?:1 ?/|/[^\W\d])).*)"
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−·⋅×μº", "0123456789--***µ°")
_POWER = re.compile(r"(?<=[^\W\d]|\))(?: ?(?:\^|\*\*) ?)?(?:(-?\d(?:\.\d+)?)|\((-?\d(?:\.\d+)?)\))")
_NOT_UNITS = {"x", "y", "z", "r", "t", "pi", "π", "e"}  # "2 t" is a slip, not two tonnes
# To Pint the coulomb, the farad and physical constants; to a user more likely something else.
_NEEDS_A_DIMENSION = {"C", "F", "R", "k", "c"}


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number and the unit, if the text has the look of a quantity."""
    text = " ".join(text.replace("−", "-").replace("℃", "°C").split())
    match = _QUANTITY.fullmatch(text) if len(text) <= _MAX_LENGTH else None
    if match is None or _NOT_UNITS.intersection(re.findall(r"[^\W\d]+", match["unit"])):
        return None
    return match["number"], match["unit"]


def convert(number: str, unit: str, target: str | None) -> float:
    """The quantity in the unit `target`: "" for a pure number, None for any SI unit."""
    quantity = shown(f"{number} {unit}")
    if unit == target:
        return float(number)
    if target is None and unit in _NEEDS_A_DIMENSION:
        raise Problem("", f"{quantity} is ambiguous; write K, degC or degF, or the unit in full")
    scale, offset = _remembered_factors(quantity, unit, target)
    # Decimal arithmetic makes "30 um" the very same double as 30e-6.
    return float(Decimal(number) * scale + offset)


def _remembered_factors(quantity: str, unit: str, target: str | None) -> list[Decimal]:
    name = disk.digest(repr((unit, target)), _converter_version())
    entry = disk.cache_folder() / "units" / name
    if (stored := disk.read(entry)) is None:
        stored = " ".join(map(str, _factors(quantity, unit, target))).encode()
        with suppress(RunError):  # Reading a case needs no cache.
            disk.write(entry, stored)
    return [Decimal(word) for word in stored.decode().split()]


@cache
def _converter_version() -> str:
    return metadata.version("pint") + Path(__file__).read_text("utf-8")


def _factors(quantity: str, unit: str, target: str | None) -> tuple[Decimal, Decimal]:
    """The scale and the offset from `unit` to `target`."""
    spelling = _pint_spelling(unit)
    registry = _registry()
    try:
        given = registry.parse_units(spelling)
        base = registry.Quantity(1.0, given).to_base_units().units
    except Exception:  # Pint reports bad syntax with whatever its tokeniser happens to raise
        raise Problem("", f"unknown unit {shown(unit)} (letter case matters in units)") from None
    wanted = base if target is None else registry.parse_units(target)
    # Base units rather than dimensions, because Pint counts an angle as a pure number.
    if base != registry.Quantity(1.0, wanted).to_base_units().units:
        expected = f"a quantity in {target}" if target else "a pure number"
        raise Problem("", f"{quantity} has the wrong dimension; expected {expected}")
    zero, one = (registry.Quantity(value, given).to(wanted).magnitude for value in (0.0, 1.0))
    scale = Decimal(f"{one - zero:.12g}") if zero else _without_round_off(one)
    return scale, _without_round_off(zero)


def _without_round_off(factor: float) -> Decimal:
    short = f"{factor:.12g}"
    return Decimal(short if abs(float(short) - factor) <= 1e-14 * abs(factor) else factor)


def _pint_spelling(unit: str) -> str:
    """Pint evaluates arithmetic in units, so only names and one-digit powers are passed on."""
    text = re.sub(r"^1? ?/", "/", unit.translate(_SUPERSCRIPTS))
    skeleton = _POWER.sub(" ", text)
    if not re.fullmatch(r"(?:[^\W\d]|[°%/() ]|\*(?! *\*))+", skeleton):
        raise Problem("", f"cannot read the unit {shown(unit)}")
    if re.search(r"/ *(?:[\w°]+|\([^()]*\))[ *]+[\w°(]", skeleton):
        raise Problem("", f"the unit {shown(unit)} is ambiguous; bracket what follows the /")
    text = _POWER.sub(lambda power: f"**({power[1] or power[2]})", text)
    return f"1{text}" if text.startswith("/") else text


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
