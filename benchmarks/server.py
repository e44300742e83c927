"""The server: changing page, and a whole class at once."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import replace
from random import Random
from statistics import median
from threading import Event

import psutil

from benchmarks.figure import Figure
from benchmarks.visitor import ARRIVING_SECONDS, Page, Visitor, fresh_server
from explorer.graphs import link
from explorer.graphs.generators import grid
from explorer.graphs.samples import DEFAULT_SAMPLE, load_sample, sample_names
from explorer.story.phases import PAGES
from explorer.ui.routes import EXTRAS

_ROUTES = [route for route, _ in PAGES]
_CLASS = 30


def pages() -> Iterator[Figure]:
    """Changing page on a sample, with five seconds to read the first page and one for each other"""
    shuffled = Random(0).sample(_ROUTES, len(_ROUTES))
    with fresh_server() as (address, _):
        # Another sample first, so that importing the libraries is not counted.
        _walk(address, "petersen", _ROUTES)
        walks = {
            "first visitor, phases in order": _walk(address, DEFAULT_SAMPLE, _ROUTES),
            "first visitor, phases shuffled": _walk(address, "operations", shuffled),
            "first visitor, other pages": _walk(address, "grid", [*EXTRAS, ""]),
        }
        walks["later visitors, all pages"] = _walk(address, DEFAULT_SAMPLE, [*_ROUTES, *EXTRAS, ""])
    for who, times in walks.items():
        yield Figure(f"{who}, slowest", max(times.values()), "ms", "≤", 150, _spread(times))


def crowd() -> Iterator[Figure]:
    """30 visitors walk all phases of the samples on a cold server, while one more runs a long DP"""
    names = sample_names()
    marks = [f"mine{k}x" for k in range(_CLASS)]
    with fresh_server() as (address, process), ThreadPoolExecutor(_CLASS + 1) as threads:
        over = Event()
        patient = threads.submit(_long_dps, address, over)
        visits = [
            threads.submit(_visit, address, names[k % len(names)], m) for k, m in enumerate(marks)
        ]
        peak = 0.0
        while wait(visits, timeout=0.25).not_done:
            peak = max(peak, _megabytes(process))
        over.set()
        seen, long = [visit.result() for visit in visits], patient.result()
    strays = sum(
        any(other.encode() in page.content for other in marks if other != own)
        or (page is own_pages[-1] and own.encode() not in page.content)
        for own, own_pages in zip(marks, seen, strict=True)
        for page in own_pages
    )
    every = [page for own_pages in seen for page in own_pages]
    yield Figure(
        "errors", sum(page.errors for page in every + long), "", "≤", 0, f"{len(every)} pages"
    )
    yield Figure("pages with another visitor's graph", strays, "", "≤", 0)
    yield Figure("peak memory, workers included", peak, "MB", "<", 1000)
    yield Figure("median wait, nobody pausing to read", median(p.seconds for p in every), "s")
    yield Figure("the long DP, median", median(p.seconds for p in long), "s")


def _walk(address: str, sample: str, routes: list[str]) -> dict[str, float]:
    """Milliseconds for each change of page, after arriving on the first phase."""
    visitor, times = Visitor(address), {}
    with visitor.socket:
        visitor.open("graph", sample=sample)
        time.sleep(ARRIVING_SECONDS)
        for route in routes:
            page = visitor.open(route, sample=sample)
            if page.errors:
                raise RuntimeError(f"The page '{route}' failed, so its time means nothing.")
            times[route or "home"] = 1000 * page.seconds
            time.sleep(1)
    return times


def _spread(times: dict[str, float]) -> str:
    slowest = sorted(times, key=times.__getitem__, reverse=True)[:3]
    named = ", ".join(f"{route} {times[route]:.0f}" for route in slowest)
    return f"median {median(times.values()):.0f}; {named}"


def _visit(address: str, sample: str, mark: str) -> list[Page]:
    """A sample's phases, then a graph with a vertex name that nobody else has."""
    own = load_sample("petersen")
    own = replace(own, names=(mark, *own.names[1:]))
    visitor = Visitor(address)
    with visitor.socket:
        seen = [visitor.open(route, sample=sample) for route in _ROUTES]
        return [*seen, visitor.open("ears", graph=link.encode(own))]


def _long_dps(address: str, over: Event) -> list[Page]:
    """One after the other. On a larger grid the DP would give up at once, to spare the memory."""
    visitor, graph, seen = Visitor(address), grid(14, 14), list[Page]()
    with visitor.socket:
        while not over.is_set():
            other = replace(graph, t=graph.t - len(seen))
            seen.append(visitor.open("dp", graph=link.encode(other)))
    return seen


def _megabytes(server: psutil.Process) -> float:
    """Where the system tells, a library that several processes share is counted once."""
    total = 0
    for process in (server, *server.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            memory = process.memory_full_info()
            total += getattr(memory, "pss", memory.rss)
    return total / 1e6
