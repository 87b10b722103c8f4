"""Draws a study's plots, with a panel for each preset."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.ticker import NullFormatter

from symvof.plot import style
from symvof.verify.outcome import Curve, Outcome, Plot

_STYLES: dict[str, dict[str, Any]] = {
    "line": {},
    "points": {"linestyle": "", "marker": "o"},
    "both": {"marker": "o", "markersize": 3},
    "reference": {"color": "black", "linestyle": "--", "linewidth": 0.8, "zorder": 3},
}


def pictures(outcomes: Sequence[Outcome]) -> Iterator[tuple[str, bytes]]:
    """The title and PNG image of each plot."""
    for plot in dict.fromkeys(curve.plot for outcome in outcomes for curve in outcome.curves):
        image = io.BytesIO()
        with style.paper():
            figure = style.new_figure(style.PAGE_WIDTH, 2.6)
            panels = figure.subplots(1, len(outcomes), sharex=True, sharey=True, squeeze=False)[0]
            for axes, outcome in zip(panels, outcomes, strict=True):
                axes.set(title=f"{plot.title}: {outcome.preset}", xlabel=plot.x_label)
                _draw(axes, plot, [curve for curve in outcome.curves if curve.plot == plot])
            panels[0].set_ylabel(plot.y_label)
            entries = {
                label: line
                for axes in panels
                for line, label in zip(*axes.get_legend_handles_labels(), strict=True)
            }
            figure.legend(entries.values(), entries.keys(), loc="outside right center")
            figure.savefig(image, format="png", dpi=140)
        yield plot.title, image.getvalue()


def _draw(axes: Axes, plot: Plot, curves: list[Curve]) -> None:
    for curve in sorted(curves, key=lambda curve: curve.style == "reference"):
        look: dict[str, Any] = {"markersize": 1.5 if len(curve.x) > 30 else 4}
        axes.plot(curve.x, curve.y, label=curve.label, **look | _STYLES[curve.style])
    axes.grid(True)
    if plot.axes == "equal":
        axes.set_aspect("equal")
    elif plot.axes != "linear":
        # The default labels are mathematics, which the shared style does not typeset.
        for axis, name in [(axes.xaxis, "xscale"), (axes.yaxis, "yscale")]:
            if name == "xscale" or plot.axes == "log-log":
                axes.set(**{name: "log"})
                axis.set_major_formatter("{x:g}")
                axis.set_minor_formatter(NullFormatter())
        if plot.axes == "log-log" and curves:
            axes.set_xticks(curves[0].x)
            axes.locator_params(axis="y", subs=(1, 2, 5))
