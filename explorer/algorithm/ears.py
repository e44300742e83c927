"""Section 1.2: ears and ear-decompositions. An ear is its path; a closed one repeats its end."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from explorer.algorithm.lazy import lazy
from explorer.graphs.graph import Path

Ear = Path


def length(ear: Ear) -> int:
    return len(ear) - 1


def internal(ear: Ear) -> Path:
    return ear[1:-1]


def is_short(ear: Ear) -> bool:
    return length(ear) <= 3


def is_closed(ear: Ear) -> bool:
    return ear[0] == ear[-1]


def is_clean(ear: Ear, T: frozenset[int]) -> bool:
    return is_short(ear) and T.isdisjoint(internal(ear))


def count_even(ears: Iterable[Ear]) -> int:
    return sum(length(ear) % 2 == 0 for ear in ears)


@dataclass(frozen=True)
class Decomposition:
    """The nontrivial ears in order: ears[i] is P_{i+1}. Other edges are trivial ears."""

    ears: tuple[Ear, ...]

    @property
    def root(self) -> int:
        return self.ears[0][0]

    @lazy
    def ear_of(self) -> Mapping[int, int]:
        """The index of the ear that has a vertex inside it; −1 for the root."""
        return {self.root: -1} | {v: i for i, ear in enumerate(self.ears) for v in internal(ear)}

    @lazy
    def attached(self) -> tuple[tuple[int, ...], ...]:
        """For each ear, the indices of the ears that are attached to it."""
        found: list[list[int]] = [[] for _ in self.ears]
        for i, ear in enumerate(self.ears):
            for host in {self.ear_of[ear[0]], self.ear_of[ear[-1]]} - {-1}:
                found[host].append(i)
        return tuple(map(tuple, found))
