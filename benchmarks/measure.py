"""Times whole processes and compares them."""

import statistics
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests" / "cases"
PROGRAMS = ROOT / "benchmarks"
SHARED = ROOT.parent / "shared"

# Solvers say "satisfiable" with 10, and clingo adds 20 when it has seen every model.
SUCCESS = (0, 10, 30)
SECONDS_PER_COMMAND = 2.0
MOST_RUNS = 200


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Row:
    """One line of the report. `met` is None where there is no target."""

    work: str
    ours: str
    peer: str
    result: str
    target: str = ""
    met: bool | None = None


@dataclass(frozen=True)
class Bench:
    """The program under test, and a folder for what it writes."""

    figment: Path
    folder: Path

    def run(self, command: Command, keep_output: bool = False) -> float:
        """Runs a command once, and returns its wall-clock time."""
        with open(self.folder / "stdout" if keep_output else "/dev/null", "wb") as output:
            start = time.perf_counter()
            done = subprocess.run(command, stdout=output, stderr=subprocess.PIPE, cwd=self.folder)
            seconds = time.perf_counter() - start
        if done.returncode not in SUCCESS:
            raise SystemExit(f"{command} exited with {done.returncode}:\n{done.stderr.decode()}")
        return seconds

    def output(self, *arguments: str | Path) -> str:
        self.run([self.figment, *arguments], keep_output=True)
        return (self.folder / "stdout").read_text()

    def cost(self, command: Command, keep_output: bool = False) -> Cost:
        """The median of as many runs as fit in a short while, after one that measures memory."""
        report = self.folder / "memory"
        first = self.run(["/usr/bin/time", "-q", "-f", "%M", "-o", report, *command], keep_output)
        runs = min(MOST_RUNS, int(SECONDS_PER_COMMAND / first))
        times = [self.run(command, keep_output) for _ in range(runs)] or [first]
        return Cost(statistics.median(times), int(report.read_text()) / 1024)

    def ours(self, *arguments: str | Path) -> Cost:
        return self.cost([self.figment, *arguments])

    def imagine(self, source: Path, request: str, *options: str) -> Cost:
        return self.ours("imagine", source, request, "--seed", "1", *options)

    def clingo(self, program: str, size: int, *options: str) -> Cost:
        return self.cost(["clingo", PROGRAMS / program, "-c", f"n={size}", *options])


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def speedup(work: str, ours: Cost, peer_name: str, peer: Cost, at_least: float | None = None) -> Row:
    ratio = peer.seconds / ours.seconds
    result = f"{ratio:.2f}× as fast" if ratio < 10 else f"{ratio:.0f}× as fast"
    target, met = ("", None) if at_least is None else (f"{at_least:.3g}×", ratio >= at_least)
    return Row(work, duration(ours.seconds), f"{peer_name} {duration(peer.seconds)}", result, target, met)


def memory(work: str, ours: Cost, limit: float, peer: str = "") -> Row:
    return Row(work, f"{ours.megabytes:.0f} MB", peer, "", f"{limit:.0f} MB", ours.megabytes < limit)
