"""The solve command, with the real solvers and with ones that misbehave."""

import json
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

from compiled_files import HARBOUR_REQUEST, HERD, compile_pair, write_harbour
from helpers import PROGRAM, ROOT, figment

SOLVERS = [
    *((name, "cnf") for name in ["cryptominisat", "cadical", "minisat", "picosat", "clasp", "sat4j"]),
    *((name, "opb") for name in ["clasp", "minisat+", "sat4j"]),
]


def solve(*arguments, seed=1, **options):
    return figment("solve", *arguments, "--seed", seed, "--format", "json", **options)


def assert_is_a_herd(invention, size):
    assert len(invention["individuals"]) == size and invention["exact"] is False
    for goat in invention["individuals"]:
        traits = set(goat["kinds"] + goat["adjectives"])
        assert len(goat["kinds"]) == 2
        assert len(traits & {"shaggy", "sleek"}) == len(traits & {"black", "white", "brown", "piebald"}) == 1
        assert "Saanen" not in traits or {"sleek", "white"} <= traits
    acts = [(relation["verb"], relation["subject"]) for relation in invention["relations"]]
    pairs = [(relation["subject"], relation["object"]) for relation in invention["relations"]]
    assert len(set(acts)) == len(acts) and len(set(pairs)) == len(pairs)
    assert all(subject != other for subject, other in pairs)


@pytest.mark.parametrize("solver, extension", SOLVERS)
def test_real_solvers_find_inventions(solver, extension, tmp_path):
    options = ["--encoding", "totalizer"] if extension == "cnf" else []
    assert_is_a_herd(solve(HERD, "8 goats", "--solver", solver, *options).json_lines()[0], 8)

    pair = compile_pair(
        write_harbour(tmp_path), HARBOUR_REQUEST, tmp_path / f"a b:c.{extension}", "--annotate"
    )
    invention = solve(pair.path, "--solver", solver).json_lines()[0]
    sailors = [who["id"] for who in invention["individuals"] if "sailor" in who["kinds"]]
    assert sorted(pair["subject"] for pair in invention["relations"] if pair["verb"] == "crew") == sailors


@pytest.mark.parametrize("solver, extension", SOLVERS)
def test_real_solvers_agree_on_contradictions_and_on_empty_problems(solver, extension, write, tmp_path):
    plain = write("A kitten is a kind of cat.\nKittens are small.\n")
    contradiction = compile_pair(plain, "a non-small kitten", tmp_path / f"no.{extension}")
    assert solve(contradiction.path, "--solver", solver, status=3).out == ""
    empty = compile_pair(plain, "a kitten", tmp_path / f"yes.{extension}")
    assert solve(empty.path, "--solver", solver).json_lines()[0]["individuals"][0]["adjectives"] == ["small"]


def test_a_seed_gives_the_same_from_source_and_compiled(tmp_path):
    pair = compile_pair(HERD, "5 goats", tmp_path / "herd.cnf")
    assert solve(HERD, "5 goats").out == solve(pair.path, "--solver", "cryptominisat5").out


@pytest.mark.parametrize("solver", ["cryptominisat", "minisat", "picosat", "clasp"])
def test_seeds_give_different_inventions(solver):
    herds = [solve(HERD, "5 goats", "--solver", solver, seed=seed).json_lines()[0] for seed in range(4)]
    assert len({json.dumps([herd["individuals"], herd["relations"]]) for herd in herds}) == 4


@pytest.mark.parametrize("solver", ["cadical", "minisat", "minisat+"])
def test_free_variables_come_up_both_ways(solver, write):
    cats = solve(write("Cats can be calm."), "40 cats", "--solver", solver).json_lines()[0]["individuals"]
    assert {tuple(cat["adjectives"]) for cat in cats} == {(), ("calm",)}


def test_a_compiled_file_limits_the_choices(tmp_path):
    pair = compile_pair(HERD, "2 goats", tmp_path / "herd.opb")
    assert_is_a_herd(solve(pair.path).json_lines()[0], 2)
    assert "does not take OPB" in solve(pair.path, "--solver", "cadical", status=2).err
    assert "takes no request" in solve(pair.path, "3 goats", status=2).err


def test_unknown_and_missing_solvers_get_advice(tmp_path):
    assert 'Did you mean "cadical"?' in solve(HERD, "a goat", "--solver", "cadicle", status=2).err
    assert "apt install cryptominisat" in solve(HERD, "a goat", status=4, env={"PATH": str(tmp_path)}).err


# ---- Descriptions ----


def test_the_manuals_description_works(write):
    manual = (ROOT / "docs" / "formats.md").read_text()
    description = write(re.search(r'^{"format": 1, .*', manual, re.MULTILINE)[0], "mine.json")
    assert_is_a_herd(solve(HERD, "2 goats", "--solver", description).json_lines()[0], 2)


def test_descriptions_are_found_in_order(write, tmp_path):
    def describe(name, word):
        write(json.dumps({"format": 1, "cnf": ["echo", word]}), name)

    def said(**env):
        return solve(HERD, "a goat", status=4, env={"HOME": str(tmp_path), "XDG_CONFIG_HOME": "", **env}).err

    describe(".config/figment/solvers/cryptominisat.json", "home")
    describe("second/cryptominisat.json", "listed")
    assert 'It said "home"' in said(FIGMENT_SOLVER_PATH="")
    assert 'It said "listed"' in said(FIGMENT_SOLVER_PATH=f"{tmp_path}/first::{tmp_path}/second")


def test_arguments_meet_no_shell(write):
    description = write(json.dumps({"format": 1, "cnf": ["echo", "$HOME; {other} *"]}), "echo.json")
    assert "$HOME; {other} *" in solve(HERD, "a goat", "--solver", description, status=4).err


@pytest.mark.parametrize(
    "text, message",
    [
        ('{"format": 1,\n"cnf": ["a",]}', "mine.json:2:13: error"),
        ('{"cnf": ["a"]}', '"format": 1'),
        ('{"format": 7}', "newer"),
        ('{"format": 1}', "no command"),
        ('{"format": 1, "cnf": "picosat {input}"}', "cnf must be a list"),
        ('{"format": 1, "cnf": ["a"], "anwser": "result"}', 'meant for "answer"'),
    ],
)
def test_faulty_descriptions_are_explained(text, message, write):
    assert message in solve(HERD, "a goat", "--solver", write(text, "mine.json"), status=1).err


# ---- Solvers that misbehave ----


@pytest.fixture
def mock(write):
    """mock(script) describes a solver that is a shell script, and returns the description's path."""

    def describe(script, **members):
        write(f"#!/bin/sh\n{script}\n", "mock/solver").chmod(0o755)
        command = ["./solver", "{input}", "{result}"]
        return write(json.dumps({"format": 1, "cnf": command, **members}), "mock/mock.json")

    return describe


ALL_TRUE = """echo s SATISFIABLE; echo v $(seq "$(awk '/^p cnf/ {print $3}' "$1")") 0"""


@pytest.mark.parametrize(
    "script, message",
    [
        ("kill -SEGV $$", "crashed"),
        ("echo out of cheese >&2; exit 9", "out of cheese"),
        ("exit 10", "gave no answer"),
        ("exit 20", "gave no answer"),
        ("echo s UNKNOWN", "gave no answer"),
        ("echo s UNSATISFIABLE; exit 20", "but there is one"),
        ("echo s SATISFIABLE; exit 10", "does not give it"),
        (ALL_TRUE, "herd.gen:1:1: error: the model breaks"),
        ('picosat "$1" | head -c 60', "wrong answer"),
        (r"printf 'v \377\000\001'", "not a literal"),
        ("exec cat /dev/zero", "too much output"),
    ],
)
def test_a_failing_solver_is_never_believed(script, message, mock):
    result = solve(HERD, "3 goats", "--solver", mock(script), status=4)
    assert message in result.err and result.out == ""


def test_a_solver_whose_files_are_absent_is_missing(mock, tmp_path):
    description = mock('picosat "$1"', needs=[str(tmp_path / "absent.jar")], package="mocks")
    assert "apt install mocks" in solve(HERD, "a goat", "--solver", description, status=4).err


def test_noise_does_not_hide_an_answer(mock):
    description = mock(
        'head -c 3000000 /dev/zero >&2; echo s UNSATISFIABLE; picosat "$1" > "$2"', answer="result"
    )
    assert_is_a_herd(solve(HERD, "2 goats", "--solver", description).json_lines()[0], 2)


def wait_until(condition):
    for _ in range(3000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("waited in vain")


def living_members(group):
    members = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, its_group = path.read_text().rpartition(")")[2].split()[:3]
        except OSError:
            continue
        if int(its_group) == group and state != "Z":
            members.append(path.parent.name)
    return members


class Forker:
    """Runs solve in an empty folder, with a solver that ignores signals and starts a child."""

    def __init__(self, mock, folder, ending, *options):
        self.record, self.work = folder / "group", folder / "work"
        self.work.mkdir()
        script = f"trap '' TERM INT HUP\nsleep 100 &\ncut -d' ' -f5 /proc/$$/stat > '{self.record}'\n{ending}"
        self.process = subprocess.Popen(
            [PROGRAM, "solve", HERD, "2 goats", "--solver", mock(script), *options],
            cwd=self.work,
            env={**os.environ, "TMPDIR": str(self.work)},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def group(self):
        wait_until(lambda: self.record.exists() and self.record.read_text().endswith("\n"))
        return int(self.record.read_text())

    def assert_ends_cleanly(self, status):
        errors = self.process.communicate(timeout=60)[1]
        assert self.process.returncode == status, errors
        wait_until(lambda: not living_members(self.group()))
        assert os.listdir(self.work) == []
        return errors


def test_a_hanging_solver_is_stopped(mock, tmp_path):
    assert "ran out of time" in Forker(mock, tmp_path, "wait", "--timeout", "1").assert_ends_cleanly(4)


def test_a_solvers_children_end_with_it(mock, tmp_path):
    Forker(mock, tmp_path, 'picosat "$1"').assert_ends_cleanly(0)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_solver_does_not_outlive_the_program(number, mock, tmp_path):
    forker = Forker(mock, tmp_path, "wait")
    assert len(living_members(forker.group())) >= 2
    forker.process.send_signal(number)
    forker.assert_ends_cleanly(-number)
