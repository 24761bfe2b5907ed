"""Random bulk carriers for the benchmarks."""

import numpy as np

from navlib import Hull


def random_hulls(count: int) -> Hull:
    chance = np.random.default_rng(1966)
    length = chance.uniform(190, 280, count)
    beam = length / chance.uniform(6, 8, count)
    return Hull(
        length, beam, beam / chance.uniform(2.3, 2.9, count), chance.uniform(0.76, 0.84, count)
    )


def one_by_one(hulls: Hull, count: int) -> list[Hull]:
    return [Hull(*row) for row in np.column_stack([*vars(hulls).values()])[:count].tolist()]
