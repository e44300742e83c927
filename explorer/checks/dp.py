"""Section 7: the embedding, the path in D, and Lemma 41."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import accumulate, pairwise

from explorer.algorithm.dp import DP
from explorer.checks import held_karp
from explorer.checks.tours import is_tour, missing_edges
from explorer.checks.verdict import Number, Verdict, Verdicts, no_offender
from explorer.graphs.graph import Edge, Tour, edge, edges_of, induced
from explorer.yardsticks.weighted import WeightedTour

Weights = Mapping[Edge, Number] | None


def length(tour: Tour, weights: Weights) -> Number:
    return sum(copies * (1 if weights is None else weights.get(e, 0)) for e, copies in tour.items())


def lemma_40(dp: DP) -> Verdicts:
    """If no edge is stretched, f(t) ≤ dist(s, t). A path of tight edges shows the converse."""
    graph, f, order = dp.block.graph, dp.embedding.f, dp.embedding.order
    s, t = dp.block.ends or (order[0], order[0])
    rise = {(u, v): max(f[u] - f[v], f[v] - f[u]) for u, v in edges_of(graph)}
    slack = {e: length({e: 1}, dp.weights) - rise[e] for e in rise}
    tight, queue = {s}, [s]
    for u in queue:
        fresh = [v for v in graph[u] if v not in tight and f[v] >= f[u] and not slack[edge(u, v)]]
        tight.update(fresh)
        queue += fresh
    misplaced = [v for u, v in pairwise(order) if f[u] > f[v]]
    misplaced += [v for v, at in ((s, 0), (t, -1)) if order[at] != v]
    misplaced += set(order).symmetric_difference(graph)
    return (
        no_offender(
            "Lemma 40",
            "edges $vw$ that are shorter than $|f(v) - f(w)|$",
            edges=(e for e, room in slack.items() if room < 0),
        ),
        no_offender(
            "Lemma 40",
            r"ends that miss $f(s) = 0$ or $f(t) = \mathrm{dist}(s,t)$",
            [s] * (f[s] != 0) + [t] * (t not in tight),
        ),
        no_offender("Section 7", "vertices that are out of order", misplaced),
    )


def piece_is_toured(dp: DP, k: int) -> Verdicts:
    piece, tour = list(dp.path.items())[k]
    between = induced(dp.block.graph, dp.embedding.order[piece.start : piece.end])
    return is_tour("Section 7", between, {piece.w} ^ {piece.u}, tour)


def is_path(dp: DP) -> Verdicts:
    pieces, order = list(dp.path), dp.embedding.order
    cuts = [0, *(cut for piece in pieces for cut in piece[:2]), len(order)]
    gaps = sum(before != after for before, after in zip(cuts[::2], cuts[1::2], strict=True))
    links = [edge(before.u, after.w) for before, after in pairwise(pieces)]
    path = sum(length(tour, dp.weights) for tour in (*dp.path.values(), dict.fromkeys(links, 1)))
    below = dp.lengths[max(dp.level - 1, 0)]
    on_path = [arc for arc in dp.arcs if arc.piece in dp.path]
    off = sum(arc.price != length(dp.path[arc.piece], dp.weights) for arc in on_path)
    return (
        Verdict("Section 7", "the path's length, against the direct arc", path, "≤", below),
        Verdict("Section 7", "gaps or overlaps between the path's arcs", gaps, "=", 0),
        no_offender(
            "Section 7",
            "edges across a cut that the graph lacks",
            edges=missing_edges(dp.block.graph, links),
        ),
        Verdict(
            "Section 7",
            "priced arcs that are cheaper than their lower bound",
            sum(arc.price is not None and arc.price < arc.bound for arc in dp.arcs),
            "=",
            0,
        ),
        Verdict("Section 7", "arcs of the path whose tour differs from its price", off, "=", 0),
    )


def is_glued(dp: DP) -> Verdicts:
    claim = "the tour's length, against the path's"
    return (
        Verdict("Lemma 41", claim, length(dp.tour, dp.weights), "=", dp.lengths[-1]),
        *is_tour("Lemma 41", dp.block.graph, dp.block.T, dp.tour),
    )


def lonely_cuts(dp: DP, H: Tour) -> Verdicts:
    """For any s-t-tour H. The paper takes a shortest."""
    order, f = dp.embedding.order, dp.embedding.f
    place = {v: k for k, v in enumerate(order)}
    change = [0] * len(order)
    for e, copies in H.items():
        first, last = sorted(place[v] for v in e)
        change[first] += copies
        change[last] -= copies
    crossings = list(accumulate(change))[:-1]
    gaps = [f[v] - f[u] for u, v in pairwise(order)]
    width = sum(gap for gap, count in zip(gaps, crossings, strict=True) if count == 1)
    least = Fraction(3 * f[order[-1]] - length(H, dp.weights), 2)
    claim = r"rise of $f$ over the cuts crossed once $\ge \tfrac12 (3\,\mathrm{dist}(s,t) - c(H))$"
    even = sum(count % 2 == 0 for count in crossings)
    return (
        Verdict("Lemma 41", claim, width, "≥", least),
        Verdict("Lemma 41", "cuts that $H$ crosses an even number of times", even, "=", 0),
    )


def lemma_41(dp: DP, H: Tour, beta: Number) -> Verdicts:
    """Level 0 is within β of the optimum. The DP's tour is better if s and t are far apart."""
    best = length(H, dp.weights)
    level_0 = Verdict("Lemma 41", r"level 0 $\le \beta \, c(H)$", dp.lengths[0], "≤", beta * best)
    distance = dp.embedding.f[dp.embedding.order[-1]]
    if dp.level == 0 or 3 * distance <= best:
        return (level_0,)
    delta = Fraction(distance) / best - Fraction(1, 3)
    bound = (beta - Fraction(3, 2) * (beta - 1) * delta) * best
    claim = r"the DP's tour $\le (\beta - \tfrac32 (\beta - 1) \delta) \, c(H)$"
    return Verdict("Lemma 41", claim, length(dp.tour, dp.weights), "≤", bound), level_0


def check_dp(dp: DP, H: Tour) -> list[Verdict]:
    """With weights, level 0 is Christofides' algorithm."""
    beta = 2 if dp.weights is None else Fraction(5, 3)
    pieces = (verdict for k in range(len(dp.path)) for verdict in piece_is_toured(dp, k))
    return [
        *lemma_40(dp),
        *pieces,
        *is_path(dp),
        *is_glued(dp),
        *lonely_cuts(dp, H),
        *lemma_41(dp, H, beta),
    ]


def check_weighted(found: WeightedTour) -> list[Verdict]:
    """On a small graph H is a shortest tour, by brute force. Otherwise it is the tour found."""
    instance, weights, tour = found.instance, found.weights, found.tour
    ours = length(tour, weights)
    verdicts = [
        *is_tour("Theorem 39", instance.graph, instance.T, tour),
        Verdict("Theorem 39", "the tour, against Christofides'", ours, "≤", found.christofides),
    ]
    H = tour
    if len(instance.graph) <= held_karp.MOST_VERTICES:
        H = held_karp.shortest_tour(instance.graph, instance.s, instance.t, weights)
        claim = r"the tour $\le \tfrac53 \mathrm{OPT}$"
        verdicts.append(
            Verdict("Theorem 39", claim, ours, "≤", Fraction(5, 3) * length(H, weights))
        )
    claim = "the lower bound, against the shortest tour known"
    verdicts.append(Verdict("Theorem 39", claim, found.lower_bound, "≤", length(H, weights)))
    for dp in filter(None, found.dps):
        verdicts += check_dp(dp, {e: H[e] for e in edges_of(dp.block.graph) if e in H})
    return verdicts
