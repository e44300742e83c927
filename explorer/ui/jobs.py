"""Long work on a page: in another process, with a progress bar, a time budget and a Cancel."""

from collections.abc import Callable, Hashable
from threading import main_thread
from typing import TypeVar

import streamlit as st

from explorer.ui import page_budget
from explorer.ui.plain import plain
from explorer.ui.progress import ProgressBar
from explorer.workers import Order, submit

T = TypeVar("T")

SECONDS = 20.0
_POLL_SECONDS = 0.15


def job_ahead(work: Callable[..., T], *arguments: Hashable, seconds: float = SECONDS) -> T | None:
    """The same value as `job`, with no page to show progress on."""
    task = submit(Order(work, arguments, seconds))
    while not task.wait(_POLL_SECONDS):
        if not main_thread().is_alive():
            return None
    return None if task.stopped else task.value()


def job(
    work: Callable[..., T], *arguments: Hashable, key: str, label: str, seconds: float = SECONDS
) -> T | None:
    """The value of `work(*arguments, budget=Budget(seconds))`, kept for all visitors.

    `work` is a module-level function; its arguments and value must pickle. If it is cancelled or
    gives no value in time, the page says so, offers to try again, and gets None. An InputError is
    raised here. Not for use in a fragment, which Streamlit cannot interrupt.
    """
    order = Order(work, arguments, seconds)
    place, slot = st.empty(), f"stopped_{key}"
    stopped, why = st.session_state.get(slot, (None, ""))
    if stopped != order:
        task = submit(order)

        def cancel() -> None:
            st.session_state[slot] = order, "cancelled"
            task.release()

        bar = ProgressBar(place, key, cancel)
        with page_budget.paused():
            while not task.wait(_POLL_SECONDS):
                bar.show(task.done, f"{label}: {task.doing}" if task.doing else label)
        bar.clear()
        if not task.stopped:
            return task.value()
        why = task.stopped
        st.session_state[slot] = order, why
    row = place.container(horizontal=True, vertical_alignment="center")
    row.warning(plain(f"{label}: {why}."))
    row.button("Try again", key=f"again_{key}", on_click=st.session_state.pop, args=(slot, None))
    return None
