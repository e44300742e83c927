"""The home page's first screen, and its three ways in."""

from functools import lru_cache

import streamlit as st

from explorer.algorithm.walk import euler_walk
from explorer.graphs.instance import Instance
from explorer.graphs.samples import load_sample
from explorer.story import overview
from explorer.story.result import walking
from explorer.story.step import Story
from explorer.ui import routes, shared, state
from explorer.ui.player import drawn_figure, loop
from explorer.ui.sheets import phase_map

_WALK_HEIGHT = 470
_STYLE = """<style>
.st-key-first_screen { min-height: min(76vh, 640px); justify-content: center; }
.st-key-first_screen h1 { font-size: clamp(2.2rem, 4.4vw, 3.6rem); padding-bottom: 0.4rem; }
.st-key-problem p { font-size: clamp(1.2rem, 1.9vw, 1.6rem); line-height: 1.4; }
.st-key-begin button { padding: 0.7rem 2.2rem; margin: 0.6rem 0; }
.st-key-begin p { font-size: 1.2rem; font-weight: 600; }
</style>"""

_WAYS = (
    (
        "Learn",
        "Step through the phases in about an hour. Each opens with the question that it answers, "
        "and every underlined word explains itself.",
        {"graph": "Start at phase 1", "practice": "Test yourself", "glossary": "Look up a word"},
    ),
    (
        "Teach",
        "Press F on any phase for a full screen that a clicker can drive, with no network. Export "
        "slides, or one HTML file for the class.",
        {
            "ratio": "Why 3/2 looked like a wall",
            "compare": "The algorithms that it beats",
            "figures": "The paper's figures, live",
        },
    ),
    (
        "Debug",
        "Load or draw a graph of your own. Every lemma is checked on it, and every vertex, edge "
        "and ear can tell you its history.",
        {"graph": "Bring your own graph", "inspect": "Tables, checks and a graph finder"},
    ),
)


def shown(instance: Instance) -> Instance:
    return instance if overview.suits(shared.run(instance)) else load_sample()


def prepare(instance: Instance) -> None:
    instance = shown(instance)
    drawn_figure(_walk(instance), instance, _WALK_HEIGHT)
    phase_map.drawn(instance)


def first_screen(instance: Instance) -> None:
    st.html(_STYLE)
    with st.container(key="first_screen"):
        words, picture = st.columns([5, 6], gap="medium", vertical_alignment="center")
    with words:
        st.title("Ear Explorer", anchor=False)
        with st.container(key="problem"):
            st.write(
                "What is the shortest walk from *s* to *t* that visits every vertex of a graph?"
            )
        st.write(
            "Nobody knows how to find it quickly. See how Traub and Vygen's algorithm always gets "
            "within a factor of 1.497, one picture at a time."
        )
        if st.button("Begin", key="begin", type="primary"):
            state.go("graph")
    with picture:
        loop(_walk(instance), instance, key="walk", height=_WALK_HEIGHT, seconds=0.35)


def ways_in() -> None:
    st.header("Three ways in", anchor=False)
    for column, (title, words, links) in zip(st.columns(3, border=True), _WAYS, strict=True):
        with column, st.container(gap="xxsmall"):
            st.subheader(title, anchor=False)
            st.write(words)
            for route, label in links.items():
                if not routes.file(route).exists():
                    continue
                st.page_link(routes.file(route), label=label, icon=":material/arrow_forward:")


@lru_cache(maxsize=16)
def _walk(instance: Instance) -> Story:
    return walking(instance, euler_walk(shared.run(instance).tour, instance.s))
