"""Normand's number without a full weight breakdown. Source: Harvald (1964). Weights in tonnes."""

from collections.abc import Mapping

from navlib.sizing.groupings import Grouping, split
from navlib.sizing.normand import fixed_weight
from navlib.validity import Number, non_negative, positive, require


def curve(displacement: Number, p_a: Number, p_b: Number, p_c: Number = 7.5) -> Number:
    """N along a family of ships with Δ = p_a·Δ + p_b·Δ^(2/3) + p_c·Δ^(1/3) + p_d (his eq. 9).

        N = Δ / (Δ − p_a·Δ − ⅔·p_b·Δ^(2/3) − ⅓·p_c·Δ^(1/3))

    It holds while the three groups weigh less than the displacement.

    >>> round(curve(8000, 0.2, 3, 7.5), 3)  # 8000 / (8000 − 1600 − 800 − 50)
    1.441
    """
    side = positive("displacement", displacement) ** (1 / 3)
    a = non_negative("p_a", p_a) * displacement
    b, c = non_negative("p_b", p_b) * side**2, non_negative("p_c", p_c) * side
    fixed_weight(displacement, {"a": a, "b": b, "c": c})
    require(a < displacement, "p_a must be below 1: the steel would be the whole ship.")
    return displacement / (displacement - a - 2 / 3 * b - c / 3)


def from_deadweight(
    displacement: Number, deadweight: Number, outfit: Number, machinery: Number
) -> Number:
    """N where the fuel is not known, and is taken as 0.6 of the machinery (his eq. 11).

        N ≈ Δ / (DWT + 0.53·W_O + 0.2·W_M)

    >>> round(from_deadweight(21_000, 14_000, 1080, 690), 2)
    1.43
    """
    displacement, dwt = positive("displacement", displacement), positive("deadweight", deadweight)
    outfit, machinery = non_negative("outfit", outfit), non_negative("machinery", machinery)
    fixed_weight(displacement, {"deadweight": dwt, "outfit": outfit, "machinery": machinery})
    return displacement / (dwt + 0.53 * outfit + 0.2 * machinery)


def coefficients(
    displacement: Number, weights: Mapping[str, Number], grouping: Grouping = "harvald"
) -> dict[float, Number]:
    """A ship's constants p_k = P_k/Δ^k, by exponent k. The fixed weight is p_0.

    >>> coefficients(1000, {"steel": 250}, {"steel": 1})
    {1.0: 0.25, 0.0: 750.0}
    """
    displacement = positive("displacement", displacement)
    found: dict[float, Number] = {}
    parts = [*split(weights, grouping), ("cargo", 0.0, fixed_weight(displacement, weights))]
    for _, k, weight in parts:
        found[k] = found.get(k, 0) + weight / displacement**k
    return dict(sorted(found.items(), reverse=True))
