import itertools

import numpy as np
import pytest
import sympy as sp
from numpy.testing import assert_allclose, assert_array_equal

from symvof.errors import InputError
from symvof.mesh import regions
from symvof.mesh.block import Block
from symvof.mesh.mesh import Mesh
from symvof.mesh.regions import signed_distance, volume_fractions

x, y, z, r = sp.symbols("x y z r")


def box(cells, geometry=None, lower=0.0, upper=1.0, periodic=None, power=1):
    geometry = geometry or ("planar" if len(cells) == 2 else "3d")
    nodes = tuple(lower + (upper - lower) * np.linspace(0, 1, n + 1) ** power for n in cells)
    return Block.whole(Mesh(geometry, nodes, periodic or (False,) * len(cells)))


def centres(block):
    return np.meshgrid(*block.centres, indexing="ij")


def volume(region, block):
    widths = np.prod(np.meshgrid(*block.mesh.widths, indexing="ij"), axis=0)
    if block.mesh.geometry == "axisymmetric":
        widths *= 2 * np.pi * centres(block)[0]
    return (volume_fractions(region, block) * widths).sum()


def ball(centre, radius, axes=(x, y, z)):
    return sum((axis - c) ** 2 for axis, c in zip(axes, centre, strict=False)) < radius**2


def assert_distance(region, block, exact, reach=0.15, cells=1e-9):
    distance, curvature = signed_distance(region, block, reach)
    assert_allclose(distance, np.clip(exact, -reach, reach), 0, cells * block.mesh.widths[0].max())
    assert not curvature[np.abs(exact) > reach * 1.01].any()
    return curvature[np.abs(exact) < reach * 0.99]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("ndim", [2, 3])
def test_ball_anywhere_has_its_volume_distance_and_curvature(ndim, seed):
    block = box((30,) * ndim)
    centre = 0.5 + seed * np.random.default_rng(seed).uniform(-0.04, 0.04, ndim)
    region, radius = ball(centre, 1 / 3), 1 / 3
    exact_volume = np.pi * radius**2 if ndim == 2 else 4 / 3 * np.pi * radius**3
    assert volume(region, block) == pytest.approx(exact_volume, rel=2e-6)
    exact = radius - np.sqrt(sum((p - c) ** 2 for p, c in zip(centres(block), centre, strict=True)))
    assert_allclose(assert_distance(region, block, exact), (ndim - 1) / radius, rtol=1e-8)
    uncut = np.abs(exact) > np.sqrt(ndim) / 60
    assert_array_equal(volume_fractions(region, block)[uncut], exact[uncut] > 0)


@pytest.mark.parametrize("power", [1, 1.5])
def test_bubble_on_the_axis(power):
    block = box((40, 40), "axisymmetric", power=power)
    region = r**2 + (z - 0.47) ** 2 > 0.25**2
    assert np.pi - volume(region, block) == pytest.approx(4 / 3 * np.pi * 0.25**3, rel=2e-6)
    R, Z = centres(block)
    assert_allclose(assert_distance(region, block, np.hypot(R, Z - 0.47) - 0.25), -8, rtol=1e-8)


def test_jet_has_only_hoop_curvature():
    block = box((20, 8), "axisymmetric")
    assert_allclose(
        assert_distance((r < 0.13) & (r > 0), block, 0.13 - centres(block)[0]), 1 / 0.13
    )


@pytest.mark.parametrize("region", [y < 0.3, y <= 0.3, ~(y > 0.3), sp.Abs(y - 0.1) < 0.2])
def test_interface_on_a_face_cuts_no_cell(region):
    block = box((7, 10))
    assert_array_equal(volume_fractions(region, block), centres(block)[1] < 0.3)


@pytest.mark.parametrize("truth", [True, False])
def test_everything_and_nothing(truth):
    block = box((4, 5))
    assert_array_equal(volume_fractions(sp.sympify(truth), block), np.full((4, 5), truth))
    assert_distance(sp.sympify(truth), block, np.full((4, 5), 1 if truth else -1))


@pytest.mark.parametrize(
    ("region", "area"),
    [
        (y < 0.5 + 0.1 * sp.cos(2 * sp.pi * x), 0.5),
        (sp.Max(abs(x - 0.5), abs(y - 0.5)) < 0.21, 0.42**2),
        (ball((0.5, 0.21), 0.3) | (y < 0.21), 0.21 + np.pi * 0.045),
        (ball((0.5, 0.5), 0.4) & ~ball((0.5, 0.5), 0.39), np.pi * (0.4**2 - 0.39**2)),
        (sp.Mod(x, 0.25) < 0.11, 0.44),
        (sp.Eq(sp.floor(3 * x), 1), 1 / 3),
        (sp.Heaviside(x - 0.31) >= 1, 0.69),
        (y < sp.Piecewise((0.21, x < 0.31), (0.61, True)), 0.21 * 0.31 + 0.61 * 0.69),
        (
            sp.sqrt((x - 0.5) ** 2 + (y - 0.5) ** 2)
            < 0.3 + 0.05 * sp.cos(3 * sp.atan2(y - 0.5, x - 0.5)),
            np.pi * (0.09 + 0.05**2 / 2),
        ),
    ],
)
def test_areas(region, area):
    block = box((40, 40))
    assert volume(region, block) == pytest.approx(area, rel=2e-5)
    distance, curvature = signed_distance(region, block, 0.1)
    assert np.isfinite(curvature).all()
    for axis in range(2):  # no distance changes faster than the position
        assert np.abs(np.diff(distance, axis=axis)).max() < 1.05 / 40


@pytest.mark.parametrize("cells", [(40, 40), (31, 31), (20, 20, 20)])
def test_mirror_symmetry(cells):
    block, region = box(cells), ball((0.5,) * len(cells), 0.25)
    for field in (volume_fractions(region, block), signed_distance(region, block, 0.2)[0]):
        for axis in range(len(cells)):
            assert_allclose(field, np.flip(field, axis), 0, 1e-13)


SQUARED = (x - 0.52) ** 2 + (y - 0.47) ** 2


@pytest.mark.parametrize(
    "region",
    [
        sp.exp(-200 * SQUARED) > np.exp(-200 * 0.04),
        sp.tanh(100 * (sp.sqrt(SQUARED) - 0.2)) < 0,
        1 / SQUARED >= 25,
        SQUARED**4 < 0.04**4,
        sp.log(SQUARED / 0.04) < 0,
        sp.Min(SQUARED, 0.05) < 0.04,
        abs(SQUARED + 1) < 1.04,
    ],
)
def test_distance_does_not_depend_on_how_the_circle_is_written(region):
    block = box((40, 40))
    X, Y = centres(block)
    curvature = assert_distance(region, block, 0.2 - np.hypot(X - 0.52, Y - 0.47), reach=0.3)
    assert_allclose(curvature, 5, rtol=1e-7)


@pytest.mark.parametrize(("power", "a", "b"), [(2, 1.2, 0.6), (4, 1, 1)])
def test_distance_to_superellipses_against_a_fine_polygon(power, a, b):
    block = box((30, 30), lower=-1.5, upper=1.5)
    angle = np.linspace(0, 2 * np.pi, 4001)
    radius = ((np.cos(angle) / a) ** power + (np.sin(angle) / b) ** power) ** (-1 / power)
    outline = radius * np.exp(1j * angle)
    X, Y = centres(block)
    offset, edge = (X + 1j * Y)[..., None] - outline[:-1], np.diff(outline)
    exact = np.abs(offset - np.clip((offset / edge).real, 0, 1) * edge).min(axis=-1)
    exact *= np.sign(1 - (X / a) ** power - (Y / b) ** power)
    assert_distance((x / a) ** power + (y / b) ** power < 1, block, exact, reach=0.45, cells=3e-5)


def test_curvature_of_a_torus():
    block = box((24, 24, 24), lower=-1.0)
    X, Y, Z = centres(block)
    ring = np.hypot(X, Y) - 0.6
    exact = 0.25 - np.hypot(ring, Z)
    curvature = assert_distance((sp.sqrt(x**2 + y**2) - 0.6) ** 2 + z**2 < 0.25**2, block, exact)
    cosine = (ring / np.hypot(ring, Z))[np.abs(exact) < 0.15 * 0.99]
    assert_allclose(curvature, 4 + cosine / (0.6 + 0.25 * cosine), rtol=1e-7)


@pytest.mark.parametrize(
    "square",
    [
        sp.Max(abs(x - 0.5), abs(y - 0.5)) < 0.21,
        (abs(x - 0.5) < 0.21) & (abs(y - 0.5) < 0.21),
        (abs(y - 0.5) < 0.21) & (((x > 0.29) & (x < 0.5)) | ((x >= 0.5) & (x < 0.71))),
    ],
)
def test_corners_are_rounded_and_seams_are_no_boundary(square):
    block = box((30, 30))
    beyond = np.abs(np.array(centres(block)) - 0.5) - 0.21
    exact = -np.hypot(*np.maximum(beyond, 0)) - np.minimum(beyond.max(axis=0), 0)
    assert not assert_distance(square, block, exact, cells=5e-3).any()


@pytest.mark.parametrize("above_wall", [sp.true, y > 0, y >= 0])
def test_sessile_drop_continues_through_the_wall(above_wall):
    block = box((40, 40))
    X, Y = centres(block)
    assert_distance(ball((0.5, -0.2), 0.4) & above_wall, block, 0.4 - np.hypot(X - 0.5, Y + 0.2))


def test_face_lying_in_a_wall_is_no_interface():
    block = box((20, 20))
    assert_distance(abs(y - 0.2) < 0.2, block, 0.4 - centres(block)[1])


def test_periodic_distance_is_to_the_nearest_image():
    block = box((40, 40), periodic=(True, True))
    X, Y = centres(block)
    exact = 0.2 - np.hypot((X - 0.22 + 0.5) % 1 - 0.5, (Y - 0.79 + 0.5) % 1 - 0.5)
    assert_allclose(assert_distance(ball((0.22, 0.79), 0.2), block, exact), 5)
    assert_distance(y < 0.5, block, 0.5 - Y)
    wave = y < 0.5 + 0.1 * sp.sin(2 * sp.pi * x)
    assert_distance(wave, block, signed_distance(wave, box((40, 40)), 0.2)[0])


def fields(region, block, reach):
    return np.array([volume_fractions(region, block), *signed_distance(region, block, reach)])


def test_blocks_and_slabs_do_not_matter(monkeypatch):
    whole = box((23, 31), periodic=(True, False), power=1.2)
    region = ((x - 0.3) ** 2 + 2 * (y - 0.4) ** 2 < 0.08) | (y < 0.27)
    expected = fields(region, whole, 0.17)
    monkeypatch.setattr(regions, "_CELLS_PER_SLAB", 100)
    for (i0, i1), (j0, j1) in itertools.product([(0, 9), (9, 23)], [(0, 11), (11, 12), (12, 31)]):
        part = fields(region, Block(whole.mesh, (i0, j0), (i1, j1)), 0.17)
        assert_allclose(part, expected[:, i0:i1, j0:j1], 1e-12, 1e-12)


def test_length_scale_does_not_matter():
    def dimensionless(unit):
        region = r**2 + 2 * (z - 0.43 * unit) ** 2 < (0.3 * unit) ** 2
        found = fields(region, box((30, 30), "axisymmetric", upper=unit), 0.12 * unit)
        return found * np.array([1, 1 / unit, unit])[:, None, None]

    assert_allclose(dimensionless(1e-6), dimensionless(1.0), 1e-9, 1e-12)


def test_undefined_formula_is_refused_only_inside_the_domain():
    block = box((10, 10))
    with pytest.raises(InputError, match=r"liquid\.region.*x = 0\.05"):
        volume_fractions(y < sp.sqrt(x - 0.5), block)
    with pytest.raises(InputError, match=r"liquid\.region"):
        signed_distance(y < sp.sqrt(x - 0.5), block, 0.2)
    assert np.isfinite(fields(y < sp.sqrt(x), block, 0.3)).all()
