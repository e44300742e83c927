"""Lengths, distances and spanning trees, with or without edge weights."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from heapq import heappop, heappush

from explorer.graphs.graph import Edge, Graph, Tour, distances, edge, size

Length = int | Fraction
Weights = Mapping[Edge, Length] | None
"""Non-negative. None gives every edge the weight 1."""
Estimate = tuple[Length, bool]
"""(A length, True), or (a lower bound on it, False) if that is more than the caller's `enough`."""


def weight(e: Edge, weights: Weights) -> Length:
    return 1 if weights is None else weights[e]


def cost(tour: Tour, weights: Weights) -> Length:
    if weights is None:
        return size(tour)
    return sum(copies * weights[e] for e, copies in tour.items())


def weighted_distances(graph: Graph, source: int, weights: Weights) -> Mapping[int, Length]:
    if weights is None:
        return distances(graph, source)
    return {v: key for key, _, v in grow(graph, source, weights, cumulative=True)}


def spanning_tree(graph: Graph, weights: Weights = None) -> tuple[Edge, ...]:
    """A lightest one, in the order in which Prim's algorithm grows it."""
    steps = grow(graph, min(graph), weights, cumulative=False)
    return tuple(edge(parent, v) for _, parent, v in steps if parent != v)


def grow(
    graph: Graph, root: int, weights: Weights, cumulative: bool
) -> Iterator[tuple[Length, int, int]]:
    """(key, parent, vertex) by Dijkstra's algorithm if `cumulative`, else by Prim's.

    The root is its own parent. Ties go to the newest edge, which leaves few leaves.
    """
    reached: set[int] = set()
    heap: list[tuple[Length, int, int, int]] = [(0, 0, root, root)]
    while heap:
        key, _, v, parent = heappop(heap)
        if v in reached:
            continue
        reached.add(v)
        yield key, parent, v
        for w in graph[v]:
            if w not in reached:
                step = weight(edge(v, w), weights)
                heappush(heap, (key + step if cumulative else step, -len(reached), w, v))
