"""What 1 % more length, beam, depth, block coefficient or speed costs, and what it carries.

Source: Fisher (1972), sections 4 to 11. Draught moves with depth. Route, handling rates, crew
and unit prices stay as they are, and nothing checks stability, freeboard or hold volume.
"""

from dataclasses import dataclass

from navlib.economics.basis import FIXED_COSTS, PARAMETERS, VOYAGE_COSTS, BasisShip
from navlib.tables import Table, Tabulated, side_by_side
from navlib.validity import Number, fraction, instance, require

PORT_SIZE_SHARE = 0.8  # Of port costs, the share that follows the ship's tonnage.
TONNAGE_OFFSET = 0.8  # Tonnage goes as L·B·D·(CB + 0.8).
HULL_MAINTENANCE = 0.67  # Hull maintenance goes as (L·B·D)^0.67.


def elasticities(basis: BasisShip, parameter: str, as_published: bool = False) -> dict[str, Number]:
    """Per cent change of each of the basis ship's quantities for 1 % more of one parameter.

    >>> from navlib import examples
    >>> round(elasticities(examples.ore_carrier(), "beam")["annual_cargo"], 3)
    0.833
    """
    e = _weights(basis, parameter, as_published)
    exponents, power = basis.exponents, e["power"]
    is_dimension = parameter in ("length", "beam", "depth")

    # A faster ship makes more voyages. A larger cargo keeps it longer in port, so it makes fewer.
    e["sea_time"] = basis.sea_days / basis.service_days * (parameter == "speed")
    e["port_time"] = -basis.handling_days / basis.service_days * e["cargo"]
    e["voyages"] = e["sea_time"] + e["port_time"]
    e["annual_cargo"] = e["cargo"] + e["voyages"]

    e["steel_cost"], e["outfit_cost"] = e["steel"], e["outfit"]
    e["machinery_cost"] = exponents.machinery_cost * power
    building = _change(basis, e, "steel_cost", "outfit_cost", "machinery_cost")
    require(basis.first_cost > 0, "steel_cost, outfit_cost and machinery_cost cannot all be 0.")
    e["first_cost"] = 100 * (1 + basis.overhead) * building / basis.first_cost

    tonnage = basis.block / (basis.block + TONNAGE_OFFSET) if parameter == "block" else is_dimension
    return e | {
        "fuel_cost": e["fuel"] + e["voyages"],
        "port_cost": e["voyages"] + PORT_SIZE_SHARE * tonnage,
        "handling_cost": e["annual_cargo"],
        "hull_insurance": e["first_cost"],
        "pi_insurance": e["deadweight"],
        "hull_maintenance": HULL_MAINTENANCE * is_dimension,
        "machinery_maintenance": exponents.machinery_maintenance * power,
        "crew_cost": 0.0,
        "stores_cost": 0.0,
    }


def _weights(basis: BasisShip, parameter: str, as_published: bool) -> dict[str, Number]:
    exponents, is_speed = basis.exponents, parameter == "speed"
    power = exponents.power[parameter]
    e = {
        "displacement": 1.0 - is_speed,
        "power": power,
        "steel": exponents.steel[parameter],
        "outfit": exponents.outfit[parameter],
        "machinery": exponents.machinery_weight * power,
        # Fuel is power times passage time. The paper forgets that speed shortens the passage.
        "fuel": power if as_published else power - is_speed,
    }
    lightship = (1 + basis.margin) * _change(basis, e, "steel", "outfit", "machinery")
    deadweight = _change(basis, e, "displacement") - lightship
    e["deadweight"] = 100 * deadweight / basis.deadweight
    e["cargo"] = 100 * (deadweight - _change(basis, e, "fuel")) / basis.cargo
    return e


def _change(basis: BasisShip, e: dict[str, Number], *names: str) -> Number:
    return sum(getattr(basis, name) * e[name] / 100 for name in names)


@dataclass(frozen=True)
class MarginalCost(Tabulated):
    """The changes that 1 % more of one parameter brings. Money is in the basis ship's dollars."""

    percent: dict[str, Number]  # The elasticities, by the basis ship's field names.
    annual_cargo: Number
    first_cost: Number
    voyage_costs: Number
    fixed_costs: Number
    annual_cost: Number
    ratio: Number  # The cost of an extra tonne over the freight rate; below 1 it pays.
    freight_rate: Number
    gross_capitalised: Number  # The extra annual cost as a lump sum.
    net_capitalised: Number  # The same, less the extra cargo valued at the freight rate.

    SHOWN = (
        ("Extra cargo", "annual_cargo", "+,.0f", "t a year"),
        ("Extra first cost", "first_cost", "+,.0f", "$"),
        ("Extra annual cost", "annual_cost", "+,.0f", "$ a year"),
        ("Incremental ratio R", "ratio", ".3f", ""),
        ("Change of freight rate", "freight_rate", "+.4f", "$/t"),
        ("Gross capitalised cost", "gross_capitalised", "+,.0f", "$"),
        ("Net capitalised cost", "net_capitalised", "+,.0f", "$"),
    )


class MarginalCosts(Tabulated, dict[str, MarginalCost]):
    """A MarginalCost for each of length, beam, depth, block and speed."""

    def ranking(self) -> list[str]:
        """The parameters of one ship, from the cheapest way to buy capacity to the dearest.

        A parameter that adds no cargo buys none, whatever its ratio, and comes last.
        """
        return sorted(self, key=lambda name: (self[name].annual_cargo <= 0, self[name].ratio))

    def __repr__(self) -> str:
        return repr(self.table())

    def table(self) -> Table:
        """Return the five side by side."""
        return side_by_side({f"+1 % {name}": cost for name, cost in self.items()})


def marginal_costs(
    basis: BasisShip, capital_recovery: Number = 0.2, as_published: bool = False
) -> MarginalCosts:
    """Price 1 % more of each design parameter, and return the results by its name.

        R = (δQ / δW_A) / FR

    δQ is the extra annual cost, δW_A the extra annual cargo and FR the freight rate.
    `capital_recovery` is the share of the first cost charged each year. `as_published` lets fuel
    per voyage grow like power, as the paper does. Fisher trusts sums of changes up to 10 %.

    >>> from navlib import examples
    >>> round(marginal_costs(examples.ore_carrier(), as_published=True)["beam"].ratio, 3)
    0.866
    """
    instance("basis", basis, BasisShip)
    recovery = fraction("capital_recovery", capital_recovery)
    rate = basis.freight_rate(recovery)
    costs = MarginalCosts()
    for parameter in PARAMETERS:
        e = elasticities(basis, parameter, as_published)
        cargo, first = _change(basis, e, "annual_cargo"), _change(basis, e, "first_cost")
        require(cargo != 0, f"More {parameter} changes the annual cargo by 0, so it has no ratio.")
        voyage, fixed = _change(basis, e, *VOYAGE_COSTS), _change(basis, e, *FIXED_COSTS)
        annual = recovery * first + voyage + fixed
        costs[parameter] = MarginalCost(
            percent=e,
            annual_cargo=cargo,
            first_cost=first,
            voyage_costs=voyage,
            fixed_costs=fixed,
            annual_cost=annual,
            ratio=annual / cargo / rate,
            freight_rate=(annual - rate * cargo) / basis.annual_cargo,
            gross_capitalised=annual / recovery,
            net_capitalised=(annual - rate * cargo) / recovery,
        )
    return costs
