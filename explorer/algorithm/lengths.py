"""How long the three ear tours are, for many choices of s and t on the same ears.

The DP asks for thousands of lengths and keeps a few tours, so here the edges are only counted. In
the rare cases that counting does not settle, the answer is None and the caller builds the tour.
Whatever changes a tie-break in the inductions must change it here too; a test compares the two.
"""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from explorer.algorithm.budget import Budget
from explorer.algorithm.choices import Chooser
from explorer.algorithm.circuit import Circuit
from explorer.algorithm.connectivity import Pair, forest_on, lemma_8
from explorer.algorithm.ears import length
from explorer.algorithm.joins import JoinWeights
from explorer.algorithm.orientation import WellOriented
from explorer.algorithm.pairing import auxiliary_graph, first_entries, removable
from explorer.graphs.graph import Edge, Graph, path_edges, shortest_path

_MOST_SHAPES = 2**14
_AS_USUAL = Chooser({}, "connectivity", ())

_Bits = int
"""A set of vertices, numbered so that those inside an ear are consecutive."""
_Effect = tuple[int, int]
"""A solution's size, and the ends whose parity it changes: 1 the first, 2 the last, 3 both."""


class Shapes:
    """Lemma 8 depends only on an ear's length, T and U, so each such shape is solved once."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self.lemma_8 = lru_cache(_MOST_SHAPES)(self._lemma_8)

    def _lemma_8(self, k: int, T: _Bits, U: tuple[Edge, ...]) -> tuple[Pair, _Effect]:
        if len(U) == 1:
            # The usual case. The edge takes the first colour whose edges do not join its ends.
            (u, v), (red, blue) = U[0], _colours(k, T)
            side = abs((1 << u) - (1 << v))
            if blue & side and blue & ~side:
                return Pair.GOOD, _smaller(red, blue, free_red=1)[0]
            if T and red & side and red & ~side:
                return Pair.GOOD, _smaller(red, blue, free_blue=1)[0]
        inside = frozenset(j + 1 for j in range(k - 1) if T >> j & 1)
        pair, _, contest = lemma_8(Circuit(tuple(range(k + 1)), inside), U, _AS_USUAL, self._budget)
        copies = contest.winner.copies
        return pair, (sum(copies), copies[0] % 2 + 2 * (copies[-1] % 2))


def _colours(k: int, T: _Bits) -> tuple[int, int]:
    """The red and the blue edges, as bits. Each vertex of T swaps the colours after it."""
    every, blue = (1 << k) - 1, 0
    while T:
        at = T.bit_length()
        blue, T = blue ^ (every >> at << at), T ^ (1 << at - 1)
    return every ^ blue, blue


def _smaller(red: int, blue: int, free_red: int = 0, free_blue: int = 0) -> tuple[_Effect, bool]:
    """The smaller solution, and whether it is a tie. The other one changes the other ends.

    A solution doubles the other colour's edges but one, and one fewer for each free edge of U.
    """
    r, b, red_ends = red.bit_count(), blue.bit_count(), 3 if red > blue else 1
    by_red, by_blue = r + 2 * (b - 1 - free_red), b + 2 * (r - 1 - free_blue)
    if by_red <= by_blue:
        return (by_red, red_ends), by_red == by_blue
    return (by_blue, 3 - red_ends), False


@lru_cache(_MOST_SHAPES)
def _lemma_1(k: int, T: _Bits) -> tuple[_Effect, bool]:
    return _smaller(*_colours(k, T)) if T else ((k, 3), False)


class _Ear(NamedTuple):
    k: int
    U: tuple[Edge, ...]
    start: int
    """The bit of its first internal vertex."""
    ends: tuple[_Bits, ...]
    """The vertices that an effect's second number stands for."""


class InductionLengths:
    def __init__(self, ears: WellOriented, shapes: Shapes) -> None:
        self._shapes = shapes
        self._place = place = {v: j for j, v in enumerate(ears.ear_of)}
        entered = {ears.ear_of[w] for w in ears.entering}

        def on_bits(i: int) -> _Ear:
            ear = ears.ears[i]
            first, last = 1 << place[ear[0]], 1 << place[ear[-1]]
            U = forest_on(ears, i) if i in entered else ()
            return _Ear(length(ear), U, place[ear[1]], (0, first, last, first ^ last))

        self._secondary = [on_bits(i) for i in reversed(range(ears.primary, len(ears.ears)))]
        self._long = [on_bits(i) for i in reversed(ears.long)]
        clean = [ears.ears[i] for i in ears.entering.values()]
        self._clean_size = sum(map(length, clean))
        self._clean_ends = self._bits(v for ear in clean for v in (ear[0], ear[-1]))

    def __call__(self, T: Iterable[int]) -> tuple[int, int] | None:
        """Of the first and the second induction. None if one of them may flip clean ears."""
        odd, size = self._bits(T), self._clean_size
        for k, _, start, ends in self._secondary:
            (added, changed), _ = _lemma_1(k, odd >> start)
            size += added
            odd = odd % (1 << start) ^ ends[changed]
        first = second = size
        odd_1 = odd_2 = odd ^ self._clean_ends
        for k, U, start, ends in self._long:
            apart = (odd_1 ^ odd_2).bit_count()
            if U:
                pair, (added, changed) = self._shapes.lemma_8(k, odd_1 >> start, U)
                if pair is Pair.SPECIAL or (pair is Pair.BAD and k != 4):
                    return None
            else:
                pair, ((added, changed), _) = Pair.GOOD, _lemma_1(k, odd_1 >> start)
            first += added
            odd_1 = odd_1 % (1 << start) ^ ends[changed]
            (added, changed), tie = _lemma_1(k, odd_2 >> start)
            second += added
            odd_2 %= 1 << start
            if tie and (k != 4 or pair is Pair.BAD):
                # Lemma 20(b): a tie goes to the solution that keeps Δ at most 0.
                red, blue = odd_1 ^ odd_2 ^ ends[changed], odd_1 ^ odd_2 ^ ends[3 - changed]
                if blue.bit_count() <= apart < red.bit_count():
                    changed = 3 - changed
            odd_2 ^= ends[changed]
        return first, second

    def _bits(self, vertices: Iterable[int]) -> _Bits:
        """Those that are named an odd number of times."""
        bits = 0
        for v in vertices:
            bits ^= 1 << self._place[v]
        return bits


class PairingBound:
    """The pairing keeps each edge that is not removable, and one of each pair. So it has at least
    these degrees, each rounded up to the parity that it needs, and no join has to be found."""

    def __init__(self, ears: WellOriented) -> None:
        singles, pairs = removable(ears.ears, first_entries(ears))
        kept = Counter(chain.from_iterable(ear[1:] + ear[:-1] for ear in ears.ears))
        kept.subtract(chain(*singles, *((pair.u, pair.v, pair.w) for pair in pairs)))
        self._odd = {v for v, degree in kept.items() if degree % 2 or not degree}
        self._closed = sum([degree or 1 for degree in kept.values()]) + len(self._odd)

    def __call__(self, T: Iterable[int]) -> int:
        return (self._closed + sum([-1 if v in self._odd else 1 for v in T])) // 2


class PairingLengths:
    def __init__(self, graph: Graph, ears: WellOriented) -> None:
        _, pairs, weights = auxiliary_graph(ears.ears, first_entries(ears))
        self._graph, self._weights = graph, weights
        # With this toll on its edges, a join takes one edge at each new vertex, never three.
        toll = edges = sum(map(length, ears.ears))
        self._join = JoinWeights({e: weight + toll * (e[0] < 0) for e, weight in weights.items()})
        self._odd = frozenset(v for v, d in Counter(chain.from_iterable(weights)).items() if d % 2)
        self._base = edges - toll * len(pairs)
        self._closed = self._join(self._odd)

    def __call__(self, ends: tuple[int, int], rival: int) -> int | None:
        """The pairing's length or `rival`, whichever is less."""
        (s, t), closed = ends, self._base + self._closed
        if s == t:
            return min(closed, rival)
        without_d = self._base + self._join(self._odd ^ {s, t})
        near, distance = {s}, 0
        while t not in near and closed + distance < without_d:
            near.update([w for v in near for w in self._graph[v]])
            distance += 1
        if t not in near:
            return min(without_d, rival)
        # The join takes d, or could. Where its path brings a third copy, two are dropped.
        path = path_edges(shortest_path(self._graph, s, t))
        saved = 2 * sum(self._weights.get(e) == 1 for e in path)
        return rival if rival <= closed + distance - saved else None
