"""One-file HTML pages and CSV tables, in which people's text stays text."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from navlib.tables import Table


@cache
def _template() -> jinja2.Template:
    source = (Path(__file__).parent / "templates/page.html").read_text(encoding="utf-8")
    return jinja2.Template(source, autoescape=True)


def page(title: str, lead: str, tables: Mapping[str, Table], **more: Any) -> bytes:
    """A page of tables that prints well. `more` may give `picture`, `reasons` and `small_print`."""
    return (
        _template().render(title=title, lead=lead, tables=tables, **more).encode(errors="replace")
    )


def csv_table(rows: Iterable[Sequence[Any]]) -> bytes:
    r"""Rows as a CSV file for a spreadsheet. Text that would be a formula gets an apostrophe.

    >>> csv_table([["=1+1", -2.5]]).decode("utf-8-sig")
    "'=1+1,-2.5\r\n"
    """
    text = io.StringIO()
    for row in rows:
        risky = (isinstance(c, str) and c.lstrip().startswith(("=", "+", "-", "@")) for c in row)
        csv.writer(text).writerow(f"'{c}" if r else c for c, r in zip(row, risky, strict=True))
    return text.getvalue().encode("utf-8-sig", "replace")
