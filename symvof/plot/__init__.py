"""Figures of a run, drawn with Matplotlib from its output folder."""

from symvof.plot.run import plot_run

__all__ = ["plot_run"]
