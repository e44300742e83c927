"""All tours of one graph, the optimum and the LP solution."""

from collections.abc import Mapping
from functools import lru_cache

import streamlit as st

from explorer.checks.comparison import check_earlier, guarantees
from explorer.compare_report import lp_text, optimum_text, outcome
from explorer.report import failure
from explorer.story.earlier.tours import lp_scene, tour_scene
from explorer.story.scene import Scene
from explorer.ui import state
from explorer.ui.plain import plain
from explorer.ui.player import USUAL_HEIGHT, drawn_figure, figure
from explorer.yardsticks.certificate import RATIO
from explorer.yardsticks.comparison import OURS, TITLES, Comparison

_MOST_FAILURES = 5
_TOUR_HEIGHT = 215
_FRACTIONAL = "petersen"


def show(comparison: Comparison) -> None:
    st.markdown(
        f"**{outcome(comparison)}** A guarantee speaks only of the worst graph, so on a small one "
        "an earlier algorithm often does as well or better."
    )
    for message in _failures(comparison):
        st.error(plain(message))
    if state.steppable():
        _tours(comparison)
    _table(comparison)
    if state.steppable():
        _yardsticks(comparison)


def prepare(comparison: Comparison) -> None:
    _failures(comparison)
    for name, scene in _scenes(comparison).items():
        height = _TOUR_HEIGHT if name in comparison.tours else USUAL_HEIGHT
        drawn_figure(scene, comparison.instance, height)


def _tours(comparison: Comparison) -> None:
    best = min(comparison.lengths.values())
    cells = [*st.columns(3), *st.columns(3)]
    for cell, (name, length) in zip(cells, comparison.lengths.items(), strict=True):
        with cell.container(border=True, gap=None):
            st.markdown(
                f"{TITLES[name]}: **{length}**{' :green-badge[shortest]' * (length == best)}"
            )
            scene, label = _scenes(comparison)[name], f"The tour of {TITLES[name]}"
            figure(
                scene,
                comparison.instance,
                key=f"tour_{name}",
                height=_TOUR_HEIGHT,
                names=False,
                legend=False,
                label=label,
            )
    st.caption(
        "A full line is walked once, a double line twice, a thin grey one not at all. Each tour is "
        "shown as its algorithm leaves it. The result page may have a shorter one, as it takes "
        "shortcuts and may run the dynamic program where 1.497 does not need it."
    )


def _table(comparison: Comparison) -> None:
    optimum, promises = comparison.optimum, guarantees(comparison)
    rows = [
        "| Algorithm | Edges | ÷ optimum | Guarantee | Allows here | Kept |",
        "|-|-:|-:|-|-:|-|",
    ]
    for name, length in comparison.lengths.items():
        if name == OURS:
            formula, allowed, kept = _our_promise(comparison)
        else:
            promise = promises[name]
            formula = promise.claim.replace(r"edges $\le ", "$")
            allowed, kept = f"{float(promise.right):.1f}", "✓" if promise.holds else "**✗ failed**"
        ratio = f"{length / optimum:.3f}" if optimum else "–"
        rows.append(f"| {TITLES[name]} | {length} | {ratio} | {formula} | {allowed} | {kept} |")
    rows.append(f"| Optimum | {optimum_text(comparison)} | | | | |")
    rows.append(f"| LP | {lp_text(comparison)} | | | | |")
    st.markdown("\n".join(rows))
    st.caption(
        r"OPT is the optimum, and LP the lower bound that a linear program gives. $\varphi$ counts "
        "the ears of even length and $k_2$ those of two edges."
    )


def _our_promise(comparison: Comparison) -> tuple[str, str, str]:
    """The paper enumerates small graphs, which would be no fair comparison."""
    exact, length = comparison.exact, comparison.lengths[OURS]
    allowed = RATIO * max(exact.bound, comparison.certificate.lower_bound)
    unproved = "needs the paper's enumeration" if exact.complete else "not proved in time"
    return (
        r"$1.497\,\mathrm{OPT}$",
        f"{'' if exact.complete else '≥ '}{float(allowed):.1f}",
        "✓" if length <= allowed else unproved,
    )


def _yardsticks(comparison: Comparison) -> None:
    instance, scenes = comparison.instance, _scenes(comparison)
    left, right = st.columns(2)
    with left.container(border=True, gap="xsmall", height="stretch"):
        st.markdown(f"The optimum: **{optimum_text(comparison)}**")
        figure(
            scenes["optimum"], instance, key="optimum", names=False, label="The shortest tour found"
        )
        st.caption(
            "The shortest tour of all, from an integer program."
            if comparison.exact.complete
            else "The shortest tour that was found before the time ran out."
        )
    with right.container(border=True, gap="xsmall", height="stretch"):
        st.markdown(f"The LP: **{lp_text(comparison)}**")
        figure(scenes["lp"], instance, key="lp", names=False, label="The LP solution")
        st.caption(
            "The LP may take fractions of edges and ignores parity: it only asks for a total of 1 "
            "across each cut that separates *s* from *t*, and 2 across any other. Every "
            "tour does that, so none is shorter."
            + " This solution is unfinished, and may miss a cut."
            * (comparison.lp is None)
        )
        x = comparison.relaxation.x.values()
        if all(value.denominator == 1 for value in x) and state.sample_name() != _FRACTIONAL:
            label = "No fractions here: see a graph that has some"
            st.button(label, on_click=state.set_sample, args=(_FRACTIONAL,))


@lru_cache(maxsize=16)
def _scenes(comparison: Comparison) -> Mapping[str, Scene]:
    instance, tours = comparison.instance, {**comparison.tours, "optimum": comparison.exact.tour}
    scenes = {name: tour_scene(instance, tour) for name, tour in tours.items()}
    return scenes | {"lp": lp_scene(instance, comparison.relaxation.x)}


@lru_cache(maxsize=16)
def _failures(comparison: Comparison) -> list[str]:
    failed = [verdict for verdict in check_earlier(comparison) if not verdict.holds]
    return [failure(verdict, comparison.instance.names) for verdict in failed[:_MOST_FAILURES]]
