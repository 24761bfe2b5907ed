import numpy as np
import pytest
from pytest import approx

from navlib import InputError, RangeWarning
from navlib.sizing import statistical
from navlib.sizing.statistical import SHIP_TYPES, statistical_ship
from navlib.validity import quietly


@pytest.mark.parametrize(
    "deadweight, ratio, speed, length, froude, watson, jensen, beam, draught",
    [
        (17_412, 0.72, 15, 157.18, 0.197, 0.787, 0.774, 24.18, 7.84),
        (40_000, 0.82, 14.5, 190.64, 0.172, 0.820, 0.821, 29.33, 10.31),
        (300_000, 0.86, 15.5, 334.99, 0.139, 0.845, 0.835, 51.54, 23.20),
        (8_000, 0.70, 16, 128.46, 0.232, 0.694, 0.681, 19.88, 6.25),
    ],
)
def test_independently_worked_ships(
    deadweight, ratio, speed, length, froude, watson, jensen, beam, draught
):
    with quietly():
        ship = statistical_ship("tanker", deadweight, speed, deadweight_ratio=ratio)
        found = ship.froude, ship.hull.block, statistical.jensen_block(ship.froude)
    assert found == approx((froude, watson, jensen), abs=5.1e-4)
    hull = ship.hull
    assert (hull.length, hull.beam, hull.draught) == approx((length, beam, draught), abs=0.005)


@pytest.mark.parametrize("kind", SHIP_TYPES)
def test_every_type_floats_and_lies_inside_its_spread(kind):
    with quietly():
        ship, table = statistical_ship(kind, 3000, 14), statistical.spread(kind, 3000, 14)
    assert ship.hull.displacement() == approx(3000 + ship.steel + ship.outfit + ship.machinery)
    for _, *three, _ in table.rows:
        least, middle, greatest = (float(text.replace(",", "")) for text in three)
        assert least <= middle <= greatest


def test_arrays_cross_the_size_classes():
    sizes = np.array([30_000, 100_000])
    ships = statistical_ship("bulk carrier", sizes, 14)
    assert sizes / ships.displacement == approx([0.795, 0.835])


def test_ranges_and_bad_input():
    with pytest.warns(RangeWarning, match="Fn is 0.139"):
        statistical.jensen_block(0.139)
    with pytest.warns(RangeWarning, match="deadweight is 40,000"):
        statistical_ship("general cargo", 40_000, 15)
    with pytest.raises(InputError, match="'bulk carrier'"):
        statistical_ship("bulker", 40_000, 15)
    with pytest.raises(InputError, match="deadweight_ratio"):
        statistical_ship("tanker", 40_000, 15, deadweight_ratio=82)
