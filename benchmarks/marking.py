"""How the time to mark grows with the class."""

import tempfile
from pathlib import Path

from benchmarks.timing import seconds
from navlib.course.assigning import assign, read_key
from navlib.course.marking.grading import grade
from navlib.course.marking.results import write_results
from tests.support.students import NORMAND, handed_in


def marking_time(count: int, folder: Path) -> float:
    out = folder / str(count)
    assign("normand", {f"{n:05}": f"Student {n}" for n in range(count)}, "key", out)
    for path in out.iterdir():
        path.write_bytes(handed_in(path, NORMAND))

    def mark() -> None:
        key, assignment = read_key(out)
        write_results(assignment, *grade(out, key, assignment), Path(tempfile.mkdtemp(dir=folder)))

    return seconds(mark)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        few, many = (marking_time(count, Path(name)) for count in (30, 300))
    print(f"30 submissions {few:.2f} s, 300 submissions {many:.2f} s: {many / few:.1f} times")
