"""The explorers of lesson 12."""

import numpy as np

from navlib import examples
from navlib.economics.basis import PARAMETERS
from navlib.economics.marginal import marginal_costs
from navlib.economics.trade_offs import trade
from navlib.studies.evaluation import Design
from navlib.studies.ratios import incremental_ratios
from navlib.studies.sweeps import design_from
from navlib.validity import quietly
from navlib.views.controls import Choice, Slider
from navlib.views.explorer import Explorer
from navlib.views.marginal import SHIPS, label_ratio
from navlib.views.pen import Pen
from navlib.views.picture import legend, panels, thousands
from navlib.views.style import BLUE, GREEN, GREY, INK, ORANGE, PARAMETER_LABELS, RED


def same_cargo() -> Explorer:
    """Trade one parameter against another, with the annual cargo held."""

    def layout() -> list:
        bars, curve = panels(2, 3)
        bars.set(xlim=(-0.6, 5.6), ylim=(-25, 25), ylabel="Change, %")
        bars.set_xticks(range(6), [*PARAMETER_LABELS.values(), "cargo"])
        curve.set(xlim=(-12.5, 12.5), ylim=(-1200, 1200), xlabel="Change in the first parameter, %")
        curve.set_ylabel("Change in cost, $1,000 a year")
        thousands(curve.yaxis)
        for ax in (bars, curve):
            ax.axhline(0, color=GREY, lw=1.5)
        legend(curve, lines={"power law": BLUE, "linear": (ORANGE, "--"), "basis ship": GREY})
        return [bars, curve]

    def draw(bars: Pen, curve: Pen, percent: float, buy: str, sell: str, ship: str) -> dict:
        steps = np.linspace(percent, 0, 9)
        exact, linear = (trade(SHIPS[ship], buy, steps, sell, exact=e) for e in (True, False))
        changes = {buy: percent, sell: exact.sold[0]}
        values = [changes.get(name, 0) for name in PARAMETERS] + [0]
        bars.bars(range(6), values, BLUE)
        for place in (PARAMETERS.index(buy), PARAMETERS.index(sell), 5):
            value = values[place]
            bars.text(place, value, f"{value:+z.1f}", side="below" if value < 0 else "above")
        curve.line(steps, linear.annual_cost / 1000, ORANGE, "--")
        curve.line(steps, exact.annual_cost / 1000, BLUE)
        curve.dots(percent, exact.annual_cost[0] / 1000, GREEN if exact.annual_cost[0] < 0 else RED)
        return {
            "Cargo a year, held": f"{SHIPS[ship].annual_cargo / 1e6:.3f} Mt",
            "Change, by power law": f"{exact.annual_cost[0]:+z,.0f} $",
            "Change, linear": f"{linear.annual_cost[0]:+z,.0f} $",
            "Freight rate": f"{exact.freight_rate[0]:.3f} $/t",
        }

    return Explorer(
        "Can the same cargo be carried for less?",
        layout,
        draw,
        percent=Slider("First parameter, ± %", -12, 12, 5, 0.5),
        ship=Choice("Ship", list(SHIPS)),
        buy=Choice("First parameter", ["beam", "length", "depth", "block", "speed"]),
        sell=Choice("Made up by", PARAMETERS[::-1]),
    )


def _ratio_panel(first: list[float], labels: list[str], name: str) -> list:
    (ax,) = panels()
    ax.bar(np.arange(5) + 0.3, first, 0.18, color=GREY)
    ax.axhline(1, color=INK, lw=1, ls="--")
    ax.set(xlim=(-0.6, 4.6), ylim=(0, 3.6), ylabel="Incremental ratio R")
    ax.set_xticks(range(5), labels)
    legend(ax, {name: GREY, "more of it pays": BLUE, "less of it pays": RED, "balanced": GREEN})
    return [ax]


def _ratio_bars(pen: Pen, ratios: list[float]) -> None:
    for place, ratio in enumerate(ratios):
        colour = GREEN if abs(ratio - 1) < 0.015 else RED if ratio > 1 else BLUE
        pen.bars(place - 0.08, ratio, colour, width=0.54)
        label_ratio(pen, place - 0.08, ratio)


def buxton() -> Explorer:
    """The ore carrier's ratios, as power follows CB and depth more steeply."""
    ore = examples.ore_carrier()

    def layout() -> list:
        first = [cost.ratio for cost in marginal_costs(ore).values()]
        return _ratio_panel(first, list(PARAMETER_LABELS.values()), "Fisher's exponents")

    def draw(pen: Pen, **power: float) -> dict[str, str]:
        costs = marginal_costs(ore.with_exponents(power=power))
        _ratio_bars(pen, [cost.ratio for cost in costs.values()])
        return {
            "R for CB": f"{costs['block'].ratio:.2f}",
            "Advice on CB": "raise it" if costs["block"].ratio < 1 else "lower it",
            "Cheapest capacity": costs.ranking()[0],
        }

    return Explorer(
        "What if a fuller hull needs much more power?",
        layout,
        draw,
        block=Slider("Power exponent of CB", 0, 8, 0.25, 0.05),
        depth=Slider("Power exponent of D", 0, 0.6, 0, 0.01),
    )


def towards_optimum(start: Design, best: Design) -> Explorer:
    """The synthesis's own ratios, along the straight way from one design to another."""
    here, there = (vars(d.hull) | {"speed": d.brief.speed} for d in (start, best))

    def layout() -> list:
        first = list(incremental_ratios(start.hull, start.brief).values())
        return _ratio_panel(first, ["L", "B", "T", "CB", "V"], "at the start")

    def draw(pen: Pen, way: float) -> dict[str, str]:
        design = design_from(
            best.brief, {n: v + way / 100 * (there[n] - v) for n, v in here.items()}
        )
        with quietly():
            _ratio_bars(pen, list(incremental_ratios(design.hull, design.brief).values()))
        hull = design.hull
        return {
            "Cost per tonne": f"{best.brief.prices.currency}{design.cost_per_tonne:.4f}",
            "Length L": f"{hull.length:.1f} m",
            "Block coefficient CB": f"{hull.block:.3f}",
            "Speed V": f"{design.brief.speed:.2f} kn",
        }

    way = Slider("Way to the optimum, %", 0, 100, 0, 5)
    return Explorer("What do the ratios do at the optimum?", layout, draw, way=way)
