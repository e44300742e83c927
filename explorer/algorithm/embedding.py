"""Lemma 40: the vertices on a line from s to t, so that no edge is stretched."""

from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

from explorer.algorithm.costs import Length, Weights, grow, weighted_distances
from explorer.algorithm.lazy import lazy
from explorer.graphs.graph import Graph, Tour, induced


@dataclass(frozen=True)
class Embedding:
    order: tuple[int, ...]
    """v₁ = s, …, vₙ = t, by rising f. Cut k lies after the first k of them."""
    f: Mapping[int, Length]

    @lazy
    def place(self) -> Mapping[int, int]:
        return {v: k for k, v in enumerate(self.order)}

    @property
    def distance(self) -> Length:
        return self.f[self.order[-1]]

    def rise(self, cut: int) -> Length:
        return self.f[self.order[cut]] - self.f[self.order[cut - 1]]

    def crossings(self, tour: Tour) -> Mapping[int, int]:
        """How often the tour crosses each cut."""
        change = [0] * len(self.order)
        for (u, v), copies in tour.items():
            change[min(self.place[u], self.place[v])] += copies
            change[max(self.place[u], self.place[v])] -= copies
        return dict(enumerate(accumulate(change[:-1]), 1))

    def lonely(self, tour: Tour) -> Mapping[int, tuple[int, int]]:
        """The cuts that the tour crosses just once, each with that edge from left to right."""
        once = [cut for cut, count in self.crossings(tour).items() if count == 1]
        found = {}
        for e in tour:
            u, w = sorted(e, key=self.place.__getitem__)
            # No edge is alone in two cuts, or the vertices between them would be cut off.
            k = bisect_right(once, self.place[u])
            if k < len(once) and once[k] <= self.place[w]:
                found[once[k]] = u, w
        return dict(sorted(found.items()))


def embed(graph: Graph, s: int, t: int, weights: Weights = None) -> Embedding:
    """For a 2-connected graph and s ≠ t.

    The paper leaves ties open. Here a search from s that avoids t settles them, so the vertices
    before any cut are connected.
    """
    distance = weighted_distances(graph, s, weights)
    without_t = induced(graph, graph.keys() - {t})
    order = (*(v for _, _, v in grow(without_t, s, weights, cumulative=True)), t)
    return Embedding(order, {v: min(distance[v], distance[t]) for v in order})
