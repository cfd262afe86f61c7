"""Generators as people save them: encodings, folders, "Use" and lists."""

import os
import subprocess

import pytest

from helpers import figment, imagine

TEXT = "A café is naïve.\n# Don’t mind this.\nA café has a name from names.\n"


def only_individual(source, request):
    (individual,) = imagine(source, request)[0]["individuals"]
    return individual


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    for name, text in [("cafe.gen", TEXT), ("names.txt", "\n  Zoë’s \n\n")]:
        (tmp_path / name).write_bytes(text.replace("\n", line_end).encode(encoding))
    cafe = only_individual(tmp_path, "a CAFÉ")
    assert (cafe["name"], cafe["kinds"], cafe["adjectives"]) == ("Zoë’s", ["café"], ["naïve"])


def test_typographic_characters_equal_plain_ones(write):
    source = write(
        "Goats\u00a0are\tlong\u2011haired.\n"
        "Long-haired goats can’t be shy.\n"
        "Goats are shy or bold.\n"
        "A goat is identified as “Nan’s #1”.\n"
    )
    goat = only_individual(source, "a long\u2010haired goat")
    assert (goat["name"], sorted(goat["adjectives"])) == ("Nan’s #1", ["bold", "long-haired"])


def test_a_folder_is_its_regular_visible_gen_files(write, tmp_path):
    write("Goats are shy.", "a.gen")
    write("Goats are loud.", "B.GEN")
    for ignored in [".hidden.gen", "notes.txt", "a.gen~", "folder.gen/inner.gen"]:
        write("Mumble.", ignored)
    os.mkfifo(tmp_path / "pipe.gen")
    assert sorted(only_individual(tmp_path, "a goat")["adjectives"]) == ["loud", "shy"]


def test_an_empty_folder(tmp_path):
    assert "[empty-folder]" in figment("check", tmp_path, status=1).err


def test_use_adds_each_file_once(write):
    write("Bramble", "common/names.txt")
    write(
        "Use ../game/main.gen.\nGoats have a name from names.\nGoats can nibble a shrub.", "common/goats.gen"
    )
    write("Goats are shy.", "game/more goats.gen")
    main = write('Use ../common.\nUse "../common/goats.gen"\nUse more goats.', "game/main.gen")
    goat = only_individual(main, "a goat")
    assert (goat["name"], goat["adjectives"]) == ("Bramble", ["shy"])
    assert figment("check", main).err.count("warning:") == 1


def test_a_list_is_found_whatever_its_case(write):
    write("Bramble", "GOAT Names.TXT")
    assert only_individual(write("Goats have names from Goat names."), "a goat")["name"] == "Bramble"


def test_a_list_must_be_a_file_with_entries_in_the_same_folder(write, tmp_path):
    write("Bramble", "outside.txt")
    write("\n \n", "game/blank.txt")
    os.mkfifo(tmp_path / "game" / "pipe.txt")
    for name, code in [("../outside", "missing-list"), ("pipe", "missing-list"), ("blank", "empty-list")]:
        source = write(f"Goats have a name from {name}.", "game/goats.gen")
        assert f"[{code}]" in figment("check", source, status=1).err


def test_the_corpus_loads_with_few_warnings(shared):
    folders = {path.parent for path in (shared / "corpus").rglob("*.gen")}
    assert folders
    for folder in folders:
        assert figment("check", folder).err.count("warning:") <= 2


def test_other_scripts_and_decomposed_accents(write):
    write("Зоя", "my goats/Prénoms.txt")
    text = "Коза and 山羊 are kinds of chèvre.\nA CHE\u0300VRE has a name from pre\u0301noms."
    goat = only_individual(write(text, "my goats/A Herd.GEN"), "a коза")
    assert goat["name"] == "Зоя" and "chèvre" in goat["kinds"]


@pytest.mark.parametrize("encoding, line_end", [("utf-16", "\r\n"), ("utf-8-sig", "\r"), ("cp1252", "\r\n")])
def test_every_other_input_may_be_saved_again(write, tmp_path, encoding, line_end):
    def run(*arguments):
        return figment(*arguments, "--quiet", cwd=tmp_path).out

    write("Sand and crème are kinds of tile.")
    problem = ["test.gen", "a 2 by 2 map"]
    for name in ["map.txt", "map.json"]:
        run("imagine", *problem, "--seed", 1, "-o", name)
    run("learn", *problem, "--from", "map.json", "-o", "weights.json")
    run("compile", *problem, "-o", "map.cnf")
    write(subprocess.run(["picosat", tmp_path / "map.cnf"], capture_output=True, text=True).stdout, "answer")
    uses = [
        ["imagine", *problem, "--seed", 2, "--keep", "map.txt"],
        ["imagine", *problem, "--seed", 2, "--keep", "map.json"],
        ["imagine", *problem, "--seed", 2, "--weights", "weights.json"],
        ["learn", *problem, "--from", "map.json"],
        ["decode", "map.cnf", "answer", "--seed", 2],
    ]
    clean = [run(*use) for use in uses]
    for name in ["map.txt", "map.json", "weights.json", "answer", "map.cnf.map.json"]:
        path = tmp_path / name
        path.write_bytes(path.read_text(encoding="utf-8").replace("\n", line_end).encode(encoding))
    assert [run(*use) for use in uses] == clean


@pytest.mark.parametrize("saved, typed", [("goats.gen.txt", "goats.gen"), ("goats.gen", "goats")])
def test_a_hidden_extension_is_pointed_out(write, saved, typed):
    folder = write("Goats can be tame.", saved).parent
    assert f"called {saved}" in figment("check", typed, cwd=folder, status=1).err


def test_a_list_with_two_extensions_is_pointed_out(write):
    write("Bramble", "names.txt.txt")
    assert '"names.txt.txt"' in figment("check", write("Goats have a name from names."), status=1).err


def test_rich_text_is_named(write):
    report = figment("check", write("{\\rtf1\\ansi\n\\f0 Goats can be tame.}"), status=1).err
    assert report.count("error:") == 1 and "rich text" in report
