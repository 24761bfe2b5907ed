"""Turns a column of cells into numbers, whatever the decimal mark and the unit."""

import re
import unicodedata
from dataclasses import dataclass

from navlib.sheets import Cell
from navlib.sizing.fleet.headings import unit_of
from navlib.units import INCH

GAPS = {"", "n/a", "na", "n.a.", "n.a", "#n/a", "nan", "none", "null", "nil", "unknown", "tbd", "x"}
_NUMBER = re.compile(r"([+-]?(?:\d(?:[\d.,]|[ '](?=\d{3}))*|[.,]\d+))(e[+-]?\d{1,2})? ?(.*)")
_FEET_INCHES = re.compile(r"(\d+) ?(?:'|ft)[ -]*(\d{1,2}(?:\.\d+)?) ?(?:\"|''|in)?")
_GROUPED = r"[+-]?[1-9]\d{{0,2}}(?:{0}\d{{2,3}})*{0}\d{{3}}"


@dataclass(frozen=True, slots=True)
class Reading:
    """A cell's number and unit.

    `mark` is the decimal mark that the cell shows to be in use. In a cell such as 32.500 it is
    the `doubtful` one: `value` takes it as a decimal mark, and it may be a thousands separator.
    """

    value: float
    unit: str = ""
    mark: str = ""
    doubtful: bool = False


def is_gap(cell: Cell) -> bool:
    """Whether a cell says that the value is not known."""
    return isinstance(cell, str) and (cell.casefold() in GAPS or not cell.strip("-–—−?.… "))


def looks_numeric(text: str) -> bool:
    """Whether a text begins like a number."""
    return bool(re.match(r"[+-]?[.,]?\d", text))


def read_cell(cell: Cell) -> Reading | None:
    """Read one cell, or return None if it is no number.

    >>> read_cell("32 500,5 t")
    Reading(value=32500.5, unit='t', mark=',', doubtful=False)
    >>> read_cell("32,500").doubtful
    True
    """
    if not isinstance(cell, str):
        return Reading(cell)
    text = unicodedata.normalize("NFKC", cell[:80]).casefold().lstrip("'")
    text = text.replace("−", "-").replace("’", "'").replace("′", "'")
    if parts := _FEET_INCHES.fullmatch(text):
        return Reading((12 * int(parts[1]) + float(parts[2])) * INCH, "m")
    if not (parts := _NUMBER.fullmatch(text)):
        return None
    digits, exponent, unit = parts[1], parts[2] or "", unit_of(parts[3])
    grouped = " " in digits or "'" in digits
    digits = digits.replace(" ", "").replace("'", "")
    marks = re.findall("[.,]", digits)
    mark, doubtful = marks[-1] if marks else "", False
    if len(marks) > 1:
        other = {".": ",", ",": "."}[mark]
        mark, separator = (mark, other) if other in marks else (other, mark)
        if not re.fullmatch(_GROUPED.format(re.escape(separator)), digits.partition(mark)[0]):
            return None
        digits = digits.replace(separator, "")
    elif marks and not (grouped or exponent):
        doubtful = bool(re.fullmatch(_GROUPED.format("[.,]"), digits))
    try:
        return Reading(float(digits.replace(",", ".") + exponent), unit, mark, doubtful)
    except ValueError:
        return None
