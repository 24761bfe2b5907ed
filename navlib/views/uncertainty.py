"""Lesson 13's charts of uncertainty."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from navlib.views.picture import legend, panels, still
from navlib.views.style import BLUE, COLOURS, INK, ORANGE


@still
def tornado_chart(bars: Mapping[str, tuple[float, ...]], middle: float) -> Axes:
    """The cost per tonne with each uncertain number alone at its low and its high value."""
    (ax,) = panels(height=3.4)
    for side, colour in enumerate((BLUE, ORANGE)):
        ax.barh(
            range(len(bars)),
            [ends[side] - middle for ends in bars.values()],
            left=middle,
            color=colour,
        )
    ax.axvline(middle, color=INK, lw=1)
    ax.set_yticks(range(len(bars)), [name.replace("_", " ") for name in bars])
    ax.invert_yaxis()
    ax.use_sticky_edges = False
    ax.set_xlabel("Cost, $/t")
    legend(ax, {"a tenth of futures are lower": BLUE, "a tenth are higher": ORANGE})
    return ax


@still
def regret_chart(fuel_price: np.ndarray, regrets: Mapping[str, np.ndarray]) -> Axes:
    """How much dearer each named design is than the best one, in each future."""
    (ax,) = panels(height=3.4)
    key = dict(zip(regrets, zip(COLOURS, "os^D", strict=False), strict=False))
    for name, (colour, marker) in key.items():
        ax.plot(np.ravel(fuel_price), 100 * regrets[name], marker, color=colour, ms=3.5, alpha=0.7)
    ax.set(xlabel="Fuel price in that future, $/t", ylabel="Regret, %")
    legend(ax, lines=key)
    return ax
