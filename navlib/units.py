"""Constants, and conversions to the workbook's units: metres, tonnes, knots, kN and kW.

Multiply by a unit to enter the workbook's system, and divide by it to leave:

>>> round(800 * FOOT, 2)
243.84
"""

GRAVITY = 9.81  # m/s²
SEA_WATER = 1.025  # t/m³
SHELL_ALLOWANCE = 1.006  # Plating and appendages displace 0.6 % more than the moulded hull.
VISCOSITY = 1.18831e-6  # m²/s, kinematic, of sea water at 15 °C

KNOT = 1852 / 3600  # m/s
FOOT = 0.3048  # m
INCH = 0.0254  # m
LONG_TON = 1.0160469088  # t
POUND = 0.45359237  # kg
HORSEPOWER = 0.7457  # kW, British
