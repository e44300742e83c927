"""All checks of a comparison. The stories show the same verdicts, each on its own step."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from explorer.checks.earlier import close, sebo_vygen, trees
from explorer.checks.earlier.sebo_vygen import Counts
from explorer.checks.run import verdicts_of_run
from explorer.checks.tours import is_tour
from explorer.checks.verdict import Verdict
from explorer.graphs.graph import distances, size
from explorer.yardsticks.comparison import TITLES, Comparison


def check_comparison(comparison: Comparison) -> Iterator[Verdict]:
    """All but the certificate's. Each is worked out only when it is asked for."""
    yield from _flat(_groups(comparison))
    yield from verdicts_of_run(comparison.certificate.run)


def check_earlier(comparison: Comparison) -> list[Verdict]:
    return list(_flat(_groups(comparison)))


def guarantees(comparison: Comparison) -> dict[str, Verdict]:
    """What each earlier algorithm promises on the whole graph. Without the LP's value, the shortest
    known tour stands in for it, which is at least as large."""
    instance, lp = comparison.instance, comparison.lp
    name, value = r"\mathrm{LP}" if lp is not None else r"\text{best tour}", comparison.exact.length
    value = value if lp is None else lp
    distance = distances(instance.graph, instance.s)[instance.t]
    parts = (Counts(p.block, p.start.decomposition.ears) for p in comparison.earlier.simple_ears)
    by_ears = size(comparison.earlier.bridges) + sum(part.induction_bound for part in parts)
    by_join = Fraction(5, 3) if instance.T else Fraction(3, 2)
    promises = {
        "sebo-vygen": (rf"\tfrac32\,{name}", Fraction(3, 2) * value),
        "sebo-vygen-close": (
            rf"\tfrac75\,{name} + \tfrac25\,\mathrm{{dist}}(s,t)",
            Fraction(7 * value + 2 * distance) / 5,
        ),
        "simple-ears": (r"\tfrac32(n-1) + k_2 - \tfrac12\varphi", by_ears),
        "christofides": (
            rf"\tfrac{by_join.numerator}{by_join.denominator}\,{name}",
            by_join * value,
        ),
        "double-tree": (rf"2\,{name}", 2 * value),
    }
    return {
        key: Verdict(TITLES[key], rf"edges $\le {formula}$", comparison.lengths[key], "≤", bound)
        for key, (formula, bound) in promises.items()
    }


def _groups(comparison: Comparison) -> Iterator[Iterable[object]]:
    instance, earlier = comparison.instance, comparison.earlier
    yield trees.double_tree(instance, earlier.double_tree)
    yield trees.christofides(instance, earlier.christofides, comparison.lp)
    for simple in earlier.simple_ears:
        yield sebo_vygen.fewest_even(simple.block, simple.start)
        counts = Counts(simple.block, simple.start.decomposition.ears)
        yield sebo_vygen.induction(counts, simple.induction)
    for part, appendix in zip(earlier.sebo_vygen, earlier.close, strict=True):
        counts, lp = Counts(part.block, part.nice.decomposition.ears), comparison.lp_of(part.block)
        yield sebo_vygen.nice_ears(counts, part.nice, lp)
        yield sebo_vygen.induction(counts, part.induction)
        yield sebo_vygen.earmuff_tour(counts, part.by_earmuff)
        yield sebo_vygen.three_halves(counts, part)
        yield close.close_tour(counts, appendix, lp)
    yield guarantees(comparison).values()
    floor = max(comparison.relaxation.value, comparison.exact.bound)
    for name, tour in comparison.tours.items():
        yield is_tour(TITLES[name], instance.graph, instance.T, tour)
        yield [Verdict(TITLES[name], "edges ≥ the lower bound", size(tour), "≥", floor)]


def _flat(groups: Iterable[object]) -> Iterator[Verdict]:
    for item in groups:
        if isinstance(item, Verdict):
            yield item
        elif isinstance(item, Iterable):
            yield from _flat(item)
