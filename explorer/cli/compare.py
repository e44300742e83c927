"""`ear-explorer compare`."""

import json
from argparse import Namespace

from explorer.algorithm.budget import Budget
from explorer.checks.comparison import check_comparison
from explorer.cli.answers import Answer, answer_each
from explorer.compare_report import summary, to_json
from explorer.graphs.instance import Instance
from explorer.solution import budget_for_ears, check_answer
from explorer.yardsticks.comparison import compare


def run(options: Namespace) -> int:
    def answer(instance: Instance, budget: Budget) -> Answer:
        with budget_for_ears(budget) as ears:
            comparison = compare(instance, budget, ears)
        text = json.dumps(to_json(comparison)) if options.json else summary(comparison)
        return Answer(text, check_answer(comparison.certificate), check_comparison(comparison))

    return answer_each(options, answer)
