"""Where each marginal cost comes from: the rows of Fisher's (1972) Figures 1 to 6 and 8."""

from navlib.economics.basis import BasisShip
from navlib.economics.marginal import MarginalCost, marginal_costs
from navlib.validity import InputError, Number

TITLES = {
    1: "Lightship and fuel weight",
    2: "First cost",
    3: "Annual cargo",
    4: "Annual fuel cost",
    5: "Voyage costs",
    6: "Insurance and maintenance",
    8: "Incremental ratio R",
}

# Figures that split a total into the basis ship's fields.
_FIELDS = {
    1: {name: name for name in ("steel", "outfit", "machinery", "fuel")},
    2: {name: f"{name}_cost" for name in ("steel", "outfit", "machinery")},
    5: {"fuel": "fuel_cost", "port": "port_cost", "cargo handling": "handling_cost"},
    6: {
        "H&M insurance": "hull_insurance",
        "P&I insurance": "pi_insurance",
        "hull maintenance": "hull_maintenance",
        "machinery maintenance": "machinery_maintenance",
    },
}
# Figures whose rows are per cent changes that simply add.
_PERCENTS = {
    3: {"cargo per voyage": "cargo", "number of voyages": "voyages"},
    4: {"power": "fuel", "port time": "port_time", "higher speed": "sea_time"},
}


def breakdown(
    basis: BasisShip, figure: int, capital_recovery: Number = 0.2, as_published: bool = False
) -> dict[str, dict[str, Number]]:
    """One of Fisher's figures, as {column: {row: value}}.

    A parameter's column holds each row's change for +1 %, in per cent of the figure's total; in
    Figure 8 its rows add up to the ratio R. The column "basis" holds the shares of that total.

    >>> from navlib import examples
    >>> round(breakdown(examples.ore_carrier(), 1)["length"]["steel"], 2)
    1.15
    """
    if figure not in TITLES:
        raise InputError(f"figure must be one of {list(TITLES)}, but is {figure!r}.")
    costs = marginal_costs(basis, capital_recovery, as_published)
    if figure in _PERCENTS:
        rows = _PERCENTS[figure].items()
        return {p: {row: cost.percent[key] for row, key in rows} for p, cost in costs.items()}
    if figure == 8:
        rate = basis.freight_rate(capital_recovery)
        ships: dict[str, BasisShip | MarginalCost] = {"basis": basis, **costs}
        return {name: _ratio_parts(item, capital_recovery, rate) for name, item in ships.items()}

    fields = _FIELDS[figure]
    markup = {1: 1 + basis.margin, 2: 1 + basis.overhead}.get(figure, 1.0)
    amounts = {
        row: getattr(basis, field) * (1.0 if field == "fuel" else markup)
        for row, field in fields.items()
    }
    shares = {row: amount / sum(amounts.values()) for row, amount in amounts.items()}
    columns = {"basis": shares} | {
        p: {row: shares[row] * cost.percent[fields[row]] for row in fields}
        for p, cost in costs.items()
    }
    if figure == 2:  # Here the paper gives the basis overhead a row of its own.
        bare = {row: value / markup for row, value in shares.items()}
        columns["basis"] = bare | {"misc and overhead": 1 - 1 / markup}
    return columns


def _ratio_parts(item: BasisShip | MarginalCost, recovery: Number, rate: Number) -> dict:
    revenue = rate * item.annual_cargo
    return {
        "capital recovery": recovery * item.first_cost / revenue,
        "fixed annual costs": item.fixed_costs / revenue,
        "voyage costs": item.voyage_costs / revenue,
    }
