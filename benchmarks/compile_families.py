"""Compiles families of solver benchmarks at several sizes, in each encoding."""

import argparse
import itertools
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

GENERATORS = Path(__file__).resolve().parent / "families"

COUNTS = ("pairwise", "sequential", "totalizer", "network")
CONNECTIONS = ("elimination", "labels")
ENCODINGS = ("auto", *COUNTS, *CONNECTIONS, "opb")
GAVE_UP = 4


@dataclass(frozen=True)
class Family:
    generator: str
    request: Callable[[int], str]
    sizes: tuple[int, ...]  # From easy to hard.
    forced: tuple[str, ...]  # The encodings that make a difference to it.
    sentence: Callable[[int], str] = lambda size: ""  # Added to the generator.


def square(side: int) -> str:
    return f"a {side} by {side} map"


def kings(count: int) -> str:
    return f"There are at least {count} kings."


def houses(side: int) -> str:
    return f"There are at least {side * side // 5} houses."


# Pairwise clauses cannot count far: their number is a binomial coefficient.
LONG_COUNTS = COUNTS[1:]

FAMILIES = {
    "herd": Family("herd", lambda n: f"{n} goats", (10, 25, 50, 100, 200), LONG_COUNTS),
    "pigeons": Family("pigeons", lambda n: f"{n} pigeons and {n} holes", (10, 30, 60, 120, 240), COUNTS),
    "pigeons-unsat": Family("pigeons", lambda n: f"{n + 1} pigeons and {n} holes", (5, 7, 9, 10, 13), COUNTS),
    "matching": Family("matching", lambda n: f"{2 * n} dancers", (5, 15, 30, 60, 120), COUNTS),
    "matching-unsat": Family("matching", lambda n: f"{2 * n + 1} dancers", (3, 5, 6, 7, 11), COUNTS),
    "regular": Family("regular", lambda n: f"{2 * n} nodes", (4, 10, 20, 35, 60), LONG_COUNTS + CONNECTIONS),
    "regular-unsat": Family("regular", lambda n: f"{2 * n + 1} nodes", (2, 3, 4, 6), COUNTS + CONNECTIONS),
    "colouring": Family("colouring", lambda n: square(2 * n + 1), (3, 8, 16, 32, 64), ()),
    "colouring-unsat": Family("colouring", lambda n: square(2 * n), (3, 8, 16, 32, 64), ()),
    "kings": Family("kings", lambda n: square(2 * n), (3, 5, 7, 10, 16), LONG_COUNTS, lambda n: kings(n * n)),
    "kings-unsat": Family(
        "kings", lambda n: square(2 * n), (3, 4, 5, 6, 10), LONG_COUNTS, lambda n: kings(n * n + 1)
    ),
    "town": Family("town", square, (6, 10, 14, 24, 40), LONG_COUNTS + CONNECTIONS, houses),
    "maze": Family("maze", square, (6, 12, 20, 40, 80), CONNECTIONS),
    "tour": Family("tour", lambda n: square(2 * n), (2, 4, 6, 10, 16), CONNECTIONS),
    "tour-unsat": Family("tour", lambda n: square(2 * n + 1), (1, 2, 3, 5, 7), CONNECTIONS),
}


def compile_instance(figment: Path, name: str, size: int, encoding: str, folder: Path) -> Path | None:
    """Returns the compiled file, or None if it would be too large in this encoding."""
    family = FAMILIES[name]
    source = Path(f"{family.generator}.gen")
    problem = folder / (f"{name}-{size}.opb" if encoding == "opb" else f"{name}-{size}-{encoding}.cnf")
    command: list[str | Path] = [figment, "compile", source, family.request(size), "-o", problem.resolve()]
    if encoding in COUNTS + CONNECTIONS:
        command += ["--encoding" if encoding in COUNTS else "--connectivity", encoding]
    with tempfile.TemporaryDirectory() as scratch:
        (scratch / source).write_text((GENERATORS / source).read_text() + family.sentence(size))
        done = subprocess.run(command, cwd=scratch, capture_output=True, text=True)
    if done.returncode not in (0, GAVE_UP):
        raise SystemExit(f"{problem.name} did not compile:\n{done.stderr}")
    return None if done.returncode else problem


def compile_family(
    figment: Path, name: str, sizes: Iterable[int], encodings: Iterable[str], folder: Path
) -> None:
    for size, encoding in itertools.product(sizes, encodings):
        problem = compile_instance(figment, name, size, encoding, folder)
        if problem:
            print(problem, flush=True)
        else:
            print(f"{name} at size {size} is too large as {encoding}, and is left out", file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "families", nargs="*", metavar="FAMILY", help=f"any of {', '.join(FAMILIES)}; all by default"
    )
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER", help="where to write")
    parser.add_argument(
        "--sizes", type=int, nargs="+", metavar="N", help="several from easy to hard by default"
    )
    parser.add_argument("--encodings", nargs="+", choices=ENCODINGS, help="all that matter by default")
    parser.add_argument("--figment", type=Path, help="the program; scripts/run by default")
    options = parser.parse_args()
    for unknown in set(options.families) - set(FAMILIES):
        parser.error(f"there is no family {unknown}")

    figment = (options.figment or GENERATORS.parent.parent / "scripts" / "run").resolve()
    options.output.mkdir(parents=True, exist_ok=True)
    for name in options.families or FAMILIES:
        encodings = options.encodings or ("auto", *FAMILIES[name].forced, "opb")
        compile_family(figment, name, options.sizes or FAMILIES[name].sizes, encodings, options.output)


if __name__ == "__main__":
    main()
