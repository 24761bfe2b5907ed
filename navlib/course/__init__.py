"""Exercises and their checks, and the `navlib` command."""

from navlib.course.checking import check

__all__ = ["check"]
