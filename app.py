"""Ear Explorer: the navigation and the sidebar around every page. `streamlit run app.py`."""

from explorer.ui import address, ahead, frame, sidebar, state

with ahead.held_back():
    page = frame.navigation()
    route = page.url_path or "home"
    problem = state.arrive(route)
    sidebar.show()
    address.write(state.link_parameters(), route)
    with frame.around_page(problem):
        page.run()
    ahead.prepare(route, state.instance(), state.sample_name(), state.block())
