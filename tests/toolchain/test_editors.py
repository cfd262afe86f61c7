"""The TextMate grammar. Its patterns keep to what Python's re and the editors' Oniguruma read alike."""

import json
import plistlib
import re

import pytest

from building import run
from helpers import ROOT

FOLDER = ROOT / "editors" / "figment"
MANIFEST = json.loads((FOLDER / "package.json").read_text())["contributes"]
GRAMMAR = plistlib.loads((FOLDER / MANIFEST["grammars"][0]["path"]).read_bytes())


def marks(line, rules, at=0):
    """Yields (scope, text) as TextMate does: the earliest match wins, and then the first rule."""
    while True:
        found = [(re.compile(rule.get("match") or rule["begin"]).search(line, at), rule) for rule in rules]
        found = [pair for pair in found if pair[0]]
        if not found:
            return
        match, rule = min(found, key=lambda pair: pair[0].start())
        at = re.compile(rule["end"]).search(line, match.end()).end() if "end" in rule else match.end()
        if "name" in rule:
            yield rule["name"], line[match.start() : at]
        for group, capture in rule.get("captures", {}).items():
            yield capture["name"], match[int(group)]
        yield from marks(line[:at], rule.get("patterns", []), match.end())


def test_the_manifest_agrees_with_the_grammar():
    assert MANIFEST["grammars"][0]["scopeName"] == GRAMMAR["scopeName"]
    assert MANIFEST["grammars"][0]["language"] == MANIFEST["languages"][0]["id"]
    assert MANIFEST["languages"][0]["extensions"] == [".gen"] and GRAMMAR["fileTypes"] == ["gen"]


def test_oniguruma_compiles_every_pattern():
    program = (
        '[.. | objects | (.match, .begin, .end) | strings | . as $pattern | "" | test($pattern)] | unique'
    )
    assert json.loads(run("jq", program, stdin=json.dumps(GRAMMAR))) == [False]


@pytest.mark.parametrize(
    "line, expected",
    [
        ("Boer (0.5) is a kind of goat.", "constant:(0.5)|keyword:is|storage:kind of"),
        ("Goats CAN’T be tame # or can they?", "keyword:CAN’T|keyword:be|comment:# or can they?"),
        ('Walls are drawn as "#". // 2', 'keyword:are|support:drawn as|string:"#"|comment:// 2'),
        ("Ewes described as “[name] is”", "support:described as|string:“[name] is”|variable:[name]"),
        ("There are at least 12 goats.", "keyword:There are|keyword:at least|constant:12"),
        ("Tame wolves should not exist.", "keyword:should not exist"),
        ("Author: Ann and http://a.example", "keyword:Author:|string: Ann and http://a.example"),
        ("Imagine a 24x16 map.", "keyword:Imagine|constant:24x16"),
        ("Candid one-eyed island hares use 4th-rate oars.", ""),
    ],
)
def test_sample_lines_are_marked(line, expected):
    found = [f"{scope.split('.')[0]}:{text}" for scope, text in marks(line, GRAMMAR["patterns"])]
    assert "|".join(found) == expected
