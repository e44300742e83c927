"""The DP's level 0 on graphs: the best of the two inductions and the removable pairing.

The DP comes back to the same block with other ends, so all that does not depend on them is kept.
"""

from functools import lru_cache, partial

from explorer.algorithm.blocks import Block
from explorer.algorithm.budget import Budget
from explorer.algorithm.costs import Estimate, Length
from explorer.algorithm.ears import internal
from explorer.algorithm.lazy import lazy
from explorer.algorithm.lengths import InductionLengths, PairingBound, PairingLengths, Shapes
from explorer.algorithm.orientation import WellOriented, orient
from explorer.algorithm.run import BlockRun, Structure
from explorer.graphs.graph import Graph, Tour, size

_MOST_HELD = 50_000
"""Vertices, over all blocks whose ears are kept."""
_MOST_ORIENTED = 512
_MOST_LOOKED_UP = 100
"""Vertices of a block. Above that a join needs the care that `minimum_join` takes."""


class _Ears:
    """Sections 3 and 4 on a block, without the records of how they went."""

    def __init__(self, graph: Graph, budget: Budget) -> None:
        self.graph = graph
        self._new = new = Structure(graph, budget).redesign
        self._name = {v: ear[1] for ear in new.independent for v in internal(ear)}

    def unclean(self, T: frozenset[int]) -> frozenset[int]:
        """A vertex for each short ear of 𝓘 that meets T. The orientation depends on no more."""
        return frozenset([self._name[v] for v in T if v in self._name])

    def oriented(self, T: frozenset[int]) -> WellOriented:
        return orient(self._new.inner, self._new.independent, self._new.rest, T)


class _Lengths:
    """For one orientation of a block's ears."""

    def __init__(self, shapes: Shapes, kept: _Ears, T: frozenset[int]) -> None:
        self._graph, self.ears = kept.graph, kept.oriented(T)
        self.inductions = InductionLengths(self.ears, shapes)
        self.pairing_bound = PairingBound(self.ears)

    @lazy
    def pairing(self) -> PairingLengths:
        return PairingLengths(self._graph, self.ears)


class EarTours:
    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._kept: dict[tuple[int, ...], _Ears] = {}
        self._held = 0
        self._lengths = lru_cache(_MOST_ORIENTED)(partial(_Lengths, Shapes(budget)))

    def tour(self, block: Block) -> Tour:
        return BlockRun(block, self._ears(block.graph).oriented(block.T), self._budget).best

    def estimate(self, block: Block, enough: Length) -> Estimate | None:
        """Of the tour's length. None if the tour has to be built to tell."""
        if len(block.graph) > _MOST_LOOKED_UP:
            return None
        kept = self._ears(block.graph)
        lengths = self._lengths(kept, kept.unclean(block.T))
        if (both := lengths.inductions(block.T)) is None:
            return None
        # The pairing is the dearest to count and seldom wins, so its bound goes first.
        rival, bound = min(both), lengths.pairing_bound(block.T)
        if rival <= bound:
            return rival, True
        if enough < bound:
            return bound, False
        if block.ends and (least := lengths.pairing(block.ends, rival)):
            return least, True
        run = BlockRun(block, lengths.ears, self._budget)
        return min(rival, size(run.tour_by("pairing"))), True

    def _ears(self, graph: Graph) -> _Ears:
        key = tuple(graph)
        if key not in self._kept:
            ears = _Ears(graph, self._budget)
            self._held += len(key)
            while self._held > _MOST_HELD:
                oldest = next(iter(self._kept))
                self._held -= len(oldest)
                del self._kept[oldest]
            self._kept[key] = ears
        return self._kept[key]
