"""The explorers of lesson 07."""

import numpy as np

from navlib import examples
from navlib.hull import Hull
from navlib.power.engine import daily_fuel
from navlib.power.holtrop import resistance
from navlib.power.propulsion import powering
from navlib.power.wageningen import Propeller, open_water
from navlib.validity import quietly
from navlib.views.controls import Slider
from navlib.views.explorer import Explorer
from navlib.views.pen import Pen
from navlib.views.picture import legend, panels, thousands
from navlib.views.style import BLUE, GREEN, GREY, INK, ORANGE, RED, SKY

FIRST = Hull(244, 31.7, 12.2, examples.panamax_hull().block)
PARTS = {"friction": BLUE, "form_drag": SKY, "correlation": GREEN, "waves": ORANGE}
SLIDERS = {
    "speed": Slider("Speed V, kn", 0, 21, 15, 0.25),
    "length": Slider("Length L, m", 160, 300, FIRST.length, 2),
    "block": Slider("Block coefficient CB", 0.60, 0.87, FIRST.block, 0.01),
}


def components() -> Explorer:
    """The parts of the resistance against speed."""
    speeds = np.linspace(0, 21, 43)

    def layout() -> list:
        (ax,) = panels()
        ax.plot(speeds, resistance(FIRST, speeds).total, color=GREY)
        ax.set(xlim=(0, 21), ylim=(0, 3200), xlabel="Speed, kn", ylabel="Resistance, kN")
        thousands(ax.yaxis)
        areas = {name.removesuffix("_drag"): colour for name, colour in PARTS.items()}
        legend(ax, areas, {"first ship": GREY})
        return [ax]

    def draw(pen: Pen, speed: float, length: float, block: float) -> dict[str, str]:
        hull = Hull(length, FIRST.beam, FIRST.draught, block)
        with quietly():
            curve, below = resistance(hull, speeds), 0.0
        for name, colour in PARTS.items():
            pen.band(speeds, below, below := below + getattr(curve, name), colour, 0.75)
        here = resistance(hull, speed)
        pen.line([speed, speed], [0, here.total], INK, width=1.5)
        pen.dots(speed, here.total, INK)
        return {
            "Resistance": f"{here.total:,.0f} kN",
            "Froude number Fn": f"{here.froude:.3f}",
            "Waves' share": f"{100 * here.waves / (here.total or 1):.0f} %",
            "Displacement": f"{hull.displacement():,.0f} t",
            "For each 1,000 t": f"{1000 * here.total / hull.displacement():.1f} kN",
        }

    return Explorer("What holds the ship back?", layout, draw, **SLIDERS)


def _curves(propeller: Propeller) -> tuple[np.ndarray, ...]:
    j = np.linspace(0, propeller.pitch + 0.15, 80)
    kt, kq = open_water(j, propeller.pitch, propeller.area, propeller.blades, propeller.diameter)
    j, kt, kq = (values[kt > 0] for values in (j, kt, kq))
    return j, kt, 10 * kq, j * kt / (2 * np.pi * kq)


def propeller() -> Explorer:
    """The open-water diagram of the best propeller, with the ship's demand across it."""

    def layout() -> list:
        (ax,) = panels()
        j, *curves = _curves(powering(FIRST, 15, diameter=6.1).propeller)
        for curve in curves:
            ax.plot(j, curve, color=GREY, lw=1.2)
        ax.set(xlim=(0, 1.2), ylim=(0, 0.8), xlabel="Advance ratio J")
        key = {"KT": BLUE, "10 KQ": ORANGE, "efficiency": GREEN, "KT needed": (RED, "--")}
        legend(ax, lines=key | {"first propeller": GREY})
        return [ax]

    def draw(pen: Pen, speed: float, length: float, block: float, diameter: float) -> dict:
        found = powering(Hull(length, FIRST.beam, FIRST.draught, block), speed, diameter=diameter)
        screw = found.propeller
        j, *curves = _curves(screw)
        for curve, colour in zip(curves, (BLUE, ORANGE, GREEN), strict=True):
            pen.line(j, curve, colour)
        pen.line(j, screw.kt * (j / screw.advance) ** 2, RED, "--", 1.6)
        pen.dots(screw.advance, [screw.kt, 10 * screw.kq, screw.efficiency], INK)
        return {
            "Best pitch ratio": f"{screw.pitch:.2f}",
            "Revolutions": f"{screw.rpm:.0f} a minute",
            "Open-water efficiency": f"{screw.efficiency:.3f}",
            "Shaft power": f"{found.shaft_power:,.0f} kW",
            "Fuel on trial": f"{daily_fuel(found.shaft_power):.1f} t a day",
        }

    moving = {"speed": Slider("Speed V, kn", 6, 21, 15, 0.25)}
    diameter = Slider("Diameter, m", 4.5, 9, 6.1, 0.1)
    question = "Where does the propeller work?"
    return Explorer(question, layout, draw, **SLIDERS | moving, diameter=diameter)
