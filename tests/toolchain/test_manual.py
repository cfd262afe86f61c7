"""The man page and the bash completion."""

import re

import pytest

from building import run
from helpers import figment


def test_the_man_page_has_every_command_and_option():
    source = figment("help", "--man").out
    assert run("bash", "-c", "groff -man -Tascii -ww -z 2>&1", stdin=source) == ""
    page = run("groff", "-man", "-Tascii", "-P-cbou", stdin=source)
    sections = re.split(r"^   figment ", page, flags=re.M)
    for command in re.findall(r"^  ([a-z]+)  ", figment("--help").out, flags=re.M):
        section = "".join(text for text in sections if re.match(rf"{command}\s", text))
        assert section, command
        for option in re.findall(r"--[a-z-]+", figment(command, "--help").out):
            assert option in section, command


@pytest.mark.parametrize(
    "line, offers",
    [
        ("ima", "imagine"),
        ("help dec", "decode"),
        ("--v", "--version"),
        ("compile a.gen --dep", "--depfile"),
        ("imagine a.gen --format t", "text tiled"),
        ("imagine a.gen --format = j", "json"),
        ("imagine her", ""),
    ],
)
def test_completion(line, offers):
    driver = """
        COMP_WORDS=(figment "$@") COMP_CWORD=$#
        _figment figment "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        echo "${COMPREPLY[*]}"
    """
    script = figment("help", "--bash-completion").out + driver
    assert run("bash", "-c", script, "bash", *line.split()).strip() == offers
