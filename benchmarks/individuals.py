"""Compiling and drawing ordinary inventions, beside gringo and clingo."""

from collections.abc import Iterator

from measure import CASES, PROGRAMS, SHARED, Bench, Row, memory, speedup

HERD = CASES / "herd.gen"
FIASCO = SHARED / "corpus" / "imaginarium" / "Fiasco"


def compiling(bench: Bench) -> Iterator[Row]:
    gringo = bench.cost(["gringo", PROGRAMS / "herd.lp", "-c", "n=1000"], keep_output=True)
    for name in ("CNF", "OPB"):
        work, file = f"Compile `1000 goats` to {name}", f"herd.{name.lower()}"
        ours = bench.ours("compile", HERD, "1000 goats", "-o", file)
        yield speedup(work, ours, "gringo", gringo, 10)
        yield memory("… peak memory", ours, gringo.megabytes / 4, f"gringo {gringo.megabytes:.0f} MB")


def drawing(bench: Bench) -> Iterator[Row]:
    many = bench.imagine(HERD, "10 goats", "-n", "200000")
    yield speedup(
        "200,000 of `10 goats` as text", many, "clingo", bench.clingo("herd.lp", 10, "-n", "200000"), 1 / 3
    )
    yield speedup(
        "One of `300 goats`", bench.imagine(HERD, "300 goats"), "clingo", bench.clingo("herd.lp", 300), 5
    )


def fiasco(bench: Bench) -> Iterator[Row]:
    if not FIASCO.is_dir():
        yield Row("Fiasco", "", "", "skipped: the corpus is absent")
        return
    for size in (50, 200):
        ours = bench.imagine(FIASCO, f"{size} characters")
        yield speedup(f"Fiasco, `{size} characters`", ours, "clingo", bench.clingo("fiasco.lp", size), 1)
