"""Theorem 34, second half, and Section 1.5: primary ears, and a rooted orientation of the clean."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from explorer.algorithm.ears import Decomposition, Ear, internal, is_clean, is_short
from explorer.algorithm.lazy import lazy


@dataclass(frozen=True)
class WellOriented(Decomposition):
    """The primary ears come first. The short ones among them are oriented along their paths."""

    primary: int
    """How many ears are primary."""

    @lazy
    def long(self) -> tuple[int, ...]:
        """The indices of the long primary ears."""
        return tuple(i for i in range(self.primary) if not is_short(self.ears[i]))

    @lazy
    def entering(self) -> Mapping[int, int]:
        """For each vertex with an arrow into it, the index of that oriented ear."""
        return {self.ears[i][-1]: i for i in range(self.primary) if is_short(self.ears[i])}

    @lazy
    def r(self) -> Mapping[int, int]:
        """The root r(w) of each entered vertex w. Parents are listed before their children."""
        children: dict[int, list[int]] = {}
        for w, i in self.entering.items():
            children.setdefault(self.ears[i][0], []).append(w)
        found = {}
        for root in sorted(children.keys() - self.entering.keys()):
            queue = list(children[root])
            for w in queue:
                found[w] = root
                queue += children.get(w, ())
        return found

    def is_oriented(self, i: int) -> bool:
        return i < self.primary and is_short(self.ears[i])

    def entered_at(self, i: int) -> list[int]:
        """The vertices at which clean ears enter ear i. Their number is h_i."""
        return [w for w in internal(self.ears[i]) if w in self.entering]

    def way_from_root(self, w: int) -> list[int]:
        """The indices of the oriented ears that lead from r(w) to w."""
        way = []
        while w in self.entering:
            way.append(self.entering[w])
            w = self.ears[way[-1]][0]
        return way[::-1]

    @lazy
    def pi(self) -> int:
        """π, the number of non-entered ears."""
        return len(self.ears) - len({self.ear_of[w] for w in self.entering})


def orient(
    inner: tuple[Ear, ...], independent: Iterable[Ear], rest: Iterable[Ear], T: frozenset[int]
) -> WellOriented:
    clean = [ear for ear in independent if is_clean(ear, T)]
    unclean = [ear for ear in independent if not is_clean(ear, T)]
    leaving: dict[int, list[Ear]] = {}
    for ear in clean:
        leaving.setdefault(ear[0], []).append(ear)
        leaving.setdefault(ear[-1], []).append(ear[::-1])
    oriented = []
    reached: set[int] = set()
    # Walking the inner ears in order meets each tree first at a vertex of its earliest ear.
    for root in (v for ear in inner for v in ear):
        if root in reached or root not in leaving:
            continue
        reached.add(root)
        queue = [root]
        for v in queue:
            for ear in leaving[v]:
                if ear[-1] not in reached:
                    reached.add(ear[-1])
                    queue.append(ear[-1])
                    oriented.append(ear)
    secondary = sorted([*rest, *unclean], key=len, reverse=True)
    return WellOriented((*inner, *oriented, *secondary), len(inner) + len(oriented))
