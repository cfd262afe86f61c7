"""Running build tools, and learning how the program under test was built."""

import os
import re
import subprocess
from pathlib import Path
from typing import Optional

from helpers import PROGRAM

BUILD = PROGRAM.parent


def run(
    *command: object, cwd: Optional[Path] = None, env: Optional[dict[str, str]] = None, stdin: str = ""
) -> str:
    """Runs a program, which must succeed, and returns its standard output."""
    process = subprocess.run(
        [str(word) for word in command],
        input=stdin,
        capture_output=True,
        text=True,
        cwd=cwd,
        env={**os.environ, **(env or {})},
        timeout=1500,
    )
    assert process.returncode == 0, f"{command}\n{process.stdout}{process.stderr}"
    return process.stdout


def build_setting(name: str) -> str:
    """A variable of the build's CMake cache, or "" if it has none."""
    cache = BUILD / "CMakeCache.txt"
    found = re.search(rf"^{name}:\w+=(.*)", cache.read_text() if cache.exists() else "", flags=re.M)
    return found[1] if found else ""


def wait_for_clock(folder: Path) -> None:
    """File dates move in ticks. Returns once a new file would be newer than every existing one."""
    probe = folder / "clock"
    probe.touch()
    start = probe.stat().st_mtime_ns
    while probe.stat().st_mtime_ns == start:
        probe.touch()
