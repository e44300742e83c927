"""The result's page: its story, the verdict, the chart of tours and bounds, and the downloads."""

import json
from collections.abc import Sequence
from functools import lru_cache

import plotly.graph_objects as go
import streamlit as st

from explorer import report
from explorer.graphs import saved
from explorer.graphs.instance import Instance
from explorer.solution import certified_tour
from explorer.story import phases, result
from explorer.story.result.ledger import Entry, Kind, ledger, ledger_of
from explorer.story.result.words import decimal, verdict
from explorer.story.scene import Tone
from explorer.story.step import Story
from explorer.ui import charts, jobs, seconds, state
from explorer.ui.phase import phase_page
from explorer.ui.plain import plain
from explorer.ui.player import drawn
from explorer.yardsticks.certificate import DEFAULT_SECONDS, Certificate, levels_shown

_LOOKS = {
    Kind.BOUND: (Tone.GREEN, "triangle-right"),
    Kind.OPTIMUM: (Tone.RED, "star"),
    Kind.TOUR: (Tone.BLUE, "circle"),
    Kind.PROMISE: (Tone.ORANGE, "triangle-left"),
}
_LARGE_SECONDS = 60


def show() -> None:
    instance = state.instance()
    if not state.steppable():
        phase_page("result")
        if st.toggle("Compare with the LP and the optimum"):
            label = "Solving the LP and the integer program"
            _chart(jobs.job(ledger_of, instance, key="ledger", label=label, seconds=_LARGE_SECONDS))
        return
    with st.sidebar:
        limit = seconds.chooser()
        dp = st.toggle("Run the DP even if not needed", bool(levels_shown(instance)))
    with st.container():
        label = "Proving the ratio"
        found = jobs.job(
            certified_tour, instance, int(dp), key="result", label=label, seconds=limit
        )
    if found is None:
        return
    phase_page("result", _story(found))
    st.subheader("The verdict", anchor=False)
    if found.certified:
        st.success(f"**Certified.** {plain(verdict(found))}")
    else:
        st.warning(f"**Not certified.** {plain(verdict(found))}")
    _downloads(found)
    st.subheader("Tours against bounds", anchor=False)
    label = "Solving the LP and the integer program"
    _chart(jobs.job(ledger, found, key="ledger", label=label, seconds=limit))


def prepare(instance: Instance, _block: int) -> None:
    """What `show` needs with its usual settings."""
    dp = int(bool(levels_shown(instance)))
    if found := jobs.job_ahead(certified_tour, instance, dp, seconds=DEFAULT_SECONDS):
        drawn(_story(found), instance)
        if entries := jobs.job_ahead(ledger, found, seconds=DEFAULT_SECONDS):
            _figure(tuple(entries))


@lru_cache(maxsize=24)
def _story(certificate: Certificate) -> Story:
    return phases.opened(result.tell(certificate.run, certificate))


def _downloads(found: Certificate) -> None:
    instance = found.run.instance
    files = [
        ("The result as JSON", "result.json", lambda: json.dumps(report.as_dict(instance, found))),
        ("The instance", "instance.json", lambda: saved.dumps(instance)),
    ]
    if walk := found.walk:
        files.insert(
            1, ("The walk", "walk.txt", lambda: "".join(f"{instance.names[v]}\n" for v in walk))
        )
    with st.container(horizontal=True):
        for label, name, content in files:
            st.download_button(label, content, name, on_click="ignore", icon=":material/download:")


def _chart(entries: Sequence[Entry] | None) -> None:
    if entries is None:
        return
    charts.show(_figure(tuple(entries)), "ledger_chart")
    words = (
        "The optimum lies between the largest green bound and the shortest blue tour. "
        "An orange bound is what the paper promises before a tour is built; real tours are mostly "
        "far shorter."
    )
    if any(entry.cut_short for entry in entries):
        words += " What the time budget cut short is still a true bound or tour, but a weaker one."
    st.caption(words)


@lru_cache(maxsize=charts.KEPT)
def _figure(entries: tuple[Entry, ...]) -> go.Figure:
    figure = charts.blank("edges", "", 110 + 30 * len(entries))
    for kind, (tone, symbol) in _LOOKS.items():
        if own := [entry for entry in entries if entry.kind is kind]:
            figure.add_trace(
                go.Scatter(
                    x=[float(entry.value) for entry in own],
                    y=list(map(_label, own)),
                    text=[f" {decimal(entry.value)}" for entry in own],
                    name=kind.value,
                    mode="markers+text",
                    textposition="middle right",
                    textfont={"size": 14},
                    marker={"color": charts.COLOURS[tone], "symbol": symbol, "size": 14},
                    hoverinfo="skip",
                    cliponaxis=False,
                )
            )
            if kind is Kind.OPTIMUM:
                line = {"color": charts.COLOURS[tone], "dash": "dot", "width": 1}
                figure.add_vline(float(own[0].value), line=line, layer="below")
    figure.update_yaxes(categoryorder="array", categoryarray=[_label(e) for e in reversed(entries)])
    figure.update_layout(margin={"r": 50})
    return figure


def _label(entry: Entry) -> str:
    return entry.label + " (cut short)" * entry.cut_short
