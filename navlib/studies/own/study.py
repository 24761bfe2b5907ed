"""A Mission worked through: the methods side by side, and what the student must explain."""

import warnings
from collections.abc import Callable
from dataclasses import replace
from operator import attrgetter
from typing import Any

from navlib.power.engine import SERVICE_SHARE
from navlib.sizing.fleet.fits import fit_power_law
from navlib.sizing.fleet.reader import read_fleet
from navlib.sizing.form import USUAL_RATIOS, ratios
from navlib.sizing.statistical import type_row
from navlib.studies.own import estimates
from navlib.studies.own.methods import DECK_SHIPS, METHODS, Proposal
from navlib.studies.own.mission import DIMENSIONS, Mission
from navlib.tables import Table, show
from navlib.validity import InputError, RangeWarning, instance, one_of

BY_VOLUME = (*DECK_SHIPS, "container ship", "reefer")
HOLDS = 0.75  # Of L·B·D·CB, as in Gilfillan's bulk carrier.
FAR = 0.15  # A departure from the reference ship that needs a reason; our choice.
ROWS = (
    ("Length L, m", "hull.length", ".1f"),
    ("Beam B, m", "hull.beam", ".2f"),
    ("Draught T, m", "hull.draught", ".2f"),
    ("Depth D, m", "depth", ".2f"),
    ("Block coefficient CB", "hull.block", ".3f"),
    ("Displacement Δ, t", "displacement", ",.0f"),
)


class Study:
    """Sizes a ship by every method that applies, and goes on with the one named in `adopt`.

    By default that is the first to succeed of direct calculation, the reference ship, the fleet
    and statistics. If none does, `ship` is None and each table says so.

    >>> Study(Mission(ship_type="tanker", deadweight=45_000, speed=14, range=9000)).adopted
    'statistics'
    """

    def __init__(self, mission: Mission, adopt: str | None = None) -> None:
        instance("mission", mission, Mission)
        if mission.fleet is not None and not hasattr(mission.fleet, "keys"):
            mission = replace(mission, fleet=read_fleet(mission.fleet))
        self.mission = mission
        self.refusals: dict[str, str] = {}  # Why a step gave nothing.
        self.warnings: dict[str, str] = {}
        found = {name: self._attempt(name, method, mission) for name, method in METHODS.items()}
        self.proposals: dict[str, Proposal] = {name: ship for name, ship in found.items() if ship}
        order = ["direct calculation", "reference ship", "fleet", "statistics"]
        if adopt is not None and one_of("adopt", adopt, METHODS) in self.refusals:
            raise InputError(f"{adopt!r} gave no ship to adopt. {self.refusals[adopt]}")
        self.adopted = adopt or next((name for name in order if found[name]), "")
        self.ship = self.proposals.get(self.adopted)
        self.power = self.ship and self._attempt(
            "power", estimates.service_power, mission, self.ship.hull
        )
        self.fuel = self.power and estimates.fuel_for_range(mission, self.power)

    def _attempt(self, step: str, action: Callable, *arguments: Any) -> Any:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", RangeWarning)
            try:
                result = action(*arguments)
            except InputError as error:
                self.refusals[step] = str(error)
                return None
        if caught:
            self.warnings[step] = " ".join(dict.fromkeys(str(w.message) for w in caught))
        return result

    def verdict(self) -> str:
        """The outcome, in a sentence or two."""
        if not self.ship:
            advice = "Check the deadweight and the speed, or ease the limits."
            return f"No ship meets this brief. {self.refusals['statistics']} {advice}"
        if self.fuel and self.fuel >= self.mission.deadweight:
            fuel = f"Its range takes {self.fuel:,.0f} t of fuel, more than its whole deadweight."
            return f"No ship meets this brief. {fuel} Ask for less speed or range."
        hull = self.ship.hull
        size = f"{hull.length:.1f} × {hull.beam:.2f} × {hull.draught:.2f} m, CB {hull.block:.2f}"
        lines = [
            f"{self.mission.name}: {size}, {self.ship.displacement:,.0f} t, by {self.adopted}."
        ]
        lines += [self.flags["volume"]] if "volume" in self.flags else []
        if {self.adopted, "power"} & set(self.warnings) or not self.power:
            lines.append("Some formulas were used beyond their range: read the notes.")
        return "\n".join(lines)

    def comparison(self) -> Table:
        """The methods side by side. The spread is the greatest value over the least."""
        if not self.ship:
            return self.notes()
        rows = []
        for label, path, style in ROWS:
            values = [attrgetter(path)(ship) for ship in self.proposals.values()]
            spread = f"{max(values) / min(values) - 1:.0%}" if len(values) > 1 else "–"
            rows.append((label, *(show(value, style) for value in values), spread))
        return Table(["", *self.proposals, "Spread"], rows)

    def notes(self) -> Table:
        """Why a method gave nothing, and where one was used outside its range."""
        rows = [(step, f"No result. {why}") for step, why in self.refusals.items()]
        return Table(["Step", "Note"], [*rows, *self.warnings.items()])

    def findings(self) -> Table:
        """What limits the design, and how good the statistics are."""
        mission, ship = self.mission, self.ship
        if not ship:
            return self._nothing()
        rows = [("Limited by", self._weight_or_volume(ship))]
        for name, cause in mission.at_limit(ship.hull).items():
            rows.insert(0, ("Limited by", f"A dimension: the {name} is at its limit ({cause})."))
        row = type_row(mission.ship_type, mission.deadweight)
        width = row["ratio_high"] / row["ratio_low"] - 1
        grade = "Rough" if width > 0.3 else "Fair" if width > 0.12 else "Good"
        outside = " This ship is outside the table's sizes." * ("statistics" in self.warnings)
        rows.append(
            ("General statistics", f"{grade}: the type's DWT/Δ varies by {width:.0%}.{outside}")
        )
        for name in DIMENSIONS if mission.fleet is not None else ():
            try:
                text = (
                    fit_power_law(mission.fleet, name)
                    .verdict()
                    .replace(":\n-", ":")
                    .replace("\n-", ";")
                )
            except InputError as error:
                text = str(error)
            rows.append((f"Your fleet: {name}", text))
        return Table(["Question", "Finding"], rows)

    def _weight_or_volume(self, ship: Proposal) -> str:
        mission = self.mission
        if mission.stowage:
            holds = ship.holds or HOLDS * ship.hull.volume * ship.depth / ship.hull.draught
            needed = mission.stowage * max(mission.deadweight - (self.fuel or 0), 0)
            kind = "Volume" if needed > holds else "Weight"
            return (
                f"{kind}: the cargo needs {needed:,.0f} m³, and the holds have about {holds:,.0f}."
            )
        if mission.ship_type in BY_VOLUME:
            return "Volume, as usual for the type. Check that the cargo or the passengers fit."
        if mission.ship_type in ("tug", "stern trawler"):
            return "Power and working space, as usual for the type. Deadweight says little."
        return "Weight, as usual for the type. Give a stowage factor to check the holds."

    @property
    def flags(self) -> dict[str, str]:
        """What needs the student's reasons, by topic."""
        ship, parent, found = self.ship, self.mission.reference, {}
        if not ship:
            return {"brief": "The brief cannot be met. Say what should give way."}
        for name, value in ratios(ship.hull, ship.depth).items():
            low, high = USUAL_RATIOS[name]
            if not low <= value <= high:
                found[name] = f"{name} is {value:#.3g}, outside the usual {low} to {high}."
        if parent:
            pairs = {
                name: (value, vars(parent.hull)[name]) for name, value in vars(ship.hull).items()
            }
            pairs["deadweight"] = self.mission.deadweight, parent.deadweight
            pairs["speed"] = self.mission.speed, self.mission.reference_speed
            for name, (new, old) in pairs.items():
                if old and abs(new / old - 1) > FAR:
                    found[name] = f"The {name} is {new / old - 1:+.0%} from the reference ship's."
        if self.mission.stowage and self._weight_or_volume(ship).startswith("Volume"):
            found["volume"] = "The cargo does not fit: the ship needs more depth, or a larger hull."
        if self.fuel and self.fuel > 0.25 * self.mission.deadweight:
            found["fuel"] = f"Fuel is {self.fuel / self.mission.deadweight:.0%} of the deadweight."
        return found

    def flags_table(self) -> Table:
        """The flags."""
        return Table(["Topic", "Why it needs a reason"], self.flags.items() or [("none", "")])

    def power_table(self) -> Table:
        """Power and fuel, and each dimension's price as a way to more deadweight."""
        if not (self.ship and self.power):
            return self._nothing()
        rows = [
            ("Service power", f"{self.power:,.0f} kW"),
            ("Engine rating", f"{self.power / SERVICE_SHARE:,.0f} kW"),
            ("Fuel for the range", f"{self.fuel:,.0f} t"),
        ]
        costs = self._attempt("prices", estimates.price_of_capacity, self.mission, self.ship) or {}
        held = self.mission.at_limit(self.ship.hull)
        for name, cost in costs.items():
            price = f"{cost:,.0f} dollars a year" if cost < float("inf") else "adds no deadweight"
            rows.append((f"1 t more, by {name}", price + " (at its limit)" * (name in held)))
        rows.append(("Cheapest to change", next((n for n in costs if n not in held), "–")))
        return Table(["Estimate", "Value"], rows)

    def _nothing(self) -> Table:
        why = self.refusals["power"] if self.ship else self.verdict()
        return Table(["No result"], [(why,)])

    def __repr__(self) -> str:
        return self.verdict()
