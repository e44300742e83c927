"""`ear-explorer solve`."""

import json
from argparse import Namespace

from explorer.algorithm.budget import Budget
from explorer.cli.answers import Answer, answer_each
from explorer.graphs.instance import Instance
from explorer.solution import Solution, check_answer, check_lemmas, find_tour


def run(options: Namespace) -> int:
    def answer(instance: Instance, budget: Budget) -> Answer:
        found = find_tour(instance, options.dp, options.weights, budget=budget)
        solution = Solution(instance, found, instance.names)
        text = json.dumps(solution.as_dict()) if options.json else str(solution)
        return Answer(text, check_answer(found), check_lemmas(found), tallied=not options.json)

    return answer_each(options, answer)
