"""-o never replaces a file that its command reads."""

import pytest

from helpers import figment


@pytest.fixture
def folder(write, tmp_path):
    write("Use extra.rules.\nGoats have a name from names.\nGoats should exist.", "goats.gen")
    write("Goats can be shy.", "extra.rules")
    write("Bramble", "names.txt")
    write("s SATISFIABLE", "model")
    write("{}", "solver.json")
    (tmp_path / "link.cnf").symlink_to("goats.gen")
    figment("compile", "goats.gen", "goat", "-o", "goat.cnf", cwd=tmp_path)
    return tmp_path


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(
    "command",
    [
        "imagine goats.gen goat -o goats.gen",
        "imagine . goat -o new.gen",
        "imagine . goat -o ./names.txt",
        "imagine goat.cnf -o goat.cnf.map.json",
        "compile goats.gen goat -o link.cnf",
        "test . -o extra.rules",
        "solve goat.cnf -o goat.cnf",
        "solve goat.cnf --solver solver.json -o solver.json",
        "decode goat.cnf model -o model",
        "odds goats.gen goat --keep solver.json -o solver.json",
    ],
)
def test_an_input_is_refused_as_output(folder, command):
    before = contents(folder)
    assert "[output-is-input]" in figment(*command.split(), cwd=folder, status=2).err
    assert contents(folder) == before


def test_a_faulty_generator_s_lists_are_safe_too(folder, write):
    write("Mumble.", "extra.rules")
    before = contents(folder)
    figment("test", ".", "-o", "names.txt", cwd=folder, status=1)
    assert contents(folder) == before


def test_any_other_file_is_replaced(folder):
    figment("imagine", ".", "goat", "-o", "model", cwd=folder)
    assert (folder / "model").read_text().startswith("Bramble is")
