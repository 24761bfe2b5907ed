"""Money over time. Interest is a fraction a year, and payments fall at the end of each year."""

import numpy as np

from navlib.validity import Number, finite, plain, positive, share


def capital_recovery_factor(interest: Number, years: Number) -> Number:
    """The yearly payment that repays 1 with interest: CR = i/(1 − (1 + i)^−n), or 1/n at i = 0.

    >>> round(capital_recovery_factor(0.10, 2), 4)  # 1.21 / 2.1
    0.5762
    """
    rate, years = np.maximum(share("interest", interest), 1e-100), positive("years", years)
    return plain(-rate / np.expm1(-years * np.log1p(rate)))


def net_present_value(
    investment: Number, yearly: Number, interest: Number, years: Number, scrap: Number = 0.0
) -> Number:
    """NPV = yearly/CR + scrap/(1 + i)^n − investment, in the money of the inputs.

    >>> round(net_present_value(100, 121, 0.10, 1), 6)
    10.0
    """
    earned = finite("yearly", yearly) / capital_recovery_factor(interest, years)
    left = finite("scrap", scrap) / (1 + share("interest", interest)) ** positive("years", years)
    return earned + left - finite("investment", investment)
