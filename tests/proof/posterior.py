"""The posterior: an invention weighs the product of the options it takes, over the choices that apply."""

import math
import random
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import Callable, Hashable, Iterable, Iterator, Mapping, TypeVar

from proof.at_random import solved_generator
from proof.compiled import projected_models, read_map
from proof.declared import kind_choices, normalised, offer_choice, tendency_choice
from proof.maps import ANYWHERE, Count, Fixed, MapGenerator, Passages, Picture, plural, touching
from proof.meaning import Cast, Individuals, Invention, Pair, Verbs, matching
from proof.random_maps import MapAuthor, solved_map
from proof.sentences import (
    RARITY,
    Census,
    Evidence,
    Generator,
    Implication,
    Named,
    Offer,
    Phrase,
    Tendency,
    VerbRarity,
    likelihood_words,
    within,
)

H = TypeVar("H", bound=Hashable)
K = TypeVar("K", bound=Hashable)

FACTORS = [2, 0.5, 3, 0.25, 1.5, 7]


def marginals(chances: Mapping[H, float], features: Callable[[H], Iterable[K]]) -> dict[K, float]:
    """How often each feature comes up in one outcome, on average."""
    totals: dict[K, float] = defaultdict(float)
    for outcome, chance in chances.items():
        for feature in features(outcome):
            totals[feature] += chance
    return totals


class Scales:
    """Weighs the inventions of one generator."""

    def __init__(self, generator: Generator):
        self.generator, self.verbs = generator, Verbs(generator)
        individuals = Individuals(generator)
        offers = {replace(s, options=tuple(sorted(s.options))) for s in generator.all(Offer)}
        self.choices = [choice for choice in kind_choices(individuals) if choice.options]
        self.choices += map(offer_choice, offers)
        self.choices += [tendency_choice(individuals, s) for s in generator.all(Tendency)]
        self.chances = {s.verb: RARITY[s.degree] for s in generator.all(VerbRarity)}

    def weight(self, invention: Invention) -> float:
        cast = dict(invention.individuals)
        traits = (
            c.options[c.taken(terms)] for terms in cast.values() for c in self.choices if c.applies(terms)
        )
        evidence = (s.factor ** times_met(s.rule, cast) for s in self.generator.all(Evidence))
        return math.prod([*traits, *self.pair_factors(cast, invention.pairs), *evidence])

    def chance(self, verb: str) -> float:
        return self.chances.get(verb, 0.5)

    def is_open(self, cast: Cast, verb: str, a: str, b: str) -> bool:
        """Whether a sentence lets the pair be related, so that there is a choice to make."""
        if a == b and self.verbs.bars_itself(verb, cast[a]):
            return False
        return self.verbs.may_hold(verb, cast[a], cast[b])

    def pair_factors(self, cast: Cast, pairs: frozenset[Pair]) -> Iterator[float]:
        ways = dict(self.verbs.ways)
        for verb, a, b in product(self.verbs.domains, cast, cast):
            if verb in self.verbs.symmetric and a > b:
                continue
            related = (verb, a, b) in pairs
            if verb not in ways and self.is_open(cast, verb, a, b):
                yield self.chance(verb) if related else 1 - self.chance(verb)
            if related and verb in ways.values():
                yield self.way_factor(pairs, verb, a, b)

    def way_factor(self, pairs: frozenset[Pair], verb: str, a: str, b: str) -> float:
        ways = [way for way, whole in self.verbs.ways if whole == verb]
        options = {(way, a, b) for way in ways}
        if verb in self.verbs.symmetric:
            options |= {(way, b, a) for way in ways if way not in self.verbs.symmetric}
        odds = normalised({pair: self.chance(pair[0]) / (1 - self.chance(pair[0])) for pair in options})
        return sum(odds[pair] for pair in options & pairs)


def times_met(rule: Census | Implication, cast: Cast) -> int:
    if isinstance(rule, Census):
        return within(len(matching(cast, rule.phrase)), rule.least, rule.most)
    return sum((rule.term in cast[label]) == rule.holds for label in matching(cast, rule.subject))


def random_evidence(rng: random.Random, generator: Generator, found: set[Invention]) -> Iterator[Evidence]:
    seen = {term for invention in found for _, terms in invention.individuals for term in terms}
    adjectives = seen & Individuals(generator).adjectives
    names = {s.name for s in generator.all(Named)}
    terms, kinds = sorted(seen - names), sorted(seen - names - adjectives)
    for _ in range(rng.randint(0, 3) if kinds else 0):
        term, least = rng.choice(terms), rng.randint(0, 2)
        modifiers = rng.sample(sorted(adjectives), bool(adjectives) and rng.random() < 0.5)
        phrase = Phrase(rng.choice(kinds), tuple(modifiers))
        subject = rng.choice([phrase, phrase, *map(Phrase, sorted(names))])
        census = Census(phrase, *rng.choice([(0, least), (least, least), (least + 1, None), (1, 2)]))
        implication = Implication(subject, term, rng.random() < 0.7, term in kinds)
        yield Evidence(rng.choice(FACTORS), census if rng.random() < 0.5 else implication)


def weighed_inventions(theme: str, seed: int) -> tuple[Generator, dict[Invention, float]]:
    """A random generator with evidence and rare verbs, and the chance of each of its inventions."""
    plain, found = solved_generator(theme, seed)
    rng = random.Random(seed)
    rarities = [
        VerbRarity(verb, rng.choice(list(RARITY))) for verb in Verbs(plain).domains if rng.random() < 0.4
    ]
    generator = Generator([*plain.sentences, *rarities, *random_evidence(rng, plain, found)], plain.request)
    scales = Scales(generator)
    return generator, normalised({invention: scales.weight(invention) for invention in found})


# ---- Maps ----


@dataclass(frozen=True)
class Tiles:
    """An implication about cells, which is met once for each cell that matches both its sides."""

    subject: str
    word: str

    def __str__(self) -> str:
        return f"{self.subject} tiles are {plural(self.word)}"


@dataclass(frozen=True)
class MapEvidence:
    factor: float
    rule: Count | Fixed | Tiles

    def __str__(self) -> str:
        return f"{likelihood_words(self.factor)} {str(self.rule).lower()}"

    def holds(self, picture: Picture) -> bool:
        return True

    def weight(self, picture: Picture) -> float:
        if isinstance(self.rule, Tiles):
            return self.factor ** len(picture.where(self.rule.subject) & picture.where(self.rule.word))
        return self.factor if self.rule.holds(picture) else 1


def picture_weight(generator: MapGenerator, picture: Picture) -> float:
    """Layers have even odds on every tile, so they change nothing."""
    factors = [generator.shares.get(term, 1) for terms in picture.terms for term in terms]
    for rule in generator.rules:
        if isinstance(rule, Passages):
            factors.append(0.5 ** len(touching(picture.where(rule.kind))))
        elif isinstance(rule, MapEvidence):
            factors.append(rule.weight(picture))
    return math.prod(factors)


def weighed_pictures(seed: int) -> tuple[MapGenerator, int, int, dict[Picture, float]]:
    plain, width, height, found = solved_map(seed)
    rng = random.Random(seed)
    author = MapAuthor(rng, width, height, plain)
    rules: list[Count | Fixed | Tiles] = [
        Count(author.word(), *author.bound(3), rng.choice([ANYWHERE, author.place()])),
        Fixed(author.place(), author.word()),
        Tiles(author.word(), author.word()),
    ]
    evidence = [MapEvidence(rng.choice(FACTORS), rule) for rule in rng.sample(rules, rng.randint(0, 3))]
    generator = replace(plain, rules=[*plain.rules, *evidence])
    return generator, width, height, normalised({p: picture_weight(generator, p) for p in found})


# ---- Weighted files ----


def weighted_models(problem: Path) -> list[tuple[set[int], float]]:
    """What a projected weighted counter sums: the true variables of each projected model, and its weight."""
    lines = [line.split() for line in problem.read_text().splitlines()]
    (shown,) = ([int(word) for word in line[3:-1]] for line in lines if line[:3] == ["c", "p", "show"])
    weights = {int(line[3]): float(line[4]) for line in lines if line[:3] == ["c", "p", "weight"]}
    assert {abs(lit) for lit in weights} <= set(shown) >= set(range(1, read_map(problem)["primary"] + 1))
    assert all(-lit in weights for lit in weights)
    return [
        (true, math.prod(weights.get(v if v in true else -v, 1) for v in shown))
        for true in projected_models(problem, shown)
    ]
