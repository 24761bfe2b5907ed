"""Points out values that no ship has. The limits are our own, and wide: they catch slips."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from navlib.sizing.fleet.quantities import QUANTITIES
from navlib.tables import show
from navlib.units import SEA_WATER


def audit(fleet: Any, places: Sequence[str]) -> list[str]:
    """A note for each kind of doubtful value in a fleet, naming the first ships that have it."""
    names = fleet["name"].fillna("").to_numpy() if "name" in fleet else [""] * len(fleet)
    notes = []
    with np.errstate(all="ignore"):
        for what, values, wrong in _checks(fleet):
            rows = np.flatnonzero(wrong)
            ships = [
                f"{places[row]}, {names[row]:.40}".rstrip(", ") + f" ({show(values[row])})"
                for row in rows[:4]
            ]
            more = f"; and {len(rows) - 4:,} more" * (len(rows) > 4)
            notes += [f"{what}: {'; '.join(ships)}{more}."] * bool(ships)
    if {"length", "beam"} <= set(fleet):
        both = fleet[["length", "beam"]].where(lambda size: size > 0).dropna()
        varied = (both.quantile(0.9) > 1.5 * both.quantile(0.1)).all()
        if len(both) >= 10 and varied and both.rank().corr().iloc[0, 1] < 0.3:
            notes.append("Longer ships here are no wider. Was one column sorted without the rest?")
    return notes


def _checks(fleet: Any) -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
    size = {}
    for name, quantity in QUANTITIES.items():
        if quantity.units:
            values = fleet[name].to_numpy() if name in fleet else np.full(len(fleet), np.nan)
            size[name] = np.where(values > 0, values, np.nan)
            if name != "length_overall" or not np.array_equal(size[name], size["length"], True):
                yield f"A {name} of zero or less counts as a gap", values, values <= 0
                yield f"No ship has such a {name}", values, values > quantity.largest
    length, beam, draught = size["length"], size["beam"], size["draught"]
    deadweight, displacement = size["deadweight"], size["displacement"]
    box = SEA_WATER * length * beam * draught
    floated, powering = box * size["block"], 1e6 * size["power"] / length**2 / size["speed"] ** 3
    for what, values, low, high in [
        ("A length so small must be a model's", length, 5, np.inf),
        ("L/B is far from any ship's", length / beam, 2, 15),
        ("B/T is far from any ship's", beam / draught, 1.2, 15),
        ("The draught exceeds the depth, by the ratio", draught / size["depth"], 0, 1),
        ("The length exceeds the overall, by the ratio", length / size["length_overall"], 0, 1),
        ("Deadweight and draught do not fit (DWT/T³)", deadweight / draught**3, 0.5, 600),
        ("Deadweight and length do not fit (1000·DWT/L³)", 1e3 * deadweight / length**3, 0.03, 50),
        ("The deadweight is more than L·B·T can float, by the ratio", deadweight / box, 0, 1),
        ("The deadweight exceeds the displacement, by the ratio", deadweight / displacement, 0, 1),
        (
            "The displacement is not 1.025·L·B·T·CB, by the ratio",
            displacement / floated,
            0.93,
            1.07,
        ),
        ("The power is far too low for the speed (10⁶·P/L²V³)", powering, 15, np.inf),
    ]:
        yield what, values, (values < low) | (values > high)
    if "name" in fleet:
        names = fleet["name"]
        yield "Listed before", np.full(len(fleet), "again"), names.duplicated() & names.notna()
