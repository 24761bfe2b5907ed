"""Still pictures, and the helpers that lay out any figure."""

from collections.abc import Callable, Mapping
from functools import wraps
from io import BytesIO
from typing import Any, ParamSpec

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import StrMethodFormatter

from navlib.views.style import DPI, RC, SIZE

P = ParamSpec("P")


def styled() -> Any:
    """A context with the workbook's look, whatever the reader's own Matplotlib settings."""
    return matplotlib.style.context(["default", RC])


def panels(*widths: float, height: float = SIZE[1], **options: Any) -> list[Axes]:
    """Make a figure with panels side by side, of the given relative widths."""
    figure = new_figure(height)
    widths = widths or (1,)
    return list(figure.subplots(1, len(widths), width_ratios=widths, squeeze=False, **options)[0])


def new_figure(height: float = SIZE[1]) -> Figure:
    """Make an empty figure that needs neither pyplot nor a display."""
    figure = Figure((SIZE[0], height), dpi=DPI, layout="constrained")
    FigureCanvasAgg(figure)
    return figure


def thousands(*axes: Any) -> None:
    """Write the ticks of each given x or y axis as 20,000."""
    for axis in axes:
        axis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))


def legend(
    ax: Axes,
    areas: Mapping[str, str] | None = None,
    lines: Mapping[str, Any] | None = None,
    columns: int = 6,
) -> None:
    """Put a key under the figure. A line is a colour, or (colour, line style or marker)."""
    handles: list[Any] = [Patch(color=colour, label=name) for name, colour in (areas or {}).items()]
    for name, look in (lines or {}).items():
        colour, style = (look, "-") if isinstance(look, str) else look
        dashed = style in ("-", "--", ":")
        options: dict[str, Any] = {"ls": style} if dashed else {"ls": "", "marker": style, "ms": 8}
        handles.append(Line2D([], [], color=colour, label=name, **options))
    figure: Any = ax.figure
    figure.figure.legend(handles=handles, loc="outside lower center", ncols=columns)


class Picture:
    """A finished figure that shows itself in a notebook. `figure` is Matplotlib's own."""

    def __init__(self, figure: Figure, description: str) -> None:
        self.figure, self.description = figure, description
        buffer = BytesIO()
        figure.savefig(buffer, format="png", metadata={"Software": None})
        self.png = buffer.getvalue()

    def __repr__(self) -> str:
        return f"<Picture: {self.description}>"

    def _repr_png_(self) -> bytes:
        return self.png


def still(draw: Callable[P, Axes]) -> Callable[P, Picture]:
    """Turn a function that draws a figure, and returns any of its panels, into a Picture's."""

    @wraps(draw)
    def picture(*args: P.args, **kwargs: P.kwargs) -> Picture:
        with styled():
            figure: Any = draw(*args, **kwargs).figure
            return Picture(figure, (draw.__doc__ or "").splitlines()[0])

    return picture
