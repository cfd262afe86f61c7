"""The warnings that only "figment check" gives, and its options."""

import itertools
import json
import random
import re

import pytest

from helpers import ROOT, figment

HERD = "Boer and pygmy are kinds of goat.\nGoats are tame or wild.\n"


def findings(source, *options, status=0):
    result = figment("check", source, "--format", "json", *options, status=status)
    assert result.err == ""
    return json.loads(result.out)["diagnostics"]


@pytest.mark.parametrize(
    "text, code, marked",
    [
        ("Goats can be long-haired.\nBoers are long haired.", "similar-terms", "long haired"),
        ("Goats can be naïve.\nBoers are naive.", "similar-terms", "naive"),
        ("Goats can be greedy.\nBoers are gredy.", "similar-terms", "gredy"),
        ("Boers are tmae.", "similar-terms", "tmae"),
        ("Goats can follow one goat.\nBoers can folow one Boer.", "similar-terms", "folow"),
        ("Boers have a weight of 1.\nGoats have a wieght of 2.", "similar-terms", "wieght"),
        ("Nannies can be old.", "unconnected", "Nannies"),
        ("Boers are tame and wild.\nBoers can be fat.", "never-occurs", "Boer"),
        ("Pygmies can be shy.\nShy goats are tame and wild.", "never-occurs", "shy"),
        ("Goats are never blue.", "never-occurs", "blue"),
        ("Goats have an age between 1 and 5.\nBoers have an age of 9.", "never-occurs", "Boer"),
        ("Old Billy is a tame goat.\nOld Billy is wild.", "never-occurs", "Old Billy"),
        ("Goats are tame or.", "syntax", "or"),
        ("Goats are or tame.", "syntax", "or"),
        ("Goats have an age between 20.", "syntax", "age between 20"),
        ("Goats have an age 1 to 5.", "syntax", "age 1 to 5"),
        ("Goats have an age between young and old.", "syntax", "age between young"),
        ("Goats have a name from.", "syntax", "from"),
        ("A goat has a horn called.", "syntax", "called"),
        ("A kid is a kind of.", "syntax", "of"),
        ("Goats are any two of.", "syntax", "of"),
        ("A goat is identified as.", "syntax", "as"),
    ],
)
def test_a_slip_is_marked(write, text, code, marked):
    (found,) = findings(write(HERD + text), status=int(code == "syntax"))
    line = (HERD + text).split("\n")[found["line"] - 1]
    start, end = found["column"] - 1, found["end_column"] - 1
    assert (found["code"], line[start:end]) == (code, marked) and found["hint"]


@pytest.mark.parametrize(
    "text",
    [
        "Goats can be lame.\nBoers can be tall.\nPygmies can be tail.",
        "Goats can be grade A.\nBoers can be grade B.",
        "Goats can work for one goat.\nBoers can be working for one Boer.",
        "Wolves can be old.\nImagine a wolf.",
        "Boers are tame and wild.\nBoers should not exist.",
        "Goats must know 20 other goats.",
        "Goats are pets.\nTame pets can be fat.",
        "Old Billy is a goat.\nOld Billy is famous.\nFamous goats are rich.",
        "A goat has a curved horn.\nBoers can be curved.\nCurved horns can be sharp.",
        "Sand and rock are kinds of tile.\nTiles in row 1 are wet.\nWet tiles in column 1 are muddy.",
    ],
)
def test_no_false_alarm(write, text):
    assert findings(write(HERD + text)) == []


@pytest.mark.parametrize("seed", range(15))
def test_never_occurs_agrees_with_enumeration(write, seed):
    rng, kinds, adjectives = random.Random(seed), ["ox", "elk", "yak"], ["red", "big", "shy", "old"]
    rules = [(rng.choice(kinds + adjectives), rng.choice(adjectives), rng.random() < 0.5) for _ in range(9)]
    lines = ["Ox, elk, and yak are kinds of beast."] + [f"Beasts can be {word}." for word in adjectives]
    for cause, effect, holds in rules:
        subject = cause if cause in kinds else f"{cause} beast"
        lines.append(f"Every {subject} is {'always' if holds else 'never'} {effect}.")
    possible = set()
    for kind, *flags in itertools.product(kinds, *[[False, True]] * len(adjectives)):
        words = {kind, *itertools.compress(adjectives, flags)}
        if all(cause not in words or (effect in words) == holds for cause, effect, holds in rules):
            possible |= words
    warned = {found["message"].split('"')[1] for found in findings(write("\n".join(lines)))}
    absent = set(kinds + adjectives) - possible
    if not possible:
        assert warned == {"beast"}
    elif absent & set(kinds):
        assert absent & set(kinds) <= warned <= absent
    else:
        assert warned == absent


def test_strict_makes_warnings_errors(write):
    source = write(HERD + "Boers are tmae.")
    assert "error: " in figment("check", source, "--strict", "--quiet", status=1).err
    assert findings(source, "--strict", status=1)[0]["severity"] == "error"
    assert figment("imagine", source, "a goat", "--seed", 1).err == ""


def test_json_without_a_place(tmp_path):
    (found,) = findings(tmp_path / 'no "such".gen', status=1)
    assert (found["line"], found["code"]) == (None, "cannot-read") and '"such"' in found["message"]


def test_the_examples_are_clean():
    for folder in (ROOT / "examples").iterdir():
        if list(folder.glob("*.gen")):
            figment("check", folder, "--strict")


def test_every_warning_is_documented():
    layers = ["cli", "frontend", "runtime", "world"]
    code = "".join(path.read_text() for layer in layers for path in (ROOT / layer).rglob("*.c"))
    names = set(re.findall(r'\b(?:diag_warning\)?|warn)\([^";]*"([a-z-]+)"', code))
    assert names == set(
        re.findall(r"^\| `([a-z-]+)` \|", (ROOT / "docs/warnings.md").read_text().split("## JSON")[0], re.M)
    )
