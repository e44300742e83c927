"""The four parts of the ratio page: one idea and one diagram at a time."""

from fractions import Fraction
from functools import lru_cache

import streamlit as st

from explorer.graphs import generators
from explorer.graphs.instance import Instance
from explorer.graphs.limits import why_no_steps
from explorer.story.earlier.tours import lp_scene, three_paths_scene, tour_scene
from explorer.story.scene import Scene
from explorer.story.text import latex
from explorer.ui import charts, ratio_charts, routes, shared, state
from explorer.ui.jobs import job, job_ahead
from explorer.ui.player import drawn_figure, figure
from explorer.yardsticks import ratios
from explorer.yardsticks.families import ratio_lengths
from explorer.yardsticks.gaps import Gap, family_gaps, gap_of

_Points = tuple[tuple[int, Fraction], ...]

_DISTANCES = tuple(Fraction(k, 12) for k in range(7))
_SIZES = (12, 24, 36, 48, 72, 108, 144, 216)
_FAMILY_SECONDS = 60
_OWN_SECONDS = 10
_USUAL_CIRCUIT, _USUAL_N, _USUAL_D = 16, 36, Fraction(1, 3)
_CIRCUIT_HEIGHT, _FAMILY_HEIGHT = 290, 380


def prepare(instance: Instance, block: int) -> None:
    """What the four parts need with their usual settings."""
    if gap := job_ahead(gap_of, generators.circuit(_USUAL_CIRCUIT)):
        for scene in _scenes(gap):
            drawn_figure(scene, gap.instance, _CIRCUIT_HEIGHT)
    if growing := job_ahead(family_gaps, _growing(_USUAL_D), seconds=_FAMILY_SECONDS):
        gap = growing[_SIZES.index(_USUAL_N)]
        drawn_figure(_three_paths(gap), gap.instance, _FAMILY_HEIGHT)
        ratio_charts.convergence(growing, _USUAL_D, _USUAL_N)
    across = job_ahead(family_gaps, _across(_USUAL_N), seconds=_FAMILY_SECONDS)
    if across and instance.terminals is None:
        ratio_charts.figure_15(across, job_ahead(gap_of, instance, seconds=_OWN_SECONDS), False)
    ratio_charts.trade_off(_USUAL_D, _share(instance, block))
    ratio_charts.history()


def circuit() -> None:
    st.subheader("Why 3/2 looked like a wall", anchor="circuit")
    st.markdown(
        "The optimum is hard to find, so a proof compares its tour with a lower bound, most often "
        "the value of a linear program, the *LP*. It asks only that any set of vertices is tied to "
        "the rest by two edges, or by one if that parts $s$ from $t$, and fractions of edges will "
        "do. On a circuit with $s$ opposite $t$ the LP is content with every edge once. But that "
        "is a closed walk: to end at $t$, a tour must go along almost half of the circuit twice."
    )
    n = st.slider("Vertices on the circuit, $n$", 4, 100, _USUAL_CIRCUIT, 2)
    gap = job(gap_of, generators.circuit(n), key="circuit", label="Solving the circuit")
    if gap is None:
        return
    lp, tour = _scenes(gap)
    left, right = st.columns(2)
    with left:
        st.markdown(rf"$\mathrm{{LP}} = {latex(gap.lp.value)}$, which is $n$")
        _figure(lp, gap.instance, "circuit_lp", "The LP solution on the circuit")
    with right:
        st.markdown(rf"$\mathrm{{OPT}} = {gap.optimum.length}$, which is $\tfrac32 n - 2$")
        _figure(tour, gap.instance, "circuit_tour", "The shortest tour of the circuit")
    st.markdown(
        rf"Even the best tour is **{float(gap.ratio):.3f}** times the LP value, and that tends to "
        r"$\tfrac32$ as $n$ grows. So no algorithm can be proved better than $\tfrac32$ *against "
        r"the LP*. The worst $\mathrm{OPT}/\mathrm{LP}$ over all graphs is the *integrality ratio*."
    )


def by_distance() -> None:
    st.subheader("The wall is lower when s and t are close", anchor="distance")
    st.markdown(
        r"On the circuit the ends are as far apart as they can be: $d = \mathrm{dist}(s,t)/n = "
        r"\tfrac12$. These three paths between $v$ and $w$ are the worst known for a smaller "
        r"$d$ (the paper's Figure 16). Solving them shows $\mathrm{OPT}/\mathrm{LP}$ climb to "
        r"$(4+d)/3$."
    )
    left, right = st.columns(2)
    d = left.select_slider("Distance, $d$", _DISTANCES, _USUAL_D, str, key="family_d")
    n = right.select_slider("Vertices, $n$", _SIZES, _USUAL_N, key="family_n")
    if growing := _solved(_growing(d), "growing"):
        _family(growing, d, n)
    st.markdown(
        "Theorem 43 places the integrality ratio of large 2-connected graphs above the red line "
        "and below the green and the blue one (Figure 15). The measured points rise towards the "
        r"red line as you raise $n$. Only at $d = \tfrac12$ does the ratio reach $\tfrac32$."
    )
    across = _solved(_across(n), "across")
    own = _own_gap()
    solved = tuple(gap for gap in across if gap.complete)
    zoom = st.toggle("Zoom in on the three lines")
    chart = ratio_charts.figure_15(solved, own if own and own.complete else None, zoom)
    charts.show(chart, "figure_15")
    if own:
        st.caption(_own_words(own))


def trade_off() -> None:
    st.subheader("Where 1.497 comes from", anchor="trade-off")
    st.markdown(
        "The algorithm builds the graph from paths called *ears*, puts arrows on the short ones, "
        r"and makes tours of two kinds. Let $\pi$ count the ears that no arrow enters. The ear "
        "inductions *gain* on each of them, and the removable pairing *loses* on each. We keep the "
        "better tour, so the worst case is where the two lines cross."
    )
    left, right = st.columns(2, gap="medium")
    choices = [Fraction(k, 24) for k in range(13)]
    d = left.select_slider("Distance, $d$", choices, _USUAL_D, str, key="trade_off_d")
    share, ratio = ratios.worst_share(d), ratios.ear_bound(d)
    left.markdown(
        r"With $x = \pi/(n-1)$, Theorem 35 gives $\tfrac32 - \tfrac{x}{26}$ and Lemma 36 gives "
        r"$\tfrac43 + \tfrac23 x + \tfrac{d}{3}$. "
        rf"For $d = {latex(d)}$ they meet at $x = {_fraction(share)}$, where the ratio is "
        rf"$\tfrac32 - {_fraction(Fraction(3, 2) - ratio)} \approx {float(ratio):.5f}$."
        "\n\n"
        r"At $d = \tfrac12$ that is $\tfrac32$ again. The way past the wall is the dynamic "
        "program, which is measured against the optimum and not the LP. It cuts a graph with far "
        r"ends into pieces, until the distance is barely over $\tfrac13$ of the optimum."
        "\n\n"
        r"Against the optimum, $d$ may be read as $\mathrm{dist}(s,t)/\mathrm{OPT}$, so "
        r"$d = \tfrac13$ is the case that counts. It gives $x = \tfrac{13}{165}$ and "
        r"$\tfrac32 - \tfrac1{330} \approx 1.49697$. Rounding up to **1.497** pays for that "
        r"“barely” and, once $n > 99{,}000$, for 3 extra edges in Theorem 35."
    )
    left.page_link(routes.file("dp"), label="Step through the dynamic program →")
    with right:
        own = _share(state.instance(), state.block())
        charts.show(ratio_charts.trade_off(d, own), "trade_off")


def history() -> None:
    st.subheader("From 5/3 to 1.4 + ε", anchor="history")
    st.markdown(
        r"Hoogeveen's $\tfrac53$ stood for twenty years, then fell four times in nine months, down "
        r"to the integrality ratio. The ratio 1.497 is a small step, but the first below it. "
        r"Then *Reducing Path TSP to TSP* showed that paths are hardly harder than closed tours, "
        r"for which $\tfrac75$ was known: so $1.4 + \varepsilon$, for any $\varepsilon > 0$."
    )
    charts.show(ratio_charts.history(), "history")
    rows = (f"| {m.year} | {m.authors} | {m.written} | {m.idea} |" for m in ratios.HISTORY)
    st.markdown("\n".join(["| Year | Authors | Ratio | Idea |", "|-|-|-|-|", *rows]))
    st.page_link(routes.file("compare"), label="Run the earlier algorithms on your graph →")


def _growing(d: Fraction) -> _Points:
    return tuple((n, d) for n in _SIZES)


def _across(n: int) -> _Points:
    return tuple((n, d) for d in _DISTANCES)


def _solved(points: _Points, key: str) -> tuple[Gap, ...]:
    label = "Solving the three paths"
    gaps = job(family_gaps, points, key=key, label=label, seconds=_FAMILY_SECONDS) or ()
    if late := sum(not gap.complete for gap in gaps):
        st.warning(f"The time ran out, so the chart lacks {late} of its {len(gaps)} points.")
    return gaps


def _family(growing: tuple[Gap, ...], d: Fraction, n: int) -> None:
    gap, (near, far, across) = growing[_SIZES.index(n)], ratio_lengths(n, d)
    left, right = st.columns(2)
    with left:
        label = "The shortest tour of the three paths"
        _figure(_three_paths(gap), gap.instance, "family", label, height=_FAMILY_HEIGHT)
        found = (
            rf"$\mathrm{{OPT}}/\mathrm{{LP}} = {gap.optimum.length}/{latex(gap.lp.value)} = "
            f"{float(gap.ratio):.3f}$"
            if gap.complete
            else "The time ran out before this tour was proved shortest"
        )
        st.caption(
            f"{found}. The paths have {near + far}, {across} and {near + far} edges, and the "
            f"distance is {2 * near}{'' if gap.d == d else ', rounded from $dn$'}."
        )
        st.button("Use this graph", on_click=state.set_instance, args=(gap.instance,))
    with right:
        if solved := tuple(each for each in growing if each.complete):
            charts.show(ratio_charts.convergence(solved, d, n), "convergence")


def _own_gap() -> Gap | None:
    instance = state.instance()
    if instance.terminals is not None:
        st.info("Your graph has a set *T*. Choose *s* and *t* in the sidebar to see it as a point.")
        return None
    return job(gap_of, instance, key="own", label="Solving your graph", seconds=_OWN_SECONDS)


def _own_words(own: Gap) -> str:
    if not own.complete:
        return (
            f"Your graph is not shown: it was not solved within {_OWN_SECONDS} seconds. Its "
            rf"$\mathrm{{OPT}}/\mathrm{{LP}}$ is at most {float(own.ratio):.3f}."
        )
    return (
        rf"The star is your graph: $d = {float(own.d):.3f}$, "
        rf"$\mathrm{{OPT}} = {own.optimum.length}$ and $\mathrm{{LP}} = {latex(own.lp.value)}$. "
        "The red line is about the worst graphs, and most lie far below it."
        + r" With a cut vertex, $d$ can exceed $\tfrac12$."
        * (own.d > Fraction(1, 2))
    )


def _share(instance: Instance, block: int) -> Fraction | None:
    if why_no_steps(instance) or not (blocks := shared.run(instance).blocks):
        return None
    return Fraction(blocks[block].ears.pi, len(blocks[block].block.graph) - 1)


def _fraction(value: Fraction) -> str:
    return rf"\tfrac{{{value.numerator}}}{{{value.denominator}}}" if value else "0"


def _figure(
    scene: Scene, instance: Instance, key: str, label: str, height: int = _CIRCUIT_HEIGHT
) -> None:
    figure(scene, instance, key=key, height=height, names=False, label=label)


@lru_cache(maxsize=64)
def _scenes(gap: Gap) -> tuple[Scene, Scene]:
    """The LP solution, and the shortest tour."""
    return lp_scene(gap.instance, gap.lp.x), tour_scene(gap.instance, gap.optimum.tour)


@lru_cache(maxsize=64)
def _three_paths(gap: Gap) -> Scene:
    return three_paths_scene(gap.instance, gap.optimum.tour)
