"""The rules of maps as data. Each prints as English, and checks a picture by counting or by flood fill."""

from dataclasses import dataclass, field
from itertools import product
from typing import Any, Iterable, Iterator, Optional, Protocol, Sequence

from proof.meaning import Invention, bounded_product, has_loop, is_one_group, reached, subsets
from proof.sentences import Terms, bound_words, within

Cell = tuple[int, int]  # Row and column, from 1.
Passage = tuple[Cell, Cell]  # The earlier cell first.

VERB = "open onto"


@dataclass(frozen=True)
class Picture:
    width: int
    height: int
    terms: tuple[Terms, ...]  # Row by row.
    passages: frozenset[Passage] = frozenset()

    def cells(self) -> Iterator[Cell]:
        return product(range(1, self.height + 1), range(1, self.width + 1))

    def where(self, word: str) -> set[Cell]:
        """The cells of a term, or of "non-" and a term."""
        term = word.removeprefix("non-")
        return {cell for cell, terms in zip(self.cells(), self.terms) if (term in terms) == (term == word)}


def sides(cell: Cell) -> set[Cell]:
    row, column = cell
    return {(row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)}


def touching(cells: set[Cell]) -> list[Passage]:
    return [(cell, side) for cell in sorted(cells) for side in sorted(sides(cell) & cells) if cell < side]


def plural(word: str) -> str:
    """Layers are adjectives that end in y, and stand without a noun."""
    return word if word.endswith(("y", "s")) else f"{word}s"


def whole() -> slice:
    return slice(None)


@dataclass(frozen=True, eq=False)
class Place:
    words: str
    rows: slice = field(default_factory=whole)
    columns: slice = field(default_factory=whole)
    is_outside: bool = False

    def cells(self, picture: Picture) -> set[Cell]:
        rows, columns = range(1, picture.height + 1)[self.rows], range(1, picture.width + 1)[self.columns]
        box = set(product(rows, columns))
        return set(picture.cells()) - box if self.is_outside else box


ANYWHERE = Place("")
BORDER = Place(" on the border", slice(1, -1), slice(1, -1), is_outside=True)
INSIDE = Place(" inside the border", slice(1, -1), slice(1, -1))


class Rule(Protocol):
    def holds(self, picture: Picture) -> bool:
        """Whether the picture obeys the sentence."""


@dataclass(frozen=True)
class Count:
    word: str
    least: int
    most: Optional[int] = None
    place: Place = ANYWHERE

    def __str__(self) -> str:
        return f"There are {bound_words(self.least, self.most)} {plural(self.word)}{self.place.words}"

    def holds(self, picture: Picture) -> bool:
        return within(len(picture.where(self.word) & self.place.cells(picture)), self.least, self.most)


@dataclass(frozen=True)
class Around:
    word: str
    least: int
    most: Optional[int]
    radius: int  # 0 for the four sides.
    center: str

    def __str__(self) -> str:
        near = {0: "beside", 1: "adjacent to"}.get(self.radius, f"within {self.radius} spaces of")
        return f"There are {bound_words(self.least, self.most)} {plural(self.word)} {near} each {self.center}"

    def near(self, cell: Cell) -> set[Cell]:
        steps = range(-self.radius, self.radius + 1)
        return {(cell[0] + down, cell[1] + across) for down in steps for across in steps} - {cell} or sides(
            cell
        )

    def holds(self, picture: Picture) -> bool:
        counted = picture.where(self.word)
        counts = (len(counted & self.near(cell)) for cell in picture.where(self.center))
        return all(within(count, self.least, self.most) for count in counts)


@dataclass(frozen=True)
class Fixed:
    place: Place
    word: str

    def __str__(self) -> str:
        return f"All tiles{self.place.words} are {plural(self.word)}"

    def holds(self, picture: Picture) -> bool:
        return self.place.cells(picture) <= picture.where(self.word)


@dataclass(frozen=True)
class Network:
    way: str
    ends: tuple[str, ...] = ()

    def __str__(self) -> str:
        if not self.ends:
            return f"All {plural(self.way)} are connected"
        first, second = map(plural, self.ends)
        return f"All {first} are connected to all {second} by {plural(self.way)}"

    def holds(self, picture: Picture) -> bool:
        ways = picture.where(self.way)
        ends = (cell for word in self.ends for cell in picture.where(word))
        return is_one_group(ways, touching(ways)) and all(cell in ways or sides(cell) & ways for cell in ends)


@dataclass(frozen=True)
class Route:
    start: Cell  # -1 is the last row or column.
    end: Cell
    way: str

    def __str__(self) -> str:
        corners = {(1, 1): "top left", (1, -1): "top right", (-1, 1): "bottom left", (-1, -1): "bottom right"}
        start, end = (
            f"{corners[cell]} tile" if cell in corners else f"tile at row {cell[0]}, column {cell[1]}"
            for cell in (self.start, self.end)
        )
        return f"The {start} is connected to the {end} by {plural(self.way)}"

    def holds(self, picture: Picture) -> bool:
        start, end = (
            (picture.height if row < 0 else row, picture.width if column < 0 else column)
            for row, column in (self.start, self.end)
        )
        ways = picture.where(self.way)
        return start in ways and end in reached(start, touching(ways))


@dataclass(frozen=True)
class Palette:
    words: tuple[str, ...]
    forbids: bool

    def __str__(self) -> str:
        return f"Maps {'cannot' if self.forbids else 'can only'} use {' and '.join(map(plural, self.words))}"

    def holds(self, picture: Picture) -> bool:
        used = {cell for word in self.words for cell in picture.where(word)}
        return len(used) == (0 if self.forbids else len(picture.terms))


@dataclass(frozen=True)
class Passages:
    kind: str = "tile"

    def __str__(self) -> str:
        return f"Neighboring {plural(self.kind)} can {VERB} each other"

    def holds(self, picture: Picture) -> bool:
        return picture.passages.issubset(touching(picture.where(self.kind)))


@dataclass(frozen=True)
class Reachable:
    word: str = "tile"

    def __str__(self) -> str:
        return f"All {plural(self.word)} are connected by opening onto"

    def holds(self, picture: Picture) -> bool:
        return is_one_group(picture.where(self.word), picture.passages)


@dataclass(frozen=True)
class NoLoops:
    def __str__(self) -> str:
        return "Opening onto has no loops"

    def holds(self, picture: Picture) -> bool:
        return not has_loop(picture.passages, directed=False)


@dataclass(frozen=True)
class MapGenerator:
    preamble: str  # The sentences that make the tiles.
    lineages: dict[str, Terms]  # Each most specific kind, with the kinds above it.
    layers: tuple[str, ...]  # Adjectives that any tile can have.
    rules: Sequence[Rule]
    shares: dict[str, float] = field(default_factory=dict)  # Of each kind among its siblings.

    def text(self) -> str:
        return self.preamble + "".join(f"{rule}.\n" for rule in self.rules)

    def broken_by(self, picture: Picture) -> list[str]:
        return [str(rule) for rule in self.rules if not rule.holds(picture)]

    def pictures(self, width: int, height: int) -> set[Picture]:
        """Every valid one. Raises TooBig rather than take long."""
        states = [kinds | layers for kinds in self.lineages.values() for layers in subsets(self.layers)]
        has_verb = any(isinstance(rule, Passages) for rule in self.rules)
        joints = touching(set(Picture(width, height, ()).cells())) if has_verb else []
        choices: list[Sequence[Any]] = [states] * (width * height)
        choices += [[None, joint] for joint in joints]
        tried = (
            Picture(
                width, height, chosen[: width * height], frozenset(filter(None, chosen[width * height :]))
            )
            for chosen in bounded_product(choices, most=7000)
        )
        return {picture for picture in tried if all(rule.holds(picture) for rule in self.rules)}

    def from_json(self, invention: Any) -> Picture:
        drawn = invention["map"]
        assert [len(row) for row in drawn["rows"]] == [drawn["width"]] * drawn["height"]
        layers = {word: set(map(tuple, cells)) for word, cells in drawn.get("layers", {}).items()}
        terms = tuple(
            self.lineages[kind].union(word for word, cells in layers.items() if (row, column) in cells)
            for row, kinds in enumerate(drawn["rows"], 1)
            for column, kind in enumerate(kinds, 1)
        )
        links = ((tuple(link["from"]), tuple(link["to"])) for link in drawn["links"])
        return Picture(drawn["width"], drawn["height"], terms, in_order(links))


def in_order(links: Iterable[Any]) -> frozenset[Passage]:
    return frozenset((min(link), max(link)) for link in links)


def from_model(invention: Invention, width: int, height: int) -> Picture:
    """The cells are the first individuals that were requested."""
    cast = dict(invention.individuals)
    cells = list(Picture(width, height, ()).cells())
    links = ((cells[int(a)], cells[int(b)]) for _, a, b in invention.pairs)
    return Picture(width, height, tuple(cast[str(i)] for i in range(len(cells))), in_order(links))
