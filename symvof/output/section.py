"""A plane through the fields, small enough for rank 0 to hold and draw."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from symvof.mesh.mesh import Array, Mesh
from symvof.output.interface import between, crossing_weight, padded_centres
from symvof.output.ranks import gather
from symvof.output.snapshot import Snapshot

_MOST_SAMPLES = 600  # along an axis; about the picture's size in pixels


@dataclass(frozen=True)
class Section:
    axes: tuple[int, int]
    """The mesh's axes that run across and up the picture."""
    centres: tuple[Array, Array]
    fields: dict[str, Array]
    """`alpha`, `across` and `up` (the velocity), `speed`, and any surfactant's concentration."""
    segments: Array
    """The interface at full resolution, indexed by segment, end, and (across, up, Γ)."""


def section_axes(mesh: Mesh) -> tuple[int, int]:
    """The axes of the most telling plane: in 3D, the one that leaves out the shortest side."""
    lengths = [nodes[-1] - nodes[0] for nodes in mesh.nodes]
    across, up = sorted(sorted(range(mesh.ndim), key=lambda axis: -lengths[axis])[:2])
    return across, up


def gather_section(snapshot: Snapshot) -> Section | None:
    """Collective. The whole domain in 2D or its middle plane in 3D, on rank 0 alone."""
    block, mesh = snapshot.block, snapshot.block.mesh
    axes = section_axes(mesh)
    samples = [_sample_indices(mesh.nodes[axis]) for axis in axes]
    cut: list[slice | int] = [slice(None)] * mesh.ndim
    holds_plane = True
    for normal in set(range(mesh.ndim)) - set(axes):
        middle = int(np.abs(mesh.centres[normal] - mesh.nodes[normal][[0, -1]].mean()).argmin())
        holds_plane = block.start[normal] <= middle < block.stop[normal]
        cut[normal] = middle - block.start[normal] + 1

    share = None
    if holds_plane:
        plane = {name: values[tuple(cut)] for name, values in snapshot.cells.items()}
        mine = [
            (s >= block.start[a]) & (s < block.stop[a]) for a, s in zip(axes, samples, strict=True)
        ]
        local = np.ix_(
            *(s[m] - block.start[a] + 1 for a, s, m in zip(axes, samples, mine, strict=True))
        )
        velocity = [plane[f"velocity_{name}"][local] for name in mesh.axes]
        sampled: dict[str, Array] = {
            name: plane[name][local] for name in ("alpha", "concentration", "bulk") if name in plane
        }
        sampled |= {"across": velocity[axes[0]], "up": velocity[axes[1]]}
        sampled["speed"] = np.hypot.reduce(velocity)
        across, up = (padded_centres(block)[axis] for axis in axes)
        # Squares in the lower ghost layer belong to the neighbour, if there is one.
        i, j = (0 if block.touches(axis, upper=False) else 1 for axis in axes)
        gamma = plane.get("gamma", np.zeros_like(plane["alpha"]))
        segments = _march(across[i:], up[j:], plane["alpha"][i:, j:], gamma[i:, j:])
        share = np.ix_(*mine), sampled, segments

    shares = [share for share in gather(block.comm, share) if share is not None]
    if not shares:
        return None
    fields = {name: np.empty((samples[0].size, samples[1].size)) for name in shares[0][1]}
    for place, sampled, _ in shares:
        for name, values in sampled.items():
            fields[name][place] = values
    segments = np.concatenate([segments for _, _, segments in shares])
    order = np.lexsort(segments.reshape(-1, 6).T)  # the same for any number of ranks
    centres = mesh.centres[axes[0]][samples[0]], mesh.centres[axes[1]][samples[1]]
    return Section(axes, centres, fields, segments[order])


def resample(values: Array, lines: Sequence[Array], new_lines: Sequence[Array]) -> Array:
    """Interpolate a plane's values bilinearly. Like a picture, the result is indexed by row."""
    values = np.nan_to_num(values, posinf=0, neginf=0)
    for line, new_line in zip(lines, new_lines, strict=True):
        index = np.interp(new_line, line, np.arange(line.size))
        below = index.astype(int)
        above = np.minimum(below + 1, line.size - 1)
        values = between(values[below], values[above], (index - below)[:, None]).T
    return values.T


def _sample_indices(nodes: Array) -> np.ndarray:
    if nodes.size - 1 <= _MOST_SAMPLES:
        return np.arange(nodes.size - 1)
    positions = np.linspace(nodes[0], nodes[-1], _MOST_SAMPLES)
    return np.unique(np.searchsorted(nodes[1:-1], positions))


def _march(across: Array, up: Array, alpha: Array, gamma: Array) -> Array:
    """Marching squares: going round each square of cell centres, crossings join up in pairs."""
    corner_i, corner_j = np.array([[0, 1, 1, 0, 0], [0, 0, 1, 1, 0]])
    rows, columns = alpha.shape[0] - 1, alpha.shape[1] - 1
    liquid = alpha >= 0.5
    corners = [
        liquid[i : i + rows, j : j + columns] for i, j in zip(corner_i, corner_j, strict=True)
    ]
    i, j, edge = np.nonzero(np.diff(np.stack(corners, axis=-1)))
    start, stop = ((i + corner_i[corner], j + corner_j[corner]) for corner in (edge, edge + 1))
    ends = [np.column_stack([across[at[0]], up[at[1]], gamma[at]]) for at in (start, stop)]
    weight = crossing_weight(alpha[start], alpha[stop])
    segments = between(ends[0], ends[1], weight[:, None]).reshape(-1, 2, 3)
    return segments[np.isfinite(segments[..., :2]).all(axis=(1, 2))]
