"""Odds against figures worked out from the definitions, and against imagine.

proof/test_posterior_proof.py checks the exact figures of random generators.
"""

import json
import math
import re
from collections import Counter
from xml.etree import ElementTree

import pytest
from pytest import approx

from helpers import CASES, ROOT, figment, imagine
from proof.at_random import THEMES, solved_generator


HERD = CASES / "herd.gen"
POSTERIOR = ("--distribution", "posterior")


def odds(*arguments):
    return json.loads(figment("odds", *arguments, "--seed", 1, "--format", "json").out)


def terms(report):
    return {**report["kinds"], **report["adjectives"]}


def proved(report, verdict):
    return {name for names in report[verdict].values() for name in names}


def requested(invention):
    return [held for label, held in invention.individuals if label.isdigit()]


@pytest.mark.parametrize("request_text", ["a goat", "2 goats", "9 goats"])
def test_the_herd(request_text):
    declared, posterior = odds(HERD, request_text), odds(HERD, request_text, *POSTERIOR)
    assert declared["exact"] and posterior["exact"] and declared["samples"] == 0
    assert declared["kinds"]["Saanen"] == approx(1 / 6)
    assert declared["adjectives"]["white"] == approx(1 / 6 + 5 / 6 / 4)
    assert posterior["kinds"]["Saanen"] == approx(1 / 37)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("theme", THEMES)
def test_declared_odds_match_imagine_and_certainties_match_brute_force(write, theme, seed):
    generator, inventions = solved_generator(theme, seed)
    source, request = write(generator.text()), generator.request_text()
    if not inventions:
        assert figment("odds", source, request, status=3).out == ""
        return
    report = odds(source, request)
    states = [held for invention in inventions for held in requested(invention)]
    verbs = {verb for invention in inventions for verb, _, _ in invention.pairs}
    assert proved(report, "never") == {*terms(report), *report["relations"]} - verbs.union(*states)
    assert proved(report, "always") - verbs == terms(report).keys() & frozenset.intersection(*states)

    size, draws = len(requested(next(iter(inventions)))), 1000
    seen = Counter()
    for invention in imagine(source, request, draws):
        for individual in [each for each in invention["individuals"] if each["owner"] is None][:size]:
            seen.update(individual["kinds"] + individual["adjectives"])
    for term, chance in terms(report).items():
        assert seen[term] / size / draws == approx(chance, abs=5 * math.sqrt(chance * (1 - chance) / draws))


def test_turns_come_in_every_order(write):
    """Of two pairs that exclude each other, the first has 1/2 and the second 1/4."""
    source = write("Goats can butt other goats.\nGoats cannot butt each other.")
    assert odds(source, "2 goats")["relations"] == approx({"butt": 3 / 8})
    assert odds(source, "2 goats", *POSTERIOR)["relations"] == approx({"butt": 1 / 3})


@pytest.mark.parametrize(
    "sentences, request_text, pairs",
    [
        ("Goats can butt one other goat.", "3 goats", 6),
        ("Goats can butt one goat.", "3 goats", 9),
        ("Goats can butt each other.", "3 goats", 6),
        ("Goats can butt each other. Goats cannot butt themselves.", "3 goats", 3),
        ("Goats can butt one wolf.", "3 goats and 2 wolves", 6),
        ("Goats can butt each other. Goats can butt wolves.", "3 goats and 2 wolves", 12),
        ("Goats are tame or wild. Wild goats can butt one other goat.", "3 goats", 6),
        ("Billy is a goat. Goats can butt one other goat.", "2 goats", 6),
        ("A goat has a horn. Horns can butt one other horn.", "2 goats", 2),
    ],
)
def test_which_pairs_a_verb_could_relate(write, sentences, request_text, pairs):
    source = write(sentences.replace(". ", ".\n"))
    counts = [len(invention["relations"]) for invention in imagine(source, request_text, 2000)]
    assert odds(source, request_text)["relations"]["butt"] * pairs == approx(sum(counts) / 2000, rel=0.06)


def test_a_perfect_maze_has_one_link_fewer_than_cells():
    report = odds(CASES / "perfect-maze.gen", "a 4 by 3 maze", *POSTERIOR)
    assert report["exact"] and list(report["relations"].values()) == approx([11 / 17])


def test_parts_and_named_individuals(write):
    source = write(
        """
        Goats are horned or polled (3).
        A horned goat has two horns.
        Horns are curled (4) or straight.
        Billy is a goat.
        Billy is horned.
        """
    )
    report = odds(source, "a goat")
    horn = report["parts"]["goat's horn"]
    assert report["adjectives"] == approx({"horned": 1 / 4, "polled": 3 / 4})
    assert (horn["present"], horn["adjectives"]["curled"]) == approx((1 / 4, 4 / 5))
    assert horn["always"]["kinds"] == ["horn"]
    assert report["parts"]["Billy's horn"]["present"] == 1
    assert report["named"]["Billy"]["never"]["adjectives"] == ["polled"]


@pytest.mark.parametrize("options", [(), POSTERIOR])
def test_nearly_certain_is_not_certain(write, options):
    levels = [f"Rank{i + 1} and exit{i} (1000000) are kinds of rank{i}." for i in range(4)]
    source = write("\n".join(levels).lower() + "\nExit0s are plain.\nExit1s are plain.\nExit2s are plain.")
    report = odds(source, "a rank0", *options)
    assert report["exact"] and proved(report, "always") == {"rank0"} and not proved(report, "never")


def test_an_estimate_of_zero_is_proved_or_says_that_it_is_not(write):
    source = write(
        """
        Goats can be fabled (0.000001), cursed, or plain.
        Goats can butt one other goat.
        Goats cannot butt each other.
        Fabled goats must butt one other goat.
        Cursed goats must butt two other goats.
        """
    )
    report = odds(source, "10 goats", "-n", 50)
    assert not report["exact"] and report["samples"] == 50
    assert report["adjectives"]["cursed"] == report["adjectives"]["fabled"] == 0
    assert proved(report, "never") == {"cursed"}
    assert "cursed" not in report["intervals"]["adjectives"]
    assert report["intervals"]["adjectives"]["fabled"][1] > 3 / 50
    assert "not proved impossible\n  fabled\n" in figment("odds", source, "10 goats", "-n", 50).out


def test_intervals_allow_for_individuals_that_go_together(write):
    """A map is all of one tile, so its 400 cells are worth one sample."""
    source = write(
        """
        Ice and lava are kinds of tile.
        Ice is never next to lava.
        """
    )
    report = odds(source, "a 20 by 20 map", "-n", 100)
    low, high = report["intervals"]["kinds"]["ice"]
    chance = report["kinds"]["ice"]
    assert (high - low) / 2 >= 1.96 * math.sqrt(chance * (1 - chance) / 100) and low < 0.5 < high


def test_estimates_are_the_frequencies_of_the_same_seed():
    source, request = ROOT / "examples" / "party", "4 adventurers"
    report = odds(source, request, "-n", 200)
    seen = Counter(
        k for each in imagine(source, request, 200) for i in each["individuals"] for k in i["kinds"]
    )
    estimated = report["intervals"]["kinds"]
    assert estimated and all(report["kinds"][kind] == approx(seen[kind] / 800) for kind in estimated)


@pytest.mark.parametrize("name", ["creatures", "loot", "tavern"])
def test_examples_are_exact(name):
    assert odds(ROOT / "examples" / name)["exact"]


def test_a_monster_is_exact(shared):
    assert odds(shared / "corpus" / "imaginarium" / "Monsters", "a monster")["exact"]


def test_a_long_list_of_kinds_is_exact(write):
    report = odds(write("".join(f"A breed{i} is a kind of goat.\n" for i in range(10000))), "a goat")
    assert report["exact"] and report["kinds"]["breed77"] == approx(1 / 10000)


def test_a_posterior_that_does_not_fit_is_estimated():
    arguments = (CASES / "maze.gen", "a 9 by 9 maze", *POSTERIOR, "--memory", 1, "-n", 2)
    assert "approximate" in figment("odds", *arguments).err
    assert not odds(*arguments)["exact"]


def test_compiled_and_kept(tmp_path):
    figment("compile", HERD, "2 goats", "-o", tmp_path / "herd.cnf")
    assert figment("odds", tmp_path / "herd.cnf").out == figment("odds", HERD, "2 goats").out
    kept = tmp_path / "kept.json"
    kept.write_text(json.dumps(imagine(HERD, "a Saanen")[0]))
    assert odds(HERD, "2 goats", "--keep", kept)["kinds"]["Saanen"] == approx((1 + 1 / 6) / 2)


def labels(*arguments):
    picture = ElementTree.fromstring(figment("odds", *arguments, "--seed", 1, "--format", "svg").out)
    return [element.text for element in picture.iter("{http://www.w3.org/2000/svg}text")]


@pytest.mark.parametrize(
    "size, means", [("5 by 1", [2, 0, 3, 0, 4]), ("1 by 4", [2, 0, 2, 0, 3]), ("2 by 2", [2, 2, 0, 0, 2])]
)
def test_the_report_measures_mazes(size, means):
    found = labels(CASES / "perfect-maze.gen", f"a {size} maze", "-n", 50)
    names = ["dead ends", "turns", "straights", "junctions", "steps from corner to corner"]
    assert [found[found.index(name) + 1] for name in names] == [f"mean {mean:.1f}" for mean in means]
    assert any(re.search(r"\(links\)$", label) for label in found)


def test_words_stay_words_in_the_report(write):
    found = labels(write("Goats are café-au-lait or R&B."), "3 goats", "-n", 20)
    assert found.count("R&B") == found.count("café-au-lait") == 2
