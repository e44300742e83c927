"""Section 4.1: V_in, M, A and the candidate paths, on which both matroids live."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from explorer.algorithm.disjoint import DisjointSets
from explorer.algorithm.ears import Decomposition, internal
from explorer.algorithm.four_ears import Kind
from explorer.algorithm.lazy import lazy
from explorer.graphs.graph import Graph, Path


@dataclass(frozen=True)
class Element:
    """An f in M: the inside of a short ear, or one side vertex of a vertical 4-ear."""

    f: Path
    U: tuple[int, ...]
    """Its neighbours in V_in."""
    a: int | None
    """The vertex of A with f in M(a), if any."""


@dataclass(frozen=True)
class Candidate:
    path: Path
    element: int
    """The index in M of its inside."""

    @property
    def ends(self) -> tuple[int, int]:
        return self.path[0], self.path[-1]


@dataclass(frozen=True)
class Ground:
    V_in: frozenset[int]
    M: tuple[Element, ...]
    candidates: tuple[Candidate, ...]
    """Of each 𝒫_f a spanning forest: it spans the same in 𝓜₁, and 𝓜₂ cannot tell them apart."""

    @lazy
    def M_of(self) -> Mapping[int, list[int]]:
        """For each a in A, the indices of M(a)."""
        found: dict[int, list[int]] = {}
        for i, element in enumerate(self.M):
            if element.a is not None:
                found.setdefault(element.a, []).append(i)
        return found

    @lazy
    def ends(self) -> tuple[tuple[int, int], ...]:
        return tuple(candidate.ends for candidate in self.candidates)

    @property
    def A(self) -> tuple[int, ...]:
        return tuple(self.M_of)


def outer_ground(graph: Graph, decomposition: Decomposition, kinds: tuple[Kind, ...]) -> Ground:
    V_in = {decomposition.root}
    insides: list[Path] = []
    A = set()
    for ear, kind in zip(decomposition.ears, kinds, strict=True):
        if kind.is_inner:
            V_in.update(ear)
        elif kind is Kind.VERTICAL:
            A.add(ear[2])
            insides += [(ear[1],), (ear[3],)]
        elif kind is Kind.SHORT:
            host = decomposition.ear_of[ear[0]]
            if host < 0 or kinds[host] is not Kind.HORIZONTAL:
                insides.append(internal(ear))
    return ground_set(graph, frozenset(V_in), insides, frozenset(A))


def ground_set(
    graph: Graph, V_in: frozenset[int], insides: Iterable[Path], A: frozenset[int] = frozenset()
) -> Ground:
    """With A empty, 𝓜₂ is the partition matroid of Sebő and Vygen."""
    M: list[Element] = []
    candidates = []
    for f in insides:
        first, last = ([u for u in graph[v] if u in V_in] for v in (f[0], f[-1]))
        pairs = [(first[0], w) for w in last] + [(u, last[0]) for u in first]
        spanned = DisjointSets()
        candidates += [Candidate((u, *f, w), len(M)) for u, w in pairs if spanned.join(u, w)]
        a = next((v for v in graph[f[0]] if v in A), None)
        M.append(Element(f, tuple(sorted({*first, *last})), a))
    return Ground(V_in, tuple(M), tuple(candidates))
