"""The published ships that the lessons work on. `docs/sources.md` has the full citations."""

from typing import Any

from navlib.economics.basis import BasisShip, Exponents, by_parameter
from navlib.hull import Hull
from navlib.sizing.reference import ReferenceShip
from navlib.tables import published

_FISHER_POWER = by_parameter(1.00, 0.75, 0, 0.25, 3.50)


def aalto_ship(as_published: bool = False) -> ReferenceShip:
    """The general cargo ship of Aalto University's worked example (MEC-E1004, lecture 3).

    `as_published` takes the printed displacement, which leaves out the density of sea water.

    >>> round(aalto_ship().displacement), aalto_ship(as_published=True).displacement
    (21048, 20534.0)
    """
    hull = Hull(length=150, beam=21, draught=9, block=0.72)
    displacement = 20_534 if as_published else None
    return ReferenceShip(hull, 4000, 1000, 1500, 1500, displacement)


def harvald_weights(fuel: float = 4000) -> dict[str, float]:
    """The weights [t] of Harvald's ship of 21,000 t displacement and 14,000 t deadweight.

    He does not print how its lightship is split. This split is inferred: it gives his N.
    """
    return {"steel": 5230, "outfit": 1080, "machinery": 690, "fuel": fuel}


def tankers() -> Any:
    """The 35 tankers of Aalto University's lecture, as a pandas DataFrame.

    The table was read by machine, twice. `disputed` names the cells where the readings differ.

    >>> len(tankers())
    35
    """
    import pandas as pd

    return pd.DataFrame(published("tankers")).fillna({"disputed": ""})


# fmt: off
def ore_carrier() -> BasisShip:
    """Fisher's fictitious diesel ore carrier, on a route of 3,220 miles (1972, Tables I, II).

    >>> ore_carrier().annual_cargo
    2041200.0
    """
    return BasisShip(
        name="ore carrier",
        length=299.6, beam=39.5, depth=24.2, draught=17.1, block=0.865, speed=14.4,
        displacement=176_100, deadweight=147_800, cargo=145_800, fuel=1_500,
        steel=23_500, outfit=2_200, machinery=1_900, margin=0.0254,
        voyages=14, service_days=360, sea_days=245, handling_days=69,
        loading_rate=7_000, discharge_rate=1_500,
        steel_cost=5_591e3, outfit_cost=6_036e3, machinery_cost=5_230e3, overhead=0.188,
        fuel_cost=422e3, port_cost=138e3, handling_cost=508e3,
        hull_insurance=683e3, pi_insurance=39e3, crew_cost=340e3, stores_cost=24e3,
        hull_maintenance=155e3, machinery_maintenance=111e3,
        exponents=Exponents(
            steel=by_parameter(1.42, 0.90, 0.72, 0.34, 0),
            outfit=by_parameter(0.75, 0.75, 0, 0, 0),
            power=_FISHER_POWER,
            machinery_weight=0.87, machinery_cost=0.93, machinery_maintenance=1.00,
        ),
    )


def tanker() -> BasisShip:
    """Fisher's fictitious steam tanker, on a route of 8,700 miles (1972, Tables I and II).

    >>> round(tanker().freight_rate(), 3)
    3.821
    """
    return BasisShip(
        name="tanker",
        length=320.0, beam=54.5, depth=28.0, draught=21.0, block=0.800, speed=16.0,
        displacement=295_600, deadweight=253_400, cargo=242_900, fuel=8_700,
        steel=36_800, outfit=2_300, machinery=2_100, margin=0.0243,
        voyages=7.5, service_days=360, sea_days=313, handling_days=24,
        loading_rate=8_000, discharge_rate=6_000,
        steel_cost=7_650e3, outfit_cost=3_825e3, machinery_cost=4_042e3, overhead=0.200,
        fuel_cost=1_500e3, port_cost=79e3, handling_cost=94e3,
        hull_insurance=930e3, pi_insurance=80e3, crew_cost=300e3, stores_cost=20e3,
        hull_maintenance=185e3, machinery_maintenance=48e3,
        exponents=Exponents(
            steel=by_parameter(1.65, 0.87, 0.78, 0.35, 0),
            outfit=by_parameter(0.25, 0.17, 0.08, 0.03, 0),
            power=_FISHER_POWER,
            machinery_weight=0.35, machinery_cost=0.55, machinery_maintenance=0.67,
        ),
    )
# fmt: on
