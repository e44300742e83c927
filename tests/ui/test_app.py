"""The app without a browser: many links and graphs, quickly."""

from dataclasses import replace

import pytest
from streamlit.testing.v1 import AppTest

from explorer import workers
from explorer.graphs import generators, link
from explorer.graphs.samples import DEFAULT_SAMPLE, load_sample
from explorer.story import figures
from explorer.ui import ahead, page_budget, player, routes, shared, sheets
from tests.algorithm.instances import from_edges


def opened(route, **parameters):
    app = AppTest.from_file(str(routes.APP), default_timeout=120)
    app.query_params.update(parameters)
    return app.switch_page(f"pages/{route}.py").run()


def words(elements):
    return " ".join(e.value for e in elements).replace("\\", "").replace("\u2060", "")


def test_there_is_a_guarded_file_for_each_route_and_no_other():
    files = sorted((routes.APP.parent / "pages").glob("*.py"))
    assert files == sorted(map(routes.file, routes.TITLES))
    assert all("\nguard()\n" in file.read_text(encoding="utf-8") for file in files)


@pytest.mark.parametrize(
    ("parameters", "cause", "sample"),
    [
        ({"sample": "../app"}, "no sample called “../app”", DEFAULT_SAMPLE),
        ({"graph": "1.AAAA"}, "damaged", DEFAULT_SAMPLE),
        ({"sample": "k2n", "t": "nowhere"}, "“nowhere”", "k2n"),
        ({"sample": "blocks", "block": "99"}, "no block “99”", "blocks"),
        ({"sample": "blocks", "block": "-1"}, "no block “-1”", "blocks"),
    ],
)
def test_a_bad_link_keeps_what_was_good_in_it(parameters, cause, sample):
    app = opened("ears", **parameters)
    assert not app.exception and cause in words(app.warning)
    assert app.selectbox("sidebar_sample").value == sample


@pytest.mark.parametrize(
    "instance",
    [
        from_edges(["ab"], "a", "a"),
        from_edges(["ab", "bc", "bd"], "a", "c"),
        from_edges(["ab", "bc", "ca"], "a", "a"),
        load_sample("figure-3"),
    ],
    ids=["two vertices", "tree", "closed", "given ears"],
)
def test_every_phase_runs_on_an_odd_graph(instance):
    for route in routes.PHASES:
        app = opened(route, graph=link.encode(instance))
        assert not app.exception and not app.error, route


def test_a_page_computes_only_its_own_phase():
    instance = generators.ear_built(25, seed=9001)
    opened("ears", graph=link.encode(instance))
    (block,) = shared.run(link.decode(link.encode(instance))).blocks
    assert "improvement" in vars(block.structure)
    assert "dual" not in vars(block.structure) and "connectivity" not in vars(block)


def test_only_an_unchanged_sample_is_drawn_ahead():
    sample = load_sample("petersen")
    assert not ahead.prepare("graph", replace(sample, t=sample.s), "petersen", 0)
    assert not ahead.prepare("graph", generators.grid(3, 3), None, 0)


@pytest.mark.parametrize("name", ["figure-14", "figure-2"])
def test_a_page_that_was_drawn_ahead_needs_no_drawing_and_no_worker(name, monkeypatch):
    with ahead.held_back():
        wishes = ahead.prepare("home", load_sample(name), name, 0)
    pages = [*routes.PHASES, "home", "glossary", "compare", "ratio"]
    assert [wish.result() for wish in wishes] == [None] * (len(pages) + len(figures.TITLES))
    monkeypatch.setattr(ahead, "prepare", lambda *_: [])
    costly = (player, "payload"), (player, "film"), (sheets, "small_film"), (workers, "Task")
    for module, work in costly:
        monkeypatch.setattr(module, work, lambda *_: 1 / 0)
    for route in (*pages, "figures"):
        app = opened(route, sample=name)
        assert not app.exception and not app.error, route


def test_a_run_that_was_stopped_can_carry_on_under_a_new_budget(monkeypatch):
    monkeypatch.setattr(page_budget, "SECONDS", 0)
    app = opened("dual", graph=link.encode(generators.ear_built(25, seed=9002)))
    assert not app.exception and "was stopped" in words(app.warning)
    monkeypatch.undo()
    next(button for button in app.button if button.label == "Carry on").click().run()
    assert not app.exception and not app.warning


def test_a_fault_offers_the_instance(monkeypatch):
    monkeypatch.setattr(shared, "story", lambda *_: 1 / 0)
    app = opened("dual")
    assert app.exception and "Your graph is kept" in words(app.error)


def test_the_kept_runs_are_bounded():
    first = shared.run(generators.circuit(3))
    assert shared.run(generators.circuit(3)) is first
    for k in range(501):
        shared.run(from_edges([("a", k)]))
    assert shared.run(generators.circuit(3)) is not first
