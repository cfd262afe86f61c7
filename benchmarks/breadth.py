"""Shows that the speed is general: how cost grows with size, and what every generator at hand costs."""

from collections.abc import Callable, Iterator
from pathlib import Path

from maps import PERFECT_MAZE, TOWN
from measure import CASES, ROOT, SHARED, Bench, Row, duration

Arguments = list[str | Path]

DRAWS = 1000
CORPUS_REQUESTS = {
    "imaginarium/Cats": "10 cats",
    "imaginarium/Fiasco": "5 characters",
    "imaginarium/Honey Heist": "a honeycon",
    "imaginarium/Lasers and Feelings": "5 ships",
    "imaginarium/Monsters": "20 monsters",
    "imaginarium/People": "5 humans",
    "imaginarium/Verb example": "10 people",
    "book/pets": "10 pets",
    "book/shops": "5 shops",
}


def with_sentences(bench: Bench, count: int) -> Arguments:
    source = bench.folder / "kinds.gen"
    source.write_text(
        "".join(
            f"Sort{i}x is a kind of beast.\nA sort{i}x is pale{i} or dark{i}.\n" for i in range(count // 2)
        )
    )
    return ["compile", source, "a beast", "-o", "out.cnf"]


def with_entries(bench: Bench, count: int) -> Arguments:
    (bench.folder / "names.txt").write_text("".join(f"Name{i}\n" for i in range(count)))
    source = bench.folder / "named.gen"
    source.write_text("Beasts have a name from names.\n")
    return ["compile", source, "5 beasts", "-o", "out.cnf"]


def drawn(source: Path, request: str) -> Arguments:
    return ["imagine", source, request, "--seed", "1", "-o", "out.txt"]


def square_map(cells: int) -> str:
    side = round(cells**0.5)
    return f"a {side} by {side} map"


def growth_row(bench: Bench, work: str, size: int, arguments: Callable[[int], Arguments]) -> Row:
    costs, written = [], []
    for scale in (size, 10 * size):
        costs.append(bench.ours(*arguments(scale)))
        outputs = list(bench.folder.glob("out.*"))
        written.append(sum(path.stat().st_size for path in outputs))
        for path in outputs:
            path.unlink()
    small, large = costs
    time, memory, output = (
        large.seconds / small.seconds,
        large.megabytes / small.megabytes,
        written[1] / written[0],
    )
    return Row(
        f"{work}, {size:,} to {10 * size:,}",
        f"{duration(small.seconds)} to {duration(large.seconds)}",
        f"output ×{output:.1f}",
        f"time ×{time:.1f}, memory ×{memory:.1f}",
        "as the output",
        max(time, memory) <= output,
    )


def growth(bench: Bench) -> Iterator[Row]:
    herd, loot = CASES / "herd.gen", ROOT / "examples" / "loot"
    party = ROOT / "examples" / "party"
    cases: list[tuple[str, list[int], Callable[[int], Arguments]]] = [
        ("Compile goats", [100], lambda n: ["compile", herd, f"{n} goats", "-o", "out.cnf"]),
        ("Draw treasures", [10000], lambda n: drawn(loot, f"{n} treasures")),
        ("Draw goats", [100, 1000, 10000], lambda n: drawn(herd, f"{n} goats")),
        ("Draw adventurers", [1000, 10000], lambda n: drawn(party, f"{n} adventurers")),
        ("Town cells", [400, 4000, 40000], lambda n: drawn(TOWN, square_map(n))),
        ("Maze cells", [4000, 40000], lambda n: drawn(PERFECT_MAZE, square_map(n))),
        ("Sentences", [2000], lambda n: with_sentences(bench, n)),
        ("List entries", [100000], lambda n: with_entries(bench, n)),
    ]
    for work, sizes, arguments in cases:
        for size in sizes:
            yield growth_row(bench, work, size, arguments)


def generators(bench: Bench) -> Iterator[Row]:
    sources = [(path, "") for path in sorted((ROOT / "examples").iterdir())]
    sources += [(SHARED / "corpus" / name, request) for name, request in CORPUS_REQUESTS.items()]
    for source, request in sources:
        if not source.is_dir():
            continue
        command: Arguments = ["imagine", source, *filter(None, [request]), "--seed", "1"]
        first, many = bench.ours(*command), bench.ours(*command, "-n", str(DRAWS))
        each = max(0.0, many.seconds - first.seconds) / (DRAWS - 1)
        work = f"{source.name}, `{request}`" if request else source.name
        yield Row(work, duration(first.seconds), "", f"{each * 1e6:,.0f} µs for each further one")
