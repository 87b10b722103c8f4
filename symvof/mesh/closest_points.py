"""The point of a region's boundary that is closest to a given point, from a first guess."""

from __future__ import annotations

import numpy as np

from symvof.mesh.levels import Level, Region
from symvof.mesh.mesh import Array

# Lengths in units of the local cell size.
_CONVERGED_STEP = 1e-8
_SMALLEST_TRUST = 1e-3
_ROUND_OFF = 1e-10
PROBE = 1e-6
"""How far to either side of a point the region is sampled, to see whether it ends there."""

_MAX_ITERATIONS = 40


def distance_and_curvature(
    region: Region, level: Level, targets: Array, guesses: Array, size: Array, radial: bool
) -> tuple[Array, Array]:
    """The distance from each target to the part of the boundary that `level` makes.

    Newton's method slides each guess [axis, point] along the boundary. A step counts only if it
    lands on the boundary and no farther away, so that at a corner, a kink or a centre of curvature
    the result is still the distance to a boundary point near the closest one.
    """
    distance, curvature = np.empty_like(size), np.empty_like(size)
    pending, feet, trust = np.arange(size.size), guesses, size
    with np.errstate(all="ignore"):
        for _ in range(_MAX_ITERATIONS):
            normal, shape = _normal_and_shape(level, feet)
            offset = targets - feet
            height, gap = _dot(offset, normal), _norm(offset)
            step = _newton_step(offset - height * normal, height, shape)
            length = _norm(step)
            converged = length < _CONVERGED_STEP * size
            distance[pending] = np.where(converged, np.abs(height), gap)
            bending = _total_curvature(feet, normal, shape, size, radial)
            curvature[pending] = bending * _orientation(region, feet, normal, size)

            keep = np.flatnonzero(~converged & (trust > _SMALLEST_TRUST * size) & (length < np.inf))
            if not keep.size:
                break
            pending = pending[keep]
            targets, feet, normal, step, length, gap, size, trust = (
                x.take(keep, -1) for x in (targets, feet, normal, step, length, gap, size, trust)
            )
            stride = np.minimum(length, trust)
            trial = _project(level, feet + step * (stride / length), normal, stride, size)
            better = _norm(targets - trial) < gap + _ROUND_OFF * size
            if len(region.levels) > 1:
                better &= _orientation(region, trial, normal, size) != 0
            if radial:
                better &= trial[0] >= 0
            feet, trust = np.where(better, trial, feet), np.where(better, trust, stride / 2)
    return distance, np.where(np.isfinite(curvature), curvature, 0)


def _dot(a: Array, b: Array) -> Array:
    return (a * b).sum(axis=0)


def _norm(a: Array) -> Array:
    return np.sqrt(_dot(a, a))


def _normal_and_shape(level: Level, points: Array) -> tuple[Array, Array]:
    """The unit normal towards positive values, and its gradient along the surface."""
    gradient, hessian = level.derivatives(points)
    slope = _norm(gradient)
    normal, hessian = gradient / slope, hessian / slope
    mixed = _dot(hessian, normal[:, None])
    mixed -= normal * _dot(mixed, normal) / 2
    outer = normal[:, None] * mixed
    return normal, hessian - outer - outer.swapaxes(0, 1)


def _newton_step(tangential: Array, height: Array, shape: Array) -> Array:
    """Solves (1 + height * shape) step = tangential in the tangent plane, by Cayley-Hamilton."""
    trace = height * np.trace(shape)
    determinant = 1 + trace + (trace**2 - height**2 * (shape**2).sum(axis=(0, 1))) / 2
    step = ((1 + trace) * tangential - height * _dot(shape, tangential[:, None])) / determinant
    # Beyond a centre of curvature Newton's method would head for the farthest point.
    return np.where((determinant > 1e-12) & (trace > -2), step, tangential)


def _project(level: Level, points: Array, normal: Array, stride: Array, size: Array) -> Array:
    """The zero of `level` within `stride` of each point along `normal`, or NaN if there is none."""
    start, span = points - stride * normal, 2 * stride * normal
    below, above = level(start), level(start + span)
    hit = np.flatnonzero((below <= 0) & (above > 0))
    tolerance = np.minimum(_ROUND_OFF * size / stride, 0.1)
    share = np.full(size.size, np.nan)
    share[hit] = level.crossing(
        start.take(hit, 1), span.take(hit, 1), (below[hit], above[hit]), tolerance[hit]
    )
    return start + share * span


def _orientation(region: Region, points: Array, normal: Array, size: Array) -> Array:
    """1 where `normal` points into the region, -1 where out of it, and 0 off its boundary."""
    probe = PROBE * size * normal
    return region.contains(points + probe).astype(float) - region.contains(points - probe)


def _total_curvature(
    points: Array, normal: Array, shape: Array, size: Array, radial: bool
) -> Array:
    """The sum of the principal curvatures, positive where the level's positive side is convex."""
    divergence = np.trace(shape)
    if not radial:
        return -divergence
    # On the axis the two principal curvatures are equal.
    return -divergence - np.where(points[0] > PROBE * size, normal[0] / points[0], divergence)
