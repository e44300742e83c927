"""A part of a budget, so that one means cannot use up the time of those after it."""

import math

from explorer.algorithm.budget import Budget
from explorer.algorithm.run import Run

_MODEST_SECONDS = 8
_CHECKS_TO_EARS = 2
"""On the largest graphs the checks take up to 1.5 times as long as reading and the ear tours."""


class Share(Budget):
    def __init__(self, whole: Budget, share: float, most: float = math.inf) -> None:
        super().__init__(min(whole.remaining * share, most))
        self._whole = whole

    def tick(self, doing: str, done: float | None = None) -> None:
        self._whole.tick(doing, done)
        super().tick(doing, done)


def sparing(budget: Budget) -> Budget:
    """Once the ear tours are built: the rest, less what checking them and answering will take."""
    return Share(budget, 1, budget.remaining - _CHECKS_TO_EARS * budget.spent)


def modest(run: Run) -> Budget:
    """For what a story needs and was not given. It reports progress where the run does."""
    return Share(run.blocks[0].budget if run.blocks else Budget(), 1 / 3, _MODEST_SECONDS)
