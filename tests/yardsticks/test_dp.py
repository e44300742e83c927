from dataclasses import replace
from fractions import Fraction

import networkx as nx
import pytest

from explorer.algorithm import beta, digraph
from explorer.algorithm.blocks import Block
from explorer.algorithm.budget import Budget
from explorer.algorithm.costs import cost
from explorer.algorithm.dp import Recursion, Subroutine, ear_dp
from explorer.algorithm.ear_tours import EarTours
from explorer.algorithm.embedding import embed
from explorer.algorithm.run import Run
from explorer.checks import dp as checks
from explorer.checks.held_karp import shortest_tour
from explorer.graphs import generators
from explorer.graphs.edits import numbered
from explorer.graphs.graph import graph_from, size
from explorer.graphs.instance import InputError
from explorer.graphs.samples import load_sample
from explorer.graphs.weights import edge_weights
from explorer.yardsticks.study import piece_tours, study_of
from explorer.yardsticks.weighted import level_0, solve_weighted
from tests.yardsticks.truth import Ticks, atlas, eager_dp, failed, weighted


def far_apart(seed, most):
    n = 6 + seed % (most - 5)
    if seed % 5 == 0:
        return generators.grid(2 + seed % 2, n // (2 + seed % 2))
    if seed % 5 == 1:
        return generators.cubic(n - n % 2, seed)
    return generators.ear_built(n, seed, chords=seed % 4)


def ear_tour(block, s, t):
    return size(Run(numbered(sorted(block), block.edges, s, t)).tour)


def order_by(weights):
    return lambda block, s, t: embed(graph_from(block.edges), s, t, weights).order


@pytest.fixture(params=["furthest", "smallest"])
def either_tie_break(request, monkeypatch):
    """The eager DP is too slow for graphs that reach the second by their size."""
    if request.param == "smallest":
        monkeypatch.setattr(digraph, "_FEW", 0)


@pytest.mark.usefixtures("either_tie_break")
@pytest.mark.parametrize(("level", "most", "seeds"), [(1, 13, 32), (2, 9, 12)])
def test_pruning_never_changes_the_value(level, most, seeds):
    wins = 0
    for seed in range(seeds):
        instance = far_apart(seed, most)
        dp = ear_dp(Run(instance).blocks[0], level, Budget())
        graph, ends = nx.Graph(instance.edges), (instance.s, instance.t)
        assert dp.lengths[-1] == eager_dp(graph, *ends, level, ear_tour, order_by(None))
        assert not failed(checks.check_dp(dp, shortest_tour(instance.graph, *ends)))
        wins += dp.lengths[-1] < dp.lengths[0]
    assert wins


@pytest.mark.usefixtures("either_tie_break")
@pytest.mark.parametrize(("level", "most", "seeds"), [(1, 11, 24), (2, 8, 9)])
def test_nor_does_it_with_weights(level, most, seeds):
    wins = 0
    for seed in range(seeds):
        instance = weighted(far_apart(seed, most), seed)
        weights = edge_weights(instance)

        def christofides(block, s, t, weights=weights):
            own = Block(graph_from(block.edges), frozenset({s} ^ {t}), s)
            return cost(level_0(own, weights), weights)

        found = solve_weighted(instance, Budget(), level)
        graph, ends = nx.Graph(instance.edges), (instance.s, instance.t)
        assert found.length == eager_dp(
            graph, *ends, level, christofides, order_by(weights), weights
        )
        assert not failed(checks.check_weighted(found))
        wins += found.length < found.christofides
    assert wins


@pytest.mark.parametrize(("level", "n", "seeds"), [(1, 30, 8), (1, 44, 3), (2, 28, 3)])
def test_nor_does_the_pairings_bound_on_graphs_large_enough_to_use_it(level, n, seeds):
    spared = 0
    for seed in range(seeds):
        (run,) = Run(generators.cubic(n, seed)).blocks
        dp = ear_dp(run, level, Budget())
        building = Recursion(Subroutine(EarTours(Budget()).tour), None, Budget())
        built = building.solve(run.block, level, run.best)
        assert (dp.lengths, dp.path) == (built.lengths, built.path)
        spared += built.priced - dp.priced
    # Only the top level's arcs are counted, and the bound is level 0's.
    assert spared > 0 or level > 1


def test_the_weighted_dp_keeps_lemma_41_on_small_graphs():
    far = 0
    for seed, instance in enumerate(atlas(3)):
        verdicts = checks.check_weighted(solve_weighted(weighted(instance, seed), Budget()))
        assert not failed(verdicts)
        far += any(r"\delta" in verdict.claim for verdict in verdicts)
    assert far > 20


def test_weights_that_cannot_be_used():
    triangle = generators.circuit(3)
    for instance, cause in (
        (triangle, "no weights"),
        (replace(triangle, weights=("1", "-2", "1")), "negative"),
        (replace(triangle, weights=("1", "2", "1"), terminals=(0, 1)), "T-tours"),
    ):
        with pytest.raises(InputError, match=cause):
            solve_weighted(instance, Budget())


@pytest.mark.parametrize("name", ["tour", "grid"])
def test_the_samples_paths_have_pieces_worth_drawing(name):
    dp = ear_dp(Run(load_sample(name)).blocks[0], 1, Budget())
    assert len(dp.path) > 1
    assert all(len(dp.members(piece)) > 1 for piece in dp.path)


def test_a_closed_tour_has_no_dp():
    assert ear_dp(Run(replace(generators.circuit(5), s=0, t=0)).blocks[0], 1, Budget()) is None


def test_cut_short_it_keeps_the_last_finished_level():
    block = Run(generators.grid(3, 5)).blocks[0]
    whole = ear_dp(block, 2, Budget())
    levels = set()
    for ticks in (0, 30, *(2**k for k in range(7, 14))):
        dp = ear_dp(block, 2, Ticks(ticks))
        assert dp.lengths == whole.lengths[: dp.level + 1]
        assert dp.complete == (dp.level == 2)
        assert not failed(checks.check_dp(dp, whole.tour))
        levels.add(dp.level)
    assert {0, 2} <= levels


def test_it_gives_up_before_it_fills_the_memory(monkeypatch):
    monkeypatch.setattr(digraph, "_MOST_HELD", 100)
    dp = ear_dp(Run(generators.grid(4, 4)).blocks[0], 1, Budget())
    assert not dp.complete and dp.level == 0


def test_every_listed_price_is_that_of_its_sub_instance():
    instance = far_apart(13, 20)
    study = study_of(instance, 0, 1, False, budget=Budget())
    for piece, bound, price in study.dp.arcs:
        members = study.dp.members(piece)
        (tour,) = piece_tours(instance, members, piece.w, piece.u, 0, False, budget=Budget())
        assert size(tour) == size(Run(numbered(sorted(members), instance.edges, *piece[2:])).tour)
        assert bound <= size(tour) and price in (None, size(tour))
    assert study.dp.lengths[1] <= study.length(study.star)


def test_the_beta_sequence_is_the_papers():
    delta, value = Fraction(1, 20), Fraction(2)
    for level in range(beta.levels_to_alpha(delta) + 1):
        assert beta.beta(level, delta) == pytest.approx(float(value))
        assert (value == beta.ALPHA) == (level == beta.levels_to_alpha(delta))
        value = max(beta.ALPHA, value - Fraction(3, 2) * (value - 1) * delta)
    assert beta.levels_to_alpha() <= beta.levels_in_paper() == 10_121


def test_the_checks_refuse_wrong_answers():
    instance = generators.grid(2, 6)
    dp = ear_dp(Run(instance).blocks[0], 1, Budget())
    H = shortest_tour(instance.graph, instance.s, instance.t)
    assert len(dp.path) > 1 and not failed(checks.check_dp(dp, H))
    order, f = dp.embedding.order, dp.embedding.f
    piece, tour = max(dp.path.items(), key=lambda item: len(item[1]))
    arc = next(arc for arc in dp.arcs if arc.price)

    def embedded(**changes):
        return replace(dp, embedding=replace(dp.embedding, **changes))

    assert failed(checks.lemma_40(embedded(f={v: 2 * f[v] for v in f})))
    assert failed(checks.lemma_40(embedded(f=dict.fromkeys(f, 0))))
    assert failed(checks.lemma_40(embedded(order=order[::-1])))
    assert failed(checks.is_path(replace(dp, path=dict(list(dp.path.items())[1:]))))
    assert failed(checks.is_path(replace(dp, lengths=(5, dp.lengths[1]))))
    assert failed(checks.is_path(replace(dp, arcs=(arc._replace(bound=arc.price + 1),))))
    dearer = dp.arcs[0]._replace(price=dp.arcs[0].price + 1)
    assert failed(checks.is_path(replace(dp, arcs=(dearer,))))
    assert failed(checks.is_glued(replace(dp, lengths=(dp.lengths[0], dp.lengths[1] - 1))))
    broken = replace(dp, path={**dp.path, piece: dict(list(tour.items())[1:])})
    assert failed(checks.piece_is_toured(broken, list(dp.path).index(piece)))
    assert failed(checks.lonely_cuts(dp, dict.fromkeys(H, 2)))
    assert failed(
        checks.lemma_41(replace(dp, path={piece: dict.fromkeys(instance.edges, 2)}), H, 2)
    )
    found = solve_weighted(weighted(instance, 1), Budget())
    assert failed(checks.check_weighted(replace(found, lower_bound=found.length + 1)))
    assert failed(checks.check_weighted(replace(found, tour=dict.fromkeys(instance.edges, 2))))
