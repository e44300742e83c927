"""The first picture of each of the paper's figures, as a link to it."""

import streamlit as st

from explorer.story.figures import TITLES, figure
from explorer.ui import player

_HEIGHT = 190


def show() -> None:
    st.header("All sixteen", anchor=False)
    st.caption(
        "The figures of Vera Traub and Jens Vygen, *Beating the integrality ratio for s-t-tours in "
        "graphs* (arXiv 1804.03112), drawn again by this app. Where the paper sketches a pattern, "
        "we have built a graph round it, so that the algorithm itself produces the picture."
    )
    with st.container(horizontal=True, key="gallery"):
        for number, title in TITLES.items():
            story, instance, _ = figure(number)
            with st.container(border=True, width=325):
                player.figure(
                    story.steps[0].scene,
                    instance,
                    key=f"thumbnail_{number}",
                    height=_HEIGHT,
                    names=False,
                    legend=False,
                    label=story.title,
                )
                # A plain link, since a page link would leave the window scrolled down here.
                link = f'href="?figure={number}" target="_self" style="color: inherit"'
                st.html(f"<a {link}>{number}. {title}</a>")


def prepare(number: int) -> None:
    """One figure at a time, since all sixteen would hold up a page that is asked for meanwhile."""
    story, instance, _ = figure(number)
    player.drawn_figure(story.steps[0].scene, instance, _HEIGHT)
    if number == 1:
        player.drawn(story, instance)
