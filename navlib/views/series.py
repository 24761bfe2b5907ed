"""Charts of Gilfillan's four series, for lesson 10."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from navlib import examples
from navlib.hull import Hull
from navlib.studies.candidates import repriced
from navlib.studies.evaluation import Design, evaluate
from navlib.tables import column
from navlib.units import FOOT, HORSEPOWER, LONG_TON
from navlib.views.controls import Slider
from navlib.views.explorer import Explorer
from navlib.views.pen import Pen
from navlib.views.picture import legend, panels, still, thousands
from navlib.views.style import BLUE, COLOURS, GREY, INK, ORANGE


def _table_x(given_power: bool) -> Design:
    length, block, power = (column("length_series", n) for n in ("length", "block", "power"))
    hull = Hull(length * FOOT, 104 * FOOT, 40 * FOOT, block)
    return evaluate(
        hull, examples.bulk_carrier_brief(), power * HORSEPOWER if given_power else None
    )


@still
def length_series() -> Axes:
    """Our cost against length, under Gilfillan's printed points: with his power and with ours."""
    axes = panels(1, 1, sharey=True)
    printed = column("length_series", "running") / 2 / LONG_TON
    colours = dict(zip((0.78, 0.80, 0.82), COLOURS, strict=False))
    for ax, given in zip(axes, (True, False), strict=True):
        ships = _table_x(given)
        for block, colour in colours.items():
            rows = ships.hull.block == block
            ax.plot(ships.hull.length[rows], ships.cost_per_tonne[rows], color=colour)
            ax.plot(ships.hull.length[rows], printed[rows], "o", color=colour, mec="white")
        ax.set(xlabel="Length, m", title="With his power" if given else "With predicted power")
    axes[0].set_ylabel("Cost, £/t")
    legend(axes[0], lines={f"CB {b:.2f}": c for b, c in colours.items()} | {"printed": (INK, "o")})
    return axes[0]


@still
def curves(table: Any, x: str, by: str, published: tuple[float, str] | None = None) -> Axes:
    """The lowest cost in a sweep against one column, with a line for each value of another."""
    (ax,) = panels(height=3.6)
    names = {"length_beam": "L/B", "beam_draught": "B/T", "block": "CB", "speed": "Speed, kn"}
    best = table[table["feasible"]].groupby([by, x])["cost_per_tonne"].min()
    key: dict[str, Any] = {}
    for (value, line), colour in zip(best.groupby(level=0), COLOURS, strict=False):
        ax.plot(line.droplevel(0), "o-", color=colour, ms=4)
        key[f"{names.get(by, by).partition(',')[0]} {value:g}"] = colour
    if published:
        ax.axvline(published[0], color=INK, ls="--", lw=1.2)
        key[published[1]] = INK, "--"
    ax.set(
        xlabel=names.get(x, x.replace("deadweight", "deadweight, t").capitalize()),
        ylabel="Cost, £/t",
    )
    if x == "deadweight":
        thousands(ax.xaxis)
    legend(ax, lines=key, columns=7)
    return ax


def build_or_run() -> Explorer:
    """The price and the cost of carrying, for each tonne, along the length series at CB 0.80."""
    first = _table_x(given_power=True)
    rows, prices = first.hull.block == 0.80, first.brief.prices
    lengths = first.hull.length[rows]

    def both(ships: Design) -> list[np.ndarray]:
        costs = (ships.costs.investment / ships.cargo)[rows], ships.cost_per_tonne[rows]
        return [100 * (cost / cost.min() - 1) for cost in costs]

    def layout() -> list:
        (ax,) = panels()
        for curve in both(first):
            ax.plot(lengths, curve, color=GREY, lw=1.2)
        ax.set(ylim=(-0.6, 16), xlabel="Length, m", ylabel="Above the least, %")
        key = {"price per tonne of cargo": ORANGE, "cost per tonne carried": BLUE, "1966": GREY}
        legend(ax, lines=key)
        return [ax]

    def draw(pen: Pen, fuel: float, wages: float, steel: float) -> dict[str, str]:
        factors = {"fuel_price": fuel, "wages": wages, "steel_price": steel}
        build, run = both(
            repriced(first, **{n: f * getattr(prices, n) for n, f in factors.items()})
        )
        for curve, colour in ((build, ORANGE), (run, BLUE)):
            pen.line(lengths, curve, colour)
            pen.dots(lengths[curve.argmin()], 0, colour, size=13)
        return {
            "Cheapest to build": f"{lengths[build.argmin()]:.0f} m",
            "Cheapest to run": f"{lengths[run.argmin()]:.0f} m",
            "The first runs dearer by": f"{run[build.argmin()]:.1f} %",
        }

    return Explorer(
        "Is the cheapest ship to build the cheapest to run?",
        layout,
        draw,
        fuel=Slider("Fuel price, × 1966", 0, 4, 1, 0.1),
        wages=Slider("Wages, × 1966", 0, 4, 1, 0.1),
        steel=Slider("Steel price, × 1966", 0.5, 3, 1, 0.1),
    )
