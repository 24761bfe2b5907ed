"""What the student asks of a ship, and the limits that its route sets."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from navlib.hull import Hull
from navlib.sizing.reference import ReferenceShip
from navlib.sizing.statistical import SHIP_TYPES
from navlib.tables import Table, published
from navlib.validity import check_fields, instance, one_of, optional, positive, require

OVERALL = 1.04  # Length overall over Lpp; assumed.
DIMENSIONS = ("length", "beam", "draught")


@dataclass(frozen=True, kw_only=True)
class Mission:
    """A brief for any type of ship, in metres, tonnes, knots and nautical miles."""

    name: str = "My ship"
    ship_type: str
    deadweight: float
    speed: float
    range: float
    route: Sequence[str] = ()  # Names from `waterways()`.
    max_length: float | None = None  # Overall.
    max_beam: float | None = None
    max_draught: float | None = None
    stowage: float | None = None  # m³/t of the cargo.
    reference: ReferenceShip | None = None
    reference_speed: float | None = None  # Left out, it is taken to be the new ship's.
    fleet: Any = field(default=None, repr=False)  # A file's name, or a table from `read_fleet`.

    def __post_init__(self) -> None:
        instance("name", self.name, str)
        one_of("ship_type", self.ship_type, SHIP_TYPES)
        check_fields(self, positive, "deadweight", "speed", "range")
        others = "max_length", "max_beam", "max_draught", "stowage", "reference_speed"
        check_fields(self, optional(positive), *others)
        if self.reference is not None:
            instance("reference", self.reference, ReferenceShip)
            many = np.ndim(self.reference.hull.volume + self.reference.cargo_deadweight)
            require(not many, "The reference must be one ship, not a list of them.")
        for name in ("deadweight", "speed", "range", *others):
            require(
                np.ndim(getattr(self, name)) == 0, f"{name} must be one number, with no commas."
            )
        route = [self.route] if isinstance(self.route, str) else self.route or []
        instance("route", route, Sequence)
        known = [row["waterway"] for row in published("waterways")]
        object.__setattr__(self, "route", tuple(one_of("A waterway", w, known) for w in route))

    @property
    def limits(self) -> dict[str, tuple[float, str]]:
        """The tightest limit [m] on each dimension, and what sets it. The length is Lpp."""
        rows = [row for row in published("waterways") if row["waterway"] in self.route]
        own = {name: getattr(self, f"max_{name}") or np.nan for name in DIMENSIONS}
        rows.append(own | {"waterway": "your own limit"})
        found = {}
        for name in DIMENSIONS:
            if given := [(row[name], row["waterway"]) for row in rows if row[name] > 0]:
                limit, cause = min(given)
                found[name] = limit / (OVERALL if name == "length" else 1), cause
        return found

    def at_limit(self, hull: Hull) -> dict[str, str]:
        """The hull's dimensions that are at their limits, and what sets each."""
        limits = self.limits.items()
        return {name: cause for name, (most, cause) in limits if getattr(hull, name) > 0.999 * most}

    def limits_table(self) -> Table:
        """The limits that apply."""
        rows = [(name, *self.limits.get(name, (None, "nothing"))) for name in DIMENSIONS]
        return Table(["Dimension", "At most, m", "Set by"], rows, ["", ".2f"])

    def fitted(self, hull: Hull) -> Hull:
        """The hull with the same volume inside the limits.

        The free dimensions share what the others lose. When none is free CB may rise by 0.04.
        """
        limits = np.array([self.limits.get(name, (np.inf,))[0] for name in DIMENSIONS])
        size = np.array([getattr(hull, name) for name in DIMENSIONS])
        for _ in DIMENSIONS:
            size = np.minimum(size, limits)
            free = size < limits
            size[free] *= (hull.volume / hull.block / size.prod()) ** (1 / max(free.sum(), 1))
        length, beam, draught = np.minimum(size, limits)
        block = hull.volume / (length * beam * draught)
        fullest = max(hull.block, min(hull.block + 0.04, 0.87))
        require(
            block <= fullest + 1e-9,
            f"It needs {hull.displacement():,.0f} t of displacement, but the limits allow only "
            f"about {hull.displacement() * fullest / block:,.0f} t.",
        )
        require(
            3 < length / beam < 12 and 1.5 < beam / draught < 6,
            f"It comes out at {length:.0f} × {beam:.1f} × {draught:.1f} m, and no ship has "
            "such proportions.",
        )
        return Hull(length, beam, draught, block)


def waterways() -> Table:
    """The canals and seaways that a route may name, with their sources."""
    headings = ["Waterway", "Length overall, m", "Beam, m", "Draught, m", "Source"]
    return Table(headings, ([*row.values()] for row in published("waterways")), ["", "g", "g", "g"])
