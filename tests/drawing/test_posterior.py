"""Worked figures for counts, evidence, weighted files and the approximate posterior."""

import math
import re
from collections import Counter

import pytest

from helpers import CASES, figment
from proof.compiled import SymbolMap, read_map
from proof.declared import fits, normalised
from proof.maps import MapGenerator, Passages, Reachable
from proof.posterior import marginals, weighted_models
from proof.random_maps import lineages

CORRIDOR = (CASES / "corridor.gen").read_text()
FOUR_FLOORS = "It is 2 times as likely that there are exactly 4 floors.\n"
SQUARE_COUNTS = {
    "corridor": {2: 3, 3: 51, 4: 3828},
    "maze": {2: 5, 3: 431, 4: 555195, 5: 10286937043, 6: 2692324030864335, 8: 501079193080617800221189943995},
    "perfect-maze": {2: 4, 3: 192, 4: 100352, 5: 557568000, 10: 5694319004079097795957215725765328371712000},
}
COUNTS = [("herd", "a goat", 148), ("herd", "2 goats", 197136)] + [
    (name, f"a {side} by {side} map", count)
    for name, counts in SQUARE_COUNTS.items()
    for side, count in counts.items()
]


def run(*arguments, count, seed=1):
    options = ("--distribution", "posterior", "-n", count, "--seed", seed, "--format", "json")
    return figment("imagine", *arguments, *options)


def draw(*arguments, count=2000):
    return run(*arguments, count=count).json_lines()


def floors(invention):
    return "".join(str(int(kind == "floor")) for row in invention["map"]["rows"] for kind in row)


def terms(individual):
    return individual["kinds"] + individual["adjectives"]


def written_posterior(source, request):
    problem = source.with_name("problem.cnf")
    figment("compile", source, request, "-o", problem, "--weighted")
    symbols = SymbolMap(read_map(problem))
    return normalised({symbols.decode(true): weight for true, weight in weighted_models(problem)})


# ---- Counts ----


@pytest.mark.parametrize("name, request_text, count", COUNTS)
def test_worked_counts(name, request_text, count):
    assert (
        figment("count", CASES / f"{name}.gen", request_text, "--timeout", 500, timeout=600).out
        == f"{count}\n"
    )


@pytest.mark.parametrize("limit", [("--memory", 1), ("--timeout", 0.01)])
def test_count_gives_up_past_its_limits(tmp_path, limit):
    output = tmp_path / "count.txt"
    result = figment("count", CASES / "maze.gen", "a 20 by 20 map", *limit, "-o", output, status=4)
    assert f"raise {limit[0]}" in result.err and not output.exists()


# ---- The posterior ----


def test_a_rule_makes_its_subject_rare():
    goats = [invention["individuals"][0] for invention in draw(CASES / "herd.gen", "a goat", count=8000)]
    assert fits(Counter("Saanen" in goat["kinds"] for goat in goats), {True: 1 / 37, False: 36 / 37})


@pytest.mark.parametrize("name, count", [("corridor", 51), ("maze", 431), ("perfect-maze", 192)])
def test_maps_are_even(name, count):
    seen = Counter(str(each["map"]) for each in draw(CASES / f"{name}.gen", "a 3 by 3 map", count=12 * count))
    assert len(seen) == count and fits(seen, dict.fromkeys(seen, 1 / count))


@pytest.mark.parametrize(
    "sentence, chances",
    [
        ("", {"1011": 1 / 3, "1101": 1 / 3, "1111": 1 / 3}),
        ("There are exactly 3 floors.\n", {"1011": 1 / 2, "1101": 1 / 2}),
        (FOUR_FLOORS, {"1011": 1 / 4, "1101": 1 / 4, "1111": 1 / 2}),
    ],
)
def test_corridor_tables(write, sentence, chances):
    """Tables 1 to 3 of the paper on probabilistic logic for content generation: valid, filtered, weighted."""
    source = write(CORRIDOR + sentence)
    assert figment("count", source, "a 2 by 2 map").out == f"{len(chances)}\n"
    assert sorted(written_posterior(source, "a 2 by 2 map").values()) == pytest.approx(list(chances.values()))
    assert fits(Counter(map(floors, draw(source, "a 2 by 2 map"))), chances)


def test_a_skewed_sampler_fails_the_fit(write):
    chances = {"1011": 1 / 4, "1101": 1 / 4, "1111": 1 / 2}
    skewed = write(CORRIDOR + FOUR_FLOORS.replace("2 times", "2.6 times"))
    assert not fits(Counter(map(floors, draw(skewed, "a 2 by 2 map", count=4000))), chances)


def test_a_pair_that_cannot_be_related_weighs_nothing(write):
    source = write("Goats can be tame.\nTame goats can follow many other goats.\n")
    chances = marginals(written_posterior(source, "2 goats"), lambda invention: invention.individuals)
    assert chances["0", frozenset({"goat", "tame"})] == pytest.approx(1 / 2)


def test_kept_cells_condition_the_posterior(write):
    source, sketch = write(CORRIDOR + FOUR_FLOORS), write(
        '{"map": {"rows": [[null, "floor"], [null, null]]}}', "kept.json"
    )
    drawn = draw(source, "a 2 by 2 map", "--keep", sketch)
    assert fits(Counter(map(floors, drawn)), {"1101": 1 / 3, "1111": 2 / 3})


def test_extreme_weights_on_a_large_problem(write):
    """Every invention weighs about 10 to the power of -9000, yet the odds between them are plain."""
    tiny = f"0.{'0' * 29}1"
    source = write(
        f"""
        Goats are shaggy ({tiny}), sleek ({tiny[:-1]}3), or bald.
        Goats are not bald.
        There are at least 2 sleek goats.
        It is 1{'0' * 30} times as likely that there are at most 299 sleek goats.
        """
    )
    goats = [goat for invention in draw(source, "300 goats", count=10) for goat in invention["individuals"]]
    assert fits(Counter(goat["adjectives"][0] for goat in goats), {"shaggy": 1 / 4, "sleek": 3 / 4})


@pytest.mark.parametrize("options", [(), ("--memory", 1)], ids=["exact", "approximate"])
def test_an_invention_depends_only_on_seed_and_index(write, options):
    source = write(
        (CASES / "maze.gen").read_text() + "Tiles can be wet.\nIt is twice as likely that tiles are wet.\n"
    )
    request, problem = f"a {8 if options else 4} by 8 map", source.with_name("problem.cnf")
    figment("compile", source, request, "-o", problem, "--weighted")
    whole = draw(source, request, *options, "--jobs", 1, count=5)
    assert {invention["exact"] for invention in whole} == {not options}
    assert draw(source, request, *options, "--jobs", 3, "--first", 2, count=3) == whole[2:]
    assert draw(problem, *options, count=2) == whole[:2]


# ---- Evidence ----


@pytest.mark.parametrize(
    "words, factor",
    [
        ("It is 2.5 times as likely that goats are tame", 2.5),
        ("It's twenty five times more likely that a goat is tame", 25),
        ("it is HALF as likely that all goats are tame", 1 / 2),
        ("It is 4 times less likely that goats are tame", 1 / 4),
        ("It is twice as likely that goats are not tame", 1 / 2),
        ("It is twice as likely there is exactly 1 tame goat", 2),
        ("It is twice as likely that there are no tame goats", 1 / 2),
        ("It is 1 times as likely that goats are tame", 1),
    ],
)
def test_wordings_of_evidence(write, words, factor):
    source = write(f"{words}.\nGoats can be tame.\n")
    chances = marginals(written_posterior(source, "a goat"), lambda each: dict(each.individuals)["0"])
    assert chances["tame"] == pytest.approx(factor / (factor + 1))


def test_evidence_about_several_adjectives_needs_them_all(write):
    source = write(
        """
        Goats can be tame.
        Goats can be shy.
        It is 5 times as likely that goats are tame and shy.
        It is 3 times as likely that goats are neither tame nor shy.
        """
    )
    assert sorted(written_posterior(source, "a goat").values()) == pytest.approx([0.1, 0.1, 0.3, 0.5])


def test_evidence_neither_offers_nor_requires(write):
    source = write(
        """
        Boer and pygmy are kinds of goat.
        Boers can be tame.
        It is 9 times as likely that pygmies are tame.
        It is 9 times as likely that Boers are tame.
        Tame pygmies should not exist.
        Non-tame Boers should exist.
        """
    )
    assert "2 passed, 0 failed" in figment("test", source).out
    assert figment("count", source, "a goat").out == "3\n"


def test_evidence_makes_the_posterior_the_default(write):
    source = write(CORRIDOR + FOUR_FLOORS)
    plain = figment("imagine", source, "a 2 by 2 map", "-n", 20, "--seed", 1, "--format", "json")
    assert plain.json_lines() == draw(source, "a 2 by 2 map", count=20)
    refused = figment("imagine", source, "a 2 by 2 map", "--distribution", "declared", status=None)
    assert refused.status in (1, 2) and "test.gen:3:1" in refused.err and not refused.out


# ---- The approximate method ----


def test_approximate_draws_are_valid_and_near_the_exact_ones(write):
    source = write((CASES / "maze.gen").read_text() + "Opening onto is rare.\n")
    checker = MapGenerator("", lineages(tile="tile"), (), [Passages(), Reachable()])
    rough, exact = run(source, "a 8 by 8 map", "--memory", 1, count=40), run(
        source, "a 8 by 8 map", count=1000
    )
    assert "this is approximate" in rough.err and "approximate" not in exact.err
    assert not any(invention["exact"] for invention in rough.json_lines())
    rough_maps, exact_maps = ([*map(checker.from_json, each.json_lines())] for each in (rough, exact))
    assert not any(map(checker.broken_by, rough_maps))

    rough_links, exact_links = (
        marginals({maze: 1 / len(maps) for maze in maps}, lambda maze: maze.passages)
        for maps in (rough_maps, exact_maps)
    )
    assert sum(rough_links.values()) == pytest.approx(sum(exact_links.values()), abs=1.2)
    for link, chance in exact_links.items():
        assert rough_links[link] == pytest.approx(chance, abs=4.5 * math.sqrt(chance * (1 - chance) / 40))


def test_approximate_odds_say_so_and_are_near_the_exact_ones():
    command = ("odds", CASES / "maze.gen", "a 8 by 8 map", "--distribution", "posterior", "--format", "json")
    rough = figment(*command, "--memory", 1, "--samples", 30, "--seed", 1)
    (estimated,), (exact,) = rough.json_lines(), figment(*command).json_lines()
    assert exact["exact"] and not estimated["exact"] and "approximate" in rough.err
    assert estimated["relations"] == pytest.approx(exact["relations"], abs=0.025)


def test_approximate_draws_follow_evidence_rather_than_the_declared_weights(write):
    source = write(
        """
        Goats can be tame.
        Goats can know each other.
        Goats cannot know themselves.
        All goats are connected by knowing.
        There are at most 11 tame goats.
        Tame goats must know at least 1 other goat.
        It is 4 times less likely that goats are tame.
        """
    )
    drawn = draw(source, "12 goats", "--memory", 1, count=30)
    assert not any(invention["exact"] for invention in drawn)
    tame = Counter("tame" in terms(goat) for invention in drawn for goat in invention["individuals"])
    assert fits(tame, {True: 1 / 5, False: 4 / 5})


# ---- Weighted files ----


def test_weighted_lines_come_before_the_header(write):
    tiny = f"It is {10**29} times less likely that tiles are floors.\n"
    source = write("Floor and rock are kinds of tile.\n" + 15 * tiny)
    problem = source.with_name("problem.cnf")
    figment("compile", source, "a 90 by 90 map", "-o", problem, "--weighted", "--annotate")
    comments, clauses = problem.read_text().split("\np cnf ")
    lines = re.findall(r"^c [tp] .*", comments, flags=re.M)
    assert "c" not in clauses and lines[0] == "c t pwmc"
    assert lines[1].startswith("c p show 1 2 ") and len(lines[1].split()) > 15000
    weights = [re.fullmatch(r"c p weight (-?\d+) (\d[.\d]*e[-+]\d+) 0", line).groups() for line in lines[2:]]
    assert len(dict(weights)) == len(weights) > 90 * 90
    assert min(int(weight.split("e")[1]) for _, weight in weights) < -400


@pytest.mark.parametrize("solver", ["cryptominisat", "cadical", "minisat", "picosat", "clasp", "sat4j"])
def test_solvers_read_a_weighted_file(write, solver):
    source = write(CORRIDOR + FOUR_FLOORS)
    problem = source.with_name("problem.cnf")
    figment("compile", source, "a 2 by 2 map", "-o", problem, "--weighted")
    (invention,) = figment("solve", problem, "--solver", solver, "--format", "json").json_lines()
    assert floors(invention) in ("1011", "1101", "1111")


def test_opb_has_no_weights(tmp_path):
    result = figment(
        "compile", CASES / "herd.gen", "a goat", "-o", tmp_path / "p.opb", "--weighted", status=2
    )
    assert ".cnf" in result.err and not list(tmp_path.iterdir())
