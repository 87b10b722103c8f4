"""`summary.png`: the last state of a run beside its history."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from symvof.mesh.mesh import Array
from symvof.output import colours
from symvof.output.canvas import Canvas, Frame
from symvof.output.files import replacing
from symvof.output.quantities import Scale, display_range, telling_columns, time_label
from symvof.output.section import Section, resample
from symvof.output.snapshot import Snapshot

_LEFT, _TOP, _HEIGHT = 70, 88, 720
_LARGEST_DOMAIN = 680, 500
_COLUMN = 430  # the least width for the domain, which its two colour bars need
_CURVE_WIDTH = 330
_ARROW_SPACING = 26


def draw_summary(
    path: Path, snapshot: Snapshot, section: Section, history: Mapping[str, Array]
) -> None:
    mesh, time = snapshot.block.mesh, snapshot.time
    limits = [mesh.nodes[axis][[0, -1]] for axis in section.axes]
    if mesh.geometry == "axisymmetric" and limits[0][0] == 0:
        section, limits[0][0] = _mirrored(section), -limits[0][1]
    length = Scale.of("x", mesh.geometry, limits)
    frame = _domain_frame(limits[0] / length.size, limits[1] / length.size)
    column = max(frame.width, _COLUMN)
    curves = telling_columns(history, mesh.axes)[:3] if "time" in history else []
    canvas = Canvas(_LEFT + column + 36 + (_CURVE_WIDTH + 90 if curves else 0), _HEIGHT)

    grid = " × ".join(map(str, mesh.shape))
    view = {"3d": "3D, middle plane"}.get(mesh.geometry, mesh.geometry)
    canvas.text(_LEFT, 40, time_label(time, time), "ls", 22)
    canvas.text(_LEFT + column, 40, f"{view}, {grid} cells", "rs")

    bar = Frame(_LEFT, frame.bottom + 82, _COLUMN // 2 - 15, 12)
    _draw_field(canvas, frame, bar, section, length.size)
    _draw_flow(canvas, frame, section, length.size)
    gamma_bar = replace(bar, left=_LEFT + column - bar.width) if "gamma" in snapshot.cells else None
    _draw_interface(canvas, frame, gamma_bar, section.segments, length.size)
    canvas.axes(frame, *(f"{mesh.axes[axis]} ({length.unit})" for axis in section.axes))

    for place, name in enumerate(curves):
        pitch = (_HEIGHT - _TOP - 20) // max(len(curves), 2)
        panel = Frame(_LEFT + column + 90, _TOP + place * pitch, _CURVE_WIDTH, pitch - 62)
        last = place == len(curves) - 1
        if last:
            panel = replace(panel, height=panel.height + 20)
        _draw_curve(canvas, panel, history, name, mesh.geometry, colours.CURVES[place], last)
    with replacing(path) as file:
        canvas.save(file)


def _mirrored(section: Section) -> Section:
    radii, heights = section.centres
    fields = {
        name: np.concatenate([values[::-1] * (-1 if name == "across" else 1), values])
        for name, values in section.fields.items()
    }
    segments = np.concatenate([section.segments * [-1, 1, 1], section.segments])
    return Section(section.axes, (np.r_[-radii[::-1], radii], heights), fields, segments)


def _domain_frame(across: Array, up: Array) -> Frame:
    """To scale, unless the domain would be a sliver."""
    size = np.array([np.ptp(across), np.ptp(up)])
    width, height = (size * min(_LARGEST_DOMAIN / size)).round().clip(60).astype(int).tolist()
    left = _LEFT + max(_COLUMN - width, 0) // 2
    top = _TOP + (_LARGEST_DOMAIN[1] - height) // 2
    return Frame(left, top, width, height, (across[0], across[1]), (up[0], up[1]))


def _resample(
    section: Section, name: str, frame: Frame, shape: tuple[int, int], unit: float
) -> Array:
    """A field at the middles of `shape` even tiles of the frame, indexed like a picture."""
    lines = [
        unit * (first + (last - first) * (np.arange(count) + 0.5) / count)
        for (first, last), count in zip((frame.across, frame.up[::-1]), shape, strict=True)
    ]
    return resample(section.fields[name], section.centres, lines)


def _draw_field(canvas: Canvas, frame: Frame, bar: Frame, section: Section, unit: float) -> None:
    fields, shape = section.fields, (frame.width, frame.height)
    name = next((n for n in ("concentration", "bulk") if n in fields and fields[n].any()), "speed")
    if name == "speed" and not fields[name].any():
        name = "alpha"
    dissolved = name in ("concentration", "bulk")
    shown = fields[name][fields["alpha"] >= 0.5] if dissolved else np.append(fields[name], 0)
    low, high = display_range(shown)
    fraction = (_resample(section, name, frame, shape, unit) - low) / (high - low)
    picture = colours.shade(colours.FIELD, fraction)
    if dissolved:
        picture[_resample(section, "alpha", frame, shape, unit) < 0.5] = colours.rgb(colours.GAS)
    canvas.paste(frame, picture)
    scale = Scale.of(name, "", shown)
    canvas.colour_bar(
        replace(bar, across=(low / scale.size, high / scale.size)), colours.FIELD, scale.title
    )


def _draw_flow(canvas: Canvas, frame: Frame, section: Section, unit: float) -> None:
    columns, rows = frame.width // _ARROW_SPACING, frame.height // _ARROW_SPACING
    across, up = (
        _resample(section, name, frame, (columns, rows), unit) for name in ("across", "up")
    )
    speed = np.hypot(across, up)
    for row, column in np.argwhere(speed > 0.02 * speed.max()):
        x = frame.left + (column + 0.5) * frame.width / columns
        y = frame.top + (row + 0.5) * frame.height / rows
        # The root keeps the slow flow far from a drop visible.
        length = 0.9 * _ARROW_SPACING * np.sqrt(speed[row, column] / speed.max())
        direction = np.array([across[row, column], -up[row, column]]) / speed[row, column]
        canvas.arrow(np.array([x, y]), length * direction, colours.FLOW)


def _draw_interface(
    canvas: Canvas, frame: Frame, bar: Frame | None, segments: Array, unit: float
) -> None:
    ends = frame.pixels(segments[..., 0] / unit, segments[..., 1] / unit)
    ends = ends.clip((frame.left, frame.top), (frame.right, frame.bottom))
    if bar is None or not len(segments):
        _stroke(canvas, ends, [colours.INK] * len(ends), 2.5)
        return
    gamma = segments[..., 2].mean(axis=1)
    low, high = display_range(gamma)
    shades = colours.shade(colours.GAMMA, (gamma - low) / (high - low))
    _stroke(canvas, ends, [tuple(shade) for shade in shades.tolist()], 5.5)
    scale = Scale.of("gamma", "", gamma)
    canvas.colour_bar(
        replace(bar, across=(low / scale.size, high / scale.size)), colours.GAMMA, scale.title
    )


def _stroke(canvas: Canvas, ends: Array, shades: list, width: float) -> None:
    for segment, shade in zip(ends, shades, strict=True):
        canvas.line(segment, shade, width)
        for end in segment:
            canvas.dot(end, shade, width - 0.5)


def _draw_curve(
    canvas: Canvas,
    panel: Frame,
    history: Mapping[str, Array],
    name: str,
    geometry: str,
    colour: str,
    label_time: bool,
) -> None:
    time_scale = Scale.of("time", geometry, history["time"])
    scale = Scale.of(name, geometry, history[name])
    known = np.isfinite(history[name])
    time, values = history["time"][known] / time_scale.size, history[name][known] / scale.size
    low, high = display_range(values)
    margin = 0.06 * (high - low)
    across = display_range(history["time"] / time_scale.size)
    panel = replace(panel, across=across, up=(low - margin, high + margin))
    canvas.axes(panel, time_scale.title if label_time else "", scale.title, grid=True)
    points = panel.pixels(time, values)
    if len(points):
        canvas.line(points, colour, 2)
        canvas.dot(points[-1], colour, 6)
