"""Reading catalogs, seen through `world train`, `suggest` and `describe`."""

import json

import pytest

from helpers import figment


def train(folder, *catalogs, status=0, encoding="utf-8"):
    paths = [folder / f"{index}.json" for index in range(len(catalogs))]
    for path, catalog in zip(paths, catalogs):
        text = catalog if isinstance(catalog, str) else json.dumps(catalog, indent=1, ensure_ascii=False)
        path.write_text(text, encoding=encoding)
    result = figment("world", "train", *paths, "-o", folder / "model", "--seed", 1, status=status)
    assert (folder / "model").exists() == (status == 0)
    return result


def entry(folder, sort, name):
    return json.loads(figment("world", "describe", folder / "model", sort, name, "--format", "json").out)


def best(folder, tie, name, count):
    return set(figment("world", "suggest", folder / "model", tie, name, "-n", count).out.splitlines())


def catalog(**sections):
    return {"format": 1, "locations": [{"name": "yard", "neighbors": ["lane"]}], **sections}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_names_match_across_files_in_any_encoding(tmp_path, encoding):
    places = catalog(locations=[{"name": "Café", "objects": ["the  CRÊPE"]}], fillers=["lane"])
    crepe = {"name": "crêpe", "description": "Thin.", "affordances": ["food", "gettable"]}
    train(tmp_path, places, {"format": 1, "objects": [{"name": "rock"}, crepe]}, encoding=encoding)
    assert best(tmp_path, "objects", "a café", 1) == {"crêpe"}
    assert entry(tmp_path, "object", "Crêpe")["affordances"] == ["gettable", "food"]


def test_light_ids_lead_into_other_files_or_nowhere(tmp_path):
    room = {"setting": "Vault", "neighbors": [7, 8], "in_objects": [1, 99], "ex_objects": [2]}
    first = {
        "rooms": {"1": room, "2": {"setting": "vault"}, "3": {"setting": "The Stair"}},
        "neighbors": {"7": {"destination": "stair"}, "8": {"destination": "moat"}},
        "objects": {"1": {"name": "urn", "descriptions": ["Tall."], "is_container": 0.6, "is_food": 0.5}},
    }
    second = {"objects": {"1": {"name": "fern"}, "2": {"name": "key"}, "3": {"name": "mop"}}}
    train(tmp_path, second, first)
    assert best(tmp_path, "objects", "vault", 2) == {"urn", "key"}
    assert best(tmp_path, "neighbors", "vault", 2) == {"The Stair", "moat"}
    assert entry(tmp_path, "object", "urn")["affordances"] == ["container"]


def test_every_mistake_is_reported_in_one_run_with_its_line(tmp_path):
    text = """{"format": 1, "about": "a \\" and a {", "charcters": [],
        "locations": [{"name": "Mill", "neighbours": []},
            {"name": "the mill", "description": 3, "objects": "sack"},
            {"description": "x", "characters": [{}]}],
        "objects": [{"name": "box", "contents": ["bag"], "affordances": ["contianer"]},
            {"name": "bag", "contents": ["box"], "contents": []}, "cup"]}"""
    lines = train(tmp_path, text, status=1).err.splitlines()
    reports = [f"{error} {hint}" for error, hint in zip(lines[::2], lines[1::2])]
    expected = [
        (":1:", '"charcters"', 'Did you mean "characters"?'),
        (":2:", '"Mill"', 'Did you mean "neighbors"?'),
        (":3:", '"the mill" has the same name as the location "Mill"'),
        (":3:", '"the mill"', 'text for "description"'),
        (":3:", '"the mill"', 'list for "objects"'),
        (":4:", 'item 3 of "locations" has no name'),
        (":4:", 'item 1 of "characters"'),
        (":5:", '"box"', 'Did you mean "container"?'),
        (":5:", '"box" contains itself, by way of "bag"'),
        (":6:", '"bag" has "contents" twice'),
        ('item 3 of "objects"', '{"name": "cup"}'),
    ]
    assert len(reports) == len(expected)
    for parts in expected:
        assert any(all(part in report for part in parts) for report in reports), parts


@pytest.mark.parametrize(
    "text, message",
    [
        ("[]", "not a catalog"),
        ('{"format": 2}', "newer"),
        ('{"format": 1,}', "not valid JSON"),
        ('{"rooms": {"4": {"setting": "Pit", "in_objects": 3}}}', 'entry 4 of "rooms" ("Pit")'),
        ('{"rooms": {"4": []}}', 'entry 4 of "rooms" has no name'),
    ],
)
def test_files_that_are_not_catalogs(tmp_path, text, message):
    assert message in train(tmp_path, text, status=1).err


def test_only_a_near_miss_gets_a_warning(tmp_path):
    objects = [
        {"name": "chest", "contents": ["lantren", "ruby", "hat"]},
        {"name": "lantern"},
        {"name": "mat"},
    ]
    printed = train(tmp_path, catalog(objects=objects)).err
    assert printed.count("warning") == 1 and 'Did you mean "lantern"?' in printed


def test_a_long_loop_of_containers_gets_one_short_error(tmp_path):
    boxes = [{"name": f"box {i}", "contents": [f"box {(i + 1) % 20000}"]} for i in range(20000)]
    printed = train(tmp_path, catalog(objects=boxes), status=1).err
    assert printed.count("contains itself") == 1 and len(printed) < 500


def test_the_group_lists_and_suggests_its_commands():
    assert "\n  describe " in figment("world", "--help").out == figment("world", status=2).err
    assert figment("help", "world", "describe").out == figment("world", "describe", "-h").out
    for words in (["world", "descibe"], ["describe"]):
        assert 'Did you mean "world describe"?' in figment(*words, status=2).err
