"""Runs the benchmarks, each beside its peer, and prints a Markdown table."""

import argparse
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import breadth
import encoding_race
import individuals
import learning
import maps
import world_variety
import worlds
from measure import Bench, Row

SUITES: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "compile": individuals.compiling,
    "draw": individuals.drawing,
    "fiasco": individuals.fiasco,
    "maps": maps.drawing,
    "growth": breadth.growth,
    "generators": breadth.generators,
    "connectivity": maps.connectivity,
    "encodings": encoding_race.comparison,
    "learning": learning.mazes,
    "ranking": worlds.ranking,
    "variety": world_variety.variety,
}


def table_line(row: Row) -> str:
    verdict = {None: "", True: ", met", False: ", **missed**"}[row.met]
    return f"| {row.work} | {row.ours} | {row.peer} | {row.result} | {row.target}{verdict} |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("--figment", type=Path, required=True, help="the program to measure")
    parser.add_argument(
        "suites", nargs="*", metavar="SUITE", help=f"any of {', '.join(SUITES)}; all by default"
    )
    options = parser.parse_args()
    for unknown in set(options.suites) - set(SUITES):
        parser.error(f"there is no suite {unknown}")

    print("| Work | Figment | Peer | Result | Target |\n|---|---|---|---|---|")
    for name in options.suites or SUITES:
        with tempfile.TemporaryDirectory() as folder:
            for row in SUITES[name](Bench(options.figment.resolve(), Path(folder))):
                print(table_line(row), flush=True)


if __name__ == "__main__":
    main()
