"""How often things come up, against chances that were worked out from the definition of the distribution."""

from collections import Counter
from itertools import permutations, product

import pytest

from helpers import CASES, imagine
from proof.declared import fits

HERD = CASES / "herd.gen"
BREEDS = ["Alpine", "Boer", "Nubian", "pygmy", "Saanen", "Angora"]
DRAWS = 4000


def even(outcomes):
    outcomes = list(outcomes)
    return {outcome: 1 / len(outcomes) for outcome in outcomes}


def traits(individual, among):
    return " ".join(word for word in among if word in individual["kinds"] + individual["adjectives"])


def pairs(invention):
    return sorted((r["verb"], r["subject"], r["object"]) for r in invention["relations"])


def test_the_fit_test_notices_a_small_bias():
    assert fits(Counter(heads=2040, tails=1960), even(["heads", "tails"]))
    assert not fits(Counter(heads=2200, tails=1800), even(["heads", "tails"]))
    assert not fits(Counter(heads=2000, tails=1999, edge=1), even(["heads", "tails"]))


@pytest.mark.parametrize("goats", [1, 10])
def test_each_breed_is_one_in_six(goats):
    herds = imagine(HERD, f"{goats} goats", DRAWS // goats)
    assert fits(Counter(traits(goat, BREEDS) for herd in herds for goat in herd["individuals"]), even(BREEDS))
    assert all(herd["exact"] for herd in herds)


def test_neighbours_and_successive_inventions_are_independent():
    herds = [
        [traits(goat, BREEDS) for goat in herd["individuals"]] for herd in imagine(HERD, "2 goats", DRAWS)
    ]
    chances = even(product(BREEDS, BREEDS))
    assert fits(Counter(map(tuple, herds)), chances)
    assert fits(Counter((one[0], next_one[0]) for one, next_one in zip(herds[::2], herds[1::2])), chances)


def test_no_goat_is_favoured_as_a_subject_or_an_object():
    counts = Counter(pair for herd in imagine(HERD, "5 goats", 2000) for pair in pairs(herd))
    assert fits(
        counts, even((verb, *pair) for verb in ("follow", "butt") for pair in permutations(range(5), 2))
    )


def test_the_first_inventions_of_seeds_are_as_varied_as_any():
    firsts = [imagine(HERD, "3 goats", seed=seed)[0]["individuals"] for seed in range(1, 61)]
    assert fits(Counter(traits(goats[0], BREEDS) for goats in firsts), even(BREEDS))
    assert len({str(goats) for goats in firsts}) == len(firsts)


ONE_GOAT = {
    "weights of kinds": (
        "Boer (3), pygmy (0.5), and Alpine are kinds of goat.",
        {"Boer": 6 / 9, "pygmy": 1 / 9, "Alpine": 2 / 9},
    ),
    "kinds go from the top down": (
        "Kid and adult are kinds of goat. Doe, buck, and wether are kinds of adult.",
        {"kid": 1 / 2, "doe": 1 / 6, "buck": 1 / 6, "wether": 1 / 6},
    ),
    "rarity multiplies the weight": (
        "Kid and pygmy (2) are kinds of goat. Pygmies are rare.",
        {"kid": 17 / 23, "pygmy": 6 / 23},
    ),
    "neither has weight 1": (
        "Goats can be placid (2) or greedy.",
        {"placid": 1 / 2, "greedy": 1 / 4, "": 1 / 4},
    ),
    "sizes are even and sets go by product": (
        "A goat is between 1 and 2 of bold (2), loud, or quick.",
        {"bold": 0.25, "loud": 0.125, "quick": 0.125, "bold loud": 0.2, "bold quick": 0.2, "loud quick": 0.1},
    ),
    "causes come before consequences": (
        "Goats are greedy or placid. Goats can be tame. Tame goats are placid.",
        {"greedy": 1 / 4, "placid": 1 / 4, "placid tame": 1 / 2},
    ),
    "a narrower usually overrides a wider": (
        "Buck and doe are kinds of goat. Bucks are rarely tame. Goats are usually tame.",
        {"buck": 0.45, "buck tame": 0.05, "doe": 0.05, "doe tame": 0.45},
    ),
    "usually comes before its list": (
        "Goats are black, brown, or white. Goats are usually white.",
        {"black": 0.05, "brown": 0.05, "white": 0.9},
    ),
    "an option that cannot be completed gives up its share": (
        "Boer, pygmy (5), and Alpine (3) are kinds of goat. "
        "Goats are shaggy or sleek. Goats are bold or shy. "
        "Shaggy pygmies are not bold. Shaggy pygmies are not shy. Sleek pygmies are not bold. "
        "Sleek pygmies are not shy.",
        {"Boer": 1 / 4, "Alpine": 3 / 4},
    ),
    "a gained kind has its own choices": (
        "Goats can be horned. A horned goat is a fighter. Knight (3) and brawler are kinds of fighter.",
        {"": 1 / 2, "horned knight": 3 / 8, "horned brawler": 1 / 8},
    ),
}


@pytest.mark.parametrize("text, chances", ONE_GOAT.values(), ids=ONE_GOAT)
def test_one_goat(write, text, chances):
    inventions = imagine(write(text.replace(". ", ".\n")), "a goat", DRAWS)
    words = {word for outcome in chances for word in outcome.split()}
    counts = Counter(traits(invention["individuals"][0], sorted(words)) for invention in inventions)
    assert fits(counts, {" ".join(sorted(outcome.split())): p for outcome, p in chances.items()}), counts


ONE_PAIR = {
    "even by default": ("", {"": 0.5, "nibble": 0.5}),
    "rare": ("Nibbling is rare.", {"": 0.85, "nibble": 0.15}),
    "very common": ("Nibbling is very common.", {"": 0.05, "nibble": 0.95}),
    "a verb comes before those it implies": (
        "Goats can uproot many shrubs. Uprooting implies nibbling.",
        {"": 1 / 4, "nibble": 1 / 4, "nibble uproot": 1 / 2},
    ),
    "verbs that exclude each other take turns": (
        "Goats can shun many shrubs. Shunning and nibbling are mutually exclusive.",
        {"": 1 / 4, "nibble": 3 / 8, "shun": 3 / 8},
    ),
    "a way is chosen after its pair": (
        "Chewing is a way of nibbling. Licking is a way of nibbling. Licking is rare.",
        {"": 0.5, "chew nibble": 0.425, "lick nibble": 0.075},
    ),
}


@pytest.mark.parametrize("text, chances", ONE_PAIR.values(), ids=ONE_PAIR)
def test_one_pair(write, text, chances):
    source = write(f"Goats can nibble many shrubs. {text}".replace(". ", ".\n"))
    inventions = imagine(source, "a goat and a shrub", DRAWS)
    counts = Counter(" ".join(verb for verb, _, _ in pairs(invention)) for invention in inventions)
    assert fits(counts, chances), counts


def test_an_upper_bound_is_reached_as_often_as_turns_allow(write):
    inventions = imagine(write("Goats can nibble one shrub."), "a goat and 3 shrubs", DRAWS)
    counts = Counter(tuple(shrub for _, _, shrub in pairs(invention)) for invention in inventions)
    assert fits(counts, {(): 1 / 8, (1,): 7 / 24, (2,): 7 / 24, (3,): 7 / 24}), counts


def test_every_matching_is_as_likely(write):
    source = write("Goats must nibble one shrub.\nA shrub must be nibbled by one goat.")
    inventions = imagine(source, "4 goats and 4 shrubs", 2000)
    counts = Counter(tuple(shrub for _, _, shrub in pairs(invention)) for invention in inventions)
    assert fits(counts, even(permutations(range(4, 8))))


def test_individuals_take_turns_in_random_order(write):
    """Both would rather be bucks, but a buck needs a doe, so whoever chooses first has the better chance."""
    source = write("Buck (9) and doe are kinds of goat.\nBucks must court one doe.")
    herds = imagine(source, "2 goats", DRAWS)
    counts = Counter(tuple(traits(goat, ["buck", "doe"]) for goat in herd["individuals"]) for herd in herds)
    assert fits(counts, {("buck", "doe"): 0.495, ("doe", "buck"): 0.495, ("doe", "doe"): 0.01}), counts


def test_numbers_and_list_entries_are_even(write):
    write("Bramble\nButton\nThistle", "goat names.txt")
    source = write("Goats have an age between -1 and 2.\nGoats have a name from goat names.")
    values = [herd["individuals"][1]["properties"] for herd in imagine(source, "2 goats", DRAWS)]
    chances = even((name, age) for name in ("Bramble", "Button", "Thistle") for age in range(-1, 3))
    assert fits(Counter((goat["name"], goat["age"]) for goat in values), chances)


def test_a_large_crowd_follows_the_same_rules_and_odds(write):
    """Thousands of unrelated individuals are drawn as copies of one."""
    source = write(
        """
        Saanen (3) and Boer are kinds of goat.
        Goats are white or brown.
        Saanens are white.
        Brown goats have a bell.
        Bells are loud or soft.
        """
    )
    individuals = imagine(source, "8000 goats")[0]["individuals"]
    goats = [goat for goat in individuals if goat["owner"] is None]
    brown = [goat for goat in goats if goat["adjectives"] == ["brown"]]
    bells = [bell for bell in individuals if bell["owner"] is not None]
    assert len(goats) == 8000 and all("Boer" in goat["kinds"] for goat in brown)
    assert [bell["owner"] for bell in bells] == [goat["id"] for goat in brown]
    assert abs(len(brown) - 1000) < 120
    assert abs(sum(bell["adjectives"] == ["loud"] for bell in bells) / len(bells) - 0.5) < 0.07
