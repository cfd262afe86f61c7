"""Exact mazes beside clingo, and steering them by example."""

import json
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from maps import PERFECT_MAZE, square
from measure import CASES, PROGRAMS, Bench, Cost, Row, duration, memory, speedup

MAZE = CASES / "maze.gen"
SIDE = 5
MAZES = 1000
SEEDS = range(1, 6)
TOO_MANY_JUNCTIONS = 4
LEAST_SHARE, LEAST_DIFFERENT = 0.35, 990

Cell = tuple[int, int]
Maze = dict[Cell, list[Cell]]


def passages(line: str) -> Maze:
    maze: Maze = defaultdict(list)
    for link in json.loads(line)["map"]["links"]:
        start, end = ((row, column) for row, column in (link["from"], link["to"]))
        maze[start].append(end)
        maze[end].append(start)
    return maze


def solution(maze: Maze) -> list[Cell]:
    """A shortest path from corner to corner: the first that a breadth-first search finds."""
    paths = {(1, 1): [(1, 1)]}
    queue = [(1, 1)]
    for cell in queue:
        for neighbor in sorted(set(maze[cell]) - paths.keys()):
            paths[neighbor] = [*paths[cell], neighbor]
            queue.append(neighbor)
    return paths[SIDE, SIDE]


def is_liked(line: str) -> bool:
    maze = passages(line)
    return sum(len(maze[cell]) >= 3 for cell in solution(maze)) < TOO_MANY_JUNCTIONS


def draw(bench: Bench, seed: int, *options: str) -> list[str]:
    exactly = ("--distribution", "posterior", "--format", "json", "-n", str(MAZES))
    return bench.output("imagine", MAZE, square(SIDE), "--seed", str(seed), *exactly, *options).splitlines()


def steer(bench: Bench, seed: int) -> Row:
    """Learns from the liked mazes of one seed, and draws again with another."""
    liked = list(filter(is_liked, draw(bench, seed)))
    (bench.folder / "liked.jsonl").write_text("\n".join(liked))
    cost = bench.ours("learn", MAZE, "--from", "liked.jsonl", "-o", "weights.json")
    drawn = draw(bench, seed + len(SEEDS), "--weights", "weights.json")
    share = sum(map(is_liked, drawn)) / MAZES
    different = len({json.dumps(json.loads(line)["map"]) for line in drawn})
    return Row(
        f"Learn mazes with few junctions, seed {seed}",
        duration(cost.seconds),
        "ProbLog 19.5% to 24.6%",
        f"{len(liked) / MAZES:.1%} to {share:.1%}, {different} different",
        f"{LEAST_SHARE:.0%}, {LEAST_DIFFERENT} different",
        share >= LEAST_SHARE and different >= LEAST_DIFFERENT,
    )


def draw_exactly(bench: Bench, source: Path, side: int) -> Cost:
    options = ("--distribution", "posterior", "--memory", "2048", "-n", str(MAZES))
    if '"exact": true' not in bench.output("imagine", source, square(side), *options, "--format", "json"):
        raise SystemExit(f"{source.name} was drawn approximately at {side} by {side}")
    return bench.imagine(source, square(side), *options)


def clingo_runs(bench: Bench) -> Cost:
    command = ("clingo", PROGRAMS / "maze.lp", "-c", f"n={SIDE}", "--sign-def=rnd", "--rand-freq=1")
    return Cost(sum(bench.run([*command, f"--seed={seed}"]) for seed in range(MAZES)), megabytes=0)


def mazes(bench: Bench) -> Iterator[Row]:
    ours = draw_exactly(bench, MAZE, SIDE)
    yield speedup("1,000 uniform mazes, 5 by 5", ours, "1,000 clingo runs", clingo_runs(bench), 100)
    for name, source in (("mazes", MAZE), ("perfect mazes", PERFECT_MAZE)):
        ours = draw_exactly(bench, source, 10)
        yield memory(f"1,000 uniform {name}, 10 by 10, in {duration(ours.seconds)}", ours, 2048)
    for seed in SEEDS:
        yield steer(bench, seed)
