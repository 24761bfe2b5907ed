"""Draws the moving parts of an explorer straight onto its finished background.

Nothing is added to the axes, so they hold still and there is nothing to clear away afterwards.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection, PolyCollection
from matplotlib.font_manager import FontProperties, findfont
from matplotlib.lines import Line2D
from matplotlib.path import Path
from PIL import Image, ImageDraw, ImageFont

from navlib.validity import Number
from navlib.views.style import BLUE, DPI, FONT, INK


@lru_cache
def _font(size: float, bold: bool) -> ImageFont.FreeTypeFont:
    path = findfont(FontProperties(family="DejaVu Sans", weight="bold" if bold else "normal"))
    return ImageFont.truetype(str(path), round(size * DPI / 72))


@lru_cache(maxsize=512)
def lettering(text: str, colour: str = INK, size: float = FONT, bold: bool = False) -> Image.Image:
    """Set text with a white halo. Pillow does it several times faster than Matplotlib."""
    options: dict[str, Any] = {"font": _font(size, bold), "stroke_width": 2, "align": "center"}
    left, top, right, bottom = ImageDraw.Draw(Image.new("L", (1, 1))).textbbox(
        (0, 0), text, **options
    )
    image = Image.new("RGBA", (int(right - left) + 2, int(bottom - top) + 2), (255, 255, 255, 0))
    ImageDraw.Draw(image).text((1 - left, 1 - top), text, colour, stroke_fill="white", **options)
    return image


class Pen:
    """Draws on one panel, in its data coordinates."""

    def __init__(self, ax: Axes) -> None:
        self.ax: Any = ax

    def line(
        self, x: Number, y: Number, colour: str = BLUE, style: str = "-", width: float = 2.4
    ) -> None:
        """A curve through the points."""
        self.draw(Line2D(x, y, color=colour, linestyle=style, linewidth=width))  # type: ignore

    def dots(
        self, x: Number, y: Number, colour: str = BLUE, marker: str = "o", size: float = 10
    ) -> None:
        """A marker at each point. A lone one beyond the panel becomes an arrow at its edge."""
        x, y = np.broadcast_arrays(np.atleast_1d(x), y)
        if x.size == 1:
            x, y, marker = self._in_sight(x, y, marker)
        self.draw(Line2D(x, y, color=colour, ls="", marker=marker, ms=size, mec="white", mew=0.8))

    def shapes(
        self, outlines: Any, colours: str | Sequence[str], alpha: float = 1, edge: str = "none"
    ) -> None:
        """Filled polygons, each a list of (x, y) corners."""
        self.draw(PolyCollection(outlines, facecolors=colours, edgecolors=edge, alpha=alpha))

    def fill(self, x: Number, y: Number, colour: str = BLUE, alpha: float = 1) -> None:
        """One filled polygon."""
        self.shapes([np.column_stack([x, y])], colour, alpha)

    def band(self, x: Number, low: Number, high: Number, colour: str, alpha: float = 1) -> None:
        """The area between two curves."""
        x, low, high = np.broadcast_arrays(x, low, high)
        self.fill(np.r_[x, x[::-1]], np.r_[low, high[::-1]], colour, alpha)

    def region(self, field: Any, low: float, high: float, colour: Any, alpha: float = 1) -> None:
        """The area where a field, from contourpy, lies between two values."""
        paths = [Path(*outline) for outline in zip(*field.filled(low, high), strict=True)]
        self.draw(PathCollection(paths, facecolors=[colour], edgecolors="none", alpha=alpha))

    def bars(
        self,
        at: Number,
        values: Number,
        colours: str | Sequence[str] = BLUE,
        base: Number = 0,
        width: float = 0.7,
        across: bool = False,
    ) -> None:
        """Bars that stand on `base`; `across` lays them on their side."""
        at, values, base = np.broadcast_arrays(np.atleast_1d(at), values, base)
        x = at[:, None] + width / 2 * np.array([-1, 1, 1, -1])
        y = base[:, None] + values[:, None] * np.array([0, 0, 1, 1])
        self.shapes(np.stack([y, x] if across else [x, y], axis=-1), colours)

    def stack(self, at: float, values: Any, colours: Any, **options: Any) -> None:
        """One bar made of the values, end to end."""
        values = np.array(list(values), dtype=float)
        self.bars(at, values, list(colours), np.cumsum(values) - values, **options)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        colour: str = INK,
        side: str = "centre",
        bold: bool = False,
    ) -> None:
        """A label "above", "below", "left" or "right" of a point, or on it, kept in the panel."""
        image, box = lettering(text, colour, FONT - 1, bold), self.ax.bbox
        left, bottom = self.ax.transData.transform((x, y))
        left += {"left": -image.width - 6, "right": 6}.get(side, -image.width / 2)
        bottom += {"below": -image.height - 5, "above": 5}.get(side, -image.height / 2)
        left = max(box.x0 + 1, min(left, box.x1 - image.width))
        bottom = max(box.y0 + 1, min(bottom, box.y1 - image.height))
        self._paste(image, left, bottom)

    def draw(self, artist: Any) -> None:
        """Draw any Matplotlib artist once."""
        artist.set_figure(self.ax.figure)
        artist.set_transform(self.ax.transData)
        artist.set_clip_box(self.ax.bbox)
        artist.draw(self.ax.figure.canvas.get_renderer())

    def _in_sight(self, x: Any, y: Any, marker: str) -> tuple[Any, Any, str]:
        point = np.clip([x.item(), y.item()], -1e12, 1e12)  # Infinity would transform to NaN.
        pixel, box = self.ax.transData.transform(point), self.ax.bbox
        beyond = np.r_[box.min - pixel, pixel - box.max]
        if not beyond.max() > 1:
            return x, y, marker
        x, y = self.ax.transData.inverted().transform(np.clip(pixel, box.min + 7, box.max - 7))
        return [x], [y], "<v>^"[beyond.argmax()]

    def _paste(self, image: Image.Image, left: float, bottom: float) -> None:
        renderer = self.ax.figure.canvas.get_renderer()
        renderer.draw_image(renderer.new_gc(), round(left), round(bottom), np.asarray(image)[::-1])
