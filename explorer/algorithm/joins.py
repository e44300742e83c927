"""Minimum-weight T-joins, by PyMatching's sparse blossom algorithm."""

import sys
from collections.abc import Iterable, Mapping
from functools import cache
from importlib import machinery, util
from itertools import chain, compress
from random import Random
from types import ModuleType
from typing import Any

from explorer.algorithm.budget import Budget
from explorer.algorithm.child import in_child
from explorer.graphs.graph import Edge

LARGEST_WEIGHT = 2**24 - 1
"""PyMatching is exact on integer weights up to this."""
_TIES_ARE_CHEAP = 100
"""Vertices."""
_QUICK = 1000
"""Odd vertices. Even around one hub, this many take only a few seconds."""

_Problem = tuple[list[tuple[int, int, int]], list[int]]
"""Weighted edges on the vertices 0, 1, …, and the odd vertices."""


def minimum_join(
    weights: Mapping[Edge, int], T: Iterable[int], budget: Budget | None = None
) -> frozenset[Edge]:
    """A lightest set of edges whose odd vertices are T. Weights may be negative."""
    core = _Core(weights, T)
    core.shrink()
    if core.odd:
        vertices = sorted(core.near)
        index = {v: i for i, v in enumerate(vertices)}
        edges = [
            (index[u], index[v], core.weight[link])
            for u in vertices
            for v, link in core.near[u].items()
            if u < v
        ]
        problem = _untied(edges, len(vertices)), sorted(index[v] for v in core.odd)
        if budget and len(core.odd) > _QUICK:
            join = in_child(_blossom, problem, budget, "Finding a minimum join")
        else:
            join = _blossom(problem)
        for i, j in join:
            core.take(core.near[vertices[i]][vertices[j]], vertices[i], vertices[j])
    return frozenset(compress(weights, core.taken_edges()))


class JoinWeights:
    """The weight of a lightest T-join in one small graph, for many sets T."""

    def __init__(self, weights: Mapping[Edge, int]) -> None:
        vertices = dict.fromkeys(chain.from_iterable(weights))
        index = self._index = {v: i for i, v in enumerate(vertices)}
        self._solver = _solver((index[u], index[v], weight) for (u, v), weight in weights.items())

    def __call__(self, T: Iterable[int]) -> int:
        return round(self._solver.decode([self._index[v] for v in T])[1])


def _untied(edges: list[tuple[int, int, int]], n: int) -> list[tuple[int, int, int]]:
    """Ties nest the blossoms deeply, which can cost a factor of 50, so we add a little noise.

    Some lightest join is a forest, and the noise on fewer than n edges is less than one unit.
    """
    unit = LARGEST_WEIGHT // (max(weight for *_, weight in edges) + 1)
    noise, random = unit // n, Random(0).random
    if n <= _TIES_ARE_CHEAP or not noise:
        return edges
    return [(u, v, weight * unit + int(random() * noise)) for u, v, weight in edges]


def _blossom(problem: _Problem, _seconds: float = 0) -> list[list[int]]:
    edges, odd = problem
    return _solver(edges).decode_to_edges_array(odd).tolist()


def _solver(edges: Iterable[tuple[int, int, int]]) -> Any:
    solver = _pymatching().MatchingGraph()
    for u, v, weight in edges:
        solver.add_edge(u, v, set(), weight, -1, "disallow")
    return solver


class _Core:
    """The same problem with no negative weight, no parallel links and no vertex of degree 1 or 2.

    The blossom algorithm is slow on thousands of equal paths between two vertices, as in K_{2,n}.
    A *link* is an edge or two links in series. Its weight is the price of changing whether it is
    taken, and `odd` holds the vertices whose parity is still wrong.
    """

    def __init__(self, weights: Mapping[Edge, int], T: Iterable[int]) -> None:
        self.odd = set(T)
        vertices = dict.fromkeys(chain.from_iterable(weights))
        self.near: dict[int, dict[int, int]] = {v: {} for v in vertices}
        self.weight: list[int] = []
        self._taken: list[bool] = []
        self._halves: dict[int, tuple[int, int]] = {}
        for (u, v), weight in weights.items():
            self._link(u, v, weight)

    def take(self, link: int, u: int, v: int) -> None:
        self._taken[link] ^= True
        self.weight[link] *= -1
        self.odd ^= {u, v}

    def shrink(self) -> None:
        queue = list(self.near)
        for v in queue:
            links = self.near.get(v, {})
            if not 1 <= len(links) <= 2:
                continue
            if sum(self.weight[link] for link in links.values()) > LARGEST_WEIGHT:
                continue
            (u, first), *other = self.near.pop(v).items()
            if v in self.odd:
                self.take(first, u, v)
            for w, second in other:
                self._halves[len(self.weight)] = first, second
                self._link(u, w, self.weight[first] + self.weight[second])
            for w in links:
                del self.near[w][v]
                queue.append(w)

    def taken_edges(self) -> list[bool]:
        for link, halves in reversed(self._halves.items()):
            for half in halves:
                self._taken[half] ^= self._taken[link]
        return self._taken

    def _link(self, u: int, v: int, weight: int) -> None:
        link = len(self.weight)
        self.weight.append(weight)
        self._taken.append(False)
        if weight < 0:
            self.take(link, u, v)
        if v not in self.near[u] or abs(weight) < self.weight[self.near[u][v]]:
            self.near[u][v] = self.near[v][u] = link


@cache
def _pymatching() -> ModuleType:
    """PyMatching's compiled core alone, which is why its version is pinned.

    The package around it imports matplotlib, SciPy and networkx, and that takes several times as
    long as solving a graph of 1,000 vertices.
    """
    name = "pymatching._cpp_pymatching"
    if name not in sys.modules:
        package = util.find_spec("pymatching")
        spec = package and machinery.PathFinder.find_spec(name, package.submodule_search_locations)
        if spec is None or spec.loader is None:
            raise ModuleNotFoundError(name)
        module = util.module_from_spec(spec)
        spec.loader.exec_module(module)
        sys.modules[name] = module
    return sys.modules[name]
