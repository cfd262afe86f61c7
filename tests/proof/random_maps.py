"""Seeded random rule sets for maps."""

import random
from dataclasses import replace
from typing import Optional

from proof.maps import (
    ANYWHERE,
    BORDER,
    INSIDE,
    Around,
    Cell,
    Count,
    Fixed,
    MapGenerator,
    Network,
    NoLoops,
    Palette,
    Passages,
    Picture,
    Place,
    Reachable,
    Route,
    Rule,
)
from proof.meaning import TooBig
from proof.sentences import Terms


def lineages(**parents: str) -> dict[str, Terms]:
    return {kind: frozenset({kind, parent, "tile"}) for kind, parent in parents.items()}


TWO = "Floor (2) and rock are kinds of tile.\n"
TWO_SHARES = {"floor": 2 / 3, "rock": 1 / 3}
TILE_SETS = [
    MapGenerator(TWO, lineages(floor="tile", rock="tile"), (), [], TWO_SHARES),
    MapGenerator(
        TWO + "Tiles can be mossy.\n", lineages(floor="tile", rock="tile"), ("mossy",), [], TWO_SHARES
    ),
    MapGenerator(
        "Road and building are kinds of tile.\nHouse (3) and inn are kinds of building.\n",
        lineages(road="tile", house="building", inn="building"),
        (),
        [],
        {"road": 1 / 2, "building": 1 / 2, "house": 3 / 4, "inn": 1 / 4},
    ),
]


class MapAuthor:
    def __init__(self, rng: random.Random, width: int, height: int, tiles: Optional[MapGenerator] = None):
        self.rng, self.width, self.height = rng, width, height
        self.tiles = tiles or rng.choice(TILE_SETS)
        self.kinds = sorted({kind for kinds in self.tiles.lineages.values() for kind in kinds} - {"tile"})

    def word(self) -> str:
        return self.rng.choice(["", "", "", "", "non-"]) + self.rng.choice(
            self.kinds + list(self.tiles.layers)
        )

    def bound(self, top: int) -> tuple[int, Optional[int]]:
        least = self.rng.randint(0, top)
        return self.rng.choice([(max(least, 1), None), (0, least), (least, least), (least, least + 2)])

    def cell(self) -> Cell:
        if self.rng.random() < 0.5:
            return self.rng.choice([1, -1]), self.rng.choice([1, -1])
        return self.rng.randint(1, self.height), self.rng.randint(1, self.width)

    def place(self) -> Place:
        row, column = self.rng.randint(1, self.height), self.rng.randint(1, self.width)
        last_row, last_column = self.rng.randint(row, self.height), self.rng.randint(column, self.width)
        return self.rng.choice(
            [
                BORDER,
                INSIDE,
                Place(f" in row {row}", rows=slice(row - 1, row)),
                Place(f" in column {column}", columns=slice(column - 1, column)),
                Place(f" in rows {row} to {last_row}", rows=slice(row - 1, last_row)),
                Place(f" in columns {column} to {last_column}", columns=slice(column - 1, last_column)),
                Place(" in the first row", rows=slice(1)),
                Place(" in the last row", rows=slice(-1, None)),
                Place(" in the last column", columns=slice(-1, None)),
                Place(f" at row {row}, column {column}", slice(row - 1, row), slice(column - 1, column)),
            ]
        )

    def rule(self) -> Rule:
        rng = self.rng
        rules: list[Rule] = [
            Count(self.word(), *self.bound(self.width * self.height // 2)),
            Count(self.word(), *self.bound(2), rng.choice([ANYWHERE, self.place()])),
            Around(self.word(), *self.bound(2), rng.choice([0, 1]), self.word()),
            Around(self.word(), *self.bound(4), rng.choice([1, 2, 3]), self.word()),
            Fixed(self.place(), self.word()),
            Network(self.word()),
            Network(self.word(), (self.word(), self.word())),
            Route(self.cell(), self.cell(), self.word()),
            Palette((self.word(), self.word())[: rng.randint(1, 2)], rng.random() < 0.5),
        ]
        return rng.choice(rules)

    def maze_rules(self) -> list[Rule]:
        kind = self.rng.choice(["tile", *self.kinds])
        reachable = Reachable(self.rng.choice([kind, kind, self.word()]))
        choices: list[list[Rule]] = [[reachable], [NoLoops()], [reachable, NoLoops()]]
        return [Passages(kind), *self.rng.choice(choices)]

    def generator(self) -> MapGenerator:
        is_maze = self.rng.random() < 0.25
        rules = [self.rule() for _ in range(self.rng.randint(1, 4) - is_maze)]
        return replace(self.tiles, rules=rules + (self.maze_rules() if is_maze else []))


def solved_map(seed: int) -> tuple[MapGenerator, int, int, set[Picture]]:
    """Most of the rule sets that allow no map, or only one, are skipped."""
    rng = random.Random(seed)
    while True:
        width, height = rng.randint(1, 4), rng.randint(1, 4)
        generator = MapAuthor(rng, width, height).generator()
        if width * height < 4 and rng.random() < 0.85:
            continue
        try:
            found = generator.pictures(width, height)
        except TooBig:
            continue
        if len(found) > 1 or rng.random() < 0.2:
            return generator, width, height, found


def larger_map(seed: int) -> tuple[MapGenerator, int, int]:
    rng = random.Random(seed)
    width, height = rng.randint(6, 12), rng.randint(6, 12)
    return MapAuthor(rng, width, height).generator(), width, height
