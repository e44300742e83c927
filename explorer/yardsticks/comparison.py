"""Traub and Vygen's tour beside the earlier algorithms' tours, the LP and the optimum."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from explorer.algorithm.blocks import Block
from explorer.algorithm.budget import Budget
from explorer.algorithm.lazy import lazy
from explorer.algorithm.run import Run
from explorer.algorithm.walk import euler_walk
from explorer.graphs.graph import Path, Tour, size
from explorer.graphs.instance import Instance
from explorer.yardsticks.certificate import Certificate, certify, measure
from explorer.yardsticks.earlier.run import Earlier, run_earlier
from explorer.yardsticks.lp import Relaxation
from explorer.yardsticks.optimum import Optimum
from explorer.yardsticks.share import Share, sparing

OURS = "traub-vygen"
TITLES = {
    OURS: "Traub–Vygen",
    "sebo-vygen": "Sebő–Vygen",
    "sebo-vygen-close": "Sebő–Vygen for close ends",
    "simple-ears": "Simple ear induction",
    "christofides": "Christofides–Hoogeveen",
    "double-tree": "Doubled tree",
}
"""By the names in `compare --json`."""


@dataclass(frozen=True, eq=False)
class Comparison:
    earlier: Earlier
    certificate: Certificate
    """Its tour never comes from the exact solver."""
    relaxation: Relaxation
    exact: Optimum

    @property
    def instance(self) -> Instance:
        return self.earlier.instance

    @lazy
    def tours(self) -> Mapping[str, Tour]:
        """As the algorithms leave them, with no shortcuts."""
        return {OURS: self.certificate.glued, **self.earlier.tours}

    @lazy
    def lengths(self) -> Mapping[str, int]:
        return {name: size(tour) for name, tour in self.tours.items()}

    @property
    def walks(self) -> Mapping[str, Path]:
        return {name: euler_walk(tour, self.instance.s) for name, tour in self.tours.items()}

    @property
    def lp(self) -> Fraction | None:
        return self.relaxation.value if self.relaxation.complete else None

    @property
    def optimum(self) -> int | None:
        return int(self.exact.length) if self.exact.complete else None

    def lp_of(self, block: Block) -> Fraction | None:
        return self._block_lps.get(frozenset(block.graph))

    @lazy
    def _block_lps(self) -> Mapping[frozenset[int], Fraction]:
        solved = (part for part in self.relaxation.blocks if part.complete)
        return {frozenset(part.block.graph): part.value for part in solved}


def compare(instance: Instance, budget: Budget, ears: Budget | None = None) -> Comparison:
    """The LP and the optimum get the time that the algorithms leave, and may be cut short.

    The algorithms cannot be: they raise OutOfTime. `ears` gives them a budget of their own.
    """
    earlier = run_earlier(instance, ears or budget)
    run = Run(instance, ears or budget)
    _ = run.tour
    time = sparing(budget)
    ours = certify(run, Share(time, 1 / 2), exact=False)
    lp, exact = measure(ours, time)
    # An exact solver that was cut short may not have got as far as an earlier algorithm.
    best = min(exact.tour, *earlier.tours.values(), key=size)
    return Comparison(earlier, ours, lp, Optimum(best, size(best), exact.bound))
