"""Lesson 14's template, filled in as new users would. The briefs are made up."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from navlib import InputError, examples
from navlib.course.report import write_report
from navlib.sizing.statistical import SHIP_TYPES
from navlib.studies.own.mission import Mission
from navlib.studies.own.study import Study
from navlib.views.explorer import Explorer
from tests.support.lessons import LESSONS, cells, run_cell

CARGO = Mission(
    ship_type="general cargo",
    deadweight=17_000,
    speed=16,
    range=9000,
    reference=examples.aalto_ship(),
    reference_speed=15,
)


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def template(brief):
    """Run the lesson with another brief, and return the study and the report's text."""
    namespace = {}
    for kind, source, _ in cells(LESSONS[14]):
        if brief and source.startswith("mission = "):
            source = f"mission = Mission({brief})"
        if kind == "code":
            value = run_cell(source.replace("write = False", "write = True"), namespace)[1]
            assert not isinstance(value, Explorer) or isinstance(value.error, InputError | None)
    return namespace["study"], Path("my_ship.html").read_text(encoding="utf-8")


def test_a_panamax_bulk_carrier():
    study, report = template("")
    assert list(study.proposals) == ["reference ship", "statistics", "direct calculation"]
    for ship in study.proposals.values():
        assert (
            ship.hull.beam <= 32.31 and ship.hull.draught <= 12.04 and 200 < ship.hull.length < 245
        )
        assert ship.displacement - ship.steel - ship.outfit - ship.machinery == approx(
            58_000, abs=1
        )
    assert "the beam is at its limit" in report and "Weight:" in report


def test_a_feeder_container_ship():
    study, report = template('ship_type="container ship", deadweight=13_000, speed=18, range=6000')
    assert 135 < study.ship.hull.length < 170 and 6000 < study.power < 13_000
    assert "Volume, as usual" in report and "for bulk carriers only" in report


def test_a_ropax_ferry():
    study, report = template(
        'ship_type="ropax", deadweight=5000, speed=22, range=1500, max_draught=6.8'
    )
    assert 150 < study.ship.hull.length < 200 and study.ship.hull.draught == 6.8
    assert 12_000 < study.power < 35_000 and "Rough" in report


def test_a_brief_that_cannot_be_met():
    study, report = template(
        'ship_type="tanker", deadweight=120_000, speed=14, range=9000, route="St Lawrence Seaway"'
    )
    assert study.ship is None and "the limits allow only about" in report


@given(
    st.sampled_from(SHIP_TYPES),
    st.floats(2, 5.7),
    st.floats(4, 35),
    st.sampled_from([(), "Suez", "St Lawrence Seaway"]),
)
def test_any_brief_ends_in_a_ship_or_in_words(kind, size, speed, route):
    study = Study(replace(CARGO, ship_type=kind, deadweight=10**size, speed=speed, route=route))
    shown = [study.comparison(), study.findings(), study.power_table(), study.flags_table(), study]
    assert not re.search(r"\b(nan|inf)\b", repr(shown))
    for ship in study.proposals.values():
        assert all(getattr(ship.hull, n) <= limit for n, (limit, _) in study.mission.limits.items())


def test_a_good_fleet_is_a_method_and_a_poor_one_is_not():
    sizes = np.geomspace(5000, 40_000, 20)
    rows = [f"{w},{6.2 * w ** (1 / 3)},{0.9 * w ** (1 / 3)},{0.37 * w ** (1 / 3)}" for w in sizes]
    Path("f.csv").write_text("\n".join(["DWT,Lpp,B,T", *rows]))
    assert Study(replace(CARGO, fleet="f.csv"), "fleet").ship.hull.length == approx(
        6.2 * 17_000 ** (1 / 3)
    )
    assert "is poor" in Study(replace(CARGO, fleet=examples.tankers())).refusals["fleet"]


@pytest.mark.parametrize("name", ["<b>Ärla</b>", "=1+1", "{=1+1}"])
def test_a_students_text_stays_text(name):
    write_report(Study(replace(CARGO, name=name)), {"T/L": name, "no flag": name})
    page = Path("my_ship.html").read_text(encoding="utf-8")
    assert "<b>Ärla" not in page and page.count(name.replace("<", "&lt;").replace(">", "&gt;")) == 5
    found = [
        c
        for sheet in openpyxl.load_workbook("my_ship.xlsx")
        for row in sheet
        for c in row
        if c.value == name
    ]
    assert [cell.data_type for cell in found] == ["s"] * 3


def test_nothing_is_overwritten_unasked():
    Path("my_ship.xlsx").write_text("mine")
    with pytest.raises(InputError, match="overwrite=True"):
        write_report(Study(CARGO), {})
    assert [path.read_text() for path in Path().iterdir()] == ["mine"]
    assert len(write_report(Study(CARGO), {}, overwrite=True)) == 2


def test_the_spreadsheets_formulas_are_live():
    write_report(Study(CARGO), {})
    sheet = openpyxl.load_workbook("my_ship.xlsx")["Normand"]
    at = {label.value: cell for label, cell in sheet.iter_rows(max_col=2)}

    def value(cell):
        if cell.data_type != "f":
            return cell.value
        return eval(
            re.sub(r"B\d+", lambda m: f"({value(sheet[m[0]])})", cell.value[1:]).replace("^", "**")
        )

    assert value(at["New length, m"]) == approx(Study(CARGO).ship.hull.length)
    stored = openpyxl.load_workbook("my_ship.xlsx", data_only=True)["Normand"]
    assert all(
        stored[c.coordinate].value == approx(value(c)) for c in at.values() if c.data_type == "f"
    )
    # Typed over, it is the Aalto example with sea water.
    at["k of fuel"].value, at["New speed, kn"].value = 2 / 3, 15
    at["Deadweight, t"].value = value(at["Reference deadweight, t"]) + 5000
    found = [
        value(at[n])
        for n in ("Normand's number N", "New displacement, t", "New length at that draught, m")
    ]
    assert found == approx([1.4983, 28_539.3, 174.67], rel=5e-5)


def test_the_verdict_does_not_hide_a_bad_ship():
    assert "does not fit" in Study(replace(CARGO, stowage=4)).verdict()
    assert (
        "No ship"
        in Study(Mission(ship_type="tanker", deadweight=58_000, speed=3, range=100)).verdict()
    )
    assert (
        "beyond their range" in Study(replace(CARGO, speed=32, range=100, reference=None)).verdict()
    )
