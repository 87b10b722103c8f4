import numpy as np
import pytest
from PIL import Image

from symvof.mesh.block import Block
from symvof.mesh.mesh import Mesh
from symvof.output import canvas, colours
from symvof.output.folder import OutputFolder
from symvof.output.quantities import Scale
from symvof.output.section import gather_section

from .synthetic import CASE, RADIUS, SURFACTANT, height, make_mesh, make_snapshot, run

pytestmark = pytest.mark.filterwarnings("error")


def where(folder, colour):
    """The rows and columns of the domain's part of the picture that have about this colour."""
    with Image.open(folder / "summary.png") as image:
        pixels = np.asarray(image)[80:595, :505]
    return np.nonzero(np.abs(pixels - colours.rgb(colour)).max(axis=-1) < 12)


@pytest.mark.parametrize("geometry", ["planar", "axisymmetric", "3d"])
def test_the_whole_bubble_is_drawn_with_its_surfactant_at_the_rear(tmp_path, geometry):
    run(tmp_path, Block.whole(make_mesh(geometry, 20)))
    front, rear = where(tmp_path, colours.GAMMA[0]), where(tmp_path, colours.GAMMA[-1])
    pixels_per_metre = 500 / 4e-3
    assert rear[0].mean() - front[0].mean() == pytest.approx(2 * RADIUS * pixels_per_metre, abs=8)
    flanks = where(tmp_path, colours.GAMMA[2])[1]
    assert np.ptp(flanks) == pytest.approx(2 * RADIUS * pixels_per_metre, abs=8)


@pytest.mark.parametrize(
    "options", [{"without": SURFACTANT}, {"without": SURFACTANT, "speed": 0}, {"radius": -1}]
)
def test_without_surfactant_or_interface_nothing_has_its_colours(tmp_path, block, options):
    run(tmp_path, block, steps=1, **options)
    assert not len(where(tmp_path, colours.GAMMA[2])[0])


def test_a_run_that_blew_up_on_a_sliver_still_gets_a_picture(tmp_path):
    mesh = Mesh("planar", (np.array([0, 1e-6]), np.linspace(0, 4e-3, 2001)), (True, False))
    snapshot = make_snapshot(Block.whole(mesh), 0)
    for values in snapshot.cells.values():
        values[:, 300:400] = np.nan
    with OutputFolder(tmp_path, snapshot.block, CASE, mode="new") as folder:
        folder.add_history({"time": 0, "max_speed": np.nan})
        folder.finish(snapshot)
    assert len(where(tmp_path, colours.GAMMA[2])[0])


def test_the_interface_keeps_full_resolution_when_the_fields_are_thinned():
    section = gather_section(make_snapshot(Block.whole(make_mesh("planar", 400)), 0))
    assert section.fields["alpha"].shape[1] <= 600
    x, y = section.segments[..., 0], section.segments[..., 1] - height(0)
    assert np.hypot(np.diff(x), np.diff(y)).sum() == pytest.approx(2 * np.pi * RADIUS, rel=1e-4)


def test_labels_are_spelt_out_without_a_font_for_greek(tmp_path, monkeypatch):
    def picture(text):
        page = canvas.Canvas(200, 30)
        page.text(0, 0, text, "la")
        page.save(tmp_path / "text.png")
        return (tmp_path / "text.png").read_bytes()

    assert picture("Γ (µmol/m²)") != picture("Gamma (umol/m2)")
    monkeypatch.setattr(canvas, "_font_file", lambda: None)
    monkeypatch.setattr(canvas, "_font", canvas._font.__wrapped__)
    assert picture("Γ (µmol/m²)") == picture("Gamma (umol/m2)")


def test_ticks_are_round():
    assert [label for _, label in canvas.ticks(-0.013, 0.041, 3)] == ["0.00", "0.02", "0.04"]
    assert [label for _, label in canvas.ticks(-10, 10, 2)] == ["−10", "0", "10"]


@pytest.mark.parametrize(
    ("name", "value", "unit", "scaled"),
    [
        ("x", 1e-3, "mm", 1),
        ("x", -30e-6, "µm", -30),
        ("max_speed", 0.24, "m/s", 0.24),
        ("gamma", 6e-6, "µmol/m²", 6),
        ("interface_area", 3e-6, "mm²", 3),
        ("liquid_volume", 5e-10, "mm³", 0.5),
        ("time", 0, "s", 0),
        ("heat", 1e-7, "", 1e-7),
    ],
)
def test_prefixes(name, value, unit, scaled):
    scale = Scale.of(name, "3d", [value, np.nan])
    assert (scale.unit, value / scale.size) == (unit, pytest.approx(scaled))
