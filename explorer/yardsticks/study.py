"""One block's DP with all that it takes to explain it: a shortest tour, and other paths in D."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from explorer.algorithm.beta import FIRST_BETA
from explorer.algorithm.budget import Budget, OutOfTime
from explorer.algorithm.costs import Length, Weights, cost, weight
from explorer.algorithm.digraph import Piece
from explorer.algorithm.dp import DP, Recursion, ear_recursion, links
from explorer.algorithm.run import Run
from explorer.graphs.graph import Tour, components, induced
from explorer.graphs.instance import Instance
from explorer.yardsticks.optimum import Optimum, block_optimum
from explorer.yardsticks.share import Share
from explorer.yardsticks.weighted import (
    CHRISTOFIDES_RATIO,
    level_0,
    weighted_recursion,
    weights_for_dp,
)

_SECONDS_FOR_OPTIMUM = 5
_CUTS_TRIED = 24

Route = tuple[Piece, ...]
"""A path in D from its source to its sink."""


@dataclass(frozen=True, eq=False)
class Study:
    dp: DP
    H: Optimum
    star: Route | None
    """Lemma 41's path P*, through the cuts that H crosses once. None if time ran out."""
    rival: Route | None
    """Another path, to compare with."""
    prices: Mapping[Piece, Length]
    """Of the pieces of all these paths, the shortest, and the whole block."""

    @property
    def beta(self) -> Fraction:
        """What level 0 guarantees."""
        return Fraction(FIRST_BETA) if self.dp.weights is None else CHRISTOFIDES_RATIO

    def length(self, route: Route) -> Length:
        between = sum(weight(e, self.dp.weights) for e in links(route))
        return between + sum(self.prices[piece] for piece in route)


def study(dp: DP, budget: Budget, H: Optimum | None = None) -> Study:
    prices = {piece: cost(tour, dp.weights) for piece, tour in dp.path.items()}
    prices[dp.direct] = dp.lengths[max(dp.level - 1, 0)]
    time = Share(budget, 1 / 2, _SECONDS_FOR_OPTIMUM)
    H = H or block_optimum(dp.block, time, dp.weights, dp.tour)
    recursion = _recursion(dp.weights, budget)

    def priced(route: Route | None) -> Route | None:
        if route and dp.level:
            with suppress(OutOfTime):
                for piece in route:
                    if piece not in prices:
                        graph = induced(dp.block.graph, dp.members(piece))
                        tour = recursion.tour(graph, piece.w, piece.u, dp.level - 1)
                        prices[piece] = cost(tour, dp.weights)
                return route
        return None

    return Study(
        dp, H, priced(_through(dp, dp.embedding.lonely(H.tour))), priced(_rival(dp)), prices
    )


def study_of(
    instance: Instance, block: int, level: int, weighted: bool, *, budget: Budget
) -> Study:
    """For a block with s ≠ t, in one call, as a worker process needs it."""
    run = Run(instance, budget).blocks[block]
    time = Share(budget, 3 / 4)
    weights = weights_for_dp(instance) if weighted else None
    first = run.best if weights is None else level_0(run.block, weights)
    dp = _recursion(weights, time).solve(run.block, level, first)
    return study(dp, budget)


def piece_tours(
    instance: Instance,
    members: tuple[int, ...],
    w: int,
    u: int,
    level: int,
    weighted: bool,
    *,
    budget: Budget,
) -> list[Tour]:
    """A sub-instance's tour at each level up to `level`."""
    recursion = _recursion(weights_for_dp(instance) if weighted else None, budget)
    graph = induced(instance.graph, members)
    return [recursion.tour(graph, w, u, k) for k in range(level + 1)]


def _recursion(weights: Weights, budget: Budget) -> Recursion:
    if weights is None:
        return ear_recursion(budget)
    return weighted_recursion(weights, budget)


def _through(dp: DP, crossings: Mapping[int, tuple[int, int]]) -> Route:
    order = dp.embedding.order
    pieces, start, w = [], 0, order[0]
    for end, (u, after) in crossings.items():
        pieces.append(Piece(start, end, w, u))
        start, w = end, after
    return (*pieces, Piece(start, len(order), w, order[-1]))


def _rival(dp: DP) -> Route | None:
    """A path of two arcs, at a cut that the shortest path does not use."""
    graph, order, place = dp.block.graph, dp.embedding.order, dp.embedding.place
    used = {piece.end for piece in dp.path}
    cuts = [
        cut
        for cut in range(1, len(order), 1 + len(order) // _CUTS_TRIED)
        if cut not in used and len(components(induced(graph, order[cut:]))) == 1
    ]
    if not cuts:
        return None
    cut = cuts[len(cuts) // 2]
    across = ((u, w) for u in reversed(order[:cut]) for w in graph[u] if place[w] >= cut)
    return _through(dp, {cut: next(across)})
