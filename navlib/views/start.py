"""The explorer of lesson 00."""

from collections.abc import Callable

from navlib.hull import Hull
from navlib.views import outlines
from navlib.views.controls import Slider
from navlib.views.explorer import Explorer
from navlib.views.pen import Pen
from navlib.views.picture import legend, panels
from navlib.views.style import BLUE, GREY, SKY


def first_ship(size: Callable[..., Hull]) -> Explorer:
    """Sliders on the lesson's own function, `size(deadweight, draught, block, length_beam)`."""
    controls = {
        "deadweight": Slider("Deadweight, t", 10_000, 50_000, 30_000, 1000),
        "draught": Slider("Draught T, m", 7, 14, 10, 0.1),
        "block": Slider("Block coefficient CB", 0.65, 0.86, 0.80, 0.01),
        "length_beam": Slider("Length/beam L/B", 5, 7.5, 6.2, 0.1),
    }
    first = size(**{name: slider.value for name, slider in controls.items()})

    def layout() -> list:
        (ax,) = panels()
        ax.set(xlim=(-50, 320), ylim=(-60, 60), aspect="equal", yticks=[], xlabel="Length, m")
        ax.set_xticks(range(0, 301, 50))
        ax.spines["left"].set_visible(False)
        for (x, y), level, name in (
            (outlines.plan(first), 22, "From\nabove"),
            (outlines.profile(first), -30, "Under\nwater"),
        ):
            ax.plot(x, y + level, color=GREY)
            ax.text(-48, level - 3, name, va="center")
        legend(ax, {"this ship": SKY}, {"the first ship": GREY})
        return [ax]

    def draw(pen: Pen, **values: float) -> dict[str, str]:
        hull = size(**values)
        for (x, y), level in ((outlines.plan(hull), 22), (outlines.profile(hull), -30)):
            pen.fill(x, y + level, SKY, 0.4)
            pen.line(x, y + level, BLUE)
        return {
            "Length L": f"{hull.length:.1f} m",
            "Beam B": f"{hull.beam:.1f} m",
            "Volume ∇": f"{hull.volume:,.0f} m³",
        }

    return Explorer("How long must the ship be?", layout, draw, **controls)
