"""The search behind `optimise`: a coarse grid, then SciPy's SLSQP for each likely engine.

Engine sizes put steps in the cost, which would trap a gradient method. With the engine held, the
cost is smooth and the engine's rating is one more constraint.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np

from navlib.design.synthesis import ROUNDING
from navlib.power.engine import choose_engine
from navlib.studies.brief import Brief
from navlib.studies.evaluation import Design
from navlib.studies.sweeps import design_from, possible_designs
from navlib.tables import column
from navlib.validity import InputError, Number, one_of, positive, require

Ranges: TypeAlias = Mapping[str, tuple[float, float]]

# The 1933 tables end at 295 m; the rest keep to bulk carriers within Holtrop's range.
RANGES = {"length": (100, 295), "beam": (15, 60), "draught": (6, 22), "block": (0.70, 0.85)}
PROPORTIONS = {"L/B": (5, 10), "B/T": (2.1, 4)}
LIMITS = {"length": "max_length", "beam": "max_beam", "draught": "max_draught"}
STEP = 1e-5  # Of each range, for the gradients.


def search_ranges(brief: Brief, variables: Mapping[str, Any]) -> Ranges:
    """The range of each variable: the default or the one given, cut to the brief's limit."""
    brief.require_single("optimise")
    ranges: dict[str, Any] = {**RANGES, "speed": (brief.speed, brief.speed)}
    if brief.freeboard != "1933":
        ranges["length"] = 100, 365
    for name, given in variables.items():
        ends = np.ravel(positive(one_of("A variable", name, ranges), given))
        require(ends.size in (1, 2), f"Give {name} as one number, or as (low, high).")
        ranges[name] = ends.min(), ends.max()
    for name, field in LIMITS.items():
        (low, high), limit = ranges[name], getattr(brief, field) or np.inf
        if name not in variables:
            low = min(low, 0.7 * limit)
        ranges[name] = low, max(low, min(high, limit))
    return ranges


def margins(design: Design) -> dict[str, Number]:
    """The design's margins, and those against the proportions that the formulas cover."""
    hull, found = design.hull, design.margins
    for name, value in (("L/B", hull.length / hull.beam), ("B/T", hull.beam / hull.draught)):
        low, high = PROPORTIONS[name]
        found[f"{name} range"] = np.minimum(value / low - 1, 1 - value / high)
    return found


def cheapest(brief: Brief, ranges: Ranges, slack: Mapping[str, float]) -> Design:
    """The best design or, if none meets the brief, the nearest. `slack` eases named margins."""

    def rank(design: Design) -> Number:
        short = (np.maximum(-m - slack.get(n, 0) - ROUNDING, 0) for n, m in margins(design).items())
        miss = sum(short)
        return np.log(design.cost_per_tonne) + 100 * (miss > 0) + 1e4 * miss

    axes = [np.unique(np.linspace(*ends, 6)) for ends in ranges.values()]
    grid = {name: v.ravel() for name, v in zip(ranges, np.meshgrid(*axes), strict=True)}
    designs, reasons = possible_designs(brief, grid)
    if designs is None:
        raise InputError(f"No ship meets this brief. {reasons[-1]}")
    row = np.flatnonzero(reasons == "")[np.argmin(rank(designs))]
    points = [{name: float(values[row]) for name, values in grid.items()}]
    if brief.engine != "listed":
        points.append(_descend(brief, ranges, points[0], slack))
    else:
        smooth = _descend(brief.changed(engine="continuous"), ranges, points[0], slack)
        size = choose_engine(design_from(brief, smooth).power).cylinders
        for engine in (int(n) for n in column("engines", "cylinders") if -2 <= n - size <= 1):
            # The real double bottom rises by whole inches, which can take 0.2 % off the holds.
            for spare in (0, 0.0005, 0.001, 0.0015, 0.0025):
                safer = {**slack, "capacity": slack.get("capacity", 0) - spare}
                points.append(_descend(brief.changed(engine=engine), ranges, smooth, safer))
                left = design_from(brief, points[-1]).margins.get("capacity", 1)
                if left + slack.get("capacity", 0) >= 0:
                    break
    return min((design_from(brief, point) for point in points), key=rank)


def _descend(
    brief: Brief, ranges: Ranges, start: dict[str, float], slack: Mapping[str, float]
) -> dict[str, float]:
    from scipy.optimize import minimize

    low, high = np.array(list(ranges.values()), dtype=float).T
    free = np.eye(len(ranges))[high > low]
    spans = free * (high - low)
    if not len(free):
        return start

    @lru_cache(maxsize=4)
    def probe(*x: float) -> tuple[np.ndarray, np.ndarray]:
        """The objective and the margins, and their gradients, from one evaluation of arrays."""
        points = low + (x + STEP * np.eye(len(x) + 1, len(x), -1)) @ spans
        design = design_from(brief, dict(zip(ranges, points.T, strict=True)))
        # The hair of room keeps the solver's rounding on the safe side of each limit.
        rows = [m + slack.get(n, 0) - 1e-6 for n, m in margins(design).items() if n not in LIMITS]
        values = 10 * np.array(np.broadcast_arrays(np.log(design.cost_per_tonne), *rows))
        return values[:, 0], (values[:, 1:] - values[:, :1]) / STEP

    try:
        found = minimize(
            lambda x: probe(*x)[0][0],
            free @ (np.array(list(start.values())) - low) / spans.sum(axis=1),
            jac=lambda x: probe(*x)[1][0],
            method="SLSQP",
            bounds=[(0, 1)] * len(free),
            constraints={
                "type": "ineq",
                "fun": lambda x: probe(*x)[0][1:],
                "jac": lambda x: probe(*x)[1][1:],
            },
            options={"ftol": 1e-8, "maxiter": 60},
        )
    except InputError:
        return start  # It strayed to a hull that carries nothing.
    return dict(zip(ranges, np.clip(low + found.x @ spans, low, high).tolist(), strict=True))
