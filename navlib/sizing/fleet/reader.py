"""`read_fleet`: from a student's file to a clean table, with an account of how it was read."""

import re
import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from navlib.sheets import read_sheets, text_of
from navlib.sizing.fleet.audit import audit
from navlib.sizing.fleet.cells import is_gap, looks_numeric, read_cell
from navlib.sizing.fleet.headings import identify, parse, unit_of
from navlib.sizing.fleet.layout import Layout, find_table
from navlib.sizing.fleet.quantities import MAIN, QUANTITIES, TEXT
from navlib.sizing.fleet.values import Column
from navlib.validity import InputError, instance, one_of, require

if TYPE_CHECKING:
    import pandas as pd


def read_fleet(
    source: Any,
    columns: Mapping[str, str | int | None] | None = None,
    *,
    units: Mapping[str, str] | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    quiet: bool = False,
) -> "pd.DataFrame":
    r"""Read a table of ships from a CSV, TSV or xlsx file, in metres, tonnes, knots and kW.

    It prints which column it took for what, and which values look wrong; the same text is in
    `fleet.attrs["report"]`. `docs/fleet-files.md` lists the columns and the limits.

    Parameters
    ----------
    source
        A path, an open file, or the file's bytes.
    columns
        Overrules the choice: `{"deadweight": "Size"}`. A number counts columns from 1, and
        None leaves a quantity out.
    units
        Overrules a column's unit: `{"length": "ft"}`.
    decimal, encoding, sheet
        The decimal mark, the text encoding and the worksheet, where the file does not settle them.

    Examples
    --------
    >>> read_fleet(b"Ship;Lpp (ft);DWT\nA;500;17 412", quiet=True)
      name  length  deadweight
    0    A   152.4     17412.0
    """
    import pandas as pd

    columns, units = _by_quantity("columns", columns), _by_quantity("units", units)
    decimal = "" if decimal is None else one_of("decimal", decimal, [".", ","])
    sheets = read_sheets(source, encoding)
    if sheet is not None:
        found = [s.description for s in sheets]
        sheets = [s for s in sheets if s.description.endswith(f"sheet {sheet!r}")]
        require(bool(sheets), f"There is no sheet {sheet!r}. The file has: {'; '.join(found)}.")
    table = find_table(sheets, {_tidy(h) for h in columns.values() if isinstance(h, str)})
    chosen = _choose(table, columns)
    if "length" not in chosen and "length" in units:
        units.setdefault("length_overall", units.pop("length"))
    idle = [name for name in units if name not in chosen]
    require(not idle, f"units names {', '.join(idle)}, but no column was taken for that.")
    data, taken = _read_columns(table, chosen, units, decimal)
    if "length" not in data and "length_overall" in data and "length" not in columns:
        data["length"] = data["length_overall"]
        taken["length"] = "only the length overall is given, and stands in; Lpp is a little less"
    fleet = pd.DataFrame({name: data[name] for name in QUANTITIES if name in data})
    notes = _remarks(table, chosen) + audit(fleet, table.places)
    for name in set(fleet) - {*TEXT}:
        fleet[name] = fleet[name].where(fleet[name] > 0)
    lines = [f"Read {len(fleet):,} ship{'s' * (len(fleet) > 1)} ({table.description})."]
    lines += [f"  {name}: {taken[name]}" for name in QUANTITIES if name in taken]
    fleet.attrs["report"] = "\n".join(lines + notes)
    if not quiet:
        terminal = getattr(sys.stdout, "encoding", None) or "utf-8"  # It may lack a name's letters.
        print(fleet.attrs["report"].encode(terminal, "replace").decode(terminal))
    return fleet


def _tidy(heading: str) -> str:
    return " ".join(heading.split()).casefold()


def _by_quantity(option: str, given: Any) -> dict[str, Any]:
    instance(option, {} if given is None else given, Mapping)
    found = {}
    for key, value in (given or {}).items():
        if key not in QUANTITIES and isinstance(value, str) and value in QUANTITIES:
            key, value = value, key  # Written the way that pandas renames.
        found[one_of(f"A key of {option}", key, QUANTITIES)] = value
    return found


def _choose(table: Layout, columns: Mapping[str, Any]) -> dict[str, int]:
    """The index of the column for each quantity."""
    chosen = {name: _find(table, wish) for name, wish in columns.items() if wish is not None}
    ranked: dict[str, list[tuple[float, int]]] = {}
    for index, (heading, unit) in enumerate(zip(table.headings, table.units, strict=True)):
        match = identify(heading, unit)
        if match and match[0] not in columns and index not in chosen.values():
            cells = [record[index] for record in table.records if not is_gap(record[index])]
            if cells and not (match[0] == "power" and not unit and _are_per_cents(heading, cells)):
                ranked.setdefault(match[0], []).append((-match[1], index))
    # Beside capital letters, and with no other draught, a small d is the draught.
    if "draught" not in {*ranked, *columns} and any(h != h.lower() for h in table.headings):
        for found_d in list(ranked.get("depth", [])):
            if re.match(r"d\b", table.headings[found_d[1]]):
                ranked["depth"].remove(found_d)
                ranked["draught"] = [found_d]
    for name, found in (item for item in ranked.items() if item[1]):
        (rank, index), *others = sorted(found)
        for other in (i for r, i in others if r == rank and name in MAIN):
            # The same quantity in two units is no conflict.
            if table.units[other] == table.units[index] and any(
                record[other] != record[index] for record in table.records
            ):
                raise InputError(
                    f"Both {table.headings[index]!r} (number {index + 1}) and "
                    f"{table.headings[other]!r} (number {other + 1}) could be the {name}. "
                    f'Choose one, as in columns={{"{name}": {index + 1}}}.'
                )
        chosen[name] = index
    if "name" not in {*chosen, *columns}:
        first = next((i for i, cell in enumerate(table.records[0]) if cell != ""), 0)
        if not table.headings[first] and not looks_numeric(text_of(table.records[0][first])):
            chosen["name"] = first  # An empty corner cell, above the names.
    return chosen


def _are_per_cents(heading: str, cells: list) -> bool:
    """A bare "MCR" may be a power, or the share of it that is used in service."""
    readings = [read_cell(cell) for cell in cells]
    return "mcr" in parse(heading)[0] and all(
        r and r.value <= 100 and r.unit in ("", "%") and not r.doubtful for r in readings
    )


def _find(table: Layout, wish: Any) -> int:
    if isinstance(wish, int) and 1 <= wish <= len(table.headings):
        return wish - 1
    found = [i for i, heading in enumerate(table.headings) if heading == wish] or [
        i for i, heading in enumerate(table.headings) if _tidy(heading) == _tidy(str(wish))
    ]
    if len(found) != 1:
        raise InputError(
            f"{len(found) or 'No'} columns are headed {wish!r}. Give one of these, or its number "
            f"counting from 1: {table.headings!r:.1000}."
        )
    return found[0]


def _read_columns(
    table: Layout, chosen: Mapping[str, int], units: Mapping[str, str], decimal: str
) -> tuple[dict[str, Any], dict[str, str]]:
    """Each quantity's values, and a line that says where they came from."""
    data: dict[str, Any] = {}
    taken, numeric = {}, []
    for name in (name for name in QUANTITIES if name in chosen):
        index = chosen[name]
        taken[name] = f"{table.headings[index]!r:.60}"
        if name in TEXT:
            texts = (text_of(record[index]) for record in table.records)
            data[name] = [text if text.strip("-–—") else None for text in texts]
            continue
        unit = unit_of(str(units[name])) if name in units else table.units[index]
        implied = {"bhp", "shp", "hp"} & set(parse(table.headings[index])[0])
        try:
            numeric.append(Column(name, table, index, unit or min(implied, default="")))
        except InputError as error:
            if name in MAIN:
                raise
            taken[name] = f"left out. {error}"
    marks = set().union(*(column.marks for column in numeric))
    for column in numeric:
        data[column.name] = column.convert(data, marks, decimal)
        taken[column.name] += _account(column, data[column.name])
    require(bool(numeric), "No column of the file holds a number that can be used.")
    return data, taken


def _account(column: Column, values: np.ndarray) -> str:
    own = next(iter(column.factors))
    unit = f"in {column.unit}" if column.unit else f"{own} assumed"
    parts = [unit.replace("kw", "kW").replace("mw", "MW")] * (own != "-")
    parts += ["converted"] * (
        column.factors.get(column.unit) not in (1, None) or " " in column.unit
    )
    parts += ["taken as tonnes"] * (own == "t" and column.unit in ("ton", "tons"))
    parts += [f"{gaps} missing"] if (gaps := int(np.isnan(values).sum())) else []
    if column.name == "length" and (match := identify(column.heading)) and match[1] < 5:
        vague = "which does not say whether overall or between perpendiculars"
        parts.append("a waterline length" if match[1] < 1 else vague)
    return "".join(f", {part}" for part in parts + column.notes)


def _remarks(table: Layout, chosen: Mapping[str, int]) -> list[str]:
    unused = [h for i, h in enumerate(table.headings) if h and i not in chosen.values()]
    words = {word for heading in table.headings for word in parse(heading)[0]}
    notes = []
    for what, items in (("Columns not used", unused), ("Skipped, as no ship", table.skipped)):
        if items:
            more = f" and {len(items) - 12:,} more" * (len(items) > 12)
            notes.append(f"{what}: {', '.join(item[:45] for item in items[:12])}{more}.")
    if {"draught", "deadweight"} <= set(chosen) and "design" in words:
        pair = [table.headings[chosen[name]] for name in ("draught", "deadweight")]
        if sum("design" in heading.casefold() for heading in pair) == 1:
            notes.append(f"Check that {pair[0]!r} and {pair[1]!r} are for the same loading.")
    if "gross_tonnage" in chosen and "deadweight" not in chosen:
        notes.append("There is no deadweight. Gross tonnage measures volume, and is no substitute.")
    if "speed" in chosen and words & {"cog", "sog", "destination"}:
        notes.append(
            "This looks like tracking data: the speeds are as observed, not design speeds."
        )
    return notes
