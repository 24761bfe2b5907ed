"""The library behind the Ship Design Workbook.

Units are metres, tonnes, knots, kN and kW. Every formula takes numbers or NumPy arrays.
"""

from navlib import examples
from navlib.economics.marginal import marginal_costs
from navlib.hull import Hull
from navlib.power.holtrop import resistance
from navlib.sizing.fleet.reader import read_fleet
from navlib.sizing.reference import ReferenceShip
from navlib.studies.evaluation import evaluate
from navlib.studies.optimum import optimise
from navlib.validity import InputError, RangeWarning

__all__ = [
    "Hull",
    "InputError",
    "RangeWarning",
    "ReferenceShip",
    "evaluate",
    "examples",
    "marginal_costs",
    "optimise",
    "read_fleet",
    "resistance",
]
