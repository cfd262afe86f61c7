"""The exact declared distribution of one individual, and a test of whether draws fit a distribution.

Lists are taken in source order, so a generator must state causes before their consequences.
"""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Callable, Hashable, Iterator, Mapping, TypeVar

from proof.meaning import Individuals, subsets
from proof.sentences import RARITY, Generator, Kinds, Offer, Phrase, Rarity, Tendency, Terms

H = TypeVar("H", bound=Hashable)


@dataclass(frozen=True)
class Choice:
    """Where it applies, it decides which of some terms hold. The options' weights sum to 1."""

    applies: Callable[[Terms], bool]
    options: dict[Terms, float]

    def taken(self, terms: Terms) -> Terms:
        return terms & frozenset().union(*self.options)


def normalised(weights: Mapping[H, float], total: float = 1) -> dict[H, float]:
    whole = sum(weights.values())
    return {outcome: total * weight / whole for outcome, weight in weights.items()}


def coin(applies: Callable[[Terms], bool], term: str, chance: float) -> Choice:
    return Choice(applies, {frozenset({term}): chance, frozenset(): 1 - chance})


def kind_choices(individuals: Individuals) -> Iterator[Choice]:
    generator = individuals.generator
    odds = {s.kind: RARITY[s.degree] / (1 - RARITY[s.degree]) for s in generator.all(Rarity)}
    links = [((s.parent.head, child), weight) for s in generator.all(Kinds) for child, weight in s.children]
    weights = dict(sorted(links, key=lambda link: link[1] != 1))  # A repeated link keeps a stated weight.
    for kind in dict.fromkeys(s.parent.head for s in generator.all(Kinds)):
        options = {
            frozenset({sub}): weights[kind, sub] * odds.get(sub, 1) for sub in individuals.subkinds[kind]
        }
        yield Choice(Phrase(kind).matches, normalised(options))


def offer_choice(offer: Offer) -> Choice:
    weights = dict(offer.options)
    sizes = range(offer.least, offer.most + 1)
    options = {
        some: math.prod(weights[word] for word in some) for some in subsets(weights) if len(some) in sizes
    }
    if offer.is_set:
        for size in sizes:
            options.update(
                normalised({some: weight for some, weight in options.items() if len(some) == size})
            )
    return Choice(offer.subject.matches, normalised(options))


def tendency_choice(individuals: Individuals, tendency: Tendency) -> Choice:
    def demands(phrase: Phrase) -> Terms:
        return frozenset(f"non-{term}" for term in phrase.lacks).union(
            *map(individuals.lineage, phrase.required)
        )

    rivals = [s.subject for s in individuals.generator.all(Tendency) if s.adjective == tendency.adjective]
    narrower = [subject for subject in rivals if demands(subject) > demands(tendency.subject)]

    def applies(terms: Terms) -> bool:
        return tendency.subject.matches(terms) and not any(subject.matches(terms) for subject in narrower)

    return coin(applies, tendency.adjective, 0.9 if tendency.usually else 0.1)


def choices(individuals: Individuals) -> list[Choice]:
    generator = individuals.generator
    turns: list[Offer | Tendency] = []
    for s in generator.sentences:
        if isinstance(s, Offer):
            turns += [t for t in generator.all(Tendency) if t.adjective in dict(s.options)]
        if isinstance(s, (Offer, Tendency)):
            turns.append(s)
    return list(kind_choices(individuals)) + [
        offer_choice(s) if isinstance(s, Offer) else tendency_choice(individuals, s)
        for s in dict.fromkeys(turns)
    ]


def spread(states: list[Terms], turns: list[Choice], chance: float) -> dict[Terms, float]:
    """Shares `chance` among the states by the first choice that is sure to apply and has options left."""
    if len(states) == 1:
        return {states[0]: chance}
    for choice in turns:
        branches = defaultdict(list)
        for terms in states:
            branches[choice.taken(terms)].append(terms)
        if len(branches) > 1 and all(map(choice.applies, states)):
            shares = normalised({option: choice.options[option] for option in branches}, chance)
            return {k: v for o, share in shares.items() for k, v in spread(branches[o], turns, share).items()}
    raise AssertionError(f"no choice tells these apart: {states}")


def declared(generator: Generator) -> dict[Terms, float]:
    """The chance of each state of the first requested individual. There must be no verbs or parts."""
    individuals = Individuals(generator)
    states = individuals.requested(generator.request[0][1])
    return spread(states, choices(individuals), 1) if states else {}


def misfit(counts: Counter[H], chances: Mapping[H, float]) -> float:
    """Pearson's chi-squared as a normal deviate (Wilson and Hilferty): a fair sample stays below 4.5.

    It is infinite if something came up that has no chance. The rarest outcomes are pooled.
    """
    if not counts.keys() <= chances.keys():
        return math.inf
    draws = counts.total()
    cells = [[0.0, 0.0]]
    for outcome in sorted(chances, key=lambda outcome: (chances[outcome], repr(outcome))):
        if cells[-1][0] >= 10:
            cells.append([0, 0])
        cells[-1][0] += draws * chances[outcome]
        cells[-1][1] += counts[outcome]
    freedom = max(len(cells) - 1, 1)
    chi_squared = sum((seen - expected) ** 2 / expected for expected, seen in cells)
    variance = 2 / (9 * freedom)
    return (math.pow(chi_squared / freedom, 1 / 3) - (1 - variance)) / math.sqrt(variance)


def fits(counts: Counter[H], chances: Mapping[H, float]) -> bool:
    return misfit(counts, chances) < 4.5
