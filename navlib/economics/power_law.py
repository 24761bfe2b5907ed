"""Large changes to a basis ship: Fisher's exponents used as powers, not as slopes.

This extends Fisher (1972), who adds small changes. For small changes the two agree.
"""

from collections.abc import Mapping
from dataclasses import replace
from math import prod

from navlib.economics.basis import PARAMETERS, BasisShip
from navlib.economics.marginal import HULL_MAINTENANCE, PORT_SIZE_SHARE, TONNAGE_OFFSET
from navlib.validity import Number, instance, one_of, positive, require, warn_outside


def vary(basis: BasisShip, *, as_published: bool = False, **factors: Number) -> BasisShip:
    """The basis ship with parameters multiplied by factors, as in `vary(ship, beam=1.1)`.

        X_new = X·Π factor^exponent

    for steel, outfit and power; weights, voyages and costs are then added up again. Fisher
    trusts his exponents to about 10 %, so a factor outside 0.9 to 1.1 gives a RangeWarning.

    >>> from navlib import examples
    >>> round(vary(examples.ore_carrier(), beam=1.1).beam, 2)
    43.45
    """
    instance("basis", basis, BasisShip)
    f: dict[str, Number] = dict.fromkeys(PARAMETERS, 1.0)
    for name, factor in factors.items():
        f[one_of("parameter", name, PARAMETERS)] = positive(f"the factor on {name}", factor)
    new = {name: getattr(basis, name) * f[name] for name in PARAMETERS}
    new |= _building(basis, f, as_published)
    new |= _service(basis, f, new)
    ship = replace(basis, **new)
    warn_outside("Fisher's exponents", {f"{name} factor": (f[name], 0.9, 1.1) for name in f})
    return ship


def _growth(factors: Mapping[str, Number], exponents: Mapping[str, Number]) -> Number:
    return prod(factors[name] ** exponents[name] for name in PARAMETERS)


def _building(basis: BasisShip, f: dict[str, Number], as_published: bool) -> dict[str, Number]:
    a = basis.exponents
    steel, outfit, power = (_growth(f, row) for row in (a.steel, a.outfit, a.power))
    new = {
        "draught": basis.draught * f["depth"],
        "displacement": basis.displacement * f["length"] * f["beam"] * f["depth"] * f["block"],
        "steel": basis.steel * steel,
        "outfit": basis.outfit * outfit,
        "machinery": basis.machinery * power**a.machinery_weight,
        "fuel": basis.fuel * (power if as_published else power / f["speed"]),
        "steel_cost": basis.steel_cost * steel,
        "outfit_cost": basis.outfit_cost * outfit,
        "machinery_cost": basis.machinery_cost * power**a.machinery_cost,
        "machinery_maintenance": basis.machinery_maintenance * power**a.machinery_maintenance,
    }
    more = {name: value - getattr(basis, name) for name, value in new.items()}
    lightship = (1 + basis.margin) * (more["steel"] + more["outfit"] + more["machinery"])
    new["deadweight"] = basis.deadweight + more["displacement"] - lightship
    new["cargo"] = basis.cargo + more["displacement"] - lightship - more["fuel"]
    require(new["cargo"] > 0, "With these factors the ship's own weight leaves no cargo.")
    building = more["steel_cost"] + more["outfit_cost"] + more["machinery_cost"]
    dearer = 1 + (1 + basis.overhead) * building / basis.first_cost
    return new | {"hull_insurance": basis.hull_insurance * dearer}


def _service(basis: BasisShip, f: dict[str, Number], new: dict[str, Number]) -> dict[str, Number]:
    cargo = new["cargo"] / basis.cargo
    # The days that the basis ship's voyages would now take, against the days in a year.
    at_sea, in_port = basis.sea_days / f["speed"], basis.handling_days * cargo
    other = basis.service_days - basis.sea_days - basis.handling_days
    voyages = basis.service_days / (at_sea + in_port + other)
    box = f["length"] * f["beam"] * f["depth"]
    tonnage = box * (new["block"] + TONNAGE_OFFSET) / (basis.block + TONNAGE_OFFSET)
    # A ship that carries no fuel has no fuel bill to scale; the floor only avoids 0/0.
    fuel = (new["fuel"] + 1e-300) / (basis.fuel + 1e-300)
    return {
        "voyages": basis.voyages * voyages,
        "sea_days": at_sea * voyages,
        "handling_days": in_port * voyages,
        "fuel_cost": basis.fuel_cost * voyages * fuel,
        "handling_cost": basis.handling_cost * voyages * cargo,
        "port_cost": basis.port_cost * voyages * (1 + PORT_SIZE_SHARE * (tonnage - 1)),
        "pi_insurance": basis.pi_insurance * new["deadweight"] / basis.deadweight,
        "hull_maintenance": basis.hull_maintenance * box**HULL_MAINTENANCE,
    }
