"""The compile command: portable, exact, reproducible files, replaced together or not at all."""

import os
import re
import resource
import shutil
import subprocess
import sys

import pytest

from compiled_files import HARBOUR_REQUEST, HERD, Pair, check_grammar, compile_pair, write_harbour
from helpers import PROGRAM, ROOT, figment

ENCODINGS = ["auto", "pairwise", "sequential", "totalizer", "network"]
EXAMPLES = sorted(path for path in ROOT.glob("examples/*") if path.is_dir() or path.suffix == ".gen")


def check_every_form(operands, folder):
    for name, encoding in [("out.opb", "auto"), *(("out.cnf", encoding) for encoding in ENCODINGS)]:
        for annotate in [[], ["--annotate"]]:
            result = figment("compile", *operands, "-o", folder / name, "--encoding", encoding, *annotate)
            assert result.out == ""
            check_grammar(Pair(folder / name))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_examples_compile_to_strict_files(example, tmp_path):
    if "map." not in "".join(path.read_text() for path in example.glob("*.gen")):
        check_every_form([example], tmp_path)
        return
    # At their default sizes, maps make files that take minutes to check in Python.
    for name in ("out.cnf", "out.opb"):
        figment("compile", example, "a 9 by 8 map", "-o", tmp_path / name, "--annotate")
        check_grammar(Pair(tmp_path / name))


def test_map_rules_compile_to_strict_files_in_every_encoding(tmp_path):
    check_every_form([ROOT / "examples" / "maze", "a 3 by 3 map"], tmp_path)


def test_every_kind_of_sentence_compiles_to_strict_files(tmp_path):
    check_every_form([write_harbour(tmp_path), HARBOUR_REQUEST], tmp_path)


@pytest.mark.parametrize("name", ["out.cnf", "out.opb"])
def test_bytes_do_not_depend_on_the_folder(name, tmp_path):
    first, second = tmp_path / "first", tmp_path / "some where" / "else"
    first.mkdir()
    source = write_harbour(first)
    shutil.copytree(first, second)
    compile_pair(source, HARBOUR_REQUEST, first / name, "--annotate")
    figment("compile", "./harbour.gen", HARBOUR_REQUEST, "-o", name, "--annotate", cwd=second)
    for file in [name, name + ".map.json"]:
        assert (first / file).read_bytes() == (second / file).read_bytes()


@pytest.mark.parametrize("output", [[], ["-o", "out.txt"], ["-o", "cnf"]])
def test_the_output_must_name_a_format(output, tmp_path):
    assert ".cnf or .opb" in figment("compile", HERD, "a goat", *output, status=2, cwd=tmp_path).err
    assert os.listdir(tmp_path) == []


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def test_a_bad_request_leaves_the_old_pair(tmp_path):
    pair = compile_pair(HERD, "2 goats", tmp_path / "out.cnf")
    before = contents(tmp_path)
    figment("compile", HERD, "2 stoats", "-o", pair.path, status=1)
    assert contents(tmp_path) == before


def test_no_room_for_the_map_leaves_the_old_pair(tmp_path):
    small = compile_pair(HERD, "a goat", tmp_path / "small.cnf")
    limit = small.path.stat().st_size + 1
    assert limit < small.map_path.stat().st_size
    pair = compile_pair(HERD, "2 goats", tmp_path / "out.cnf")
    before = contents(tmp_path)
    result = subprocess.run(
        [PROGRAM, "compile", HERD, "a goat", "-o", pair.path],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    assert result.returncode == 4 and "out.cnf.map.json" in result.stderr
    assert contents(tmp_path) == before


def test_the_manuals_script_agrees_with_the_annotations(tmp_path):
    pair = compile_pair(write_harbour(tmp_path), HARBOUR_REQUEST, tmp_path / "out.cnf", "--annotate")
    script = re.search(r"```python\n(.*?)```", (ROOT / "docs" / "formats.md").read_text(), re.DOTALL)[1]
    printed = subprocess.check_output([sys.executable, "-c", script, pair.map_path], encoding="utf-8")
    annotations = dict(re.findall(r"^c variable (\d+): (.*)", pair.path.read_text("utf-8"), re.MULTILINE))

    labels, explained = {}, set()
    for line in printed.splitlines():
        variable, subject, predicate, other = re.fullmatch(r"(\d+) (\d+) (.*?)(?: (\d+))?", line).groups()
        match = re.fullmatch(f"(.*) {predicate}" + (" (.*)" if other else ""), annotations[variable])
        if match:
            explained.add(variable)
            for who, label in zip([subject, other], match.groups()):
                assert labels.setdefault(who, label) == label
    assert explained == set(annotations) and len(explained) == pair.symbols()["primary"]
    assert len(set(labels.values())) == len(labels)
