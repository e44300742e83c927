"""One level of the dynamic program against one solve."""

from collections.abc import Iterator
from statistics import median

import networkx as nx

import explorer
from benchmarks.families import FAMILIES, subdivided_cubic
from benchmarks.figure import Figure
from benchmarks.solving import timed
from explorer.algorithm.budget import Budget
from explorer.algorithm.dp import ear_dp
from explorer.algorithm.run import Run
from explorer.graphs import generators
from explorer.graphs.build import from_networkx
from explorer.graphs.instance import Instance
from explorer.yardsticks.certificate import DEFAULT_SECONDS

_TARGET = 100
_SIZES = (20, 40, 60)
_SEEDS = range(3)
_MANY_SEEDS = range(120)
"""For the hardest family, where a few seeds would hide the tail."""


def dp() -> Iterator[Figure]:
    """One DP level in solves of the same graph, far-apart s and t, up to 60 vertices"""
    cases = [(n, seed) for n in _SIZES for seed in _SEEDS]
    families = {
        "subdivided cubic": [from_networkx(subdivided_cubic(*case)) for case in cases],
        "cubic": [generators.cubic(*case) for case in cases],
        "cubic, 60 vertices": [generators.cubic(60, seed) for seed in _MANY_SEEDS],
        "ear-built": [generators.ear_built(*case) for case in cases],
        "planar": [generators.planar(*case) for case in cases],
        "grid": [generators.grid(*shape) for shape in ((4, 5), (5, 8), (3, 20), (6, 10), (10, 6))],
        **{
            name: [from_networkx(FAMILIES[name](n)) for n in _SIZES]
            for name in ("circuit", "K(2,n)", "many blocks")
        },
    }
    for name, instances in families.items():
        ratios, bare = zip(*map(_in_solves, instances), strict=True)
        above = sum(ratio > _TARGET for ratio in ratios)
        detail = f"median {median(ratios):.0f}, {above} above; {max(bare):.0f} bare tours"
        yield Figure(f"{name}, worst of {len(ratios)}", max(ratios), "solves", "≤", _TARGET, detail)
    seconds, _ = timed(_one_level, Run(generators.grid(8, 8)))
    yield Figure("8×8 grid", seconds, "s", "<", DEFAULT_SECONDS)


def _in_solves(instance: Instance) -> tuple[float, float]:
    """In calls of `explorer.solve`, and in tours without its reading and its certificate.

    The timings alternate, so that a slow spell of the machine falls on all three.
    """
    graph, rounds = nx.from_dict_of_lists(instance.graph), []
    for _ in range(3):
        solve, _ = timed(lambda: explorer.solve(graph, instance.s, instance.t).walk, repeats=5)
        tour, _ = timed(lambda: Run(instance).tour, repeats=5)
        level, _ = timed(lambda: _one_level(Run(instance)))
        rounds.append((level / solve, level / tour))
    in_solves, in_tours = zip(*rounds, strict=True)
    return median(in_solves), median(in_tours)


def _one_level(run: Run) -> None:
    for block in run.blocks:
        ear_dp(block, 1, Budget())
