"""figment repl, through a pipe and through a real terminal."""

import codecs
import os
import re
import termios
import time
from pathlib import Path

import pexpect
import pytest

from helpers import PROGRAM, figment

GOATS = 'Goats are shaggy or sleek.\nPressing "herd" means "imagine 3 goats".\n'
TAME = "Goats can be tame."
# Forty cannot pair off, which solvers take very long to prove.
PIGEONS = """
    Pigeons can be tame.
    Pigeons can know each other.
    Pigeons must know exactly 1 other pigeon.
    Tame pigeons cannot know tame pigeons.
    Non-tame pigeons cannot know non-tame pigeons.
    There are at most 19 tame pigeons.
"""


def piped(*lines, source=None, status=0, cwd=None):
    operands = [source] if source else []
    return figment("repl", *operands, "--seed", 1, stdin="\n".join(lines) + "\n", status=status, cwd=cwd)


class Terminal:
    def __init__(self, folder, *arguments):
        env = {**os.environ, "XDG_STATE_HOME": str(folder / "state"), "TERM": "xterm-256color", "LC_ALL": "C"}
        env.update(NO_COLOR="", HOME=str(folder))
        words = ["repl", "--seed", "1", *map(str, arguments)]
        self.child = pexpect.spawn(str(PROGRAM), words, cwd=folder, env=env, encoding="utf-8", timeout=30)
        self.child.delaybeforesend = None
        self.greeting = self.prompt()

    def prompt(self):
        """What is printed before the next prompt. Keys are only safe to press once libedit waits for them."""
        self.child.expect_exact("\n> ")
        while termios.tcgetattr(self.child.child_fd)[3] & termios.ICANON:
            time.sleep(0.005)
        return self.child.before

    def enter(self, keys):
        self.child.send(keys + "\r")
        return self.prompt()

    def leave(self, keys="quit\r"):
        self.child.send(keys)
        self.child.expect(pexpect.EOF)
        assert self.child.wait() == 0, self.child.before


@pytest.fixture
def terminal(tmp_path):
    opened = []

    def open_terminal(*arguments):
        opened.append(Terminal(tmp_path, *arguments))
        return opened[-1]

    yield open_terminal
    for each in opened:
        each.child.close(force=True)


def test_a_generator_grows_from_nothing():
    result = piped(
        "imagine a cat", "Cats are black or white.", "Goats can follow cats.", "undo", "undo", "undo"
    )
    assert result.out.startswith("new noun: cat\n")
    assert re.search("new adjectives: black, white\nThe cat is (black|white)", result.out)
    assert "new noun: goat\nnew verb: follow\n" in result.out
    assert "black" not in result.out.split("undid: Cats are black or white.")[1]
    assert result.out.endswith("There is nothing to undo.\n")
    assert "> " not in result.out and "\033" not in result.out and result.err == ""


def test_a_noun_of_the_request_is_saved_once_it_is_needed(tmp_path):
    piped("imagine a cat", "Dogs can chase cats.", "save pets", cwd=tmp_path)
    assert "chases" in figment("imagine", tmp_path / "pets.gen", "5 dogs and 5 cats", "--seed", 1).out


def test_draws_are_those_of_imagine(write):
    source = write(GOATS)
    expected = figment("imagine", source, "3 goats", "--seed", 1, "-n", 3).out
    assert piped("herd", "", "3 goats", source=source).out == expected.replace("\n\n", "\n")


@pytest.mark.parametrize(
    "line, command",
    [
        ("count 2 goats", ["count", "2 goats"]),
        ("odds", ["odds", "--seed", 1]),
        ("explain a shaggy sleek goat", ["explain", "a shaggy sleek goat"]),
        ("test", ["test"]),
        ("ontology", ["inspect"]),
        ("constraints", ["inspect", "--show", "constraints"]),
    ],
)
def test_commands_see_typed_sentences(write, line, command):
    typed = [TAME, "Tame goats should exist."]
    source = write(GOATS)
    printed = piped(*typed, line, source=source).out
    write(GOATS + "\n".join(typed))
    expected = figment(command[0], source, *command[1:], status=None).out
    assert expected and printed.endswith(expected)


@pytest.mark.parametrize(
    "line", ["Goats are.", "imagine a gaot", "imagine a fluffy goat", "imagine 3", "udno", "undo 2"]
)
def test_a_bad_line_changes_nothing(write, line):
    result = piped(line, "count", "undo", source=write(GOATS), status=1)
    assert result.out == "8\nThere is nothing to undo.\n" and "error" in result.err


def test_a_sentence_may_start_like_a_command():
    assert "new name: Count Dracula" in piped("Count Dracula is a vampire.").out


def test_an_impossible_sentence_is_kept_and_explained(write):
    result = piped("Goats are shaggy.", "Goats are sleek.", "count", source=write(GOATS), status=1)
    assert "Goats are shaggy or sleek." in result.err
    assert result.out.endswith('Type "undo" to take it back.\n0\n')


def test_hints_name_flags_only_on_the_command_line(write):
    source, limit = write(PIGEONS), ["--timeout", 0.01]
    for command in ("imagine", "explain"):
        typed = figment(
            "repl", source, *limit, stdin=f"{command} 40 pigeons\n", status=1 if command == "imagine" else 0
        )
        run = figment(command, source, "40 pigeons", *limit, status=4)
        assert "hint: Ask for less" in typed.out + typed.err and "--timeout" not in typed.out + typed.err
        assert "--timeout" in run.out + run.err


def test_a_warning_is_shown_once(write):
    source = write(GOATS + "Shagy goats are tame.\n")
    warnings = figment("imagine", source).err.count("warning:")
    assert warnings and piped("Goats can be old.", "reload", source=source).err.count("warning:") == warnings


@pytest.mark.parametrize(
    "mark, encoding, end",
    [
        (b"", "utf-8", "\n"),
        (codecs.BOM_UTF8, "utf-8", "\r\n"),
        (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n"),
        (b"", "utf-16-be", "\n"),
        (b"", "cp1252", "\r"),
    ],
)
def test_saving_keeps_the_files_own_form(tmp_path, mark, encoding, end):
    source = tmp_path / "goats.gen"
    old = f"# café{end}Goats are shaggy."
    source.write_bytes(mark + old.encode(encoding))
    piped("Goats can be naïve.", "save", "save", "reload", "save", source=source)
    assert source.read_bytes() == mark + f"{old}{end}Goats can be naïve.{end}".encode(encoding)


def test_saving_refuses_what_the_encoding_lacks(tmp_path):
    source = tmp_path / "goats.gen"
    source.write_bytes(b"Goats are na\xefve or sly.\n".replace(b"\xef", b"\xe9"))
    old = source.read_bytes()
    assert "UTF-8" in piped("Goats can be żwawy.", "save", source=source, status=1).err
    assert source.read_bytes() == old


def test_saving_under_a_name(write, tmp_path):
    other = write(GOATS, "other.gen")
    result = piped(TAME, "save", "save other.gen", "save no/where", "save mine", status=1, cwd=tmp_path)
    assert result.err.count("error:") == 3 and other.read_text() == GOATS
    assert (tmp_path / "mine.gen").read_text() == TAME + "\n"
    piped("Goats can be old.", "save", "undo", "save", source=other)
    assert other.read_text() == GOATS


def test_saving_in_a_folder(write):
    main, last = write(GOATS, "farm/farm.gen"), write("Goats can be old.\n", "farm/old.gen")
    piped(TAME, "save", "Goats can be sly.", "save sly", "reload", "save", source=main.parent)
    assert main.read_text() == GOATS + TAME + "\n" and last.read_text() == "Goats can be old.\n"
    assert (main.parent / "sly.gen").read_text() == "Goats can be sly.\n"


def test_a_file_that_changed_is_not_overwritten(write, terminal):
    source = write(GOATS)
    session = terminal(source)
    session.enter(TAME)
    edited = write(GOATS + "Goats can be old.\n").read_text()
    assert "has changed on disk" in session.enter("save") and source.read_text() == edited
    assert "new adjective: old" in session.enter("reload")
    session.enter("undo")
    assert session.enter("count a goat").split()[-1] == "4"
    session.enter("reload")
    session.enter("save")
    assert source.read_text() == edited + TAME + "\n"
    session.leave("\x04")


def test_completion_history_and_utf8(write, terminal):
    source = write(GOATS + "Sea lions are naïve.\n")
    session = terminal(source)
    assert "herd" in session.greeting
    assert "There is a sea lion" in session.enter("imag\ta sea l\t")
    assert "Goat 3" in session.enter("her\t")
    session.child.send("imagine a s\t")
    session.child.expect_exact("shaggy, sleek")
    session.child.expect_exact("> imagine a s")
    assert "new adjective: żwawy" in session.enter("\x15Goats can be żwawy.")
    assert "not saved" in session.enter("quit")
    session.leave("\x04")
    assert "new adjective: żwawy" in terminal(source).enter("\x10\x10")


def test_ctrl_c_clears_the_line(write, terminal):
    session = terminal(write(GOATS))
    session.child.send("Goats are odd")
    session.child.expect_exact("odd")
    while Path(f"/proc/{session.child.pid}/stat").read_text().split()[2] == "R":
        time.sleep(0.005)
    session.child.sendintr()
    session.prompt()
    assert session.enter("count").split() == ["count", "8"]
    session.leave()


@pytest.mark.parametrize("command", ["imagine", "count", "odds", "explain"])
def test_ctrl_c_stops_long_work(write, terminal, command):
    session = terminal(write(PIGEONS), "--timeout", 600)
    session.enter("Pigeons can be old.")
    session.child.send(f"{command} 40 pigeons\r")
    session.child.expect_exact("pigeons\r\n")
    time.sleep(0.3)
    session.child.sendintr()
    printed = session.prompt()
    assert "Stopped" in printed and "error" not in printed
    assert "1 sentence is not saved" in session.enter("quit")
    session.leave()


def test_maps_are_in_colour(write, terminal):
    session = terminal(write("Wall and floor are kinds of tile.\n"))
    assert "\033[" in session.enter("imagine a 4 by 4 map")


def test_drawing_does_not_use_up_memory(write, terminal):
    if b"__asan_init" in PROGRAM.read_bytes():
        pytest.skip("AddressSanitizer holds on to freed memory")
    session = terminal(write(GOATS))

    def kilobytes_after_draws():
        for _ in range(100):
            session.enter("herd")
        return int(re.search(r"VmData:\s*(\d+)", Path(f"/proc/{session.child.pid}/status").read_text())[1])

    before = kilobytes_after_draws()
    assert kilobytes_after_draws() - before < 500
