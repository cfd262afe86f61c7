"""A compiled pair stands alone, and a map that is foreign or damaged is refused without harm."""

import copy
import json
import os
import random
import re
import shutil

import pytest

from compiled_files import HARBOUR_REQUEST, HERD, Pair, compile_pair, write_harbour
from helpers import figment


@pytest.fixture
def harbour(tmp_path):
    return compile_pair(write_harbour(tmp_path), HARBOUR_REQUEST, tmp_path / "harbour.opb")


FORT = """
Floor (3), rock, and door are kinds of tile.
Tiles can be lit.
Tiles on the border are usually rocks.
There are between 1 and 3 doors in rows 1 to 2.
There is at least 1 lit floor adjacent to each door.
All doors are connected to all doors by floors.
The top left tile is connected to the tile at row 2, column 3 by lit.
Maps can only use floors, rocks, and doors.
Neighboring floors can open onto each other.
All floors are connected by opening onto.
Opening onto has no loops.
A rock is drawn as "#".
Lit tiles are colored "gold".
A guard can watch one door.
"""


@pytest.fixture
def fort(write, tmp_path):
    return compile_pair(write(FORT), "a guard and a 5 by 4 map", tmp_path / "fort.opb")


def refusal(pair):
    return figment("decode", pair.path, status=1).err


def test_the_test_generator_fills_every_list(harbour):
    assert len(harbour.symbols()["ontology"]) == 18


def test_a_moved_pair_draws_what_its_source_does(tmp_path):
    folder = tmp_path / "source"
    folder.mkdir()
    source = write_harbour(folder)
    options = ["--seed", 5, "-n", 40, "--format", "json"]
    expected = figment("imagine", source, HARBOUR_REQUEST, *options).out
    pair, moved = compile_pair(source, HARBOUR_REQUEST, folder / "a.cnf"), Pair(tmp_path / "b.cnf")
    pair.path.rename(moved.path)
    pair.map_path.rename(moved.map_path)
    shutil.rmtree(folder)
    assert figment("imagine", moved.path, *options).out == expected


def test_weights_are_stored_exactly(write, tmp_path):
    weights = ["0.1", "0.30000000000000004", "123456.78901234567"]
    source = write("Ash ({}), elm ({}), and oak ({}) are kinds of tree.".format(*weights))
    subkinds = compile_pair(source, "a tree", tmp_path / "out.cnf").symbols()["ontology"]["subkinds"]
    assert [link["weight"] for link in subkinds] == [float(weight) for weight in weights]


def test_a_map_that_differs_only_in_wording_is_refused(write, tmp_path):
    cats = compile_pair(write("Cats are big or small."), "a cat", tmp_path / "cats.cnf")
    dogs = compile_pair(write("Dogs are big or small."), "a dog", tmp_path / "dogs.cnf")
    shutil.copy(dogs.map_path, cats.map_path)
    for command in ["decode", "solve", "imagine"]:
        assert "another compile" in figment(command, cats.path, status=1).err


def test_an_edited_problem_is_refused(harbour):
    harbour.path.write_text(harbour.path.read_text().replace(">= 1", ">= 0", 1))
    assert "edited" in refusal(harbour)


def test_missing_files_are_named(harbour):
    harbour.map_path.unlink()
    assert "has no symbol map" in refusal(harbour)
    harbour.path.unlink()
    assert f"cannot read {harbour.path}" in refusal(harbour)


@pytest.mark.parametrize(
    "text, message",
    [
        (b"", "empty"),
        (b'{"format": 1,\n  "primary": oops}', "map.json:2:14: error"),
        (b'{"format": 1} {}', "map.json:1:15: error"),
        (b'{"format": "\xff"}', "not a symbol map"),
        (b"[" * 100000, "not valid JSON"),
        (b"[1]", "not a symbol map"),
        (b'{"format": 2, "anything": []}', "newer"),
        (b'{"format": 1, "format": 1}', "twice"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_a_map_is_explained(harbour, text, message):
    harbour.map_path.write_bytes(text)
    assert message in refusal(harbour)


def test_missing_members_read_as_defaults(tmp_path):
    pair = compile_pair(HERD, "2 goats", tmp_path / "herd.cnf")
    expected = figment("imagine", pair.path, "--seed", 1).out
    symbols = pair.symbols()
    for record in symbols["ontology"]["terms"] + symbols["ontology"]["subkinds"]:
        for member in ["id", "rarity", "weight"]:
            record.pop(member, None)
    del symbols["blocks"]
    pair.map_path.write_text(json.dumps(symbols))
    assert figment("imagine", pair.path, "--seed", 1).out == expected


def swap(record, a, b):
    return {**record, a: record[b], b: record[a]}


def way(ontology):
    return next(link for link in ontology["verb_links"] if link["type"] == "way_of")


def part(layout):
    return next(individual for individual in layout["individuals"] if "owner" in individual)


BROKEN_ONTOLOGIES = {
    "own ancestor": lambda o: o["subkinds"].append(swap(o["subkinds"][0], "child", "parent")),
    "follows from the others": lambda o: o["subkinds"].append(
        {**o["subkinds"][0], "parent": o["subkinds"][1]["child"]}
    ),
    "way of itself": lambda o: o["verb_links"].append(swap(way(o), "verb", "other")),
    "repeated": lambda o: o["verb_links"].append(way(o)),
    "subkinds[0].weight must be above 0": lambda o: o["subkinds"][0].update(weight=0),
    "verbs[0].chance must be below 1": lambda o: o["verbs"][0].update(chance=1),
    "bounds[0].verb refers to": lambda o: o["bounds"][0].update(verb=len(o["verbs"])),
    "bounds[0].verb is missing": lambda o: o["bounds"][0].pop("verb"),
    "outside its line": lambda o: o["sentences"][0].update(end=9999),
    "does not end in a kind": lambda o: o["phrases"][0].pop("traits"),
    "no entries": lambda o: o["lists"][0].pop("entries"),
    "both a range and a list": lambda o: o["listings"][0].update(property=o["ranges"][0]["property"]),
    "low is above": lambda o: o["ranges"][0].update(low=99),
    "not its place": lambda o: o["terms"].reverse(),
    "ontology.omens is unknown": lambda o: o.update(omens=[]),
}

BROKEN_LAYOUTS = {
    "terms are out of order": lambda layout: layout["roles"][0]["terms"].reverse(),
    "does not have": lambda layout: layout["roles"][0]["terms"][0].update(variable=9999),
    "do not follow": lambda layout: layout["individuals"][1].update(base=0),
    "does not follow its owner": lambda layout: part(layout).update(owner=part(layout)["id"]),
    "subjects or objects are out of order": lambda layout: layout["verbs"][0]["subjects"].reverse(),
    "different verbs": lambda layout: layout["verbs"].pop(),
}


@pytest.mark.parametrize("section, damages", [("ontology", BROKEN_ONTOLOGIES), ("layout", BROKEN_LAYOUTS)])
def test_broken_promises_are_named(harbour, section, damages):
    sound = harbour.symbols()
    for message, damage in damages.items():
        symbols = copy.deepcopy(sound)
        damage(symbols[section])
        harbour.map_path.write_text(json.dumps(symbols))
        assert message in refusal(harbour)


def term(symbols, member):
    return next(term for term in symbols["ontology"]["terms"] if member in term)


def first(symbols, rules):
    return symbols["ontology"][rules][0]


BROKEN_MAPS = {
    "width times its height": lambda s: s["layout"]["grid"]["cells"].pop(),
    "cells are out of order": lambda s: s["layout"]["grid"]["cells"].reverse(),
    "not a tile of the request": lambda s: s["layout"]["individuals"][-1].pop("group"),
    "does not fit the grid": lambda s: s["request"]["groups"][1].update(width=4, height=5),
    "one map for the grid": lambda s: s["request"]["groups"].append({**s["request"]["groups"][1], "id": 2}),
    "no rows or no columns": lambda s: term(s, "area").pop("area"),
    "#rrggbb": lambda s: term(s, "color").update(color='"/><script>'),
    "one character": lambda s: term(s, "glyph").update(glyph="\x1b[2J"),
    "does not join two cells": lambda s: first(s, "routes").update(to=term(s, "glyph")["id"]),
    "ends outside the grid": lambda s: s["ontology"]["terms"][first(s, "routes")["to"]]["area"].update(
        first_row=9, last_row=9
    ),
    "count's min": lambda s: first(s, "counts").update(min=4),
    "vicinity's min": lambda s: first(s, "vicinities").update(max=0),
    "palette is empty": lambda s: first(s, "palettes").pop("phrases"),
    "leads to a name or a place": lambda s: first(s, "tendencies").update(term=term(s, "area")["id"]),
    "does not end in a kind": lambda s: s["ontology"]["phrases"][first(s, "counts")["phrase"]][
        "traits"
    ].pop(),
}


def test_broken_promises_of_maps_are_named(fort):
    sound = fort.symbols()
    for message, damage in BROKEN_MAPS.items():
        symbols = copy.deepcopy(sound)
        damage(symbols)
        fort.map_path.write_text(json.dumps(symbols))
        assert message in refusal(fort)


def test_a_compiled_map_draws_what_its_source_does(fort):
    options = ["--seed", 5, "-n", 5, "--format", "json"]
    expected = figment(
        "imagine", fort.path.with_name("test.gen"), fort.symbols()["request"]["text"], *options
    ).out
    assert figment("imagine", fort.path, *options).out == expected


def test_a_generator_without_maps_stores_nothing_about_them(harbour):
    assert not re.search('"(area|grid|width|height|neighbors)"', harbour.map_path.read_text("utf-8"))


@pytest.mark.parametrize("member", ["variables", "primary", "constraints"])
def test_wrong_counts_are_refused(harbour, member):
    symbols = harbour.symbols()
    symbols[member] += 1
    harbour.map_path.write_text(json.dumps(symbols))
    assert "damaged" in refusal(harbour)


def places(value):
    for key in list(value) if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], (dict, list)):
            yield from places(value[key])


def mutate(symbols, rng):
    """Mostly small changes of numbers, since those are the likeliest to get past the reader."""
    holder, key = rng.choice([place for place in places(symbols) if place[1] != "id"])
    roll = rng.random()
    if roll < 0.15:
        del holder[key]
    elif roll < 0.3 and isinstance(holder, list):
        holder.insert(key, holder[key])
    elif roll < 0.85 and isinstance(holder[key], int):
        holder[key] = not holder[key] if isinstance(holder[key], bool) else rng.randrange(12)
    else:
        holder[key] = rng.choice([-1, 0, 0.5, 2**31 - 1, 1e308, 1e-320, None, True, "", "name", [], {}])


@pytest.mark.parametrize("seed", range(int(os.environ.get("FIGMENT_DAMAGE_SEEDS", 3))))
@pytest.mark.parametrize("name", ["harbour", "fort"])
def test_no_damage_crashes_a_command(request, name, seed):
    pair = request.getfixturevalue(name)
    rng, sound, answer = (
        random.Random(seed),
        pair.map_path.read_text("utf-8"),
        pair.answer(pair.model()),
    )
    statuses = set()
    for _ in range(40):
        symbols = json.loads(sound)
        mutate(symbols, rng)
        pair.map_path.write_text(json.dumps(symbols))
        status = figment("decode", pair.path, "--seed", 1, stdin=answer, status=None).status
        statuses.add(status)
        if status == 0:
            assert figment("imagine", pair.path, "--seed", 1, status=None).status in {0, 3, 4}
    assert statuses == {0, 1}
