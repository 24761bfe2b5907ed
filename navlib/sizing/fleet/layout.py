"""Finds the table in a sheet: its headings, its units, and whether ships are rows or columns."""

import re
from dataclasses import dataclass

from navlib.sheets import MAX_CELLS, TOO_LARGE, Cell, Sheet, find_headings, text_of
from navlib.sizing.fleet.cells import is_gap, looks_numeric
from navlib.sizing.fleet.headings import identify, parse, unit_of
from navlib.sizing.fleet.quantities import ALL_UNITS, QUANTITIES, TEXT
from navlib.validity import InputError, require

SUMMARY = re.compile(
    r"(grand )?(totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|count|st(d|andard))"
    r"\.? ?(values?|dwt|deadweight|dev(iation)?|of .*)?[.:]?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Layout:
    """A table with one record for each ship. `places` says where in the file each came from."""

    description: str
    separator: str
    headings: list[str]
    units: list[str]
    records: list[list[Cell]]
    places: list[str]
    skipped: list[str]
    asides: str  # Titles, remarks, and what stands in a column of units.


def find_table(sheets: list[Sheet], wanted: set[str]) -> Layout:
    """Take the reading and the line with the most known headings, or ones `wanted` by the user."""
    found = find_headings(sheets, lambda line: _score(line, wanted))
    if found is None:
        first = next((row for sheet in sheets for row in sheet.rows if any(row)), [])
        raise InputError(
            "Found no headings such as Lpp, Beam, Draught or DWT. The file begins with "
            f"{first!r:.200}. Add a row of headings, or name yours, as in "
            'columns={"length": "Pituus"}.'
        )
    return _cut(*found)


def _score(line: list[Cell], wanted: set[str]) -> float:
    texts = [cell for cell in line if isinstance(cell, str) and cell]
    names = {match[0] for text in texts if (match := identify(text))}
    numeric = len(names - {*TEXT}) + 2 * len(wanted & {text.casefold() for text in texts})
    return numeric + 0.4 * len(names & {*TEXT}) if numeric else 0


def _cut(sheet: Sheet, index: int) -> Layout:
    lines = sheet.rows
    headings = [text_of(cell) for cell in lines[index]]
    width = len(headings) if sheet.separator else max(map(len, lines))
    require(width * len(lines) <= MAX_CELLS, TOO_LARGE)
    headings += [""] * (width - len(headings))
    unit_line: list[Cell] = [""] * width
    records: list[list[Cell]] = []
    places, skipped, asides = [], [], [cell for line in lines[:index] for cell in line]
    for number, line in enumerate(lines[index + 1 :], index + 2):
        place = f"{sheet.line} {number}"
        filled = [cell for cell in line if not is_gap(cell)]
        record = [*line, *[""] * width][:width]
        if not filled or record in (headings, unit_line):
            continue
        if not records and not any(unit_line) and _is_units(record, headings):
            unit_line = record
        elif _is_remark(line, filled):
            skipped.append(f"{place} ({text_of(filled[0]):.30})")
            asides += filled
        elif any(line[width:]):
            raise InputError(
                f"{place.capitalize()} has {len(line)} cells, but there are {width} headings. If "
                f"a name or number holds {sheet.separator!r}, put it in quotation marks, or save "
                "the table as xlsx. Otherwise give the last column a heading."
            )
        else:
            records.append(record)
            places.append(place)
    require(bool(records), "The file has headings, but no ships under them.")
    given = ["" if is_gap(cell) else unit_of(text_of(cell)) for cell in unit_line]
    units = [parse(heading)[1] or unit for heading, unit in zip(headings, given, strict=True)]
    description = sheet.description + ", ships in columns" * (sheet.line == "column")
    for column in (n for n, heading in enumerate(headings) if "unit" in heading.casefold()):
        asides += [record[column] for record in records]
    aside = " ".join(dict.fromkeys(map(text_of, asides)))
    return Layout(description, sheet.separator, headings, units, records, places, skipped, aside)


def _is_units(record: list[Cell], headings: list[str]) -> bool:
    under = [
        text_of(cell)
        for cell, heading in zip(record, headings, strict=True)
        if not is_gap(cell) and ((match := identify(heading)) is None or QUANTITIES[match[0]].units)
    ]
    known = [unit_of(text) in ALL_UNITS for text in under]
    pairs = zip(under, known, strict=True)
    return any(known) and not any(looks_numeric(text) and not unit for text, unit in pairs)


def _is_remark(line: list[Cell], filled: list[Cell]) -> bool:
    """A sub-heading, a footnote, or a row of totals."""
    first = text_of(filled[0])
    if SUMMARY.fullmatch(first) or first.startswith("# "):
        return True
    return sum(cell != "" for cell in line) == 1 and not looks_numeric(first)
