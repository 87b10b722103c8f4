import pytest

from symvof.case import units
from symvof.errors import InputError


@pytest.mark.parametrize(
    ("key", "written", "si"),
    [
        ("grid.upper", ["2 mm", "1.3cm"], [2e-3, 13e-3]),
        ("grid.upper", ["30 um", "70 µm"], [30e-6, 70e-6]),
        ("grid.cells", ["40", 80.0], [40, 80]),
        ("interface.tension", "71 mN/m", 0.071),
        ("interface.tension", "71 dyn/cm", 0.071),
        ("liquid.density", "0.997 g/cm³", 997),
        ("liquid.density", "997 kg m-3", 997),
        ("liquid.density", "997 kg/m3", 997),
        ("liquid.density", " 9.97E2 ", 997),
        ("liquid.viscosity", "0.89 mPa·s", 0.89e-3),
        ("liquid.viscosity", "0.89 cP", 0.89e-3),
        ("flow.gravity", [0, "−162 cm/s^2"], [0, -1.62]),
        ("surfactant.bulk", "1.1 mmol/L", 1.1),
        ("surfactant.bulk", "3 mM", 3.0),
        ("surfactant.kinetics.k_de", "2 mmol/m^2/s", 2e-3),
        ("surfactant.kinetics.k_de", "2 mmol/(m^2 s)", 2e-3),
        ("surfactant.equation_of_state.temperature", "25 °C", 298.15),
        ("boundary.z_min.contact_angle", "60°", 60),
        ("boundary.z_min.contact_angle", "0.25 turn", 90),
        ("surfactant.equation_of_state.temperature", "25℃", 298.15),
        ("time.end", "2 min", 120),
        ("time.end", "1/8", 0.125),
        ("parameters.k", "3 /ms", 3000),
        ("parameters.k", "3 1/ms", 3000),
        ("parameters.E", "2 kJ/mol", 2000),
    ],
)
def test_gives_exactly_the_si_case(bubble, key, written, si):
    assert bubble.updated({key: written}) == bubble.updated({key: si}) != bubble


@pytest.mark.parametrize(
    ("key", "written", "cause"),
    [
        ("interface.tension", "72 mN", "wrong dimension; expected a quantity in N/m"),
        ("liquid.viscosity", "1 cSt", "wrong dimension"),
        ("surfactant.bulk", "1 g/L", "wrong dimension"),
        ("surfactant.equation_of_state.temperature", "20 C", "wrong dimension"),
        ("boundary.z_min.contact_angle", "60 percent", "wrong dimension"),
        ("time.cfl", "1 s", "expected a pure number"),
        ("time.end", "1 blink", "unknown unit 'blink'"),
        ("time.end", "1 s^9^9^9", "cannot read the unit"),
        ("time.end", "1 s)(", "unknown unit"),
        ("time.end", "1e400 ms", "not a finite"),
        ("liquid.density", "1,000", "ambiguous"),
        ("liquid.density", "-1 g/mL", "must be positive"),
        ("parameters.R", "8.3 J/mol K", "ambiguous"),
        ("parameters.k", "2/L", "names are for formulas"),
        ("fields.T.initial", "20 C", "ambiguous"),
        ("fields.T.initial", "2 t", r"product with \*"),
    ],
)
def test_refuses(bubble, key, written, cause):
    with pytest.raises(InputError, match=f"^{key}.*{cause}"):
        bubble.updated({key: written})


def test_a_known_unit_needs_no_pint_and_no_cache_is_needed(tmp_path, monkeypatch):
    monkeypatch.setenv("SYMVOF_CACHE", str(tmp_path))
    given = [("25", "degC", "K"), ("30", "um", "m"), ("1", "rad", "degree")]
    first = [units.convert(*quantity) for quantity in given]
    assert first == [298.15, 30e-6, pytest.approx(57.29577951308232, rel=1e-15)]

    with monkeypatch.context() as patch:
        patch.setattr(units, "_registry", lambda: pytest.fail("Pint was asked again"))
        assert [units.convert(*quantity) for quantity in given] == first
        assert units.convert("7", "um", "m") == 7e-6

    with pytest.raises(InputError, match="wrong dimension"):
        units.convert("30", "um", "s")
    for entry in (tmp_path / "units").iterdir():
        entry.write_bytes(b"9" + entry.read_bytes())
    assert [units.convert(*quantity) for quantity in given] == first
    monkeypatch.setenv("SYMVOF_CACHE", str(entry / "not a folder"))
    assert [units.convert(*quantity) for quantity in given] == first
