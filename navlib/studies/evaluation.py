"""`evaluate`: a bulk carrier with its price, its round voyage and its cost per tonne."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from navlib.design.synthesis import Ship, service_power, synthesise
from navlib.economics import emissions
from navlib.economics.finance import capital_recovery_factor, net_present_value
from navlib.economics.prices import ShipCosts, ship_costs
from navlib.economics.voyage import Voyage, round_voyage
from navlib.hull import Hull
from navlib.studies.brief import Brief
from navlib.validity import Number, common_shape, instance, non_negative, plain, quietly


@dataclass(frozen=True, kw_only=True)
class Design(Ship):
    """A Ship in service. Money is that of the brief's prices."""

    brief: Brief = field(repr=False)
    costs: ShipCosts
    voyage: Voyage = field(repr=False)

    SHOWN = (
        *Ship.SHOWN,
        ("Building price", "price", ",.0f", "{brief.prices.currency}"),
        ("Cargo a year", "annual_cargo", ",.0f", "t"),
        ("Cost per tonne", "cost_per_tonne", ".4f", "{brief.prices.currency}/t"),
    )

    @property
    def price(self) -> Number:
        """What the yard is paid."""
        return self.costs.price

    @property
    def cost_per_tonne(self) -> Number:
        """The round voyage's cost over all the tonnes that it carries."""
        return self.voyage.cost / self.voyage.tonnes

    @property
    def voyages(self) -> Number:
        """Round voyages a year."""
        return self.brief.prices.working_days / self.voyage.days

    @property
    def annual_cargo(self) -> Number:
        """Cargo delivered [t/year]."""
        return self.voyages * self.voyage.tonnes

    @property
    def annual_cost(self) -> Number:
        """All the costs of a year, the capital charge included."""
        return self.voyages * self.voyage.cost

    def net_present_value(self, freight_rate: Number) -> Number:
        """What the ship is worth today if it earns this rate a tonne, at the brief's interest."""
        costs, prices = self.costs, self.brief.prices
        income = non_negative("freight_rate", freight_rate) * self.annual_cargo
        yearly = income - (self.annual_cost - costs.capital_charge)
        return net_present_value(
            costs.investment, yearly, prices.interest, prices.life, costs.scrap
        )

    @property
    def required_freight_rate(self) -> Number:
        """The rate a tonne at which the net present value is zero."""
        recovery = capital_recovery_factor(self.brief.prices.interest, self.brief.prices.life)
        return -self.net_present_value(0) * recovery / self.annual_cargo

    @property
    def co2_per_tonne_mile(self) -> Number:
        """Grams of CO₂ from the main engine, for each tonne of cargo moved one nautical mile."""
        return 1e6 * self.voyage.co2 / self.voyage.tonne_miles

    @cached_property
    def reference_speed(self) -> Number:
        """The EEDI's speed [kn]: on trial, at 75 % of the engine's rating."""
        brief = self.brief
        ratio = 0.75 * self.engine.rating * (1 + brief.sea_margin) / self.power
        # The power curve's exponent, measured from the service speed to near the answer.
        step = np.where(abs(ratio - 1) < 1e-3, 1.001, ratio ** (1 / 3.3))
        with quietly():
            here, there = (service_power(self.hull, brief.speed * f, brief) for f in (1, step))
        return plain(brief.speed * ratio ** (np.log(step) / np.log(there / here)))

    @property
    def eedi(self) -> Number:
        """The attained EEDI [g CO₂ per tonne-mile]."""
        engine = self.engine.rating, self.reference_speed, self.brief.consumption, self.brief.fuel
        return emissions.attained_eedi("bulk carrier", self.deadweight, *engine)

    @property
    def margins(self) -> dict[str, Number]:
        """The Ship's margins and, if the brief names a phase, the EEDI's."""
        if self.brief.eedi_phase is None:
            return super().margins
        limit = emissions.required_eedi("bulk carrier", self.deadweight, self.brief.eedi_phase)
        return super().margins | {"EEDI": 1 - self.eedi / limit}


def evaluate(hull: Hull, brief: Brief, power: Number = None) -> Design:
    """Design a bulk carrier on a hull, price it, and sail it round the brief's route.

    `power` is the service power [kW]; left out, it is predicted. Source: Gilfillan (1966).

    >>> from navlib import examples
    >>> design = evaluate(examples.panamax_hull(), examples.bulk_carrier_brief(), power=12_636.6)
    >>> round(design.cost_per_tonne, 2)
    1.23
    """
    instance("brief", brief, Brief)
    return in_service(synthesise(hull, brief, power))


def in_service(ship: Ship) -> Design:
    """Price a ship that was designed to a Brief, and sail it round the route."""
    brief: Any = ship.brief
    instance("The ship's brief", brief, Brief)
    common_shape(ship=ship.cargo, **vars(brief.prices))
    costs = ship_costs(ship, brief.prices)
    voyage = round_voyage(ship, brief.route, brief.prices, costs.daily)
    return Design(**vars(ship), costs=costs, voyage=voyage)
