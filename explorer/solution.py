"""The answer for one instance, as Python, the command line and the downloads all give it."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from explorer import report
from explorer.algorithm.budget import Budget, OutOfTime
from explorer.algorithm.run import Run
from explorer.checks.verdict import Verdict
from explorer.graphs.instance import InputError, Instance
from explorer.graphs.limits import why_no_steps
from explorer.yardsticks.certificate import Certificate, certify
from explorer.yardsticks.share import sparing
from explorer.yardsticks.weighted import WeightedTour, solve_weighted

LEAST_SECONDS = 10
"""For the ear phases and their checks, however small the budget."""


@dataclass(frozen=True, repr=False, eq=False)
class Solution:
    """A tour with its lower bound. It prints as a summary; a notebook shows the player."""

    _instance: Instance
    _found: Certificate | WeightedTour
    _nodes: Sequence[Hashable]

    @property
    def walk(self) -> list[Hashable] | None:
        """The vertices in order, from s to t. None for a T-tour with more than two in T."""
        walk = self._found.walk
        return None if walk is None else [self._nodes[v] for v in walk]

    @property
    def tour(self) -> list[tuple[Hashable, Hashable, int]]:
        """(u, v, copies) for each edge in use."""
        return report.copies(self._found.tour, self._nodes)

    @property
    def length(self) -> int | Fraction:
        """The number of edges walked, or their weight if weights were asked for."""
        return self._found.length

    @property
    def lower_bound(self) -> Fraction:
        """No tour is shorter."""
        return Fraction(self._found.lower_bound)

    @property
    def certified(self) -> bool:
        """Whether the length is at most 1.497 times the lower bound."""
        return report.is_certified(self._found)

    @cached_property
    def checks(self) -> list[Verdict]:
        """Every lemma, evaluated on this graph when first asked for. Each one `holds`, or not."""
        return [*check_lemmas(self._found), *check_answer(self._found)]

    def as_dict(self) -> dict[str, Any]:
        """What `ear-explorer solve --json` prints."""
        return report.as_dict(self._instance, self._found)

    def __str__(self) -> str:
        return report.summary(self._instance, self._found)

    def __repr__(self) -> str:
        return (
            f"<Solution: length {self.length}, lower bound {self.lower_bound}, "
            f"{'certified' if self.certified else 'not certified'}>"
        )

    def _repr_html_(self) -> str:
        from html import escape

        from explorer.drawing.html import embed
        from explorer.export import stories_of

        words = f'<pre style="white-space: pre-wrap">{escape(str(self))}</pre>'
        if isinstance(self._found, WeightedTour) or why_no_steps(self._instance):
            return words
        run = self._found.run
        sizes = [len(block.block.graph) for block in run.blocks] or [0]
        stories = stories_of(run, block=sizes.index(max(sizes)), certificate=self._found)
        return words + embed(stories, self._instance)


def check_answer(found: Certificate | WeightedTour) -> list[Verdict]:
    from explorer.checks.certificate import check_certificate
    from explorer.checks.dp import check_weighted

    return check_weighted(found) if isinstance(found, WeightedTour) else check_certificate(found)


def check_lemmas(found: Certificate | WeightedTour) -> Iterator[Verdict]:
    """Those about ears. Each is worked out only when it is asked for."""
    from explorer.checks.run import verdicts_of_run

    if isinstance(found, Certificate):
        yield from verdicts_of_run(found.run)


def find_tour(
    instance: Instance, dp: int = 0, weights: bool = False, *, budget: Budget
) -> Certificate | WeightedTour:
    if weights:
        return solve_weighted(instance, budget, dp or 1)
    return certified_tour(instance, dp, budget=budget)


def certified_tour(instance: Instance, dp: int = 0, *, budget: Budget) -> Certificate:
    with budget_for_ears(budget) as ears:
        run = Run(instance, ears)
        _ = run.tour
        return certify(run, sparing(budget), dp=dp)


@contextmanager
def budget_for_ears(budget: Budget) -> Iterator[Budget]:
    """The ear phases cannot be cut short, since without them there is no answer at all."""
    ears = budget if budget.seconds >= LEAST_SECONDS else Budget(LEAST_SECONDS)
    try:
        yield ears
    except OutOfTime:
        raise InputError(
            f"No tour was found in {ears.seconds:g} seconds: this graph needs a larger budget."
        ) from None
