"""Just enough of a plotting library, on Pillow: importing Matplotlib outlasts a small run."""

from __future__ import annotations

import math
import unicodedata
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import BinaryIO

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from symvof.mesh.mesh import Array
from symvof.output.colours import GRID, INK, shade

_OVERSAMPLING = 2  # Pillow's lines are jagged, so they are drawn large and shrunk.
_TEXT_SIZE = 14
_PLAIN_LETTERS = str.maketrans({"Γ": "Gamma", "α": "alpha", "σ": "sigma", "µ": "u", "−": "-"})

Colour = str | tuple[int, ...]


@dataclass(frozen=True)
class Frame:
    """A rectangle of pixels, and the ranges of values across and up it."""

    left: int
    top: int
    width: int
    height: int
    across: tuple[float, float] = (0, 1)
    up: tuple[float, float] = (0, 1)

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    def pixels(self, across: Array | float, up: Array | float) -> Array:
        """The positions of values, with (x, y) along a new last axis."""
        x = self.left + self.width * (across - self.across[0]) / (self.across[1] - self.across[0])
        y = self.bottom - self.height * (up - self.up[0]) / (self.up[1] - self.up[0])
        return np.stack(np.broadcast_arrays(x, y), axis=-1)


class Canvas:
    def __init__(self, width: int, height: int) -> None:
        self._image = Image.new("RGB", (width * _OVERSAMPLING, height * _OVERSAMPLING), "white")
        self._draw = ImageDraw.Draw(self._image)
        self._texts: list[tuple[float, float, str, str, int]] = []

    def paste(self, frame: Frame, colours: np.ndarray) -> None:
        """Fill `frame` with 8-bit colours indexed by row from the top, column and channel."""
        size = frame.width * _OVERSAMPLING, frame.height * _OVERSAMPLING
        picture = Image.fromarray(colours).resize(size, Image.Resampling.NEAREST)
        self._image.paste(picture, (frame.left * _OVERSAMPLING, frame.top * _OVERSAMPLING))

    def line(self, points: Array, colour: Colour, width: float = 1) -> None:
        path = (points * _OVERSAMPLING).round().ravel().tolist()
        self._draw.line(path, colour, round(width * _OVERSAMPLING))

    def dot(self, point: Array, colour: Colour, diameter: float) -> None:
        x, y = (point * _OVERSAMPLING).round().tolist()
        radius = (diameter * _OVERSAMPLING - 1) / 2
        self._draw.ellipse((x - radius, y - radius, x + radius, y + radius), colour)

    def arrow(self, middle: Array, vector: Array, colour: Colour) -> None:
        length = math.hypot(*vector)
        along = vector / length * min(6, 0.6 * length)
        side = 0.42 * np.array([-along[1], along[0]])
        tip = middle + vector / 2
        self.line(np.array([tip - vector, tip - along]), colour)
        head = np.array([tip, tip - along + side, tip - along - side]) * _OVERSAMPLING
        self._draw.polygon(head.round().ravel().tolist(), colour)

    def text(self, x: float, y: float, text: str, anchor: str, size: int = _TEXT_SIZE) -> None:
        """`anchor` is Pillow's: left, middle or right, then ascender, middle or baseline."""
        self._texts.append((x, y, text, anchor, size))

    def axes(self, frame: Frame, across: str, up: str, *, grid: bool = False) -> None:
        """A box with ticks. The title `up` stands above it, so that no text is turned."""
        for value, label in ticks(*frame.across, frame.width / 60):
            foot = frame.pixels(value, frame.up[0])
            if grid:
                self.line(np.array([foot, (foot[0], frame.top)]), GRID)
            self.line(foot + np.array([(0, 0), (0, 4)]), INK)
            self.text(foot[0], foot[1] + 6, label, "ma")
        for value, label in ticks(*frame.up, min(frame.height / 28, 9)):
            foot = frame.pixels(frame.across[0], value)
            if grid:
                self.line(np.array([foot, (frame.right, foot[1])]), GRID)
            self.line(foot - np.array([(0, 0), (4, 0)]), INK)
            self.text(foot[0] - 8, foot[1], label, "rm")
        self._outline(frame)
        self.text(frame.left + frame.width / 2, frame.bottom + 26, across, "ma")
        self.text(frame.left, frame.top - 9, up, "ls")

    def colour_bar(self, frame: Frame, colours: tuple[str, ...], title: str) -> None:
        self.paste(frame, shade(colours, np.linspace(0, 1, frame.width)[None]))
        for value, label in ticks(*frame.across, frame.width / 40):
            foot = frame.pixels(value, frame.up[0])
            self.line(foot + np.array([(0, 0), (0, 4)]), INK)
            self.text(foot[0], foot[1] + 6, label, "ma")
        self._outline(frame)
        self.text(frame.left, frame.top - 8, title, "ls")

    def save(self, file: BinaryIO) -> None:
        image = self._image.reduce(_OVERSAMPLING)
        draw = ImageDraw.Draw(image)  # Text is smooth already, and sharper at its final size.
        for x, y, text, anchor, size in self._texts:
            if _font_file() is None:
                text = unicodedata.normalize("NFKC", text.translate(_PLAIN_LETTERS))
            draw.text((round(x), round(y)), text, INK, _font(size), anchor)
        image.save(file, "PNG", compress_level=1)

    def _outline(self, frame: Frame) -> None:
        x = [frame.left, frame.right, frame.right, frame.left, frame.left]
        y = [frame.top, frame.top, frame.bottom, frame.bottom, frame.top]
        self.line(np.column_stack([x, y]), INK)


def ticks(low: float, high: float, most: float) -> list[tuple[float, str]]:
    """Round values between `low` and `high`, at most `most` intervals apart, with their labels."""
    least_step = (high - low) / max(most, 2)
    exponent = math.floor(math.log10(least_step))
    step = next(m * 10.0**exponent for m in (1, 2, 5, 10) if m * 10.0**exponent >= least_step)
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    style = f".{decimals}f" if decimals <= 6 and step < 1e6 else ".3g"
    multiples = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    labelled = [(n * step, format(n * step, style).replace("-", "−")) for n in multiples]
    if len(labelled) > 2 and max(len(label) for _, label in labelled) > 5 and most < 6:
        return labelled[::2]
    return labelled


@cache
def _font_file() -> Path | None:
    """The font that Matplotlib ships. Pillow's own has no Greek, micro sign or superscripts."""
    package = find_spec("matplotlib")
    if package is None or package.origin is None:
        return None
    path = Path(package.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf"
    return path if path.is_file() else None


@cache
def _font(size: int) -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    path = _font_file()
    if path is None:
        return ImageFont.load_default(size)
    return ImageFont.truetype(path, size, layout_engine=ImageFont.Layout.BASIC)
