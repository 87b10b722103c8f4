"""The interface, coloured by Γ, over the concentration and the flow."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from symvof.output import colours
from symvof.output.quantities import Scale, finite_range, time_label
from symvof.output.results import Results
from symvof.output.section import resample
from symvof.plot.plane import Plane, read_plane
from symvof.plot.style import PAGE_WIDTH, Colouring, new_figure, spread_evenly

_DISSOLVED = ("concentration", "bulk")
_MOST_SLENDER = 8  # A domain longer than this many widths is not drawn to scale.


class Painter:
    """Draws planes with the same colours, units and line widths, taken from all of them."""

    def __init__(self, results: Results, planes: Iterable[Plane]) -> None:
        ranges: dict[str, list[float]] = {n: [] for n in (*_DISSOLVED, "gamma", "speed")}
        for plane in planes:
            fields = plane.fields
            ranges["speed"] += [0, *finite_range(fields["speed"])]
            liquid = fields["alpha"] >= 0.5
            for name in fields.keys() & _DISSOLVED if liquid.any() else ():
                ranges[name] += finite_range(fields[name][liquid])
            for curve in plane.curves() if "gamma" in fields else ():
                ranges["gamma"] += finite_range(curve[:, 2])
        name = next((name for name in (*_DISSOLVED, "speed") if any(ranges[name])), "alpha")
        self._field = Colouring.of(name, ranges.get(name, [0, 1]))
        self._gamma = Colouring.of("gamma", ranges["gamma"]) if ranges["gamma"] else None
        self._top_speed = max(ranges["speed"])
        self.length = Scale.of("x", "", np.concatenate(results.mesh.nodes))

    def add_bars(self, figure: Figure, beside: list[Axes]) -> None:
        for colouring in (self._gamma, self._field):
            if colouring is not None:
                colouring.add_bar(figure, beside, pad=0.035, aspect=22)

    def draw(self, axes: Axes, plane: Plane) -> None:
        left, right, bottom, top = (
            line[end] / self.length.size for line in plane.lines for end in (0, -1)
        )
        self._draw_field(axes, plane, (left, right, bottom, top))
        self._draw_flow(axes, plane)
        for curve in plane.curves():
            points = curve[:, :2] / self.length.size
            axes.plot(*points.T, color=colours.INK, lw=3.1 if self._gamma else 1.2, zorder=3)
            if self._gamma is not None:
                segments = list(np.stack([points[:-1], points[1:]], axis=1))
                shades = self._gamma((curve[:-1, 2] + curve[1:, 2]) / 2)
                axes.add_collection(
                    LineCollection(
                        segments, colors=shades / 255, lw=2.4, capstyle="round", zorder=4
                    )
                )
        axes.set(xlim=(left, right), ylim=(bottom, top), aspect=drawn_aspect(plane) / plane.aspect)
        axes.set_xlabel(f"{plane.names[0]} ({self.length.unit})")
        axes.set_ylabel(f"{plane.names[1]} ({self.length.unit})")

    def _draw_field(
        self, axes: Axes, plane: Plane, extent: tuple[float, float, float, float]
    ) -> None:
        lines = _even_lines(plane, 900)
        picture = self._field(resample(plane.fields[self._field.name], plane.lines, lines))
        if self._field.name in _DISSOLVED:
            gas = resample(plane.fields["alpha"], plane.lines, lines) < 0.5
            picture[gas, :3] = colours.rgb(colours.GAS)
        axes.imshow(picture, origin="lower", extent=extent, interpolation="nearest")

    def _draw_flow(self, axes: Axes, plane: Plane) -> None:
        across, up = _even_lines(plane, 250)  # Streamlines need an even grid.
        u, v = (
            resample(plane.fields[name], plane.lines, (across, up)) for name in ("across", "up")
        )
        speed = np.hypot(u, v)
        if speed.max() <= 1e-6 * self._top_speed:
            return
        aspect = drawn_aspect(plane)
        axes.streamplot(
            across / self.length.size,
            up / self.length.size,
            np.ma.masked_where(speed < 1e-3 * speed.max(), u),
            v,
            density=(max(0.75 / aspect**0.5, 0.25), max(0.75 * aspect**0.5, 0.25)),
            color=colours.FLOW,
            linewidth=0.2 + 0.6 * np.sqrt(speed / self._top_speed),
            arrowsize=0.5,
            minlength=0.2,
        )


def _even_lines(plane: Plane, most: int) -> list[np.ndarray]:
    aspect = drawn_aspect(plane)
    counts = round(most / max(aspect, 1)), round(most * min(aspect, 1))
    return [np.linspace(line[0], line[-1], n) for line, n in zip(plane.lines, counts, strict=True)]


def drawn_aspect(plane: Plane) -> float:
    return min(max(plane.aspect, 1 / _MOST_SLENDER), _MOST_SLENDER)


def fields_figure(results: Results) -> Figure:
    """A few output times in 2D; three slices at the last one in 3D."""
    count, end = len(results.times), results.times[-1]
    if results.mesh.ndim == 3:
        planes = [read_plane(results, -1, axes) for axes in ((0, 2), (1, 2), (0, 1))]
        indices = [count - 1] * 3
    else:
        tall = read_plane(results, -1).mirrored().aspect >= 1.5
        indices = spread_evenly(count, 4 if tall else 3)
        planes = [read_plane(results, index).mirrored() for index in indices]
    aspects = np.array([drawn_aspect(plane) for plane in planes])
    row_height = 5.3 / (1 / aspects).sum()  # in inches, were the panels side by side
    stacked = row_height < 1.25
    if stacked:
        figure = new_figure(PAGE_WIDTH, min((5 * aspects + 0.6).sum(), 8))
        panels = figure.subplots(len(planes), 1, squeeze=False, height_ratios=list(aspects))
    else:
        figure = new_figure(PAGE_WIDTH, min(row_height, 4.5) + 0.7)
        panels = figure.subplots(1, len(planes), squeeze=False, width_ratios=list(1 / aspects))
    painter = Painter(results, planes)
    for axes, plane, index in zip(panels.flat, planes, indices, strict=True):
        painter.draw(axes, plane)
        if plane.position is None:
            axes.set_title(time_label(results.times[index], end))
            axes.label_outer()
        else:
            axes.set_title(f"{time_label(end, end)}\n{plane.place(painter.length)}")
    painter.add_bars(figure, list(panels.flat))
    return figure
