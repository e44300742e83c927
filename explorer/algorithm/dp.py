"""Section 7: the recursive dynamic program.

Level 0 is a subroutine that tours one block. Level k splits its instance into blocks, and in each
takes a shortest path in D with the arcs priced by level k − 1. One arc covers the whole block, so
no level is worse than the one below it.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import NamedTuple

from explorer.algorithm.blocks import Block
from explorer.algorithm.budget import Budget, OutOfTime
from explorer.algorithm.costs import Estimate, Length, Weights, cost
from explorer.algorithm.digraph import Digraph, Piece
from explorer.algorithm.ear_tours import EarTours
from explorer.algorithm.embedding import Embedding, embed
from explorer.algorithm.run import BlockRun, bridge_tour
from explorer.algorithm.subinstances import Ends, Part, Parts, SubInstance
from explorer.graphs.graph import Edge, Graph, Tour, combined, edge, edges_of, induced

MOST_LISTED = 500


class Subroutine(NamedTuple):
    """Level 0."""

    tour: Callable[[Block], Tour]
    estimate: Callable[[Block, Length], Estimate | None] = lambda *_: None
    """Of that tour's length, where it can be had for less than the tour itself."""


class Arc(NamedTuple):
    piece: Piece
    bound: Length
    """At most the price. For a piece that was ruled out, the bound that did it."""
    price: Length | None
    """The length of the piece's tour. None if the bound showed that it is not needed."""


@dataclass(frozen=True)
class DP:
    block: Block
    weights: Weights
    embedding: Embedding
    lengths: tuple[Length, ...]
    """The tour's length at level 0 and at each level that was finished."""
    path: Mapping[Piece, Tour]
    """A shortest path in D at the last of these levels, in order."""
    arcs: tuple[Arc, ...]
    """Up to MOST_LISTED pieces of D: the path's, then the priced ones, then the others."""
    pieces: int
    """How many lie on some path from s to t. 0 if the time ran out before they were listed."""
    priced: int
    complete: bool

    @property
    def level(self) -> int:
        return len(self.lengths) - 1

    @property
    def direct(self) -> Piece:
        """The whole block as one piece."""
        order = self.embedding.order
        return Piece(0, len(order), order[0], order[-1])

    @property
    def links(self) -> list[Edge]:
        """The edges that glue the pieces' tours together."""
        return links(list(self.path))

    @property
    def tour(self) -> Tour:
        return _glued(self.path)

    def members(self, piece: Piece) -> tuple[int, ...]:
        return self.embedding.order[piece.start : piece.end]


class Recursion:
    """The levels on one graph and its induced subgraphs. No block is toured twice at one level."""

    def __init__(self, subroutine: Subroutine, weights: Weights, budget: Budget) -> None:
        self._subroutine, self._weights, self._budget = subroutine, weights, budget
        self._parts = Parts(weights)

    def solve(self, block: Block, levels: int, first: Tour) -> DP:
        """For a 2-connected block with s ≠ t. `first` is its tour at level 0."""
        s, t = ends = block.ends or (block.gate, block.gate)
        part = self._parts.of(edges_of(block.graph))
        embedding = embed(block.graph, s, t, self._weights)
        lengths = [self._keep(part, 0, ends, first)]
        whole = Piece(0, len(block.graph), s, t)
        path, prices, digraph = {whole: first}, {whole: (lengths[0], True)}, None
        with suppress(OutOfTime):
            digraph = Digraph(block.graph, embedding, self._weights, self._parts, self._budget)
            for level in range(1, levels + 1):
                path, prices = self._shortest(part, embedding, digraph, level, lengths[-1])
                prices[whole] = lengths[-1], True
                lengths.append(self._keep(part, level, ends, _glued(path)))
        arcs, complete = _listed(digraph, path, prices) if digraph else (), len(lengths) > levels
        counts = digraph.size if digraph else 0, sum(exact for _, exact in prices.values())
        return DP(block, self._weights, embedding, tuple(lengths), path, arcs, *counts, complete)

    def tour(self, graph: Graph, w: int, u: int, level: int) -> Tour:
        """A w-u-tour of a connected induced subgraph."""
        tasks = SubInstance(graph, self._parts).tasks(w, u)
        return combined(self._block_tour(part, ends, level) for part, ends in tasks)

    def _estimate(self, part: Part, ends: Ends, level: int, enough: Length) -> Estimate:
        level = _useful(level, part, ends)
        self._budget.tick("Pricing arcs")
        counted = level == 0 and len(part.graph) > 2
        if counted and (found := self._subroutine.estimate(part.block(ends), enough)):
            part.lengths[level, ends] = found
            self._parts.size += 1
        else:
            self._block_tour(part, ends, level)
        return part.lengths[level, ends]

    def _block_tour(self, part: Part, ends: Ends, level: int) -> Tour:
        level = _useful(level, part, ends)
        if (level, ends) not in part.tours:
            self._budget.tick("Pricing arcs")
            self._keep(part, level, ends, self._new_tour(part, ends, level))
        return part.tours[level, ends]

    def _new_tour(self, part: Part, ends: Ends, level: int) -> Tour:
        if level == 0 or not ends:
            block = part.block(ends)
            return bridge_tour(block) if block.is_bridge else self._subroutine.tour(block)
        direct = cost(self._block_tour(part, ends, level - 1), self._weights)
        if direct == part.bound(ends):
            return self._block_tour(part, ends, level - 1)
        embedding = embed(part.graph, *ends, self._weights)
        digraph = Digraph(part.graph, embedding, self._weights, self._parts, self._budget)
        return _glued(self._shortest(part, embedding, digraph, level, direct)[0])

    def _shortest(
        self, whole: Part, embedding: Embedding, digraph: Digraph, level: int, direct: Length
    ) -> tuple[dict[Piece, Tour], dict[Piece, Estimate]]:
        """The path with its tours, and what the search found out about the pieces' prices."""
        prices: dict[Piece, Estimate] = {}

        def price(sub: SubInstance, piece: Piece, enough: Length) -> Estimate:
            prices[piece] = self._price(sub.tasks(piece.w, piece.u), level - 1, enough)
            return prices[piece]

        path = {}
        for piece in digraph.shortest_path(price, direct):
            between = induced(whole.graph, embedding.order[piece.start : piece.end])
            path[piece] = self.tour(between, piece.w, piece.u, level - 1)
        return path, prices

    def _price(self, tasks: Iterable[tuple[Part, Ends]], level: int, enough: Length) -> Estimate:
        total: Length = 0
        unknown = []
        for part, ends in tasks:
            known = part.lengths.get((_useful(level, part, ends), ends))
            length, exact = known or (part.bound(ends), False)
            if not exact:
                unknown.append((part, ends, length))
            total += length
        # Small blocks come first: their prices may already rule the piece out.
        for part, ends, bound in unknown:
            if total > enough:
                return total, False
            length, exact = self._estimate(part, ends, level, enough - total + bound)
            total += length - bound
            if not exact:
                return total, False
        return total, True

    def _keep(self, part: Part, level: int, ends: Ends, tour: Tour) -> Length:
        part.tours[level, ends] = tour
        length = cost(tour, self._weights)
        part.lengths[level, ends] = length, True
        self._parts.size += len(tour) // 2
        return length


def ear_dp(run: BlockRun, levels: int, budget: Budget) -> DP | None:
    """None if the block has no s ≠ t."""
    if len(run.block.T) != 2:
        return None
    return ear_recursion(budget).solve(run.block, levels, run.best)


def ear_recursion(budget: Budget) -> Recursion:
    tours = EarTours(budget)
    return Recursion(Subroutine(tours.tour, tours.estimate), None, budget)


def _listed(
    digraph: Digraph, path: Iterable[Piece], prices: Mapping[Piece, Estimate]
) -> tuple[Arc, ...]:
    def arc(piece: Piece) -> Arc:
        bound = digraph.bound(piece)
        length, exact = prices.get(piece, (bound, False))
        return Arc(piece, bound, length) if exact else Arc(piece, length, None)

    priced = sorted(piece for piece, (_, exact) in prices.items() if exact)
    pieces = dict.fromkeys([*path, *priced, *islice(digraph.pieces(), MOST_LISTED)])
    return tuple(map(arc, islice(pieces, MOST_LISTED)))


def _useful(level: int, part: Part, ends: Ends) -> int:
    """A closed tour and a bridge have no DP."""
    return level if ends and len(part.graph) > 2 else 0


def links(path: Sequence[Piece]) -> list[Edge]:
    return [edge(before.u, after.w) for before, after in pairwise(path)]


def _glued(path: Mapping[Piece, Tour]) -> Tour:
    return combined([*path.values(), dict.fromkeys(links(list(path)), 1)])
