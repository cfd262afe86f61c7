"""imagine --keep and --redo."""

import json
import re

import pytest

from helpers import figment, imagine

HERD = """
Saanen and Angora are kinds of goat.
Goats are shaggy or sleek.
Angoras are shaggy.
Goats have a name from names.
Goats have an age between 1 and 900.
Goats have a weight between 10.5 and 90.5.
Shaggy goats have two horns.
Horns are curled or straight.
Goats can follow one other goat.
Goats can be friends with each other.
Old Billy is a goat.
"""
VILLAGE = """
Grass, road, building, and wall are kinds of tile.
House and barn are kinds of building.
All tiles on the border are walls.
There are no walls inside the border.
There are at most 3 barns.
Roads can be lit.
Houses have a number between 1 and 999.
Barns have a door.
Doors are open or shut.
A wall is drawn as "█".
"""
FIGHTERS = "Knight and brawler are kinds of fighter.\n"
MAZE = """
Neighboring tiles can open onto each other.
All tiles are connected by opening onto.
"""


@pytest.fixture
def herd(write):
    write("Ash\nBirch\nCedar\nDaisy\nElm\n", "names.txt")
    return write(HERD)


@pytest.fixture
def keep(tmp_path):
    """keep(kept, SOURCE, ...) runs imagine with an invention, a text or some bytes as the kept file."""

    def run(kept, *arguments, status=0):
        text = json.dumps(kept) if isinstance(kept, (dict, list)) else kept
        (tmp_path / "kept").write_bytes(text.encode() if isinstance(text, str) else text)
        flags = ("--keep", "kept", "--seed", 99, "--format", "json")
        return figment("imagine", *flags, *arguments, status=status, cwd=tmp_path)

    return run


def content(invention):
    return {key: invention.get(key) for key in ("individuals", "relations", "map")}


def goats(invention):
    return [each for each in invention["individuals"] if each["owner"] is None]


def without_ids(invention, goat):
    """What there is to know of a goat and its horns, apart from ids, which shift when horns come and go."""
    family = [each for each in invention["individuals"] if goat["id"] in (each["id"], each["owner"])]
    return [(each["name"], each["kinds"], each["adjectives"], each["properties"]) for each in family]


def relations_without(invention, place):
    places = {goat["id"]: i for i, goat in enumerate(goats(invention))}
    found = {
        (each["verb"], places[each["subject"]], places[each["object"]]) for each in invention["relations"]
    }
    return {relation for relation in found if place not in relation[1:]}


@pytest.mark.parametrize(
    "text, asked", [(HERD, "4 goats"), (VILLAGE, "a 7 by 5 map"), (MAZE, "a 4 by 3 map")]
)
def test_keeping_everything_reproduces_it(herd, write, keep, text, asked):
    source = write(text)
    for original in imagine(source, asked, 4):
        assert content(keep(original, source, asked).json_lines()[0]) == content(original)


@pytest.mark.parametrize(
    "text, asked",
    [
        (HERD, "4 goats"),
        (VILLAGE, "a 7 by 5 map"),
        (HERD + VILLAGE, "a 5 by 4 map and 2 goats"),
        (HERD + FIGHTERS, "2 fighter goats and a goat"),
        (HERD + FIGHTERS + "Shaggy goats are knights.", "3 goats"),
    ],
)
def test_a_drawn_invention_needs_no_request(herd, write, keep, text, asked):
    source = write(text)
    for original in imagine(source, asked, 4):
        assert content(keep(original, source).json_lines()[0]) == content(original)


def test_redo_changes_one_individual_and_takes_no_kept_name(herd, keep):
    original = imagine(herd, "4 goats")[0]
    before = goats(original)
    redrawn = keep(original, herd, "4 goats", "--redo", before[2]["id"], "-n", 40).json_lines()
    for invention in redrawn:
        after = goats(invention)
        for i in (0, 1, 3, 4):
            assert without_ids(invention, after[i]) == without_ids(original, before[i])
        assert relations_without(invention, 2) == relations_without(original, 2)
        assert len({goat["name"] for goat in after}) == 5
    assert len({goats(each)[2]["name"] for each in redrawn}) == 2
    assert len({len(each["individuals"]) for each in redrawn}) == 2
    assert len({str(each["relations"]) for each in redrawn}) > 10


def test_id_name_label_jobs_and_compiled_agree(herd, keep, tmp_path):
    original = imagine(herd, "4 goats")[0]
    goat = goats(original)[1]
    figment("compile", herd, "4 goats", "-o", tmp_path / "herd.cnf")
    expected = keep(original, herd, "4 goats", "--redo", goat["id"], "-n", 9).out
    assert keep(original, herd, "4 goats", "--redo", goat["name"].upper(), "-n", 9, "-j", 3).out == expected
    assert keep(original, "herd.cnf", "--redo", "goat 2", "-n", 9).out == expected


def test_a_sketch_leaves_the_rest_open(herd, keep):
    sketch = {"individuals": [{"kinds": ["saanens"], "properties": {"name": "Zed", "age": 2.25}}]}
    result = keep(sketch, herd, "2 goats", "-n", 20)
    firsts = [each["individuals"][0] for each in result.json_lines()]
    assert {(each["name"], each["properties"]["age"], "Saanen" in each["kinds"]) for each in firsts} == {
        ("Zed", 2.25, True)
    }
    assert len({each["adjectives"][0] for each in firsts}) == 2
    assert "has 2 more than this file" in result.err


@pytest.mark.parametrize(
    "places, is_open",
    [
        (["rows 2 to 3"], lambda r, c: r in (2, 3)),
        (["Column 4"], lambda r, c: c == 4),
        (["row 2, column 5"], lambda r, c: (r, c) == (2, 5)),
        (["rows 1 to 3, columns 2-4"], lambda r, c: r <= 3 and 2 <= c <= 4),
        (["rows2- 3, and column4"], lambda r, c: r in (2, 3) and c == 4),
        (["the first rows to 2,"], lambda r, c: r <= 2),
        (["the border"], lambda r, c: r in (1, 4) or c in (1, 6)),
        (["the top row", "the right column"], lambda r, c: r == 1 or c == 6),
        (["the top left tile", "the tile at row two, column 5"], lambda r, c: (r, c) in ((1, 1), (2, 5))),
        (["Bottom-right corner"], lambda r, c: (r, c) == (4, 6)),
        (["inside the border"], lambda r, c: r in (2, 3) and 2 <= c <= 5),
        (["the corners"], lambda r, c: r in (1, 4) and c in (1, 6)),
        (["the last row", "column 1"], lambda r, c: r == 4 or c == 1),
    ],
)
def test_redo_reopens_exactly_those_cells(write, keep, places, is_open):
    source = write("Sand and sea are kinds of tile.")
    flags = [word for place in places for word in ("--redo", place)]
    maps = keep({"map": {"rows": [["sand"] * 6] * 4}}, source, *flags, "-n", 30).json_lines()
    cells = [(r, c) for r in range(1, 5) for c in range(1, 7)]
    changed = [(r, c) for r, c in cells if any(each["map"]["rows"][r - 1][c - 1] == "sea" for each in maps)]
    assert changed == [cell for cell in cells if is_open(*cell)]


def test_parent_kinds_plurals_and_open_cells(write, keep):
    rows = [[None] * 5, [None, "Buildings", "GRASS", None, "walls"], [None] * 5]
    middles = [
        each["map"]["rows"][1]
        for each in keep({"map": {"rows": rows}}, write(VILLAGE), "-n", 40).json_lines()
    ]
    assert [{row[i] for row in middles} for i in (1, 2, 3)] == [
        {"house", "barn"},
        {"grass"},
        {"house", "barn", "grass", "road"},
    ]


@pytest.mark.parametrize("text", [VILLAGE, MAZE])
@pytest.mark.parametrize("encoding, line_end, legend", [("utf-8", "\n", True), ("utf-16", "\r\n", False)])
def test_a_map_as_text(write, keep, text, encoding, line_end, legend):
    source = write(text)
    original = imagine(source, "a 6 by 5 map")[0]["map"]
    shown = figment("imagine", source, "a 6 by 5 map", "--seed", 1).out
    shown = shown if legend else shown.split("\n\n")[0]
    kept = keep(shown.replace("\n", line_end).encode(encoding), source).json_lines()[0]["map"]
    assert (kept["rows"], kept["links"]) == (original["rows"], original["links"])


def test_a_maze_keeps_the_links_between_kept_cells(write, keep):
    def below(invention):
        return [link for link in invention["map"]["links"] if link["from"][0] > 2]

    source = write(MAZE)
    original = imagine(source, "a 5 by 5 map")[0]
    mazes = keep(original, source, "--redo", "rows 1 to 2", "-n", 10).json_lines()
    assert all(below(maze) == below(original) for maze in mazes)
    assert len({str(maze["map"]) for maze in mazes}) > 5


def test_kept_cells_count(write, keep):
    row = [None, "barn", "barn", "barn", None, None, None]
    maps = keep({"map": {"rows": [[None] * 7, row, [None] * 7]}}, write(VILLAGE), "-n", 20).json_lines()
    assert {each["map"]["rows"][1].count("barn") for each in maps} == {3}


def test_a_cell_that_breaks_a_rule(write, keep):
    err = keep("????\n??█?\n????\n", write(VILLAGE), status=3).err
    assert re.search(r"test.gen:4:1: error: row 2, column 3 is \"wall\", which breaks this sentence \[", err)
    assert "kept:2:3: note:" in err


def test_one_bad_cell_of_a_whole_map(write, keep):
    source = write(VILLAGE)
    invention = imagine(source, "a 20 by 12 map")[0]
    invention["map"]["rows"][11][14] = "grass"
    err = keep(invention, source, status=3).err
    assert "test.gen:3:1: error: row 12, column 15" in err


def test_a_pair_that_breaks_a_rule(herd, keep):
    sketch = {"individuals": [{}], "relations": [{"verb": "follow", "subject": 0, "object": 0}]}
    assert "test.gen:9:1: error: goat 1 follows goat 1" in keep(sketch, herd, "a goat", status=3).err


def one(**fields):
    return {"individuals": [fields]}


@pytest.mark.parametrize(
    "text, kept, arguments, message",
    [
        (VILLAGE, "???\n??\n", [], "kept:2:3: error: this line has 2 characters, but the first has 3"),
        (VILLAGE, "???\n?é?\n", [], 'kept:2:2: error: row 2, column 2 has "é"'),
        (VILLAGE, "", ["a 2 by 2 map"], "nothing to keep"),
        (VILLAGE, "??\n", ["a 3 by 3 map"], 'the kept map is 2 by 1, but the request is "a 3 by 3 map"'),
        (VILLAGE, "??\n", ["--redo", "row 2"], "outside the map"),
        (VILLAGE, "??\n", ["--redo", "columns 2 to 1"], "ends before it starts"),
        (VILLAGE, "??\n", ["--redo", "row 1 please"], "not a place"),
        (VILLAGE, {"map": {"rows": [[None, "hosue"]]}}, [], 'row 1, column 2 has "hosue"'),
        (VILLAGE, {"map": {"rows": [[None, 7]]}}, [], "row 1, column 2 needs a kind"),
        (VILLAGE, {"map": {"rows": [[None, None], [None]]}}, [], "row 2 has 1 cell,"),
        (VILLAGE, {"map": {"width": 3, "rows": [[None]]}}, [], '"width" should be 1'),
        (VILLAGE, {"map": {"rows": ["road"]}}, ["a 1 by 1 map"], "no rows of cells"),
        (MAZE, "###\n# #\n", [], "a maze cannot be 3 characters wide and 2 high"),
        (MAZE, "#####\n# % #\n#####\n", [], "kept:2:3: error: this stands between two cells"),
        (
            MAZE,
            {"map": {"rows": [[None]], "links": [{"verb": "open onto", "from": [1, 2]}]}},
            [],
            "link 1 has a pos",
        ),
        (HERD, "Ash is a goat.", ["a goat"], "Only a map can be kept as text"),
        (HERD, '{"individuals": [}', ["a goat"], "kept:1:18: error: this is not valid JSON"),
        (HERD, '{"individuals": []}\n{"individuals": []}\n', ["a goat"], "several inventions"),
        (HERD, [{}], ["a goat"], "not an invention"),
        (HERD, one(adjectives=["shagy"]), ["a goat"], 'Did you mean "shaggy"?'),
        (HERD, one(properties={"age": 901}), ["a goat"], "test.gen:5:1: note: this sets the range"),
        (HERD, one(properties={"age": "old"}), ["a goat"], "should be a number"),
        (HERD, one(owner=4, part="horns"), ["a goat"], "someone who is not in the file"),
        (HERD, {"individuals": [{}] * 3}, ["a goat"], "has no place for individual 1"),
        (HERD, one(), ["a goat", "--redo", "7"], "not one of the kept individuals"),
    ],
)
def test_mistakes(herd, write, keep, text, kept, arguments, message):
    result = keep(kept, write(text), *arguments, status=1)
    assert message in result.err and "hint: " in result.err and not result.out


def test_parts_of_two_names_may_be_mixed(write, keep):
    source = write("A hive has 3 bees.\nA hive has 2 combs.\nBees can be busy.\nCombs can be busy.")
    listed = [("combs", ["busy"]), ("bees", []), ("bees", ["busy"]), ("combs", []), ("bees", [])]
    parts = [{"owner": 0, "part": name, "adjectives": adjectives} for name, adjectives in listed]
    (hive,) = keep({"individuals": [{}, *parts]}, source, "a hive").json_lines()
    found = [(part["part"], part["adjectives"]) for part in hive["individuals"][1:]]
    assert found == sorted(listed, key=lambda part: part[0])
    assert "not a part" in keep({"individuals": [{}, *parts, parts[0]]}, source, "a hive", status=1).err


def test_redo_needs_keep(herd):
    assert "--redo needs --keep" in figment("imagine", herd, "a goat", "--redo", 0, status=2).err


def test_a_text_maze_keeps_passages_that_lead_one_way(write):
    source = write(
        """
        Neighboring tiles can open onto each other.
        Sloping to and dropping to are ways of opening onto.
        """
    )
    maze = figment("imagine", source, "a 5 by 4 map", "--seed", 1).out
    again = figment("imagine", source, "--keep", write(maze, "maze.txt"), "--seed", 2).out
    assert again == maze


def test_an_invention_from_a_later_release_is_refused(herd, write):
    invention = imagine(herd, "a goat")[0]
    assert invention["format"] == 1
    kept = write(json.dumps({**invention, "format": 2}), "kept.json")
    assert "newer release" in figment("imagine", herd, "a goat", "--keep", kept, status=1).err
