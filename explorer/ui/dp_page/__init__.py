"""The dynamic program's page: the level and the weights, its story, and what lies below it."""

from functools import lru_cache

import streamlit as st

from explorer.algorithm.beta import DELTA
from explorer.graphs.graph import size
from explorer.graphs.instance import InputError, Instance
from explorer.story import dp, phases
from explorer.story.result.words import decimal
from explorer.story.step import Story
from explorer.ui import jobs, seconds, shared, state
from explorer.ui.dp_page import arcs, levels
from explorer.ui.phase import phase_page
from explorer.ui.plain import plain
from explorer.ui.player import drawn
from explorer.yardsticks.certificate import DEFAULT_SECONDS, MOST_LEVELS, Certificate, certify_ears
from explorer.yardsticks.share import modest
from explorer.yardsticks.study import Study, study_of
from explorer.yardsticks.weighted import weights_for_dp

_USUAL_LEVEL = 1
_WEIGHTED, _FAR_ENDS = "weights", "figure-14"


def show() -> None:
    instance, block = state.instance(), state.block()
    if not state.steppable() or dp.why_idle(state.run(), block):
        phase_page("dp")
        return
    with st.sidebar:
        with st.container(horizontal=True, gap="xsmall", wrap=False):
            level = st.selectbox(
                "Level",
                range(MOST_LEVELS + 1),
                _USUAL_LEVEL,
                key="dp_level",
                persist_state="session",
                help="Level 0 is the best ear tour. Level k prices its arcs by level k − 1.",
            )
            limit = seconds.chooser()
        wanted = _weights_wanted(instance)
    with st.container():
        weighted = wanted and _weights_usable(instance)
        label = f"Level {level} of the dynamic program"
        study = jobs.job(
            study_of, instance, block, level, weighted, key="dp", label=label, seconds=limit
        )
        if study and not study.dp.complete:
            st.warning(
                f"Level {study.dp.level + 1} was cut short, so this is level {study.dp.level}."
            )
    if study is None:
        return
    story, certificate = _told(study, instance)
    phase_page("dp", story)
    if not weighted:
        _needed(study, certificate)
    if study.dp.level:
        arcs.table(study, instance)
        arcs.look_inside(study, instance, limit)
    levels.show(study)


def prepare(instance: Instance, block: int) -> None:
    """What `show` needs with its usual settings."""
    if dp.why_idle(shared.run(instance), block):
        drawn(shared.story(instance, "dp", block), instance)
        return
    order = instance, block, _USUAL_LEVEL, False
    if study := jobs.job_ahead(study_of, *order, seconds=DEFAULT_SECONDS):
        drawn(_told(study, instance)[0], instance)
        if study.dp.level:
            arcs.prepare(study, instance, DEFAULT_SECONDS)
        levels.prepare(study)


def _weights_wanted(instance: Instance) -> bool:
    wanted = st.toggle(
        "Use the edge weights",
        key="dp_weights",
        disabled=instance.weights is None,
        help="Theorem 39, with Christofides' algorithm as level 0. It needs a graph with weights, "
        "such as an edge list with a third column.",
    )
    if instance.weights is None:
        st.button("See a graph with weights", on_click=_open_weighted, type="tertiary")
    return wanted and instance.weights is not None


def _weights_usable(instance: Instance) -> bool:
    try:
        weights_for_dp(instance)
    except InputError as error:
        st.error(plain(f"{error} Every edge counts as 1 instead."))
        return False
    return True


def _open_weighted() -> None:
    state.set_sample(_WEIGHTED)
    st.session_state["dp_weights"] = True


@lru_cache(maxsize=24)
def _told(study: Study, instance: Instance) -> tuple[Story, Certificate]:
    run = shared.run(instance)
    certificate = certify_ears(run, modest(run))
    return phases.opened(dp.tell_study(study, certificate)), certificate


def _needed(study: Study, certificate: Certificate) -> None:
    st.subheader("Did this graph need the dynamic program?", anchor=False)
    ears = f"The ear tours give {size(certificate.run.tour)} edges"
    bound = f"1.497 times the lower bound {decimal(certificate.lower_bound)}"
    if certificate.dp_needed:
        st.markdown(f"**Yes.** {ears}, which is more than {bound}.")
    else:
        st.markdown(f"**No.** {ears}, which is already within {bound}.")
    if study.H.complete:
        distance, best = study.dp.embedding.distance, study.H.length
        far = 3 * distance > (1 + 3 * DELTA) * best
        st.markdown(
            f"The paper's proof {'relies' if far else 'does not rely'} on it in this block: the "
            f"ends are {distance} apart, {'over' if far else 'at most'} 0.3334 times the optimum "
            f"{best}."
        )
        if not far and st.button("See a graph whose ends are far apart"):
            state.go("dp", sample=_FAR_ENDS, block=0)
