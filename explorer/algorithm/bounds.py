"""Lower bounds on tours that cost at most one pass over the edges."""

from collections.abc import Collection, Set
from functools import lru_cache

from explorer.algorithm.costs import Length, Weights, spanning_tree
from explorer.graphs.graph import Graph, distances


class QuickBound:
    """Prepared once for a connected graph, then asked for any T."""

    def __init__(self, graph: Graph, weights: Weights = None) -> None:
        self._n = len(graph)
        self._tree: Length | None = None
        if weights is not None:
            self._tree = sum(weights[e] for e in spanning_tree(graph, weights))
        self._side = one_side(graph)

    def __call__(self, T: Collection[int]) -> Length:
        if self._tree is not None:
            return 2 * self._tree if self._n == 2 and not T else self._tree
        if self._side is None:
            return self._n - 1 if T else self._n
        return bipartite_bound(self._n, len(self._side), len(T), len(self._side.intersection(T)))


def one_side(graph: Graph) -> set[int] | None:
    """Of a connected graph. None if it is not bipartite."""
    depth = distances(graph, min(graph))
    side = {v for v, d in depth.items() if d % 2}
    for v, near in graph.items():
        if not (side.isdisjoint(near) if v in side else side.issuperset(near)):
            return None
    return side


def bipartite_bound(n: int, n_here: int, odd: int, odd_here: int) -> int:
    """Each edge has one end on each side, so the degrees on either side add up to the length."""
    here = 2 * n_here - odd_here
    least = max(n - bool(odd), here, 2 * n - odd - here)
    return least + (least - here) % 2


class CountingBound:
    """For w-u-tours of a connected graph without weights, known only by a few counts.

    A tour holds a spanning tree, and takes the edge at each leaf but w and u a second time.
    """

    def __init__(self, n: int, leaves: Set[int], side: Set[int] | None, n_here: int) -> None:
        """For three or more vertices, of which `n_here` lie in `side` if the graph is bipartite."""
        self._leaves, self._side = leaves, side or frozenset[int]()
        self._table = _counting_table(n, len(leaves), None if side is None else n_here)

    def bound(self, w: int, u: int) -> int:
        leaves, side = self._leaves, self._side
        return self._table[w == u][(w in leaves) + (u in leaves)][(w in side) + (u in side)]


@lru_cache(maxsize=4096)
def _counting_table(n: int, leaves: int, n_here: int | None) -> list[list[list[int]]]:
    def bound(closed: bool, at_leaves: int, here: int) -> int:
        least = max(n - 1 + closed, n - 1 + leaves - (at_leaves // 2 if closed else at_leaves))
        if n_here is None:
            return least
        by_sides = bipartite_bound(n, n_here, *((0, 0) if closed else (2, here)))
        return max(by_sides, least + (least - by_sides) % 2)

    return [[[bound(c, k, h) for h in range(3)] for k in range(3)] for c in (False, True)]
