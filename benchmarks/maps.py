"""Drawing and solving tile maps, beside clingo."""

from collections.abc import Iterator

from measure import CASES, Bench, Row, memory, speedup

TOWN = CASES / "town.gen"
PERFECT_MAZE = CASES / "perfect-maze.gen"


def square(side: int) -> str:
    return f"a {side} by {side} map"


def drawing(bench: Bench) -> Iterator[Row]:
    clingo = {side: bench.clingo("town.lp", side, "--sign-def=rnd") for side in (32, 64)}
    for side, peer in clingo.items():
        yield speedup(f"Town, {side} by {side}", bench.imagine(TOWN, square(side)), "clingo", peer, 20)
    for name, source, side in (("Town", TOWN, 128), ("Perfect maze", PERFECT_MAZE, 100)):
        ours = bench.imagine(source, square(side))
        yield speedup(f"{name}, {side} by {side}", ours, "clingo's 32 by 32 town", clingo[32], 1)
        yield memory("… peak memory", ours, 500)


def connectivity(bench: Bench) -> Iterator[Row]:
    """`solve` with the default solver: vertex elimination against binary labels."""
    for side in (16, 32):
        command = ("solve", TOWN, square(side), "--seed", "1", "--timeout", "300", "--connectivity")
        elimination, labels = bench.ours(*command, "elimination"), bench.ours(*command, "labels")
        yield speedup(f"Solve town, {side} by {side}, by elimination", elimination, "labels", labels)
