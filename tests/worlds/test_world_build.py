"""world build: the shape of every world, the author's wishes, the formats, and variety."""

import json
import sys
from xml.etree import ElementTree

import pytest

from helpers import ROOT, figment

HELD = ("contents", "carrying", "wearing", "wielding")
AWKWARD = 'The "Eel" & <Pie> \\N'


def build(*options, count=1):
    worlds = figment("world", "build", *options, "-n", count, "--seed", 1, "--format", "json").json_lines()
    assert len(worlds) == count
    for world in worlds:
        check_shape(world["locations"])
    return [world["locations"] for world in worlds]


def check_shape(locations):
    by_id = {place["id"]: place for place in locations}
    assert len(by_id) == len({(place["row"], place["column"]) for place in locations}) == len(locations)
    named = [place["name"].lower() for place in locations if not place["filler"]]
    assert len(set(named)) == len(named)
    for place in locations:
        assert len(set(place["exits"])) == len(place["exits"])
        for other in map(by_id.get, place["exits"]):
            assert place["id"] in other["exits"]
            assert abs(place["row"] - other["row"]) + abs(place["column"] - other["column"]) == 1
    reached, frontier = set(), [locations[0]["id"]]
    while frontier:
        reached.add(at := frontier.pop())
        frontier += set(by_id[at]["exits"]) - reached
    assert reached == set(by_id)


def names_in(entries):
    """Of the entries, and of everything in them."""
    names = set()
    for entry in entries:
        names.add(entry["name"])
        for key in ("characters", "objects", *HELD):
            names |= names_in(entry.get(key, []))
    return names


def find(locations, name):
    return next(place for place in locations if place["name"] == name)


@pytest.fixture
def keep(write):
    return lambda *locations: ("--keep", write(json.dumps({"locations": locations}), "kept.json"))


@pytest.fixture(scope="module")
def catalog():
    merged = {}
    for path in (ROOT / "data" / "world").glob("*.json"):
        merged |= json.loads(path.read_text())
    return merged


def test_shipped_catalog_describes_every_name(catalog):
    assert len(catalog["locations"]) >= 70 and len(catalog["fillers"]) >= 25
    entries = [entry for key in ("locations", "fillers", "characters", "objects") for entry in catalog[key]]
    described = {entry["name"] for entry in entries if entry["description"]}
    for entry in entries:
        for key in ("neighbors", "characters", "objects", *HELD):
            assert set(entry.get(key, [])) <= described


@pytest.mark.parametrize("size", [1, 2, 7, 50, 90])
def test_size_is_exact(size):
    for world in build("--size", size, count=20):
        assert [place["id"] for place in world] == list(range(size))
        assert all(place["row"] >= 1 and place["column"] >= 1 for place in world)
        assert (
            list(world[0])
            == "id name row column filler exits characters objects description background".split()
        )


def test_worlds_have_fillers_loops_and_belongings(catalog):
    places = [place for world in build("--size", 30, count=100) for place in world]
    assert 0.12 < sum(place["filler"] for place in places) / len(places) < 0.17
    assert sum(len(place["exits"]) for place in places) > 2.1 * len(places)
    things = [thing for place in places for thing in place["characters"] + place["objects"]]
    assert all(any(key in thing for thing in things) for key in HELD)
    holders = [thing for thing in things if "contents" in thing]
    assert all({"container", "surface"} & set(thing["affordances"]) for thing in holders)
    examples = {entry["name"]: entry["characters"] for entry in catalog["locations"]}
    at_home = [
        character["name"] in examples[place["name"]]
        for place in places
        if not place["filler"]
        for character in place["characters"]
    ]
    assert sum(at_home) > 0.6 * len(at_home)


def test_a_seed_repeats_whatever_the_count():
    first, second, _ = build(count=3)
    assert build() == [first] and first != second


def test_wishes_are_honoured():
    required = ["oasis", "dungeon", "thicket", "dragon", "crown", "character:Old Meg", "location:moon dock"]
    forbidden = ["market square", "rat", "apron", "ale", "gold coin", "narrow alley"]
    options = [f"--require={name}" for name in required] + [f"--forbid={name}" for name in forbidden]
    for size in (5, 25):
        for world in build("--size", size, "--start", "The Tavern", *options, count=30):
            assert world[0]["name"] == "tavern"
            assert {name.split(":")[-1] for name in required} <= names_in(world)
            assert not set(forbidden) & names_in(world)


def test_required_things_go_where_they_fit():
    wishes = ("--start", "smithy", "--require", "lighthouse", "--require", "harbor", "--require", "spyglass")
    for world in build("--size", 3, *wishes, "--require", "blacksmith", count=10):
        assert "blacksmith" in names_in(find(world, "smithy")["characters"])
        assert "spyglass" in names_in(find(world, "lighthouse")["objects"])
        assert find(world, "harbor")["id"] in find(world, "lighthouse")["exits"]


@pytest.mark.parametrize(
    "options, message",
    [
        (["--size", 500], "cannot supply 500"),
        (["--start", "tavren"], 'Did you mean "tavern"'),
        (["--require", "dargon"], 'Did you mean "dragon"'),
        (["--forbid", "dargon"], 'Did you mean "dragon"'),
        (["--start", "dragon"], "cannot be the start"),
        (["--require", " "], "empty"),
        (["--start", "tavern", "--forbid", "Tavern"], "forbidden"),
        (["--require", "rat", "--forbid", "rat"], "forbidden"),
        (["--size", 1, "--require", "barn", "--require", "oasis"], "at least 2"),
    ],
)
def test_impossible_wishes_are_errors(options, message):
    result = figment("world", "build", *options, status=1)
    assert message in result.err and not result.out


def test_a_built_world_is_kept_whole(keep):
    (small,) = build("--size", 8)
    assert build("--size", 8, *keep(*small)) == [small]
    for world in build("--size", 20, *keep(*small), count=10):
        for old, new in zip(small, world):
            assert set(old["exits"]) <= set(new["exits"]) and {**new, "exits": old["exits"]} == old


@pytest.mark.parametrize("own", ["Smoky.", 7])
def test_a_kept_description_stands_for_the_catalogs(keep, own):
    kept = keep({"name": "tavern", "description": own})
    out = figment("world", "build", "--size", 1, "--format", "json", *kept).out
    members = dict(json.loads(out, object_pairs_hook=list))["locations"][0]
    assert [value for key, value in members if key == "description"] == [own]


def test_a_sketch_is_joined_and_filled_in(keep):
    meg = {"name": "Old Meg", "age": 90}
    sketch = keep(
        {"id": 40, "name": "tavern", "row": 1, "column": 3, "characters": [meg, "Bob"], "note": "home"},
        {"name": "Moon Dock", "row": 3, "column": 1},
        {"name": "barn", "row": 3, "column": 5, "objects": []},
        {"row": 5, "column": 3},
        {"name": "oasis"},
    )
    for size in (9, 20):
        for world in build("--size", size, *sketch, "--start", "barn", "--require", "sewer", count=10):
            cells = {(place["row"], place["column"]): place for place in world}
            assert len(world) == size and {"oasis", "sewer"} <= names_in(world) and (5, 3) in cells
            assert cells[1, 3].items() >= {"id": 40, "name": "tavern", "note": "home"}.items()
            assert cells[1, 3]["characters"] == [meg, {"name": "Bob"}]
            assert cells[3, 1]["name"] == "Moon Dock"
            assert cells[3, 5] == world[0] and not world[0]["objects"]
    assert "at least 9" in figment("world", "build", "--size", 8, *sketch, status=1).err
    assert "forbidden" in figment("world", "build", "--forbid", "old meg", *sketch, status=1).err


@pytest.mark.parametrize(
    "second, message",
    [
        ({"name": "barn", "row": 1, "column": 1}, "same cell"),
        ({"name": "barn", "id": 0}, "same id"),
        ({"name": "The Tavern"}, "twice"),
        ({"name": "barn", "row": 2, "column": 2, "exits": [0]}, "not beside"),
        ({"name": "barn", "row": 1, "column": 2, "exits": [7]}, "not there"),
        ({"name": "barn", "row": 1.5, "column": 2}, "position"),
        ({"name": "barn", "objects": [{}]}, "unnamed"),
        ({"name": "barn", "row": 9000, "column": 9000}, "more than 10000"),
        ({}, "neither a name nor a position"),
    ],
)
def test_a_bad_kept_world_is_an_error(keep, second, message):
    kept = keep({"id": 0, "name": "tavern", "row": 1, "column": 1}, second)
    assert message in figment("world", "build", *kept, status=1).err


def test_formats_show_the_same_world(tmp_path):
    options = ("--size", 6, "--start", AWKWARD)
    (world,) = build(*options)
    assert world[0]["name"] == AWKWARD
    shown = {}
    for extension in ("txt", "dot", "svg"):
        figment("world", "build", *options, "--seed", 1, "-o", tmp_path / f"world.{extension}")
        shown[extension] = (tmp_path / f"world.{extension}").read_text()
    labels = " ".join("".join(ElementTree.fromstring(shown["svg"]).itertext()).lower().split())
    for place in world:
        assert place["name"].lower() in labels and place["name"].lower() in shown["txt"].lower()
    assert 2 * shown["dot"].count(" -- ") == sum(len(place["exits"]) for place in world)
    assert r"\"Eel\"" in shown["dot"] and r"\\N" in shown["dot"]


def test_a_small_catalog_borrows_fillers(write, tmp_path):
    places = [{"name": name, "neighbors": ["hub"], "objects": ["cog"]} for name in ("dock", "lab", "bay")]
    model = tmp_path / "small.model"
    figment(
        "world", "train", write(json.dumps({"format": 1, "locations": places}), "small.json"), "-o", model
    )
    for world in build(model, count=10):
        assert len(world) == 5 and any(place["filler"] for place in world)
    assert "enough for 5" in figment("world", "build", model, "--size", 6, status=1).err


def test_light_worlds_are_varied_and_coherent(light_model, monkeypatch):
    monkeypatch.setattr(sys, "path", [*sys.path, str(ROOT / "benchmarks")])
    from world_variety import LEAST_USED, LIGHT, MOST_WORLDS, measure_variety

    worlds = build(light_model, "--size", 50, count=400)
    found = measure_variety((json.dumps({"locations": world}) for world in worlds), LIGHT)
    assert all(found.used[sort] >= least for sort, least in LEAST_USED.items())
    assert found.commonest <= MOST_WORLDS and 0.13 < found.fillers < 0.17
    assert found.kindred > 5 * found.kindred_by_chance


def test_a_world_from_a_later_release_is_refused(write):
    world = figment("world", "build", "--size", 3, "--seed", 1, "--format", "json").json_lines()[0]
    assert world["format"] == 1
    kept = write(json.dumps({**world, "format": 2}), "kept.json")
    assert "newer" in figment("world", "build", "--keep", kept, status=1).err
