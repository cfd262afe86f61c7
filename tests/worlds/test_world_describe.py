"""`figment world describe`."""

import json

import pytest

from helpers import figment

SWORD = "A wooden sword leans here. The sword is nicked."
CATALOG = {
    "format": 1,
    "locations": [
        {
            "name": "The Red Tower",
            "description": "The Red Tower leans. Its bricks are red. Crows circle the tower.",
            "background": "It was raised by Aldous. Masons still argue about the tower.",
            "neighbors": ["ditch"],
        }
    ],
    "characters": [
        {"name": "old queen", "description": "The old queen is tall.", "persona": "I rule the north."},
    ],
    "objects": [
        {"name": "wooden sword", "description": SWORD, "affordances": ["gettable", "weapon"]},
        {"name": "leather boots", "description": "The boots are muddy.", "affordances": ["wearable"]},
        {"name": "apple pie", "description": "The pie is warm.", "affordances": ["food"]},
    ],
}


@pytest.fixture(scope="module")
def describe(tmp_path_factory):
    folder = tmp_path_factory.mktemp("describe")
    (folder / "catalog.json").write_text(json.dumps(CATALOG))
    figment("world", "train", folder / "catalog.json", "-o", folder / "model", "--seed", 1)
    return lambda *words: json.loads(
        figment("world", "describe", folder / "model", *words, "--format=json").out
    )


def test_a_known_name_gives_its_own_entry(describe):
    assert describe("object", "A Wooden  Sword") == {**CATALOG["objects"][0], "known": True, "sources": []}


def test_the_new_name_replaces_the_old_with_its_article(describe):
    sword = describe("object", "iron sword")
    assert sword["description"] == "An iron sword leans here. The sword is nicked."
    assert (sword["known"], sword["sources"]) == (False, ["wooden sword"])


def test_sentences_about_the_old_entry_alone_are_left_out(describe):
    tower = describe("location", "ivory tower")
    assert tower["description"] == "The ivory tower leans. Crows circle the tower."
    assert tower["background"] == "Masons still argue about the ivory tower."


def test_number_agrees(describe):
    assert describe("object", "silk boots")["description"] == "The silk boots are muddy."
    assert "boot are" not in describe("object", "silk boot")["description"]


def test_a_persona_says_who_is_speaking(describe):
    assert describe("character", "elf queen")["persona"] == "I am the elf queen. I rule the north."


@pytest.mark.parametrize(
    "name, affordances",
    [("sword of apples", ["gettable", "weapon"]), ("eel pies", ["food"]), ("wooden boots", ["wearable"])],
)
def test_affordances_follow_the_noun(describe, name, affordances):
    assert describe("object", name)["affordances"] == affordances


@pytest.mark.parametrize("name", ['"%s" <b>\\', "???", "the", "龍", "of of", "ditch"])
def test_any_name_is_described(describe, name):
    place = describe("location", name)
    assert place["name"] == name and name in place["description"] and place["background"]


def test_the_shipped_model_is_the_default():
    printed = figment("world", "describe", "object", "silver dagger", "--seed", 3).out
    assert printed.startswith("silver dagger\nDescription: ") and "weapon" in printed
    assert printed == figment("world", "describe", "object", "silver dagger", "--seed", 3).out
    assert "much like" in figment("world", "describe", "object", "qzxv").err


@pytest.mark.parametrize(
    "words, message",
    [
        (["objects", "x"], 'Did you mean "object"?'),
        (["object", " "], "empty"),
        (["object", "a", "b"], "quotes"),
    ],
)
def test_usage_mistakes(words, message):
    assert message in figment("world", "describe", *words, status=2).err


def test_evaluation_cannot_see_the_entries_that_it_hides(tmp_path):
    """Names are alike, but only the first of a description's ten words could be learned from another."""
    objects = [
        {"name": f"n{i} axe", "description": "sharp " + f"w{i} " * 9, "affordances": ["weapon"]}
        for i in range(60)
    ]
    (tmp_path / "axes.json").write_text(json.dumps({**CATALOG, "objects": objects}))
    printed = figment(
        "world", "evaluate", tmp_path / "axes.json", "--folds=2", "--seed=1", "--format=json"
    ).out
    figures = json.loads(printed)["describe"]
    assert figures["affordances"]["f1"] == 100 and 0 < figures["affordances"]["tested"] < 30
    introduced = len("You see the n1 axe".split()) + 10
    assert figures["object"]["f1"] == pytest.approx(100 * 2 / (introduced + 10))
