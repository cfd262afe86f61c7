"""The test command: its formats, and shared tests for many generators."""

import csv
import io
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

from helpers import figment

GOOD = "Sprite and pixie are kinds of imp.\nImps can be red.\n"
TESTS = "# Week 1\nRed pixies should exist.\n\nEvery kind of red imp should exist.\nImps should exist.\n"
AWKWARD = '=1+1, "a" <b> & # TODO\n.gen'


@pytest.fixture
def grade(write, tmp_path):
    write(TESTS, "tests.gen")
    write(GOOD + "Sprites should exist.", "good.gen")
    write(GOOD + "Sprites are not red.", AWKWARD)
    write("A kid is a kind of goat.\nA goat is a kind of kid.", "broken.gen")
    (tmp_path / "empty").mkdir()
    names = ["broken.gen", "good.gen", "missing.gen", "empty", AWKWARD]
    return lambda *options: figment(
        "test", *names, "--tests", "tests.gen", *options, status=1, cwd=tmp_path
    ).out


def test_csv_has_a_row_for_each_generator(grade, tmp_path):
    write_twice = [grade("-o", "grades.csv") for _ in range(2)]
    assert write_twice == ["", ""]
    head, *rows = csv.reader(io.StringIO((tmp_path / "grades.csv").read_text()))
    assert head[6:-1] == [line for line in TESTS.splitlines() if "should" in line]
    assert [row[:-1] for row in rows] == [
        ["broken.gen", "error", "0", "0", "0", "0", "error", "error", "error"],
        ["good.gen", "pass", "5", "0", "0", "3", "pass", "pass", "pass"],
        ["missing.gen", "error", "0", "0", "0", "0", "error", "error", "error"],
        ["empty", "error", "0", "0", "0", "0", "error", "error", "error"],
        ["'" + AWKWARD, "fail", "3", "1", "0", "2", "pass", "fail", "pass"],
    ]
    assert rows[0][-1].startswith("broken.gen:2: ")


def test_text_explains_a_failure(grade):
    out = grade()
    assert ":3: Sprites are not red.\n" in out
    assert out.splitlines()[-2:] == ["3 of 5 generators could not be tested", "8 passed, 1 failed"]


def test_junit(grade, tmp_path):
    grade("-o", "report.xml")
    root = ElementTree.parse(tmp_path / "report.xml").getroot()
    for node in [root, *root]:
        counts = [len(node.findall(f".//{name}")) for name in ("testcase", "failure", "error")]
        assert [int(node.get(name)) for name in ("tests", "failures", "errors")] == counts
    assert (root.get("tests"), root.get("errors")) == ("12", "3")
    assert "Sprites are not red." in root.find(".//failure").text


@pytest.mark.skipif(not shutil.which("prove"), reason="prove is absent")
def test_tap(grade, tmp_path):
    grade("-o", "report.tap")
    proved = subprocess.run(
        ["prove", "-e", "cat", "report.tap"], cwd=tmp_path, capture_output=True, text=True
    )
    assert "Failed 4/12 subtests" in proved.stdout and "Parse errors" not in proved.stdout


@pytest.mark.parametrize("text", ["Imps should exist.\nImps can be blue.", "Use more.gen.", "# Nothing"])
def test_a_tests_file_holds_tests_alone(write, text):
    result = figment("test", write(GOOD), "--tests", write(text, "tests.gen"), status=1)
    assert "tests.gen" in result.err and not result.out


def test_shared_tests_declare_nothing(write):
    tests = write("Blue imps should exist.\nElves should not exist.", "tests.gen")
    assert figment("test", write(GOOD), "--tests", tests, status=1).out.count("never uses the word") == 2


def test_tests_within_the_generator_s_folder_run_once(write, tmp_path):
    write(GOOD)
    write("Blue imps should exist.", "tests.gen")
    out = figment("test", tmp_path, "--tests", "tests.gen", "--format", "csv", cwd=tmp_path, status=1).out
    assert out.splitlines()[1].endswith(",fail,0,1,0,0,fail,")


def test_a_slow_generator_does_not_stop_the_rest(write):
    holes = ", ".join(f"h{i}" for i in range(20))
    rules = [f"{holes} are kinds of bird.", "Lofts have 21 birds."]
    slow = write(
        "\n".join(rules + [f"There is at most 1 h{i}." for i in range(20)] + ["Lofts should exist."])
    )
    quick = write(GOOD + "Imps should exist.", "quick.gen")
    out = figment("test", slow, quick, "--timeout", 0.5, "--format", "csv", status=None).out
    statuses = [row["status"] for row in csv.DictReader(io.StringIO(out))]
    assert statuses[0] in ("undecided", "fail") and len(statuses) == 2
