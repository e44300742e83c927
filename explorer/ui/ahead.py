"""A sample's other pages are drawn while its visitor reads, so that changing page does not wait.

Only for samples as they come: they are small, and a whole class shares the result. The phases
nearest to the latest visitor come first, the pages that are not phases last, and none is begun
while a page is being served.
"""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from threading import Condition, main_thread

from explorer.graphs.instance import Instance
from explorer.graphs.samples import load_sample
from explorer.story import figures
from explorer.ui import (
    compare_page,
    dp_page,
    gallery,
    home,
    ratio_page,
    result_page,
    routes,
    shared,
)
from explorer.ui.player import drawn
from explorer.ui.sheets import glossary

_Wish = Callable[[], object]

_BY_WORKERS = {
    "dp": dp_page.prepare,
    "result": result_page.prepare,
    "compare": compare_page.prepare,
    "ratio": ratio_page.prepare,
}
_MOST_WISHES = 2 * (len(routes.TITLES) + len(figures.TITLES))
_PATIENCE_SECONDS = 2
"""A page can wait for a worker for minutes, and takes no time from anybody meanwhile."""


class _Lane:
    """One thread that takes the newest wish first, and forgets the oldest."""

    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1)
        self._wishes: deque[_Wish] = deque(maxlen=_MOST_WISHES)

    def add(self, wish: _Wish) -> Future[None]:
        self._wishes.append(wish)
        return self._thread.submit(self._next)

    def _next(self) -> None:
        with _quiet:
            _quiet.wait_for(lambda: not self._wishes or not _serving, _PATIENCE_SECONDS)
        # Python waits for this thread before it exits.
        if self._wishes and main_thread().is_alive():
            self._wishes.pop()()


@contextmanager
def held_back() -> Iterator[None]:
    """Around the serving of a page."""
    page = object()
    _serving.add(page)
    try:
        yield
    finally:
        with _quiet:
            _serving.remove(page)
            _quiet.notify_all()


def prepare(route: str, instance: Instance, sample: str | None, block: int) -> list[Future[None]]:
    """Call while `held_back`, so that the nearest phase is wished for before any is begun."""
    if sample is None or instance != load_sample(sample):
        return []
    phases = list(routes.PHASES)
    at = phases.index(route) if route in phases else -1
    nearest_first = [*phases[at + 1 :], *reversed(phases[: max(at, 0)]), "compare", "ratio"]
    last: list[_Wish] = [partial(gallery.prepare, number) for number in figures.TITLES]
    last += [glossary.drawn, partial(home.prepare, instance)]
    return [_drawing.add(wish) for wish in last] + [
        _waiting.add(partial(_BY_WORKERS[page], instance, block))
        if page in _BY_WORKERS
        else _drawing.add(partial(_draw, page, instance, block))
        for page in reversed(nearest_first)
    ]


def _draw(route: str, instance: Instance, block: int) -> None:
    drawn(shared.story(instance, route, block), instance)


_serving: set[object] = set()
_quiet = Condition()
_drawing, _waiting = _Lane(), _Lane()
