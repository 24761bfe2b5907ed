"""Outlines of a ship, to scale in L, B and T. Their shape is a sketch, not a lines plan."""

import numpy as np

from navlib.hull import Hull


def plan(hull: Hull) -> tuple[np.ndarray, np.ndarray]:
    """The waterline from above: x from the stern, y from the centreline [m]."""
    along = -np.cos(np.linspace(0, np.pi, 41))
    fullness = (1 + 2 * hull.block) / 3
    half = hull.beam / 2 * (1 - abs(along) ** (fullness / max(1 - fullness, 0.01)))
    x = hull.length * (along + 1) / 2
    return np.r_[x, x[::-1]], np.r_[half, -half[::-1]]


def profile(hull: Hull, freeboard: float = 0) -> tuple[np.ndarray, np.ndarray]:
    """The hull from the side: x from the stern, y up from the waterline [m]."""
    x = hull.length * np.array([0, 0, 0.04, 0.06, 0.96, 0.99, 1, 1, 0])
    y = hull.draught * np.array([0, -0.3, -0.5, -1, -1, -0.75, 0, 0, 0])
    y[[0, -2, -1]] = freeboard
    return x, y


def section(hull: Hull, depth: float) -> tuple[np.ndarray, np.ndarray]:
    """The midship section: x from the centreline, y up from the waterline [m]."""
    turn, radius = np.linspace(0, np.pi / 2, 8), (0.0239 * hull.beam * hull.draught) ** 0.5
    x = np.r_[hull.beam / 2 - radius * (1 - np.sin(turn)), hull.beam / 2]
    y = np.r_[radius * (1 - np.cos(turn)), depth] - hull.draught
    return np.r_[-x[::-1], x, -x[-1]], np.r_[y[::-1], y, y[-1]]
