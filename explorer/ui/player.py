"""The player and its smaller kin as Streamlit components. drawing/player has their other ends."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple
from weakref import finalize

import streamlit as st

from explorer.algorithm.budget import OutOfTime
from explorer.drawing import assets
from explorer.drawing.film import film
from explorer.drawing.markup import definitions, html
from explorer.drawing.payload import payload, to_json
from explorer.drawing.stage import Box
from explorer.graphs.graph import Edge
from explorer.graphs.instance import InputError, Instance
from explorer.story.glossary import Term
from explorer.story.scene import Panel, Scene
from explorer.story.step import Step, Story

USUAL_HEIGHT = 360
_STILL_ASPECT = 1.6
_REPORTS = ("view", "wanted", "both", "choice", "leave")

_drawn: dict[tuple[int, str], tuple[object, str]] = {}
"""By the id of a story or scene: what it was last drawn for, and its JSON. An entry goes when
its story does, so whatever bounds the stories bounds this too."""


class Course(NamedTuple):
    """The phases that the player leads on to."""

    pages: Sequence[tuple[str, str]]
    """(route, title) pairs, in order."""
    tell: Callable[[str], Story]
    """Called only in lecture mode, for the phases that it has come near."""


class View(NamedTuple):
    page: str
    step: int
    """From 1."""
    names: bool
    choice: tuple[str, str] | None
    """For one run: the key and value of an alternative that the viewer took."""
    leave: tuple[str, int] | None
    """For one run: the route and step to go to. A step past the end means the last."""


def player(
    stories: Story | Sequence[Story],
    instance: Instance,
    *,
    key: str,
    course: Course | None = None,
    step: int | None = None,
    main: bool = True,
) -> View:
    """Play the stories in a row.

    The player opens at the address's step, and jumps to `step` whenever that changes. Only a
    page's `main` player owns the address and takes keys without having the focus.
    """
    own = [stories] if isinstance(stories, Story) else list(stories)
    # Whatever telling a story puts on the page must come after the player, or it would remount.
    place = st.container()
    asked = st.session_state.get(key) or {}
    graph = str(hash((instance.names, instance.edges, instance.T, instance.s, instance.ears)))
    data = {
        "phases": _phases(
            own, instance, course, asked.get("wanted") or (), bool(asked.get("both"))
        ),
        "home": own[0].page,
        "graph": graph,
        "step": step,
        "main": main,
        "font": assets.font(),
    }
    listeners = {f"on_{name}_change": _ignore for name in _REPORTS}
    with place:
        state = _player_component()(key=key, data=data, **listeners)
    view = state.get("view") or {}
    story = next((story for story in own if story.page == view.get("page")), None)
    if story is None or view["graph"] != graph:
        story, view = own[0], {"step": step or (_step_in_address() if main else 1)}
    choice, leave = state.get("choice"), state.get("leave")
    return View(
        story.page,
        min(max(view["step"], 1), len(story.steps)),
        view.get("names", True),
        (choice[0], choice[1]) if choice else None,
        (leave[0], leave[1]) if leave else None,
    )


def figure(
    scene: Scene,
    instance: Instance,
    *,
    key: str,
    height: int = USUAL_HEIGHT,
    names: bool = True,
    legend: bool = True,
    clickable: bool = False,
    label: str = "Figure",
) -> int | Edge | None:
    """One scene. If `clickable`, returns for one run the vertex or edge that was clicked.

    `label` is what a screen reader says. With no legend and no clicks, it ignores the pointer.
    """
    options = {"names": names, "legend": legend, "clickable": clickable, "label": label}
    thing = _show_film(scene, instance, key, height, options) or ""
    if thing.startswith("e"):
        u, v, *_ = map(int, thing[1:].split("_"))
        return u, v
    return int(thing[1:]) if thing.startswith("v") else None


def drawn_figure(shown: Story | Scene, instance: Instance, height: int) -> str:
    """What `figure` and `loop` send. Like `drawn`, it can be called ahead of time."""
    return _drawn_once(shown, "film", (instance, height), lambda: _film(shown, instance, height))


def loop(
    story: Story,
    instance: Instance,
    *,
    key: str,
    height: int = USUAL_HEIGHT,
    names: bool = False,
    seconds: float = 0.45,
) -> None:
    """The story's figures alone, over and over. Under reduced motion, only the last."""
    options = {"names": names, "legend": False, "clickable": False, "label": story.title}
    _show_film(story, instance, key, height, options | {"seconds": seconds})


def text(markup: str, names: Sequence[str] = (), *, key: str) -> None:
    """Markup, typeset, with its glossary terms explained."""
    terms: set[Term] = set()
    data = {"html": html(markup, names, terms), "terms": definitions(terms)}
    _still_component()(key=key, data=data | _font_once(key))


def drawn(story: Story, instance: Instance, both_layouts: bool = False) -> str:
    """What the player is sent. Call it ahead of time to spare a visitor the wait."""
    kind = "both layouts" if both_layouts else "story"
    return _drawn_once(story, kind, instance, lambda: payload(story, instance, both_layouts))


def _drawn_once(shown: Story | Scene, kind: str, setting: object, draw: Callable[[], str]) -> str:
    key = id(shown), kind
    entry = _drawn.get(key)
    if entry is None:
        finalize(shown, _drawn.pop, key, None)
    if entry is None or entry[0] != setting:
        entry = _drawn[key] = setting, draw()
    return entry[1]


def _phases(
    own: Sequence[Story],
    instance: Instance,
    course: Course | None,
    wanted: Sequence[str],
    both_layouts: bool,
) -> list[dict[str, Any]]:
    def phase(page: str, title: str, story: Story | None, here: bool) -> dict[str, Any]:
        json = story and drawn(story, instance, both_layouts)
        return {"page": page, "title": html(title), "here": here, "json": json}

    if course is None:
        return [phase(story.page, story.title, story, True) for story in own]
    by_page = {story.page: story for story in own}
    return [
        phase(page, title, by_page[page], True)
        if page in by_page
        else phase(page, title, _told(course, page, title) if page in wanted else None, False)
        for page, title in course.pages
    ]


def _told(course: Course, page: str, title: str) -> Story:
    """A phase that cannot be told must not end the lecture. Its own page says what is wrong."""
    try:
        return course.tell(page)
    except (InputError, OutOfTime):
        caption = "This phase could not be computed here. Leave lecture mode to see why."
        return Story(page, title, (), (Step("Left out", caption, Scene((Panel({}, {}),))),))


def _film(shown: Story | Scene, instance: Instance, height: int) -> str:
    scenes = [shown] if isinstance(shown, Scene) else [step.scene for step in shown.steps]
    room = Box(0, 0, _STILL_ASPECT * height, height)
    return to_json(film(scenes, [()] * len(scenes), instance, room))


def _show_film(
    shown: Story | Scene, instance: Instance, key: str, height: int, options: dict[str, Any]
) -> str | None:
    data = {"film": drawn_figure(shown, instance, height), "height": height, **options}
    if options["legend"]:
        data |= _font_once(key)
    return _still_component()(key=key, data=data, on_picked_change=_ignore).get("picked")


def _font_once(key: str) -> dict[str, Any]:
    """The font, for the first component that needs it: a page may have dozens, and it is large."""
    carrier = st.session_state.get("font_carrier")
    if carrier == key or carrier not in st.session_state:
        st.session_state["font_carrier"] = key
        return {"font": assets.font()}
    return {}


def _step_in_address() -> int:
    asked = st.query_params.get("step", "")
    return int(asked) if asked.isdecimal() and len(asked) < 10 else 1


def _ignore() -> None:
    """A component reports only the values that have a listener."""


def _player_component() -> Any:
    return st.components.v2.component(
        "ear_player",
        js=assets.script(*assets.PLAYER, "app"),
        css=assets.style("player", "narration", "lecture"),
    )


def _still_component() -> Any:
    return st.components.v2.component(
        "ear_still", js=assets.script(*assets.STILL), css=assets.style()
    )
