"""The DP's counted lengths against the tours that the algorithm builds."""

from collections import Counter
from dataclasses import replace
from itertools import permutations, product
from random import Random

import networkx as nx

from explorer.algorithm.blocks import Block
from explorer.algorithm.bounds import CountingBound, one_side
from explorer.algorithm.budget import Budget
from explorer.algorithm.choices import Chooser
from explorer.algorithm.circuit import Circuit
from explorer.algorithm.connectivity import lemma_8
from explorer.algorithm.ear_tours import EarTours
from explorer.algorithm.lengths import InductionLengths, PairingBound, PairingLengths, Shapes
from explorer.algorithm.run import BlockRun, Run
from explorer.checks.held_karp import shortest_tour
from explorer.graphs import generators
from explorer.graphs.graph import graph_from, size
from explorer.graphs.samples import load_sample, sample_names


def instances():
    # A sample's own ears fit only its own s and t.
    yield from (replace(load_sample(name), ears=None) for name in sample_names())
    for seed in range(120):
        n = 6 + 2 * (seed % 25)
        kind = (generators.ear_built, generators.cubic, generators.planar)[seed % 3]
        yield kind(n, seed)


def test_a_counted_length_is_that_of_the_tour():
    random, shapes, seen = Random(0), Shapes(Budget()), Counter()
    for whole in (block for instance in instances() for block in Run(instance).blocks):
        graph, tours = whole.block.graph, EarTours(Budget())
        for _ in range(15):
            s, t = random.choices(list(graph), k=2)
            run = BlockRun(Block(graph, frozenset({s} ^ {t}), s), whole.start, Budget())
            first, second, third = map(size, run.tours.values())
            both = InductionLengths(run.ears, shapes)(run.block.T)
            assert both in (None, (first, second))
            pairing = PairingLengths(graph, run.ears)
            for rival in range(third - 4, third + 2):
                assert pairing((s, t), rival) in (None, min(rival, third))
            assert tours.tour(run.block) == run.best
            least, best = PairingBound(run.ears)(run.block.T), size(run.best)
            assert least <= third
            seen["pairing's bound is tight"] += len(graph) < least == third
            for enough in range(best - 4, best + 1):
                if found := tours.estimate(run.block, enough):
                    length, exact = found
                    assert length == best if exact else enough < length <= best
                    seen["only a bound"] += not exact
            seen["counted" if both else "built"] += 1
            seen["inductions differ"] += bool(both) and first != second
            seen["third copies"] += run.pairing.tour != run.pairing.before_trimming
    assert seen["counted"] > 10 * seen["built"] > 0
    assert seen["inductions differ"] and seen["third copies"]
    assert seen["pairing's bound is tight"] and seen["only a bound"]


def test_lemma_8_is_counted_right_on_every_ear_with_one_entering_ear():
    shapes, chooser = Shapes(Budget()), Chooser({}, "connectivity", ())
    for k in range(4, 9):
        for T, (root, w) in product(range(2 ** (k - 1)), permutations(range(k), 2)):
            if w:
                odd = frozenset(j for j in range(1, k) if T >> j - 1 & 1)
                circuit, U = Circuit(tuple(range(k + 1)), odd), ((root, w),)
                pair, _, contest = lemma_8(circuit, U, chooser, Budget())
                ends = circuit.odd_ends(contest.winner.copies)
                effect = contest.winner.size, (0 in ends) + 2 * (k in ends)
                assert shapes.lemma_8(k, T, U) == (pair, effect)


def test_no_tour_is_shorter_than_the_counting_bound():
    tight = 0
    for small in nx.graph_atlas_g():
        if 3 <= len(small) <= 6 and nx.is_connected(small):
            graph = graph_from(small.edges)
            leaves, side = {v for v in graph if len(graph[v]) == 1}, one_side(graph)
            assert (side is not None) == nx.is_bipartite(small)
            bound = CountingBound(len(graph), leaves, side, len(side or ())).bound
            for w, u in product(graph, repeat=2):
                best = size(shortest_tour(graph, w, u))
                assert bound(w, u) <= best
                tight += len(graph) < bound(w, u) == best
    assert tight > 100
