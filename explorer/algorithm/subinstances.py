"""The sub-instances that price the DP's arcs, cut into blocks so that they can share work."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from explorer.algorithm.blocks import Block, blocks_bottom_up
from explorer.algorithm.bounds import QuickBound
from explorer.algorithm.costs import Estimate, Length, Weights
from explorer.graphs.graph import Edge, Graph, Tour, graph_from

Ends = tuple[int, int] | tuple[()]
"""Where a tour enters and leaves a block. Empty if that is the same vertex."""


class Part:
    """A block of some sub-instance, with every tour of it that is known so far."""

    def __init__(self, graph: Graph, weights: Weights) -> None:
        self.graph = graph
        self.bound = QuickBound(graph, weights)
        self.closed_bound = self.bound(())
        self.tours: dict[tuple[int, Ends], Tour] = {}
        self.lengths: dict[tuple[int, Ends], Estimate] = {}
        """By level and ends."""

    def block(self, ends: Ends) -> Block:
        return Block(self.graph, frozenset(ends), ends[0] if ends else min(self.graph))


class Parts:
    """Every block met so far. A block is an induced subgraph, so its vertices identify it."""

    def __init__(self, weights: Weights) -> None:
        self._weights = weights
        self._known: dict[frozenset[int], Part] = {}
        self.size = 0
        """Roughly the memory that is held, in vertices and edges."""

    def of(self, edges: Sequence[Edge]) -> Part:
        key = frozenset(chain.from_iterable(edges))
        if key not in self._known:
            self._known[key] = Part(graph_from(edges), self._weights)
            self.size += 2 * len(edges)
        return self._known[key]


class _Step(NamedTuple):
    part: Part
    gate: int
    depth: int


class SubInstance:
    """A connected graph as a tree of blocks. Only the blocks between w and u depend on w and u."""

    def __init__(self, graph: Graph, parts: Parts) -> None:
        self.parts: list[Part] = []
        self._up: dict[int, _Step] = {}
        for gate, edges in reversed(list(blocks_bottom_up(graph, min(graph)))):
            part = parts.of(edges)
            step = _Step(part, gate, self._depth(gate) + 1)
            self._up |= dict.fromkeys(part.graph.keys() - {gate}, step)
            self.parts.append(part)
        self.parts.sort(key=lambda part: len(part.graph))
        self._closed_bound = sum(part.closed_bound for part in self.parts)
        parts.size += len(graph)

    def bound(self, w: int, u: int) -> Length:
        """No w-u-tour is shorter."""
        total = self._closed_bound
        for part, ends in self._between(w, u):
            total += part.bound(ends) - part.closed_bound
        return total

    def tasks(self, w: int, u: int) -> list[tuple[Part, Ends]]:
        """A w-u-tour is the union of a tour for each of these. The smallest come first."""
        between = dict(self._between(w, u))
        return [(part, between.get(part, ())) for part in self.parts]

    def _between(self, w: int, u: int) -> Iterator[tuple[Part, Ends]]:
        while w != u:
            from_w, from_u = self._up.get(w), self._up.get(u)
            if from_w and from_w is from_u:
                yield from_w.part, (w, u)
                return
            if from_w and from_w.depth >= self._depth(u):
                yield from_w.part, (w, from_w.gate)
                w = from_w.gate
            elif from_u:
                yield from_u.part, (from_u.gate, u)
                u = from_u.gate

    def _depth(self, v: int) -> int:
        return self._up[v].depth if v in self._up else 0
