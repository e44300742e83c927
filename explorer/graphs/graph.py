"""Plain graphs on integer vertices, and the few searches that every layer needs.

Adjacency tuples are sorted, so a run depends on neither a hash seed nor the order of the edges.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

Edge = tuple[int, int]
"""An undirected edge, smaller end first."""
Path = tuple[int, ...]
Graph = Mapping[int, tuple[int, ...]]
Tour = Mapping[Edge, int]
"""A multiset of edges: each edge in use, with its number of copies."""


def edge(u: int, v: int) -> Edge:
    return (u, v) if u < v else (v, u)


def path_edges(path: Sequence[int]) -> list[Edge]:
    return [(u, v) if u < v else (v, u) for u, v in pairwise(path)]


def graph_from(edges: Iterable[Edge], vertices: Iterable[int] = ()) -> Graph:
    neighbours: dict[int, list[int]] = {v: [] for v in vertices}
    for u, v in edges:
        neighbours.setdefault(u, []).append(v)
        neighbours.setdefault(v, []).append(u)
    return {v: tuple(sorted(neighbours[v])) for v in sorted(neighbours)}


def edges_of(graph: Graph) -> list[Edge]:
    return [(u, v) for u, neighbours in graph.items() for v in neighbours if u < v]


def induced(graph: Graph, vertices: Iterable[int]) -> Graph:
    keep = set(vertices)
    return {v: tuple(filter(keep.__contains__, graph[v])) for v in sorted(keep)}


def distances(graph: Graph, source: int) -> dict[int, int]:
    """The distance of every vertex that `source` reaches, nearest first."""
    distance = {source: 0}
    queue = [source]
    for v in queue:
        for w in graph[v]:
            if w not in distance:
                distance[w] = distance[v] + 1
                queue.append(w)
    return distance


def shortest_path(graph: Graph, s: int, t: int) -> Path:
    distance = distances(graph, t)
    path = [s]
    while path[-1] != t:
        path.append(min(graph[path[-1]], key=distance.__getitem__))
    return tuple(path)


def components(graph: Graph) -> list[list[int]]:
    seen: set[int] = set()
    found = []
    for v in graph:
        if v not in seen:
            found.append(list(distances(graph, v)))
            seen.update(found[-1])
    return found


def size(tour: Tour) -> int:
    return sum(tour.values())


def odd_vertices(tour: Tour) -> frozenset[int]:
    odd: set[int] = set()
    for ends, copies in tour.items():
        if copies % 2:
            odd.symmetric_difference_update(ends)
    return frozenset(odd)


def combined(tours: Iterable[Tour]) -> Tour:
    """The disjoint union of multisets of edges."""
    total: dict[Edge, int] = {}
    for tour in tours:
        for e, copies in tour.items():
            if copies:
                total[e] = total.get(e, 0) + copies
    return total


def at_most_twice(tour: Tour) -> Tour:
    """Drop pairs of copies beyond two: parity and connectivity stay as they are."""
    return {e: 2 - copies % 2 for e, copies in tour.items() if copies}
