"""The notebooks of an assignment: one for each student, or one source for nbgrader."""

import re
from collections.abc import Mapping
from typing import Any

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from navlib.course.assignment import Assignment, Question
from navlib.course.hand_in import FORMAT
from navlib.course.refresh import METADATA
from navlib.validity import InputError

HOW = (
    "Put each answer in place of the three dots, as a number or a calculation, and run the cell "
    "with **Shift+Enter**. Keep at least five figures. A later answer may use an earlier one: a "
    "right method earns its mark even if the earlier answer is wrong."
)
LAST = (
    "## Hand in\n\nChoose **Run → Run All Cells**, and check the table below: it is exactly what "
    "will be marked. Then save the notebook, and hand in the file. If a cell above shows an error, "
    "mend it first. *If this one says `No module named ...`, move the file into the folder of your "
    "lessons, and start the workbook as usual.*"
)


def student_notebook(
    assignment: Assignment, numbers: Mapping[str, float], student: str, name: str, seal: str
) -> bytes:
    """A notebook with one student's numbers, and no answers, hints or checks."""
    who = {"assignment": assignment.name, "student": student, "seal": seal}
    cells = _opening(assignment, numbers, f"For {_literal(f'{name} ({student})')}.\n\n", HOW)
    for number, question in enumerate(assignment.questions, 1):
        cells += [_question(number, question, numbers), new_code_cell(f"{question.name} = ...")]
    arguments = {"questions": [question.name for question in assignment.questions], **who}
    call = "".join(f"    {key}={value!r},\n" for key, value in arguments.items())
    source = f"from navlib.course import hand_in\n\nhand_in(\n    globals(),\n{call})"
    locked = {"editable": False, "deletable": False}
    cells += [new_markdown_cell(LAST), new_code_cell(source, metadata=locked)]
    return _notebook(cells, {"navlib": {"format": FORMAT, **who}})


def nbgrader_notebook(assignment: Assignment, numbers: Mapping[str, float]) -> bytes:
    """A source notebook for nbgrader, with solutions and hidden tests."""

    def marked(source: str, name: str, **flags: Any) -> Any:
        kind = {"grade": False, "solution": False, "locked": True, "task": False} | flags
        return new_code_cell(
            source, metadata={"nbgrader": {"schema_version": 3, "grade_id": name, **kind}}
        )

    how = "Put each answer in place of the lines that raise an error. Keep at least five figures."
    cells, answers = _opening(assignment, numbers, "", how), assignment.solve(numbers)
    for number, question in enumerate(assignment.questions, 1):
        name, right = question.name, answers[question.name]
        solution = f"# {name} = ...\n### BEGIN SOLUTION\n{name} = {right!r}\n### END SOLUTION"
        test = (
            f"float({name})  # It must be a number.\n### BEGIN HIDDEN TESTS\n"
            f"assert abs({name} - {right!r}) <= {abs(right) * question.exercise.tolerance!r}\n"
            "### END HIDDEN TESTS"
        )
        cells += [
            _question(number, question, numbers),
            marked(solution, f"answer_{name}", solution=True, locked=False),
            marked(test, f"test_{name}", grade=True, points=question.marks),
        ]
    return _notebook(cells, {})


def _opening(assignment: Assignment, numbers: Mapping[str, float], owner: str, how: str) -> list:
    given = "".join(f"\n{name} = {value:.12g}" for name, value in numbers.items())
    text = f"# {assignment.title}\n\n{owner}{_filled(assignment.story, numbers)}\n\n{how}"
    return [new_markdown_cell(text), new_code_cell(f"# Your numbers. Run this cell first.{given}")]


def _question(number: int, question: Question, numbers: Mapping[str, float]) -> Any:
    unit = f" *({question.exercise.unit})*" * bool(question.exercise.unit)
    marks = f"{question.marks:g} mark{'s' * (question.marks != 1)}"
    return new_markdown_cell(
        f"### Question {number} ({marks})\n\n{_filled(question.text, numbers)}{unit}"
    )


def _filled(text: str, numbers: Mapping[str, float]) -> str:
    """Put in the numbers. Braces inside a formula, between dollar signs, are left alone."""

    def fill(found: re.Match) -> str:
        if found[1] and found[1] not in numbers:
            raise InputError(f"The text asks for {found[0]}, but no such number is drawn.")
        return format(numbers[found[1]], found[2] or ",.12g") if found[1] else found[0]

    return re.sub(r"\$\$?[^$]+\$\$?|\{(\w+)(?::(,?\.\d+[fg%]))?\}", fill, text)


def _literal(text: str) -> str:
    """Text as a code span, where neither Markdown, HTML nor mathematics is read."""
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text.strip()} {fence}"


def _notebook(cells: list, metadata: dict) -> bytes:
    for index, cell in enumerate(cells):
        cell.id = f"cell-{index}"  # Random ids would make each run's files differ.
    return (
        nbformat.writes(new_notebook(cells=cells, metadata=METADATA | metadata)) + "\n"
    ).encode()
