"""The look that all figures share."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import dataclass

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from symvof.mesh.mesh import Array
from symvof.output import colours
from symvof.output.quantities import Scale, display_range

PAGE_WIDTH = 7.0  # inches, across both columns of a journal

_SETTINGS = {
    "font.size": 8,
    "axes.titlesize": 8,
    "axes.linewidth": 0.6,
    "axes.formatter.useoffset": False,
    "xtick.major.width": 0.6,
    "ytick.major.width": 0.6,
    "lines.linewidth": 1.3,
    "figure.constrained_layout.w_pad": 0.06,
    "figure.constrained_layout.h_pad": 0.06,
    "legend.frameon": False,
    "grid.color": colours.GRID,
    "grid.linewidth": 0.5,
    "text.parse_math": False,  # A user's names may hold dollar signs.
}


def paper() -> AbstractContextManager[None]:
    return matplotlib.style.context(["default", _SETTINGS])


def new_figure(width: float, height: float) -> Figure:
    """A figure that needs no screen and leaves pyplot's state alone."""
    figure = Figure((width, height), layout="compressed")
    FigureCanvasAgg(figure)
    return figure


def plot_curve(axes: Axes, x: Array, y: Array, **style: object) -> None:
    """A line, or a dot if it is one point."""
    axes.plot(x, y, marker="o" if len(x) == 1 else "", **style)  # type: ignore[arg-type]
    axes.margins(x=0)
    axes.grid(True)


def spread_evenly(count: int, most: int) -> list[int]:
    """At most `most` of `count` indices, the first and the last among them."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(int).tolist()


@dataclass(frozen=True)
class Colouring:
    """The colours of one quantity, kept the same across panels and frames."""

    name: str
    scale: Scale
    mappable: ScalarMappable

    @classmethod
    def of(cls, name: str, values: ArrayLike) -> Colouring:
        scale = Scale.of(name, "", values)
        anchors = colours.GAMMA if name.startswith("gamma") else colours.FIELD
        low, high = display_range(values)
        norm = Normalize(low / scale.size, high / scale.size)
        return cls(
            name, scale, ScalarMappable(norm, LinearSegmentedColormap.from_list(name, anchors))
        )

    def __call__(self, values: Array) -> np.ndarray:
        """Red, green, blue and opacity, as bytes."""
        return self.mappable.to_rgba(values / self.scale.size, bytes=True)

    def add_bar(self, figure: Figure, beside: list[Axes], **placement: float) -> None:
        figure.colorbar(self.mappable, ax=beside, label=self.scale.title, **placement)  # type: ignore[arg-type]
