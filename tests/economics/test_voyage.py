import pytest
from pytest import approx

from navlib import InputError, evaluate, examples
from navlib.economics.finance import capital_recovery_factor
from navlib.economics.route import Bunker, Load, LostTime, Sail, Unload

BRIEF, HULL = examples.bulk_carrier_brief(), examples.panamax_hull()


@pytest.mark.parametrize("interest", [0, 1e-9, 0.07, 0.3])
def test_the_recovery_factor_pays_off_a_loan(interest):
    debt = 1.0
    for _ in range(12):
        debt = debt * (1 + interest) - capital_recovery_factor(interest, 12)
    assert debt == approx(0, abs=1e-12)


def test_the_required_rate_just_pays_for_the_ship():
    design = evaluate(HULL, BRIEF)
    yearly = (
        design.required_freight_rate * design.annual_cargo
        - design.annual_cost
        + design.costs.capital_charge
    )
    today = sum(yearly / 1.07**year for year in range(1, 16)) + design.costs.scrap / 1.07**15
    assert today == approx(design.costs.investment)
    discounted = evaluate(HULL, BRIEF.changed(discounted=True))
    assert discounted.cost_per_tonne == approx(design.required_freight_rate)


def test_a_route_may_start_anywhere_and_bunker_twice():
    route = [*BRIEF.route[:7], Bunker(1000 * 1.0160469088), *BRIEF.route[7:]]
    costs = [
        evaluate(HULL, BRIEF.changed(route=route[n:] + route[:n])).cost_per_tonne for n in range(16)
    ]
    assert costs == approx([evaluate(HULL, BRIEF).cost_per_tonne] * 16)


def test_a_bulky_cargo_fills_the_holds_first():
    route = [Load("chips", 1000, stowage=3), Sail(3600), Unload(1000), LostTime(2, dues=0.5)]
    design = evaluate(HULL, BRIEF.changed(route=route))
    tonnes = design.capacity.holds / 3
    assert design.voyage.days == approx(10 + 2 + 2 * tonnes / 24_000)
    assert design.voyage.charges == approx(design.deadweight / 2)
    assert design.voyage.rates() == approx({"chips": design.voyage.cost / tonnes})


@pytest.mark.parametrize(
    "route, message",
    [
        ([Sail(100)], "must Load"),
        ([Load("ore", 1), Sail(1)], "on top of ore"),
        ([Load("ore", 1), Unload(1), Unload(1)], "Step 3 unloads an empty"),
        ([Load("ore", 1), 4000, Unload(1)], "Step 2"),
        ([Load(3000, 1), Unload(1)], "name the cargo"),
    ],
)
def test_an_impossible_route(route, message):
    with pytest.raises(InputError, match=message):
        BRIEF.changed(route=route)
