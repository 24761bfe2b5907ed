"""What one delivered file says, and whose it is."""

import json
import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from navlib.course.hand_in import FORMAT, RECORD
from navlib.course.roster import file_stem


@dataclass
class Submission:
    """`student` is who the notebook was made for. With a `fault`, it is not marked."""

    path: str
    student: str = ""
    answers: dict[str, float | None] = field(default_factory=dict)
    fault: str = ""
    remark: str = ""


def read_submission(path: str, content: bytes, key: Mapping[str, Any]) -> Submission:
    """Take the recorded answers out of a notebook, and check them against the answer key."""
    try:
        notebook = json.loads(content)
        cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
        records = [
            (cell.get("execution_count") or 0, output["data"][RECORD])
            for cell in cells
            for output in cell.get("outputs", [])
            if RECORD in output.get("data", {})
        ]
        ran, record = max(records, key=lambda pair: pair[0], default=(0, None))
        stale = any((cell.get("execution_count") or 0) > ran for cell in cells)
        made = notebook.get("metadata", {}).get("navlib", {})
        who = made if record is None else record
        student, answers = str(who.get("student", "")), dict(who.get("answers", {}))
        answers = {name: _number(value) for name, value in answers.items()}
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError):
        notebook_like = ".ipynb" in path.lower()
        return Submission(path, fault="is corrupt" if notebook_like else "is not a notebook")
    checks = {
        "is not a notebook of an assignment": not who,
        f"has format {who.get('format')!r:.20}; update the workbook": who.get("format") != FORMAT,
        f"is for another assignment, {who.get('assignment')!r:.40}": (
            who.get("assignment") != key["assignment"]
        ),
        f"is for {student!r:.60}, who is not on the roster": student not in key["students"],
        "is from another course, or its id was changed": (
            who.get("seal") != key["students"].get(student, {}).get("seal")
        ),
        "was not run: its last cell has recorded nothing": record is None,
    }
    fault = next((fault for fault, found in checks.items() if found), "")
    remark = "had cells run after its last cell, whose table is what is marked" * stale
    return Submission(path, student if student in key["students"] else "", answers, fault, remark)


def _number(value: Any) -> float | None:
    return float(value) if type(value) in (int, float) and abs(value) < 1e300 else None


class Directory:
    """Finds the students whose id or name a learning platform has put into a file's path."""

    def __init__(self, key: Mapping[str, Any]) -> None:
        self.forms: dict[str, set[str]] = {}
        self.students: dict[str, set[str]] = defaultdict(set)
        for student, entry in key["students"].items():
            words = _words(entry["name"])
            names = {"".join(words[n:] + words[:n]) for n in range(len(words))}
            forms = {"".join(_words(f"{key['assignment']} {file_stem(student)}"))}
            # A short id or a single name would be found in any path, by chance.
            forms |= {form for form in ["".join(_words(student))] if len(form) >= 4}
            self.forms[student] = forms | (names if len(words) > 1 else set())
            for form in self.forms[student]:
                self.students[form].add(student)

    def others(self, path: str, student: str) -> set[str]:
        """The students named in a path, apart from `student` and any namesake."""
        words, own = _words(path[:1000]), self.forms.get(student, set())
        spans = [
            (a, b) for a in range(len(words)) for b in range(a + 1, min(a + 8, len(words)) + 1)
        ]
        found = {(a, b): form for a, b in spans if (form := "".join(words[a:b])) in self.students}
        mine = [span for span, form in found.items() if form in own]
        # What overlaps the student's own id or name is part of it, as in "form_1 (2)".
        foreign = (f for (a, b), f in found.items() if not any(a < d and c < b for c, d in mine))
        return {other for form in foreign for other in self.students[form]}


def _words(text: str) -> list[str]:
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", bare.casefold())
