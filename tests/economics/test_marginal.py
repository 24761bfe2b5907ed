"""Expected values: Fisher (1972), an independent recomputation of it, and identities."""

import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from navlib import InputError, RangeWarning, examples, marginal_costs
from navlib.economics.basis import PARAMETERS
from navlib.economics.breakdown import breakdown
from navlib.economics.power_law import vary
from navlib.tables import published

ORE, TANKER = examples.ore_carrier(), examples.tanker()
SHIPS = {"ore carrier": ORE, "tanker": TANKER}
both = pytest.mark.parametrize("ship", SHIPS.values(), ids=SHIPS)


def test_the_basis_totals():
    assert (ORE.freight_rate(), TANKER.freight_rate()) == approx((3.148, 3.821), abs=0.001)
    assert (ORE.first_cost, TANKER.first_cost) == approx((20_026_100, 18_620_400), abs=50)


@pytest.mark.parametrize(
    "ship, parameter, as_published, cargo, first, annual, ratio, rate, gross, net",
    [
        (ORE, "length", True, 0.760, 205_882, 58_886, 1.207, 0.00494, 294_429, 50_425),
        (ORE, "beam", True, 0.833, 156_897, 46_397, 0.866, -0.00350, 231_986, -35_759),
        (ORE, "depth", True, 0.880, 47_823, 17_059, 0.302, -0.01935, 85_297, -197_455),
        (ORE, "block", True, 0.926, 37_029, 14_493, 0.243, -0.02206, 72_465, -225_174),
        (ORE, "speed", True, 0.619, 202_241, 73_021, 1.837, 0.01630, 365_104, 166_385),
        (ORE, "speed", False, 0.627, 202_241, 68_832, 1.709, 0.01399, 344_160, 142_769),
        (TANKER, "length", True, 0.858, 189_622, 65_160, 1.091, 0.00298, 325_798, 27_120),
        (TANKER, "beam", True, 0.981, 107_677, 40_918, 0.599, -0.01502, 204_592, -136_814),
        (TANKER, "depth", True, 1.022, 75_276, 21_334, 0.300, -0.02734, 106_671, -249_035),
        (TANKER, "block", True, 1.076, 40_176, 14_877, 0.199, -0.03293, 74_385, -299_993),
        (TANKER, "speed", True, 0.742, 93_370, 91_524, 1.771, 0.02188, 457_622, 199_293),
        (TANKER, "speed", False, 0.776, 93_370, 76_518, 1.417, 0.01236, 382_591, 112_628),
    ],
)
def test_one_per_cent(ship, parameter, as_published, cargo, first, annual, ratio, rate, gross, net):
    cost = marginal_costs(ship, 0.2, as_published)[parameter]
    dollars = (cost.first_cost, cost.annual_cost, cost.gross_capitalised, cost.net_capitalised)
    assert dollars == approx((first, annual, gross, net), rel=0.001)
    assert (cost.ratio, cost.percent["annual_cargo"]) == approx((ratio, cargo), abs=0.001)
    assert cost.freight_rate == approx(rate, abs=1e-5)


def figure_cells(rows):
    for row in rows:
        columns = breakdown(SHIPS[row["ship"]], int(row["figure"]), as_published=True)
        for name, parts in columns.items():
            ours = sum(parts.values()) if row["row"] == "total" else parts.get(row["row"], 0)
            yield row, name, ours


def test_all_figure_cells_against_the_recomputation():
    text = (Path(__file__).parents[1] / "data/fisher_figures_recomputed.csv").read_text()
    cells = list(figure_cells(csv.DictReader(text.splitlines()[1:])))
    assert len(cells) == 346
    assert [ours for *_, ours in cells] == approx([float(r[n]) for r, n, _ in cells], abs=0.001)


def test_the_printed_cells_agree_but_for_the_known_slips():
    cells = list(figure_cells(published("fisher_figures")))
    slips = [name in str(row["slips"]) for row, name, _ in cells]
    assert [abs(ours - row[name]) > 0.015 for row, name, ours in cells] == slips
    assert slips.count(False) == 324


@both
def test_ranking_and_net_cost(ship):
    costs = marginal_costs(ship, 0.15)
    assert marginal_costs(ship).ranking() == ["block", "depth", "beam", "length", "speed"]
    for cost in costs.values():
        assert cost.net_capitalised == approx(
            ship.annual_cargo * cost.freight_rate / 0.15, rel=1e-9
        )
        assert np.sign(cost.net_capitalised) == np.sign(cost.ratio - 1)


@both
def test_crew_cost_moves_the_net_cost_but_not_the_gross(ship):
    dear = replace(ship, crew_cost=ship.crew_cost + 1e5)
    assert dear.freight_rate() - ship.freight_rate() == approx(1e5 / ship.annual_cargo)
    for old, new in zip(marginal_costs(ship).values(), marginal_costs(dear).values(), strict=True):
        assert new.gross_capitalised == approx(old.gross_capitalised, rel=1e-9)
        assert new.net_capitalised < old.net_capitalised


def test_buxtons_exponent_reverses_the_advice_on_fullness():
    cost = marginal_costs(ORE.with_exponents(power={"block": 3}))["block"]
    assert cost.ratio == approx(1.173, abs=0.002)
    assert cost.net_capitalised > 0


def test_arrays_equal_scalars():
    prices = np.array([2e5, 9e5])
    together = marginal_costs(replace(ORE, fuel_cost=prices), [[0.1], [0.2]])["speed"].ratio
    each = [
        [marginal_costs(replace(ORE, fuel_cost=price), cr)["speed"].ratio for price in prices]
        for cr in (0.1, 0.2)
    ]
    assert together == approx(np.array(each))


@both
def test_the_power_law_with_no_change_is_the_basis(ship):
    numbers = {name: value for name, value in vars(ship).items() if isinstance(value, float)}
    assert {name: getattr(vary(ship), name) for name in numbers} == approx(numbers, rel=1e-9)


@both
@pytest.mark.parametrize("as_published", [True, False])
@pytest.mark.parametrize("parameter", PARAMETERS)
def test_the_power_laws_slopes_are_the_marginal_costs(ship, parameter, as_published):
    pair = vary(ship, as_published=as_published, **{parameter: np.array([0.9999, 1.0001])})
    cost = marginal_costs(ship, as_published=as_published)[parameter]
    assert 50 * np.diff(pair.annual_cost())[0] == approx(cost.annual_cost, rel=1e-4)
    assert 50 * np.diff(pair.annual_cargo)[0] == approx(cost.annual_cargo, rel=1e-4)


def test_a_large_change_warns():
    with pytest.warns(RangeWarning, match="beam factor is 1.2"):
        vary(ORE, beam=1.2)


@pytest.mark.parametrize(
    "attempt, words",
    [
        (lambda: marginal_costs(ORE, 20), "capital_recovery"),
        (lambda: marginal_costs(ORE, 0), "capital_recovery"),
        (lambda: marginal_costs("tanker"), "basis"),
        (lambda: replace(ORE, fuel_cost=-1), "fuel_cost"),
        (lambda: replace(ORE, steel_cost="dear"), "steel_cost"),
        (lambda: replace(ORE, crew_cost=np.nan), "crew_cost"),
        (lambda: replace(ORE, steel=2e5), "displacement"),
        (lambda: replace(ORE, sea_days=400), "service_days"),
        (lambda: vary(ORE, draught=1.1), "parameter"),
        (lambda: vary(ORE, block=1.2), "block must be at most 1"),
        (lambda: ORE.with_exponents(power={"CB": 3}), "power needs an exponent"),
        (lambda: breakdown(ORE, 7), "figure"),
    ],
)
def test_bad_input(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()
