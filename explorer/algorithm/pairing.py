"""Lemma 36: a tour by removable pairing, short when few ears are non-entered."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from explorer.algorithm.budget import Budget
from explorer.algorithm.ears import Ear, length
from explorer.algorithm.joins import minimum_join
from explorer.algorithm.orientation import WellOriented
from explorer.graphs.graph import (
    Edge,
    Graph,
    Path,
    Tour,
    at_most_twice,
    combined,
    edge,
    odd_vertices,
    path_edges,
    shortest_path,
)

_MIDDLE_OF_D = -1
"""d may be parallel to an edge of G, so the solver gets it in two halves."""


@dataclass(frozen=True)
class RemovablePair:
    """The edges u–v and v–w. In the auxiliary graph they meet at a new vertex, joined to v."""

    u: int
    v: int
    w: int

    @property
    def new(self) -> int:
        """v′. Negative, so that it is no vertex of the instance."""
        return -2 - self.v

    @property
    def edges(self) -> tuple[Edge, Edge]:
        return edge(self.u, self.v), edge(self.v, self.w)


@dataclass(frozen=True)
class Pairing:
    singles: tuple[Edge, ...]
    """The removable edge of each non-entered ear."""
    pairs: tuple[RemovablePair, ...]
    weights: Mapping[Edge, int]
    """The auxiliary graph G′."""
    shortest: Path
    """A shortest s-t-path. The edge d stands for it."""
    T: frozenset[int]
    """T″, the odd vertices of G″."""
    join: frozenset[Edge]
    """J″, without d."""
    uses_d: bool
    before_trimming: Tour
    """The path can add a third copy of an edge."""
    tour: Tour

    @property
    def distance(self) -> int:
        return len(self.shortest) - 1

    @property
    def weight(self) -> int:
        return sum(self.weights[e] for e in self.join) + self.uses_d * self.distance


class Auxiliary(NamedTuple):
    """G′, which does not depend on s and t."""

    singles: tuple[Edge, ...]
    pairs: tuple[RemovablePair, ...]
    weights: Mapping[Edge, int]


def removable_pairing(graph: Graph, ears: WellOriented, s: int, t: int, budget: Budget) -> Pairing:
    ends, shortest = frozenset({s} ^ {t}), shortest_path(graph, s, t)
    return pair_up(ears.ears, first_entries(ears), ends, shortest, budget)


def first_entries(ears: WellOriented) -> list[int | None]:
    return [next(iter(ears.entered_at(i)), None) for i in range(len(ears.ears))]


def pair_up(
    ears: Sequence[Ear],
    pair_at: Sequence[int | None],
    ends: frozenset[int],
    shortest: Path,
    budget: Budget,
) -> Pairing:
    """A tour that is odd at `ends`. Each ear has its pair at a vertex, or else one removable edge.

    If `shortest` is a single vertex, there is no edge d.
    """
    singles, pairs, weights = auxiliary_graph(ears, pair_at)
    T = odd_vertices(dict.fromkeys(weights, 1)) ^ ends
    join, uses_d = _lightest_join(weights, T, shortest, budget)
    copies = {e: 1 for ear in ears for e in path_edges(ear)}
    old = {pair.new: pair.v for pair in pairs}
    for u, v in join:
        if weights[u, v]:
            copies[edge(old.get(u, u), v)] += weights[u, v]
    total = combined([copies, dict.fromkeys(path_edges(shortest), int(uses_d))])
    return Pairing(singles, pairs, weights, shortest, T, join, uses_d, total, at_most_twice(total))


def removable(
    ears: Sequence[Ear], pair_at: Sequence[int | None]
) -> tuple[list[Edge], list[RemovablePair]]:
    singles, pairs = [], []
    for ear, v in zip(ears, pair_at, strict=True):
        if v is not None:
            j = ear.index(v)
            pairs.append(RemovablePair(*ear[j - 1 : j + 2]))
        else:
            j = length(ear) // 2
            singles.append(edge(ear[j], ear[j + 1]))
    return singles, pairs


def auxiliary_graph(ears: Sequence[Ear], pair_at: Sequence[int | None]) -> Auxiliary:
    singles, pairs = removable(ears, pair_at)
    weights = {e: 1 for ear in ears for e in path_edges(ear)} | dict.fromkeys(singles, -1)
    for pair in pairs:
        weights[pair.new, pair.v] = 0
        for end, e in zip((pair.u, pair.w), pair.edges, strict=True):
            del weights[e]
            weights[pair.new, end] = -1
    return Auxiliary(tuple(singles), tuple(pairs), weights)


def _lightest_join(
    weights: Mapping[Edge, int], T: frozenset[int], shortest: Path, budget: Budget
) -> tuple[frozenset[Edge], bool]:
    """Among the joins with one edge at each new vertex.

    A toll on its edges makes three too dear. High tolls slow the solver, so they start low.
    """
    d = (_MIDDLE_OF_D, shortest[0]), (_MIDDLE_OF_D, shortest[-1])
    halves = {d[0]: len(shortest) - 1, d[1]: 0} if len(shortest) > 1 else {}
    toll = 3
    while True:
        tolled = {e: weight + toll * (e[0] < 0) for e, weight in weights.items()}
        join = minimum_join(tolled | halves, T, budget)
        at_new = [u for u, _ in join if u < _MIDDLE_OF_D]
        if len(at_new) == len(set(at_new)):
            return join.difference(d), d[0] in join
        toll *= 2
