"""Inventions as JSON, DOT and SVG."""

import re
from xml.etree import ElementTree

import pytest

from helpers import figment, imagine

FLOCK = """
    A ram is a kind of sheep.
    Rams are woolly.
    Sheep can be tame.
    Sheep have an age between 3 and 3.
    A tame sheep has a bell called its charm.
    Sheep can know each other.
    Sheep must know one other sheep.
    Sheep can lead other sheep.
    Sheep cannot lead each other.
    Leading is a way of knowing.
"""

AWKWARD = ['<b>&amp; "x"', "back\\slash \\N \\G\\", "]]> --> é猫 {a|b}"]


def picture_text(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def test_json_lists_all_that_holds(write):
    (invention,) = imagine(write(FLOCK), "2 tame sheep", seed=7)
    assert list(invention) == ["seed", "index", "exact", "format", "individuals", "relations"]
    assert (invention["seed"], invention["index"]) == (7, 0)
    sheep, bell = invention["individuals"][2:]
    assert sorted(sheep.pop("kinds")) == ["ram", "sheep"]
    assert sorted(sheep.pop("adjectives")) == ["tame", "woolly"]
    assert sheep == {
        "id": 2,
        "name": "sheep 2",
        "text": "Sheep 2 is a tame ram, age 3.",
        "properties": {"age": 3},
        "owner": None,
        "part": None,
    }
    assert (bell["name"], bell["owner"], bell["part"]) == ("sheep 2's charm", 2, "charm")
    assert sorted(relation["verb"] for relation in invention["relations"]) == ["know", "lead"]


def test_absent_parts_leave_no_gap_in_the_ids(write):
    for invention in imagine(write(FLOCK), "4 sheep", 30):
        everyone = invention["individuals"]
        assert [who["id"] for who in everyone] == list(range(len(everyone)))
        owners = [who["owner"] for who in everyone if who["part"]]
        assert owners == [who["id"] for who in everyone if "tame" in who["adjectives"]]
        related = {pair[end] for pair in invention["relations"] for end in ("subject", "object")}
        assert related == {who["id"] for who in everyone if not who["part"]}


def test_the_largest_seed_is_written_in_full(write):
    assert imagine(write(FLOCK), "2 sheep", seed=2**64 - 1)[0]["seed"] == 2**64 - 1


def test_dot_has_arrows_only_for_verbs_with_a_direction(write):
    source = write(
        "Elves can meet each other.\nElves must meet one other elf.\nElves must envy one other elf."
    )
    edges = re.findall(r"n\d -> n\d .*", figment("imagine", source, "2 elves", "--format", "dot").out)
    assert sorted(("meets" in edge, "dir=none" in edge) for edge in edges) == [(False, False)] * 2 + [
        (True, True)
    ]


def test_awkward_text_stays_text(write):
    write("\n".join(AWKWARD), "names.txt")
    source = write("Elves have a name from names.\nElves must poke <&\\N> one other elf.")
    (invention,) = imagine(source, "3 elves")
    assert sorted(who["name"] for who in invention["individuals"]) == sorted(AWKWARD)
    drawn = picture_text(figment("imagine", source, "3 elves", "--format", "svg").out)
    assert {name.lower() for name in AWKWARD} | {"pokes <&\\n>"} <= {text.strip().lower() for text in drawn}


@pytest.mark.parametrize("count", [3, 210])
def test_svg_shows_everyone_and_names_the_verb(write, count):
    source = write("Elves must envy one other elf.")
    drawn = picture_text(figment("imagine", source, f"{count} elves", "--format", "svg", "--seed", 1).out)
    assert {f"Elf {n + 1}" for n in range(count)} | {"envies"} <= {text.strip() for text in drawn}


def test_a_picture_that_is_too_large_is_refused(write):
    result = figment("imagine", write("Elves can be shy."), "20000 elves", "--format", "svg", status=4)
    assert "too many to draw" in result.err and result.out == ""


def test_svg_without_graphviz_says_what_to_install(write, tmp_path):
    result = figment(
        "imagine", write(FLOCK), "2 sheep", "--format", "svg", status=4, env={"PATH": str(tmp_path)}
    )
    assert "graphviz" in result.err and result.out == ""
