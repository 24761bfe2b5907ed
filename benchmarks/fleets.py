"""How the time to read a fleet file grows with its rows."""

from functools import partial

from benchmarks.timing import seconds
from navlib import read_fleet


def table(rows: int) -> bytes:
    ships = (f"S{n};{100 + n % 99},5;{16 + n % 15};{9 + n % 50}.500\n" for n in range(rows))
    return ("Name;Lpp;Beam;DWT\n" + "".join(ships)).encode()


if __name__ == "__main__":
    few, many = (seconds(partial(read_fleet, table(n), quiet=True), 3) for n in (9000, 90_000))
    print(f"9,000 rows {few:.2f} s, 90,000 rows {many:.2f} s: {many / few:.1f} times")
