"""Answers each graph of the input within its budget, checks included."""

from argparse import Namespace
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, islice
from typing import NamedTuple

from explorer.algorithm.budget import Budget
from explorer.checks.verdict import Verdict
from explorer.cli.inputs import instance_of, readings
from explorer.cli.status import BAD_INPUT, CHECK_FAILED, DONE, report_failures, say
from explorer.graphs.draft import WEIGHTS_IGNORED
from explorer.graphs.instance import InputError, Instance
from explorer.report import tally
from explorer.solution import LEAST_SECONDS

_GRACE_SECONDS = 2
"""So that a small graph is checked in full, even if a solver has used up the budget."""


class Answer(NamedTuple):
    text: str
    checks: Sequence[Verdict]
    """On the answer itself."""
    lemmas: Iterable[Verdict]
    """Not yet worked out, so that the budget can stop them."""
    tallied: bool = False
    """The text is to end with a count of both."""


def answer_each(options: Namespace, answer: Callable[[Instance, Budget], Answer]) -> int:
    """Prints the answer for every graph of the input, and gives the exit status.

    Of several graphs a bad one is named and passed over. Notes come after the answer is known, so
    that a refusal is the only message.
    """
    graphs = readings(options)
    budget = Budget(options.budget)
    first = list(islice(graphs, 2))
    several = len(first) > 1
    statuses = {DONE}
    said: Sequence[str] = ()
    for number, reading in enumerate(chain(first, graphs), 1):
        prefix = f"Graph {number}: " if several else ""
        try:
            instance = instance_of(reading, options)
            text, checks, complete = _checked(answer(instance, budget), budget)
        except InputError as error:
            say(f"ear-explorer: {prefix}{error}")
            statuses.add(BAD_INPUT)
        else:
            # The first note gives the format and the size, which need no repeating.
            for note in reading.notes[1 if said else 0 :]:
                ignored = note == WEIGHTS_IGNORED and vars(options).get("weights")
                if note not in said and not ignored:
                    say(prefix + note)
            said = reading.notes
            if not complete:
                say(f"{prefix}Not every lemma was checked: that needs a larger budget.")
            heading = several and not options.json
            print(f"Graph {number}\n{text}\n" if heading else text, flush=True)
            statuses.add(report_failures(checks, instance.names, prefix))
        budget = Budget(options.budget)
    return CHECK_FAILED if CHECK_FAILED in statuses else max(statuses)


def _checked(answer: Answer, budget: Budget) -> tuple[str, list[Verdict], bool]:
    """The text, the checks that there was time for, and whether those are all."""
    checks, complete = list(answer.checks), True
    until = max(budget.seconds, LEAST_SECONDS, budget.spent + _GRACE_SECONDS)
    for verdict in answer.lemmas:
        checks.append(verdict)
        if budget.spent > until:
            complete = False
            break
    count = f"\nChecks:      {tally(checks)}{'' if complete else '; the rest were cut short'}"
    return answer.text + count * answer.tallied, checks, complete
