"""Running the program under test, and finding its inputs."""

import json
import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests" / "cases"
SHARED = ROOT.parent / "shared"
PROGRAM = Path(os.environ.get("FIGMENT", ROOT / "build" / "figment")).resolve()

SANITIZER_REPORT = re.compile(r"(Address|Leak|Thread|UndefinedBehavior)Sanitizer|: runtime error: ")


@dataclass(frozen=True)
class Result:
    status: int
    out: str
    err: str

    def json_lines(self) -> list[Any]:
        return [json.loads(line) for line in self.out.split("\n") if line]


def figment(
    *arguments: object,
    status: Optional[int] = 0,
    stdin: str = "",
    cwd: Optional[Path] = None,
    env: Optional[dict[str, str]] = None,
    timeout: float = 120,
) -> Result:
    """Runs the program, which must exit with `status` (any if None). `env` adds to the environment."""
    command = [str(PROGRAM), *map(str, arguments)]
    process = subprocess.run(
        command,
        input=stdin.encode(),
        capture_output=True,
        cwd=cwd,
        env={**os.environ, **(env or {})},
        timeout=timeout,
    )
    result = Result(process.returncode, process.stdout.decode(), process.stderr.decode(errors="replace"))
    report = f"{command} exited with {result.status}\n{result.err}"
    assert result.status >= 0 and not SANITIZER_REPORT.search(result.err), report
    assert status is None or result.status == status, report
    return result


def imagine(source: Path, request: str, count: int = 1, seed: int = 1) -> list[Any]:
    """The first `count` inventions of a seed, as parsed JSON."""
    return figment("imagine", source, request, "-n", count, "--seed", seed, "--format", "json").json_lines()
