"""Each sentence form as data that prints as English. Nouns and verbs must inflect regularly."""

from dataclasses import dataclass
from typing import Iterable, Optional, TypeVar

Terms = frozenset[str]  # The kinds, adjectives and name that hold of one individual.
Weighted = tuple[tuple[str, float], ...]
S = TypeVar("S")

RARITY = {"very rare": 0.05, "rare": 0.15, "common": 0.85, "very common": 0.95}


@dataclass(frozen=True)
class Phrase:
    """A noun, or a capitalised name, with the modifiers that it has and lacks."""

    head: str
    has: tuple[str, ...] = ()
    lacks: tuple[str, ...] = ()

    @property
    def is_name(self) -> bool:
        return self.head[0].isupper()

    @property
    def required(self) -> Terms:
        return frozenset((self.head, *self.has))

    def matches(self, terms: Terms) -> bool:
        return self.head in terms and terms.issuperset(self.has) and terms.isdisjoint(self.lacks)

    def __str__(self) -> str:
        return " ".join([*(f"non-{term}" for term in self.lacks), *self.has, self.head])

    def counted(self, count: Optional[int] = None) -> str:
        return str(self) if count == 1 or self.is_name else f"{self}s"

    def are(self) -> str:
        return f"{self.counted()} {'is' if self.is_name else 'are'}"


def listed(options: Weighted, conjunction: str) -> str:
    words = [word if weight == 1 else f"{word} ({weight:g})" for word, weight in options]
    if len(words) <= 2:
        return f" {conjunction} ".join(words)
    return f"{', '.join(words[:-1])}, {conjunction} {words[-1]}"


@dataclass(frozen=True)
class Kinds:
    children: Weighted
    parent: Phrase

    def __str__(self) -> str:
        if len(self.children) == 1:
            return f"a {listed(self.children, 'and')} is a kind of {self.parent}"
        return f"{listed(self.children, 'and')} are kinds of {self.parent}"


@dataclass(frozen=True)
class Rarity:
    kind: str
    degree: str

    def __str__(self) -> str:
        return f"{self.kind}s are {self.degree}"


@dataclass(frozen=True)
class VerbRarity:
    verb: str
    degree: str

    def __str__(self) -> str:
        return f"{self.verb}ing is {self.degree}"


@dataclass(frozen=True)
class Offer:
    subject: Phrase
    options: Weighted
    least: int
    most: int = 1
    is_set: bool = False

    def taken(self, terms: Terms) -> Terms:
        return terms.intersection(word for word, _ in self.options)

    def __str__(self) -> str:
        options = listed(self.options, "or")
        if self.least == 0:
            size = f"at most {self.most} of " if self.is_set else ""
            return f"{self.subject.counted()} can be {size}{options}"
        if not self.is_set:
            return f"{self.subject.are()} {options}"
        size = f"any {self.most}" if self.least == self.most else f"between {self.least} and {self.most}"
        return f"a {self.subject} is {size} of {options}"


@dataclass(frozen=True)
class Implication:
    subject: Phrase
    term: str
    holds: bool = True
    to_noun: bool = False

    def __str__(self) -> str:
        predicate = f"{'' if self.holds else 'not '}{'a ' if self.to_noun else ''}{self.term}"
        if self.to_noun and not self.subject.is_name:
            return f"a {self.subject} is {predicate}"
        return f"{self.subject.are()} {predicate}"


@dataclass(frozen=True)
class Tendency:
    subject: Phrase
    adjective: str
    usually: bool

    def __str__(self) -> str:
        return f"{self.subject.are()} {'usually' if self.usually else 'rarely'} {self.adjective}"


@dataclass(frozen=True)
class Named:
    name: str
    phrase: Phrase

    def __str__(self) -> str:
        return f"{self.name} is a {self.phrase}"


@dataclass(frozen=True)
class Range:
    subject: Phrase
    property: str
    low: int
    high: int

    def __str__(self) -> str:
        return f"{self.subject.counted()} have a {self.property} between {self.low} and {self.high}"


@dataclass(frozen=True)
class Part:
    subject: Phrase
    count: int
    phrase: Phrase
    name: str

    def __str__(self) -> str:
        number = "a" if self.count == 1 else self.count
        return f"a {self.subject} has {number} {self.phrase.counted(self.count)} called its {self.name}"


@dataclass(frozen=True)
class Relation:
    """Each subject has `least` to `most` objects, or if `passive`, each object has that many subjects."""

    subject: Phrase
    verb: str
    object: Phrase
    least: int = 0
    most: Optional[int] = None
    other: bool = False
    passive: bool = False

    def quantity(self) -> tuple[str, Optional[int]]:
        """The words for the bounds, and the number that the noun after them agrees with."""
        if self.most is None:
            return (f"at least {self.least}", self.least) if self.least else ("many", None)
        if self.least in (0, self.most):
            return f"{'' if self.least else 'up to '}{self.most}", self.most
        return f"between {self.least} and {self.most}", self.most

    def __str__(self) -> str:
        words, count = self.quantity()
        words += " other" if self.other else ""
        modal = "must" if self.least else "can"
        if self.passive:
            return f"a {self.object} {modal} be {self.verb}ed by {words} {self.subject.counted(count)}"
        return f"{self.subject.counted()} {modal} {self.verb} {words} {self.object.counted(count)}"


@dataclass(frozen=True)
class Law:
    subject: Phrase
    modal: str  # can, cannot or must
    verb: str
    whom: str  # themselves or each other

    @property
    def is_symmetry(self) -> bool:
        return (self.modal, self.whom) == ("can", "each other")

    def __str__(self) -> str:
        return f"{self.subject.counted()} {self.modal} {self.verb} {self.whom}"


@dataclass(frozen=True)
class Link:
    verb: str
    link: str  # implies, is mutually exclusive with, or is a way of
    other: str

    def __str__(self) -> str:
        return f"{self.verb}ing {self.link} {self.other}ing"


@dataclass(frozen=True)
class Fact:
    subject: str
    verb: str
    object: str
    holds: bool

    def __str__(self) -> str:
        return f"{self.subject} {self.verb + 's' if self.holds else 'cannot ' + self.verb} {self.object}"


def within(count: int, least: int, most: Optional[int]) -> bool:
    return count >= least and (most is None or count <= most)


def bound_words(least: int, most: Optional[int]) -> str:
    if most is None:
        return f"at least {least}"
    if least == most:
        return f"exactly {most}" if most else "no"
    return f"between {least} and {most}" if least else f"at most {most}"


@dataclass(frozen=True)
class Census:
    phrase: Phrase
    least: int
    most: Optional[int]

    def __str__(self) -> str:
        return f"there are {bound_words(self.least, self.most)} {self.phrase.counted()}"


@dataclass(frozen=True)
class Connected:
    phrase: Phrase
    verb: str

    def __str__(self) -> str:
        return f"all {self.phrase.counted()} are connected by {self.verb}ing"


@dataclass(frozen=True)
class Loopless:
    verb: str

    def __str__(self) -> str:
        return f"{self.verb}ing has no loops"


def likelihood_words(factor: float) -> str:
    words = {2: "twice as", 0.5: "half as", 3: "three times more", 0.25: "4 times less"}
    return f"It is {words.get(factor, f'{factor:g} times as')} likely that"


@dataclass(frozen=True)
class Evidence:
    factor: float
    rule: Census | Implication

    def __str__(self) -> str:
        return f"{likelihood_words(self.factor)} {self.rule}"


class Generator:
    """Sentences, and a request: so many individuals of each phrase."""

    def __init__(self, sentences: Iterable[object], request: Iterable[tuple[int, Phrase]]):
        self.sentences = list(sentences)
        self.request = list(request)
        self.forms: dict[type, list[object]] = {}
        for sentence in self.sentences:
            self.forms.setdefault(type(sentence), []).append(sentence)

    def all(self, form: type[S]) -> list[S]:
        return [sentence for sentence in self.forms.get(form, ()) if isinstance(sentence, form)]

    def text(self) -> str:
        return "".join(f"{line[0].upper()}{line[1:]}.\n" for line in map(str, self.sentences))

    def request_text(self) -> str:
        return " and ".join(f"{count} {phrase.counted(count)}" for count, phrase in self.request)
