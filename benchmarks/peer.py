"""New hulls and propellers a second, against ship-model-lib 1.0.2, which must be installed.

Its resistance is Hollenbach's, not Holtrop's. It finds a propeller's working point for a given
pitch, where navlib also searches for the best pitch.
"""

import numpy as np
from ship_model_lib.calm_water_resistance import CalmWaterResistanceHollenbachSingleScrewDesignDraft
from ship_model_lib.propulsor import PropulsorDataBseries, WakeFractionThrustDeductionFactorPoint
from ship_model_lib.ship_dimensions import ShipDimensionsHollenbachSingleScrew

from benchmarks.hulls import one_by_one, random_hulls
from benchmarks.timing import seconds
from navlib import Hull, resistance
from navlib.power.propulsion import powering
from navlib.power.wageningen import best_propeller
from navlib.units import KNOT
from navlib.validity import quietly

MANY = 100_000


def their_hull(hull: Hull) -> float:
    dimensions = ShipDimensionsHollenbachSingleScrew(
        b_beam_m=hull.beam,
        lpp_length_between_perpendiculars_m=hull.length,
        los_length_over_surface_m=1.02 * hull.length,
        lwl_length_water_line_m=1.02 * hull.length,
        cb_block_coefficient=hull.block,
        dp_diameter_propeller_m=0.395 * hull.draught + 1.3,
        ta_draft_aft_m=hull.draught,
        tf_draft_forward_m=hull.draught,
    )
    return CalmWaterResistanceHollenbachSingleScrewDesignDraft(
        dimensions
    ).get_resistance_from_speed(15.0)


def their_propeller(thrust: float, wake: float, diameter: float, area: float) -> object:
    flow = [WakeFractionThrustDeductionFactorPoint(wake, 0.0, speed) for speed in (0, 10, 20, 30)]
    propeller = PropulsorDataBseries(0.8, area, diameter, 4, flow)
    return propeller.get_propulsor_data_from_vessel_speed_thrust(15.0, 1000 * thrust)


def report(name: str, ours: float, theirs: float) -> None:
    print(f"{name}: {ours:,.0f} a second against {theirs:,.0f}, {ours / theirs:.0f} times")


def main() -> None:
    hulls = random_hulls(MANY)
    singles, found = one_by_one(hulls, 2000), powering(hulls, 15)
    ours = MANY / seconds(lambda: resistance(Hull(**vars(hulls)), 15))
    report("Hulls", ours, len(singles) / seconds(lambda: list(map(their_hull, singles))))
    screw, inflow = found.propeller, 15 * KNOT * (1 - found.wake)
    rows = np.column_stack([found.thrust, found.wake, screw.diameter, screw.area])[:200].tolist()
    ours = MANY / seconds(lambda: best_propeller(found.thrust, inflow, screw.diameter, screw.area))
    report("Propellers", ours, len(rows) / seconds(lambda: [their_propeller(*row) for row in rows]))


if __name__ == "__main__":
    with quietly():
        main()
