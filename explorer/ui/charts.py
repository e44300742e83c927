"""What all plotly charts share."""

from typing import Any

import plotly.graph_objects as go
import streamlit as st

from explorer.drawing.theme import DARK, LIGHT
from explorer.story.scene import Tone

KEPT = 32
"""Of each kind of chart. Plotly takes longer to build one than most pages take to run."""

# A page is not run again when the theme changes, so each colour must read on white and on black.
COLOURS: dict[Tone, str] = {
    tone: (DARK if tone in (Tone.BLUE, Tone.BROWN) else LIGHT)[tone]
    for tone in Tone
    if tone is not Tone.INK
}


def blank(x_title: str, y_title: str, height: int = 400) -> go.Figure:
    return go.Figure(
        layout={
            "height": height,
            "margin": {"l": 10, "r": 10, "t": 10, "b": 10},
            "legend": {"orientation": "h", "yanchor": "bottom", "y": 1.02, "font": {"size": 13}},
            "xaxis": {"title": x_title, "tickfont": {"size": 13}, "zeroline": False},
            "yaxis": {"title": y_title, "tickfont": {"size": 13}, "zeroline": False},
            "dragmode": False,
        }
    )


def show(figure: go.Figure, key: str, **options: Any) -> Any:
    return st.plotly_chart(figure, key=key, config={"displayModeBar": False}, **options)
