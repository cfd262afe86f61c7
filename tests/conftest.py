"""Fixtures for every test. Plain functions are in helpers.py."""

import textwrap
from collections import Counter
from pathlib import Path

import pytest

from building import build_setting
from helpers import SHARED, figment

pytest_plugins = ["browser"]


def pytest_collection_modifyitems(items):
    """Under sanitizers each run of the program is slow, so the seeded proofs try one case in five."""
    if build_setting("FIGMENT_SANITIZE") != "ON":
        return
    seen = Counter()
    kept = []
    for item in items:
        if item.path.parent.name != "proof" or seen[item.function] % 5 == 0:
            kept.append(item)
        seen[item.function] += 1
    items[:] = kept


@pytest.fixture
def write(tmp_path):
    """write(text, name="test.gen") puts dedented text in the test's own folder and returns its path."""

    def write_file(text: str, name: str = "test.gen") -> Path:
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file


@pytest.fixture
def shared() -> Path:
    """The folder of other people's generators and data beside the repository; skips the test without it."""
    if not (SHARED / "corpus").is_dir():
        pytest.skip("../shared is absent")
    return SHARED


@pytest.fixture(scope="session")
def light_model(tmp_path_factory) -> Path:
    """A world model of LIGHT, trained once; skips the test without LIGHT."""
    if not (SHARED / "light").is_dir():
        pytest.skip("../shared is absent")
    path = tmp_path_factory.mktemp("light") / "light.model"
    figment("world", "train", *sorted((SHARED / "light").glob("*.json")), "--seed", 1, "-o", path)
    return path
