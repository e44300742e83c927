"""The player for each earlier algorithm."""

from functools import lru_cache

import streamlit as st

from explorer.graphs.limits import why_no_steps
from explorer.story import earlier
from explorer.ui import routes, state
from explorer.ui.export import export_control
from explorer.ui.player import drawn, player
from explorer.yardsticks.comparison import TITLES, Comparison

_story = lru_cache(maxsize=16)(earlier.tell)


def choose(name: str) -> None:
    """From a callback. The address follows, so that a link leads to this algorithm's steps."""
    st.session_state["algorithm"] = st.query_params["algorithm"] = name
    st.query_params.pop("step", None)


def prepare(comparison: Comparison, block: int) -> None:
    drawn(_story(earlier.NAMES[0], comparison, block), comparison.instance)


def show(comparison: Comparison) -> None:
    if why := why_no_steps(comparison.instance):
        st.info(why)
        return
    if "algorithm" not in st.session_state and st.query_params.get("algorithm") in earlier.NAMES:
        st.session_state["algorithm"] = st.query_params["algorithm"]
    name = st.radio(
        "Algorithm",
        earlier.NAMES,
        format_func=TITLES.__getitem__,
        key="algorithm",
        on_change=lambda: choose(st.session_state["algorithm"]),
        horizontal=True,
        label_visibility="collapsed",
    )
    story, (key, step) = _story(name, comparison, state.block()), state.opening()
    view = player(story, comparison.instance, key=f"{key}_{name}", step=step)
    with st.container(horizontal=True, vertical_alignment="center"):
        export_control(story, comparison.instance, view, key="export")
        st.page_link(routes.file("ears"), label="Step through Traub and Vygen's algorithm →")
