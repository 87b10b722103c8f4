"""The colours that the summary and the plots share."""

from __future__ import annotations

import numpy as np

from symvof.mesh.mesh import Array

# Each map darkens steadily, so it survives grey print. The field's is pale and cool and the
# interface's strong and warm, so that one can be read on top of the other.
FIELD = ("#f4fafc", "#cfe8f1", "#9fcfe3", "#6bafd2", "#4089bd")
GAMMA = ("#ffe066", "#fba238", "#e8552d", "#ad1a4b", "#4a0c4e")
CURVES = ("#2369a8", "#d9531e", "#2d8a63", "#8a5aa8")
GAS = "#e9e7e3"
INK = "#22282f"
FLOW = "#3b4d5e"
GRID = "#e4e7ea"


def rgb(colour: str) -> Array:
    return np.array(list(bytes.fromhex(colour[1:])), float)


def shade(colours: tuple[str, ...], fraction: Array) -> np.ndarray:
    """The 8-bit colours at fractions, from 0 to 1, of a colour map."""
    anchors = np.array([rgb(colour) for colour in colours])
    levels = np.linspace(0, len(colours) - 1, 256)
    table = np.column_stack([np.interp(levels, range(len(colours)), part) for part in anchors.T])
    index = (np.nan_to_num(fraction).clip(0, 1) * 255).astype(np.uint8)
    return table.round().astype(np.uint8).take(index, axis=0)
