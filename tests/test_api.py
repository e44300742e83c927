import doctest
import json
from fractions import Fraction
from itertools import pairwise, permutations

import networkx as nx
import pytest

import explorer
from explorer import api, solution


def optimum(graph, s, t, weight=None):
    far = dict(nx.shortest_path_length(graph, weight=weight))
    orders = permutations(set(graph) - {s, t})
    return min(sum(far[u][v] for u, v in pairwise([s, *order, t])) for order in orders)


def test_the_public_names():
    assert [getattr(explorer, name).__name__ for name in explorer.__all__] == explorer.__all__
    assert not hasattr(explorer, "find_tour")


def test_the_example_in_the_docstring():
    assert doctest.testmod(api) == (0, 3)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_any_networkx_graph_gives_a_walk_on_its_own_nodes(kind):
    grid = nx.grid_2d_graph(2, 4)
    graph = kind([*grid.edges, ((0, 0), (0, 0)), ((0, 1), (0, 0))])
    before = list(graph.edges)
    found = explorer.solve(graph, (0, 0), (1, 1))
    assert (found.walk[0], found.walk[-1], set(found.walk)) == ((0, 0), (1, 1), set(grid))
    assert all(grid.has_edge(*step) for step in pairwise(found.walk))
    assert found.lower_bound <= optimum(grid, (0, 0), (1, 1)) <= found.length
    assert found.length == len(found.walk) - 1 == sum(copies for *_, copies in found.tour)
    assert found.certified and found.checks and all(check.holds for check in found.checks)
    assert list(graph.edges) == before


def test_nodes_that_print_alike_stay_apart():
    found = explorer.solve(nx.path_graph([1, "1", 2, "2"]), "2", 1)
    assert found.walk == ["2", 2, "1", 1]
    assert len(set(json.loads(json.dumps(found.as_dict()))["walk"])) == 4


def test_a_t_tour():
    found = explorer.solve(nx.petersen_graph(), T={0, 1, 7, 8})
    tour = nx.MultiGraph([(u, v) for u, v, copies in found.tour for _ in range(copies)])
    assert {v for v, degree in tour.degree if degree % 2} == {0, 1, 7, 8}
    assert len(tour) == 10 and nx.is_connected(tour) and found.walk is None


def test_weights():
    graph = nx.wheel_graph(7)
    for u, v in graph.edges:
        graph[u][v]["weight"] = Fraction((3 * u + 5 * v) % 7, 2)
    found = explorer.solve(graph, 1, 4, weights=True)
    assert found.length == sum(graph[u][v]["weight"] for u, v in pairwise(found.walk))
    best = optimum(graph, 1, 4, "weight")
    assert found.lower_bound <= best <= found.length <= Fraction(5, 3) * best
    assert "weight" in found._repr_html_()


@pytest.mark.parametrize(
    ("graph", "options", "cause"),
    [
        ([(0, 1)], {}, "networkx"),
        (nx.Graph(), {}, "empty"),
        (nx.empty_graph(2), {}, "disconnected"),
        (nx.path_graph(3), {"s": 7}, "7"),
        (nx.path_graph(3), {"T": [0]}, "even"),
        (nx.path_graph(3), {"T": [0, 9]}, "9"),
        (nx.path_graph(3), {"T": [0, 1], "s": 0}, "either"),
        (nx.path_graph(3), {"weights": True}, "no weights"),
        (nx.path_graph(3), {"weights": "cost"}, "True or False"),
        (nx.path_graph(3), {"dp": 1.5}, "dp"),
        (nx.path_graph(3), {"budget": -1}, "budget"),
    ],
)
def test_bad_input(graph, options, cause):
    with pytest.raises(explorer.InputError, match=cause):
        explorer.solve(graph, **options)


def test_a_graph_whose_ears_outlast_the_budget_asks_for_a_larger_one(monkeypatch):
    monkeypatch.setattr(solution, "LEAST_SECONDS", 0)
    with pytest.raises(explorer.InputError, match="larger budget"):
        explorer.solve(nx.petersen_graph(), budget=0)


def test_a_notebook_shows_the_player(offline_page):
    graph = nx.relabel_nodes(nx.cycle_graph(5), {0: "<img src=x>"})
    offline_page.set_content(explorer.solve(graph, "<img src=x>", 2)._repr_html_())
    assert "s = <img src=x>" in offline_page.locator("pre").inner_text()
    player = offline_page.frame_locator("iframe").locator("[data-steps]")
    player.locator("h2").click()
    offline_page.keyboard.press("ArrowRight")
    assert player.get_attribute("data-step") == "2"
