"""What a design must do, and the rules and figures that it is worked out under."""

from dataclasses import dataclass

from navlib.design.load_line import KINDS
from navlib.design.weights import GILFILLAN, Coefficients
from navlib.power.engine import DOXFORD_CONSUMPTION, daily_fuel
from navlib.validity import (
    Number,
    check_fields,
    instance,
    non_negative,
    one_of,
    optional,
    positive,
    require,
    share,
)


@dataclass(frozen=True, kw_only=True)
class Requirements:
    """An owner's requirements, in metres, tonnes and knots. A limit of None is no limit."""

    speed: Number
    range: Number = 20_000  # Nautical miles on one filling of fuel.
    max_length: Number = None
    max_beam: Number = None
    max_draught: Number = None
    min_deadweight: Number = None
    max_deadweight: Number = None
    min_gm: Number = 0.3  # Assumed: Gilfillan gives no figure.
    stowage: Number = None  # m³/t of the bulkiest cargo that must load the ship to its marks.
    freeboard: str = "1933"  # Or a kind of the 1966 convention: "A", "B", "B-60" or "B-100".
    engine: str | int = "listed"  # Or "continuous", or a number of cylinders.
    sea_margin: Number = 0.2  # On the trial power, for weather and fouling.
    power_factor: Number = 1.0  # A calibration of the predicted power.
    consumption: Number = DOXFORD_CONSUMPTION  # g/kWh of heavy fuel oil.
    fuel: str = "heavy fuel oil"
    coefficients: Coefficients = GILFILLAN

    def __post_init__(self) -> None:
        check_fields(self, positive, "speed", "power_factor", "consumption")
        check_fields(self, non_negative, "range", "min_gm")
        check_fields(self, share, "sea_margin")
        limits = ("max_length", "max_beam", "max_draught", "min_deadweight", "max_deadweight")
        check_fields(self, optional(positive), *limits, "stowage")
        require(self.consumption > 50, "consumption is {:g}. Give it in g/kWh.", self.consumption)
        one_of("freeboard", self.freeboard, ["1933", *KINDS])
        instance("coefficients", self.coefficients, Coefficients)
        self.daily_fuel(0)  # Refuses an unknown fuel.

    @property
    def bulkiest(self) -> Number:
        """The stowage factor [m³/t] that the holds must meet, or None."""
        return self.stowage

    def daily_fuel(self, power: Number) -> Number:
        """Fuel burnt [t/day] at a power in kW."""
        return daily_fuel(power, self.consumption, self.fuel)
