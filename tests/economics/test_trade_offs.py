"""Fisher's printed results, and an independent recalculation of them."""

import csv

import pytest
from pytest import approx

from navlib import InputError, RangeWarning, examples, marginal_costs
from navlib.economics import handling
from navlib.economics.steel import scaled_steel, steel_exponents
from navlib.economics.trade_offs import orders_of_merit, trade
from navlib.validity import quietly
from tests.support.lessons import ROOT

ORE, TANKER = examples.ore_carrier(), examples.tanker()


@pytest.mark.parametrize(
    "ship, buy, percent, printed, linear, power_law, corrected",
    [
        (ORE, "beam", 10, (-12.9, -480), (-13.47, -520), (-11.70, -336), (-11.61, -296)),
        (TANKER, "block", 6.2, (-9.1, -735), (-8.99, -730), (-8.06, -579), (-7.83, -472)),
        (TANKER, "length", 7.8, (-9.1, -320), (-9.02, -317), (-8.09, -194), (-7.84, -79)),
    ],
)
def test_table_iii(ship, buy, percent, printed, linear, power_law, corrected):
    for exact, published, (speed, cost) in ((0, 1, linear), (1, 1, power_law), (1, 0, corrected)):
        with quietly():
            found = trade(ship, buy, percent, exact=exact, as_published=published)
        assert found.sold == approx(speed, abs=0.01)
        assert found.annual_cost / 1000 == approx(cost, abs=2)
    costs = marginal_costs(ship, as_published=True)
    total = percent * costs[buy].annual_cost + printed[0] * costs["speed"].annual_cost
    assert total / 1000 == approx(printed[1], abs=7)


def test_a_trade_needs_two_parameters():
    with pytest.raises(InputError, match="two different"):
        trade(ORE, "speed", 5)


@pytest.mark.parametrize(
    "ship, printed",
    [(ORE, "54312 43215 53214 43125 43215 43215"), (TANKER, "54213 43215 54213 43125 54312 43215")],
)
def test_table_iv(ship, printed):
    orders = orders_of_merit(ship, as_published=True).values()
    assert ["".join(map(str, order)) for order in orders] == printed.split()


def test_cargo_handling():
    found = [handling.shore_gear(ship, 0.1) for ship in (ORE, TANKER)]
    found.append(handling.self_unloader(ORE, 15_000, 800))
    assert found == approx([102_500, 32_500, 655_000], rel=0.005)


@pytest.mark.parametrize(
    "ship, interest, value, k, fishers, consistent",
    [
        (TANKER, 0.1, 10, 0.063, 1.717, 1.649),
        (TANKER, 0.1, 25, 0.143, 1.646, 1.492),
        (TANKER, 0.2, 10, 0.118, 1.668, 1.541),
        (TANKER, 0.2, 25, 0.250, 1.552, 1.283),
        (ORE, 0.1, 10, 0.034, 1.813, 1.770),
        (ORE, 0.2, 25, 0.152, 1.732, 1.540),
    ],
)
def test_inventory(ship, interest, value, k, fishers, consistent):
    found = [handling.inventory_share(ship, value, interest)]
    found += [handling.speed_ratio(ship, value, interest, True, mixed=m) for m in (True, False)]
    assert found == approx([k, fishers, consistent], abs=0.002)


def test_the_steel_exponents_of_table_ii():
    for kind, ship in (("tanker", TANKER), ("bulk carrier", ORE)):
        with quietly():
            found = steel_exponents(kind, ship.length, ship.beam, ship.depth, ship.block)
        assert found == approx({name: ship.exponents.steel[name] for name in found}, abs=0.005)
    with pytest.warns(RangeWarning, match="L/B is 7.58"):
        steel_exponents("bulk carrier", ORE.length, ORE.beam, ORE.depth, ORE.block)


@pytest.mark.parametrize("kind, count", [("tanker", 41), ("bulk carrier", 50)])
def test_the_steel_weights_of_table_d_ii(kind, count):
    lines = (ROOT / "tests/data/fisher_steel.csv").read_text().splitlines()[1:]
    ships = []
    for row in (row for row in csv.DictReader(lines) if kind.startswith(row["kind"])):
        length, narrow, shallow, block, *rest = map(float, list(row.values())[1:])
        size = {
            "length": length,
            "beam": length / narrow,
            "depth": length / shallow,
            "block": block,
        }
        ships.append((size, *rest))
    old, steel, _, _ = next(ship for ship in ships if ship[-1])
    with quietly():
        ratios = [scaled_steel(kind, steel, old, new) / weight for new, weight, _, _ in ships]
    assert len(ships) == count and ratios == approx([ship[2] for ship in ships], abs=0.0006)


def test_the_critics():
    revised = {"depth": 0.27, "block": 0.67}
    for ship, wanted in ((ORE, (0.394, 0.379)), (TANKER, (0.387, 0.327))):
        costs = marginal_costs(ship.with_exponents(power=revised), as_published=True)
        assert (costs["depth"].ratio, costs["block"].ratio) == approx(wanted, abs=0.002)
    buxton = [
        marginal_costs(ORE.with_exponents(power={"block": a}))["block"].ratio for a in (2.51, 3, 8)
    ]
    assert buxton == approx([1, 1.173, 3.16], abs=0.005)
