"""Section 7's digraph D, and a shortest path in it that prices as few arcs as it can.

The paper's arc from (U, u, w) to (U′, u′, w′) costs a w-u′-tour of U′ ∖ U plus the edge u′w′. The
tour depends on neither u nor w′, so all such arcs share one `Piece`, which is priced once.
"""

from collections.abc import Callable, Iterator, Set
from functools import lru_cache
from heapq import heappop, heappush
from itertools import accumulate
from typing import NamedTuple

from explorer.algorithm.bounds import CountingBound, one_side
from explorer.algorithm.budget import Budget, OutOfTime
from explorer.algorithm.costs import Estimate, Length, Weights, weight
from explorer.algorithm.disjoint import DisjointSets
from explorer.algorithm.embedding import Embedding
from explorer.algorithm.subinstances import Parts, SubInstance
from explorer.graphs.graph import Graph, edge, induced

_LISTING = "Listing the arcs of D"
_SHORT = 3
_FEW = 40
"""Vertices. Up to here ties go to the piece that gets furthest, since a path of few pieces draws
well. Above, they go to the smallest, which is cheapest to price."""
_MOST_HELD = 2_000_000
"""Pieces, vertices and edges. Past this the DP gives up as if out of time, to spare the memory."""


class Piece(NamedTuple):
    """The vertices between the cuts `start` and `end`, to be toured from w to u."""

    start: int
    end: int
    w: int
    u: int


Pricer = Callable[[SubInstance, Piece, Length], Estimate]
_Node = tuple[int, int]
"""A cut and an end of the edge that crosses it."""


_Bound = Callable[[int, int], Length]
"""A lower bound on a tour from w to u."""


class _Stretch(NamedTuple):
    """The vertices from some cut up to the cut `end`."""

    end: int
    exits: dict[int, Length]
    """Each u, with a lower bound on the rest of the way."""
    bound: _Bound


@lru_cache(maxsize=1)
def _searching(least: Length) -> str:
    return f"Pricing arcs: the shortest path is {float(least):g} or more"


def connected_ends(
    graph: Graph, embedding: Embedding, start: int
) -> Iterator[tuple[int, Set[int]]]:
    """The later cuts up to which the vertices from the cut `start` on are connected, each with
    the leaves of that subgraph, in a set that changes as the search goes on."""
    sets, count, place = DisjointSets(), 0, embedding.place
    met: set[int] = set()
    leaves: set[int] = set()
    for k, v in enumerate(embedding.order[start:], start):
        count += 1
        for w in graph[v]:
            if start <= place[w] < k:
                count -= sets.join(w, v)
                for x in (v, w):
                    (leaves.discard if x in met else leaves.add)(x)
                    met.add(x)
        if count == 1:
            yield k + 1, leaves


class Digraph:
    """The pieces that are connected and lie on some path from s to t, each with a lower bound."""

    def __init__(
        self, graph: Graph, embedding: Embedding, weights: Weights, parts: Parts, budget: Budget
    ) -> None:
        self._graph, self._weights, self._budget, self._parts = graph, weights, budget, parts
        self._embedding, self._order, self._place = embedding, embedding.order, embedding.place
        self._side = one_side(graph)
        self._on_side = [0, *accumulate(v in (self._side or ()) for v in self._order)]
        self._subs: dict[tuple[int, int], SubInstance] = {}
        self._leaving: dict[_Node, list[_Stretch]] = {}
        # A lower bound on the rest of the way, after leaving at u over a cut.
        self._rest: dict[int, dict[int, Length]] = {len(graph): {self._order[-1]: 0}}
        self.size = 0
        for start in reversed(range(len(graph))):
            self._add_pieces_from(start)

    def pieces(self) -> Iterator[Piece]:
        for (start, w), stretches in sorted(self._leaving.items(), key=lambda item: item[0]):
            yield from (Piece(start, end, w, u) for end, exits, _ in stretches for u in exits)

    def bound(self, piece: Piece) -> Length:
        """The sharpest that is at hand."""
        if sub := self._subs.get(piece[:2]):
            return sub.bound(piece.w, piece.u)
        stretches = self._leaving[piece.start, piece.w]
        return next(s.bound(piece.w, piece.u) for s in stretches if s.end == piece.end)

    def shortest_path(self, price: Pricer, direct: Length) -> tuple[Piece, ...]:
        """A* on the lower bounds. A piece is priced only when no other way looks shorter.

        `direct` is the price of the whole graph as one piece. It wins ties.
        """
        n, s, t = len(self._order), self._order[0], self._order[-1]
        # Each entry: the least length of a whole path through the piece, then tie-breaks (what
        # is priced comes first), the piece as plain numbers, the length and the way before it.
        heap: list[tuple[Length, bool, int, int, int, int, int, Length, tuple[Piece, ...]]] = []
        entered: dict[_Node, Length] = {}
        left: set[_Node] = set()
        to_beat = direct

        def enter(node: _Node, length: Length, way: tuple[Piece, ...]) -> None:
            if node in self._leaving and (node not in entered or length < entered[node]):
                entered[node] = length
                start, w = node
                for end, exits, bound in self._leaving[node]:
                    rank = -end if n <= _FEW else end - start
                    for u, rest in exits.items():
                        if (end, u) in left:
                            continue
                        if (least := length + bound(w, u) + rest) < to_beat:
                            heappush(heap, (least, True, rank, start, end, w, u, length, way))

        enter((0, s), 0, ())
        while heap:
            least, unpriced, rank, start, end, w, u, before, way = heappop(heap)
            if (end, u) in left or before > entered[start, w]:
                continue
            self._check(_searching(least))
            piece, rest = Piece(start, end, w, u), self._rest[end][u]
            if unpriced:
                sub, enough = self._sub(start, end), least - before - rest
                value, exact = sub.bound(w, u), False
                if value <= enough:
                    value, exact = price(sub, piece, enough)
                if (least := before + value + rest) < to_beat:
                    heappush(heap, (least, not exact, rank, start, end, w, u, before, way))
                    to_beat = least if exact and end == n else to_beat
            elif end == n:
                return (*way, piece)
            else:
                left.add((end, u))
                for onward in self._graph[u]:
                    length = least - rest + weight(edge(u, onward), self._weights)
                    enter((end, onward), length, (*way, piece))
        return (Piece(0, n, s, t),)

    def _add_pieces_from(self, start: int) -> None:
        self._check(_LISTING)
        order, place = self._order, self._place
        entries = [w for w in order[start:] if w == order[0] or self._neighbours_before(w, start)]
        after: dict[int, Length] = {}
        for end, leaves in connected_ends(self._graph, self._embedding, start):
            exits = {u: rest for u, rest in self._rest[end].items() if place[u] >= start}
            if not exits:
                continue
            bound = self._first_bound(start, end, leaves)
            stretch = _Stretch(end, exits, bound)
            for w in entries:
                if place[w] >= end:
                    break
                self._leaving.setdefault((start, w), []).append(stretch)
                least = min([bound(w, u) + rest for u, rest in exits.items()])
                after[w] = min(least, after.get(w, least))
                self.size += len(exits)
                self._check(_LISTING)
        rests = self._rest[start] = {}
        for w, least in after.items():
            for u in self._neighbours_before(w, start):
                rest = weight(edge(u, w), self._weights) + least
                rests[u] = min(rest, rests.get(u, rest))

    def _sub(self, start: int, end: int) -> SubInstance:
        if (start, end) not in self._subs:
            between = induced(self._graph, self._order[start:end])
            self._subs[start, end] = SubInstance(between, self._parts)
        return self._subs[start, end]

    def _first_bound(self, start: int, end: int, leaves: Set[int]) -> _Bound:
        """The last pieces of a path steer the whole search, so they are worth their blocks."""
        if self._weights is not None or end == len(self._order) or end - start <= _SHORT:
            return self._sub(start, end).bound
        here = self._on_side[end] - self._on_side[start]
        self._parts.size += len(leaves)
        return CountingBound(end - start, frozenset(leaves), self._side, here).bound

    def _neighbours_before(self, w: int, cut: int) -> list[int]:
        return [u for u in self._graph[w] if self._place[u] < cut]

    def _check(self, doing: str) -> None:
        self._budget.tick(doing)
        if self.size + self._parts.size > _MOST_HELD:
            raise OutOfTime(doing)
