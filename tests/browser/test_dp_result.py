"""The dynamic program's page and the result's."""

import json
import os
import re
from dataclasses import replace
from itertools import pairwise
from urllib.parse import parse_qsl, urlencode, urlsplit

from playwright.sync_api import expect

from explorer.algorithm.budget import Budget
from explorer.algorithm.dp import ear_dp
from explorer.algorithm.run import Run
from explorer.graphs import generators, link
from explorer.graphs.build import with_terminals
from explorer.graphs.samples import load_sample
from explorer.yardsticks.weighted import solve_weighted
from tests.browser.server import serving
from tests.ui.work import eventually, is_running
from tests.yardsticks.truth import lettered

LAST = 999
"""A step past the end means the last."""
SLOW = generators.cubic(200, 1)
NOTE_THE_WORKER = """
import os, pathlib, sys
if "explorer.workers" in sys.orig_argv[-1]:
    pathlib.Path({pid!r}).write_text(str(os.getpid()))
"""


def select(app, label, option):
    app.settle().page.get_by_role("combobox", name=re.compile(f"{label}$")).click()
    app.page.get_by_role("option", name=option, exact=True).click()


def test_the_level_is_the_visitors_choice(app):
    instance = generators.grid(2, 7)
    lengths = ear_dp(Run(instance).blocks[0], 2, Budget()).lengths
    assert lengths[0] > lengths[1]
    app.open("dp", graph=link.encode(instance), step=LAST)
    expect(app.player).to_contain_text(f"a tour of this block with {lengths[1]} edges")
    expect(app.page.locator(".st-key-dp_arcs")).to_contain_text("on the shortest path")
    expect(app.main.get_by_text("The paper's proof relies on it")).to_be_visible()
    expect(app.page.locator(".st-key-dp_betas")).to_contain_text("1.497")
    shown = app.page.locator(".st-key-dp_lengths .textpoint")
    select(app, "Level", "2")
    expect(shown).to_have_text([str(length) for length in lengths])
    select(app, "Level", "0")
    expect(shown).to_have_text([str(lengths[0])])
    expect(app.main.get_by_text("Look into an arc")).to_have_count(0)


def test_an_arc_can_be_looked_into_and_opened_as_a_graph(app):
    app.open("dp", sample="figure-14")
    select(app, "From", "the start")
    select(app, "To", "cut 4")
    select(app, "Leave at", "v3")
    opener = app.main.get_by_role("link", name="Step through it as a graph of its own")

    def opened():
        address = opener.get_attribute("href")
        own = link.decode(dict(parse_qsl(urlsplit(address).query))["graph"])
        return own.names, own.names[own.s], own.names[own.t]

    eventually(lambda: opened() == (("v1", "v2", "v3", "v4"), "v1", "v3"))
    expect(app.main.get_by_text("The length of its tour")).to_contain_text("level 0: 3")
    expect(app.page.locator(".st-key-dp_inside")).to_contain_text("leave")


def test_the_page_says_when_the_dp_was_needed(app):
    app.open("dp", graph=link.encode(lettered("ac ad ae bc bd be", "c", "d")))
    expect(app.main.get_by_text("The ear tours give 6 edges")).to_contain_text("Yes.")
    app.open("dp", sample="petersen")
    expect(app.main.get_by_text("The ear tours give")).to_contain_text("No.")
    app.main.get_by_role("button", name="See a graph whose ends are far apart").click()
    expect(app.main.get_by_text("The paper's proof relies on it")).to_be_visible()


def test_weights_count_only_when_asked_and_a_bad_one_is_named(app):
    instance = load_sample("weights")
    found = solve_weighted(instance, Budget())
    app.open("dp", sample="petersen")
    app.sidebar.get_by_role("button", name="See a graph with weights").click()
    shown = app.page.locator(".st-key-dp_lengths .textpoint")
    expect(shown).to_have_text([str(found.christofides), str(found.length)])

    negative = replace(instance, weights=("-3", *instance.weights[1:]))
    app.open("dp", graph=link.encode(negative))
    expect(app.page.locator(".st-key-dp_lengths")).to_contain_text("edges")
    app.sidebar.get_by_text("Use the edge weights").click()
    expect(app.main.get_by_test_id("stAlert")).to_contain_text("the negative weight -3")


def test_cancel_ends_the_process_that_runs_the_dp(visitor, tmp_path):
    pid = tmp_path / "pid"
    (tmp_path / "sitecustomize.py").write_text(NOTE_THE_WORKER.format(pid=str(pid)))
    with serving(env=os.environ | {"PYTHONPATH": str(tmp_path)}) as address:
        app = visitor(address)
        # One level on this graph takes minutes.
        app.page.goto(f"{address}/dp?{urlencode({'graph': link.encode(SLOW)})}")
        expect(app.main.get_by_text(re.compile("dynamic program: .*arcs"))).to_be_visible()
        assert is_running(pid)
        app.main.get_by_role("button", name="Cancel").click()
        expect(app.main.get_by_test_id("stAlert")).to_contain_text("cancelled")
        eventually(lambda: not is_running(pid))
        select(app, "Level", "0")
        app.expect_step(1, "dp")
        app.page.close()


def test_the_result_has_a_verdict_a_chart_and_a_walk_to_download(app):
    instance = load_sample("petersen")
    app.open("result", sample="petersen", step=LAST)
    expect(app.player).to_contain_text("1.4")
    expect(app.main.get_by_test_id("stAlert")).to_contain_text("Certified.")
    chart = app.page.locator(".st-key-ledger_chart")
    for row in ("The dual solution", "The LP", "The optimum", "Parity", "Lemma 36", "Dynamic"):
        expect(chart).to_contain_text(row)

    def downloaded(name):
        with app.page.expect_download() as download:
            app.settle().main.get_by_role("button", name=name).click()
        return download.value.path().read_text()

    names = downloaded("The walk").split()
    walk = [instance.names.index(name) for name in names]
    assert (walk[0], walk[-1], set(walk)) == (instance.s, instance.t, set(instance.graph))
    assert all(v in instance.graph[u] for u, v in pairwise(walk))
    assert json.loads(downloaded("The result as JSON"))["walk"] == names
    expect(app.main.get_by_test_id("stAlert")).to_contain_text(f"has {len(walk) - 1} edges")

    app.sidebar.get_by_text("Run the DP even if not needed").click()
    # While the page runs, Streamlit can keep the old chart beside the new one.
    expect(chart.filter(has_text="Dynamic")).to_have_count(0)
    app.settle()
    expect(chart).to_contain_text("The optimum")
    expect(chart).not_to_contain_text("Dynamic")


def test_a_t_tour_has_a_result_but_no_dp_and_no_walk(app):
    instance = load_sample("petersen")
    app.open("dp", graph=link.encode(with_terminals(instance, instance.names[:4])), step=LAST)
    expect(app.player).to_contain_text("has no such direction")
    app.visit("result")
    expect(app.main.get_by_test_id("stAlert")).to_contain_text("does not promise 1.497")
    expect(app.page.locator(".st-key-ledger_chart")).to_contain_text("The optimum")
    expect(app.main.get_by_role("button", name="The walk")).to_have_count(0)
