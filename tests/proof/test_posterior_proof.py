"""Counts, weighted files, odds and posterior draws against proof/posterior.py, on seeded random generators.

FIGMENT_PROOF_SEEDS sets how many generators of each theme are tried.
"""

import json
import os
from collections import Counter
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any, Callable

import pytest

from helpers import figment
from proof.at_random import THEMES, weighed_generator
from proof.compiled import SymbolMap, from_json, read_map
from proof.declared import fits, normalised
from proof.maps import VERB, Picture, from_model, touching
from proof.posterior import marginals, weighed_inventions, weighed_pictures, weighted_models

SEEDS = range(int(os.environ.get("FIGMENT_PROOF_SEEDS", 4)))
DRAWS = 1000


@dataclass
class Case:
    text: str
    request: str
    chances: dict
    from_json: Callable[[Any], Any]
    from_model: Callable[[Any], Any]
    keep: Callable[[Any], Any]  # From an invention's JSON to a file that holds some of it.
    kept_part: Callable[[Any], Any]  # What that holds fixed of an outcome.


def keep_individuals(invention):
    return {"individuals": invention["individuals"]}


def keep_first_cell(invention):
    rows = [[None] * len(row) for row in invention["map"]["rows"]]
    rows[0][0] = invention["map"]["rows"][0][0]
    return {"map": {"rows": rows}}


def random_case(theme, seed):
    if theme in THEMES:
        generator, chances = weighed_inventions(theme, seed)
        request, read = generator.request_text(), partial(from_json, generator=generator)
        case = Case(
            generator.text(),
            request,
            chances,
            read,
            lambda each: each,
            keep_individuals,
            lambda each: each.individuals,
        )
    else:
        generator, width, height, chances = weighed_pictures(3 * seed + int(theme[-1]))
        request, decode = f"a {width} by {height} map", partial(from_model, width=width, height=height)
        case = Case(
            generator.text(),
            request,
            chances,
            generator.from_json,
            decode,
            keep_first_cell,
            lambda each: each.terms[0] - set(generator.layers),
        )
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


def check_kept_draws(source, case, invention):
    kept = source.with_name("kept.json")
    kept.write_text(json.dumps(case.keep(invention)))
    part = case.kept_part(case.from_json(invention))
    chances = normalised({each: p for each, p in case.chances.items() if case.kept_part(each) == part})
    assert fits(Counter(map(case.from_json, draw(source, case.request, "--keep", kept, count=400))), chances)


def requested_terms(outcome):
    """The terms of each cell, or of each individual that is neither named nor a part."""
    if isinstance(outcome, Picture):
        return outcome.terms
    return [terms for label, terms in outcome.individuals if label.isdigit()]


def check_odds(source, request, distribution, shares):
    (odds,) = figment(
        "odds", source, request, "--distribution", distribution, "--format", "json"
    ).json_lines()
    reported = {**odds["kinds"], **odds["adjectives"]}
    assert odds["exact"]
    assert {term: share for term, share in reported.items() if share} == pytest.approx(dict(shares))
    assert {*odds["never"]["kinds"], *odds["never"]["adjectives"]} == reported.keys() - shares.keys()
    return odds


def check_posterior_odds(source, case):
    some = next(iter(case.chances))
    each_one = {outcome: chance / len(requested_terms(some)) for outcome, chance in case.chances.items()}
    shares = marginals(each_one, lambda outcome: chain.from_iterable(requested_terms(outcome)))
    odds = check_odds(source, case.request, "posterior", shares)
    if isinstance(some, Picture) and any(picture.passages for picture in case.chances):
        passages = sum(chance * len(picture.passages) for picture, chance in case.chances.items())
        assert odds["relations"] == {VERB: pytest.approx(passages / len(touching(set(some.cells()))))}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("theme", [*THEMES, "maps 0", "maps 1", "maps 2"])
def test_counts_weights_and_draws(write, theme, seed):
    case = random_case(theme, seed)
    source = write(case.text)
    assert figment("count", source, case.request).out == f"{len(case.chances)}\n"
    check_weighted_file(source, case)
    if case.chances:
        drawn = draw(source, case.request)
        assert fits(Counter(map(case.from_json, drawn)), case.chances)
        check_kept_draws(source, case, drawn[0])
        check_posterior_odds(source, case)
    else:
        for command in ("imagine", "odds"):
            assert figment(command, source, case.request, "--distribution", "posterior", status=3).out == ""


@pytest.mark.parametrize("seed", range(5 * len(SEEDS)))
def test_declared_odds(write, seed):
    generator, chances = weighed_generator(seed)
    generator.request = [(1 + seed % 3, generator.request[0][1])]
    check_odds(write(generator.text()), generator.request_text(), "declared", marginals(chances, iter))
