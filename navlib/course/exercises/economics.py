"""Exercises of lessons 09, 10, 12 and 13."""

from navlib.course.exercise import Answers, exercise
from navlib.economics.emissions import attained_eedi
from navlib.economics.finance import capital_recovery_factor, net_present_value


@exercise("a year")
def capital_charge(price: float = 30_000_000, interest: float = 8, years: float = 20) -> Answers:
    rate = interest / 100
    return price * capital_recovery_factor(rate, years), {
        "That repays the price, but with no interest.": price / years,
        "That pays the interest, but never repays the price.": price * rate,
        "Interest is due only on what is still owed.": price * (rate + 1 / years),
    }


@exercise("days")
def round_voyage_days(
    miles: float = 4_200,
    laden: float = 14,
    ballast: float = 15.5,
    cargo: float = 60_000,
    loading: float = 2_500,
    unloading: float = 1_000,
) -> Answers:
    out, back = miles / laden / 24, miles / ballast / 24
    port = cargo / 24 * (1 / loading + 1 / unloading)
    return out + back + port, {
        "The ship must come back too.": out + port,
        "The time in port is missing.": out + back,
        "The ship is faster in ballast.": 2 * out + port,
        "That is in hours.": 24 * (out + back + port),
    }


@exercise("a tonne")
def cost_per_tonne(
    days: float = 27.3,
    daily: float = 1_100,
    fuel: float = 1_500,
    price: float = 5.3,
    charges: float = 7_000,
    cargo: float = 60_000,
) -> Answers:
    parts = days * daily, fuel * price, charges
    return sum(parts) / cargo, {
        "The fuel is missing.": (sum(parts) - parts[1]) / cargo,
        "The charges are missing.": (sum(parts) - charges) / cargo,
        "That is the whole voyage. Divide by the cargo.": sum(parts),
    }


@exercise()
def present_value(
    price: float = 3_000_000, yearly: float = 400_000, interest: float = 7, years: float = 15
) -> Answers:
    right = net_present_value(price, yearly, interest / 100, years)
    return right, {
        "Later earnings are worth less today. Discount them.": yearly * years - price,
        "That is the present value of the earnings. Take off the price.": right + price,
        "Each year's earnings are discounted by their own wait, not by the last one's.": yearly
        * years
        / (1 + interest / 100) ** years
        - price,
    }


@exercise("t")
def most_deadweight(
    length: float = 225,
    beam: float = 32.2,
    draught: float = 12,
    block: float = 0.84,
    ratio: float = 0.81,
) -> Answers:
    right = 1.025 * length * beam * draught * block * ratio
    return right, {
        "That is the displacement. Take off the lightship.": right / ratio,
        "The density of sea water is missing.": right / 1.025,
    }


@exercise("m", 0.001)
def lowest_point(
    middle: float = 240,
    step: float = 30,
    short: float = 1.262,
    mean: float = 1.236,
    long: float = 1.246,
) -> Answers:
    move = step * (short - long) / (2 * (short - 2 * mean + long))
    return middle + move, {
        "That is the best of the three. The lowest point lies between them.": middle,
        "The lowest point lies towards the cheaper neighbour.": middle - move,
        "There is a factor 2 in the denominator.": middle + 2 * move,
    }


@exercise("a year")
def worth_of_dredging(
    saving: float = 0.009, draught: float = 12.2, more: float = 0.3, cargo: float = 590_000
) -> Answers:
    percent = 100 * more / draught
    return saving * percent * cargo, {
        "That is for 1 % of draught. How many per cent is the dredging?": saving * cargo,
        "The saving is for each per cent, not for each metre.": saving * more * cargo,
        "That is for one tonne. Multiply by the year's cargo.": saving * percent,
    }


@exercise("$ a year", 0.005)
def trade_saving(
    percent: float = 5,
    cargo: float = 18_600,
    cost: float = 21_300,
    speed_cargo: float = 14_100,
    speed_cost: float = 76_500,
) -> Answers:
    slower = percent * cargo / speed_cargo
    return slower * speed_cost - percent * cost, {
        "Equal per cents do not keep the cargo. Find the cut in speed first.": percent
        * (speed_cost - cost),
        "That is what the lower speed saves. The depth costs something.": slower * speed_cost,
        "The ratio of the cargoes is upside down.": percent
        * (speed_cargo / cargo * speed_cost - cost),
    }


@exercise("$ a year", 0.005)
def faster_cranes(
    faster: float = 5,
    handling: float = 90,
    service: float = 350,
    annual: float = 6_000_000,
    voyage: float = 1_400_000,
) -> Answers:
    gain = faster / 100 * handling / service
    return gain * (annual - voyage), {
        "The extra voyages bring voyage costs of their own.": gain * annual,
        "Only the days of cargo handling get shorter.": faster / 100 * (annual - voyage),
    }


@exercise("%")
def steel_growth(
    longer: float = 8, length: float = 1.42, narrower: float = 4, beam: float = 0.90
) -> Answers:
    return 100 * ((1 + longer / 100) ** length * (1 - narrower / 100) ** beam - 1), {
        "That is the linear sum. Multiply the two power laws.": longer * length - narrower * beam,
        "The ship gets narrower, not wider.": 100
        * ((1 + longer / 100) ** length * (1 + narrower / 100) ** beam - 1),
        "That is the length's part alone.": 100 * ((1 + longer / 100) ** length - 1),
    }


@exercise("g/t·mile")
def tanker_eedi(
    deadweight: float = 110_000, rating: float = 12_000, speed: float = 14.5
) -> Answers:
    right, each = attained_eedi("tanker", deadweight, rating, speed), 3.114 / (deadweight * speed)
    return right, {
        "The main engine counts at 75 % of its rating.": right + 0.25 * rating * 190 * each,
        "The auxiliaries are missing.": 0.75 * rating * 190 * each,
        "That is grams of fuel. Turn it into CO₂.": right / 3.114,
    }


@exercise()
def cii_ratio(
    deadweight: float = 60_000, fuel: float = 4_300, miles: float = 50_000, cut: float = 11
) -> Answers:
    attained, line = 1e6 * 3.114 * fuel / (deadweight * miles), 4745 * deadweight**-0.622
    return attained / (line * (1 - cut / 100)), {
        "That is against the reference line. Apply the year's cut.": attained / line,
        "That is the attained CII. Divide by the required one.": attained,
        "The ratio is upside down.": line * (1 - cut / 100) / attained,
    }


@exercise("t", 0.005)
def methanol_penalty(
    oil: float = 1_800, oil_energy: float = 40.2, energy: float = 19.9, number: float = 1.25
) -> Answers:
    more = oil * (oil_energy / energy - 1)
    return number * more, {
        "That is the extra fuel alone. The ship must grow to carry it.": more,
        "The oil comes out. Only the difference is added weight.": number * (more + oil),
        "Methanol holds less energy, so more of it is needed.": number
        * oil
        * (energy / oil_energy - 1),
    }
