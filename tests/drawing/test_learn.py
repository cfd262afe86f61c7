"""Learning weights from examples, and applying them."""

import itertools
import json
import math
import re
import subprocess
from collections import Counter

import pytest

from helpers import CASES, figment, imagine
from proof.meaning import is_one_group

MAZE = CASES / "maze.gen"

GOATS = """
    Boer and Saanen are kinds of goat.
    Goats can be shaggy.
    Saanens are shaggy.
    Goats can follow one other goat.
"""

FARM = """
    Goats can be shaggy.
    Old Billy is a goat.
    Horns can be shaggy.
    A goat has 2 horns called its horns.
"""

TILES = """
    Grass and rock are kinds of tile.
    Neighboring tiles can open onto each other.
    All tiles are connected by opening onto.
"""


@pytest.fixture
def learn(write, tmp_path):
    """Learns from inventions or raw lines into learned.json, and returns the result of the run."""

    def run(source, examples, *options, status=0):
        lines = [each if isinstance(each, str) else json.dumps(each) for each in examples]
        (tmp_path / "liked.jsonl").write_text("\n".join(lines))
        arguments = ("learn", source, *options, "--from", "liked.jsonl", "-o", "learned.json")
        return figment(*arguments, status=status, cwd=tmp_path)

    return run


@pytest.fixture
def weights_file(write):
    return lambda *weights, **header: write(json.dumps({"format": 1, **header, "weights": weights}), "w.json")


def learned(folder):
    return json.loads((folder / "learned.json").read_text()).get("weights", [])


def draw(source, request, count, *options):
    arguments = ("-n", count, "--seed", 1, "--format", "json", *options)
    return figment("imagine", source, request, *arguments).json_lines()


def factor(weights, **key):
    return math.prod(each["factor"] for each in weights if each == {**key, "factor": each["factor"]})


# ---- Every 2 by 3 map of TILES, and the features of each, worked out without Figment ----

CELLS = [(row, column) for row in (1, 2) for column in (1, 2, 3)]
SIDES = [(a, b) for a, b in itertools.combinations(CELLS, 2) if math.dist(a, b) == 1]


def all_maps():
    subsets = (links for size in range(len(SIDES) + 1) for links in itertools.combinations(SIDES, size))
    tiles = list(itertools.product(("grass", "rock"), repeat=len(CELLS)))
    return [(kinds, links) for links in subsets if is_one_group(set(CELLS), links) for kinds in tiles]


def map_of(invention):
    kinds = [kind for row in invention["map"]["rows"] for kind in row]
    return kinds, [(tuple(link["from"]), tuple(link["to"])) for link in invention["map"]["links"]]


def features(kinds, links):
    """Counts by (at, kind, to, links)."""
    counts = Counter()
    for cell, kind in zip(CELLS, kinds):
        for at in (None, cell):
            counts[at, kind, None, None] += 1
            counts[at, None, None, sum(cell in link for link in links)] += 1
    for start, end in links:
        counts.update([(start, None, end, None), (None, None, None, None)])
    return counts


def log_weights(weights):
    def key(weight):
        at, to = (tuple(weight[name]) if name in weight else None for name in ("at", "to"))
        return at, weight.get("kind"), to, weight.get("links")

    return Counter({key(weight): math.log(weight["factor"]) for weight in weights})


def chances(weights):
    """Each map's features, with its chance."""
    logs = log_weights(weights)
    maps = [features(*each) for each in all_maps()]
    masses = [math.exp(sum(logs[key] * count for key, count in each.items())) for each in maps]
    total = sum(masses)
    return [(each, mass / total) for each, mass in zip(maps, masses)]


# ---- Fitting ----


@pytest.mark.parametrize("prior", [0.2, 1, 30])
def test_the_gradient_by_brute_force_is_zero_at_the_learned_weights(write, learn, tmp_path, prior):
    source = write(TILES)
    liked = [each for each in imagine(source, "a 3 by 2 map", 60) if each["map"]["rows"][0][0] == "rock"]
    learn(source, liked, "--prior", prior)
    gradient = Counter({key: prior * log for key, log in log_weights(learned(tmp_path)).items()})
    for counts, chance in chances(learned(tmp_path)):
        gradient.update({key: len(liked) * chance * count for key, count in counts.items()})
    for invention in liked:
        gradient.subtract(features(*map_of(invention)))
    assert max(map(abs, gradient.values())) < 0.02


def test_known_weights_are_recovered(write, learn, weights_file, tmp_path):
    source = write(GOATS)
    known = weights_file(
        {"of": "goat", "kind": "Boer", "factor": 3},
        {"of": "goat", "adjective": "shaggy", "factor": 0.4},
        {"verb": "follow", "factor": 2},
    )
    result = learn(source, draw(source, "3 goats", 4000, "--weights", known))
    weights = learned(tmp_path)
    boer, saanen = (factor(weights, of="goat", kind=kind) for kind in ("Boer", "Saanen"))
    assert boer / saanen == pytest.approx(3, rel=0.1)
    assert factor(weights, of="goat", adjective="shaggy") == pytest.approx(0.4, rel=0.1)
    assert factor(weights, verb="follow") == pytest.approx(2, rel=0.1)
    assert '4000 examples of "3 goats"' in result.err and "goat: Boer" in result.err


def test_known_weights_are_recovered_on_a_map(write, learn, weights_file, tmp_path):
    """Features overlap on a map, so it is the distributions that are compared."""
    source = write(TILES)
    known = [
        {"at": [1, 2], "kind": "rock", "factor": 5},
        {"at": [1, 2], "verb": "open onto", "to": [2, 2], "factor": 0.3},
        {"at": [2, 3], "verb": "open onto", "links": 1, "factor": 4},
        {"verb": "open onto", "links": 3, "factor": 2},
    ]
    learn(source, draw(source, "a 3 by 2 map", 4000, "--weights", weights_file(*known, width=3, height=2)))

    def divergence(weights):
        return sum(p * math.log(p / q) for (_, p), (_, q) in zip(chances(known), chances(weights)))

    assert divergence(learned(tmp_path)) < 0.01 < 0.3 < divergence([])


def test_names_and_parts_have_their_own_weights(write, learn, weights_file, tmp_path):
    source = write(FARM)
    keys = [{"of": "goat"}, {"of": "Old Billy"}, {"of": "goat", "part": "horns"}]
    known = [{**key, "adjective": "shaggy", "factor": value} for key, value in zip(keys, (3, 0.5, 1.5))]
    learn(source, draw(source, "2 goats", 3000, "--weights", weights_file(*known)))
    found = [factor(learned(tmp_path), **key, adjective="shaggy") for key in keys]
    assert found == pytest.approx([3, 0.5, 1.5], rel=0.12)


def test_the_prior_is_centred_on_the_generator(write, learn, tmp_path):
    source = write("Goats are shaggy (3) or sleek.")
    goats = [{"individuals": [{"kinds": ["goat"], "adjectives": [coat]}]} for coat in ("shaggy", "sleek")]
    assert "hardly moved" in learn(source, [goats[0]] * 3 + ["", " ", goats[1]]).err
    assert learned(tmp_path) == []


def test_learning_is_repeatable_and_reads_standard_input():
    lines = "\n".join(map(json.dumps, imagine(MAZE, "a 3 by 3 map", 20)))
    first, second = (figment("learn", MAZE, "--from", "-", stdin=lines).out for _ in range(2))
    assert first == second and json.loads(first)["width"] == 3


@pytest.mark.parametrize(
    "drawn, understood",
    [("a Boer", "1 Boer"), ("2 shaggy goats", "2 shaggy goats"), ("2 Boers and 3 Saanens",) * 2],
)
def test_the_request_is_inferred(write, learn, drawn, understood):
    source = write(GOATS + "    Imagine 2 shaggy goats.")
    assert f'examples of "{understood}"' in learn(source, imagine(source, drawn, 5)).err


def test_narrow_kinds_alone_ask_for_the_wider_one(write, learn):
    examples = [{"individuals": [{"kinds": [kind], "adjectives": ["shaggy"]}]} for kind in ("Boer", "Saanen")]
    assert 'examples of "1 goat"' in learn(write(GOATS), examples).err


# ---- Bad examples ----


def test_every_bad_example_is_named_and_nothing_is_written(write, learn, tmp_path):
    source = write(GOATS)

    def goats(*kinds, adjectives=("shaggy",)):
        return {
            "individuals": [{"kinds": [kind], "adjectives": adjectives} for kind in kinds],
            "relations": [],
        }

    lines_and_faults = [
        (goats("Boer", "Saanen", adjectives=[]), "breaks a rule"),
        ('{"individuals": [', "not valid JSON"),
        (goats("Boer"), "1 individual short"),
        (goats("Boer", "Boer", "Boer"), "no place for"),
        (goats("Boer", "Saanen", adjectives=["shagy"]), '"shagy"'),
        (goats("Boer", "goat"), "does not say whether"),
        ("[1]", "not an invention"),
    ]
    examples = [goats("Boer", "Boer"), "", *(line for line, _ in lines_and_faults)]
    err = learn(source, examples, "2 goats", status=1).err
    errors = [line for line in err.splitlines() if ": error: " in line]
    assert len(errors) == len(lines_and_faults)
    for number, (error, (_, fault)) in enumerate(zip(errors, lines_and_faults), start=3):
        assert error.startswith(f"liked.jsonl:{number}:") and fault in error
    assert "Saanens are shaggy." in err
    assert not (tmp_path / "learned.json").exists()


def test_bad_maps_are_named(learn):
    odd_size, split, *good = imagine(MAZE, "a 2 by 2 map") + imagine(MAZE, "a 3 by 3 map", 3)
    split["map"]["links"] = [link for link in split["map"]["links"] if [2, 2] not in link.values()]
    err = learn(MAZE, [odd_size, split, *good], status=1).err
    assert "liked.jsonl:1:1: error: this example is a 2 by 2 map" in err
    assert "liked.jsonl:2:1: error: this example breaks a rule" in err and "are connected by" in err


def test_errors_are_capped(write, learn):
    err = learn(write(GOATS), ["?"] * 25, "a goat", status=1).err
    assert err.count(": error: ") == 10 and "15 more" in err


def test_no_examples(write, learn):
    assert "[no-examples]" in learn(write(GOATS), ["", ""], status=1).err


@pytest.mark.parametrize("prior", ["0", "-1", "nan", "inf", "1x", ""])
def test_bad_prior(write, learn, prior):
    assert "--prior" in learn(write(GOATS), [], "--prior", prior, status=2).err


def test_a_circuit_that_does_not_fit(learn, tmp_path):
    assert "[too-large]" in learn(MAZE, imagine(MAZE, "a 9 by 9 map"), "--memory", 1, status=4).err
    assert not (tmp_path / "learned.json").exists()


def test_inputs_are_not_overwritten(write, weights_file):
    path = weights_file()
    for command, flag in (("learn", "--from"), ("imagine", "--weights")):
        result = figment(command, write(GOATS), "a goat", flag, path, "-o", path, status=2)
        assert "[output-is-input]" in result.err


# ---- Applying weights ----


def test_weights_suit_other_requests_and_edits(write, weights_file):
    weights = weights_file(
        {"of": "goat", "adjective": "shaggy", "factor": 1e-9},
        {"of": "goat", "adjective": "tame", "factor": 2},
    )
    result = figment("imagine", write(GOATS), "9 Boers", "--weights", weights)
    assert "Boer" in result.out and "shaggy" not in result.out
    assert result.err.count("[unknown-weight]") == 1 and '"tame"' in result.err


def test_only_map_wide_weights_suit_other_sizes(learn, tmp_path):
    examples = imagine(MAZE, "a 3 by 3 map", 20)
    larger = ("imagine", MAZE, "a 4 by 3 map", "--weights", tmp_path / "learned.json")
    learn(MAZE, examples)
    assert "[wrong-size]" in figment(*larger, status=1).err
    learn(MAZE, examples, "--any-size")
    assert learned(tmp_path) and figment(*larger).out


def test_weights_work_with_keep(write, weights_file):
    kept = write('{"individuals": [{"kinds": ["Boer"]}]}', "kept.json")
    weights = weights_file({"of": "goat", "kind": "Saanen", "factor": 1e9})
    for invention in draw(write(GOATS), "2 goats", 10, "--weights", weights, "--keep", kept):
        assert [each["kinds"][0] for each in invention["individuals"]] == ["Boer", "Saanen"]


def test_a_compiled_pair_keeps_its_weights(weights_file, tmp_path):
    weights = weights_file({"at": [2, 2], "verb": "open onto", "links": 1, "factor": 9}, width=3, height=3)
    source, compiled = (MAZE, "a 3 by 3 map", "--weights", weights), tmp_path / "maze.cnf"
    figment("compile", *source, "-o", compiled)
    options = ("-n", 20, "--seed", 1)
    assert figment("imagine", compiled, *options).out == figment("imagine", *source, *options).out
    for operands in (source, [compiled]):
        assert (
            "[needs-posterior]" in figment("imagine", *operands, "--distribution", "declared", status=1).err
        )


def test_weight_lines_include_learned_weights(write, weights_file, tmp_path):
    known = [{"at": [1, 2], "kind": "rock", "factor": 5}, {"verb": "open onto", "links": 2, "factor": 3}]
    path, weights = tmp_path / "tiles.cnf", weights_file(*known, width=3, height=2)
    figment("compile", write(TILES), "a 3 by 2 map", "--weights", weights, "--weighted", "-o", path)
    text = path.read_text()
    factors = {int(lit): float(value) for lit, value in re.findall(r"c p weight (\S+) (\S+)", text)}
    shown = re.search(r"c p show (.*) 0", text)[1]
    path.write_text(f"c ind {shown} 0\n" + re.sub(r"(?m)^c.*\n", "", text))
    command = ["cryptominisat5", "--verb", "0", "--maxsol", "9999", path]
    answers = subprocess.run(command, capture_output=True, text=True).stdout.split("s SATISFIABLE")[1:]
    masses = [math.prod(factors.get(int(lit), 1) for lit in re.findall(r"-?\d+", each)) for each in answers]
    total = sum(masses)
    assert sorted(mass / total for mass in masses) == pytest.approx(sorted(p for _, p in chances(known)))


@pytest.mark.parametrize(
    "weight, fault",
    [
        ('"verb": "open onto", "factor": 0', "above 0"),
        ('"verb": "open onto", "factor": -2', "above 0"),
        ('"verb": "open onto", "factor": 1e999', "finite"),
        ('"verb": "open onto", "factor": "2"', "finite"),
        ('"verb": "open onto", "factor": NaN', "not valid JSON"),
        ('"verb": "open onto", "facter": 2', "facter"),
        ('"verb": "open onto", "links": 5', "from 0 to 4"),
        ('"verb": "open onto", "at": [3, 1], "links": 1', "position"),
        ('"verb": "open onto", "at": [1], "links": 1', "position"),
        ('"verb": "open onto", "at": [1, 1]', '"to" or "links"'),
        ('"verb": "open onto", "at": [1, 1], "to": [2, 2]', "share a side"),
        ('"kind": "tile"', '"of" or "at"'),
        ('"of": "tile"', "exactly one of"),
    ],
)
def test_damaged_weights_are_refused(write, weight, fault):
    path = write('{"format": 1, "width": 2, "height": 2, "weights": [{%s}]}' % weight, "w.json")
    assert fault in figment("imagine", MAZE, "a 2 by 2 map", "--weights", path, status=1).err


@pytest.mark.parametrize("text, code", [('{"format": 2}', "newer-format"), ("[]", "wrong-format")])
def test_other_formats_are_refused(write, text, code):
    assert code in figment("imagine", MAZE, "a 2 by 2 map", "--weights", write(text, "w.json"), status=1).err
