"""Every algorithm against its guarantee, with the optimum found by brute force."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, pairwise, product
from random import Random

import networkx as nx
import pytest

from explorer.algorithm.budget import Budget, OutOfTime
from explorer.checks.certificate import check_certificate
from explorer.checks.comparison import check_comparison, check_earlier
from explorer.checks.held_karp import shortest_tour
from explorer.checks.tours import is_tour
from explorer.graphs.build import make
from explorer.graphs.generators import ear_built, grid
from explorer.graphs.graph import distances, size
from explorer.graphs.instance import InputError
from explorer.graphs.samples import all_samples
from explorer.yardsticks.comparison import TITLES, compare
from explorer.yardsticks.earlier.run import run_earlier

SHORT_EARS = ({2: 3, 3: 3, 4: 1, 5: 1}, {2: 1, 3: 4}, {2: 3, 4: 3, 6: 1})


def small_graphs():
    return [g for g in nx.graph_atlas_g()[1:] if nx.is_connected(g)]


def seeded(count, sizes):
    random = Random(5)
    for seed in range(count):
        n = random.choice(sizes)
        instance = ear_built(n, seed, random.choice(SHORT_EARS), random.choice([0, 1, 3]))
        yield replace(instance, s=random.randrange(n), t=random.randrange(n))


def failed(verdicts):
    return [verdict for verdict in verdicts if not verdict.holds]


def assert_guarantees(instance):
    found = compare(instance, Budget())
    optimum = size(shortest_tour(instance.graph, instance.s, instance.t))
    distance = distances(instance.graph, instance.s)[instance.t]
    assert found.lp <= found.optimum == optimum
    allowed = {
        "traub-vygen": Fraction(1497, 1000) * optimum,
        "sebo-vygen": Fraction(3, 2) * found.lp,
        "sebo-vygen-close": (7 * found.lp + 2 * distance) / 5,
        "simple-ears": 2 * optimum,
        "christofides": (Fraction(5, 3) if distance else Fraction(3, 2)) * optimum,
        "double-tree": 2 * optimum,
    }
    for name, walk in found.walks.items():
        assert (walk[0], walk[-1], set(walk)) == (instance.s, instance.t, set(instance.graph))
        assert all(v in instance.graph[u] for u, v in pairwise(walk))
        assert optimum <= len(walk) - 1 <= allowed[name], (name, instance)
    assert failed(check_earlier(found)) == [], instance


def all_checks(found):
    return [*check_comparison(found), *check_certificate(found.certificate)]


def test_all_connected_graphs_up_to_7_vertices():
    random = Random(1)
    graphs = small_graphs()
    assert len(graphs) == 996
    for graph in graphs:
        n = len(graph)
        ends = product(range(n), repeat=2) if n <= 4 else [random.choices(range(n), k=2)]
        for s, t in ends:
            assert_guarantees(make(range(n), graph.edges, s, t))


def test_seeded_graphs_against_brute_force():
    for instance in seeded(60, range(8, 12)):
        assert_guarantees(instance)


def test_larger_graphs_reach_every_case_and_keep_every_bound():
    reached = Counter()
    for instance in seeded(100, range(15, 36)):
        found = compare(instance, Budget())
        assert failed(check_earlier(found)) == [], instance
        (three_halves,), (close,) = found.earlier.sebo_vygen, found.earlier.close
        reached.update(operation.name for operation in close.nice.improvement.operations)
        reached["cut vertex"] += len(close.pieces) > 1
        reached["closed tour and path"] += close.tour != close.H2
        reached["pairing"] += any(piece.by_earmuff.tour != piece.H2 for piece in close.pieces)
        reached["induction"] += three_halves.tour != three_halves.by_earmuff.tour
    cases = {"cut vertex", "closed tour and path", "pairing", "induction", "O1", "O3", "O11"}
    assert cases <= set(+reached) <= cases | {"O2", "O13"}


def test_the_earmuff_is_as_large_as_brute_force_finds():
    for instance in seeded(150, range(8, 15)):
        graph, nice = instance.graph, run_earlier(instance, Budget()).close[0].nice
        insides = [element.f for element in nice.ground.M]
        ends = [
            [(u, w) for u in graph[f[0]] for w in graph[f[-1]] if u not in f and w not in f]
            for f in insides
        ]
        forests = (
            sum(map(bool, nx.minimum_spanning_edges(nx.Graph(choice)))) for choice in product(*ends)
        )
        assert len(nice.earmuff) == max(forests)


def test_the_join_of_christofides_is_as_small_as_brute_force_finds():
    for instance in seeded(25, range(6, 10)):
        record = run_earlier(instance, Budget()).christofides
        for k in range(len(record.join)):
            for edges in combinations(instance.edges, k):
                degree = Counter(v for e in edges for v in e)
                assert {v for v in degree if degree[v] % 2} != record.wrong


def test_every_sample_passes_all_checks():
    for sample in all_samples():
        if sample.instance.terminals is None:
            found = compare(sample.instance, Budget())
            assert list(found.walks) == list(TITLES)
            assert failed(all_checks(found)) == [], sample.name


def test_our_tour_is_never_the_exact_solvers():
    found = compare(grid(5, 5), Budget())
    assert found.lengths["traub-vygen"] > found.optimum
    assert all(block.optimum is None for block in found.certificate.blocks)


def test_without_time_for_the_lp_the_tours_still_come_and_are_checked():
    found = compare(ear_built(60, 3), Budget(0), ears=Budget())
    assert (found.lp, found.optimum) == (None, None)
    # The best tour known may be ours with shortcuts, which is none of the six.
    assert found.exact.length == min(found.certificate.length, *found.lengths.values())
    assert failed(is_tour("", found.instance.graph, found.instance.T, found.exact.tour)) == []
    assert failed(all_checks(found)) == []


def test_the_budget_stops_the_algorithms():
    with pytest.raises(OutOfTime):
        run_earlier(grid(4, 4), Budget(0))


def test_a_t_tour_is_refused():
    with pytest.raises(InputError, match="Choose s and t"):
        compare(replace(grid(2, 2), terminals=(0, 1, 2, 3)), Budget())
