"""`optimise`: the bulk carrier with the lowest cost per tonne that meets a brief."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from navlib.design.synthesis import ROUNDING, TIGHT
from navlib.studies.brief import Brief
from navlib.studies.evaluation import Design
from navlib.studies.search import LIMITS, Ranges, cheapest, margins, search_ranges
from navlib.studies.sweeps import design_from
from navlib.tables import Table
from navlib.validity import InputError, Number, instance, one_warning, quietly


@dataclass(frozen=True, kw_only=True)
class Optimum(Design):
    """The best Design, and the `ranges` that were searched."""

    ranges: Ranges = field(repr=False)

    SHOWN = (*Design.SHOWN, ("Held by", "held_by", "", ""))

    @property
    def binding(self) -> list[str]:
        """The limits that the ship is pressed against, and any range of the search that it ends."""
        found = [name for name, margin in margins(self).items() if margin < TIGHT]
        values = vars(self.hull) | {"speed": self.brief.speed}
        for name, ends in self.ranges.items():
            at_end = ends[0] < ends[1] and np.isclose(values[name], ends, 1e-4).any()
            found += [f"{name} range"] * bool(at_end and name not in found)
        return found

    @property
    def held_by(self) -> str:
        """The binding limits, in words."""
        return ", ".join(self.binding) or "nothing"

    def worth(self) -> dict[str, float]:
        """What 1 % more room at each binding limit would save on a tonne, found by searching again.

        An engine's size and the search's own ranges are not limits that an owner can buy off.
        """
        saved = {}
        for name in (n for n in self.binding if n != "engine" and not n.endswith("range")):
            brief, ranges = self.brief, dict(self.ranges)
            if name in LIMITS:
                brief = brief.changed(**{LIMITS[name]: 1.01 * getattr(brief, LIMITS[name])})
                low, high = ranges[name]
                ranges[name] = low, high * (1.01 if low < high else 1)
            with quietly():
                relaxed = cheapest(brief, ranges, {} if name in LIMITS else {name: 0.01})
            saved[name] = max(self.cost_per_tonne - relaxed.cost_per_tonne, 0.0)
        return saved

    def worth_table(self) -> Table:
        """`worth`, for a tonne, in per cent, and for a year's cargo."""
        money, cost = self.brief.prices.currency, self.cost_per_tonne
        rows = [(n, s, 100 * s / cost, s * self.annual_cargo) for n, s in self.worth().items()]
        headings = ["1 % more room in", f"Saves, {money}/t", "Saves, %", f"Saves, {money} a year"]
        return Table(headings, rows, ["", ".4f", ".2f", ",.0f"])


@one_warning()
def optimise(brief: Brief, **variables: Number) -> Optimum:
    """Find the length, beam, draught and block coefficient with the lowest cost per tonne.

    A number holds a variable, as in `block=0.82`; a pair gives its range, as in `speed=(10, 16)`.
    Speed is the brief's unless so freed. `search.RANGES` and `search.PROPORTIONS` keep the search
    where the formulas hold. If no ship meets the brief, an InputError says what stands in the way.

    >>> from navlib import examples
    >>> optimise(examples.bulk_carrier_brief()).binding[:2]
    ['beam', 'draught']
    """
    instance("brief", brief, Brief)
    ranges = search_ranges(brief, variables)
    with quietly():
        best = cheapest(brief, ranges, {})
        failed: Mapping[str, float] = {n: m for n, m in margins(best).items() if m < -ROUNDING}
    if failed:
        hull = best.hull
        misses = ", ".join(f"{name} by {-margin:.1%}" for name, margin in failed.items())
        advice = ' The listed engines end here: try engine="continuous".' * ("engine" in failed)
        raise InputError(
            f"No ship meets this brief. The nearest, {hull.length:.0f} × {hull.beam:.1f} × "
            f"{hull.draught:.1f} m with {best.deadweight:,.0f} t, fails on {misses}.{advice}"
        )
    # Once more, now with its warnings.
    return Optimum(**vars(design_from(best.brief, vars(best.hull))), ranges=ranges)
