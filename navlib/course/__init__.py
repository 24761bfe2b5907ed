"""Exercises and their checks, assignments and their marking, and the `navlib` command."""

from navlib.course.checking import check
from navlib.course.hand_in import hand_in

__all__ = ["check", "hand_in"]
