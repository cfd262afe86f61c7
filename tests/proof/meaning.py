"""Every invention of a small generator: try all combinations, and keep those that break no sentence.

A rule is a predicate on one individual (Individuals.allows), on two (Verbs.allows_pair) or on a whole
invention (WHOLE_RULES). A new sentence form needs one more predicate in one of those places.
"""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import chain, combinations, combinations_with_replacement, product
from typing import Iterable, Iterator, Sequence, TypeVar

from proof.sentences import (
    Census,
    Connected,
    Fact,
    Generator,
    Implication,
    Kinds,
    Law,
    Link,
    Loopless,
    Named,
    Offer,
    Part,
    Phrase,
    Range,
    Relation,
    Tendency,
    Terms,
    within,
)

T = TypeVar("T")
Cast = dict[str, Terms]  # By label: "0" is the first requested, "Clover/crown 1" a named one's second part.
Pair = tuple[str, str, str]  # Verb, subject and object. A symmetric pair is there both ways round.

MOST_TRIES = 3000


class TooBig(Exception):
    """Trying every combination would take too long."""


@dataclass(frozen=True)
class Invention:
    individuals: frozenset[tuple[str, Terms]]
    pairs: frozenset[Pair]

    def __repr__(self) -> str:
        individuals = sorted(f"{label}: {' '.join(sorted(terms))}" for label, terms in self.individuals)
        return f"<{'; '.join(individuals + sorted(map(' '.join, self.pairs)))}>"


def subsets(items: Iterable[T]) -> Iterator[frozenset[T]]:
    pool = list(items)
    return map(frozenset, chain.from_iterable(combinations(pool, size) for size in range(len(pool) + 1)))


def bounded_product(factors: Sequence[Sequence[T]], most: int = MOST_TRIES) -> Iterator[tuple[T, ...]]:
    if math.prod(map(len, factors)) > most:
        raise TooBig
    return product(*factors)


class Individuals:
    """What one individual can be."""

    def __init__(self, generator: Generator):
        self.generator = generator
        self.links = {(child, s.parent.head) for s in generator.all(Kinds) for child, _ in s.children}
        self.implications = generator.all(Implication) + list(self.implied_by_modifiers())
        offered = {word for s in generator.all(Offer) for word, _ in s.options}
        offered |= {s.adjective for s in generator.all(Tendency)}
        self.adjectives = offered | {s.term for s in generator.all(Implication) if not s.to_noun}
        nouns = {kind for link in self.links for kind in link} | {
            s.subject.head for s in generator.all(Range)
        }
        self.subkinds = {kind: self.direct_subkinds(kind) for kind in nouns}

    def implied_by_modifiers(self) -> Iterator[Implication]:
        bearers = [(child, s.parent) for s in self.generator.all(Kinds) for child, _ in s.children]
        for bearer, phrase in bearers + [(s.name, s.phrase) for s in self.generator.all(Named)]:
            yield from (Implication(Phrase(bearer), term) for term in phrase.has)
            yield from (Implication(Phrase(bearer), term, holds=False) for term in phrase.lacks)
        yield from (Implication(Phrase(s.name), s.phrase.head) for s in self.generator.all(Named))

    def lineage(self, term: str) -> Terms:
        """The term and all its ancestors."""
        return frozenset({term}).union(*(self.lineage(up) for child, up in self.links if child == term))

    def direct_subkinds(self, kind: str) -> Terms:
        children = {child for child, parent in self.links if parent == kind}
        return frozenset(child for child in children if not children & (self.lineage(child) - {child}))

    def states(self, given: Terms) -> list[Terms]:
        """Every set of terms that an individual can have, if it is made with the `given` ones."""
        leaves = [kind for kind, subkinds in self.subkinds.items() if not subkinds]
        name = given - self.adjectives - set(self.subkinds)
        found = []
        for some in subsets(sorted(leaves)):
            kinds = name.union(*map(self.lineage, some))
            if given - self.adjectives <= kinds and self.has_one_subkind_each(kinds):
                states = (kinds | adjectives for adjectives in subsets(sorted(self.adjectives)))
                found += [terms for terms in states if self.allows(terms, given)]
        return found

    def has_one_subkind_each(self, kinds: Terms) -> bool:
        return all(len(self.subkinds[kind] & kinds) == 1 for kind in kinds if self.subkinds.get(kind))

    def allows(self, terms: Terms, given: Terms) -> bool:
        offers = (s for s in self.generator.all(Offer) if s.subject.matches(terms))
        return (
            given <= terms
            and all((s.term in terms) == s.holds for s in self.implications if s.subject.matches(terms))
            and all(s.least <= len(s.taken(terms)) <= s.most for s in offers)
            and self.adjectives_have_reasons(terms, given)
            and self.kinds_have_reasons(terms, given)
            and self.ranges_meet(terms)
        )

    def adjectives_have_reasons(self, terms: Terms, given: Terms) -> bool:
        """None holds unless it was given, or a sentence that applies offers or requires it."""
        reasons = set(given)
        reasons |= {s.term for s in self.implications if s.holds and s.subject.matches(terms)}
        reasons |= {s.adjective for s in self.generator.all(Tendency) if s.subject.matches(terms)}
        reasons.update(*(s.taken(terms) for s in self.generator.all(Offer) if s.subject.matches(terms)))
        return terms & self.adjectives <= reasons

    def kinds_have_reasons(self, terms: Terms, given: Terms) -> bool:
        """Each leaf descends from a kind that was given, or that a sentence about a kind it has gives."""
        leaves = [term for term in terms - self.adjectives if not self.subkinds.get(term)]
        founded = terms.intersection(self.adjectives).union(
            *(self.lineage(leaf) for leaf in leaves if self.lineage(leaf) & given)
        )
        applying = (
            s for s in self.implications if s.subject.matches(terms) and s.subject.required <= founded
        )
        gained = {s.term for s in applying if s.holds} - given
        return founded == terms or (bool(gained) and self.kinds_have_reasons(terms, given | gained))

    def ranges_meet(self, terms: Terms) -> bool:
        ranges = [s for s in self.generator.all(Range) if s.subject.matches(terms)]
        return all(a.low <= b.high for a, b in product(ranges, ranges) if a.property == b.property)

    def requested(self, phrase: Phrase) -> list[Terms]:
        """A request gives its nouns. Its adjectives only select."""
        return [terms for terms in self.states(phrase.required - self.adjectives) if phrase.matches(terms)]

    def with_parts(self, label: str, states: list[Terms]) -> list[Cast]:
        casts = []
        for terms in states:
            factors = [[{label: terms}]]
            for part in self.generator.all(Part):
                if part.subject.matches(terms):
                    fitting = list(filter(part.phrase.matches, self.states(part.phrase.required)))
                    factors += [
                        self.with_parts(f"{label}/{part.name} {i}", fitting) for i in range(part.count)
                    ]
            casts += joined(factors)
        return casts

    def casts(self) -> list[Cast]:
        phrases = [phrase for count, phrase in self.generator.request for _ in range(count)]
        factors = [self.with_parts(str(i), self.requested(phrase)) for i, phrase in enumerate(phrases)]
        names = sorted({s.name for s in self.generator.all(Named)})
        return joined(factors + [self.with_parts(name, self.states(frozenset({name}))) for name in names])


def joined(factors: list[list[Cast]]) -> list[Cast]:
    return [{k: v for cast in casts for k, v in cast.items()} for casts in bounded_product(factors)]


class Verbs:
    """How two individuals, or one and itself, can be related."""

    def __init__(self, generator: Generator):
        self.relations, self.laws = generator.all(Relation), generator.all(Law)
        self.links, self.facts = generator.all(Link), generator.all(Fact)
        names = [s.verb for s in self.relations] + [s.verb for s in self.laws] + [s.verb for s in self.links]
        self.symmetric = {s.verb for s in self.laws if s.is_symmetry}
        self.ways = [(s.verb, s.other) for s in self.links if s.link == "is a way of"]
        self.domains = {verb: self.domains_of(verb) for verb in sorted(set(names))}
        self.known: dict[tuple[tuple[str, Terms], ...], list[frozenset[Pair]]] = {}

    def domains_of(self, verb: str) -> list[tuple[Phrase, Phrase]]:
        laws = [s for s in self.laws if s.verb == verb]
        introduced = [(s.subject, s.object) for s in self.relations if s.verb == verb]
        introduced += [(s.subject, s.subject) for s in laws if s.is_symmetry]
        inherited = [domain for way, whole in self.ways if way == verb for domain in self.domains_of(whole)]
        domains = introduced or inherited or [(s.subject, s.subject) for s in laws]
        return domains + [(target, subject) for subject, target in domains if verb in self.symmetric]

    def may_hold(self, verb: str, subject: Terms, target: Terms) -> bool:
        return any(s.matches(subject) and o.matches(target) for s, o in self.domains[verb])

    def between(self, cast: Cast, a: str, b: str) -> list[frozenset[Pair]]:
        key = ((a, cast[a]), (b, cast[b]))
        if key not in self.known:
            turns = sorted({(a, b), (b, a)})
            pool = [(v, s, o) for v in self.domains for s, o in turns if self.may_hold(v, cast[s], cast[o])]
            self.known[key] = [
                pairs for pairs in subsets(pool) if all(self.allows_pair(cast, pairs, *t) for t in turns)
            ]
        return self.known[key]

    def allows_pair(self, cast: Cast, pairs: frozenset[Pair], a: str, b: str) -> bool:
        there = {verb for verb in self.domains if (verb, a, b) in pairs}
        back = {verb for verb in self.domains if (verb, b, a) in pairs}
        return (
            there & self.symmetric <= back
            and all((s.verb in there) == s.holds for s in self.facts if (s.subject, s.object) == (a, b))
            and all((s.other in there) != ("exclusive" in s.link) for s in self.links if s.verb in there)
            and all(self.has_one_way(verb, pairs, a, b) for verb in there)
            and (
                self.allows_itself(cast[a], there)
                if a == b
                else self.allows_both(cast[a], cast[b], there & back)
            )
        )

    def has_one_way(self, verb: str, pairs: frozenset[Pair], a: str, b: str) -> bool:
        ways = [way for way, whole in self.ways if whole == verb]
        options = {(way, a, b) for way in ways}
        if verb in self.symmetric:
            options |= {(way, b, a) for way in ways if way not in self.symmetric}
        return not ways or len(options & pairs) == 1

    def self_laws(self, modal: str, terms: Terms) -> set[str]:
        laws = (s for s in self.laws if (s.modal, s.whom) == (modal, "themselves"))
        return {s.verb for s in laws if s.subject.matches(terms)}

    def bars_itself(self, verb: str, terms: Terms) -> bool:
        others = (s for s in self.relations if s.other and s.verb == verb)
        return verb in self.self_laws("cannot", terms) or any(
            (s.object if s.passive else s.subject).matches(terms) for s in others
        )

    def allows_itself(self, terms: Terms, verbs: set[str]) -> bool:
        return self.self_laws("must", terms) <= verbs and not any(self.bars_itself(v, terms) for v in verbs)

    def allows_both(self, a: Terms, b: Terms, verbs: set[str]) -> bool:
        laws = [s for s in self.laws if (s.modal, s.whom) == ("cannot", "each other") and s.verb in verbs]
        return not any(s.subject.matches(a) and s.subject.matches(b) for s in laws)


def bounds_hold(generator: Generator, cast: Cast, pairs: frozenset[Pair]) -> bool:
    for s in generator.all(Relation):
        subjects = [label for label, terms in cast.items() if s.subject.matches(terms)]
        objects = [label for label, terms in cast.items() if s.object.matches(terms)]
        if s.passive:
            counts = [sum((s.verb, a, b) in pairs for a in subjects) for b in objects]
        else:
            counts = [sum((s.verb, a, b) in pairs for b in objects) for a in subjects]
        if not all(within(count, s.least, s.most) for count in counts):
            return False
    return True


def reached(start: T, links: Iterable[tuple[T, T]]) -> set[T]:
    """A flood fill that ignores direction."""
    others = defaultdict(set)
    for a, b in links:
        others[a].add(b)
        others[b].add(a)
    found, pending = {start}, [start]
    while pending:
        fresh = others[pending.pop()] - found
        found |= fresh
        pending += fresh
    return found


def is_one_group(members: set[T], links: Iterable[tuple[T, T]]) -> bool:
    return not members or reached(next(iter(members)), filter(members.issuperset, links)) == members


def has_loop(links: Iterable[tuple[T, T]], directed: bool) -> bool:
    """Strips loose ends until only loops are left. An undirected link must be listed once."""
    left = list(links)
    while True:
        starts, ends = Counter(a for a, _ in left), Counter(b for _, b in left)
        if directed:
            kept = [(a, b) for a, b in left if ends[a] and starts[b]]
        else:
            kept = [link for link in left if all(starts[node] + ends[node] > 1 for node in link)]
        if len(kept) == len(left):
            return bool(left)
        left = kept


def matching(cast: Cast, phrase: Phrase) -> set[str]:
    return {label for label, terms in cast.items() if phrase.matches(terms)}


def counts_hold(generator: Generator, cast: Cast, pairs: frozenset[Pair]) -> bool:
    return all(within(len(matching(cast, s.phrase)), s.least, s.most) for s in generator.all(Census))


def groups_hold(generator: Generator, cast: Cast, pairs: frozenset[Pair]) -> bool:
    return all(
        is_one_group(matching(cast, s.phrase), [(a, b) for verb, a, b in pairs if verb == s.verb])
        for s in generator.all(Connected)
    )


def loops_are_absent(generator: Generator, cast: Cast, pairs: frozenset[Pair]) -> bool:
    for s in generator.all(Loopless):
        directed = not any(law.is_symmetry and law.verb == s.verb for law in generator.all(Law))
        if has_loop([(a, b) for verb, a, b in pairs if verb == s.verb and (directed or a <= b)], directed):
            return False
    return True


WHOLE_RULES = [bounds_hold, counts_hold, groups_hold, loops_are_absent]


def inventions(generator: Generator) -> set[Invention]:
    """Raises TooBig rather than take long."""
    verbs = Verbs(generator)
    plans = [
        (cast, [verbs.between(cast, a, b) for a, b in combinations_with_replacement(cast, 2)])
        for cast in Individuals(generator).casts()
    ]
    if sum(math.prod(map(len, factors)) for _, factors in plans) > MOST_TRIES:
        raise TooBig
    return {
        Invention(frozenset(cast.items()), pairs)
        for cast, factors in plans
        for pairs in (frozenset(chain.from_iterable(some)) for some in product(*factors))
        if all(rule(generator, cast, pairs) for rule in WHOLE_RULES)
    }
