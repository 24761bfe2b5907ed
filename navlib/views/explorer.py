"""The workbook's one slider widget.

A new Matplotlib figure takes too long for a slider. So the axes are drawn once and kept as
pixels; each step restores them, draws the moving parts with a Pen, and sends one PNG.
"""

import textwrap
import warnings
from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from html import escape
from io import BytesIO
from typing import Any

import ipywidgets as widgets
from matplotlib.axes import Axes
from PIL import Image

from navlib.validity import InputError, RangeWarning, one_of, quietly
from navlib.views.controls import Choice, Slider
from navlib.views.pen import Pen, lettering
from navlib.views.picture import styled
from navlib.views.style import FONT, INK

WARNING_COLOUR = "#A33F00"


class Explorer:
    """A question, a picture with its headline numbers, and controls that redraw them.

    Parameters
    ----------
    question
        The heading.
    layout
        Draws all that holds still, the grey reference case included, and returns the panels.
    draw
        Takes a Pen for each panel, then the controls' values by name. Draws what moves, and
        returns the headline numbers as {label: text}.
    controls
        A Slider or a Choice for each of those names.

    Attributes
    ----------
    numbers, png
        What is on show.
    notes
        The range warnings marked on the picture.
    error
        What stopped the drawing, or None: an InputError for an impossible position.
    """

    def __init__(
        self,
        question: str,
        layout: Callable[..., Sequence[Axes]],
        draw: Callable[..., Mapping[str, str]],
        **controls: Slider | Choice,
    ) -> None:
        self.question, self.layout, self.draw, self.controls = question, layout, draw, controls
        self.inputs = {name: control.widget() for name, control in controls.items()}
        self._backgrounds: dict[tuple, tuple[Sequence[Axes], Any]] = {}
        self._paused = False
        self._image = widgets.Image(format="png", layout={"width": "100%", "margin": "0"})
        self._headline = widgets.HTML()
        self.widget = self._assemble()
        self._update()
        for control in self.inputs.values():
            control.observe(self._update, "value")

    @property
    def values(self) -> dict[str, Any]:
        """The position of each control."""
        return {name: control.value for name, control in self.inputs.items()}

    @property
    def layout_values(self) -> dict[str, Any]:
        """The choices that `layout` depends on."""
        chosen = [name for name, c in self.controls.items() if isinstance(c, Choice) and c.relayout]
        return {name: self.inputs[name].value for name in chosen}

    def set(self, **values: Any) -> None:
        """Move several controls, and redraw once."""
        self._paused = True
        try:
            for name, value in values.items():
                self.inputs[one_of("control", name, self.inputs)].value = value
        finally:
            self._paused = False
            self._update()

    def reset(self) -> None:
        """Put every control back where it started."""
        self.set(**{name: control.value for name, control in self.controls.items()})

    def _assemble(self) -> Any:
        reset = widgets.Button(description="Reset", layout={"width": "6em", "flex": "none"})
        reset.on_click(lambda _: self.reset())
        heading = widgets.HTML(f"<h3 style='margin:0;line-height:1.4'>{escape(self.question)}</h3>")
        top = widgets.HBox([heading, reset], layout={"justify_content": "space-between"})
        # The picture alone sets this row's height, so the sliders never move under the hand.
        picture = widgets.VBox([self._image], layout={"flex": "1 1 0", "min_width": "0"})
        beside = widgets.VBox([self._headline], layout={"flex": "0 0 20%"})
        self._headline.layout = {"height": "0", "min_height": "100%", "overflow": "auto"}
        self._headline.layout.margin = "0"
        grid = {"grid_template_columns": "repeat(auto-fill, minmax(min(28em, 100%), 1fr))"}
        controls = widgets.GridBox(list(self.inputs.values()), layout=grid)
        rows = [top, widgets.HBox([picture, beside]), controls]
        return widgets.VBox(rows, layout={"max_width": "1150px"}).add_class("navlib-explorer")

    def _background(self) -> tuple[Sequence[Axes], Any]:
        chosen = self.layout_values
        key = tuple(chosen.values())
        if key not in self._backgrounds:
            with styled(), quietly():
                axes = self.layout(**chosen)
                canvas: Any = axes[0].figure.canvas
                canvas.draw()
            self._backgrounds[key] = axes, canvas.copy_from_bbox(canvas.figure.bbox)
        return self._backgrounds[key]

    def _update(self, _change: Any = None) -> None:
        if self._paused:
            return
        axes, background = self._background()
        canvas: Any = axes[0].figure.canvas
        canvas.restore_region(background)
        self.error: Exception | None = None
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                self.numbers = dict(self.draw(*map(Pen, axes), **self.values))
            except Exception as error:  # In front of a hall, even a bug must come out as words.
                self.error, self.numbers = error, {}
                canvas.restore_region(background)
        messages = (str(w.message) for w in caught if issubclass(w.category, RangeWarning))
        self.notes = list(dict.fromkeys(messages))
        self._frame = self._marked(canvas)
        self._image.value = self.png = _encode(self._frame)
        self._headline.value = _headline(self.numbers)

    def _marked(self, canvas: Any) -> Image.Image:
        """The drawing, with a strip under it for a warning, or with the reason why it is empty."""
        width, height = canvas.get_width_height()
        frame = Image.new("RGB", (width, height + 36), "white")
        drawing = Image.frombuffer("RGBA", (width, height), canvas.buffer_rgba())
        frame.paste(drawing)
        if self.error:
            reason = str(self.error)
            if not isinstance(self.error, InputError):
                reason = f"This position could not be drawn ({self.error!r}). Press Reset."
            frame = Image.blend(frame, Image.new("RGB", frame.size, "white"), 0.85)
            _write(frame, textwrap.fill(reason, 62), height // 2, WARNING_COLOUR, FONT + 3)
        elif self.notes:
            note = textwrap.fill("⚠ " + " ".join(self.notes), 118, max_lines=2, placeholder=" …")
            _write(frame, note, height + 17, WARNING_COLOUR, FONT - 2)
        return frame

    def __repr__(self) -> str:
        lines = [f"{label}: {text}" for label, text in self.numbers.items()]
        return "\n".join([self.question, *lines, *self.notes, str(self.error or "")]).strip()

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        # Where widgets cannot run, as on GitHub, the still carries the headline numbers too.
        pairs = [f"{label}: {text}".replace(" ", "\xa0") for label, text in self.numbers.items()]
        caption = textwrap.fill("      ".join(pairs), 100, break_on_hyphens=False)
        top = self._frame.height - (0 if self.notes else 30)
        extra = 24 * len(caption.splitlines()) + 8
        still = Image.new("RGB", (self._frame.width, top + extra), "white")
        still.paste(self._frame)
        _write(still, caption, top + extra // 2, INK, FONT - 1)
        png = b64encode(_encode(still, effort=9)).decode()
        return self.widget._repr_mimebundle_(**options) | {
            "image/png": png,
            "text/plain": repr(self),
        }


def _write(frame: Image.Image, text: str, middle: int, colour: str, size: float) -> None:
    words = lettering(text, colour, size)
    frame.paste(words, ((frame.width - words.width) // 2, middle - words.height // 2), words)


def _encode(frame: Image.Image, effort: int = 1) -> bytes:
    buffer = BytesIO()
    frame.save(buffer, "png", compress_level=effort)
    return buffer.getvalue()


def _headline(numbers: Mapping[str, str]) -> str:
    items = "".join(
        f"<div style='margin-top:.55em'>{escape(label)}</div>"
        f"<b style='font-size:{1.4 if len(text) < 14 else 1.1}em'>{escape(text)}</b>"
        for label, text in numbers.items()
    )
    return f"<div role='status' style='line-height:1.25;padding-left:.8em'>{items}</div>"
