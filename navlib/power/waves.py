"""Wave resistance by Holtrop and Mennen (1982) and Holtrop (1984). The symbols are theirs."""

import numpy as np

from navlib.power.hull_form import HullForm
from navlib.units import GRAVITY, SEA_WATER
from navlib.validity import Number, require


def bulb_factor(form: HullForm) -> Number:
    """c2 [-]: the share of the waves that a bulb leaves. It is 1 without a bulb."""
    below = 0.31 * form.bulb_area**0.5 + form.fore - form.bulb_height
    c3 = 0.56 * form.bulb_area**1.5 / (form.beam * form.draught * below)
    return np.exp(-1.89 * c3**0.5)


def wave_resistance(form: HullForm, froude: Number, edition: int = 1984) -> Number:
    """R_W [kN] = c1·c2·c5·∇·ρ·g·exp(m1·Fn^−0.9 + m·cos(λ/Fn²)), for Fn on the waterline.

    The 1984 edition has other c1 and m1 from Fn = 0.55, and a straight line from 0.40 to there.
    """
    length, beam, draught, cp = form.length, form.beam, form.draught, form.prismatic
    width, slenderness = beam / length, length / form.volume ** (1 / 3)
    c7 = np.where(width < 0.11, 0.229577 * width**0.33333, width)
    c7 = np.where(width > 0.25, 0.5 - 0.0625 / width, c7)
    c1 = 2223105 * c7**3.78613 * (draught / beam) ** 1.07961 * (90 - form.entrance) ** -1.37565
    c5 = 1 - 0.8 * form.transom_area / (beam * draught * form.midship)
    c15 = -1.69385 + np.clip((slenderness - 8) / 2.36, 0, 1.69385)
    c16 = np.where(cp < 0.8, cp * (8.07981 + cp * (6.984388 * cp - 13.8673)), 1.73014 - 0.7067 * cp)
    m1 = 0.0140407 * length / draught - 1.75254 / slenderness - 4.79323 * width - c16
    require(m1 < 0, "L/T is {:.0f}: too shallow a hull for Holtrop's method.", length / draught)
    wavelength = 1.446 * cp - 0.03 * np.minimum(1 / width, 12)  # λ
    weight = bulb_factor(form) * c5 * form.volume * SEA_WATER * GRAVITY

    def waves(fn: Number, factor: Number, decay: Number) -> Number:
        if edition == 1982:
            humps = c15 * cp**2 * np.exp(-0.1 / fn**2)  # m2
        else:
            humps = 0.4 * c15 * np.exp(-0.034 * fn**-3.29)  # m4
        return factor * weight * np.exp(decay * fn**-0.9 + humps * np.cos(wavelength / fn**2))

    fn = np.maximum(froude, 1e-9)  # At rest the exponential is then exactly 0.
    if edition == 1982 or np.all(fn <= 0.4):
        return waves(fn, c1, m1)
    require(
        (fn <= 0.4) | (width < 0.5), "Above Fn 0.4, L/B must exceed 2; it is {:.1f}.", 1 / width
    )
    c17 = 6919.3 * form.midship**-1.3346 * slenderness ** (-3 * 2.00977)
    c17 = c17 * np.maximum(1 / width - 2, 0) ** 1.40692
    m3 = -7.2035 * width**0.326869 * (draught / beam) ** 0.605375
    slow, fast = waves(np.minimum(fn, 0.4), c1, m1), waves(np.maximum(fn, 0.55), c17, m3)
    return slow + np.clip((fn - 0.4) / 0.15, 0, 1) * (fast - slow)
