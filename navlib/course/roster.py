"""Reads a class list, as a spreadsheet or a learning platform saved it."""

import hashlib
import re
from collections import defaultdict
from typing import Any

from navlib.sheets import Cell, find_headings, read_sheets, text_of
from navlib.validity import InputError, require

# Patterns for headings without case, spaces or signs. Ids go from the surest to the least sure.
IDS = [
    "(student|matric(ulation)?|registration|candidate|roll)(id|number|no|nr)",
    *("idnumber|sisuserid", "id", "userid|username|login", "number", "email(address)?"),
]
GIVEN, FAMILY = "(student)?(first|given|fore)names?", "(student)?(last|sur|family)names?"
NAME = "(student|full)?name|student|firstname(sur|last)name"
# Lines that platforms and people add to a class list.
NO_STUDENT = re.compile(r"points possible|student, test|test student|total\b.*", re.IGNORECASE)


def read_roster(source: Any, id_column: str | None = None) -> dict[str, str]:
    r"""The students' names by their ids. Ids are text, so they keep their leading zeros.

    >>> read_roster(b"Class list\nName;Student ID\nStudent A;007")
    {'007': 'Student A'}
    """
    ids = [re.escape(_key(id_column))] if id_column else IDS

    def score(line: list[Cell]) -> float:
        keys = list(map(_key, line))
        return len(_matching(keys, ids)) and len(_matching(keys, [*ids, GIVEN, FAMILY, NAME]))

    found = find_headings(read_sheets(source), score)
    if found is None:
        wanted = repr(id_column) if id_column else '"id" or "student number"'
        raise InputError(f"The roster has no column headed {wanted}. Add one, or give --id-column.")
    sheet, index = found
    headings = [_key(cell) for cell in sheet.rows[index]]
    students, places = {}, defaultdict(list)
    lines = [(n, line) for n, line in enumerate(sheet.rows[index + 1 :], index + 2) if any(line)]
    lines = [(n, line) for n, line in lines if not NO_STUDENT.fullmatch(text_of(line[0]))]
    rows = [dict(zip(headings, map(text_of, line), strict=False)) for _, line in lines]
    # Platforms export empty columns too, so take the surest one that is in use.
    column = next(
        (key for key in _matching(headings, ids) if any(row.get(key) for row in rows)), ""
    )
    require(bool(column), "The roster has headings, but no ids under them.")
    names = [_matching(headings, [pattern]) for pattern in (GIVEN, FAMILY, NAME)]
    for (number, line), row in zip(lines, rows, strict=True):
        place = f"{sheet.line} {number}"
        if [_key(cell) for cell in line] == headings:
            continue
        extra = sheet.separator and any(line[len(headings) :])
        require(not extra, f"Roster {place} has more cells than headings. Quote names with commas.")
        student = re.sub(r"""^'|^="(.*)"$""", r"\1", row.get(column, ""))  # Spreadsheets' guards.
        require(
            bool(student), f"Roster {place} has no id. Give it one, or delete the {sheet.line}."
        )
        rounded = re.fullmatch(r"\d[.,]\d+E\+\d+", student, re.IGNORECASE)
        require(
            not rounded,
            f"Roster {place}: a spreadsheet rounded the id to {student}. Save it as text.",
        )
        parts = [next((row[k] for k in keys if row.get(k)), "") for keys in names]
        students[student] = " ".join(filter(None, parts[:2] if all(parts[:2]) else parts))
        places[student.casefold()].append(f"{student} in {place}")
    twice = [" and ".join(found) for found in places.values() if len(found) > 1]
    require(not twice, f"The roster has an id more than once: {'; '.join(twice)}.")
    return students


def file_stem(student: str) -> str:
    """An id as part of a file's name. One that needs changing gets a code, to keep it unique.

    >>> file_stem("007"), file_stem("../x")[:5]
    ('007', '___x-')
    """
    safe = re.sub(r"[^A-Za-z0-9@._-]|(?<![A-Za-z0-9])\.|\.$", "_", student)[:60]
    code = hashlib.sha256(student.encode(errors="replace")).hexdigest()[:8]
    return safe if safe == student else f"{safe}-{code}"


def _matching(keys: list[str], patterns: list[str]) -> list[str]:
    return [key for pattern in patterns for key in keys if re.fullmatch(pattern, key)]


def _key(cell: Cell) -> str:
    return re.sub(r"[\W_]", "", text_of(cell).casefold())
