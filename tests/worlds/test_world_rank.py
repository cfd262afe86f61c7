"""world train, world suggest and the ranking half of world evaluate."""

import json
import random

import pytest

from helpers import figment

THEMES = ["sea", "farm", "cave", "court", "marsh", "peak", "dune", "grove"]


def themed_catalog(rooms_per_theme=6, shuffled=False):
    """Each room draws on its theme's names, which share no word with it. Shuffled, it draws on any."""
    rng = random.Random(1)

    def draw(kind, theme):
        return [
            f"{kind}{rng.randrange(len(THEMES)) if shuffled else theme}x{i}" for i in rng.sample(range(4), 2)
        ]

    locations = [
        {
            "name": f"{name} room{theme}x{i}",
            "neighbors": draw("place", theme),
            "characters": draw("person", theme),
            "objects": draw("thing", theme),
        }
        for theme, name in enumerate(THEMES)
        for i in range(rooms_per_theme)
    ]
    return json.dumps({"format": 1, "locations": locations})


@pytest.fixture
def catalog(write):
    return write(themed_catalog(), "themes.json")


def train(*arguments, to, seed=1, status=0):
    return figment("world", "train", *arguments, "-o", to, "--seed", seed, status=status)


@pytest.fixture
def model(catalog, tmp_path):
    train(catalog, to=tmp_path / "themes.model")
    return tmp_path / "themes.model"


def suggest(*arguments, among=None):
    if among is None:
        return figment("world", "suggest", *arguments).out.splitlines()
    return figment("world", "suggest", *arguments, "--among", "-", stdin="\n".join(among)).out.splitlines()


def hits(*arguments):
    return json.loads(figment("world", "evaluate", *arguments, "--seed", 1, "--format", "json").out)[
        "hits_at_1"
    ]


def test_training_follows_its_seed(catalog, model, tmp_path):
    train(catalog, to=tmp_path / "same")
    train(catalog, to=tmp_path / "other", seed=2)
    assert (tmp_path / "same").read_bytes() == model.read_bytes() != (tmp_path / "other").read_bytes()


@pytest.mark.parametrize(
    "task, kind", [("neighbours", "place"), ("characters", "person"), ("objects", "thing")]
)
def test_a_new_name_gets_what_its_like_have(catalog, model, task, kind):
    catalog.unlink()
    names = suggest(model, task, "The Dark Caves", "-n", 100)
    assert [name for name in names if name.startswith(kind)][0].startswith(f"{kind}2x")
    assert len(set(names)) == len(names)


def test_a_known_name_gets_its_own_ties_but_not_itself(catalog, model):
    room = json.loads(catalog.read_text())["locations"][7]
    assert set(suggest(model, "objects", room["name"].upper(), "-n", 2)) == set(room["objects"])
    assert room["name"] not in suggest(model, "neighbors", room["name"], "-n", 1000)


def test_among_ranks_every_line_as_written_whatever_their_order(model):
    names = ["  THE Thing2x1 ", "thing5x1", "?!", 'a "naïve" one', *(f"unheard{i}" for i in range(20))]
    ranked = suggest(model, "objects", "cave", among=names)
    assert ranked[0] == names[0] and sorted(ranked) == sorted(names)
    assert suggest(model, "objects", "cave", among=["", *names[::-1]]) == ranked
    assert suggest(model, "objects", "cave", "-n", 3, among=names) == ranked[:3]
    report = json.loads("".join(suggest(model, "objects", "cave", "--format", "json", among=names)))
    assert [item["name"] for item in report["suggestions"]] == ranked
    scores = [item["score"] for item in report["suggestions"]]
    assert scores == sorted(scores, reverse=True)


def test_a_description_can_name_something_new(model):
    names = ["anchor", "harp", "kettle"]
    for name in names:
        assert suggest(model, "objects", "attic", "--description", f"Two {name}s.", among=names)[0] == name


def test_contents_fall_back_on_what_can_be_picked_up(write, tmp_path):
    objects = [{"name": "chest", "affordances": ["container"]}, {"name": "wall"}, {"name": "tree"}]
    objects.append({"name": "coin", "affordances": ["gettable"]})
    train(write(json.dumps({"format": 1, "objects": objects}), "few.json"), to=tmp_path / "model")
    assert suggest(tmp_path / "model", "contents", "chest")[0] == "coin"
    assert suggest(tmp_path / "model", "characters", "hall") == []


def test_the_shipped_model_needs_no_file():
    assert "baker" in suggest("characters", "village bakery", "-n", 3)


@pytest.mark.parametrize(
    "damage, code",
    [
        (lambda data: b"", "not-a-model"),
        (lambda data: b'{"format": 1, "locations": []}', "not-a-model"),
        (lambda data: data[:12] + b"\x09" + data[13:], "model-format"),
        (lambda data: data[:-9], "model-damaged"),
        (lambda data: data + b"\0\0\0\0", "model-damaged"),
        (lambda data: data[:5000] + bytes([data[5000] ^ 1]) + data[5001:], "model-damaged"),
    ],
)
def test_a_bad_model_is_refused(model, damage, code):
    model.write_bytes(damage(model.read_bytes()))
    result = figment("world", "suggest", model, "objects", "cave", status=1)
    assert f"[{code}]" in result.err and not result.out


def test_mistakes_on_the_command_line(catalog, model):
    assert '"objects"?' in figment("world", "suggest", model, "object", "cave", status=2).err
    assert "empty" in figment("world", "suggest", model, "objects", " ", status=2).err
    assert "needs -o" in figment("world", "train", catalog, status=2).err
    train(catalog, to=catalog, status=2)
    figment("world", "suggest", model, "objects", "cave", "-o", model, status=2)
    assert catalog.read_text() == themed_catalog()


@pytest.mark.parametrize("has_header", [False, True])
def test_vectors_explain_words_that_the_catalog_lacks(catalog, write, tmp_path, has_header):
    synonyms = ["ocean", "ranch", "grotto", "palace", "swamp", "summit", "desert", "woods"]
    rows = [
        word + "".join(f" {float(axis == theme)}" for axis in range(12)) + " \r\n"
        for theme, pair in enumerate(zip(THEMES, synonyms))
        for word in pair
    ]
    vectors = write(f"{len(rows)} 12\n" * has_header + "".join(rows), "words.vec")
    train(catalog, "--vectors", vectors, to=tmp_path / "model")
    for theme, word in enumerate(synonyms):
        assert suggest(tmp_path / "model", "objects", word)[0].startswith(f"thing{theme}x")
    assert (
        "have 12"
        in train(catalog, "--vectors", vectors, "--dimensions", 5, to=tmp_path / "model", status=2).err
    )


@pytest.mark.parametrize(
    "text, message",
    [
        ("", "no word vectors"),
        ("sea\n", "from 1 to 1024"),
        ("sea 1 2\nfarm 1\n", ":2:1: error: this word has 1 number,"),
        ("sea 1 2\nfarm 1 nan\n", ":2:1: error: value 2 is not a number"),
        ("3 2\nsea 1 2\n", "promises 3 words"),
        ("1 2\nsea \0\1\2\n", "not a line of text"),
    ],
)
def test_bad_vectors_are_explained(catalog, write, tmp_path, text, message):
    assert message in train(catalog, "--vectors", write(text, "bad.vec"), to=tmp_path / "model", status=1).err
    assert not (tmp_path / "model").exists()


def test_evaluate_finds_a_pattern_on_any_number_of_threads(catalog):
    report = hits(catalog, "--folds", 3)
    assert report == hits(catalog, "--folds", 3, "--jobs", 3)
    assert report["contents"]["blend"] is None
    for task in ("neighbors", "characters", "objects"):
        assert report[task]["pairs"] == 2 * 6 * len(THEMES)
        assert report[task]["blend"] > 40 and report[task]["random"] < 15


def test_evaluate_finds_nothing_where_there_is_no_pattern(write):
    """Each room has a word of its own, so any leak between folds would give its ties away."""
    report = hits(write(themed_catalog(20, shuffled=True), "noise.json"), "--folds", 3)
    for task in ("neighbors", "characters", "objects"):
        assert max(report[task]["blend"], report[task]["embedding"]) < 15


def test_rooms_of_light_that_training_never_saw(shared, tmp_path):
    """Hits@1 through `suggest`, as the exact chance of beating 16 other names."""
    paths = [shared / "light" / f"light_environment_{part}.json" for part in ("train", "dev")]
    files = [json.loads(path.read_text()) for path in paths]
    objects = {
        int(key): row["name"].strip().lower() for file in files for key, row in file["objects"].items()
    }

    def names_in(room):
        return {objects[key] for key in room["in_objects"] + room["ex_objects"] if key in objects}

    pool = sorted({name for file in files for room in file["rooms"].values() for name in names_in(room)})
    train(paths[0], "--epochs", 2, "--dimensions", 16, to=tmp_path / "model")
    chances = []
    for room in list(filter(names_in, files[1]["rooms"].values()))[:20]:
        ranked = suggest(
            tmp_path / "model", "objects", room["setting"], "--description", room["description"], among=pool
        )
        right = names_in(room)
        places = sorted(map(ranked.index, right))
        chances += [(1 - (place - i) / (len(pool) - len(right))) ** 16 for i, place in enumerate(places)]
    assert sum(chances) / len(chances) > 0.5
