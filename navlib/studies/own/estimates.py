"""Power, fuel and the price of capacity, for any type of ship."""

import numpy as np

from navlib import examples
from navlib.economics.finance import capital_recovery_factor
from navlib.hull import Hull
from navlib.power.engine import daily_fuel
from navlib.power.propulsion import powering
from navlib.studies.own.methods import CONSUMPTION, DECK_SHIPS, SEA_MARGIN, Proposal
from navlib.studies.own.mission import Mission
from navlib.validity import Number, quietly

SEA_DAYS = 250  # A year; assumed.


def service_power(mission: Mission, hull: Hull) -> Number:
    """Holtrop's power [kW] with the sea margin. Ro-ro and passenger ships get two screws.

    The waterline and the propeller's diameter follow the US EPA's ship power model.
    """
    kind, draught = mission.ship_type, hull.draught
    if kind in ("bulk carrier", "tanker", "general cargo"):
        trial = powering(hull, mission.speed)
    else:
        trial = powering(
            hull,
            mission.speed,
            waterline_length=hull.length * (1.035 if kind in DECK_SHIPS else 1.01),
            diameter=0.623 * draught - 0.16 if kind == "container ship" else 0.713 * draught - 0.08,
            screws=2 if kind in DECK_SHIPS else 1,
        )
    return (1 + SEA_MARGIN) * trial.shaft_power


def fuel_for_range(mission: Mission, power: float) -> float:
    """The fuel [t] for the mission's range, with no reserve."""
    return daily_fuel(power, CONSUMPTION) * mission.range / (24 * mission.speed)


def price_of_capacity(mission: Mission, ship: Proposal) -> dict[str, float]:
    """Dollars a year for one more tonne of deadweight, bought with each of L, B, T and CB.

    Steel and outfit follow Fisher's exponents for a bulk carrier, power follows Holtrop, and the
    prices are those assumed in `examples.present_day_brief`. Trust the order, not the figures.
    """
    exponents, prices = examples.ore_carrier().exponents, examples.present_day_brief().prices
    recovery = capital_recovery_factor(prices.interest, prices.life)
    steps = 1 + 0.001 * np.eye(4, 5, 1)
    with quietly():
        powers = service_power(mission, Hull(*(np.array([*vars(ship.hull).values()]) * steps.T).T))
    costs = {}
    for name, power in zip(vars(ship.hull), powers[1:], strict=True):
        key, of_power = name.replace("draught", "depth"), 1000 * (power / powers[0] - 1)
        more = {
            "steel": ship.steel * exponents.steel[key],
            "outfit": ship.outfit * exponents.outfit[key],
            "machinery": ship.machinery * exponents.machinery_weight * of_power,
        }
        building = sum(getattr(prices, f"{group}_price") * tonnes for group, tonnes in more.items())
        fuel = of_power * daily_fuel(powers[0], CONSUMPTION) * SEA_DAYS * prices.fuel_price
        gained = ship.displacement - sum(more.values())
        costs[name] = float((recovery * building + fuel) / gained) if gained > 0 else np.inf
    return dict(sorted(costs.items(), key=lambda item: item[1]))
