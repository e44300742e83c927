"""Theorem 39: the DP on a graph with weights, with Christofides' algorithm as level 0."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from explorer.algorithm.blocks import Block, split_into_blocks
from explorer.algorithm.bounds import QuickBound
from explorer.algorithm.budget import Budget
from explorer.algorithm.costs import Length, cost
from explorer.algorithm.dp import DP, Recursion, Subroutine
from explorer.algorithm.run import bridge_tour
from explorer.algorithm.walk import euler_walk
from explorer.graphs.graph import Edge, Path, Tour, combined
from explorer.graphs.instance import InputError, Instance
from explorer.graphs.weights import edge_weights
from explorer.yardsticks.christofides import christofides

CHRISTOFIDES_RATIO = Fraction(5, 3)


@dataclass(frozen=True)
class WeightedTour:
    instance: Instance
    weights: Mapping[Edge, Length]
    levels: int
    """As asked for."""
    dps: tuple[DP | None, ...]
    """One for each block of three or more vertices. None if its s and t are the same."""
    tour: Tour
    christofides: Length
    """The length at level 0."""
    lower_bound: Length
    """A lightest spanning tree, with the bridges that have to be crossed twice."""

    @property
    def length(self) -> Length:
        return cost(self.tour, self.weights)

    @property
    def walk(self) -> Path:
        return euler_walk(self.tour, self.instance.s)

    @property
    def complete(self) -> bool:
        return all(dp.complete for dp in self.dps if dp)


def weights_for_dp(instance: Instance) -> Mapping[Edge, Length]:
    if instance.terminals is not None:
        raise InputError("Weights need a start s and an end t: the DP does not make T-tours.")
    # Whole numbers add many times as fast as fractions do.
    return {e: int(c) if c.denominator == 1 else c for e, c in edge_weights(instance).items()}


def weighted_recursion(weights: Mapping[Edge, Length], budget: Budget) -> Recursion:
    return Recursion(Subroutine(lambda block: level_0(block, weights)), weights, budget)


def solve_weighted(instance: Instance, budget: Budget, levels: int = 1) -> WeightedTour:
    weights = weights_for_dp(instance)
    blocks = split_into_blocks(instance.graph, instance.s, instance.T)
    first = [level_0(block, weights) for block in blocks]
    dps, tours = [], []
    for block, tour in zip(blocks, first, strict=True):
        dp = None
        if not block.is_bridge:
            if block.T:
                dp = weighted_recursion(weights, budget).solve(block, levels, tour)
            dps.append(dp)
        tours.append(dp.tour if dp else tour)
    bound = sum(QuickBound(block.graph, weights)(block.T) for block in blocks)
    start = cost(combined(first), weights)
    return WeightedTour(instance, weights, levels, tuple(dps), combined(tours), start, bound)


def level_0(block: Block, weights: Mapping[Edge, Length]) -> Tour:
    return (
        bridge_tour(block) if block.is_bridge else christofides(block.graph, block.T, weights).tour
    )
