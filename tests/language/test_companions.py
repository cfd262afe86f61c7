"""A generator's test is tried with the company that its verbs need, so that it fails for the right reason."""

import pytest

from helpers import figment

RING = "Goats can know each other. Goats must know two other goats. Goats can be tame. "

# A generator, and whether the phrase can exist in it.
CASES = {
    "others of its own kind": (RING, "Tame goats", True),
    "company does not excuse a broken rule": (RING + "Goats are never tame. ", "Tame goats", False),
    "another kind": ("Goats must nibble three shrubs. ", "Goats", True),
    "subjects for an object": (
        "Goats can nibble many shrubs. Shrubs are nibbled by 2 goats. ",
        "Shrubs",
        True,
    ),
    "company for the company": (
        "Goats must nibble one shrub. Shrubs must shelter two wrens. ",
        "Goats",
        True,
    ),
    "a number that only some sizes allow": (
        "Goats can know each other. Goats must know three other goats. ",
        "Goats",
        True,
    ),
    "company with modifiers": ("Shrubs can be thorny. Goats must nibble two thorny shrubs. ", "Goats", True),
    "company that cannot exist": (
        "Shrubs can be thorny. Shrubs are never thorny. Goats must nibble one thorny shrub. ",
        "Goats",
        False,
    ),
    "impossible company that is not needed": (
        "Goats can be greedy. Greedy goats must nibble one shrub. Shrubs are green. Shrubs are not green. ",
        "Goats",
        True,
    ),
    "eight companions": ("Goats must nibble 8 shrubs. ", "Goats", True),
    "company for a part": ("A goat has a bell. Bells must wake one shepherd. ", "Goats", True),
    "company for a named individual": (
        RING + "Clover is a goat. Hens can be speckled. ",
        "Speckled hens",
        True,
    ),
}


@pytest.mark.parametrize("text, phrase, exists", CASES.values(), ids=CASES)
def test_verdict(write, text, phrase, exists):
    for claim, passes in [("should exist", exists), ("should not exist", not exists)]:
        result = figment(
            "test", write(f"{text}{phrase} {claim}.".replace(". ", ".\n")), status=int(not passes)
        )
        assert result.out.splitlines()[-1] == f"{int(passes)} passed, {int(not passes)} failed"
