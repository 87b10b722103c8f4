"""Γ along the interface and along the walls, at several times."""

from __future__ import annotations

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from symvof.mesh.mesh import Array
from symvof.output.quantities import Scale, display_range, time_label
from symvof.output.results import Results
from symvof.output.section import section_axes
from symvof.plot.plane import read_plane
from symvof.plot.style import PAGE_WIDTH, Colouring, new_figure, plot_curve, spread_evenly

_MOST_TIMES = 5

Profiles = dict[int, tuple[Array, Array]]
"""Positions and values, by the index of the output."""


def gamma_figure(results: Results) -> Figure | None:
    if "gamma" not in results.fields:
        return None
    profiles: Profiles = {}
    for index in spread_evenly(len(results.times), _MOST_TIMES):
        if curves := read_plane(results, index).curves():
            profiles[index] = _by_arc_length(curves)
    if not profiles:
        return None
    figure = new_figure(4.6, 2.7)
    axes = figure.subplots()
    _draw_profiles(axes, results, profiles, "arc_length", "gamma")
    if results.mesh.ndim == 3:
        across, up = (results.mesh.axes[axis] for axis in section_axes(results.mesh))
        axes.set_title(f"In the {across}–{up} plane")
    figure.legend(loc="outside right upper")
    return figure


def _by_arc_length(curves: list[Array]) -> tuple[Array, Array]:
    """Lay separate curves end to end, with a break in the line between them."""
    lengths, values, start = [], [], 0.0
    for curve in curves:
        length = start + np.r_[0, np.cumsum(np.hypot(*np.diff(curve[:, :2], axis=0).T))]
        start = length[-1]
        lengths.append(np.r_[length, np.nan])
        values.append(np.r_[curve[:, 2], np.nan])
    return np.concatenate(lengths), np.concatenate(values)


def walls_figure(results: Results) -> Figure | None:
    """A row for each adsorbing side: profiles in 2D, and maps at the last time in 3D."""
    sides = results.wall_sides
    if not sides:
        return None
    figure = new_figure(PAGE_WIDTH, 2.1 * len(sides))
    panels = figure.subplots(len(sides), 3, squeeze=False)
    indices = spread_evenly(len(results.times), _MOST_TIMES)
    for side, row in zip(sides, panels, strict=True):
        walls = {index: results.wall(side, index) for index in indices}
        last = walls[indices[-1]]
        along = [name for name in results.mesh.axes if name in last.dims]
        for axes, name in zip(row, ("gamma_s", "gamma_sl", "gamma_sg"), strict=True):
            if len(along) == 1:
                profiles = {i: (w[along[0]].values, w[name].values) for i, w in walls.items()}
                _draw_profiles(axes, results, profiles, along[0], name)
                axes.set_title(side)
            else:
                _draw_map(figure, axes, results, along, name, last[name].values)
                axes.set_title(f"{side}, {time_label(results.times[-1], results.times[-1])}")
    if results.mesh.ndim == 2:
        figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside right upper")
    return figure


def _draw_profiles(
    axes: Axes, results: Results, profiles: Profiles, position_name: str, name: str
) -> None:
    all_positions, all_values = map(np.concatenate, zip(*profiles.values(), strict=True))
    length, scale = Scale.of(position_name, "", all_positions), Scale.of(name, "", all_values)
    shades = colormaps["viridis"](np.linspace(0, 0.88, len(profiles)))[::-1]
    for shade, (index, (positions, values)) in zip(shades, profiles.items(), strict=True):
        label = time_label(results.times[index], results.times[-1])
        plot_curve(axes, positions / length.size, values / scale.size, color=shade, label=label)
    low, high = display_range(all_values / scale.size)
    margin = 0.05 * (high - low)
    axes.set(xlabel=length.title, ylabel=scale.title, ylim=(low - margin, high + margin))


def _draw_map(
    figure: Figure, axes: Axes, results: Results, along: list[str], name: str, values: Array
) -> None:
    length = Scale.of("x", "", np.concatenate(results.mesh.nodes))
    colouring = Colouring.of(name, values)
    across, up = (results.fields[f"{axis}_face"].values / length.size for axis in along)
    axes.pcolormesh(across, up, colouring(values.T))
    axes.set(xlabel=f"{along[0]} ({length.unit})", ylabel=f"{along[1]} ({length.unit})", aspect=1)
    colouring.add_bar(figure, [axes])
