"""Exercises of lesson 11."""

from navlib.course.exercise import Answers, exercise


@exercise("$/t")
def freight_rate(
    first_cost: float = 18_620_000,
    recovery: float = 0.15,
    running: float = 3_236_000,
    cargo: float = 242_900,
    voyages: float = 7.5,
) -> Answers:
    annual = cargo * voyages
    rate = (recovery * first_cost + running) / annual
    return rate, {
        "The capital charge is missing.": running / annual,
        "The running costs are missing.": recovery * first_cost / annual,
        "That charges the whole price of the ship to one year.": (first_cost + running) / annual,
        "Divide by a year's cargo, not by one voyage's.": rate * voyages,
        "The capital recovery factor applies to the first cost only.": recovery
        * (first_cost + running)
        / annual,
    }


@exercise("%", 0.005)
def extra_annual_cargo(cargo: float = 1.2, handling: float = 90, service: float = 350) -> Answers:
    lost = handling / service
    return cargo * (1 - lost), {
        "That is the gain per voyage. A larger cargo also costs time in port.": cargo,
        "More time in port means fewer voyages, not more.": cargo * (1 + lost),
        "That is the loss of voyages alone. Combine it with the gain per voyage.": -cargo * lost,
        "The port time grows by the same per cent as the cargo, which is not 1.": cargo - lost,
    }


@exercise(tolerance=0.005)
def incremental_ratio(
    first_cost: float = 107_700,
    running: float = 19_400,
    cargo: float = 17_870,
    recovery: float = 0.20,
    rate: float = 3.821,
) -> Answers:
    each = (recovery * first_cost + running) / cargo
    return each / rate, {
        "That is the cost of an extra tonne in dollars. Compare it with the freight rate.": each,
        "The ratio is upside down.": rate / each,
        "The first cost is paid once. Turn it into a yearly charge.": (first_cost + running)
        / (cargo * rate),
        "The extra running costs are missing.": recovery * first_cost / (cargo * rate),
    }


@exercise("%", 0.005)
def fuel_per_voyage(faster: float = 4, exponent: float = 3.5) -> Answers:
    def percent(power: float) -> float:
        return 100 * ((1 + faster / 100) ** power - 1)

    return percent(exponent - 1), {
        "That is the rise in power. The passage gets shorter too.": percent(exponent),
        "A faster passage is shorter, not longer.": percent(exponent + 1),
        "That is the linear estimate. Use the power law.": faster * (exponent - 1),
        "That is the ratio of new to old. Give the rise, in per cent.": 1
        + percent(exponent - 1) / 100,
    }
