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
        yield speedup(work, ours, "gringo", gringo, 25)
        yield speedup("… beside a copy of its output", ours, "cp", bench.cost(["cp", file, "copy"]), 1 / 3)
        yield memory("… peak memory", ours, 50, f"gringo {gringo.megabytes:.0f} MB")


def drawing(bench: Bench) -> Iterator[Row]:
    one_job = bench.imagine(HERD, "10 goats", "-n", "200000")
    two_jobs = bench.imagine(HERD, "10 goats", "-n", "200000", "--jobs", "2")
    clingo = bench.clingo("herd.lp", 10, "-n", "200000")
    yield speedup("200,000 of `10 goats` as text", one_job, "clingo", clingo, 1)
    yield speedup("… with two jobs", two_jobs, "one job", one_job, 1.7)
    for request, size, target in (("300 goats", 300, 20), ("a goat", 1, 1)):
        yield speedup(
            f"One of `{request}`",
            bench.imagine(HERD, request),
            "clingo",
            bench.clingo("herd.lp", size),
            target,
        )


def fiasco(bench: Bench) -> Iterator[Row]:
    if not FIASCO.is_dir():
        yield Row("Fiasco", "", "", "skipped: the corpus is absent")
        return
    for size, target in ((50, 1), (200, 5)):
        ours = bench.imagine(FIASCO, f"{size} characters")
        yield speedup(f"Fiasco, `{size} characters`", ours, "clingo", bench.clingo("fiasco.lp", size), target)
