import itertools

import numpy as np
import pytest

from symvof.mesh.block import Block
from symvof.mesh.mesh import Mesh
from symvof.output.interface import interface_points
from symvof.output.snapshot import Snapshot

from .synthetic import RADIUS, height, make_mesh, make_snapshot, split


def row_of_cells(alpha, periodic=False, nodes=(0, 1, 2, 4)):
    mesh = Mesh("planar", (np.array(nodes, float), np.array([0.0, 1.0])), (periodic, False))
    padded = np.pad(np.array(alpha, float)[:, None], 1, mode="wrap")
    return interface_points(Snapshot(0, Block.whole(mesh), {"alpha": padded}))


def test_a_logistic_profile_is_located_exactly():
    alpha = 1 / (1 + np.exp(-2 * (np.array([0.5, 1.5, 3]) - 1.9)))
    assert row_of_cells(alpha)["x"] == pytest.approx([1.9], abs=1e-14)


def test_a_sharp_profile_is_interpolated_linearly():
    assert row_of_cells([0, 0.8, 1])["x"] == pytest.approx([0.5 + 0.5 / 0.8])


def test_only_a_periodic_side_is_crossed_and_the_point_stays_inside():
    assert row_of_cells([0, 1, 1])["x"] == pytest.approx([1])
    assert row_of_cells([0, 1, 1], periodic=True)["x"] == pytest.approx([1, 3.75])
    assert row_of_cells([0, 1, 1], True, nodes=(0, 2, 3, 4))["x"] == pytest.approx([1.75, 0.25])


def test_no_interface_gives_empty_columns():
    assert {name: len(v) for name, v in row_of_cells([1, 1, 1]).items()} == {"x": 0, "y": 0}


@pytest.mark.parametrize("geometry", ["axisymmetric", "3d"])
def test_points_lie_on_the_sphere_and_carry_its_values(geometry):
    mesh = make_mesh(geometry, 30)
    points = interface_points(make_snapshot(Block.whole(mesh), 0))
    *across, up = (points[axis] for axis in mesh.axes)
    up = (up - height(0)) / RADIUS
    assert len(up) > 30
    assert np.hypot.reduce([*np.divide(across, RADIUS), up]) == pytest.approx(1, abs=5e-3)
    assert points["gamma"] == pytest.approx(1e-6 * (2 - 0.2 * up), rel=2e-3)
    assert points["sigma"] == pytest.approx(0.072 - 3e3 * points["gamma"])


def test_blocks_find_each_point_once():
    mesh = make_mesh("3d")

    def found(block):
        points = interface_points(make_snapshot(block, 0.01))
        return np.column_stack(list(points.values())).tolist()

    blocks = [split(mesh, (2, 3, 2), at) for at in itertools.product(range(2), range(3), range(2))]
    assert sorted(p for block in blocks for p in found(block)) == sorted(found(Block.whole(mesh)))
