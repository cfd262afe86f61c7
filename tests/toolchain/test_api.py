"""figment.h against "figment imagine": the same inventions, and queries that agree with the JSON."""

import json
from ctypes import CDLL, c_bool, c_char_p, c_double, c_uint64, c_void_p

import pytest

from building import BUILD, build_setting
from helpers import ROOT, figment

pytestmark = pytest.mark.skipif(
    build_setting("FIGMENT_SANITIZE") != "OFF", reason="Python cannot load a sanitized library"
)

RESULTS = {
    c_void_p: "load draw",
    c_bool: "is is_exact related",
    c_double: "number",
    c_char_p: "text json name description kind adjective property property_name part relation_verb tile",
}


def call(name, *arguments):
    function = getattr(CDLL(str(BUILD / "libfigment.so")), f"figment_{name}")
    for result, names in RESULTS.items():
        if name in names.split():
            function.restype = result
    value = function(*(word.encode() if isinstance(word, str) else word for word in arguments))
    if function.restype is c_void_p:
        return c_void_p(value)
    return value.decode() if isinstance(value, bytes) else value


def listed(item, counted, *about):
    return [call(item, *about, place) for place in range(call(f"{counted}_count", *about))]


def check_words(held, who, facts):
    assert (call("name", held, who), call("description", held, who)) == (facts["name"], facts["text"])
    assert listed("property_name", "property", held, who) == list(facts["properties"])
    for name, value in facts["properties"].items():
        text, number = call("property", held, who, name), call("number", held, who, name, c_double(-99))
        assert (text, number) == (value, -99) if isinstance(value, str) else float(text) == value == number


def check_individuals(held, individuals):
    assert call("individual_count", held) == len(individuals)
    for who, facts in enumerate(individuals):
        check_words(held, who, facts)
        assert listed("kind", "kind", held, who) == facts["kinds"]
        assert listed("adjective", "adjective", held, who) == facts["adjectives"]
        assert all(call("is", held, who, term) for term in facts["kinds"] + facts["adjectives"])
        assert call("owner", held, who) == (-1 if facts["owner"] is None else facts["owner"])
        assert call("part", held, who) == facts["part"]


def check_map(held, grid):
    assert (call("width", held), call("height", held)) == (grid["width"], grid["height"])
    for row, tiles in enumerate(grid["rows"], 1):
        for column, tile in enumerate(tiles, 1):
            cell = call("cell", held, row, column)
            assert [call(query, held, cell) for query in ("row", "column", "tile")] == [row, column, tile]
    for facts in grid.get("cells", []):
        check_words(held, call("cell", held, *facts["at"]), facts)


def check_relations(held, drawn):
    expected = [(pair["subject"], pair["verb"], pair["object"]) for pair in drawn["relations"]]
    for link in drawn.get("map", {}).get("links", []):
        expected.append((call("cell", held, *link["from"]), link["verb"], call("cell", held, *link["to"])))
    columns = (listed(f"relation_{part}", "relation", held) for part in ("subject", "verb", "object"))
    assert sorted(zip(*columns)) == sorted(expected)
    assert all(call("related", held, *triple) for triple in expected)


def check_against_imagine(compiled, flags=0, options=()):
    generator = call("load", str(compiled), flags, None)
    for index in (3, 0):
        held = call("draw", generator, c_uint64(2**63), c_uint64(index), None)
        command = ("imagine", compiled, "--seed", 2**63, "--first", index, *options)
        assert call("text", held) == figment(*command).out
        assert call("json", held) == figment(*command, "--format", "json").out
        drawn = json.loads(call("json", held))
        assert call("is_exact", held) == drawn["exact"]
        check_individuals(held, drawn["individuals"])
        check_map(held, drawn.get("map", {"width": 0, "height": 0, "rows": []}))
        check_relations(held, drawn)
        call("invention_free", held)
    call("generator_free", generator)


@pytest.mark.parametrize("example", ["creatures", "game", "mystery", "party", "tavern"])
def test_examples(example, tmp_path):
    figment("compile", ROOT / "examples" / example, "-o", tmp_path / "a.cnf")
    check_against_imagine(tmp_path / "a.cnf")


def test_the_posterior_and_stored_weights(write, tmp_path):
    source = write("Goats can be tame.\nTame goats are shaggy, sleek, or bald.\nImagine 9 goats.\n")
    figment("compile", source, "-o", "plain.opb", cwd=tmp_path)
    check_against_imagine(tmp_path / "plain.opb", 1, ("--distribution", "posterior"))
    figment("imagine", source, "9 tame goats", "-n", 20, "--seed", 1, "-o", "liked.jsonl", cwd=tmp_path)
    figment("learn", source, "9 goats", "--from", "liked.jsonl", "-o", "weights.json", cwd=tmp_path)
    figment("compile", source, "--weights", "weights.json", "-o", "learned.cnf", cwd=tmp_path)
    check_against_imagine(tmp_path / "learned.cnf")
