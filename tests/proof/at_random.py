"""Seeded random generators that are small enough to evaluate naively."""

import math
import random
from typing import Callable, Sequence

from proof.declared import declared
from proof.meaning import Invention, TooBig, inventions
from proof.sentences import (
    RARITY,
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
    Rarity,
    Relation,
    Tendency,
    Terms,
    Weighted,
)

ADJECTIVES = ["tame", "shaggy", "bold", "proud", "muddy", "quick", "loud"]
VERBS = ["follow", "trust", "greet", "guard"]
NAMES = ["Clover", "Old Billy"]


class Author:
    """Adds sentences at random. It uses a word as a modifier only once another sentence has declared it."""

    def __init__(self, rng: random.Random):
        self.rng = rng
        self.sentences: list[object] = []
        self.kinds: list[str] = []
        self.roots: list[str] = []
        self.adjectives: list[str] = []
        self.names: list[str] = []
        self.verbs: list[str] = []

    def maybe(self, chance: float) -> bool:
        return self.rng.random() < chance

    def repeat(self, least: int, most: int, *writers: Callable[[], None]) -> None:
        for _ in range(self.rng.randint(least, most)):
            self.rng.choice(writers)()

    def weighted(self, words: Sequence[str]) -> Weighted:
        return tuple((word, self.rng.choice([1, 1, 1, 2, 3, 0.5])) for word in words)

    def phrase(self, modified: float = 0.4, head: str = "") -> Phrase:
        head = head or (self.roots[0] if self.maybe(0.6) else self.rng.choice(self.kinds))
        pool = self.adjectives + ([kind for kind in self.kinds if kind != head] if self.maybe(0.3) else [])
        count = min(len(pool), self.maybe(modified) + self.maybe(modified / 4))
        modifiers = self.rng.sample(pool, count)
        lacks = tuple(term for term in modifiers if self.maybe(0.3))
        return Phrase(head, tuple(term for term in modifiers if term not in lacks), lacks)

    def tree(self, root: str, subkinds: list[str]) -> None:
        self.roots.append(root)
        family = [root]
        if not subkinds:
            self.sentences.append(
                Range(Phrase(root), "size", 1, 9)
            )  # Declares the noun and rules nothing out.
        while subkinds:
            count = self.rng.choice([1, 2, 2, 3])
            self.sentences.append(Kinds(self.weighted(subkinds[:count]), Phrase(self.rng.choice(family))))
            family, subkinds = family + subkinds[:count], subkinds[count:]
        self.kinds += family

    def taxonomy(self, size: int) -> None:
        self.tree("goat", ["kid", "ram", "doe", "buck", "yearling"][: self.rng.randint(0, size)])
        if self.maybe(0.5):
            self.tree("fighter", ["knight", "brawler"][: self.rng.randint(0, min(size, 2))])

    def extra_parent(self) -> None:
        """A parent always comes earlier than its child, so there is no cycle."""
        if len(self.kinds) > 1:
            parent, child = sorted(self.rng.sample(self.kinds, 2), key=self.kinds.index)
            modifiers = (
                tuple(self.rng.sample(self.adjectives, 1)) if self.adjectives and self.maybe(0.3) else ()
            )
            self.sentences.append(Kinds(((child, 1),), Phrase(parent, modifiers)))

    def offer(self, words: Sequence[str], subject: Phrase) -> None:
        options = self.weighted(words)
        if len(words) > 2 and self.maybe(0.5):
            most = self.rng.randint(2, len(words))
            self.sentences.append(Offer(subject, options, self.rng.randint(0, most), most, is_set=True))
        else:
            self.sentences.append(Offer(subject, options, int(len(words) > 1 and self.maybe(0.6))))
        self.declare(words)

    def declare(self, adjectives: Sequence[str]) -> None:
        self.adjectives += [word for word in adjectives if word not in self.adjectives]

    def any_offer(self, vocabulary: int) -> None:
        self.offer(
            self.rng.sample(ADJECTIVES[:vocabulary], self.rng.randint(1, vocabulary)), self.phrase(0.3)
        )

    def implication(self) -> None:
        if self.maybe(0.3):
            self.sentences.append(
                Implication(self.phrase(0.8), self.rng.choice(self.kinds), self.maybe(0.8), True)
            )
        else:
            word = self.rng.choice(self.adjectives + ADJECTIVES[:1])
            self.sentences.append(Implication(self.phrase(0.8), word, self.maybe(0.6)))
            self.declare([word])

    def tendency(self) -> None:
        word = self.rng.choice(ADJECTIVES[:5])
        self.sentences.append(Tendency(self.phrase(), word, self.maybe(0.5)))
        self.declare([word])

    def ranges(self) -> None:
        for _ in range(2):
            low = self.rng.randint(-2, 4)
            self.sentences.append(Range(self.phrase(0.7), "rank", low, low + self.rng.randint(0, 3)))

    def named(self) -> None:
        name = NAMES[len(self.names)]
        self.names.append(name)
        self.sentences.append(Named(name, self.phrase(0.3)))
        if self.adjectives and self.maybe(0.3):
            self.sentences.append(
                Implication(Phrase(name), self.rng.choice(self.adjectives), self.maybe(0.5))
            )

    def parts(self) -> None:
        """Parts have kinds of their own, so that none can contain itself."""
        owners = [self.phrase(0.6) for _ in range(self.rng.randint(1, 2))]
        inner = Author(self.rng)
        inner.tree("bell", ["gong", "chime"][: self.rng.randint(0, 2)])
        inner.repeat(0, 1, lambda: inner.any_offer(2))
        for owner, name in zip(owners, ["charm", "prize"]):
            inner.sentences.append(Part(owner, self.rng.choice([1, 1, 2]), inner.phrase(0.3), name))
        if self.maybe(0.3):
            inner.sentences.append(Part(inner.phrase(), 1, Phrase("ribbon"), "trim"))
            inner.tree("ribbon", [])
        self.sentences += inner.sentences
        self.kinds += inner.kinds
        self.declare(inner.adjectives)

    def relation(self, verb: str) -> None:
        least, most = self.rng.choice([(0, None), (0, 1), (0, 1), (0, 2), (1, 1), (2, 2), (1, None), (1, 2)])
        subject, passive = self.phrase(0.25), self.maybe(0.3)
        other = self.maybe(0.5)
        target = subject if other and passive else self.phrase(0.25)
        self.sentences.append(Relation(subject, verb, target, least, most, other, passive))

    def verb(self) -> None:
        verb = VERBS[len(self.verbs)]
        link = self.rng.choice(["implies", "is mutually exclusive with", "is a way of", "is a way of"])
        if self.verbs:
            self.sentences.append(Link(verb, link, self.rng.choice(self.verbs + self.verbs[:1])))
        inherits = bool(self.verbs) and link == "is a way of" and self.maybe(0.3)
        self.verbs.append(verb)
        if inherits:
            return
        if self.maybe(0.35):
            self.sentences.append(Law(self.phrase(0.2), "can", verb, "each other"))
        else:
            self.sentences.append(Relation(self.phrase(0.2), verb, self.phrase(0.2), other=self.maybe(0.5)))
        self.repeat(0, 2, lambda: self.relation(verb), lambda: self.relation(verb), lambda: self.law(verb))

    def law(self, verb: str) -> None:
        forms = [("cannot", "themselves"), ("must", "themselves"), ("cannot", "each other")]
        modal, whom = self.rng.choice(forms)
        self.sentences.append(Law(self.phrase(0.3), modal, verb, whom))

    def fact(self) -> None:
        """The verb's first sentence covers the pair, so the fact only has to narrow things down."""
        subject, target = self.rng.sample(self.names, 2)
        verb = self.rng.choice(self.verbs)
        self.sentences.append(Relation(Phrase(self.roots[0]), verb, Phrase(self.roots[0]), other=True))
        self.sentences += [Named(name, Phrase(self.roots[0])) for name in self.names]
        self.sentences.append(Fact(subject, verb, target, self.maybe(0.6)))

    def finish(self, *request: tuple[int, Phrase]) -> Generator:
        """The order of sentences must not change which inventions exist."""
        self.rng.shuffle(self.sentences)
        return Generator(dict.fromkeys(self.sentences), request)


def about_traits(author: Author) -> Generator:
    author.taxonomy(5)
    author.repeat(1, 3, lambda: author.any_offer(5))
    author.repeat(0, 2, author.extra_parent)
    author.repeat(1, 4, author.implication, author.implication, author.tendency, author.ranges)
    return author.finish((1, author.phrase(0.3)))


def about_parts(author: Author) -> Generator:
    author.taxonomy(2)
    author.repeat(1, 1, lambda: author.any_offer(2))
    author.repeat(0, 1, author.implication)
    author.repeat(0, 1, author.named)
    request = (author.rng.randint(1, 2), author.phrase(0.2))
    author.parts()
    author.repeat(0, 1, author.verb)
    return author.finish(request)


def about_verbs(author: Author) -> Generator:
    author.taxonomy(2)
    author.repeat(0, 1, lambda: author.any_offer(2))
    author.repeat(1, 4, author.verb)
    more = [(1, author.phrase(0.2))] if author.maybe(0.4) else []
    return author.finish((author.rng.randint(1, 3), Phrase("goat")), *more)


def about_bounds(author: Author) -> Generator:
    """One verb between a few individuals and many, so that the encodings have something to count."""
    author.tree("goat", [])
    author.tree("shrub", [])
    author.repeat(0, 1, lambda: author.offer(["tame"], Phrase(author.rng.choice(author.roots))))
    goats, shrubs = author.rng.choice([(1, 7), (1, 5), (2, 4), (2, 3), (3, 3), (6, 1)])
    for passive in author.rng.choice([[False], [True], [False, False], [False, True]]):
        least = author.rng.randint(0, 3)
        most = author.rng.choice([None, max(least, 1), least + 1, least + 3])
        subject, target = (
            Phrase(noun, tuple(author.adjectives[: author.maybe(0.3)])) for noun in author.roots
        )
        author.sentences.append(Relation(subject, "trust", target, least, most, passive=passive))
    author.sentences.append(Relation(Phrase("goat"), "trust", Phrase("shrub")))
    return author.finish((goats, Phrase("goat")), (shrubs, Phrase("shrub")))


def about_names(author: Author) -> Generator:
    author.taxonomy(2)
    author.repeat(0, 1, lambda: author.any_offer(2))
    author.repeat(2, 2, author.named)
    author.repeat(1, 2, author.verb)
    author.repeat(0, 2, author.fact)
    return author.finish((1, author.phrase(0.2)))


def about_connection(author: Author) -> Generator:
    author.tree("goat", ["kid", "doe"][: author.rng.choice([0, 0, 2])])
    author.repeat(0, 1, lambda: author.offer(["tame"], Phrase("goat")))
    author.repeat(1, 2, author.verb)
    least = author.rng.randint(1, 2)
    connected = Connected(author.phrase(0.5), author.rng.choice(author.verbs))
    census = Census(author.phrase(0.9), *author.rng.choice([(0, least), (least, least), (least, None)]))
    rules = [connected, Loopless(author.rng.choice(author.verbs)), census]
    author.sentences += author.rng.sample(rules, author.rng.randint(1, 3))
    return author.finish((author.rng.randint(2, 5), Phrase("goat")))


THEMES = {
    "traits": about_traits,
    "parts": about_parts,
    "verbs": about_verbs,
    "bounds": about_bounds,
    "names": about_names,
    "connection": about_connection,
}


def solved_generator(theme: str, seed: int) -> tuple[Generator, set[Invention]]:
    """Chance alone makes too many that are impossible or have one invention, so most of those are skipped."""
    rng = random.Random(f"{theme} {seed}")
    while True:
        generator = THEMES[theme](Author(rng))
        try:
            found = inventions(generator)
        except TooBig:
            continue
        if len(found) > 2 or rng.random() < 0.15:
            return generator, found


def causal_generator(rng: random.Random) -> Generator:
    """Kinds and adjectives alone. Each batch of adjectives depends only on those before it."""
    author = Author(rng)
    author.taxonomy(5)
    subkinds = [kind for kind in author.kinds if kind not in author.roots]
    if subkinds and author.maybe(0.4):
        author.sentences.append(Rarity(rng.choice(subkinds), rng.choice(list(RARITY))))
    if len(author.roots) == 1 or author.maybe(0.5):
        nouns = [author.phrase(0, rng.choice(author.roots))]
    else:
        nouns = [Phrase("goat", ("fighter",))]
    words = ADJECTIVES
    while words:
        count = rng.randint(1, 3)
        batch, words = words[:count], words[count:]
        subject, wide, *causes = (author.phrase(modified) for modified in (0.3, 0.2, 0.8, 0.8))
        author.offer(batch, subject)
        if author.maybe(0.3):
            author.sentences.append(Tendency(wide, batch[0], author.maybe(0.5)))
        author.sentences += [
            Implication(cause, rng.choice(batch), author.maybe(0.5)) for cause in causes[:count]
        ]
    selected = tuple(rng.sample(ADJECTIVES, author.maybe(0.3)))
    return Generator(author.sentences, [(1, Phrase(nouns[0].head, selected + nouns[0].has))])


def depends_on_order_of_kinds(generator: Generator, chances: dict[Terms, float]) -> bool:
    """The language does not say which of two unrelated kinds is settled first."""
    rest = [sentence for sentence in generator.sentences if not isinstance(sentence, Kinds)]
    turned = declared(Generator([*reversed(generator.all(Kinds)), *rest], generator.request))
    return not all(math.isclose(turned[terms], chance) for terms, chance in chances.items())


def weighed_generator(seed: int) -> tuple[Generator, dict[Terms, float]]:
    rng = random.Random(seed)
    while True:
        generator = causal_generator(rng)
        chances = declared(generator)
        if len(chances) > 3 and not depends_on_order_of_kinds(generator, chances):
            return generator, chances
