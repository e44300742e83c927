"""In real Chromium: from an upload to its picture, and from a key to the next picture."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from statistics import median

import networkx as nx
import psutil
from playwright.sync_api import expect, sync_playwright

from benchmarks.families import edge_list, subdivided_cubic
from benchmarks.figure import Figure
from benchmarks.visitor import ARRIVING_SECONDS, fresh_server
from explorer.graphs import generators
from tests.browser.app import PATIENCE_MS, App
from tests.browser.server import QUIET, chromium_path

_PHASES = ("ears", "matroids", "dual", "connectivity", "pairing")
_KEYS = 30
# The key is pressed as a frame begins, and the message arrives once that frame is painted.
_PRESS = """() => new Promise((done) => requestAnimationFrame(() => {
  const start = performance.now(), channel = new MessageChannel();
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
  channel.port1.onmessage = () => done(performance.now() - start);
  channel.port2.postMessage(0);
}))"""


@contextmanager
def _app() -> Iterator[tuple[App, psutil.Process]]:
    expect.set_options(timeout=PATIENCE_MS)
    with (
        fresh_server() as (address, process),
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=chromium_path(), args=QUIET) as chromium,
    ):
        page = chromium.new_page(viewport={"width": 1366, "height": 768})
        yield App(page, address).open("graph"), process


def upload() -> Iterator[Figure]:
    """A new graph of 100 vertices without coordinates, from upload to the first picture"""
    graphs = {
        "subdivided cubic": subdivided_cubic(100),
        "cubic": nx.Graph(generators.cubic(100).edges),
        "planar": nx.Graph(generators.planar(100).edges),
        "grid": nx.Graph(generators.grid(10, 10).edges),
    }
    with _app() as (app, server):
        time.sleep(ARRIVING_SECONDS)
        for number, (name, graph) in enumerate(graphs.items()):
            before, start = sum(server.cpu_times()[:2]), time.perf_counter()
            _upload(app, graph, f"g{number}v")
            seconds, waited = sum(server.cpu_times()[:2]) - before, time.perf_counter() - start
            detail = f"{waited:.2f} s in the browser{', on a cold server' * (number == 0)}"
            yield Figure(f"{name}, server CPU time", seconds, "s", "≤", 1, detail)


def keys() -> Iterator[Figure]:
    """Key to picture in the app, median over up to 30 steps of each of five phases"""
    with _app() as (app, _):
        for n, target in ((100, 17), (1000, 50)):
            _upload(app.open("graph"), nx.Graph(generators.ear_built(n, 1).edges), f"g{n}v")
            times = {phase: _step_through(app.visit(phase), phase) for phase in _PHASES}
            detail = ", ".join(f"{phase} {median(own):.0f}" for phase, own in times.items())
            every = [each for own in times.values() for each in own]
            yield Figure(f"{n} vertices", median(every), "ms", "≤", target, detail)


def _upload(app: App, graph: nx.Graph, prefix: str) -> None:
    app.page.get_by_role("tab", name="Paste or upload").click()
    content = edge_list(graph).replace("v", prefix).encode()
    file = {"name": f"{prefix}.txt", "mimeType": "text/plain", "buffer": content}
    app.page.locator("input[type=file]").set_input_files(file)
    expect(app.player).to_contain_text(prefix)
    app.settle()


def _step_through(app: App, phase: str) -> list[float]:
    app.expect_step(1, phase)
    presses = min(_KEYS, int(app.player.get_attribute("data-steps") or 0) - 1)
    times = []
    for _ in range(presses):
        app.page.wait_for_timeout(450)
        times.append(app.page.evaluate(_PRESS))
    app.expect_step(1 + presses, phase)
    return times
