"""One turn of the design spiral: from a hull to a whole bulk carrier. Gilfillan (1966), part 3."""

from dataclasses import dataclass, field
from functools import reduce
from typing import ClassVar

import numpy as np

from navlib.design import weights
from navlib.design.capacity import Capacity, capacity, double_bottom, erections_length
from navlib.design.freeboard_1933 import SHEER, depth_1933
from navlib.design.load_line import least_depth
from navlib.design.requirements import Requirements
from navlib.design.stability import DENSITY, Stability, at_displacement, stability
from navlib.hull import Hull
from navlib.power.engine import Engine, choose_engine
from navlib.power.propulsion import powering
from navlib.tables import Tabulated
from navlib.validity import (
    Number,
    common_shape,
    instance,
    one_warning,
    plain,
    positive,
    require,
    warn,
)

ROUNDING = 1e-9  # A ship exactly at a limit meets it.
TIGHT = 0.003  # A margin below this binds.


@dataclass(frozen=True, kw_only=True)
class Ship(Tabulated):
    """A bulk carrier, in metres, tonnes and kW. With arrays, it is a family of them."""

    hull: Hull
    brief: Requirements = field(repr=False)
    power: Number  # In service, with the sea margin.
    engine: Engine
    depth: Number
    hold_length: Number
    displacement: Number
    steel: Number
    outfit: Number
    machinery: Number
    lightship: Number  # Those three, with the margin.
    deadweight: Number
    fuel: Number
    cargo: Number  # The deadweight less fuel, water and stores.
    capacity: Capacity
    loaded: Stability
    ballast: Stability  # With 40 % of the deadweight on board.

    SHOWN: ClassVar[tuple[tuple[str, str, str, str], ...]] = (
        ("Length L", "hull.length", ".1f", "m"),
        ("Beam B", "hull.beam", ".2f", "m"),
        ("Draught T", "hull.draught", ".2f", "m"),
        ("Block coefficient CB", "hull.block", ".3f", ""),
        ("Depth D", "depth", ".2f", "m"),
        ("Speed V", "brief.speed", ".1f", "kn"),
        ("Service power", "power", ",.0f", "kW"),
        ("Displacement Δ", "displacement", ",.0f", "t"),
        ("Lightship", "lightship", ",.0f", "t"),
        ("Deadweight", "deadweight", ",.0f", "t"),
        ("Cargo", "cargo", ",.0f", "t"),
        ("Holds", "capacity.holds", ",.0f", "m³"),
        ("GM, loaded", "loaded.gm", ".2f", "m"),
        ("Limited by", "limited_by", "", ""),
        ("Fails on", "failures", "", ""),
    )

    @property
    def stowage_factor(self) -> Number:
        """The bulkiest cargo [m³/t] with which the holds bring the ship down to its marks."""
        return self.capacity.holds / self.cargo

    @property
    def margins(self) -> dict[str, Number]:
        """The room left against each requirement, as a fraction. Below 0 it is not met."""
        brief, hull = self.brief, self.hull
        ceilings = {
            "length": (hull.length, brief.max_length),
            "beam": (hull.beam, brief.max_beam),
            "draught": (hull.draught, brief.max_draught),
            "capacity": (brief.bulkiest, self.stowage_factor),
            "greatest deadweight": (self.deadweight, brief.max_deadweight),
        }
        found = {n: 1 - a / b for n, (a, b) in ceilings.items() if a is not None and b is not None}
        if brief.min_deadweight is not None:
            found["least deadweight"] = self.deadweight / brief.min_deadweight - 1
        found["GM"] = (self.loaded.gm - brief.min_gm) / (self.loaded.kb + self.loaded.bm)
        return found if brief.engine == "continuous" else found | {"engine": self.engine.reserve}

    @property
    def feasible(self) -> Number:
        """Whether the ship meets every requirement."""
        return plain(reduce(np.minimum, self.margins.values()) >= -ROUNDING)

    @property
    def failures(self) -> Number:
        """The requirements that it fails, such as "beam, GM"; empty if there are none."""
        margins = self.margins
        code = sum((value < -ROUNDING) * 2**bit for bit, value in enumerate(margins.values()))
        codes, where = np.unique(code, return_inverse=True)
        words = [", ".join(n for bit, n in enumerate(margins) if c >> bit & 1) for c in codes]
        return plain(np.array(words, dtype=object)[where.ravel()].reshape(np.shape(code)))

    @property
    def limited_by(self) -> Number:
        """What stops it from carrying more: "volume", a dimension at its limit, or "weight"."""
        margins, found = self.margins, np.array("weight")
        for name in ("length", "beam", "draught", "capacity"):
            if name in margins:
                found = np.where(margins[name] < TIGHT, name.replace("capacity", "volume"), found)
        return plain(found)


def service_power(hull: Hull, speed: Number, brief: Requirements) -> Number:
    """Holtrop's trial power [kW] with the brief's sea margin and calibration."""
    return powering(hull, speed).shaft_power * (1 + brief.sea_margin) * brief.power_factor


@one_warning()
def synthesise(hull: Hull, brief: Requirements, power: Number = None) -> Ship:
    """Work out the ship that a hull makes. `power` [kW], in service, is predicted unless given.

    The order is power, engine, compartments, depth, weights, capacity and stability. A ship that
    fails a requirement is still returned, and says so.

    >>> ship = synthesise(Hull(243.84, 31.6992, 12.192, 0.82), Requirements(speed=15), 12_636.6)
    >>> round(ship.deadweight, -1), round(ship.depth, 2)
    (62970.0, 18.13)
    """
    instance("hull", hull, Hull)
    instance("brief", brief, Requirements)
    power = service_power(hull, brief.speed, brief) if power is None else positive("power", power)
    common_shape(hull=hull.volume, power=power, **vars(brief), **vars(brief.coefficients))
    admiralty = (DENSITY * hull.volume) ** (2 / 3) * brief.speed**3 / power
    if np.any(admiralty > 3000):  # Ships reach about 700.
        warn("That power is far too low for this ship and speed. Is it in kW?")
    engine, basis = choose_engine(power, brief.engine), brief.coefficients
    erections = erections_length(hull.length, engine.length)
    require(erections < hull.length, "The engine room for {:,.0f} kW leaves no holds.", power)
    if brief.freeboard == "1933":
        depth = depth_1933(hull, erections)
    else:
        details = {"superstructure": erections, "sheer": SHEER, "deduction": "1966"}
        depth = least_depth(hull, brief.freeboard, **details)
    groups = {
        "steel": weights.steel_weight(hull, depth, basis),
        "outfit": weights.outfit_weight(hull, basis),
        "machinery": weights.machinery_weight(power, engine, basis),
    }
    displacement, lightship = DENSITY * hull.volume, (1 + basis.margin) * sum(groups.values())
    fuel = brief.daily_fuel(power) * brief.range / (24 * brief.speed)
    cargo = displacement - lightship - fuel - basis.stores
    require(
        cargo > 0,
        "No cargo is left: the hull floats {:,.0f} t, but lightship and fuel weigh {:,.0f} t.",
        displacement,
        displacement - cargo,
    )
    bottom = double_bottom(hull, depth, whole_inches=brief.engine == "listed")
    in_ballast = at_displacement(hull, 0.6 * lightship + 0.4 * displacement)
    return Ship(
        hull=hull,
        brief=brief,
        power=power,
        engine=engine,
        depth=depth,
        hold_length=hull.length - erections,
        displacement=displacement,
        **groups,
        lightship=lightship,
        deadweight=displacement - lightship,
        fuel=fuel,
        cargo=cargo,
        capacity=capacity(hull, depth, hull.length - erections, bottom),
        loaded=stability(hull, 0.57 * depth),
        ballast=stability(in_ballast, 0.50 * depth),
    )
