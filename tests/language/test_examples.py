"""Every folder in examples/ is free of warnings, passes its own tests, and answers its buttons."""

import re

import pytest

from helpers import ROOT, figment

pytestmark = pytest.mark.parametrize(
    "example",
    sorted(path for path in (ROOT / "examples").iterdir() if path.is_dir()),
    ids=lambda path: path.name,
)


def test_there_are_no_warnings(example):
    assert "warning" not in figment("check", example).err


def test_its_tests_pass(example):
    assert re.fullmatch(r"[1-9]\d* passed, 0 failed", figment("test", example).out.splitlines()[-1])


def test_the_default_request_and_each_button_give_tidy_text(example):
    source = "".join(path.read_text() for path in example.glob("*.gen"))
    buttons = re.findall(r'^Pressing "(.+?)"', source, flags=re.M)
    assert buttons
    for request in [[], *([button] for button in buttons)]:
        text = figment("imagine", example, *request, "-n", 20, "--seed", 1).out
        assert text.strip()
        is_map = "map." in source
        assert is_map or not re.search(r"[][]|\S  | [,.]|\b[Aa] [aei]", text)
