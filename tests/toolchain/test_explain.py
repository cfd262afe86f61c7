"""The explanation that comes with an impossible request."""

import json
import random
import re

import pytest

from helpers import figment


def blame(source, asked, command="imagine"):
    """The lines that are blamed, and the whole report."""
    err = figment(command, source, asked, "--seed", 1, "--quiet", status=3).err
    return sorted(int(line) for line in re.findall(r"\.gen:(\d+):\d+: (?:error|note: together)", err)), err


def check_as_an_author(write, base, rules, asked):
    """The blamed rules are impossible alone, and possible with any one deleted. `base` only allows."""
    lines, err = blame(write("\n".join(base + rules)), asked)
    blamed = [rules[line - len(base) - 1] for line in lines if line > len(base)]
    assert blamed and "may not be the smallest" not in err
    figment("imagine", write("\n".join(base + blamed)), asked, status=3)
    for i in range(len(blamed)):
        figment("imagine", write("\n".join(base + blamed[:i] + blamed[i + 1 :])), asked)
    return blamed


@pytest.mark.parametrize("seed", range(6))
def test_random_implications(write, seed):
    rng = random.Random(seed)
    words = ["red", "tall", "shy", "wise", "loud"]
    base = [f"Imps can be {word}." for word in words]
    rules = []
    while figment("imagine", write("\n".join(base + rules)), "an imp", status=None).status == 0:
        for _ in range(8):
            cause, effect = rng.sample(words, 2)
            rules.append(f"{rng.choice(['', 'non-'])}{cause} imps are {rng.choice(['', 'not '])}{effect}.")
    check_as_an_author(write, base, rules, "an imp")


def test_map_rules(write):
    base = ["Sand, sea, and rock are kinds of tile."]
    rules = [
        "There is at least 1 rock.",
        "All tiles in column 2 are sand.",
        "The top left tile is a sea.",
        "There are at most 7 seas.",
        "All seas are connected.",
        "The bottom right tile is a sea.",
    ]
    assert check_as_an_author(write, base, rules, "a 3 by 3 map") == [rules[i] for i in (1, 2, 4, 5)]


@pytest.mark.parametrize(
    "text, asked, lines, message",
    [
        ("Imps are red or blue.\nImps can be shy.\nImps are red.", "a blue imp", [1, 3], "one of them"),
        ("Imps can be shy.\nElves can be wise.", "a wise imp", [], '"Imps can be wise."'),
        ("Imps can be shy.\nShy imps can be wise.", "a wise, non-shy imp", [], "nothing lets it be wise"),
        ("Imps can be shy.\nImps must envy one other imp.", "an imp", [2], '"2 imps" is possible'),
        ("Imps must envy 12 other imps.", "an imp", [1], '"13 imps" is possible'),
        ("Imps can be shy.\nImps must ride one elk.", "an imp", [2], '"1 imp and 1 elk" is possible'),
        ("Imps must marry one other imp.\nImps can marry each other.", "5 imps", [1, 2], "an odd number"),
        ("Imps can be shy.\nThere are at least 40 shy imps.", "3 imps", [2], '"40 imps" is possible'),
        ("Imps have an age between 1 and 2.\nImps have an age between 5 and 6.", "an imp", [1, 2], "1 other"),
        (
            "Imps have a tail.\nTails can be long.\nTails are red.\nTails are not red.",
            "an imp",
            [1, 3, 4],
            "2 others",
        ),
        (
            "Elf and imp are kinds of sprite.\nSprites can be shy.\nElves are imps.",
            "an elf",
            [1, 3],
            "this sentence and 1 other",
        ),
        (
            "Imps must help one other imp.\nFeeding is a way of helping.\nHealing is a way of helping.\n"
            "Feeding and helping are mutually exclusive.\nHealing and helping are mutually exclusive.",
            "2 imps",
            [1, 2, 3, 4, 5],
            "4 others",
        ),
        (
            "House and wall are kinds of tile.\nAll tiles on the border are walls.\n"
            "There are at least 20 houses.",
            "a 6 by 6 map",
            [1, 2, 3],
            "needs 20 houses, but only 16 cells can be one",
        ),
        ("Imps can be red.\nThere is exactly 1 imp.", "2 imps", [2], '"2 imps" impossible [impossible]'),
    ],
)
def test_causes(write, text, asked, lines, message):
    blamed, err = blame(write(text), asked)
    assert (blamed, message in err) == (lines, True), err


def test_among_thousands_of_sentences(write):
    lines = []
    for i in range(1000):
        lines += [f"A k{i} is a kind of imp.", f"A k{i} can be a{i}."]
    lines[700:700] = ["Imps are shy."]
    blamed, err = blame(write("\n".join(lines + ["Imps are not shy."])), "an imp")
    assert {701, 2002} <= set(blamed)
    assert len(blamed) == 2 or "may not be the smallest" in err


def test_solve_and_decode_explain_too(write, tmp_path):
    source = write("Imps can be red.\nImps are shy.\nImps are not shy.")
    assert blame(source, "an imp", "solve")[0] == [2, 3]
    figment("compile", source, "an imp", "-o", tmp_path / "imp.cnf")
    source.unlink()
    err = figment("decode", tmp_path / "imp.cnf", stdin="s UNSATISFIABLE\n", status=3).err
    assert "test.gen:2:1: error:" in err and "Imps are not shy." in err


def explain(source, *arguments, status=3):
    return json.loads(figment("explain", source, *arguments, "--format", "json", status=status).out)


def lines_of(sentences):
    return [sentence["line"] for sentence in sentences]


IMPS = [
    "Elves can be wise.",
    "Sprite and pixie are kinds of imp.",
    "Imps can be shy.",
    "Imps can be loud.",
    "Shy imps can be red.",
    "Pixies are not red.",
]


def test_the_set_and_its_background_stand_alone(write):
    why = explain(write("\n".join(IMPS)), "a red pixie")
    assert (lines_of(why["sentences"]), lines_of(why["given"])) == ([6], [2, 3, 5])
    assert why["minimal"] and not why["other_conflict"]
    given = [sentence["sentence"] for sentence in why["given"]]
    figment("imagine", write("\n".join(given + IMPS[5:])), "a red pixie", status=3)
    figment("imagine", write("\n".join(given)), "a red pixie")


def test_text_goes_to_standard_output(write):
    source = write("\n".join(IMPS))
    result = figment("explain", source, "a red pixie", "--quiet", status=3)
    assert f"{source}:6: Pixies are not red.\n" in result.out and not result.err
    assert figment("explain", source, "a red sprite").out == '"a red sprite" is possible.\n'
    assert explain(source, "a red sprite", status=0)["verdict"] == "possible"


def test_a_second_conflict_is_mentioned(write):
    source = write("Imps are red.\nImps are not red.\nImps are shy.\nImps are not shy.")
    assert explain(source, "an imp")["other_conflict"]


@pytest.mark.parametrize(
    "text, asked, larger, cause",
    [
        (
            "Imps must serve one elf.\nImps must envy 3 other imps.",
            "3 imps",
            "4 imps and 1 elf",
            "needs 1 elf",
        ),
        (
            "Imps must serve one elf.\nElves must ride one elk.",
            "an imp",
            "1 imp and 1 elf and 1 elk",
            "1 elk",
        ),
        (
            "Sand and sea are kinds of tile.\nThere are at least 9 seas.\nThere are at least 9 sands.",
            "a 3 by 3 map",
            "a 5 by 5 map",
            "the map is too small",
        ),
    ],
)
def test_the_suggested_request_works(write, text, asked, larger, cause):
    source = write(text)
    why = explain(source, asked)
    assert why["possible_request"] == larger and cause in why["cause"]
    figment("imagine", source, larger)


def test_kept_cells(write):
    source = write("Sand and sea are kinds of tile.\nThere is at most 1 sea.")
    kept = write(json.dumps({"map": {"rows": [["sea", "sand"], [None, "sea"]]}}), "kept.json")
    why = explain(source, "--keep", kept)
    assert 2 in lines_of(why["sentences"])
    assert [fact["fact"][:15] for fact in why["kept"]] == ["row 1, column 1", "row 2, column 2"]
    figment("explain", source, "--keep", kept, "--redo", "row 2")
    figment("explain", source, "--keep", kept, "-o", kept, status=2)


def test_running_out_of_time_is_not_impossible(write):
    why = explain(write("Imps are red.\nImps are not red."), "an imp", "--timeout", "0.000000001", status=4)
    assert why["verdict"] == "unknown"
