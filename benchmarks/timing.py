"""What the benchmarks share."""

from collections.abc import Callable
from statistics import median
from time import perf_counter


def seconds(action: Callable[[], object], repeats: int = 5) -> float:
    """The median time of an action, after one run to warm up."""
    action()
    times = []
    for _ in range(repeats):
        start = perf_counter()
        action()
        times.append(perf_counter() - start)
    return median(times)
