"""Requests past the limits, large generators below them, and writes that are cut short."""

import os
import resource
import signal
import subprocess

import pytest

from helpers import CASES, PROGRAM, figment

HERD = CASES / "herd.gen"
TILES = ", ".join(f"k{i}" for i in range(20)) + " are kinds of tile."
PARKS = "Park and house are kinds of tile.\nThere is at least 1 park within 50 spaces of each house."


def limited(which, most, *arguments, cwd=None):
    command = [PROGRAM, *map(str, arguments)]
    return subprocess.run(
        command,
        preexec_fn=lambda: resource.setrlimit(which, (most, most)),
        capture_output=True,
        text=True,
        cwd=cwd,
        timeout=60,
    )


@pytest.mark.parametrize(
    "text, request_text, code",
    [
        (TILES, "a 100000 by 100000 map", "too-large"),
        (TILES, "a 1400 by 1400 map", "out-of-memory"),
        (PARKS, "a 1400 by 1400 map", "too-large"),
        (PARKS, "a 200 by 200 map", "out-of-memory"),
        (HERD.read_text(), "999999999999 goats", "too-large"),
        ("Goats can know many goats.", "6000 goats", "out-of-memory"),
        ("Goats can know many goats.", "60000 goats", "too-large"),
        ("\n".join(f"A p{i} has 10 p{i + 1}s." for i in range(30)), "a p0", "too-large"),
    ],
    ids=range(8),
)
def test_refusal_under_a_memory_cap(write, text, request_text, code):
    if limited(resource.RLIMIT_AS, 10**9, "--version").returncode:
        pytest.skip("sanitizers need more address space")
    result = limited(resource.RLIMIT_AS, 10**9, "imagine", write(text), request_text)
    assert result.returncode == 4 and f"[{code}]" in result.stderr


def test_too_many_tests(write):
    kinds = ", ".join(f"k{i}" for i in range(1000)) + " are kinds of goat.\n"
    report = figment("test", write(kinds + "Every kind of goat should exist.\n" * 1000), status=1).err
    assert report.count("[too-large]") == 1


def test_one_impossible_kind_among_many(write):
    kinds = "".join(f"A k{i} is a kind of goat.\nA k{i} can be a{i}.\n" for i in range(600))
    source = write(kinds + "Goats are shy or bold.\nA k77 is shy and bold.\nEvery kind of goat should exist.")
    (warning,) = [
        line for line in figment("check", source, "--timeout", 100).err.split("\n") if "warning" in line
    ]
    assert '"k77" can never occur' in warning
    assert "599 passed, 1 failed" in figment("test", source, status=1).out
    assert figment("count", source, "a goat").out.split()[0] == str(599 * 4)


WRITERS = {
    "imagine": ["imagine", HERD, "3 goats", "-o", "out.json"],
    "picture": ["imagine", CASES / "maze.gen", "a 4 by 4 map", "-o", "out.png"],
    "tiled": ["imagine", CASES / "maze.gen", "a 4 by 4 map", "-o", "out.tmj"],
    "test": ["test", HERD, "-o", "out.txt"],
    "count": ["count", HERD, "3 goats", "-o", "out.txt"],
    "odds": ["odds", HERD, "a goat", "-o", "out.txt"],
    "learn": ["learn", HERD, "a goat", "--from", "liked.jsonl", "-o", "out.json"],
    "compile": ["compile", HERD, "3 goats", "-o", "out.cnf"],
    "solve": ["solve", HERD, "3 goats", "-o", "out.txt"],
    "decode": ["decode", "one.cnf", "answer", "-o", "out.txt"],
}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("name", WRITERS)
def test_a_full_disk_leaves_earlier_outputs(tmp_path, name):
    figment("imagine", HERD, "a goat", "-o", tmp_path / "liked.jsonl")
    figment("compile", HERD, "a goat", "-o", tmp_path / "one.cnf")
    (tmp_path / "answer").write_bytes(
        subprocess.run(["picosat", tmp_path / "one.cnf"], capture_output=True).stdout
    )
    figment(*WRITERS[name], cwd=tmp_path)
    for path in tmp_path.glob("out*"):
        path.write_text("earlier")
    before = contents(tmp_path)
    result = limited(resource.RLIMIT_FSIZE, 2, *WRITERS[name], cwd=tmp_path)
    assert result.returncode == 4 and "[cannot-write]" in result.stderr
    assert contents(tmp_path) == before


def test_a_pair_is_not_replaced_if_only_the_problem_fits(tmp_path):
    figment("compile", HERD, "2 goats", "-o", tmp_path / "out.cnf")
    before = contents(tmp_path)
    result = limited(
        resource.RLIMIT_FSIZE, len(before["out.cnf"]), "compile", HERD, "a goat", "-o", tmp_path / "out.cnf"
    )
    assert result.returncode == 4 and "out.cnf.map.json" in result.stderr
    assert contents(tmp_path) == before


def test_a_full_standard_output_is_reported():
    with open("/dev/full", "w") as full:
        for arguments in [["imagine", HERD, "a goat"], ["check", HERD, "--format", "json"]]:
            assert (
                subprocess.run([PROGRAM, *arguments], stdout=full, stderr=subprocess.DEVNULL).returncode == 4
            )


def test_a_closed_pipe_ends_an_endless_run():
    with subprocess.Popen(
        [PROGRAM, "imagine", HERD, "a goat", "-q", "-n", str(10**15)], stdout=subprocess.PIPE
    ) as run:
        assert run.stdout.readline().endswith(b".\n")
        run.stdout.close()
        assert run.wait(60) == -signal.SIGPIPE


def has_open_output(pid, folder):
    try:
        return any(os.readlink(entry).startswith(str(folder)) for entry in os.scandir(f"/proc/{pid}/fd"))
    except FileNotFoundError:
        return False


@pytest.mark.parametrize(
    "arguments", [["imagine", HERD, "a goat", "-n", str(10**15)], ["compile", HERD, "1500 goats"]]
)
def test_ctrl_c_leaves_earlier_outputs(tmp_path, arguments):
    output = tmp_path / ("out.cnf" if arguments[0] == "compile" else "out.txt")
    figment(arguments[0], HERD, "a goat", "-o", output)
    before = contents(tmp_path)
    command = [PROGRAM, *arguments, "-q", "-o", output]
    with subprocess.Popen(command, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as run:
        while run.poll() is None and not has_open_output(run.pid, tmp_path):
            os.sched_yield()
        run.send_signal(signal.SIGINT)
        assert run.wait(60) == -signal.SIGINT
    assert contents(tmp_path) == before
