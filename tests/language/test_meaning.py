"""Runs cases/meaning.txt, and checks the figures worked out for cases/herd.gen."""

import re

import pytest

from helpers import CASES, figment
from proof.compiled import count_models


def read_cases():
    for case in re.split(r"^=== ", (CASES / "meaning.txt").read_text(), flags=re.M)[1:]:
        title, _, body = case.partition("\n")
        files, *checks = re.split(r"^--- ", body, flags=re.M)
        yield pytest.param(files, [check.strip().split(": ", 1) for check in checks], id=title)


def check_count(source, request, expected):
    for name in ("problem.cnf", "problem.opb"):
        figment("compile", source, request, "-o", source.with_name(name))
        assert count_models(source.with_name(name)) == expected, (request, name)


def check_texts(source, request, expected):
    texts = figment("imagine", source, request, "-n", 200, "--seed", 1).out
    assert set(texts.split("\n")) - {""} == set(expected.split(" | "))


def check_error(source, line, code):
    first = figment("check", source, status=1).err.splitlines()[0]
    assert re.search(rf":{line}:\d+: error: .*\[{code}\]", first)


@pytest.mark.parametrize("files, checks", list(read_cases()))
def test_case(write, files, checks):
    generator, *others = re.split(r"^\+\+\+ ", files, flags=re.M)
    source = write(generator)
    for other in others:
        name, _, text = other.partition("\n")
        write(text, name)
    assert checks
    for request, expected in checks:
        if request == "error":
            check_error(source, *expected.split())
        elif expected.startswith("prints "):
            check_texts(source, request, expected.removeprefix("prints "))
        else:
            check_count(source, request, int(expected.split()[0]))


@pytest.mark.parametrize("request_text, expected", [("a goat", 148), ("a Saanen", 4), ("2 goats", 197136)])
def test_herd(write, request_text, expected):
    check_count(write((CASES / "herd.gen").read_text()), request_text, expected)
