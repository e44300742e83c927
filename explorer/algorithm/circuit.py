"""An ear with everything before it contracted is a circuit. Lemmas 1, 4 and 19 live on it.

Position 0 is the contracted vertex, position j the ear's j-th internal vertex, and edge j joins
positions j and j + 1. A solution gives each edge its number of copies.
"""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum

from explorer.algorithm.choices import Chooser
from explorer.algorithm.disjoint import DisjointSets
from explorer.algorithm.ears import Ear, length
from explorer.algorithm.lazy import lazy
from explorer.graphs.graph import Edge, Tour, path_edges

Copies = tuple[int, ...]


class Colour(StrEnum):
    RED = "R"
    BLUE = "B"
    NONE = "-"


@dataclass(frozen=True)
class Circuit:
    ear: Ear
    T: frozenset[int]
    """The internal vertices of the ear that need odd degree."""

    @lazy
    def colours(self) -> tuple[Colour, ...]:
        """Red first, and changing at each vertex of T: either colour is a T-join."""
        now, other = Colour.RED, Colour.BLUE
        colours = [now]
        for v in self.ear[1:-1]:
            if v in self.T:
                now, other = other, now
            colours.append(now)
        return tuple(colours)

    def segments(self, colour: Colour) -> DisjointSets:
        """The positions, joined along the edges of one colour."""
        joined = DisjointSets()
        for j, own in enumerate(self.colours):
            if own is colour:
                joined.join(j, (j + 1) % len(self.colours))
        return joined

    def tour(self, copies: Copies) -> Tour:
        return {e: count for e, count in zip(path_edges(self.ear), copies, strict=True) if count}

    def odd_ends(self, copies: Copies) -> set[int]:
        """The ends of the ear whose parity a solution changes."""
        first, last = ({self.ear[j]} if copies[j] % 2 else set() for j in (0, -1))
        return first ^ last


@dataclass(frozen=True)
class Solution:
    """A multiset F on a circuit, with what is needed to offer others of the same size."""

    copies: Copies
    free: tuple[Edge, ...] = ()
    """The edges of U that it relies on."""

    @property
    def size(self) -> int:
        return sum(self.copies)

    @property
    def dropped(self) -> frozenset[int]:
        return frozenset(j for j, count in enumerate(self.copies) if count == 0)


def circuit_of(ear: Ear, T: Container[int]) -> Circuit:
    return Circuit(ear, frozenset(v for v in ear[1:-1] if v in T))


def connect(once: Sequence[bool], free: Iterable[Edge] = (), drop: Container[int] = ()) -> Solution:
    """Take the marked edges once, and double as few others as make the circuit connected."""
    k, free = len(once), tuple(free)
    others = [j for j, taken in enumerate(once) if not taken]
    if drop:
        others.sort(key=drop.__contains__)
    if not free:
        # A circuit stays connected without one edge, but not without two.
        copies = [2 - taken for taken in once]
        if others:
            copies[others[-1]] = 0
        return Solution(tuple(copies))
    joined = DisjointSets()
    for u, v in (*free, *((j, (j + 1) % k) for j in range(k) if once[j])):
        joined.join(u, v)
    copies = [int(taken) for taken in once]
    for j in others:
        if joined.join(j, (j + 1) % k):
            copies[j] = 2
    return Solution(tuple(copies), free)


def solution_in(
    circuit: Circuit, colour: Colour, chooser: Chooser, free: Iterable[Edge] = ()
) -> Solution:
    """The red solution takes the red edges once and doubles blue ones; the blue one the reverse."""
    return connect([own is colour for own in circuit.colours], free, chooser.drop())


def whole(ear: Ear) -> Solution:
    return Solution((1,) * length(ear))


def other_drops(solution: Solution, most: int) -> list[frozenset[int]]:
    """Other sets of edges that could be left out, each one exchange away."""
    once = [count == 1 for count in solution.copies]
    doubled = [j for j, count in enumerate(solution.copies) if count == 2]
    found = {connect(once, solution.free, {j}).dropped for j in doubled[:most]}
    return sorted(found - {solution.dropped}, key=sorted)


@dataclass(frozen=True)
class Contest:
    """The red and the blue solution, and the one that is taken."""

    red: Solution
    blue: Solution
    taken: Colour
    free_choice: bool
    """The other would do as well."""

    @property
    def winner(self) -> Solution:
        return self.red if self.taken is Colour.RED else self.blue


def smaller(red: Solution, blue: Solution, chooser: Chooser) -> Contest:
    tie = red.size == blue.size
    take_blue = chooser.wish("side") == Colour.BLUE if tie else blue.size < red.size
    return Contest(red, blue, Colour.BLUE if take_blue else Colour.RED, tie)


def lemma_1(circuit: Circuit, chooser: Chooser) -> Contest:
    """Simple ear induction. Without a vertex of T every edge is red, and red is the whole ear."""
    red, blue = (solution_in(circuit, colour, chooser) for colour in (Colour.RED, Colour.BLUE))
    return smaller(red, blue, chooser) if circuit.T else Contest(red, blue, Colour.RED, False)
