"""What each level gave on this graph, beside the ratio β that each level guarantees."""

from functools import cache, lru_cache

import plotly.graph_objects as go
import streamlit as st

from explorer.algorithm.beta import ALPHA, beta, levels_in_paper, levels_to_alpha
from explorer.story.result.words import decimal
from explorer.story.scene import Tone
from explorer.ui import charts
from explorer.yardsticks.study import Study

_HEIGHT = 280
_FIRST_LEVELS = 4


def show(study: Study) -> None:
    st.subheader("Level upon level", anchor=False)
    here, everywhere = st.columns(2)
    with here:
        charts.show(_lengths(study), "dp_lengths")
        st.caption("On this block. No level is worse than the one below it.")
    with everywhere:
        charts.show(_betas(), "dp_betas")
        first = ", ".join(f"{beta(k):.4f}" for k in range(_FIRST_LEVELS))
        st.caption(
            f"Guaranteed on every graph without weights: β = {first}, … reaches {float(ALPHA)} at "
            f"level {levels_to_alpha():,}. The paper's simpler estimate is {levels_in_paper():,}."
        )


def prepare(study: Study) -> None:
    _lengths(study)
    _betas()


@lru_cache(maxsize=charts.KEPT)
def _lengths(study: Study) -> go.Figure:
    lengths, H = study.dp.lengths, study.H
    figure = charts.blank("level", "edges" if study.dp.weights is None else "weight", _HEIGHT)
    figure.add_scatter(
        y=list(map(float, lengths)),
        text=list(map(decimal, lengths)),
        mode="lines+markers+text",
        textposition="top center",
        line={"color": charts.COLOURS[Tone.BLUE]},
        marker={"size": 10},
        hoverinfo="skip",
        cliponaxis=False,
    )
    name = "optimum" if H.complete else "best tour known"
    _floor(figure, float(H.length), f"{name}: {decimal(H.length)}")
    room = 0.2 * float(lengths[0] - H.length) or 1
    figure.update_xaxes(dtick=1, range=[-0.3, len(lengths) - 0.7])
    figure.update_yaxes(range=[float(H.length) - room, float(lengths[0]) + room])
    return figure


@cache
def _betas() -> go.Figure:
    figure = charts.blank("level", "ratio β", _HEIGHT)
    levels = sorted({*range(0, levels_in_paper(), 100), levels_to_alpha(), levels_in_paper()})
    figure.add_scatter(
        x=levels,
        y=[beta(k) for k in levels],
        line={"color": charts.COLOURS[Tone.ORANGE]},
        hovertemplate="level %{x:,}: β = %{y:.4f}<extra></extra>",
    )
    _floor(figure, float(ALPHA), f"α = {float(ALPHA)}")
    figure.update_yaxes(range=[1.4, 2.05])
    return figure


def _floor(figure: go.Figure, value: float, words: str) -> None:
    line = {"color": charts.COLOURS[Tone.GREY], "dash": "dot"}
    figure.add_hline(value, line=line, annotation_text=words, annotation_position="bottom left")
