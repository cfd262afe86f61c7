"""Help, and slips on the command line."""

import json
import re

import pytest

from helpers import figment


def commands(*group):
    listed = re.findall(r"^  ([a-z]+)  ", figment(*group, "--help").out, flags=re.M)
    return [[*group, name] for name in listed if name != "world"]


def test_help_says_what_each_operand_is():
    for command in commands() + commands("world"):
        usage, rest = figment(*command, "--help").out.split("\n", 1)
        operands = set(re.findall(r"[A-Z]{2,}", usage)) - {"OPTIONS", "NAME"}
        assert sorted(re.findall(r"^  ([A-Z]+)  ", rest, flags=re.M)) == sorted(operands), command


@pytest.mark.parametrize(
    "line, message",
    [
        ("goats.gen", "figment imagine goats.gen"),
        ("version", '"--version"?'),
        ("--seed 1 imagine goats.gen", "Options go after the command"),
        ("imagine goats.gen -output", "Did you mean --output,"),
        ("imagine goats.gen —seed=1", "Did you mean --seed,"),
        ("imagine goats.gen --sead 1", "Did you mean --seed?"),
        ("imagine goats.gen -sed 1", "no option -sed"),
        ("imagine goats.gen -o --quiet", "-o takes a value, as in --output FILE"),
        ("imagine goats.gen -n few", "a whole number, 0 or more"),
        ("imagine goats.gen --seed 18446744073709551616", "from 0 to 18446744073709551615"),
        ("imagine goats.gen --jobs 0", "from 1 to 1024"),
        ("check goats.gen --format jsn", "takes text or json"),
        ("check goats.gen --strict=yes", "takes no value"),
    ],
)
def test_a_slip_is_explained_and_writes_nothing(write, tmp_path, line, message):
    source = write("Goats can be shy.\nImagine a goat.\n", "goats.gen")
    assert message in figment(*line.split(), cwd=tmp_path, status=2).err
    assert list(tmp_path.iterdir()) == [source]


def test_an_option_s_name_can_still_be_a_value_or_an_operand(write, tmp_path):
    write("Goats can be shy.\nImagine a goat.\n", "-seed")
    figment("count", "--output=--quiet", "--", "-seed", cwd=tmp_path)
    assert (tmp_path / "--quiet").read_text() == "2\n"


def test_a_wish_in_place_of_a_model_is_pointed_out(tmp_path):
    assert "--start tavern" in figment("world", "build", "tavern", cwd=tmp_path, status=1).err


def test_world_commands_follow_the_output_s_extension(write, tmp_path):
    catalog = write('{"locations": [{"name": "barn", "objects": ["hay"]}]}', "catalog.json")
    for command in (["suggest", "objects", "barn"], ["evaluate", catalog, "--seed", 1]):
        figment("world", *command, "-o", tmp_path / "out.json")
        assert json.loads((tmp_path / "out.json").read_text())["format"] == 1
