"""Finds a lesson's exercise by its name, and checks an answer."""

import pkgutil
from functools import cache
from importlib import import_module
from typing import Any

from navlib.course import exercises
from navlib.course.exercise import Exercise, Verdict
from navlib.validity import InputError


@cache
def catalogue() -> dict[str, Exercise]:
    """Every exercise in `navlib.course.exercises`, by the name of its function."""
    found: dict[str, Exercise] = {}
    for module in pkgutil.iter_modules(exercises.__path__):
        for name, item in vars(import_module(f"{exercises.__name__}.{module.name}")).items():
            if isinstance(item, Exercise) and found.setdefault(name, item) is not item:
                raise RuntimeError(f"Two exercises are called {name}.")
    return found


def check(name: str, answer: Any) -> Verdict:
    """Say whether an answer is right and, if it is a known mistake, which one.

    >>> check("silted_berth", ...)
    Not answered yet. Replace the three dots, then run the cell.
    """
    if not isinstance(name, str) or name not in catalogue():
        raise InputError(f"There is no exercise called {name!r}. Leave the name as it was given.")
    return catalogue()[name].judge(answer)
