"""The studio's routes, checked against the commands that do the same work."""

import base64
import json
import re
from xml.etree import ElementTree

import pytest

from helpers import ROOT, figment, imagine
from serving import serve

HERD = """\
Author: <b>A & B</b>
Boer and Angora are kinds of goat.
Goats are shaggy or sleek.
Angoras are shaggy.
Goats have a name from names.
Goats can follow one other goat.
Pressing "herd" means "imagine 3 goats".
Sleek Boers should exist.
Shaggy Boers should not exist.
"""
FIELD = "Grass and wall are kinds of tile.\nWalls cannot be beside walls.\n"
SVG = "{http://www.w3.org/2000/svg}"


def draft(text, **members):
    return {"files": [{"name": "herd.gen", "text": text}], "example": None, **members}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("herd")
    (path / "herd.gen").write_text(HERD)
    (path / "names.txt").write_text("<i>Bramble</i>\n&amp; \\N Co\n")
    (path / "notes.md").write_text("Not part of it.")
    return path


@pytest.fixture(scope="module")
def server(folder):
    with serve(cwd=folder) as running:
        yield running


def test_the_project_has_the_generator_and_its_lists(server, folder):
    files = server.ask("/api/project")["files"]
    assert [file["name"] for file in files] == ["herd.gen", "names.txt"]
    assert all(file["text"] == (folder / file["name"]).read_text() for file in files)


def test_one_file_brings_only_what_it_uses(write):
    write("Wolves are grey.", "other.gen")
    write("Goats have a name from names.", "more/names.gen")
    write("Bramble", "more/names.txt")
    with serve(write("Use ./more/../more/names.gen.\nWhat?", "-herd.gen")) as server:
        names = [file["name"] for file in server.ask("/api/project")["files"]]
        assert names == ["-herd.gen", "more/names.gen", "more/names.txt"]
        mended = {"files": [{"name": "-herd.gen", "text": "Use more/names.gen."}]}
        assert server.ask("/api/check", mended)["terms"]["kinds"] == ["goat", "goats"]


def test_an_empty_folder_can_hold_a_draft(tmp_path):
    with serve(tmp_path) as server:
        assert server.ask("/api/project")["files"] == []
        assert server.ask("/api/imagine", draft("Goats are shy.", request="a goat"))["status"] == "ok"


def test_the_patterns_cover_every_form_and_can_be_read(server):
    patterns = [pattern["example"] for pattern in server.ask("/api/project")["patterns"]]
    forms = (ROOT / "frontend" / "syntax" / "forms.c").read_text()
    examples = re.findall(r'\},\s+("[A-Z].*"),\s+\w+\},', forms)
    assert len(examples) > 40 and set(map(json.loads, examples)) <= set(patterns)
    herd = (
        "Boer and pygmy are kinds of goat.\nGoats can know each other.\nGrass and wall are kinds of tile.\n"
    )
    own = [pattern for pattern in patterns if json.dumps(pattern) not in examples]
    assert server.ask("/api/check", draft(herd + "\n".join(own)))["status"] == "ok"


def test_every_example_works_from_memory(server):
    examples = server.ask("/api/project")["examples"]
    assert {example["name"] for example in examples} == {
        path.parent.name for path in ROOT.glob("examples/*/*.gen")
    }
    for name in (example["name"] for example in examples):
        files = server.ask(f"/api/example?name={name}")["files"]
        assert all(file["text"] == (ROOT / "examples" / name / file["name"]).read_text() for file in files)
    drawn = server.ask("/api/imagine", {"example": "party", "seed": 1})
    assert drawn["inventions"][0]["json"] == imagine(ROOT / "examples" / "party", drawn["request"])[0]
    server.ask("/api/example?name=..", code=404)
    server.ask("/api/check", {"example": "nothing"}, code=404)


def test_an_example_does_not_see_the_folder(server):
    body = {"example": "maze", "files": [{"name": "maze.gen", "text": "Use herd.gen."}]}
    assert [fault["code"] for fault in server.ask("/api/check", body)["diagnostics"]] == ["missing-file"]


def test_check_describes_the_generator(server):
    answer = server.ask("/api/check", {})
    assert (answer["status"], answer["request"], answer["tiles"]) == ("ok", "3 goats", False)
    assert answer["buttons"] == [{"label": "herd", "command": "imagine 3 goats"}]
    assert answer["notes"] == [{"title": "Author", "text": "<b>A & B</b>"}]
    assert answer["terms"]["adjectives"] == ["shaggy", "sleek"] and "following" in answer["terms"]["verbs"]
    assert server.ask("/api/check", draft(FIELD))["tiles"]


def test_check_reports_what_the_command_does(server, write):
    path = write("Goats are shy.\nGoats goats.\n", "herd.gen")
    expected = json.loads(figment("check", path.name, "--format", "json", cwd=path.parent, status=1).out)
    answer = server.ask("/api/check", draft(path.read_text()))
    assert (answer["status"], answer["diagnostics"]) == ("invalid", expected["diagnostics"])


def test_imagine_draws_what_the_command_does(server, folder):
    answer = server.ask("/api/imagine", {"request": "2 goats", "seed": 7, "first": 1, "count": 2})
    assert [each["json"] for each in answer["inventions"]] == imagine(folder, "2 goats", 3, seed=7)[1:]
    assert (
        answer["inventions"][0]["text"]
        == figment("imagine", folder, "2 goats", "--seed", 7, "--first", 1).out
    )


@pytest.mark.parametrize("name", ["names.txt", "unsaved.txt"])
def test_an_unsaved_list_is_used(server, name):
    body = draft(f"Goats have a name from {name[:-4]}.", request="a goat")
    body["files"].append({"name": name, "text": "Clover"})
    assert "Clover" in server.ask("/api/imagine", body)["inventions"][0]["text"]


@pytest.mark.parametrize("route", ["imagine", "graph", "odds", "export"])
def test_an_impossible_request_names_its_sentences(server, route):
    answer = server.ask(f"/api/{route}", {"request": "a sleek Angora", "format": "json"})
    assert answer["status"] == "impossible"
    assert {"file": "herd.gen", "line": 4, "text": "Angoras are shaggy."} in answer["conflict"]["sentences"]


def test_kept_cells_stay_or_conflict(server):
    answer = server.ask("/api/imagine", draft(FIELD, keep={"map": {"rows": [[None, "wall", None]]}}))
    assert answer["inventions"][0]["json"]["map"]["rows"] == [["grass", "wall", "grass"]]
    assert [tile["name"] for tile in answer["legend"]] == ["grass", "wall"]
    walls = draft(FIELD, keep={"map": {"rows": [[None, "wall", "wall"]]}})
    assert sorted(server.ask("/api/imagine", walls)["conflict"]["cells"]) == [[1, 2], [1, 3]]
    assert server.ask("/api/imagine", {**walls, "redo": ["column 3"]})["status"] == "ok"


def titles(answer):
    return [title.text for title in ElementTree.fromstring(answer["svg"]).iter(f"{SVG}title")]


def test_nodes_are_titled_with_their_descriptions(server):
    body = {"request": "3 goats", "seed": 1}
    lines = server.ask("/api/imagine", body)["inventions"][0]["text"].splitlines()
    assert sorted(titles(server.ask("/api/graph", body))) == sorted(line for line in lines if " is " in line)
    assert any(
        title.startswith("Angora\n") and "shaggy" in title
        for title in titles(server.ask("/api/ontology", {}))
    )


def test_tests(server):
    passed, failed = server.ask("/api/test", {})["tests"]
    assert (passed["line"], passed["result"], failed["line"], failed["result"]) == (8, "pass", 9, "fail")
    assert "shaggy Boer" in failed["counterexample"]


@pytest.mark.parametrize("distribution", ["declared", "posterior"])
def test_odds(server, folder, distribution):
    answer = server.ask("/api/odds", {"request": "a goat", "seed": 1, "distribution": distribution})
    command = figment(
        "odds", folder, "a goat", "--seed", 1, "--distribution", distribution, "--format", "json"
    )
    assert answer["odds"]["adjectives"] == json.loads(command.out)["adjectives"]
    assert ElementTree.fromstring(answer["svg"]).tag == f"{SVG}svg"


def test_count(server):
    assert server.ask("/api/count", {"request": "2 goats"})["count"] == str((3 * 2) ** 2)


def test_constraints(server, folder):
    body = {"request": "3 goats", "file": "herd.gen", "line": 6}
    answer = server.ask("/api/constraints", body)
    assert (
        answer["text"] == figment("inspect", ".", "3 goats", "--line", 6, cwd=folder).out
        and not answer["truncated"]
    )
    assert server.ask("/api/constraints", {**body, "line": 99})["text"] == ""
    assert server.ask("/api/constraints", {**body, "request": "300 goats"})["truncated"]


@pytest.mark.parametrize("format", ["png", "svg", "json", "tiled", "cnf", "opb"])
def test_exports_are_the_files_of_the_commands(server, write, tmp_path, format):
    write(FIELD, "herd.gen")
    files = server.ask("/api/export", draft(FIELD, request="a 4 by 3 map", seed=1, format=format))["files"]
    command = ["compile"] if format in ("cnf", "opb") else ["imagine", "--seed", 1]
    figment(*command, "herd.gen", "a 4 by 3 map", "-o", files[0]["name"], cwd=tmp_path)
    written = {path.name: path.read_bytes() for path in tmp_path.iterdir() if path.suffix != ".gen"}
    assert {file["name"]: base64.b64decode(file["base64"]) for file in files} == written


def test_world_suggestions(server):
    def suggest(**members):
        answer = server.ask("/api/world/suggest", {"tie": "characters", "names": ["tavern"], **members})
        return [suggestion["name"] for suggestion in answer["suggestions"]]

    best = figment("world", "suggest", "characters", "tavern").out.splitlines()
    assert suggest(count=9, exclude=[best[0].upper()]) == best[1:]
    assert {"rat" in name.lower() for name in suggest(query="RAT")} == {True}
    assert len(suggest(tie="locations", names=[], count=3)) == 3


def test_a_world_grows_around_what_is_kept(server):
    world = server.ask("/api/world/build", {"keep": None, "size": 4, "seed": 2})["world"]
    assert world == json.loads(figment("world", "build", "--size", 4, "--seed", 2, "--format", "json").out)
    grown = server.ask("/api/world/build", {"keep": world, "size": 6, "seed": 3})["world"]["locations"]
    assert len(grown) == 6 and {each["name"] for each in world["locations"]} <= {
        each["name"] for each in grown
    }
    assert server.ask("/api/world/build", {"keep": {"locations": 3}})["status"] == "invalid"


def test_worlds_come_from_the_model_that_is_given(tmp_path):
    figment(
        "world",
        "train",
        *ROOT.glob("data/world/*.json"),
        "--epochs",
        1,
        "--seed",
        5,
        "-o",
        tmp_path / "a.model",
    )
    (tmp_path / "empty").mkdir()
    expected = figment("world", "build", tmp_path / "a.model", "--size", 5, "--seed", 1).out
    with serve("empty", "--model", "a.model", cwd=tmp_path) as server:
        assert server.ask("/api/world/build", {"size": 5, "seed": 1})["text"] == expected
