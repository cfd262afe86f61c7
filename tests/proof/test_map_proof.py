"""Maps against the checker in proof/maps.py, which reads only the JSON, and against brute force."""

import os
from collections import Counter

import pytest

from helpers import CASES, figment, imagine
from proof.compiled import count_models, inventions_of
from proof.maps import (
    BORDER,
    INSIDE,
    Around,
    Count,
    Fixed,
    MapGenerator,
    Network,
    NoLoops,
    Passages,
    Picture,
    Reachable,
    Route,
    from_model,
)
from proof.random_maps import larger_map, lineages, solved_map

SEEDS = range(2 * int(os.environ.get("FIGMENT_PROOF_SEEDS", 15)))
TARGETS = [
    (name, connectivity) for name in ("map.cnf", "map.opb") for connectivity in ("elimination", "labels")
]

TOWN_TILES = lineages(
    grass="tile", road="tile", park="tile", wall="tile", house="building", palace="building"
)
TOWN_RULES = [
    Fixed(BORDER, "wall"),
    Count("wall", 0, 0, INSIDE),
    Count("palace", 1, 1),
    Count("house", 20),
    Around("park", 4, None, 1, "palace"),
    Around("park", 1, None, 3, "house"),
    Network("road", ("building", "building")),
]
CHECKERS = {
    "town": MapGenerator("", TOWN_TILES, (), TOWN_RULES),
    "corridor": MapGenerator("", lineages(floor="tile", rock="tile"), (), [Route((1, 1), (-1, -1), "floor")]),
    "maze": MapGenerator("", lineages(tile="tile"), (), [Passages(), Reachable()]),
    "perfect-maze": MapGenerator("", lineages(tile="tile"), (), [Passages(), Reachable(), NoLoops()]),
}


def request(width, height):
    return f"a {width} by {height} map"


def checked(generator, inventions, width, height):
    pictures = [generator.from_json(invention) for invention in inventions]
    for picture in pictures:
        assert (picture.width, picture.height) == (width, height)
        assert generator.broken_by(picture) == []
    return pictures


def drawn(name, width, height, count):
    inventions = imagine(CASES / f"{name}.gen", request(width, height), count)
    assert len(inventions) == count
    return checked(CHECKERS[name], inventions, width, height)


def test_the_checker_notices_each_broken_rule():
    rows = ["grass wall grass", "road house wall", "wall palace road", "palace wall wall"]
    picture = Picture(3, 4, tuple(TOWN_TILES[kind] for row in rows for kind in row.split()))
    assert CHECKERS["town"].broken_by(picture) == [str(rule) for rule in TOWN_RULES if rule != TOWN_RULES[1]]


@pytest.mark.parametrize("width, height", [(10, 10), (24, 9), (9, 31), (48, 48)])
@pytest.mark.parametrize("name", CHECKERS)
def test_drawn_maps_obey_every_rule(name, width, height):
    drawn(name, width, height, 3)


@pytest.mark.parametrize("problem, connectivity", TARGETS)
@pytest.mark.parametrize("name", CHECKERS)
def test_solvers_models_obey_every_rule(tmp_path, name, problem, connectivity):
    width, height = (11, 10) if name == "town" else (6, 5)
    path = tmp_path / problem
    figment(
        "compile", CASES / f"{name}.gen", request(width, height), "-o", path, "--connectivity", connectivity
    )
    [invention] = figment("solve", path, "--seed", 1, "--format", "json").json_lines()
    checked(CHECKERS[name], [invention], width, height)


@pytest.mark.parametrize("problem, connectivity", TARGETS)
@pytest.mark.parametrize(
    "name, counts", [("corridor", [3, 51, 3828]), ("maze", [5, 431]), ("perfect-maze", [4, 192])]
)
def test_worked_figures(tmp_path, name, counts, problem, connectivity):
    path = tmp_path / problem
    for side, expected in enumerate(counts, 2):
        figment(
            "compile", CASES / f"{name}.gen", request(side, side), "-o", path, "--connectivity", connectivity
        )
        assert count_models(path) == expected


def test_the_default_map_has_room_for_every_place(write):
    source = write("Floor and rock are kinds of tile.\nThere are no rocks in column 20.")
    [invention] = figment("imagine", source, "--format", "json").json_lines()
    assert (invention["map"]["width"], invention["map"]["height"]) == (20, 16)


# ---- Random rule sets ----


def write_shown(write, generator, width, height):
    """pytest prints the generator if the test fails."""
    print(f"{generator.text()}--- {request(width, height)}")
    return write(generator.text())


@pytest.mark.parametrize("seed", SEEDS)
def test_tiny_maps_against_brute_force(write, seed):
    generator, width, height, expected = solved_map(seed)
    source = write_shown(write, generator, width, height)
    for name, connectivity in TARGETS:
        problem = source.with_name(name)
        figment("compile", source, request(width, height), "-o", problem, "--connectivity", connectivity)
        found = [from_model(model, width, height) for model in inventions_of(problem)]
        assert set(found) == expected and len(found) == len(expected), (name, connectivity)
    if not expected:
        assert figment("imagine", source, request(width, height), status=3).out == ""
        return
    pictures = {generator.from_json(invention) for invention in imagine(source, request(width, height), 100)}
    assert pictures <= expected
    assert pictures == expected or len(expected) > 3


@pytest.mark.parametrize("seed", SEEDS)
def test_larger_maps_are_valid(write, seed):
    generator, width, height = larger_map(seed)
    arguments = [
        write_shown(write, generator, width, height),
        request(width, height),
        "--seed",
        1,
        "--format",
        "json",
    ]
    result = figment("imagine", *arguments, "-n", 5, status=None)
    if result.status == 3:
        figment("solve", *arguments, status=3)
    else:
        assert len(checked(generator, result.json_lines(), width, height)) == 5, result.err


# ---- How drawn maps look ----


@pytest.fixture(scope="module")
def towns():
    return drawn("town", 32, 32, 40)


def share(pictures, kind, cells):
    return sum(len(picture.where(kind) & cells) for picture in pictures) / len(pictures) / len(cells)


def test_shares_stay_near_their_weights(towns):
    inside = INSIDE.cells(towns[0])
    assert 0.10 <= share(towns, "road", inside) <= 0.30
    assert share(towns, "grass", inside) >= 0.45


@pytest.mark.parametrize("kind", ["road", "grass", "house"])
def test_no_side_or_corner_is_favoured(towns, kind):
    """Each part is compared with its images under quarter turns."""
    side = {(row, column) for row in range(2, 10) for column in range(2, 32)}
    corner = {(row, column) for row in range(2, 14) for column in range(2, 14)}
    for part in (side, corner):
        shares = []
        for _ in range(4):
            shares.append(share(towns, kind, part))
            part = {(column, 33 - row) for row, column in part}
        assert max(shares) - min(shares) < 0.06, shares


def test_mazes_are_varied():
    assert len(set(drawn("maze", 5, 5, 1000))) >= 990


@pytest.mark.parametrize("name, count", [("corridor", 51), ("perfect-maze", 192)])
def test_any_valid_map_can_come_up(name, count):
    assert len(set(drawn(name, 3, 3, 4000))) == count


def test_a_count_covers_every_tile_of_a_tag(write):
    source = write(
        """
        Grass and building (50) are kinds of tile.
        House and inn are kinds of building.
        Tiles can be lit.
        Inns are lit.
        There are exactly 7 buildings.
        There are at most 3 lit.
        """
    )
    for invention in imagine(source, request(12, 12), 10):
        kinds = Counter(kind for row in invention["map"]["rows"] for kind in row)
        assert kinds["house"] + kinds["inn"] == 7
        assert kinds["inn"] <= len(invention["map"].get("layers", {}).get("lit", [])) <= 3
