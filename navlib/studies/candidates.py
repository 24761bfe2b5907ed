"""Many ships for one cargo, designed once and then priced again and again."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

from navlib.design.spiral import size_ship
from navlib.design.synthesis import Ship
from navlib.studies.brief import Brief
from navlib.studies.evaluation import Design, in_service
from navlib.validity import Number, quietly, require


def candidates(brief: Brief, speeds: Number, length_beams: Number, blocks: Number) -> Design:
    """Every combination, in one flat array, at the brief's greatest deadweight and draught."""
    known = brief.max_deadweight is not None and brief.max_draught is not None
    require(known, "The brief needs a max_deadweight and a max_draught.")
    speed, narrow, block = (
        v.ravel() for v in np.meshgrid(speeds, length_beams, blocks, indexing="ij")
    )
    size, each = brief.max_deadweight - 1, brief.changed(speed=speed)  # Sizing is good to 1 t.
    with quietly():
        return in_service(size_ship(size, each, narrow, None, block, draught=brief.max_draught))


def repriced(design: Design, **changes: Any) -> Design:
    """The same ships under other prices or on another route, without designing them again."""
    allowed = {*vars(design.brief.prices), "route"}
    require(
        set(changes) <= allowed,
        f"Only prices and the route can change, not {set(changes) - allowed}.",
    )
    ship = Ship(**{field.name: getattr(design, field.name) for field in fields(Ship)})
    return in_service(replace(ship, brief=design.brief.changed(**changes)))
