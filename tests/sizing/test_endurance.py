import numpy as np
from pytest import approx

from navlib import examples
from navlib.sizing.endurance import runaway_store, with_store


def test_a_heavy_store_solves_the_weight_equation_and_runs_away():
    ship = examples.aalto_ship()
    limit = runaway_store(ship)
    ratio = with_store(ship, limit).exact / ship.displacement
    assert ratio * ship.displacement == approx(
        5000 * ratio + (1500 + limit) * ratio ** (2 / 3) + ship.cargo_deadweight
    )
    assert (
        with_store(ship, 0.999 * limit).number > 1000 and with_store(ship, limit).number == np.inf
    )
