"""compile --depfile, as Make and Ninja read it."""

import pytest

from building import run, wait_for_clock
from helpers import PROGRAM, figment

FOLDER = "my #1 $herd: x"
COMPILE = "\"$$FIGMENT\" compile \"$$SOURCE\" 'a goat' -o 'the herd.cnf' --depfile herd.d"
BUILD_FILES = {
    "make": ("Makefile", f"the\\ herd.cnf:\n\t{COMPILE}\n-include herd.d\n"),
    "ninja": ("build.ninja", f"rule c\n  command = {COMPILE}\n  depfile = herd.d\nbuild the$ herd.cnf: c\n"),
}


@pytest.fixture
def herd(write):
    write("Bramble\n", f"{FOLDER}/goat names.txt")
    write("Thistle\n", f"{FOLDER}/unused.txt")
    write("Goats can be tame.\n", "common/tame.gen")
    return write("Use ../common.\nGoats have a name from goat names.\n", f"{FOLDER}/herd.gen")


@pytest.mark.parametrize("tool", BUILD_FILES)
def test_a_build_follows_what_was_read(tool, herd, write, tmp_path):
    name, rules = BUILD_FILES[tool]
    write(rules, name)
    output = tmp_path / "the herd.cnf"

    def rebuilds():
        before = output.exists() and output.stat().st_mtime_ns
        run(tool, cwd=tmp_path, env={"FIGMENT": str(PROGRAM), "SOURCE": FOLDER})
        wait_for_clock(tmp_path)
        return output.stat().st_mtime_ns != before

    assert rebuilds() and not rebuilds()
    for path in (herd, herd.with_name("goat names.txt"), tmp_path / "common/tame.gen"):
        path.touch()
        assert rebuilds() and not rebuilds(), path
    herd.with_name("unused.txt").touch()
    herd.with_name("notes.md").touch()
    assert not rebuilds()
    added = write("Goats can be shy.\n", "common/shy.gen")
    assert rebuilds() and not rebuilds()
    added.unlink()
    assert rebuilds() and not rebuilds()


def test_weights_are_listed(write, tmp_path):
    write("Goats can be tame.\n", "a.gen")
    figment("imagine", "a.gen", "a goat", "-n", 9, "--seed", 1, "-o", "liked.jsonl", cwd=tmp_path)
    figment("learn", "a.gen", "a goat", "--from", "liked.jsonl", "-o", "w.json", cwd=tmp_path)
    figment("compile", "a.gen", "a goat", "--weights=w.json", "-o", "a.cnf", "--depfile=a.d", cwd=tmp_path)
    assert (tmp_path / "a.d").read_text() == "a.cnf: \\\n  a.gen \\\n  w.json\n\na.gen:\nw.json:\n"


@pytest.mark.parametrize(
    "depfile, status",
    [("./a.cnf", 2), ("a.cnf.map.json", 2), ("new.gen", 2), (f"{FOLDER}/goat names.txt", 2), ("no/a.d", 4)],
)
def test_a_bad_depfile_changes_nothing(depfile, status, herd, tmp_path):
    def contents():
        return {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    before = contents()
    figment("compile", herd, "a goat", "-o", "a.cnf", "--depfile", depfile, status=status, cwd=tmp_path)
    assert contents() == before


@pytest.mark.parametrize("name, status", [("a\nb.gen", 1), ("a=b.gen", 0)])
def test_a_name_that_cannot_be_escaped_is_reported(name, status, write, tmp_path):
    write("Goats can be tame.\n", name)
    result = figment("compile", name, "a goat", "-o", "a.cnf", "--depfile=a.d", status=status, cwd=tmp_path)
    assert "[depfile-name]" in result.err
