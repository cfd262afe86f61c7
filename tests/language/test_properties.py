"""Numbers and list entries, which are drawn after the model is known."""

from collections import Counter
from itertools import permutations

from helpers import figment, imagine


def values(inventions, name):
    return [[who["properties"].get(name) for who in invention["individuals"]] for invention in inventions]


def seen(source, request, name, count=300):
    return {value for row in values(imagine(source, request, count), name) for value in row}


def test_ranges_intersect_and_include_their_ends(write):
    source = write(
        """
        Toads can be old.
        Toads have an age between -2 and 5.
        Old toads have an age between 4 and 9.
        """
    )
    assert seen(source, "an old toad", "age") == {4, 5}
    assert seen(source, "a non-old toad", "age") == set(range(-2, 6))


def test_decimals_follow_the_bounds(write):
    source = write("Toads have a mood between -0.02 and 0.1.")
    assert seen(source, "a toad", "mood") == {n / 100 for n in range(-2, 11)}
    lines = figment("imagine", source, "a toad", "-n", 300, "--seed", 1).out.split("\n")
    assert {"The toad has mood -0.01.", "The toad has mood 0.00.", "The toad has mood 0.10."} <= set(lines)


def test_numbers_are_even_and_independent_of_the_model(write):
    source = write("Toads are red or green.\nToads have an age between 1 and 2.")
    toads = [invention["individuals"][0] for invention in imagine(source, "a toad", 4000)]
    counts = Counter((toad["adjectives"][0], toad["properties"]["age"]) for toad in toads)
    assert len(counts) == 4 and all(880 < count < 1120 for count in counts.values())


def test_the_most_specific_list_wins_and_equals_are_pooled(write):
    for name in ["plain", "tame", "old", "newt"]:
        write(name, f"{name} calls.txt")
    source = write(
        """
        Toad and newt are kinds of pet.
        Pets can be tame.
        Pets can be old.
        Pets have a call from plain calls.
        Tame pets have a call from tame calls.
        Old pets have a call from old calls.
        Newts have a call from newt calls.
        """
    )
    assert seen(source, "a non-tame non-old toad", "call") == {"plain"}
    assert seen(source, "a tame non-old toad", "call") == {"tame"}
    assert seen(source, "a tame old toad", "call") == {"tame", "old"}
    assert seen(source, "a tame old newt", "call") == {"newt"}


def test_names_do_not_repeat_across_lists_that_share_entries(write):
    write("Ash\nBo\nCy\nDee", "red names.txt")
    write("dee\nCy\nBo\nAsh", "green names.txt")
    source = write(
        """
        Toads are red or green.
        Red toads have a name from red names.
        Green toads have a name from green names.
        Bo is a toad.
        """
    )
    for names in values(imagine(source, "3 toads", 100), "name"):
        assert sorted(name.lower() for name in names) == ["ash", "bo", "cy", "dee"]


def test_a_list_that_runs_out_is_dealt_again(write):
    write("Ash\nBo\nCy", "names.txt")
    source = write("Toads have a name from names.")
    for names in values(imagine(source, "7 toads", 50), "name"):
        assert sorted(Counter(names).values()) == [2, 2, 3]


def test_other_lists_are_dealt_evenly_too(write):
    write("flies\nworms\nslugs", "foods.txt")
    rows = values(imagine(write("Toads have a food from foods."), "2 toads", 1200), "food")
    counts = Counter(map(tuple, rows))
    assert set(counts) == set(permutations(["flies", "worms", "slugs"], 2))
    assert all(150 < count < 250 for count in counts.values())


def test_an_invention_does_not_depend_on_those_before_it(write):
    """There are enough different toads here to make the decoder forget some along the way."""
    write("\n".join(f"Toad{n}" for n in range(30)), "names.txt")
    source = write("Toads have a name from names.\n" + "".join(f"Toads can be x{n}.\n" for n in range(20)))
    command = ["imagine", source, "20 toads", "--seed", 3]
    last = figment(*command, "--first", 599).out
    assert figment(*command, "-n", 600, "--jobs", 1).out.endswith(last)
