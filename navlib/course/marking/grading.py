"""Gives each student on the roster a result, whatever was delivered."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tqdm import tqdm

from navlib.course.assignment import Assignment
from navlib.course.exercise import Verdict
from navlib.course.marking.delivery import contents, list_files
from navlib.course.marking.submission import Directory, Submission, read_submission


@dataclass
class Result:
    """One student's outcome. `submission` is None if nothing could be marked."""

    student: str
    name: str
    numbers: Mapping[str, float]
    submission: Submission | None = None
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    @property
    def status(self) -> str:
        if self.submission:
            return "marked, see notes" if self.notes else "marked"
        return "not marked" if self.notes else "missing"


def grade(
    delivery: Path, key: Mapping[str, Any], assignment: Assignment
) -> tuple[list[Result], list[str]]:
    """A Result for everyone in the answer key, and a note on each file that is nobody's."""
    results = {
        s: Result(s, entry["name"], entry["numbers"]) for s, entry in key["students"].items()
    }
    directory, strays = Directory(key), []
    for file in tqdm(list_files(delivery), "Marking", unit="file", leave=False):
        for path, content, fault in contents(file):
            found = Submission(path, fault=fault) if fault else read_submission(path, content, key)
            senders = directory.others(path, found.student)
            if found.student and senders:
                found.fault = f"is someone else's: it was made for {found.student}"
                results[found.student].notes.append(
                    "A copy of this notebook came under another name."
                )
            owners = senders or {found.student} - {""}
            if not found.fault:
                _accept(results[found.student], found)
            elif not owners:
                strays.append(f"{path} {found.fault}.")
            for owner in owners if found.fault else ():
                results[owner].notes.append(f"{path} {found.fault}.")
    for result in results.values():
        if found_one := result.submission:
            result.verdicts = assignment.judge(result.numbers, found_one.answers)
            result.notes += [f"{found_one.path} {found_one.remark}."] * bool(found_one.remark)
    return list(results.values()), strays


def _accept(result: Result, new: Submission) -> None:
    """Of two notebooks, keep the one with more answers, or else the later in the listing."""
    if old := result.submission:
        counts = [sum(value is not None for value in s.answers.values()) for s in (old, new)]
        new, dropped = (old, new) if counts[0] > counts[1] else (new, old)
        kind = "the same" if new.answers == dropped.answers else "DIFFERENT"
        result.notes.append(f"{dropped.path} is a duplicate of {new.path}, with {kind} answers.")
    result.submission = new
