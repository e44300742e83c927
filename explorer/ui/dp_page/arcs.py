"""The arcs of D as a table, and a look into any one of them."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from html import escape
from urllib.parse import urlencode

import numpy as np
import plotly.graph_objects as go
import streamlit as st

from explorer.algorithm.costs import cost
from explorer.algorithm.digraph import Piece, connected_ends
from explorer.algorithm.dp import DP, Arc
from explorer.graphs import link
from explorer.graphs.edits import numbered
from explorer.graphs.graph import Edge
from explorer.graphs.instance import InputError, Instance
from explorer.story.dp.inside import inside
from explorer.story.result.words import decimal
from explorer.story.scene import Scene
from explorer.ui import charts, jobs
from explorer.ui.player import drawn_figure, figure
from explorer.yardsticks.study import Study, piece_tours

_COLUMNS = {
    "Between": 3,
    "Vertices": 2,
    "Enter at": 2,
    "Leave at": 2,
    "Lower bound": 2,
    "Tour": 2,
    "Fate": 4,
}
_ROWS_IN_VIEW = 10
_INSIDE_HEIGHT = 440
# Translucent, so that they suit both themes.
_ON_PATH, _HEAD, _CLEAR = "rgba(92,133,255,0.25)", "rgba(132,142,157,0.25)", "rgba(0,0,0,0)"


def prepare(study: Study, instance: Instance, seconds: float) -> None:
    _table(study, instance)
    piece = _largest(study.dp)
    if tours := jobs.job_ahead(piece_tours, *_order(study.dp, instance, piece), seconds=seconds):
        drawn_figure(_inside(study, piece, tuple(tours[-1].items())), instance, _INSIDE_HEIGHT)


def table(study: Study, instance: Instance) -> None:
    dp = study.dp
    st.subheader("The arcs of *D*", anchor=False)
    listed = "" if len(dp.arcs) == dp.pieces else f" The first {len(dp.arcs):,} are listed."
    st.markdown(
        "An arc costs a tour of the vertices between two cuts, plus the edge that leaves them. "
        f"{dp.pieces:,} such tours can lie on a path from *s* to *t*, and {dp.priced:,} had to be "
        f"computed. The others were ruled out by their lower bounds.{listed}"
    )
    charts.show(_table(study, instance), "dp_arcs")


@lru_cache(maxsize=charts.KEPT)
def _table(study: Study, instance: Instance) -> go.Figure:
    dp = study.dp
    rows = [_row(dp, arc, instance) for arc in dp.arcs]
    # The path's arcs come first, and plotly repeats the last colour. It is slow to check each.
    fills = [*[_ON_PATH] * len(dp.path), _CLEAR]
    look = {"align": "left", "line": {"color": _HEAD}, "font": {"size": 14}, "height": 28}
    chart = charts.blank("", "", 50 + 28 * min(len(rows), _ROWS_IN_VIEW))
    chart.add_trace(
        go.Table(
            columnwidth=list(_COLUMNS.values()),
            header={"values": list(_COLUMNS), "fill": {"color": _HEAD}, **look},
            cells={"values": np.array(rows).T, "fill": {"color": [fills]}, **look},
        )
    )
    return chart


def look_inside(study: Study, instance: Instance, seconds: float) -> None:
    dp = study.dp
    st.subheader("Look into an arc", anchor=False)
    piece = _chosen(dp, instance)
    order = _order(dp, instance, piece)
    tours = jobs.job(piece_tours, *order, key="arc", label="Touring the arc", seconds=seconds)
    if tours is None:
        return
    lengths = ", ".join(
        f"level {k}: **{decimal(cost(tour, dp.weights))}**" for k, tour in enumerate(tours)
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(f"The length of its tour at {lengths}.", width="content")
        _link(instance, dp.members(piece), piece)
    scene = _inside(study, piece, tuple(tours[-1].items()))
    label = "The arc's sub-instance and its tour"
    figure(scene, instance, key="dp_inside", height=_INSIDE_HEIGHT, label=label)


def _order(dp: DP, instance: Instance, piece: Piece) -> tuple[Hashable, ...]:
    return instance, dp.members(piece), piece.w, piece.u, dp.level - 1, dp.weights is not None


@lru_cache(maxsize=32)
def _inside(study: Study, piece: Piece, tour: tuple[tuple[Edge, int], ...]) -> Scene:
    return inside(study.dp, piece, dict(tour))


def _largest(dp: DP) -> Piece:
    return max(dp.path, key=lambda piece: piece.end - piece.start)


def _row(dp: DP, arc: Arc, instance: Instance) -> tuple[str, ...]:
    start, end, w, u = arc.piece
    fate = "ruled out" if arc.price is None else "priced"
    return (
        f"{_cut(dp, start)} and {_cut(dp, end)}",
        str(end - start),
        escape(instance.names[w], quote=False),
        escape(instance.names[u], quote=False),
        decimal(arc.bound),
        "" if arc.price is None else decimal(arc.price),
        "on the shortest path" if arc.piece in dp.path else fate,
    )


def _cut(dp: DP, cut: int) -> str:
    return {0: "the start", len(dp.embedding.order): "the end"}.get(cut, f"cut {cut}")


def _chosen(dp: DP, instance: Instance) -> Piece:
    """At first, the largest piece of the shortest path."""
    graph, order, place = dp.block.graph, dp.embedding.order, dp.embedding.place
    largest = _largest(dp)
    row = st.container(horizontal=True)
    # A key holds all that its options depend on, so that no stale choice survives.
    key = [hash((order, instance.edges, largest))]

    def choose(label: str, options: Sequence[int], wish: int, name: Callable[[int], str]) -> int:
        at = options.index(wish) if wish in options else len(options) - 1
        key.append(row.selectbox(label, options, at, format_func=name, key=f"arc_{key}"))
        return key[-1]

    def cut(k: int) -> str:
        return _cut(dp, k)

    def exits(start: int, end: int) -> list[int]:
        return [u for u in order[start:end] if onward[u] >= end]

    def ends(start: int) -> Iterator[int]:
        return (end for end, _ in connected_ends(graph, dp.embedding, start) if exits(start, end))

    onward = {u: max(place[v] for v in graph[u]) for u in order} | {order[-1]: len(order)}
    start = choose("From", [k for k in range(len(order)) if any(ends(k))], largest.start, cut)
    end = choose("To", list(ends(start)), largest.end, cut)
    entries = [
        w
        for w in order[start:end]
        if w == order[0] or min(map(place.__getitem__, graph[w])) < start
    ]
    w = choose("Enter at", entries, largest.w, instance.names.__getitem__)
    u = choose("Leave at", exits(start, end), largest.u, instance.names.__getitem__)
    return Piece(start, end, w, u)


def _link(instance: Instance, members: Sequence[int], piece: Piece) -> None:
    """In a new tab, so that the visitor's own graph stays. Vertices keep their order, and so the
    ears are the same as here."""
    kept = sorted(members)
    own = numbered(kept, instance.edges, piece.w, piece.u)
    own = replace(own, names=tuple(instance.names[v] for v in kept))
    if instance.positions:
        own = replace(own, positions=tuple(instance.positions[v] for v in kept))
    if instance.weights:
        spelled = dict(zip(instance.edges, instance.weights, strict=True))
        own = replace(own, weights=tuple(spelled[kept[u], kept[v]] for u, v in own.edges))
    try:
        address = f"graph?{urlencode({'graph': link.encode(own)})}"
    except InputError:
        return
    st.link_button("Step through it as a graph of its own", address, icon=":material/open_in_new:")
