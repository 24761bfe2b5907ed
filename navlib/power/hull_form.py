"""A hull in the detail that Holtrop and Mennen's method needs, with the unknowns estimated."""

from dataclasses import dataclass

import numpy as np

from navlib.hull import Hull
from navlib.tables import Tabulated
from navlib.validity import (
    Number,
    common_shape,
    finite,
    fraction,
    instance,
    non_negative,
    positive,
    require,
)


@dataclass(frozen=True)
class HullForm(Tabulated):
    """Made by `describe`. Lengths and coefficients refer to the waterline, not to Lpp."""

    length: Number
    beam: Number
    draught: Number
    fore: Number  # Draught forward.
    aft: Number
    volume: Number
    block: Number
    midship: Number
    prismatic: Number
    waterplane: Number
    lcb: Number
    run: Number  # Length of the afterbody's taper.
    entrance: Number
    wetted_area: Number
    bulb_area: Number
    bulb_height: Number
    transom_area: Number
    appendage_area: Number
    appendage_factor: Number
    stern: Number

    SHOWN = (
        ("Waterline length", "length", ".1f", "m"),
        ("Midship coefficient CM", "midship", ".3f", ""),
        ("Prismatic coefficient CP", "prismatic", ".3f", ""),
        ("Waterplane coefficient CW", "waterplane", ".3f", ""),
        ("Centre of buoyancy", "lcb", "+.2f", "% forward"),
        ("Half angle of entrance", "entrance", ".1f", "°"),
        ("Wetted surface S", "wetted_area", ",.0f", "m²"),
    )


def describe(
    hull: Hull,
    *,
    waterline_length: Number = None,
    midship: Number = None,
    waterplane: Number = None,
    lcb: Number = None,
    trim: Number = 0.0,
    entrance: Number = None,
    wetted_area: Number = None,
    bulb_area: Number = 0.0,
    bulb_height: Number = None,
    transom_area: Number = 0.0,
    appendage_area: Number = 0.0,
    appendage_factor: Number = 1.5,
    stern: Number = 0.0,
) -> HullForm:
    """Fill in what is not given. The first four estimates are common practice, not Holtrop's.

    Parameters
    ----------
    waterline_length
        [m]; 1.02·Lpp, as for tankers, bulk carriers and general cargo ships.
    midship, waterplane
        CM and CW [-]; 1.006 − 0.0056·CB^−3.56 and (1 + 2·CB)/3.
    lcb
        Centre of buoyancy, in per cent of the length forward of its middle; 19.4·CP − 13.5.
    trim
        Draught aft less draught forward [m].
    entrance, wetted_area
        Half angle of the waterline at the bow [°] and the hull's wetted area [m²].
    bulb_area, bulb_height
        The bulb's section at the stem [m²], and its centre above the keel [m]; 0.4·T.
    transom_area
        Under water, at rest [m²].
    appendage_area, appendage_factor
        Wetted area [m²] and 1 + k2: 1.3 to 2 for a rudder, 2 to 4 for shafts and brackets.
    stern
        −25 for a pram, −10 for V sections, 0 for normal ones, +10 for U sections.

    Examples
    --------
    >>> describe(Hull(150, 21, 9, 0.72)).length
    153.0
    """
    instance("hull", hull, Hull)
    common_shape(volume=hull.volume, **locals())
    beam, draught, volume = hull.beam, hull.draught, hull.volume
    length = positive("waterline_length", _or(waterline_length, 1.02 * hull.length))
    require(length < 1000, "The length is {:,.0f}. Give it in metres.", length)
    stern = finite("stern", stern)
    require((stern >= -25) & (stern <= 10), "stern must be from -25 to 10, but is {:g}.", stern)
    block = volume / (length * beam * draught)
    require(block > 0.3, "CB is {:.2f}; Holtrop's method needs more than 0.3.", block)
    midship = fraction("midship", _or(midship, np.minimum(1.006 - 0.0056 * block**-3.56, 1)))
    waterplane = fraction("waterplane", _or(waterplane, (1 + 2 * block) / 3))
    prismatic = block / midship
    lcb = finite("lcb", _or(lcb, 19.4 * prismatic - 13.5))
    require(
        (prismatic < np.minimum(0.95, 1 - 0.0225 * abs(lcb))) & (waterplane < 1),
        "Holtrop's formulas are undefined for so full a hull: CB {:.2f}, CP {:.2f}, lcb {:.1f} %.",
        hull.block,
        prismatic,
        lcb,
    )
    run = length * (1 - prismatic + 0.06 * prismatic * lcb / (4 * prismatic - 1))
    require(run > 0, "lcb is {:.1f} %, so far aft that the hull has no afterbody.", lcb)
    trim = finite("trim", trim)
    require(abs(trim) < 2 * draught, "A trim of {:g} m lifts one end out of the water.", trim)
    fore, bulb_area = draught - trim / 2, non_negative("bulb_area", bulb_area)
    # The 1984 paper's limit, which keeps the bulb's formulas finite.
    bulb_height = np.minimum(non_negative("bulb_height", _or(bulb_height, 0.4 * fore)), 0.6 * fore)
    clear = fore - bulb_height > 0.25 * bulb_area**0.5
    require(clear, "A bulb_area of {:g} m² would stand out of the water.", bulb_area)
    transom_area = non_negative("transom_area", transom_area)
    small = transom_area <= beam * draught * midship
    require(small, "A transom_area of {:g} m² is larger than the midship section.", transom_area)

    if entrance is None:
        fineness = (
            (length / beam) ** 0.80856
            * (1 - waterplane) ** 0.30484
            * (1 - prismatic - 0.0225 * lcb) ** 0.6367
            * (run / beam) ** 0.34574
            * (100 * volume / length**3) ** 0.16302
        )
        entrance = 1 + 89 * np.exp(-fineness)
    entrance = positive("entrance", entrance)
    require(entrance < 90, "entrance must be below 90°, but is {:g}.", entrance)
    if wetted_area is None:
        shape = 0.453 + 0.4425 * block - 0.2862 * midship + 0.3696 * waterplane
        girth = (2 * draught + beam) * midship**0.5 * (shape - 0.003467 * beam / draught)
        wetted_area = length * girth + 2.38 * bulb_area / block
    return HullForm(
        length, beam, draught, fore, fore + trim, volume, block, midship, prismatic, waterplane,
        lcb, run, entrance, positive("wetted_area", wetted_area), bulb_area, bulb_height,
        transom_area, non_negative("appendage_area", appendage_area),
        positive("appendage_factor", appendage_factor), stern,
    )  # fmt: skip


def _or(given: Number, estimate: Number) -> Number:
    return estimate if given is None else given
