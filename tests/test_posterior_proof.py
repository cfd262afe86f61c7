"""Counts, weighted files and posterior draws against proof/posterior.py, on seeded random generators.

FIGMENT_PROOF_SEEDS sets how many generators of each theme are tried.
"""

import os
from collections import Counter
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import pytest

from helpers import figment
from proof.at_random import THEMES
from proof.compiled import SymbolMap, from_json, read_map
from proof.declared import fits
from proof.maps import from_model
from proof.posterior import normalised, weighed_inventions, weighed_pictures, weighted_models

SEEDS = range(int(os.environ.get("FIGMENT_PROOF_SEEDS", 6)))
DRAWS = 1500


@dataclass
class Case:
    text: str
    request: str
    chances: dict
    from_json: Callable[[Any], Any]
    from_model: Callable[[Any], Any]


def random_case(theme, seed):
    if theme in THEMES:
        generator, chances = weighed_inventions(theme, seed)
        request, read = generator.request_text(), partial(from_json, generator=generator)
        case = Case(generator.text(), request, chances, read, lambda invention: invention)
    else:
        generator, width, height, chances = weighed_pictures(3 * seed + int(theme[-1]))
        request, decode = f"a {width} by {height} map", partial(from_model, width=width, height=height)
        case = Case(generator.text(), request, chances, generator.from_json, decode)
    print(f"{case.text}--- {case.request}")  # pytest shows this if the test fails.
    return case


def draw(source, request, *options, count=DRAWS):
    options = ("--distribution", "posterior", "-n", count, "--seed", 1, "--format", "json", *options)
    drawn = figment("imagine", source, request, *options).json_lines()
    assert len(drawn) == count and all(invention["exact"] for invention in drawn)
    return drawn


def check_weighted_file(source, case):
    problem = source.with_name("problem.cnf")
    figment("compile", source, case.request, "-o", problem, "--weighted")
    symbols, models = SymbolMap(read_map(problem)), weighted_models(problem)
    assert len(models) == len(case.chances)
    found = normalised({case.from_model(symbols.decode(true)): weight for true, weight in models})
    assert found.keys() == case.chances.keys()
    assert [found[outcome] for outcome in case.chances] == pytest.approx(
        list(case.chances.values()), rel=1e-9
    )


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("theme", [*THEMES, "maps 0", "maps 1", "maps 2"])
def test_counts_weights_and_draws(write, theme, seed):
    case = random_case(theme, seed)
    source = write(case.text)
    assert figment("count", source, case.request).out == f"{len(case.chances)}\n"
    check_weighted_file(source, case)
    if case.chances:
        assert fits(Counter(map(case.from_json, draw(source, case.request))), case.chances)
    else:
        assert figment("imagine", source, case.request, "--distribution", "posterior", status=3).out == ""
