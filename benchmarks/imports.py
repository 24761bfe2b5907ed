"""`import navlib` against `import numpy`, each in a new interpreter."""

import subprocess
import sys
from statistics import median


def import_time(module: str) -> float:
    script = f"from time import perf_counter as now; t = now(); import {module}; print(now() - t)"
    return float(subprocess.check_output([sys.executable, "-c", script]))


if __name__ == "__main__":
    pairs = [(import_time("navlib"), import_time("numpy")) for _ in range(21)]
    ours, theirs = map(median, zip(*pairs, strict=True))
    print(f"navlib {1e3 * ours:.0f} ms, numpy {1e3 * theirs:.0f} ms: {ours / theirs:.2f} times")
