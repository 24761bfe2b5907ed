"""The ways to size a ship for a Mission. One that does not apply says why in an InputError."""

from dataclasses import dataclass, replace

from navlib.design.load_line import least_depth
from navlib.design.requirements import Requirements
from navlib.design.spiral import DEADWEIGHT_RATIO
from navlib.design.synthesis import synthesise
from navlib.hull import Hull
from navlib.sizing.fleet.fits import fit_power_law
from navlib.sizing.reference import ReferenceShip
from navlib.sizing.statistical import GROUPS, mid_range, statistical_ship, type_row
from navlib.studies.own.mission import DIMENSIONS, Mission
from navlib.validity import InputError, quietly, require

# The deadweight is given with its fuel, so the fuel does not add to the growth.
GROUPING = {"steel": 1, "outfit": 1, "machinery": 2 / 3, "fuel": 0}
DECK_SHIPS = ("ro-ro", "ropax", "cruise ship", "small passenger ship")
SEA_MARGIN, CONSUMPTION = 0.15, 180  # Assumed; the second in g/kWh.


@dataclass(frozen=True)
class Proposal:
    """One method's ship, in metres and tonnes. `holds` [m³] is known to direct calculation only."""

    hull: Hull
    depth: float
    displacement: float
    steel: float
    outfit: float
    machinery: float
    holds: float | None = None


def faster_engine(mission: Mission, parent: ReferenceShip) -> float:
    """The machinery [t] that the new speed adds at the parent's size, as power follows V³."""
    return parent.machinery * (
        (mission.speed / (mission.reference_speed or mission.speed)) ** 3 - 1
    )


def by_reference(mission: Mission) -> Proposal:
    """Normand's number, with the proportions kept as far as the limits allow (lesson 03)."""
    if (parent := mission.reference) is None:
        raise InputError("No reference ship was given.")
    ratio = mission.deadweight / parent.deadweight if parent.deadweight else 0
    require(
        1 / 3 < ratio < 3, f"The reference ship, of {parent.deadweight:,.0f} t, is too far in size."
    )
    engine = faster_engine(mission, parent)
    extra = mission.deadweight - parent.deadweight + engine
    new = parent.scaled(extra, grouping=GROUPING, keep="proportions")
    hull = mission.fitted(new.hull)
    weights = new.steel, new.outfit, new.machinery + engine
    return Proposal(hull, _depth(mission, hull), new.displacement, *weights)


def by_statistics(mission: Mission) -> Proposal:
    """The statistical method, at the middle of the table's ranges (lesson 05)."""
    ship = statistical_ship(mission.ship_type, mission.deadweight, mission.speed)
    hull = mission.fitted(ship.hull)
    return Proposal(
        hull, _depth(mission, hull), ship.displacement, *(getattr(ship, g) for g in GROUPS)
    )


def by_fleet(mission: Mission) -> Proposal:
    """L, B and T fitted to the student's fleet; CB and the weights' shares from statistics."""
    require(mission.fleet is not None, "No fleet file was given.")
    fits = [fit_power_law(mission.fleet, name) for name in DIMENSIONS]
    for fit in fits:
        require(not fit.faults, f"The fit of {fit.y_name} is poor: {'; '.join(fit.faults)}.")
    with quietly():
        usual = statistical_ship(mission.ship_type, mission.deadweight, mission.speed)
    length, beam, draught = (fit.predict(mission.deadweight) for fit in fits)
    hull = mission.fitted(Hull(length, beam, draught, usual.hull.block))
    scale = (hull.displacement() - mission.deadweight) / (usual.displacement - mission.deadweight)
    require(scale > 0.3, "The fitted hull leaves too little for a lightship at this speed's CB.")
    weights = (scale * getattr(usual, name) for name in GROUPS)
    return Proposal(hull, _depth(mission, hull), hull.displacement(), *weights)


def by_calculation(mission: Mission) -> Proposal:
    """Gilfillan's spiral on the statistical ship's proportions, as a type B ship (lesson 08)."""
    require(mission.ship_type == "bulk carrier", "Its weight formulas are for bulk carriers only.")
    require(20_000 <= mission.deadweight <= 200_000, "Its formulas suit 20,000 to 200,000 t only.")
    brief = Requirements(
        speed=mission.speed, range=mission.range, freeboard="B", engine="continuous",
        sea_margin=SEA_MARGIN, consumption=CONSUMPTION,
    )  # fmt: skip
    with quietly():
        free = statistical_ship(mission.ship_type, mission.deadweight, mission.speed).hull
        for _ in range(20):
            ship = synthesise(mission.fitted(free), brief)
            if abs(short := mission.deadweight - ship.deadweight) < 1:
                break
            growth = (1 + short / DEADWEIGHT_RATIO / ship.displacement) ** (1 / 3)
            free = replace(free, **{name: growth * getattr(free, name) for name in DIMENSIONS})
    require(abs(short) < 1, "The design spiral does not close.")
    require(ship.feasible, f"The ship would have a GM of only {ship.loaded.gm:.2f} m.")
    weights = ((1 + brief.coefficients.margin) * getattr(ship, name) for name in GROUPS)
    steel, outfit, machinery = weights
    return Proposal(
        ship.hull, ship.depth, ship.displacement, steel, outfit, machinery, ship.capacity.holds
    )


def _depth(mission: Mission, hull: Hull) -> float:
    """The type's usual depth, or what the load line needs if that is more."""
    row = type_row(mission.ship_type, mission.deadweight)
    usual = hull.length / mid_range(row, "length_depth")
    if not 24 <= hull.length <= 365 or hull.block <= 0.4:
        return max(usual, 1.15 * hull.draught)
    covered = hull.length * (0.9 if mission.ship_type in DECK_SHIPS else 0.15)  # Assumed.
    kind = "A" if mission.ship_type == "tanker" else "B"
    return max(usual, float(least_depth(hull, kind, superstructure=covered)))


METHODS = {
    "reference ship": by_reference,
    "statistics": by_statistics,
    "fleet": by_fleet,
    "direct calculation": by_calculation,
}
