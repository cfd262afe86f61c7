"""Runs the examples in the README and docs/. Each page gets a folder, and its fenced blocks go in order:

    ```figment            a generator, which must load without a warning
    ```figment NAME       the same, saved as NAME; +NAME adds to that file
    ```text NAME          saved as NAME and not checked
    ```console            lines that start with "$ " are run by bash, and must print what follows them

FIGMENT_UPDATE_DOCS=1 rewrites the pages with what is printed instead.
"""

import os
import re
import subprocess

import pytest

from helpers import PROGRAM, ROOT, SANITIZER_REPORT, figment

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(?P<type>\w*) ?(?P<name>.*)\n(?P<body>(?:.*\n)*?)```$", flags=re.M)


def prepare(folder):
    """Makes the folder look like a checkout, with the program under test in place of a fresh build."""
    (folder / "examples").symlink_to(ROOT / "examples")
    (folder / "scripts").mkdir()
    for name in ("run", "figment"):
        (folder / "scripts" / name).symlink_to(PROGRAM)


def transcript(folder, command):
    path = f"{folder / 'scripts'}{os.pathsep}{os.environ['PATH']}"
    printed = subprocess.run(
        ["bash", "-c", command],
        cwd=folder,
        env={**os.environ, "PATH": path},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=120,
    )
    assert 0 <= printed.returncode <= 4 and not SANITIZER_REPORT.search(printed.stdout), printed.stdout
    return f"$ {command}\n{printed.stdout}"


def save(folder, name, text):
    path = folder / name.removeprefix("+")
    path.parent.mkdir(exist_ok=True)
    path.write_text((path.read_text() if name.startswith("+") else "") + text)
    return path


def run_block(folder, block):
    """Returns the block as it ought to read."""
    if block["type"] == "figment":
        source = save(folder, block["name"] or "example.gen", block["body"])
        assert "warning" not in figment("check", source).err, block["body"]
    elif block["type"] == "text" and block["name"]:
        save(folder, block["name"], block["body"])
    elif block["type"] == "console":
        commands = re.findall(r"^\$ (.*)", block["body"], flags=re.M)
        return f"```console\n{''.join(transcript(folder, command) for command in commands)}```"
    return block[0]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_print_what_is_shown(page, tmp_path):
    prepare(tmp_path)
    actual = BLOCK.sub(lambda block: run_block(tmp_path, block), page.read_text())
    if os.environ.get("FIGMENT_UPDATE_DOCS"):
        page.write_text(actual)
    assert page.read_text() == actual, "if the new output is right, run again with FIGMENT_UPDATE_DOCS=1"


def prose(page):
    return BLOCK.sub("", page.read_text())


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), flags=re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{path}#{anchor}"


def help_pages(*words):
    """Yields the name and the --help of each command under these words, subcommands included."""
    for name in re.findall(r"^  ([a-z]+)  ", figment(*words, "--help").out, flags=re.M):
        yield " ".join((*words, name)), figment(*words, name, "--help").out
        yield from help_pages(*words, name)


def test_the_command_page_has_every_command_and_option():
    page = (ROOT / "docs" / "commands.md").read_text()
    sections = dict(re.findall(r"^##+ (.*)\n((?:(?!##).*\n)*)", page, flags=re.M))
    commands = dict(help_pages())
    assert {"imagine", "world train"} <= commands.keys()
    for command, text in commands.items():
        for option in re.findall(r"--[a-z-]+", text):
            assert f"`{option}" in sections[command] + sections["Shared options"], command
