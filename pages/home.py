"""Home: the problem, a tour being walked, the map of the phases, and three ways in."""

import streamlit as st

from explorer.ui import home, state
from explorer.ui.frame import guard
from explorer.ui.sheets.phase_map import phase_map

guard()
instance = home.shown(state.instance())
home.first_screen(instance)
st.header("The whole algorithm on one map", anchor=False)
st.write(
    "An arrow says what feeds what, and the shaded line says what a phase proves. Each picture is "
    "a real run on the graph above. Point at one to play it, or click to step through it."
)
if route := phase_map(instance):
    state.go(route)
home.ways_in()
