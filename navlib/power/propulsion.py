"""From resistance to the power at the engine. Holtrop and Mennen (1982), Holtrop (1984)."""

from dataclasses import dataclass, replace

import numpy as np

from navlib.hull import Hull
from navlib.power.holtrop import Resistance, resistance
from navlib.power.hull_form import HullForm
from navlib.power.wageningen import Propeller, best_propeller, keller_area
from navlib.tables import Tabulated
from navlib.units import KNOT
from navlib.validity import Number, non_negative, one_warning, positive, quietly, require, warn

SHAFT_EFFICIENCY = 0.99
TIP_CLEARANCE = 0.2  # m above the keel line, as in the 1982 example.


@dataclass(frozen=True)
class Powering(Tabulated):
    """A ship on trial: clean, in deep and calm water. Margins come on top of `shaft_power`."""

    resistance: Resistance
    propeller: Propeller
    wake: Number  # w
    thrust_deduction: Number  # t
    rotative_efficiency: Number
    thrust: Number  # kN, of each propeller.

    SHOWN = (
        ("Resistance", "resistance.total", ",.0f", "kN"),
        ("Effective power", "resistance.effective_power", ",.0f", "kW"),
        ("Wake fraction w", "wake", ".3f", ""),
        ("Thrust deduction t", "thrust_deduction", ".3f", ""),
        ("Hull efficiency", "hull_efficiency", ".3f", ""),
        ("Open-water efficiency", "propeller.efficiency", ".3f", ""),
        ("Rotative efficiency", "rotative_efficiency", ".3f", ""),
        ("Shaft power", "shaft_power", ",.0f", "kW"),
    )

    @property
    def hull_efficiency(self) -> Number:
        """η_H = (1 − t)/(1 − w) [-]."""
        return (1 - self.thrust_deduction) / (1 - self.wake)

    @property
    def shaft_power(self) -> Number:
        """P_S = P_E/(η_H·η0·η_R·η_S) [kW], of all shafts together."""
        behind = self.hull_efficiency * self.propeller.efficiency * self.rotative_efficiency
        return self.resistance.effective_power / (behind * SHAFT_EFFICIENCY)


@one_warning()
def powering(
    hull: Hull,
    speed: Number,
    *,
    diameter: Number = None,
    blades: Number = 4,
    screws: int = 1,
    pitch: Number = None,
    edition: int = 1984,
    **details: Number,
) -> Powering:
    """Resistance, propeller and shaft power at a speed in knots. `details` go to `resistance`.

    The propeller has Keller's blade area and, unless `pitch` is given, the best pitch ratio. Its
    `diameter` [m] is by default 0.395·T + 1.3, as for full cargo ships, but at most 0.75·T.

    >>> powering(Hull(150, 21, 9, 0.72), 0).shaft_power
    0.0
    """
    require(screws in (1, 2), f"screws must be 1 or 2, but is {screws!r}.")
    drag = working = resistance(hull, speed, edition=edition, **details)
    form, moving = drag.form, non_negative("speed", speed) > 0
    if not np.all(moving):  # At rest there is no working point, so borrow that of 1 knot.
        with quietly():
            working = resistance(hull, np.where(moving, speed, 1), edition=edition, **details)
    usual = np.minimum(0.395 * form.aft + 1.3, 0.75 * form.aft)
    diameter = positive("diameter", usual if diameter is None else diameter)
    immersion = form.aft - diameter / 2 - np.minimum(TIP_CLEARANCE, 0.05 * form.aft)
    require(immersion > 0, "A propeller diameter of {:g} m puts its shaft above water.", diameter)
    wake, deduction = _interaction(working, diameter, screws, edition)
    require(
        (wake < 0.9) & (deduction < 0.9), "Holtrop's wake formula fails here: w = {:.2f}.", wake
    )
    thrust = working.total / (1 - deduction) / screws
    area = keller_area(thrust, diameter, immersion, blades, 0.2 if screws == 1 else 0.1)
    if np.any(area > 1.05):
        warn(
            "The propeller is too small for its thrust, and will cavitate: add diameter or a screw."
        )
    area, inflow = np.clip(area, 0.3, 1.05), working.speed * KNOT * (1 - wake)
    propeller = best_propeller(thrust, inflow, diameter, area, blades, pitch)
    fullness = form.prismatic - 0.0225 * form.lcb
    if screws == 1:
        rotative = 0.9922 - 0.05908 * area + 0.07424 * fullness
    else:
        rotative = 0.9737 + 0.111 * fullness - 0.06325 * propeller.pitch
    propeller = replace(propeller, rpm=propeller.rpm * moving)
    return Powering(drag, propeller, wake, deduction, rotative, thrust * moving)


def _interaction(drag: Resistance, diameter: Number, screws: int, edition: int) -> tuple:
    """The wake fraction w and the thrust deduction t."""
    form = drag.form
    area = form.wetted_area + form.appendage_area
    # The papers leave this mean of the form factors undefined; it gives their example's CV.
    factor = drag.form_factor * form.wetted_area + form.appendage_factor * form.appendage_area
    cv = factor / area * drag.friction_coefficient + drag.allowance
    size = diameter / (form.beam * form.draught) ** 0.5
    if screws == 2:
        return (0.3095 + 10 * cv) * form.block - 0.23 * size, 0.325 * form.block - 0.1885 * size
    cp, width = form.prismatic, form.beam / form.length
    fine = 1 - (1.45 * cp - 0.315 - 0.0225 * form.lcb)  # 1 − CP1
    require(fine > 0, "The stern is too full for Holtrop's wake formula: CP is {:.2f}.", cp)
    wake = _single_screw_wake(form, cv, area, diameter, fine, edition)
    if edition == 1984:
        taper = (1 - cp + 0.0225 * form.lcb) ** 0.01762
        return wake, 0.25014 * width**0.28956 * size**-0.2624 / taper + 0.0015 * form.stern
    wide = 0.25 - 0.003328402 / (np.maximum(width, 1 / 5.2) - 0.134615385)
    c10 = np.where(width < 1 / 5.2, width, wide)
    deduction = 0.001979 / (width * fine) + 1.0585 * c10 - 0.00524 - 0.1418 * size**2
    return wake, deduction + 0.0015 * form.stern


def _single_screw_wake(
    form: HullForm, cv: Number, area: Number, diameter: Number, fine: Number, edition: int
) -> Number:
    cp, cb, flat, deep = form.prismatic, form.block, form.beam / form.aft, form.aft / diameter
    flat = np.where(flat < 5, flat, 7 - 4 / (np.maximum(flat, 5) - 3))
    c8 = flat * area / (form.length * diameter)
    c9 = np.where(c8 < 28, c8, 32 - 16 / (np.maximum(c8, 28) - 24))
    c11 = np.where(deep < 2, deep, 0.0833333 * deep**3 + 1.33333)
    friction, bluff = c9 * cv * form.length / form.aft, (form.beam / (form.length * fine)) ** 0.5
    if edition == 1982:
        viscous = friction * (0.0661875 + 1.21756 * c11 * cv / fine)
        shape = 0.24558 * bluff - 0.09726 / (0.95 - cp) + 0.11434 / (0.95 - cb)
        return viscous + shape + (0.75 * cv + 0.002) * form.stern
    c19 = np.where(
        cp < 0.7,
        0.12997 / (0.95 - cb) - 0.11056 / (0.95 - cp),
        0.18567 / (1.3571 - form.midship) - 0.71276 + 0.38648 * cp,
    )
    viscous = friction * (0.050776 + 0.93405 * c11 * cv / fine)
    return (1 + 0.015 * form.stern) * (viscous + 0.27915 * bluff + c19)
