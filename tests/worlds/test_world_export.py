"""world export: the generator is clean whatever the names, follows its weights, and takes rules."""

import json
import re

from helpers import ROOT, figment, imagine

AWKWARD = [
    *("stable", "stables", "wolf", "wolves", "man", "men", "place", "Places", "tile", "{}", "the", "42"),
    *("salt, pepper and oil", "this or that", 'the "Eel" [sic]', "cell #9 // east", "pit (3)", "St. Ann's."),
    *(
        "“curly” café",
        "twenty-one",
        "twenty one",
        "non-stable",
        "Author: me",
        "R&D",
        "rare",
        "boat house",
        "boathouse",
        "curly cafe",
        "very common",
    ),
]


def export(path, *arguments):
    figment("world", "export", *arguments, "-o", path)
    figment("check", "--strict", path)
    return path


def individuals(path, request, count):
    return [one for invention in imagine(path, request, count) for one in invention["individuals"]]


def kinds_declared(path):
    return path.read_text().count(" is a kind of place.")


def test_a_selection_has_a_default_request(tmp_path):
    path = export(tmp_path / "places.gen")
    assert kinds_declared(path) == 8
    assert figment("imagine", path, "--seed", 1).out.count("home to the") >= 3


def test_inventions_follow_what_was_learned(tmp_path):
    path = export(tmp_path / "places.gen", "smithy", "--location", "The Lighthouse", "smithy")
    assert kinds_declared(path) == 2
    smithies = [one["adjectives"] for one in individuals(path, "a smithy", 200)]
    assert sum("home to the blacksmith" in adjectives for adjectives in smithies) > 60
    assert not any("home to the lighthouse keeper" in adjectives for adjectives in smithies)


def test_an_author_can_add_rules_and_keeps_them(tmp_path):
    path = export(export(tmp_path / "places.gen", "barn"), "tavern", "smithy")
    rules = "Places are never home to the innkeeper.\nSmithies are always furnished with the anvil.\n"
    path.write_text(path.read_text() + rules)
    for one in individuals(path, "a place", 100):
        assert "home to the innkeeper" not in one["adjectives"]
        assert "tavern" in one["kinds"] or "furnished with the anvil" in one["adjectives"]
    assert "sentences of your own" in figment("world", "export", "-o", path, status=2).err
    assert path.read_text().endswith(rules)


def test_an_unknown_name_gets_a_suggestion():
    assert 'Did you mean "tavern"' in figment("world", "export", "tavren", status=1).err


def test_any_name_stays_one_term(write, tmp_path):
    keywords = re.findall(r'\{"([^"]+)", T_', (ROOT / "frontend" / "syntax" / "keywords.c").read_text())
    assert len(keywords) > 100
    forms = ("{}", "{} nook", "old {}", "hall {} mirrors")
    names = AWKWARD + [
        form.format(word) for word in keywords for form in forms if (word, form) != ("a", "{} nook")
    ]
    names = list({re.sub("^(an?|the) ", "", name): name for name in names}.values())
    places = [{"name": name, "characters": [name, "cat"], "objects": [name]} for name in names]
    model = tmp_path / "awkward.model"
    figment(
        "world", "train", write(json.dumps({"format": 1, "locations": places}), "awkward.json"), "-o", model
    )
    path = export(tmp_path / "awkward.gen", model, *names)
    assert kinds_declared(path) == len(names)
    for one in individuals(path, "a place", 200):
        assert len(one["kinds"]) == 2 and len(one["adjectives"]) >= 3


def test_every_light_location(shared, light_model, tmp_path):
    names = set()
    for source in (shared / "light").glob("*.json"):
        names |= {room["setting"] for room in json.loads(source.read_text())["rooms"].values()}
    path = export(tmp_path / "light.gen", light_model, *sorted(names))
    assert kinds_declared(path) > 450
    for one in individuals(path, "a place", 50):
        assert len(one["kinds"]) == 2 and len(one["adjectives"]) >= 3
