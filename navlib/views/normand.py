"""The explorers of lesson 02: what Normand's number depends on, and where it stops being true."""

import numpy as np

from navlib.sizing.normand import normand_number, solve_weight_equation
from navlib.sizing.reference import ReferenceShip
from navlib.validity import warn
from navlib.views.controls import Slider
from navlib.views.explorer import Explorer
from navlib.views.pen import Pen
from navlib.views.picture import legend, panels, thousands
from navlib.views.style import BLUE, GREEN, GREY, ORANGE, RED

NOMINAL = 10_000.0  # t. N depends on shares alone; any displacement would do.


def _shares(ship: ReferenceShip) -> dict[str, Slider]:
    hull = round(2000 * (ship.steel + ship.outfit) / ship.displacement) / 20
    power = round(2000 * (ship.machinery + ship.fuel) / ship.displacement) / 20
    return {
        "hull": Slider("Steel + outfit, % of Δ", 0, 90, hull, 0.05),
        "power": Slider("Machinery + fuel, % of Δ", 0, 60, power, 0.05),
    }


def _weights(hull: float, power: float) -> dict[str, float]:
    return {"steel": hull * NOMINAL / 100, "fuel": power * NOMINAL / 100}


def weight_shares(ship: ReferenceShip) -> Explorer:
    """N against the weight shares, beside the turns of the design spiral that add up to it."""
    turns = np.arange(1, 13)
    start = 1 - 1 / ship.normand_number()

    def layout() -> list:
        curve, spiral = panels(1, 1)
        r = np.linspace(0, 0.92, 200)
        curve.plot(r, 1 / (1 - r), color=GREY, lw=1.5)
        curve.plot(start, 1 / (1 - start), "o", color=GREY, ms=13)
        curve.set(xlim=(0, 1), ylim=(0, 10), xlabel="r = ΣkW / Δ", ylabel="Normand's number N")
        curve.set_title("A ship of 10,000 t")
        spiral.step(turns, np.cumsum(start ** (turns - 1)), where="mid", color=GREY)
        spiral.set(xlim=(0.4, 12.6), ylim=(0, 10), xticks=turns, xlabel="Turns of the spiral")
        spiral.set(ylabel="Added displacement, t", title="One more tonne of cargo")
        legend(curve, {"earlier turns": BLUE, "this turn": ORANGE}, {"reference ship": GREY})
        return [curve, spiral]

    def draw(curve: Pen, spiral: Pen, hull: float, power: float, k: float) -> dict[str, str]:
        number = normand_number(NOMINAL, _weights(hull, power), {"steel": k, "fuel": 2 / 3})
        r = 1 - 1 / number
        added = r ** (turns - 1)
        spiral.bars(turns, np.cumsum(added) - added, BLUE, width=0.55)
        spiral.bars(turns, added, ORANGE, np.cumsum(added) - added, width=0.55)
        spiral.line([0, 13], [number, number], RED, "--", 1.5)
        spiral.text(0.5, number, "N", RED, "above")
        curve.dots(r, number, RED)
        if number > 10:
            warn(f"N is {number:.0f}, off the top of the chart: the ship is close to running away.")
        return {
            "Normand's number N": f"{number:.3f}",
            "Feedback r": f"{r:.3f}",
            "Left for cargo": f"{100 - hull - power:.1f} % of Δ",
        }

    exponent = Slider("Hull exponent k", 0.8, 1.5, 1, 0.01)
    question = "Which ships pay most for an extra tonne?"
    return Explorer(question, layout, draw, **_shares(ship), k=exponent)


def tangent(ship: ReferenceShip) -> Explorer:
    """Normand's straight line against the exact solution of the weight equation."""
    grouping = {"steel": 1, "fuel": 2 / 3}
    controls = _shares(ship)

    def growth(hull: float, power: float, extra: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        weights = _weights(hull, power)
        exact = solve_weight_equation(NOMINAL, weights, extra * NOMINAL / 100, grouping)
        return normand_number(NOMINAL, weights, grouping) * extra, 100 * (exact / NOMINAL - 1)

    extras = np.linspace(0, 100, 41)

    def layout() -> list:
        left, right = panels(1, 1)
        linear, exact = growth(controls["hull"].value, controls["power"].value, extras)
        left.plot(extras, exact, color=GREY)
        right.plot(extras, 100 * (linear - exact) / (100 + exact), color=GREY)
        left.set(ylim=(0, 400), ylabel="Added displacement, % of Δ")
        right.set(ylim=(0, 20), ylabel="Error in the new Δ, %", yticks=range(0, 21, 5))
        for ax in (left, right):
            ax.set(xlim=(0, 100), xlabel="Added cargo, % of Δ")
            ax.grid()
        thousands(left.yaxis)
        legend(
            left,
            lines={
                "Normand": (ORANGE, "--"),
                "exact": BLUE,
                "error": GREEN,
                "reference ship": GREY,
            },
        )
        return [left, right]

    def draw(left: Pen, right: Pen, extra: float, hull: float, power: float) -> dict[str, str]:
        linear, exact = growth(hull, power, np.r_[extras, extra])
        error = 100 * (linear - exact) / (100 + exact)
        left.line(extras, exact[:-1], BLUE)
        left.line(extras, linear[:-1], ORANGE, "--")
        left.dots(extra, exact[-1], BLUE)
        right.line(extras, error[:-1], GREEN)
        right.dots(extra, error[-1], GREEN)
        return {
            "Δ grows, by Normand": f"{linear[-1]:.1f} %",
            "Δ grows, exactly": f"{exact[-1]:.1f} %",
            "Error in the new Δ": f"{abs(error[-1]):.2f} %",
        }

    extra = Slider("Added cargo, % of Δ", 0, 100, 25, 1)
    return Explorer(
        "How far can the straight line be trusted?", layout, draw, extra=extra, **controls
    )
