"""All checks of a run. The pages show the same verdicts, each on its own step."""

from collections.abc import Iterator
from functools import cached_property
from itertools import chain

from explorer.algorithm.run import BlockRun, Run, Structure
from explorer.checks import (
    blocks,
    connectivity,
    dual,
    ears,
    four_ears,
    matroids,
    operations,
    orientation,
    pairing,
    parity,
    simple,
)
from explorer.checks.tours import is_tour
from explorer.checks.verdict import Verdict, Verdicts, no_offender
from explorer.graphs.graph import odd_vertices, size


def check_run(run: Run) -> list[Verdict]:
    return list(verdicts_of_run(run))


def verdicts_of_run(run: Run) -> Iterator[Verdict]:
    """Each is worked out only when it is asked for."""
    graph, T = run.instance.graph, run.instance.T
    yield from blocks.is_split(graph, T, run.all_blocks)
    for block in run.blocks:
        if block.structure:
            yield from chain.from_iterable(StructureChecks(block.structure).all())
        yield from chain.from_iterable(BlockChecks(block).all())
    yield from is_tour("Section 1.1", graph, T, run.tour)


class StructureChecks:
    """Sections 3 and 4.1."""

    def __init__(self, structure: Structure) -> None:
        self._of, self._graph = structure, structure.graph

    def all(self) -> Iterator[Verdicts]:
        yield from (self.strong_ends(), self.start(), *self.replayed.verdicts, self.theorem_24())
        yield from (*self.kinds().values(), self.lemma_33(), self.ground())
        yield from (*self.searches(), self.lemma_30())

    def strong_ends(self) -> Verdicts:
        return tuple(ears.strong_ends(self._graph, self._of.fewest_even.strong_ends))

    def start(self) -> Verdicts:
        found = self._of.fewest_even
        paths = found.decomposition.ears
        return (
            ears.fewest_even(self._graph, paths, found.phi),
            ears.is_decomposition("Lemma 25", self._graph, paths),
            ears.all_open(paths),
        )

    @cached_property
    def replayed(self) -> operations.Replayed:
        start = self._of.fewest_even.decomposition.ears
        return operations.replay(self._graph, start, self._of.improvement.operations)

    @cached_property
    def anatomy(self) -> four_ears.Anatomy:
        return four_ears.Anatomy(self._graph, self._of.initial.ears)

    def theorem_24(self) -> Verdicts:
        paths = self._of.initial.ears
        unexplained = (ear[1] for ear in self.replayed.ears.symmetric_difference(paths))
        return (
            *four_ears.theorem_24(self.anatomy),
            ears.is_decomposition("Theorem 24", self._graph, paths),
            no_offender("Theorem 24", "ears that the operations do not account for", unexplained),
        )

    def kinds(self) -> dict[int, Verdicts]:
        """For each 4-ear, by its index."""
        pairs = enumerate(zip(self._of.initial.ears, self._of.kinds, strict=True))
        return {
            i: four_ears.has_kind(self.anatomy, ear, kind)
            for i, (ear, kind) in pairs
            if len(ear) == 5
        }

    def lemma_33(self) -> Verdicts:
        return (four_ears.lemma_33(self.anatomy),)

    @cached_property
    def outside(self) -> matroids.Outside:
        return matroids.Outside(self.anatomy)

    def ground(self) -> Verdicts:
        return matroids.is_ground_set(self.outside, self._of.ground)

    def searches(self) -> list[Verdicts]:
        """On the set from which each search starts."""
        candidates = self._of.ground.candidates
        return [
            matroids.is_independent(self.outside, [candidates[x].path for x in search.chosen])
            for search in self._of.intersection.searches
        ]

    def lemma_30(self) -> Verdicts:
        found = self._of.intersection
        return matroids.lemma_30(self.outside, len(found.chosen), found.W, found.A_prime)


class BlockChecks:
    """All that depends on s and t."""

    def __init__(self, block: BlockRun) -> None:
        self._of, self._graph, self._T = block, block.block.graph, block.block.T

    def all(self) -> Iterator[Verdicts]:
        yield from (self.lemma_31(), self.theorem_32(), self.redesigned(), self.oriented())
        yield from (self.pi(), self.theorem_34(), *self.secondary())
        first, second = self.first(), self.second()
        yield from (group for ear in first.ears for group in ear)
        yield from (first.before_flips, first.after_flips, *second.ears, second.flips, second.tour)
        yield from (self.theorem_22(), self.theorem_35(), *(self.lemma_36() or ()))
        yield from map(self.tour, self._of.tours)

    def lemma_31(self) -> Verdicts:
        structure = self._of.structure
        return dual.lemma_31(self._graph, structure.dual.rings) if structure else ()

    def theorem_32(self) -> Verdicts:
        structure, value = self._of.structure, self._of.dual_value
        if structure is None or value is None:
            return ()
        chosen = len(structure.intersection.chosen)
        return dual.theorem_32(structure.dual.y, value, self._T, structure.initial.ears, chosen)

    @cached_property
    def primary(self) -> orientation.Primary:
        return orientation.Primary(self._of.ears)

    def redesigned(self) -> Verdicts:
        return (ears.is_decomposition("Theorem 34", self._graph, self._of.ears.ears),)

    def oriented(self) -> Verdicts:
        return orientation.is_well_oriented(self.primary, self._T)

    def pi(self) -> Verdicts:
        return (orientation.counts_pi(self.primary, self._of.ears.pi),)

    def theorem_34(self) -> Verdicts:
        if (value := self._of.dual_value) is None:
            return ()
        raised = orientation.raised_bound(self.primary, self._T, value)
        return raised, orientation.few_4_ears(self.primary)

    def secondary(self) -> list[Verdicts]:
        return simple.lemma_1(self._T, self._of.secondary)

    @cached_property
    def _T_primary(self) -> frozenset[int]:
        return self._T ^ odd_vertices(self._of.secondary.tour)

    def first(self) -> connectivity.FirstVerdicts:
        return connectivity.first_induction(self.primary, self._T_primary, self._of.connectivity)

    def second(self) -> parity.SecondVerdicts:
        of = self._of
        return parity.second_induction(self.primary, self._T_primary, of.connectivity, of.parity)

    def theorem_22(self) -> Verdicts:
        edges = min(size(self._of.connectivity.tour), size(self._of.parity.tour))
        return (parity.theorem_22(self.primary, edges),)

    def theorem_35(self) -> Verdicts:
        of = self._of
        if of.structure is None or of.block.ends is None:
            return ()
        edges = size(of.secondary.tour) + min(size(of.connectivity.tour), size(of.parity.tour))
        return (parity.theorem_35(self.primary, len(self._graph), edges, of.lower_bound),)

    def lemma_36(self) -> pairing.PairingVerdicts | None:
        ends, record = self._of.block.ends, self._of.pairing
        if ends is None or record is None:
            return None
        return pairing.lemma_36(self._graph, self.primary, *ends, record)

    def tour(self, name: str) -> Verdicts:
        source = {"connectivity": "Lemma 11", "parity": "Lemma 16", "pairing": "Lemma 36"}[name]
        tour = self._of.tour_by(name)
        return is_tour(source, self._graph, self._T, tour)
