import base64
import json
import socket
import zlib
from pathlib import Path
from xml.etree import ElementTree

import pytest

from explorer.checks.verdict import Verdict
from explorer.cli import answers, serve

SQUARE = "a b\nb c\nc d\nd a\n"


def test_the_summary_names_the_ends_that_were_chosen(cli):
    status, out, err = cli("solve", "-", stdin=SQUARE)
    assert status == 0
    assert "s = a, t = c" in out and "certified within 1.497" in out
    assert "4 vertices, 4 edges" in err


def test_what_was_dropped_is_said_beside_the_json(cli):
    outcome = cli("solve", "-", "--json", stdin=SQUARE + "a a\n")
    assert len(outcome.json["graph"]["edges"]) == 4
    assert "loop" in outcome.err


def test_a_file_comes_before_a_sample_but_a_folder_does_not(cli):
    Path("petersen").write_text(SQUARE)
    Path("circuit").mkdir()
    assert len(cli("solve", "petersen", "--json").json["graph"]["vertices"]) == 4
    assert len(cli("solve", "circuit", "--json").json["graph"]["vertices"]) > 4


def test_the_format_can_be_overruled(cli):
    text = "1 2 3\n2 3 4\n"
    sizes = [
        len(cli("solve", "-", "--json", "--input-format", name, stdin=text).json["graph"]["edges"])
        for name in ("edges", "adjacency")
    ]
    assert sizes == [2, 4]


@pytest.mark.parametrize("command", ["solve", "compare"])
def test_each_graph_of_a_file_gets_a_line(cli, command):
    status, out, _ = cli(command, "-", "--json", stdin="Bw\nC~\nDhc\n")
    assert status == 0
    assert [json.loads(line)["format"] for line in out.splitlines()] == [1, 1, 1]


def test_a_bad_graph_among_several_is_named_and_passed_over(cli):
    status, out, err = cli("solve", "-", "--json", stdin="Bw\nC?\nDhc\n")
    assert status == 2
    assert [len(json.loads(line)["graph"]["vertices"]) for line in out.splitlines()] == [3, 5]
    assert "Graph 2: The graph is disconnected" in err


@pytest.mark.parametrize(
    ("arguments", "stdin", "cause"),
    [
        ("solve -", "", "empty"),
        ("solve -", "a b\nc d", "disconnected"),
        ("solve - -s nowhere", SQUARE, "nowhere"),
        ("compare - -t nowhere", SQUARE, "nowhere"),
        ("solve missing.txt", "", "missing.txt"),
        ("solve .", "", "Cannot read"),
        ("solve - -T a", SQUARE, "even"),
        ("solve - -s a -T a b", SQUARE, "either"),
        ("solve - --weights", SQUARE, "no weights"),
        ("solve - --weights", "a b 1\nb c -2\nc a 1", "negative"),
        ("solve tour --dp -1", "", "--dp"),
        ("solve tour --budget nan", "", "--budget"),
        ("solve tour --input-format jpeg", "", "jpeg"),
        ("solve", "", "FILE"),
        ("resolve tour", "", "resolve"),
        ("--port 70000", "", "70000"),
        ("export k2n --format pdf --out x", "", "pdf"),
        ("export k2n --format svg --out x --page nose", "", "nose"),
        ("export k2n --format svg --out x --page ears --step 999", "", "999"),
        ("export k2n --format svg --out x --page ears --block 2", "", "block 2"),
        ("export k2n --format svg --out no/x --page ears", "", "Cannot write"),
        ("export - --format svg --out x", "".join(f"a{v} b\n" for v in range(1000)), "1,000"),
    ],
    ids=lambda value: value[:40],
)
def test_bad_input_gets_one_line_that_names_the_cause(cli, arguments, stdin, cause):
    status, out, err = cli(*arguments.split(), stdin=stdin)
    assert (status, out) == (2, "")
    assert cause in err and len(err.splitlines()) == 1
    assert not Path("x").exists()


def test_a_failed_check_is_shown_with_its_place(cli, monkeypatch):
    wrong = Verdict("Lemma 1", "edges at <v0>", 5, "≤", 4, (1,), ((2, 3),))
    monkeypatch.setattr("explorer.checks.run.verdicts_of_run", lambda run: [wrong])
    status, out, err = cli("solve", "-", "--json", stdin=SQUARE)
    assert status == 1 and json.loads(out)["walk"]
    assert "Lemma 1, edges at a: 5 ≤ 4 is false. Look at b, c–d." in err


@pytest.mark.parametrize("command", ["solve", "compare"])
def test_the_budget_stops_the_lemmas_but_not_the_check_of_the_walk(cli, monkeypatch, command):
    status, whole, err = cli(command, "tour", "--budget", 0)
    assert status == 0 and "Not every lemma" not in err and "rest were cut" not in whole
    monkeypatch.setattr(answers, "LEAST_SECONDS", 0)
    monkeypatch.setattr(answers, "_GRACE_SECONDS", 0)
    wrong = Verdict("Section 1.1", "wrong ends of the walk", 1, "=", 0)
    monkeypatch.setattr("explorer.checks.certificate.is_walk", lambda found: (wrong,))
    status, out, err = cli(command, "tour", "--budget", 0)
    assert status == 1 and "Not every lemma" in err and "wrong ends" in err
    assert ("the rest were cut short" in out) == (command == "solve")


def test_export_writes_the_step_and_names_the_ends(cli):
    arguments = ("export", "-", "--format", "svg", "--page", "ears", "-s", "b", "-t", "c")
    for step in (1, 2):
        status, out, _ = cli(*arguments, "--step", step, "--out", f"{step}.svg", stdin=SQUARE)
        assert status == 0 and "s = b, t = c" in out
        assert ElementTree.parse(f"{step}.svg").getroot().tag.endswith("svg")
    assert Path("1.svg").read_bytes() != Path("2.svg").read_bytes()


def test_export_without_a_page_is_the_whole_run(cli):
    assert cli("export", "k2n", "--format", "html", "--out", "run.html").status == 0
    packed = Path("run.html").read_text(encoding="utf-8").split('id="stories">')[1].split("<")[0]
    page = zlib.decompress(base64.b64decode(packed)).decode()
    assert all(f'"page":"{route}"' in page for route in ("graph", "dual", "dp", "result"))


def test_a_port_in_use_is_refused(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = cli("--port", taken.getsockname()[1], "--no-browser")
    assert status == 2 and "in use" in err


@pytest.mark.parametrize(
    ("arguments", "flags"),
    [
        ((), ["--server.address=127.0.0.1"]),
        (("--no-browser",), ["--server.address=127.0.0.1", "--server.headless=true"]),
        (
            ("serve", "--address", "0.0.0.0"),
            ["--server.address=0.0.0.0", "--browser.serverAddress=localhost"],
        ),
    ],
)
def test_serve_stays_on_loopback_unless_told(cli, monkeypatch, arguments, flags):
    started = []
    monkeypatch.setattr(serve, "_check_free", lambda address, port: None)
    monkeypatch.setattr(serve, "streamlit", lambda words, **_: started.append(words[2:]))
    assert cli(*arguments).status == 0
    assert started == [flags]
