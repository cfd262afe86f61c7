"""The default encodings against each forced one, by PAR-2 over the solver benchmark families."""

import json
import statistics
from collections.abc import Iterator

from compile_families import CONNECTIONS, COUNTS, FAMILIES, compile_instance
from measure import ROOT, Bench, Row

SOLVERS = ("cadical", "cryptominisat")
SIZES = slice(-3, -1)  # Hard enough to tell encodings apart, yet mostly within the limit.
CPU_SECONDS = 3
WALL_SECONDS = 600
JOBS = 2

# The penalised times of each solver at each size, by family and encoding.
Times = dict[tuple[str, str], list[float]]


def penalised(run: dict[str, str]) -> float:
    return float(run["cpu_seconds"]) if run["status"] in ("sat", "unsat") else 2 * CPU_SECONDS


def with_cpu_limit(bench: Bench, solver: str) -> str:
    """Describes the solver anew, so that other work on the machine cannot make it run out of time."""
    description = json.loads((ROOT / "data" / "solvers" / f"{solver}.json").read_text())
    description["cnf"] = ["prlimit", f"--cpu={CPU_SECONDS}", *description["cnf"]]
    (bench.folder / f"{solver}.json").write_text(json.dumps(description))
    return f"--solver={solver}.json"


def race(bench: Bench) -> Times:
    entrants = {}
    for name, family in FAMILIES.items():
        for encoding in ("auto", *family.forced) if family.forced else ():
            for size in family.sizes[SIZES]:
                problem = compile_instance(bench.figment, name, size, encoding, bench.folder)
                if not problem:
                    raise SystemExit(f"{name} at size {size} is too large as {encoding}")
                entrants[problem.name] = (name, encoding)
    options = [
        f"--timeout={WALL_SECONDS}",
        f"--jobs={JOBS}",
        *(with_cpu_limit(bench, solver) for solver in SOLVERS),
    ]
    times: Times = {}
    for run in json.loads(bench.output("bench", *entrants, *options, "--format=json"))["runs"]:
        times.setdefault(entrants[run["file"]], []).append(penalised(run))
    return times


def par2(times: Times, names: list[str], encoding: str) -> float:
    return statistics.mean(seconds for name in names for seconds in times[name, encoding])


def compare(work: str, times: Times, names: list[str], encodings: tuple[str, ...]) -> Row:
    auto = par2(times, names, "auto")
    forced = {encoding: par2(times, names, encoding) for encoding in encodings}
    peers = ", ".join(f"{encoding} {seconds:.2f} s" for encoding, seconds in forced.items())
    return Row(work, f"auto {auto:.2f} s", peers, f"{auto / min(forced.values()):.2f}× the lowest forced")


def comparison(bench: Bench) -> Iterator[Row]:
    times = race(bench)
    for name, family in FAMILIES.items():
        if family.forced:
            yield compare(f"PAR-2, {name}", times, [name], family.forced)
    for encoding in COUNTS + CONNECTIONS:
        names = [name for name, family in FAMILIES.items() if encoding in family.forced]
        yield compare(f"PAR-2, the {len(names)} families with {encoding}", times, names, (encoding,))
