"""What a heavier store of energy does to a ship that keeps its cargo, speed and range."""

from dataclasses import dataclass

import numpy as np

from navlib.sizing.reference import ReferenceShip
from navlib.tables import Tabulated
from navlib.validity import Number, instance, non_negative


@dataclass(frozen=True)
class Refuelled(Tabulated):
    """Normand's number with the new store, and the new displacement [t] by it and exactly."""

    number: Number  # Infinite once it has run away.
    linear: Number
    exact: Number

    SHOWN = (
        ("Normand's number N", "number", ".2f", ""),
        ("Displacement, by Normand", "linear", ",.0f", "t"),
        ("Displacement, exactly", "exact", ",.0f", "t"),
    )


def runaway_store(ship: ReferenceShip) -> Number:
    """The weight of fuel or batteries [t] at which ΣkW reaches Δ: 1.5·(Δ − W_H) − W_M.

    >>> from navlib import examples
    >>> runaway_store(examples.aalto_ship(as_published=True))
    21801.0
    """
    instance("ship", ship, ReferenceShip)
    return 1.5 * (ship.displacement - ship.steel - ship.outfit) - ship.machinery


def with_store(ship: ReferenceShip, store: Number) -> Refuelled:
    """Replace the fuel by `store` tonnes, as needed at the ship's present size.

    Like fuel, the store follows Δ^(2/3). With s³ the ratio of displacements, the exact ship solves

        (Δ − W_H)·s³ − (W_M + store)·s² − cargo = 0

    >>> from navlib import examples
    >>> round(with_store(examples.aalto_ship(as_published=True), 1500).exact)
    20534
    """
    room = 2 / 3 * (runaway_store(ship) - non_negative("store", store))  # Δ − ΣkW
    number = np.where(room > 0, ship.displacement / np.maximum(room, 1e-9), np.inf)
    free, power = ship.displacement - ship.steel - ship.outfit, ship.machinery + store
    # Cardano's formula, for the one positive root.
    third, half = power / free / 3, ship.cargo_deadweight / free / 2
    root = np.cbrt(third**3 + half + np.sqrt(half * (half + 2 * third**3)))
    scale = third + root + third**2 / root
    linear = ship.displacement + number * (store - ship.fuel)
    return Refuelled(number, linear, ship.displacement * scale**3)
