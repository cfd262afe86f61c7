"""`figment bench`, with real solvers and with scripts that misbehave in known ways."""

import csv
import io
import json
import os
import pty
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

from helpers import CASES, PROGRAM, ROOT, figment

FAMILIES = ROOT / "benchmarks" / "families"
needs_parallel = pytest.mark.skipif(not shutil.which("parallel"), reason="GNU parallel is absent")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    monkeypatch.delenv("FIGMENT_SOLVER_PATH", raising=False)
    compile_pigeons("sat.cnf", 3, 3)
    compile_pigeons("unsat.cnf", 4, 3)


def compile_pigeons(name, pigeons, holes):
    figment("compile", FAMILIES / "pigeons.gen", f"{pigeons} pigeons and {holes} holes", "-o", name)


def solver(name, script):
    Path(f"{name}.json").write_text(json.dumps({"format": 1, "cnf": ["sh", "-c", script]}))
    return f"--solver={name}.json"


def counting(name="counting"):
    return solver(name, "echo >> calls; exec picosat")


def calls():
    return len(Path("calls").read_text())


def bench(*arguments, status=0):
    return json.loads(figment("bench", *arguments, "--format=json", status=status).out)


def statuses(report):
    return {(run["file"], run["solver"]): run["status"] for run in report["runs"]}


def test_every_installed_solver_runs_on_the_formats_that_it_takes():
    compile_pigeons("sat.opb", 3, 3)
    folder = Path("figment/solvers")
    folder.mkdir(parents=True)
    (folder / "mine.json").write_text('{"format": 1, "opb": ["clasp"]}')
    (folder / "absent.json").write_text('{"format": 1, "opb": ["no-such-solver"]}')
    assert statuses(bench("unsat.cnf", "sat.opb", "--jobs=2", "--memory=200")) == {
        **{("unsat.cnf", s): "unsat" for s in "cadical clasp cryptominisat minisat picosat sat4j".split()},
        **{("sat.opb", s): "sat" for s in "clasp mine minisat+ sat4j".split()},
    }


def test_failures_are_results_that_cost_twice_the_limit():
    report = bench(
        "sat.cnf",
        solver("crash", "kill -SEGV $$"),
        solver("silent", "echo no licence >&2; exit 3"),
        solver("unknown", "echo s UNKNOWN"),
        solver("memout", "dd if=/dev/zero of=/dev/null bs=64M; echo unreachable"),
        "--memory=32",
        "--timeout=50",
    )
    assert [run["status"] for run in report["runs"]] == ["crash", "crash", "unknown", "memout"]
    assert "no licence" in report["runs"][1]["detail"]
    assert {row["par2"] for row in report["runs"] + report["solvers"]} == {100}
    (run,) = bench("sat.cnf", solver("slow", "sleep 600"), "--timeout=0.05")["runs"]
    assert (run["status"], run["par2"]) == ("timeout", 0.1)


def test_wrong_models_and_disagreements_fail_the_run():
    variables = int(next(line for line in open("sat.cnf") if line.startswith("p ")).split()[2])
    nothing = " ".join(str(-variable) for variable in range(1, variables + 1))
    liars = solver("empty", f"echo s SATISFIABLE; echo v {nothing} 0"), solver(
        "denier", "echo s UNSATISFIABLE"
    )
    result = figment("bench", "sat.cnf", *liars, "--solver=picosat", "--format=json", status=1)
    assert list(statuses(json.loads(result.out)).values()) == ["wrong", "wrong", "sat"]
    assert "[wrong-answer]" in result.err and "but picosat found one [solvers-disagree]" in result.err


def test_the_formats_agree_and_names_stay_text():
    race = ("sat.cnf", "unsat.cnf", solver('a,"<b>', "exec picosat"), "--journal=j")
    report = bench(*race, "--plot=plot.svg")
    rows = list(csv.DictReader(io.StringIO(figment("bench", *race, "--format=csv").out)))
    assert [(row["solver"], row["status"], float(row["seconds"])) for row in rows] == [
        (run["solver"], run["status"], run["seconds"]) for run in report["runs"]
    ]
    (total,) = csv.DictReader(io.StringIO(figment("bench", *race, "--format=csv", "--summary").out))
    assert float(total["par2"]) == pytest.approx(sum(float(row["seconds"]) for row in rows) / 2, abs=0.001)
    assert (total["solved"], total["sat"], total["unsat"]) == ("2", "1", "1")
    assert 'a,"<b>' in ElementTree.parse("plot.svg").getroot().itertext()


def test_only_what_has_changed_is_run_again():
    race = ("bench", "sat.cnf", "unsat.cnf", counting(), "-o", "out.csv")
    figment(*race)
    first = Path("out.csv").read_text()
    figment(*race)
    assert (calls(), Path("out.csv").read_text()) == (2, first)
    compile_pigeons("sat.cnf", 2, 3)
    figment(*race)
    assert calls() == 3
    for expected, change in ((5, "--timeout=59"), (7, "--memory=999"), (9, "--seed=1")):
        figment(*race, change)
        assert calls() == expected
    solver("counting", "echo >> calls; exec cadical")
    figment(*race)
    assert calls() == 11


@pytest.mark.parametrize("kept", [1, 11, 40, -2])
def test_a_torn_entry_is_run_again_and_spoils_no_other(kept):
    race = ("sat.cnf", "unsat.cnf", counting(), "--journal=j")
    bench(*race)
    first, second = Path("j").read_text().splitlines(keepends=True)
    Path("j").write_text(second[:kept] + first + second[:kept])
    assert bench(*race) == bench(*race)
    assert calls() == 3


@pytest.mark.parametrize("text", ["Goats are shy.\n", "\nnotes", '{"format": 1}\n', '{"journal": 2}\n'])
def test_another_file_is_not_taken_for_a_journal(text):
    Path("j").write_text(text)
    assert "[bad-journal]" in figment("bench", "sat.cnf", "--journal=j", status=1).err
    assert Path("j").read_text() == text


@pytest.mark.parametrize(
    "arguments, status",
    [
        *(([f"--shard={shard}"], 2) for shard in ("0/2", "3/2", "1", "1/2x", "1/-2")),
        (["--journal=x", "-o", "./x"], 2),
        (["--plot=sat.cnf"], 2),
        (["--solver=counting.json"], 2),
        (["herd.gen"], 2),
        (["absent.cnf"], 1),
        (["--journal=absent", "--journal=j"], 1),
        (["--plot=absent/plot.svg"], 4),
    ],
)
def test_mistakes_are_reported_before_anything_runs(arguments, status):
    assert "error: " in figment("bench", "sat.cnf", counting(), *arguments, status=status).err
    assert not Path("calls").exists()


def wait_until(condition):
    for _ in range(3000):
        if condition():
            return
        time.sleep(0.02)
    pytest.fail("waited in vain")


def is_running(process):
    try:
        return "zombie" not in Path(f"/proc/{process}/status").read_text()
    except OSError:
        return False


def test_an_interrupted_run_shows_progress_leaves_nothing_and_resumes():
    stuck = solver("stuck", "test -e pid && exec picosat; sleep 600 & echo $! > new; mv new pid; wait")
    race = ["bench", "sat.cnf", counting(), stuck, "-o", "out.json"]
    screen, terminal = pty.openpty()
    with subprocess.Popen(
        [PROGRAM, *race], stderr=terminal, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as process:
        os.close(terminal)
        shown = b""
        while b"1 of 2 runs done" not in shown:
            shown += os.read(screen, 1000)
        wait_until(Path("pid").exists)
        process.send_signal(signal.SIGINT)
    os.close(screen)
    wait_until(lambda: not is_running(int(Path("pid").read_text())))
    assert [path.name for path in Path().glob("*out.json*")] == ["out.json.journal"]
    figment(*race)
    assert list(statuses(json.loads(Path("out.json").read_text())).values()) == ["sat", "sat"]
    assert calls() == 1


def parallel(*arguments):
    command = ["parallel", "--will-cite", "--halt=now,fail=1", "-k", "-q", *map(str, arguments)]
    environment = {**os.environ, "PARALLEL_HOME": os.getcwd()}
    return subprocess.run(
        command, stdout=subprocess.PIPE, check=True, timeout=120, env=environment
    ).stdout.decode()


@needs_parallel
def test_shards_run_by_parallel_merge_to_one_run():
    race = ["sat.cnf", "unsat.cnf", *map(counting, "abcd")]
    parallel(PROGRAM, "bench", *race, "--shard={}/3", "--journal={}.journal", ":::", 1, 2, 3)
    assert calls() == 8
    Path("all").write_text("".join(path.read_text() for path in Path().glob("?.journal")))
    merged = bench(*race, "--journal=all")
    assert merged == bench(*race, *(f"--journal={path}" for path in Path().glob("?.journal")))
    assert calls() == 8
    assert list(statuses(merged).items()) == list(statuses(bench(*race)).items())


@needs_parallel
@pytest.mark.parametrize("source, wanted", [("herd.gen", "3 goats"), ("maze.gen", "a 5 by 5 map")])
def test_imagined_pieces_run_by_parallel_join_to_one_run(source, wanted):
    imagine = ("imagine", CASES / source, wanted, "--seed=7")
    pieces = ("--first={}", "-n4", ":::", 0, 4, 8)
    assert (
        parallel(PROGRAM, *imagine, "--format=json", *pieces)
        == figment(*imagine, "--format=json", "-n12").out
    )
    spaced = parallel("sh", "-c", '"$@" && echo', "sh", PROGRAM, *imagine, *pieces)
    assert spaced == figment(*imagine, "-n12").out + "\n"


def test_each_family_is_as_satisfiable_as_its_name_says():
    script = ROOT / "benchmarks" / "compile_families.py"
    command = [
        sys.executable,
        "-B",
        script,
        "--figment",
        PROGRAM,
        "-o",
        "all",
        "--sizes=3",
        "--encodings=auto",
    ]
    problems = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.split()
    assert {Path(problem).name.split("-")[0] for problem in problems} == {p.stem for p in FAMILIES.iterdir()}
    assert statuses(bench(*problems, "--solver=cadical")) == {
        (problem, "cadical"): "unsat" if "unsat" in problem else "sat" for problem in problems
    }
