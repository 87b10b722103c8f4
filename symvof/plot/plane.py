"""Planes through a run's fields, and the interface's curves in them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from contourpy import LineType, contour_generator

from symvof.mesh.mesh import Array, Mesh
from symvof.output.interface import between, crossing_weight
from symvof.output.quantities import Scale
from symvof.output.results import Results
from symvof.output.section import section_axes


@dataclass(frozen=True)
class Plane:
    """Fields on the cell centres and, so that pictures fill the domain, on its sides."""

    names: tuple[str, str]
    lines: tuple[Array, Array]
    fields: dict[str, Array]
    """`alpha`, `across` and `up` (the velocity), `speed`, and the surfactant's fields."""
    position: tuple[str, float] | None = None
    """In 3D, the axis normal to the plane and where the plane cuts it."""

    @property
    def aspect(self) -> float:
        """Height over width."""
        return float(np.ptp(self.lines[1]) / np.ptp(self.lines[0]))

    def place(self, length: Scale) -> str:
        """Where a slice lies, for a title."""
        if self.position is None:
            return ""
        normal, position = self.position
        return f"{normal} = {round(position / length.size, 6) + 0:.3g} {length.unit}".replace(
            "-", "−"
        )

    def mirrored(self) -> Plane:
        """With its image across the axis, if it has one."""
        radii, heights = self.lines
        if self.names[0] != "r" or radii[0] != 0:
            return self
        fields = {
            name: np.concatenate([values[:0:-1] * (-1 if name == "across" else 1), values[1:]])
            for name, values in self.fields.items()
        }
        return Plane(self.names, (np.r_[-radii[:0:-1], radii[1:]], heights), fields)

    def curves(self) -> list[Array]:
        """The interface's connected parts as rows of (across, up, Γ), the largest first.

        An open curve starts at its higher end, and a closed one runs clockwise from its top.
        """
        alpha = self.fields["alpha"]
        gamma = self.fields.get("gamma", np.zeros_like(alpha))
        table = np.stack([*np.meshgrid(*self.lines, indexing="ij"), gamma], axis=-1)
        curves = []
        # Traced by index, then placed between the cells by the same rule as the interface's files.
        for traced in contour_generator(z=alpha.T, line_type=LineType.Separate).lines(0.5):
            index = np.round(np.asarray(traced), 9)
            first, second = (tuple(end.astype(int).T) for end in (np.floor(index), np.ceil(index)))
            with np.errstate(invalid="ignore", divide="ignore"):
                weight = np.nan_to_num(crossing_weight(alpha[first], alpha[second])).clip(0, 1)
            curves.append(_oriented(between(table[first], table[second], weight[:, None])))
        return sorted(curves, key=len, reverse=True)


def _oriented(curve: Array) -> Array:
    x, y = curve[:, 0], curve[:, 1]
    if not np.array_equal(curve[0, :2], curve[-1, :2]):
        return curve if (y[0], -x[0]) >= (y[-1], -x[-1]) else curve[::-1]
    if np.sum(x[:-1] * y[1:] - x[1:] * y[:-1]) > 0:
        curve = curve[::-1]
    top = int(curve[:-1, 1].argmax())
    return np.concatenate([curve[top:-1], curve[: top + 1]])


def read_plane(results: Results, index: int, axes: tuple[int, int] | None = None) -> Plane:
    """The plane along `axes` at an output. In 3D it cuts the drop where that is widest."""
    mesh = results.mesh
    axes = axes or section_axes(mesh)
    data = results.fields.isel(time=index)
    position = None
    for normal in set(range(mesh.ndim)) - set(axes):
        layer = _widest_layer(mesh, data["alpha"].values, normal)
        data = data.isel({mesh.axes[normal]: layer})
        position = mesh.axes[normal], float(mesh.centres[normal][layer])
    velocity = [data[f"velocity_{name}"].values for name in mesh.axes]
    fields: dict[str, Array] = {"across": velocity[axes[0]], "up": velocity[axes[1]]}
    fields["speed"] = np.hypot.reduce(velocity)
    for name in ("alpha", "concentration", "bulk", "gamma"):
        if name in data:
            fields[name] = data[name].values
    fields = {name: to_sides(values, mesh, axes) for name, values in fields.items()}
    lines = line_to_sides(mesh, axes[0]), line_to_sides(mesh, axes[1])
    return Plane((mesh.axes[axes[0]], mesh.axes[axes[1]]), lines, fields, position)


def line_to_sides(mesh: Mesh, axis: int) -> Array:
    return np.r_[mesh.nodes[axis][0], mesh.centres[axis], mesh.nodes[axis][-1]]


def to_sides(values: Array, mesh: Mesh, axes: tuple[int, ...]) -> Array:
    """Add values on the sides: the nearest cell's, or the mean across a periodic side."""
    values = np.pad(values, 1, mode="edge")
    for place, axis in enumerate(axes):
        if mesh.periodic[axis]:
            layers = np.moveaxis(values, place, 0)
            layers[0] = layers[-1] = (layers[0] + layers[-1]) / 2
    return values


def _widest_layer(mesh: Mesh, alpha: Array, normal: int) -> int:
    first, second = (widths for axis, widths in enumerate(mesh.widths) if axis != normal)
    liquid = (
        np.nan_to_num(np.moveaxis(alpha, normal, 0) @ second @ first) / first.sum() / second.sum()
    )
    rarer = liquid if np.average(liquid, weights=mesh.widths[normal]) < 0.5 else 1 - liquid
    # Of equally wide layers, the one nearest the middle.
    (widest,) = np.nonzero(rarer >= rarer.max() - 1e-9)
    middle = mesh.nodes[normal][[0, -1]].mean()
    return int(widest[np.abs(mesh.centres[normal][widest] - middle).argmin()])
