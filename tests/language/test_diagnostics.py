"""What "figment check" says about faulty generators. The cases are in cases/diagnostics.txt."""

import re

import pytest

from helpers import CASES, figment

EXPECTED = re.compile(r"--- (error|warning): (\d+:\d+) (\S+) ?(.*)")
REPORTED = re.compile(
    r"^\S+?:(\d+:\d+): (error|warning): .* \[(\S+)\]\n.*\n +\| +\^~*\nhint: .+", re.MULTILINE
)


def read_cases():
    for case in (CASES / "diagnostics.txt").read_text(encoding="utf-8").split("\n=== ")[1:]:
        title, *lines = case.strip().split("\n")
        source = "\n".join(line for line in lines if not line.startswith("---"))
        expected = [EXPECTED.fullmatch(line).groups() for line in lines if re.match("--- (?!clean)", line)]
        yield pytest.param(source, expected, id=title)


@pytest.mark.parametrize("source, expected", read_cases())
def test_diagnostics(write, source, expected):
    write("Bramble\n", "goat names.txt")
    has_errors = any(severity == "error" for severity, *_ in expected)
    path = write(source)
    result = figment("check", path.name, cwd=path.parent, status=int(has_errors))
    reported = list(REPORTED.finditer(result.err))
    assert [(found[2], found[1], found[3]) for found in reported] == [wanted[:3] for wanted in expected]
    assert len(reported) == result.err.count(f"{path.name}:"), "each has a caret and a hint"
    for found, (*_, words) in zip(reported, expected):
        assert words in found[0]


def test_kinds_nest_up_to_the_limit(write):
    def chain(depth):
        return write("\n".join(f"A k{i + 1} is a kind of k{i}." for i in range(depth)))

    figment("check", chain(1000))
    assert "[too-deep]" in figment("check", chain(1001), status=1).err


def test_parts_nest_up_to_the_limit(write):
    def chain(depth):
        return write("\n".join(f"A p{i} has a p{i + 1}." for i in range(depth)))

    figment("check", chain(64))
    assert "[too-deep]" in figment("check", chain(65), status=1).err


def test_a_long_cycle_is_named_briefly(write):
    source = write("\n".join(f"A k{i} is a kind of k{(i + 1) % 20000}." for i in range(20000)))
    report = figment("check", source, status=1).err
    assert "[kind-cycle]" in report and len(report) < 2000


def test_a_line_past_the_limit(write):
    assert "[line-too-long]" in figment("check", write("Goats are " + "x" * 1024 * 1024), status=1).err


def test_a_long_list_earns_only_a_few_warnings(write):
    subjects = " and ".join(f"odd{i} goats" for i in range(5000))
    report = figment("check", write(f"Goats can be shy.\n{subjects} are tame.")).err
    assert report.count("warning:") == report.count("hint:") == 20


def test_two_long_lists_in_one_sentence(write):
    subjects, options = " and ".join(f"k{i}s" for i in range(1001)), " or ".join(f"a{i}" for i in range(1000))
    assert "[too-large]" in figment("check", write(f"{subjects} are {options}."), status=1).err


@pytest.mark.parametrize(
    "request_text, expected",
    [
        ("a 9 by 2 map", "test.gen:2:11: error: a 9 by 2 map has no row 3"),
        ("a 0 by 5 map", "[bad-number]"),
        ("a 2.5 by 5 map", "[bad-number]"),
        ("a 5 by 5 map and a 6x6 map", "[several-maps]"),
        ("2 5 by 5 maps", "[several-maps]"),
        ("a 5 by 5 rock", "[described-map]"),
        ("9 Old Billy", "there is only one Old Billy"),
    ],
)
def test_faulty_requests(write, request_text, expected):
    source = write("Floor and rock are kinds of tile.\nAll tiles in row 3 are rocks.\nOld Billy is a goat.")
    assert expected in figment("imagine", source, request_text, status=1).err


def test_a_huge_map_is_refused():
    size = "9" * 30
    assert "[too-large]" in figment("imagine", CASES / "maze.gen", f"a {size}x{size} map", status=4).err


def test_a_map_needs_tiles(write):
    assert "[no-tiles]" in figment("imagine", write("Goats can be tame."), "a 5 by 5 map", status=1).err
