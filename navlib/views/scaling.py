"""The explorers of lesson 03. Both fit their sliders and axes to the ship that they are given."""

from dataclasses import replace
from math import ceil, floor, log10

from matplotlib.axes import Axes

from navlib.hull import Hull
from navlib.sizing.reference import ReferenceShip
from navlib.validity import instance, warn
from navlib.views import outlines
from navlib.views.controls import Choice, Slider
from navlib.views.explorer import Explorer
from navlib.views.pen import Pen
from navlib.views.picture import legend, new_figure, panels, thousands
from navlib.views.style import BLUE, GREY, RED, SKY, WEIGHT_COLOURS

KEPT = {
    "draught and L/B": "draught",
    "all proportions": "proportions",
    "beam and draught": "beam",
    "length and draught": "length",
}


def _step(ship: ReferenceShip) -> float:
    instance("ship", ship, ReferenceShip)
    return 10.0 ** floor(log10(ship.displacement) - 2)


def _extra(ship: ReferenceShip) -> Slider:
    step = _step(ship)
    quarter = step * 10 * max(1, round(ship.displacement / 40 / step))
    return Slider("Added cargo, t", -quarter, 2 * quarter, quarter, step)


def _hull_panel(ax: Axes, hull: Hull, reach: float) -> None:
    top, bottom = 1.05 * hull.beam, -1.15 * hull.beam - 1.7 * hull.draught
    ax.set(xlim=(-3, reach * hull.length), ylim=(bottom, top), aspect="equal", yticks=[])
    ax.set_xlabel("Length, m (from above, and under water from the side)")
    ax.spines["left"].set_visible(False)
    for x, y in _views(hull, hull):
        ax.plot(x, y, color=GREY)


def _views(hull: Hull, reference: Hull) -> list:
    x, y = outlines.profile(hull)
    return [outlines.plan(hull), (x, y - 1.15 * reference.beam)]


def _draw_hull(pen: Pen, hull: Hull, reference: Hull) -> None:
    for x, y in _views(hull, reference):
        pen.fill(x, y, SKY, 0.35)
        pen.line(x, y, BLUE)
    if hull.length > pen.ax.get_xlim()[1]:
        warn(f"At {hull.length:.0f} m the new ship runs off the picture, far from its reference.")


def _weights(ship: ReferenceShip) -> list[float]:
    return [*ship.weights.values(), ship.cargo_deadweight]


def new_ship(ship: ReferenceShip) -> Explorer:
    """Both hulls to scale and their weights, as the deadweight and the weight groups change."""
    step = _step(ship)
    groups = {
        name: Slider(
            f"{name.capitalize()}, t", 0, step * (ceil(2 * weight / step) or 10), weight, step
        )
        for name, weight in ship.weights.items()
    }

    def layout() -> list:
        hulls, weights = new_figure().subplots(2, 1, height_ratios=[3, 1])
        _hull_panel(hulls, ship.hull, 1.7)
        weights.set(xlim=(0, 2.7 * ship.displacement), ylim=(-0.5, 1.5), xlabel="Weight, t")
        weights.set_yticks([1, 0], ["reference", "new"])
        thousands(weights.xaxis)
        legend(hulls, WEIGHT_COLOURS, {"reference hull": GREY})
        return [hulls, weights]

    def draw(hulls: Pen, bars: Pen, extra: float, method: str, **weights: float) -> dict[str, str]:
        old = replace(ship, **weights)  # type: ignore[arg-type]
        new = old.scaled(extra, exact=method == "exact")
        _draw_hull(hulls, new.hull, ship.hull)
        for level, shown in ((1, old), (0, new)):
            bars.stack(level, _weights(shown), WEIGHT_COLOURS.values(), across=True)
        return {
            "Normand's number N": f"{old.normand_number():.3f}",
            "New displacement": f"{new.displacement:,.0f} t",
            "L × B": f"{new.hull.length:.1f} × {new.hull.beam:.2f} m",
            "Steel + outfit": f"{new.steel + new.outfit:,.0f} t",
            "Machinery + fuel": f"{new.machinery + new.fuel:,.0f} t",
        }

    method = Choice("Weight equation", ["linear (Normand)", "exact"])
    question = "How much larger must the new ship be?"
    return Explorer(question, layout, draw, extra=_extra(ship), **groups, method=method)


def what_is_kept(ship: ReferenceShip) -> Explorer:
    """The same new displacement under each choice of what to keep, and under limits."""
    extra, old = _extra(ship), ship.hull

    def layout() -> list:
        (ax,) = panels()
        _hull_panel(ax, old, 1.95)
        legend(ax, {"new hull": SKY}, {"reference hull": GREY, "limits": (RED, "--")})
        return [ax]

    def draw(pen: Pen, extra: float, keep: str, beam: float, length: float) -> dict[str, str]:
        new = ship.scaled(extra, keep=KEPT[keep], max_beam=beam, max_length=length).hull
        _draw_hull(pen, new, old)
        pen.line([0, length, length, 0], [beam / 2, beam / 2, -beam / 2, -beam / 2], RED, "--", 1.5)
        return {
            "Length L": f"{new.length:.1f} m",
            "Beam B": f"{new.beam:.2f} m",
            "Draught T": f"{new.draught:.2f} m",
            "L/B": f"{new.length / new.beam:.2f}",
            "B/T": f"{new.beam / new.draught:.2f}",
        }

    widest, longest = ceil(1.8 * old.beam), ceil(1.8 * old.length)
    return Explorer(
        "Where does the extra volume go?",
        layout,
        draw,
        extra=extra,
        keep=Choice("Keep", list(KEPT)),
        beam=Slider("Greatest beam, m", floor(old.beam), widest, widest, 0.1),
        length=Slider("Greatest length, m", floor(old.length), longest, longest, 1),
    )
