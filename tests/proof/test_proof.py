"""The program against the naive evaluator in proof/, on seeded random generators.

FIGMENT_PROOF_SEEDS sets how many generators of each theme are tried.
"""

import os
from collections import Counter

import pytest

from helpers import figment, imagine
from proof.at_random import THEMES, solved_generator, weighed_generator
from proof.compiled import from_json, inventions_of
from proof.declared import fits
from proof.sentences import Connected, Loopless

SEEDS = range(int(os.environ.get("FIGMENT_PROOF_SEEDS", 15)))
ENCODINGS = ["auto", "pairwise", "sequential", "totalizer", "network"]
TARGETS = [("problem.opb",)] + [("problem.cnf", "--encoding", encoding) for encoding in ENCODINGS]
CONNECTIVITY_TARGETS = [
    (name, "--connectivity", way)
    for name in ("problem.cnf", "problem.opb")
    for way in ("elimination", "labels")
]


def show(generator):
    """pytest prints this if the test fails."""
    print(f"{generator.text()}--- {generator.request_text()}")


def check_files(source, generator, expected):
    checked = set()
    for name, *options in (
        CONNECTIVITY_TARGETS if generator.all(Connected) + generator.all(Loopless) else TARGETS
    ):
        problem = source.with_name(name)
        figment("compile", source, generator.request_text(), "-o", problem, *options)
        if problem.read_bytes() not in checked:
            checked.add(problem.read_bytes())
            found = inventions_of(problem)
            assert set(found) == expected, options
            assert len(found) == len(expected), "two assignments of the primary variables mean the same"


def check_draws(source, generator, expected):
    if not expected:
        assert figment("imagine", source, generator.request_text(), status=3).out == ""
        return
    drawn = imagine(source, generator.request_text(), 60)
    assert len(drawn) == 60
    assert {from_json(invention, generator) for invention in drawn} <= expected


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("theme", THEMES)
def test_inventions(write, theme, seed):
    generator, expected = solved_generator(theme, seed)
    show(generator)
    source = write(generator.text())
    check_files(source, generator, expected)
    check_draws(source, generator, expected)


@pytest.mark.parametrize("seed", SEEDS)
def test_declared_distribution(write, seed):
    generator, chances = weighed_generator(seed)
    show(generator)
    individuals = 1 + 9 * (seed % 2)
    generator.request = [(individuals, generator.request[0][1])]
    drawn = imagine(write(generator.text()), generator.request_text(), 5000 // individuals)
    counts = Counter(frozenset(i["kinds"] + i["adjectives"]) for each in drawn for i in each["individuals"])
    assert fits(counts, chances), [(sorted(terms), counts[terms], 5000 * p) for terms, p in chances.items()]
