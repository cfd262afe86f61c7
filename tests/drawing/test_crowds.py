"""Large inventions whose verbs have upper bounds, which are drawn without a variable for each pair."""

from collections import Counter
from graphlib import TopologicalSorter

from helpers import CASES, figment, imagine

HERD = CASES / "herd.gen"
BONDS = """
    Kids and elders are kinds of goat.
    Goats can know each other.
    Goats must know two other goats.
    Elders can nurse one kid.
    Nursing is a way of knowing.
    Goats can play with each other.
    Playing with is a way of knowing.
    Old Billy is an elder.
    Clover is a kid.
    Goats can follow one other goat.
    Old Billy follows Clover.
"""


def pairs(invention, verb):
    return [(link["subject"], link["object"]) for link in invention["relations"] if link["verb"] == verb]


def test_a_herd_with_more_pairs_than_could_be_numbered():
    (herd,) = imagine(HERD, "6000 goats")
    follows, butts = pairs(herd, "follow"), pairs(herd, "butt")
    assert herd["exact"]
    assert [subject for subject, _ in follows] == [subject for subject, _ in butts] == list(range(6000))
    assert not set(follows) & set(butts) and all(subject != other for subject, other in follows + butts)
    # Leaders are picked evenly, so about 1 goat in e is nobody's.
    assert 0.34 < 1 - len({other for _, other in follows}) / 6000 < 0.40


def test_other_commands_still_refuse_it():
    for command in (["count"], ["imagine", "--distribution", "posterior"]):
        assert "[too-large]" in figment(*command, HERD, "6000 goats", status=4).err


def test_lower_bounds_ways_and_facts_hold(write):
    for herd in imagine(write(BONDS), "400 goats", count=10):
        known = pairs(herd, "know")
        ways = pairs(herd, "nurse") + pairs(herd, "play with")
        assert herd["exact"]
        assert set(Counter(goat for pair in known for goat in pair).values()) == {2} and len(known) == 402
        assert sorted(tuple(sorted(pair)) for pair in ways) == sorted(known)
        ids = {goat["name"]: goat["id"] for goat in herd["individuals"]}
        assert (ids["Old Billy"], ids["Clover"]) in pairs(herd, "follow")


def test_only_the_most_specific_verb_is_told(write):
    text = figment("imagine", write(BONDS), "400 goats", "--seed", 1).out
    assert " knows " not in text and text.count(" nurses ") + text.count(" plays with ") == 402


def test_a_large_hierarchy_has_no_loops(write):
    (herd,) = imagine(write("Goats can follow one other goat.\nFollowing has no loops."), "8000 goats")
    leaders = {goat: [leader] for goat, leader in pairs(herd, "follow")}
    assert len(list(TopologicalSorter(leaders).static_order())) > len(leaders) > 7990


def test_only_those_who_can_trust_follow(write):
    rules = "Goats can be tame.\nGoats can follow one other goat.\nTame goats can trust 2 other goats.\n"
    (herd,) = imagine(write(rules + "Following implies trusting."), "8000 goats")
    tame = [goat["id"] for goat in herd["individuals"] if goat["adjectives"]]
    assert [subject for subject, _ in pairs(herd, "follow")] == tame


def test_an_impossible_crowd_is_not_called_merely_too_large(write):
    source = write("Goats are shy.\nGoats are not shy.\nGoats can follow one other goat.")
    report = figment("imagine", source, "9000 goats", status=3).err
    assert "[impossible]" in report and "[too-large]" not in report


def test_an_odd_number_cannot_pair_off(write):
    source = write("Goats can marry each other.\nGoats must marry one other goat.")
    assert len(pairs(imagine(source, "200 goats")[0], "marry")) == 100
    figment("imagine", source, "201 goats", status=3)
    assert "too large to search" in figment("imagine", source, "11001 goats", status=4).err


def test_jobs_share_the_problem_that_rescues_their_drafts(write):
    source = write(BONDS + "    Old Billy nurses Clover.\n")
    command = ["imagine", source, "150 goats", "--seed", 3, "-n", 8]
    drawn = figment(*command).out
    assert drawn.count("Old Billy nurses Clover") == 8
    assert figment(*command, "--jobs", 4).out == drawn


def test_jobs_and_compiling_change_nothing(write, tmp_path):
    source, compiled = write(BONDS), tmp_path / "herd.opb"
    figment("compile", source, "150 goats", "-o", compiled)
    drawn = figment("imagine", source, "150 goats", "--seed", 3, "-n", 12).out
    assert figment("imagine", compiled, "--seed", 3, "-n", 12, "--jobs", 3).out == drawn
    assert drawn.endswith(figment("imagine", compiled, "--seed", 3, "--first", 11).out)


def test_a_rescue_that_leaves_the_individuals_alone_is_exact_under_a_count(write):
    source = write(BONDS + "    Old Billy nurses Clover.\n    There are at most 100 kids.\n")
    assert all(herd["exact"] for herd in imagine(source, "150 goats", count=4))
