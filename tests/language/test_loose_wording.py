"""Loose wording means the same as the plain form, and requests ask for what they say."""

import json
import random

import pytest

from helpers import figment, imagine

SETTING = """\
Goat, wolf, and shrub are kinds of thing.
Goats can be tame.
Billy is a goat.
Clover is a goat.
"""

SAME_MEANING = [
    ("Goats can be shy.", "Some goats are shy"),
    ("Goats can be shy.", "a goat may be SHY"),
    ("Goats can be shy.", "Goats are not always shy."),
    ("Goats are shy.", "Every goat has to be shy."),
    ("Goats can be shy.", "Goats can also be shy."),
    ("Goats are shy and fat.", "Goats are both shy and fat."),
    ("Goats are shy.\nGoats have a bell.", "Goats are also shy.\nGoats also have a bell."),
    ("Goats can nibble many shrubs.", "Goats can also nibble many shrubs."),
    ("Goats are not tame.", "No goats are tame."),
    ("Goats are not tame.", "Goats are non-tame."),
    ("Goats are usually tame.", "Most goats are tame."),
    ("Goats are rarely tame.", "Goats are usually not tame."),
    ("Goats are red, blue, or grey.", "A goat is either red or blue or grey"),
    ("Goats are not tame.\nGoats are not shy.", "Goats are neither tame nor shy."),
    ("Goats are shy.\nWolves are shy.", "Goats and wolves are shy."),
    ("Goats can be shy.\nTame shy goats are fat.", "Goats can be shy.\nAll tame, shy goats are fat."),
    ("Kid and nanny are kinds of goat.", "Kids and nannies are types of goats."),
    ("Kid and nanny are kinds of goat.", "A kid and a nanny are a kind of goat."),
    ("Goats can nibble at most 2 shrubs.", "A goat can nibble no more than two shrub."),
    ("Goats can nibble many shrubs.", "Goats can nibble shrubs."),
    ("Goats can nibble many shrubs.", "Shrubs can be nibbled by any number of goats."),
    ("Goats must nibble 2 shrubs.", "A goat nibbles exactly two shrubs."),
    ("Goats must nibble at least 2 shrubs.", "Goats nibble 2 or more shrubs."),
    ("Goats can know each other.", "Goats know one another."),
    ("Goats can butt other goats.", "Goats can butt many goats.\nGoats don't butt themselves."),
    ("Billy must be near Clover.", "Billy is near Clover."),
    ("Billy follows Clover.", "Clover is followed by Billy."),
    (
        "Goats know one goat.\nGoats can secretly love many goats.\nSecretly loving is a way of knowing.",
        "Goats know one goat.\nGoats can secretly love many goats.\nSecretly loving is a kind of knowing.",
    ),
    ("Goats have an age between 1 and 21.", "A goat has age from one to twenty-one"),
    ("Goats have an age between 1 and 21.", "Goats have an age of between 1 and 21."),
    ("Goats have an age between 1 and 21.", "Goats have an age that is between 1 and 21."),
    ("Goats have an age between 1 and 21.", "Goats have an age of 1 to 21."),
    ("Goats can know many goats.", "Goats could know many goats."),
    ("Goats are not tame.", "Goats arent tame."),
    ("Goats are not tame.", "Goats won't be tame."),
    ("Goats cannot butt themselves.", "Goats dont butt themselves."),
    ("Goats cannot butt themselves.", "Goats cant butt themselves."),
    ("Kid and nanny are kinds of goat.", "Kid and nanny are both kinds of goat."),
    ("Kid, buck and nanny are kinds of goat.", "Kid, buck and nanny are all kinds of goat."),
    ("A kid is a kind of goat.", "A kid is also a kind of goat."),
    ("Goats can be shy.\nShy goats are fat.", "- Goats can be shy.\n2. Shy goats are fat."),
]


def draws(write, sentences):
    inventions = imagine(write(SETTING + sentences), "2 goats and a wolf and 3 shrubs", count=20)
    return json.dumps(inventions).lower()


@pytest.mark.parametrize("plain, loose", SAME_MEANING, ids=[loose for _, loose in SAME_MEANING])
def test_loose_wording(write, plain, loose):
    assert draws(write, loose) == draws(write, plain) != draws(write, "")


def test_sentence_order_does_not_change_what_exists(write):
    sentences = [
        "Fierce war oxen are loud.",
        "A war ox is a kind of ox.",
        "A calf is a kind of ox.",
        "The plural of ox is oxen.",
        "Oxen can be fierce.",
        "Calves are non-fierce.",
        "Bess is a calf.",
        "Oxen nuzzle at most one other ox.",
        "Bess is nuzzled by one war ox.",
    ]

    def outcomes():
        found = set()
        for invention in imagine(write("\n".join(sentences)), "an ox", count=100):
            traits = [frozenset(one["kinds"] + one["adjectives"]) for one in invention["individuals"]]
            pairs = [(traits[pair["subject"]], pair["verb"]) for pair in invention["relations"]]
            found.add((frozenset(traits), frozenset(pairs)))
        return found

    expected = outcomes()
    assert len(expected) == 4  # The war ox is fierce or not, and Bess nuzzles it back or not.
    shuffler = random.Random(1)
    for _ in range(12):
        shuffler.shuffle(sentences)
        assert outcomes() == expected


def test_capitals(write):
    source = write(
        """
        Boer, Alpine, and pygmy are kinds of goat.
        Kid and nanny are kinds of Boer.
        NPCs are kinds of kid.
        """
    )
    assert set(imagine(source, "an npc")[0]["individuals"][0]["kinds"]) == {"goat", "Boer", "kid", "NPC"}


HERD = 'Goats can be tame.\nWolves are grey.\nPressing "Big herd" means "imagine 12 goats".\n'


@pytest.mark.parametrize(
    "request_text, count",
    [
        ("goat", 1),
        ("goats", 9),
        ("Imagine a dozen non-tame goats.", 12),
        ("twenty one goats", 21),
        ("a tame goat, 2 goats, and three wolves", 6),
        ("2 wolf goats", 2),
        ("big herd", 12),
    ],
)
def test_requests(write, request_text, count):
    assert len(imagine(write(HERD), request_text)[0]["individuals"]) == count


@pytest.mark.parametrize(
    "request_text, words",
    [
        ("3 taem goats", 'Did you mean "tame"'),
        ("3 unicorns", '"3 goats"'),
        ("tame", "[missing-noun]"),
        ("0 goats", "[bad-number]"),
        ("", "[empty-request]"),
        ("check", "figment test"),
    ],
)
def test_faulty_requests(write, request_text, words):
    source = write(HERD + 'Pressing "check" means "test".')
    assert words in figment("imagine", source, request_text, status=1).err


def test_an_enormous_count_is_refused(write):
    figment("imagine", write(HERD), "9" * 400 + " goats", status=4)


@pytest.mark.parametrize(
    "extra, count", [("", 12), ("# Try: imagine 2 goats", 2), ("# Try: imagine 2 goats\nImagine 3 goats.", 3)]
)
def test_default_request(write, extra, count):
    (invention,) = figment("imagine", write(HERD + extra), "--format", "json").json_lines()
    assert len(invention["individuals"]) == count


def test_without_a_default_request_the_hint_offers_one(write):
    source = write("A kid is a kind of goat.")
    assert '"3 goats"' in figment("imagine", source, status=1).err
