"""The charts of the ratio page."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache, lru_cache

import plotly.graph_objects as go

from explorer.story.scene import Tone
from explorer.ui.charts import COLOURS, KEPT, blank
from explorer.yardsticks import ratios
from explorer.yardsticks.gaps import Gap

_HALF = Fraction(1, 2)
_D_TITLE = "d = dist(s,t) / n"
_MEASURED = "n = %{customdata[0]}<br>OPT = %{customdata[1]}, LP = %{customdata[2]}<br>%{y:.4f}"
_WIDEST_SHARE = Fraction(3, 10)


@lru_cache(maxsize=KEPT)
def figure_15(family: tuple[Gap, ...], own: Gap | None, zoom: bool) -> go.Figure:
    """Theorem 43's three lines, with measured graphs of one size, and the user's own."""
    figure = blank(_D_TITLE, "OPT / LP", 500)
    _wall(figure)
    _line(figure, ratios.ear_bound, _HALF, "at most (82 + d)/55", Tone.GREEN)
    _line(figure, ratios.close_bound, _HALF / 2, "at most (7 + 2d)/5", Tone.BLUE, "dash")
    _line(figure, ratios.lower_bound, _HALF, "at least (4 + d)/3", Tone.RED, "dashdot")
    third = Fraction(1, 3)
    _point(figure, third, ratios.ear_bound(third), "1.497", Tone.GREEN, ax=0, ay=-24)
    if family:
        name = f"three paths, n = {family[0].n}"
        _measured(figure, [gap.d for gap in family], family, name, Tone.ORANGE)
    if own:
        _measured(figure, [own.d], [own], "your graph", Tone.VIOLET)
        figure.data[-1].update(marker={"symbol": "star", "size": 17}, mode="markers")
    _ticks(figure.layout.xaxis, "0 1/6 1/4 1/3 1/2 3/4 1")
    _ticks(figure.layout.yaxis, "1 11/10 6/5 4/3 7/5 3/2")
    if zoom:
        figure.update_layout(xaxis_range=[-0.01, 0.51], yaxis_range=[1.3, 1.505])
    return figure


@lru_cache(maxsize=KEPT)
def convergence(family: tuple[Gap, ...], d: Fraction, chosen: int) -> go.Figure:
    """OPT/LP of Figure 16's graphs against n."""
    figure = blank("n, the number of vertices", "OPT / LP", 400)
    limit = ratios.lower_bound(d)
    figure.add_hline(
        float(limit),
        line={"color": COLOURS[Tone.RED], "dash": "dashdot"},
        annotation_text=f"(4 + d)/3 = {float(limit):.4f}",
        annotation_position="top left",
    )
    _measured(figure, [gap.n for gap in family], family, "measured", Tone.ORANGE)
    figure.data[-1].marker.size = [16 if gap.n == chosen else 8 for gap in family]
    lowest = min(gap.ratio for gap in family)
    figure.update_layout(showlegend=False, yaxis_range=[float(lowest) - 0.03, float(limit) + 0.05])
    return figure


@lru_cache(maxsize=KEPT)
def trade_off(d: Fraction, own_share: Fraction | None) -> go.Figure:
    figure = blank("π / (n − 1): non-entered ears for each vertex", "proved ratio", 420)
    _wall(figure)
    widest = max(_WIDEST_SHARE, (own_share or 0) * Fraction(21, 20))
    worst = ratios.worst_share(d)

    def pairing(share: Fraction) -> Fraction:
        return ratios.pairing_bound(share, d)

    figure.add_scatter(
        x=[0, float(worst), float(widest)],
        y=[float(min(pairing(x), ratios.induction_bound(x))) for x in (Fraction(0), worst, widest)],
        name="the better of the two",
        mode="lines",
        line={"color": COLOURS[Tone.ORANGE], "width": 11},
        opacity=0.4,
        hoverinfo="skip",
    )
    _line(figure, ratios.induction_bound, widest, "ear inductions (Theorem 35)", Tone.GREEN)
    _line(figure, pairing, widest, "pairing (Lemma 36)", Tone.BLUE, "dash")
    top = ratios.ear_bound(d)
    _point(figure, worst, top, f"worst: {float(top):.5f}<br>at {worst}", Tone.RED, ax=45, ay=70)
    if own_share is not None:
        figure.add_vline(
            float(own_share),
            line={"color": COLOURS[Tone.VIOLET], "dash": "dot"},
            annotation_text="your graph ",
            annotation_position="bottom left",
        )
    figure.update_layout(
        xaxis_range=[-0.005, float(widest)],
        yaxis_range=[min(1.46, float(pairing(Fraction(0)))) - 0.004, 1.512],
    )
    return figure


@cache
def history() -> go.Figure:
    figure = blank("", "proved ratio", 380)
    _wall(figure, "the integrality ratio, 3/2")
    past = ratios.HISTORY
    figure.add_scatter(
        x=[f"{step.year}<br>{step.authors.replace(', ', ',<br>')}" for step in past],
        y=[step.ratio for step in past],
        text=[step.written for step in past],
        hovertext=[step.idea for step in past],
        hoverinfo="text",
        mode="lines+markers+text",
        textposition="top right",
        textfont={"size": 15},
        line={"color": COLOURS[Tone.BLUE], "shape": "hv"},
        marker={"size": 11},
        cliponaxis=False,
    )
    figure.update_layout(showlegend=False, xaxis_tickangle=0, yaxis_range=[1.37, 1.7])
    return figure


def _wall(figure: go.Figure, label: str = "") -> None:
    line = {"color": COLOURS[Tone.GREY], "dash": "dot", "width": 1.5}
    figure.add_hline(1.5, line=line, annotation_text=label, annotation_position="top left")


def _line(
    figure: go.Figure,
    bound: Callable[[Fraction], Fraction],
    end: Fraction,
    name: str,
    tone: Tone,
    dash: str = "solid",
) -> None:
    xs = [end * k / 30 for k in range(31)]
    figure.add_scatter(
        x=[float(x) for x in xs],
        y=[float(bound(x)) for x in xs],
        name=name,
        mode="lines",
        line={"color": COLOURS[tone], "dash": dash, "width": 2.5},
        hovertemplate="%{y:.4f} at %{x:.3f}",
    )


def _point(
    figure: go.Figure, x: Fraction, y: Fraction, text: str, tone: Tone, **offset: int
) -> None:
    figure.add_scatter(
        x=[float(x)],
        y=[float(y)],
        mode="markers",
        marker={"color": COLOURS[tone], "size": 11},
        showlegend=False,
        hoverinfo="skip",
    )
    figure.add_annotation(
        x=float(x), y=float(y), text=text, font_size=14, arrowcolor=COLOURS[tone], **offset
    )


def _measured(
    figure: go.Figure, xs: Sequence[Fraction | int], gaps: Sequence[Gap], name: str, tone: Tone
) -> None:
    figure.add_scatter(
        x=[float(x) for x in xs],
        y=[float(gap.ratio) for gap in gaps],
        customdata=[(g.n, g.optimum.length, round(float(g.lp.value), 3)) for g in gaps],
        name=name,
        mode="lines+markers",
        line={"color": COLOURS[tone], "width": 1},
        marker={"size": 9, "color": COLOURS[tone], "opacity": 1},
        hovertemplate=_MEASURED,
    )


def _ticks(axis: go.layout.XAxis | go.layout.YAxis, fractions: str) -> None:
    labels = fractions.split()
    axis.update(tickvals=[float(Fraction(label)) for label in labels], ticktext=labels)
