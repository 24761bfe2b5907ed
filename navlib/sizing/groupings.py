"""Groupings: which share of which weight follows which power k of the displacement.

A grouping maps the name of a weight to its exponent, or to {exponent: share of the weight}.
Whatever it leaves out stays fixed (k = 0). So a grouping of your own is a dictionary::

    {"steel": 1.1, "outfit": {2 / 3: 0.5}, "fuel": 2 / 3}

Sources: Aalto University, MEC-E1004, lecture 3; Harvald (1964) for the other three.
"""

from collections.abc import Mapping
from typing import Any, TypeAlias

from navlib.validity import InputError, Number, non_negative, one_of, require, share

Grouping: TypeAlias = str | Mapping[str, Any]

GROUPINGS: dict[str, dict[str, Any]] = {
    "aalto": {"steel": 1, "outfit": 1, "machinery": 2 / 3, "fuel": 2 / 3},
    "manning": {"steel": 1, "outfit": 1, "machinery": 2 / 3, "fuel": 2 / 3},
    "harvald": {
        "steel": 1,
        "outfit": {2 / 3: 0.6, 1 / 3: 0.2},
        "machinery": {2 / 3: 0.6},
        "fuel": 2 / 3,
    },
    # For warships, whose weights he numbers w1 to w6.
    "hovgaard": {"w1": 1, "w2": 2 / 3, "w3": 1 / 3, "w4": 2 / 3, "w5": 2 / 3, "w6": 0},
}


def split(weights: Mapping[str, Number], grouping: Grouping) -> list[tuple[str, Number, Number]]:
    """Split the weights [t] into parts (name, exponent k, weight) that each follow one power.

    >>> split({"machinery": 1500}, {"machinery": {2 / 3: 0.6}})
    [('machinery', 0.6666666666666666, 900.0), ('machinery', 0.0, 600.0)]
    """
    if not isinstance(grouping, Mapping):
        grouping = GROUPINGS[one_of("grouping", grouping, GROUPINGS)]
    if unknown := [str(name) for name in grouping if name not in weights]:
        raise InputError(
            f"The grouping names {', '.join(unknown)}, but the weights are {', '.join(weights)}."
        )
    parts = []
    for name, weight in weights.items():
        weight = non_negative(name, weight)
        rule = grouping.get(name, 0)
        rest = 1.0
        for exponent, portion in rule.items() if isinstance(rule, Mapping) else [(rule, 1)]:
            portion = share(f"a share of {name}", portion)
            parts.append(
                (name, non_negative(f"the exponent of {name}", exponent), portion * weight)
            )
            rest -= portion
        require(rest > -1e-9, f"The shares of {name} add up to {{:g}}; at most 1 fits.", 1 - rest)
        if rest > 1e-9:
            parts.append((name, 0.0, rest * weight))
    return parts
