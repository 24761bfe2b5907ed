"""The labelled drawings of lesson 01. They are sketches, with small things drawn too large."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

from navlib.views.picture import panels, still
from navlib.views.style import BLUE, GREY, INK, ORANGE, PALE, RED, SKY

Point = tuple[float, float]


def _bare(ax: Axes, x: Point, y: Point) -> None:
    ax.set(xlim=x, ylim=y, aspect="equal")
    ax.axis("off")


def _dimension(ax: Axes, start: Point, end: Point, text: str, shift: Point = (0, 0)) -> None:
    arrow = {"arrowstyle": "<->", "color": INK, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", start, end, arrowprops=arrow)
    x, y = np.add(start, end) / 2 + shift
    box = None if any(shift) else {"color": "white", "pad": 1}
    side = "center" if not shift[0] else "left" if shift[0] > 0 else "right"
    ax.text(x, y, text, ha=side, va="center", bbox=box)


def _callout(ax: Axes, point: Point, at: Point, text: str) -> None:
    ax.annotate(text, point, at, ha="center", arrowprops={"arrowstyle": "->", "color": INK})


@still
def profile() -> Axes:
    """A ship from the side, with its three lengths, its draught, depth and freeboard."""
    (ax,) = panels(height=3.3)
    _bare(ax, (-10, 128), (-25, 23))
    ax.fill([-6, -3, 5, 6, 96, 99, 100, 106], [16, 10, 7, 0, 0, 4, 10, 16], fc=PALE, ec=INK)
    ax.fill([-2, 1.5, 1.5, -2], [1, 1, 8.3, 8.3], fc=GREY, ec=INK)
    ax.plot([-10, 112], [10, 10], color=BLUE)
    ax.text(113, 10, "waterline", color=BLUE, va="center")
    for x, name in ((0, "AP"), (100, "FP")):
        ax.plot([x, x], [-7, 18], color=RED, lw=1.2, ls="--")
        ax.text(x, 19, name, color=RED, ha="center")
    for x, top, bottom in ((-3, 10, -14), (100, -7, -14), (-6, 16, -21), (106, 16, -21)):
        ax.plot([x, x], [top, bottom], color=GREY, lw=0.8)
    _dimension(ax, (0, -6), (100, -6), "length between perpendiculars, LBP")
    _dimension(ax, (-3, -13), (100, -13), "length on the waterline, LWL")
    _dimension(ax, (-6, -20), (106, -20), "length overall, LOA")
    _dimension(ax, (22, 0), (22, 16), "depth D", (1.5, -3))
    _dimension(ax, (58, 0), (58, 10), "draught T", (1.5, 0))
    _dimension(ax, (58, 10), (58, 16), "freeboard", (1.5, 0))
    ax.text(12, 18, "stern (aft)", color=GREY)
    ax.text(90, 18, "bow (forward)", color=GREY, ha="right")
    return ax


def _section() -> tuple[np.ndarray, np.ndarray]:
    """The shell, from the port deck edge round the keel to the starboard one."""
    turn = np.linspace(-np.pi / 2 + 0.12, 0, 15)
    y, z = np.r_[0, 7.5 + 2.5 * np.cos(turn), 10], np.r_[0, 3.5 + 2.5 * np.sin(turn), 12]
    return np.r_[-y[::-1], y], np.r_[z[::-1], z]


@still
def section() -> Axes:
    """The midship section with beam, camber, bilge and deadrise, and a ship with trim."""
    ax, trim = panels(1, 1, height=3.6)
    _bare(ax, (-14, 19), (-5.5, 18))
    y, z = _section()
    deck = np.linspace(10, -10, 30)
    ax.fill(np.r_[y, deck], np.r_[z, 13.3 - 1.3 * (deck / 10) ** 2], fc=PALE, ec=INK)
    ax.plot([-13, 13], [8, 8], color=BLUE)
    for level in (0, 12):
        ax.plot([-12, 10], [level, level], color=GREY, lw=0.8)
    _dimension(ax, (-10, 5.5), (10, 5.5), "beam B", (0, -1.3))
    _callout(ax, (0, 12.6), (0, 16), "camber")
    _callout(ax, (9.4, 1.8), (15, -2), "turn of\nbilge")
    _callout(ax, (-7, 0.4), (-7, -4.5), "deadrise")
    _callout(ax, (0, 0), (3, -4.5), "keel")
    ax.text(-9, 9.3, "port", color=INK)
    ax.text(9, 9.3, "starboard", color=INK, ha="right")
    ax.set_title("Amidships, looking forward")

    _bare(trim, (-8, 108), (-34, 40))
    x, z = np.array([-4, 0, 94, 106]), np.array([26, 0, 0, 26])
    trim.fill(x, z - 18 + 0.09 * x, fc=PALE, ec=INK)
    trim.plot([-8, 108], [0, 0], color=BLUE)
    _dimension(trim, (8, -17.3), (8, 0), "draught aft", (2, 2))
    _dimension(trim, (90, -9.9), (90, 0), "draught forward", (-0.01, 26))
    trim.plot([90, 85], [0, 17], color=INK, lw=0.8)
    trim.text(50, -30, "trim = draught aft − draught forward", ha="center")
    trim.set_title("Trim by the stern")
    return ax


@still
def areas() -> Axes:
    """The waterplane, the midship area and the wetted surface."""
    plan, middle, skin = panels(1.5, 1, 1, height=2.5)
    along = np.linspace(-1, 1, 80)
    half = 5 * (1 - abs(along) ** 3.5)
    _bare(plan, (-21, 21), (-9, 9))
    plan.fill_between(20 * along, -half, half, color=SKY)
    plan.plot([-20, 20, 20, -20, -20], [-5, -5, 5, 5, -5], color=GREY, lw=1, ls="--")
    plan.set_title("Waterplane area, in L × B")
    y, z = _section()
    for ax in (middle, skin):
        _bare(ax, (-13, 13), (-2, 14))
        ax.plot(y, z, color=INK, lw=1)
        ax.plot([-13, 13], [8, 8], color=BLUE)
    middle.fill(y, z.clip(None, 8), color=SKY)
    middle.plot([-10, -10, 10, 10], [8, 0, 0, 8], color=GREY, lw=1, ls="--")
    middle.set_title("Midship area, in B × T")
    skin.plot(y, z.clip(None, 8), color=ORANGE, lw=6)
    skin.set_title("Wetted surface")
    return plan


@still
def load_line() -> Axes:
    """The load line mark."""
    (ax,) = panels(height=3.0)
    _bare(ax, (-8, 28), (-3.5, 8.5))
    stroke: dict[str, Any] = {"color": INK, "lw": 4, "solid_capstyle": "butt"}
    ax.add_patch(Circle((0, 0), 2, fill=False, ec=INK, lw=4))
    ax.plot([-3, 3], [0, 0], **stroke)
    ax.plot([-2, 2], [7, 7], **stroke)
    ax.text(2.5, 7, "deck line", va="center")
    _dimension(ax, (-3.6, 0), (-3.6, 7), "summer\nfreeboard", (-0.3, 0))
    ax.plot([13.5, 13.5], [-1.9, 4.7], **stroke)
    for level, name in ((1.8, "T  tropical"), (0, "S  summer"), (-1.8, "W  winter")):
        ax.plot([13.5, 16], [level, level], **stroke)
        ax.text(16.5, level, name, va="center")
    for level, name in ((4.6, "tropical fresh  TF"), (2.8, "fresh  F")):
        ax.plot([11, 13.5], [level, level], **stroke)
        ax.text(10.5, level, name, va="center", ha="right")
    return ax
