"""Imaginarium's own generators run unchanged, and give the verdicts that Imaginarium gives."""

import pytest

from helpers import figment, imagine

# Each request, with how many individuals it asks for.
REQUESTS = {
    "imaginarium/Cats": {"a cat": 1, "10 cats": 10, "30 big tabbies": 30},
    "imaginarium/Fiasco": {"5 characters": 5, "50 characters": 50},
    "imaginarium/Honey Heist": {"3 bears": 3, "a honeycon": 1},
    "imaginarium/Lasers and Feelings": {"an adventure": 1, "5 characters": 5, "5 ships": 5},
    "imaginarium/Monsters": {"20 monsters": 20},
    "imaginarium/People": {"5 humans": 5},
    "imaginarium/Verb example": {"10 people": 10},
    "book/magic-users": {"10 magic users": 10},
    "book/magic-cats": {"10 magic user cats": 10, "a Persian necromancer": 1},
    "book/pets": {"10 pets": 10},
    "book/shops": {"5 shops": 5},
}
ROWS = [(folder, text, count) for folder, requests in REQUESTS.items() for text, count in requests.items()]


def owners(invention):
    return [individual for individual in invention["individuals"] if individual["owner"] is None]


@pytest.mark.parametrize("folder, request_text, count", ROWS)
def test_request(shared, folder, request_text, count):
    source = shared / "corpus" / folder
    for invention in imagine(source, request_text, 3):
        assert len(owners(invention)) == count
        assert all(individual["name"] and individual["text"] for individual in owners(invention))
    for options in (["--solver", "cryptominisat"], ["--solver", "clasp"]):
        solved = figment("solve", source, request_text, "--format", "json", *options).json_lines()
        assert [len(owners(invention)) for invention in solved] == [count]


def test_a_magic_user_has_eight_inventions(shared):
    inventions = imagine(shared / "corpus/book/magic-users", "a magic user", 500)
    assert (
        len({str([(i["kinds"], i["adjectives"]) for i in each["individuals"]]) for each in inventions}) == 8
    )


def test_each_fiasco_character_relates_to_two_others(shared):
    for invention in imagine(shared / "corpus/imaginarium/Fiasco", "50 characters", 3):
        pairs = [(r["subject"], r["object"]) for r in invention["relations"] if r["verb"] == "relate to"]
        assert all(a != b for a, b in pairs)
        assert sorted(sum(pairs, ())) == sorted(2 * [character["id"] for character in owners(invention)])


@pytest.mark.parametrize(
    "folder, passed, failed", [("imaginarium/Monsters", 30, 0), ("book/pets", 17, 0), ("book/shops", 20, 22)]
)
def test_verdicts(shared, folder, passed, failed):
    result = figment("test", shared / "corpus" / folder, status=1 if failed else 0)
    assert result.out.splitlines()[-1] == f"{passed} passed, {failed} failed"
