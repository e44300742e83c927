"""The paper's figures. The address holds the figure's number."""

import streamlit as st

from explorer.story.figures import TITLES, figure
from explorer.story.figures.figure import Plate
from explorer.ui import address, gallery, player, routes, shared
from explorer.ui.export import export_control
from explorer.ui.frame import guard


def number_in_address() -> int:
    asked = st.query_params.get("figure", "1")
    if asked in map(str, TITLES):
        return int(asked)
    st.warning(f"The link's figure must be a number from 1 to {len(TITLES)}. This is Figure 1.")
    return 1


def open_chosen() -> None:
    st.query_params.update(figure=str(st.session_state["figure_number"]), step="1")


def link_to_run(plate: Plate) -> None:
    parameters = address.parameters_of(plate.instance, plate.sample)
    if plate.page in routes.PHASES:
        parameters["step"] = str(plate.step_in(shared.story(plate.instance, plate.page, 0)) or 1)
    st.page_link(
        routes.file(plate.page),
        label="See it in a run" if plate.page in routes.PHASES else "Try other sizes",
        icon=":material/play_circle:",
        query_params=parameters,
    )


guard()
number = st.session_state["figure_number"] = number_in_address()
shown = figure(number)
with st.container(horizontal=True, vertical_alignment="center"):
    st.segmented_control(
        "Figure",
        list(TITLES),
        key="figure_number",
        required=True,
        on_change=open_chosen,
        label_visibility="collapsed",
    )
    link = st.empty()
view = player.player(shown.story, shown.instance, key=f"figure_{number}")
with link:
    link_to_run(shown.plates[view.step - 1])
with st.sidebar:
    export_control(shown.story, shown.instance, view, key="export")
gallery.show()
