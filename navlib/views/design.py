"""The explorers of lesson 08."""

from dataclasses import replace

import numpy as np

from navlib import examples
from navlib.design.capacity import HOPPER_SLOPE, TOPSIDE_SLOPE
from navlib.design.requirements import Requirements
from navlib.design.spiral import turns
from navlib.design.synthesis import ROUNDING, Ship, synthesise
from navlib.hull import Hull
from navlib.units import FOOT
from navlib.views import outlines
from navlib.views.controls import Slider
from navlib.views.explorer import Explorer
from navlib.views.pen import Pen
from navlib.views.picture import legend, new_figure, panels, thousands
from navlib.views.style import BLUE, GREEN, GREY, INK, PALE, RED, SKY, WEIGHT_COLOURS


def spiral() -> Explorer:
    """The displacement and the error in deadweight, turn by turn."""
    brief = examples.bulk_carrier_brief().changed(engine="continuous")

    def history(deadweight: float, speed: float, guess: float) -> list[Ship]:
        each = brief.changed(speed=speed)
        return list(turns(deadweight, each, 7.5, 2.6, 0.8, start=deadweight / guess))

    def layout() -> list:
        size, error = panels(1, 1)
        first = history(60_000, 15, 0.6)
        size.plot(range(1, len(first) + 1), [s.displacement for s in first], "o-", color=GREY)
        size.set(ylim=(0, 180_000), ylabel="Displacement, t")
        thousands(size.yaxis)
        error.set(yscale="log", ylim=(0.1, 1e5), ylabel="Deadweight missed by, t")
        error.set_yticks([1, 10, 100, 1000, 10_000], ["1", "10", "100", "1,000", "10,000"])
        error.minorticks_off()
        error.axhline(305, color=INK, ls="--", lw=1)
        for ax in (size, error):
            ax.set(xlim=(0.5, 8.5), xticks=range(1, 9), xlabel="Turn")
        legend(
            size, lines={"this design": BLUE, "first": GREY, "Gilfillan's tolerance": (INK, "--")}
        )
        return [size, error]

    def draw(size: Pen, error: Pen, guess: float, deadweight: float, speed: float) -> dict:
        ships = history(deadweight, speed, guess)
        count, last = np.arange(1, len(ships) + 1), ships[-1]
        misses = [max(abs(ship.deadweight - deadweight), 0.15) for ship in ships]
        for pen, values in ((size, [ship.displacement for ship in ships]), (error, misses)):
            pen.line(count, values, BLUE)
            pen.dots(count, values, BLUE)
        return {
            "Turns, to within 1 t": f"{len(ships)}",
            "Displacement": f"{last.displacement:,.0f} t",
            "DWT/Δ": f"{last.deadweight / last.displacement:.3f}",
            "Length L": f"{last.hull.length:.1f} m",
        }

    return Explorer(
        "Does the first guess matter?",
        layout,
        draw,
        guess=Slider("First guess of DWT/Δ", 0.5, 1, 0.6, 0.01),
        deadweight=Slider("Deadweight, t", 30_000, 90_000, 60_000, 1000),
        speed=Slider("Speed V, kn", 11, 18, 15, 0.5),
    )


def _tanks(ship: Ship) -> list[np.ndarray]:
    """The topside tanks, and the double bottom with its hoppers, in section."""
    side, deck = ship.hull.beam / 2, ship.depth - ship.hull.draught
    floor, flat = ship.capacity.double_bottom - ship.hull.draught, side / 2 + 8 * FOOT
    low, hopper = deck - 0.76 - side / 2 * TOPSIDE_SLOPE, floor + (side - flat) * HOPPER_SLOPE
    top = np.array([(side / 2, deck), (side, deck), (side, low), (side / 2, deck - 0.76)])
    x, y = (values[1:-2] for values in outlines.section(ship.hull, ship.depth))
    inner = [(side, hopper), (flat, floor), (-flat, floor), (-side, hopper)]
    return [top, top * [-1, 1], np.vstack([np.column_stack([x, y]), inner])]


def _weights(ship: Ship) -> list[float]:
    margin = 1 + ship.brief.coefficients.margin
    light = [margin * weight for weight in (ship.steel, ship.outfit, ship.machinery)]
    return [*light, ship.deadweight - ship.cargo, ship.cargo]


def whole_ship(brief: Requirements) -> Explorer:
    """Profile, section, weights and margins of the ship that a hull makes."""
    first = synthesise(Hull(244, 31.6, 12.1, 0.82), brief)

    def layout() -> list:
        figure = new_figure(4.2)
        top, bottom = np.ravel(figure.subfigures(2, 1, height_ratios=[2, 3]))  # type: ignore
        side, section = top.subplots(1, 2, width_ratios=[3.2, 1])
        weights, margins = bottom.subplots(1, 2)
        side.set(xlim=(-3, 305), ylim=(-22, 22), aspect="equal", yticks=[], xlabel="Length, m")
        section.set(xlim=(-22, 22), ylim=(-16, 10), aspect="equal")
        section.axis("off")
        side.spines["left"].set_visible(False)
        side.plot(*outlines.profile(first.hull, first.depth - first.hull.draught), color=GREY)
        section.plot(*outlines.section(first.hull, first.depth), color=GREY)
        weights.barh(0, first.displacement, 0.2, color=GREY)
        weights.set(xlim=(0, 150_000), ylim=(-0.3, 1.2), yticks=[], xlabel="Weight, t")
        weights.set_xticks([0, 50_000, 100_000])
        thousands(weights.xaxis)
        margins.set(xlim=(-45, 45), ylim=(len(first.margins) - 0.5, -0.5), xlabel="Room left, %")
        margins.set_yticks(range(len(first.margins)), first.margins)
        margins.axvline(0, color=INK, lw=1)
        legend(side, WEIGHT_COLOURS | {"first ship": GREY})
        return [side, section, weights, margins]

    def draw(
        side: Pen, section: Pen, weights: Pen, margins: Pen, speed: float, **size: float
    ) -> dict:
        ship = synthesise(Hull(**size), replace(brief, speed=speed))
        hull, deck = ship.hull, ship.depth - ship.hull.draught
        fore, floor = 0.95 * hull.length, ship.capacity.double_bottom - hull.draught
        side.fill(*outlines.profile(hull, deck), PALE, 0.7)
        side.band([fore - ship.hold_length, fore], floor, deck, GREEN, 0.6)
        side.line(*outlines.profile(hull, deck), INK, width=1.4)
        section.fill(*outlines.section(hull, ship.depth), GREEN, 0.6)
        section.shapes(_tanks(ship), PALE, edge=INK)
        section.line(*outlines.section(hull, ship.depth), INK, width=1.4)
        for pen in (side, section):
            pen.line([-30, 310], [0, 0], SKY, width=1.2)
        weights.stack(0.6, _weights(ship), WEIGHT_COLOURS.values(), across=True)
        room = np.array(list(ship.margins.values()))
        margins.bars(
            range(room.size),
            100 * room,
            np.where(room < -ROUNDING, RED, BLUE).tolist(),
            across=True,
        )
        for row, value in enumerate(100 * room):
            margins.text(0, row, f"{value:+.1f}", side="right" if value < 0 else "left")
        return {
            "Deadweight": f"{ship.deadweight:,.0f} t",
            "Depth D": f"{ship.depth:.1f} m",
            "Service power": f"{ship.power:,.0f} kW",
            "GM, loaded": f"{ship.loaded.gm:.2f} m",
            "Fails on": ship.failures or "nothing",
        }

    return Explorer(
        "What ship does this hull make?",
        layout,
        draw,
        length=Slider("Length L, m", 180, 296, first.hull.length, 1),
        beam=Slider("Beam B, m", 24, 38, first.hull.beam, 0.1),
        draught=Slider("Draught T, m", 9, 15, first.hull.draught, 0.1),
        block=Slider("Block coefficient CB", 0.72, 0.86, first.hull.block, 0.01),
        speed=Slider("Speed V, kn", 11, 18, brief.speed, 0.25),
    )
