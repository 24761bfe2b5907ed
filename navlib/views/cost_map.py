"""Lesson 10's map of the cost per tonne over any two design parameters."""

import numpy as np
from contourpy import contour_generator
from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm, ListedColormap

from navlib import examples
from navlib.design.synthesis import ROUNDING
from navlib.studies.search import LIMITS
from navlib.studies.sweeps import design_from
from navlib.validity import InputError, quietly, require
from navlib.views.controls import Choice, Slider
from navlib.views.explorer import Explorer
from navlib.views.pen import Pen
from navlib.views.picture import legend, panels
from navlib.views.style import GREY, INK, RED

# The ends of each axis, and its label.
AXES = {
    "length": (180, 295, "Length L, m"),
    "beam": (25, 40, "Beam B, m"),
    "draught": (9, 15.5, "Draught T, m"),
    "block": (0.74, 0.86, "Block coefficient CB"),
    "speed": (9, 18, "Speed V, kn"),
}
LEVELS = [0, 0.5, 1, 2, 5, 10, 20, 1000]  # % above the best ship that is allowed.
SHADES = colormaps["YlGnBu"](np.linspace(0, 0.9, len(LEVELS) - 1))


def cost_map() -> Explorer:
    """The parameters that are not on the map stay at Gilfillan's values, or at their limits."""
    brief = examples.bulk_carrier_brief().changed(engine="continuous")
    his = vars(examples.panamax_hull()) | {"speed": brief.speed}

    def layout(x: str, y: str) -> list:
        (ax,) = panels()
        ax.set(xlim=AXES[x][:2], ylim=AXES[y][:2], xlabel=AXES[x][2], ylabel=AXES[y][2])
        shades = ListedColormap(SHADES)
        bar = ax.figure.colorbar(ScalarMappable(BoundaryNorm(LEVELS, shades.N), shades), ax=ax)
        bar.set_ticks(LEVELS[:-1], labels=[f"{level:g}" for level in LEVELS[:-1]])
        bar.set_label("Cost above the best, %")
        legend(
            ax, {"not allowed": "#BBBBBB"}, {"best": (RED, "*"), "Gilfillan's ship": (GREY, "o")}
        )
        return [ax]

    def draw(pen: Pen, x: str, y: str, beam: float, draught: float, fuel: float) -> dict[str, str]:
        require(x != y, "Choose two different parameters for the axes.")
        now = brief.changed(
            max_beam=beam, max_draught=draught, fuel_price=fuel * brief.prices.fuel_price
        )
        grid = np.meshgrid(np.linspace(*AXES[x][:2], 36), np.linspace(*AXES[y][:2], 24))
        inputs: dict = his | {"beam": beam, "draught": draught}
        for name, values in zip((x, y), grid, strict=True):
            # The second layer is pressed inside the limits, so that the best can lie on one.
            limit = getattr(now, LIMITS[name]) if name in LIMITS else np.inf
            inputs[name] = np.stack([values, np.minimum(values, limit)])
        with quietly():
            ships = design_from(now, inputs)
        costs = np.where(ships.feasible, ships.cost_per_tonne, np.inf)
        if not np.isfinite(costs.min()):
            raise InputError(
                f"No ship on this map is allowed: it fails on {ships.failures.flat[0]}."
            )
        best = np.unravel_index(costs.argmin(), costs.shape)
        field = _field(grid, 100 * (ships.cost_per_tonne[0] / costs[best] - 1))
        for low, high, shade in zip(LEVELS, LEVELS[1:], SHADES, strict=False):
            pen.region(field, low or -100, high, shade)
        margins = {n: np.broadcast_to(m, costs.shape)[0] for n, m in ships.margins.items()}
        broken = {name: margin for name, margin in margins.items() if margin.min() < -ROUNDING}
        for margin in broken.values():
            pen.region(_field(grid, margin), -99, -ROUNDING, "#BBBBBB", 0.85)
        for name, margin in broken.items():
            alone = (margin < 0) & (sum(other < 0 for other in broken.values()) == 1)
            where = alone if alone.any() else margin < 0
            pen.text(np.median(grid[0][where]), np.median(grid[1][where]), name, INK, bold=True)
        pen.dots(his[x], his[y], GREY)
        pen.dots(inputs[x][best], inputs[y][best], RED, "*", 20)
        return {
            "Lowest cost": f"£{costs[best]:.3f} a tonne",
            **{AXES[name][2]: f"{inputs[name][best]:.3g}" for name in (x, y)},
            "Deadweight": f"{ships.deadweight[best]:,.0f} t",
        }

    return Explorer(
        "Where is the cheapest ship that is allowed?",
        layout,
        draw,
        beam=Slider("Greatest beam, m", 26, 40, 31.7, 0.1),
        draught=Slider("Greatest draught, m", 9.5, 15.5, 12.2, 0.1),
        fuel=Slider("Fuel price, × 1966", 0.5, 5, 1, 0.1),
        x=Choice("Across", list(AXES), relayout=True),
        y=Choice("Up", [*list(AXES)[1:], "length"], relayout=True),
    )


def _field(grid: list[np.ndarray] | tuple, values: np.ndarray) -> object:
    return contour_generator(grid[0], grid[1], values, fill_type="OuterCode")
