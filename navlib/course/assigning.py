"""`navlib assign`: a notebook for each student, and the answer key in a folder of its own."""

import json
from pathlib import Path
from typing import Any

from navlib.course.assignment import READY, Assignment, load
from navlib.course.hand_in import FORMAT
from navlib.course.handouts import nbgrader_notebook, student_notebook
from navlib.course.pages import csv_table
from navlib.course.roster import file_stem
from navlib.course.workfolder import write_whole
from navlib.validity import InputError, require

KEY = "answer-key.json"


def assign(name: str, roster: dict[str, str], course: str, out: Path) -> list[str]:
    """Write the handouts to `out` and the key to `out`-key, and return what to tell the lecturer.

    Run again with a longer roster, it adds the new students and changes nothing for the others.
    """
    require(bool(course.strip()), "The course key is empty. Choose a phrase, and keep it secret.")
    assignment, out = load(name), out.resolve()
    folder = out.with_name(f"{out.name}-key")
    # The seal stands for the course key, which is not stored.
    heading = {
        "format": FORMAT,
        "assignment": assignment.name,
        "course": assignment.seal(course, ""),
    }
    source = b"" if name in READY else Path(name).read_bytes()
    students: dict[str, Any] = {}
    if (folder / KEY).exists():
        old, students = (key := read_key(folder)[0]), key["students"]
        kept = (folder / "assignment.py").read_bytes() if old["own"] else b""
        same = (
            all(old[field] == heading[field] for field in ("assignment", "course"))
            and kept == source
        )
        require(
            same, f"{folder} holds the key of another assignment or course. Choose another --out."
        )
    known = {student.casefold(): student for student in students}
    for student, person in roster.items():
        require(
            known.get(student.casefold(), student) == student, f"The id {student} has changed case."
        )
        if student not in students:
            numbers = assignment.numbers(course, student)
            students[student] = {
                "name": person,
                "seal": assignment.seal(course, student),
                "numbers": numbers,
            }
        students[student]["name"] = person
    notebooks = {
        f"{assignment.name}_{file_stem(student)}.ipynb": student_notebook(
            assignment, student=student, **entry
        )
        for student, entry in students.items()
    }
    rows = [
        [s, entry["name"], *assignment.solve(entry["numbers"]).values()]
        for s, entry in students.items()
    ]
    for place in (out, folder):
        place.mkdir(parents=True, exist_ok=True)
    if source:
        write_whole(folder / "assignment.py", source)
    write_whole(
        folder / KEY,
        json.dumps(heading | {"own": bool(source), "students": students}, indent=1).encode(),
    )
    write_whole(
        folder / "answers.csv",
        csv_table([["id", "name", *(q.name for q in assignment.questions)], *rows]),
    )
    changed = [file for file, content in notebooks.items() if not _write_new(out / file, content)]
    return [
        f"{len(students)} notebooks to hand out are in {out}",
        "Check that this is an id and a name: {}, {}".format(*next(iter(roster.items()))),
        f"The answer key is in {folder}. Keep it to yourself; marking needs it.",
        *(f"Kept {file}, which differs. Delete it to have it made again." for file in changed),
        *(
            f"Kept {student}, who is no longer on the roster."
            for student in students
            if student not in roster
        ),
    ]


def for_nbgrader(name: str, course: str, folder: Path) -> list[str]:
    """Write the source notebook into an nbgrader course's folder."""
    assignment = load(name)
    path = folder / "source" / assignment.name / f"{assignment.name}.ipynb"
    content = nbgrader_notebook(assignment, assignment.numbers(course, "everyone"))
    path.parent.mkdir(parents=True, exist_ok=True)
    require(_write_new(path, content), f"{path} is there already, and differs. Move it away first.")
    return [f"Wrote {path}", f"In {folder}, run: nbgrader generate_assignment {assignment.name}"]


def read_key(place: Path) -> tuple[dict[str, Any], Assignment]:
    """An answer key and its assignment, from the key's file or folder, or the handouts' folder."""
    beside = Path(f"{place.resolve()}-key") / KEY
    path = next((p for p in (place, place / KEY, beside) if p.is_file()), None)
    if path is None:
        raise InputError(f"There is no {KEY} at {place}.")
    try:
        key = json.loads(path.read_bytes())
        version, own, name, _ = (
            key["format"],
            key["own"],
            key["assignment"],
            key["students"].items(),
        )
    except (ValueError, KeyError, TypeError, AttributeError):
        raise InputError(f"{path} is no answer key. `navlib assign` can make it again.") from None
    require(version == FORMAT, f"{path} has format {version}. Update the workbook to read it.")
    return key, load(path.with_name("assignment.py") if own else name)


def _write_new(path: Path, content: bytes) -> bool:
    """Write a file unless one is there, and say whether it now holds this content."""
    if not (path.exists() or path.is_symlink()):
        write_whole(path, content)
    return path.is_file() and path.read_bytes() == content
