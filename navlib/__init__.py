"""The library behind the Ship Design Workbook.

Units are metres, tonnes, knots, kN and kW. Every formula takes numbers or NumPy arrays.
"""

from navlib import examples
from navlib.economics.marginal import marginal_costs
from navlib.hull import Hull
from navlib.sizing.fleet.reader import read_fleet
from navlib.sizing.reference import ReferenceShip
from navlib.validity import InputError, RangeWarning

__all__ = [
    "Hull",
    "InputError",
    "RangeWarning",
    "ReferenceShip",
    "examples",
    "marginal_costs",
    "read_fleet",
]
