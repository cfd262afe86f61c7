"""The inspect command."""

import itertools
import json
import re
from xml.etree import ElementTree

import pytest

from helpers import ROOT, figment

IMPS = """
Sprite and pixie are kinds of imp.
Imps can be shy.
Shy pixies are red or blue.
Pixies are not blue.
Shy sprites can envy one other imp.
Red pixies must envy exactly 1 shy sprite.
"""
EXAMPLES = sorted((ROOT / "examples").iterdir())


def inspect(source, *arguments):
    return figment("inspect", source, *arguments, "--format", "json").json_lines()


def as_python(text, atoms):
    """Translates a constraint's words to an expression about the list `v`."""

    def atom(match):
        positive = re.sub(r"does not envy", "envies", match[0]).replace("is not", "is")
        return f"({'' if positive == match[0] else 'not '}v[{atoms.setdefault(positive, len(atoms))}])"

    text = re.sub(r"imp \d (?:is (?:not )?\w+|(?:envies|does not envy) imp \d)", atom, text)
    condition, _, claim = text.rpartition(" → ")
    if count := re.fullmatch(r"(exactly|at most|at least) (\d+) of: (.*)", claim):
        operator = {"exactly": "==", "at most": "<=", "at least": ">="}[count[1]]
        claim = f"sum([{count[3].replace(';', ',')}]) {operator} {count[2]}"
    return f"(not ({condition or True}) or ({claim}))"


def test_the_words_have_as_many_models_as_the_generator(write):
    source, atoms = write(IMPS), {}
    rules = [as_python(each["text"], atoms) for each in inspect(source, "2 imps", "--show", "constraints")]
    holds = eval("lambda v: " + " and ".join(rules))
    models = sum(map(holds, itertools.product([False, True], repeat=len(atoms))))
    assert models == int(figment("count", source, "2 imps").out)


def test_one_sentence_s_constraints(write):
    source = write(IMPS)
    expected = f"{source}:4: Pixies are not blue.\n  imp 1 is pixie → imp 1 is not blue\n"
    for place in ("4", "test.gen:4", f"{source}:4"):
        assert figment("inspect", source, "an imp", "--line", place).out == expected
    for place in ("99", "other.gen:4", "4x", ""):
        figment("inspect", source, "an imp", "--line", place, status=2)


def test_a_long_helper_is_defined_by_number(write):
    words = [f"w{i}" for i in range(14)]
    rules = [f"Imps can be {word}." for word in words] + [f"{', '.join(words)} imps are red or blue."]
    out = figment("inspect", write("\n".join(rules)), "an imp", "--show", "constraints").out
    assert set(re.findall(r"helper (\d+)", out)) == set(re.findall(r"helper (\d+) means", out)) != set()


def check_sizes(stats, header):
    assert [stats["variables"], stats["clauses"]] == [int(number) for number in header]
    for size in ("variables", "helpers", "clauses"):
        assert sum(share[size] for share in stats["sentences"]) == stats[size]
        assert all(share[size] >= 0 for share in stats["sentences"])


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_examples(example, tmp_path):
    figment("compile", example, "-o", tmp_path / "out.cnf")
    header = re.search(r"^p cnf (\d+) (\d+)", (tmp_path / "out.cnf").read_text(), flags=re.M).groups()
    check_sizes(inspect(example, "--show", "stats")[0], header)
    assert figment("inspect", example, "--show", "constraints").out and inspect(example)[0]["kinds"]


@pytest.mark.parametrize("name, options", [("a.cnf", ["--encoding", "totalizer"]), ("a.opb", [])])
def test_sizes_of_a_compiled_file(write, tmp_path, name, options):
    figment("compile", write(IMPS), "12 imps", *options, "-o", tmp_path / name)
    header = re.search(r"(?:p cnf|#variable=) (\d+) (?:#constraint= )?(\d+)", (tmp_path / name).read_text())
    check_sizes(inspect(tmp_path / name, "--show", "stats", *options)[0], header.groups())


def test_facts_about_names_are_not_worded_as_counts(write):
    source = write(
        "Imps can tease many imps.\nPip is an imp.\nTat is an imp.\nPip teases Tat.\nTat cannot tease Pip."
    )
    assert "- from Pip to Tat\n    - from Tat never to Pip\n" in figment("inspect", source).out


def test_ontology(write):
    (ontology,) = inspect(write(IMPS))
    kinds = {kind["name"]: kind for kind in ontology["kinds"]}
    assert (kinds["imp"]["subkinds"], kinds["pixie"]["parents"]) == (["sprite", "pixie"], ["imp"])
    assert [(rule["line"], rule["text"]) for rule in kinds["pixie"]["rules"]] == [
        (3, "if shy: exactly 1 of: red, blue"),
        (4, "never blue"),
    ]
    assert [verb["name"] for verb in ontology["verbs"]] == ["envy"]
    assert {each["name"]: each["of"] for each in ontology["adjectives"]}["red"] == ["pixie"]


def test_words_stay_text_in_the_picture(write, tmp_path):
    word = r"r&d<b>\N"
    source = write(f"Imps can be {word}.\nImps can envy other imps.")
    figment("inspect", source, "-o", tmp_path / "imps.svg")
    texts = list(ElementTree.parse(tmp_path / "imps.svg").getroot().itertext())
    assert f"can be {word}" in texts and "envy" in texts
    assert json.dumps(word) in figment("inspect", source, "--format", "json").out


@pytest.mark.parametrize(
    "options", ["--show stats --format svg", "--show stats --line 1", "--encoding network"]
)
def test_options_that_do_not_fit(write, options):
    assert "hint:" in figment("inspect", write(IMPS), "an imp", *options.split(), status=2).err
