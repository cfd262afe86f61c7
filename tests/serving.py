"""A running `figment serve`, spoken to over HTTP."""

import json
import re
import subprocess
import time
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from typing import Any, Callable, Iterator, Optional

from helpers import PROGRAM, SANITIZER_REPORT

PATIENCE_SECONDS = 60


@dataclass
class Server:
    process: "subprocess.Popen[str]"
    port: int
    token: str

    def send(self, path: str, body: Any = None, **headers: Optional[str]) -> HTTPConnection:
        """A dictionary goes as JSON, and no body makes a GET. A header that is None is left out."""
        headers.setdefault("X_Figment_Token", self.token)
        sent = {name.replace("_", "-"): value for name, value in headers.items() if value is not None}
        connection = HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_SECONDS)
        content = json.dumps(body).encode() if isinstance(body, dict) else body
        connection.request("GET" if body is None else "POST", path, content, sent)
        return connection

    def ask(self, path: str, body: Any = None, code: int = 200, **headers: Optional[str]) -> Any:
        """The answer, which must come with that HTTP status."""
        status, answer = receive(self.send(path, body, **headers))
        assert status == code and ("error" in answer) == (code != 200), answer
        return answer

    def workers(self) -> list[str]:
        """The process ids of its children."""
        found = []
        for thread in Path(f"/proc/{self.process.pid}/task").iterdir():
            try:
                found += (thread / "children").read_text().split()
            except (FileNotFoundError, ProcessLookupError):
                continue
        return found


def receive(connection: HTTPConnection) -> tuple[int, Any]:
    response = connection.getresponse()
    answer = json.loads(response.read())
    connection.close()
    return response.status, answer


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@contextmanager
def serve(*arguments: object, cwd: Optional[Path] = None) -> Iterator[Server]:
    """It must end cleanly when it is told to."""
    command = [str(PROGRAM), "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, cwd=cwd
    ) as process:
        try:
            assert process.stdout
            address = re.fullmatch(
                r"http://127\.0\.0\.1:(\d+)/#token=([0-9a-f]{32})\n", process.stdout.readline()
            )
            assert address
            yield Server(process, int(address[1]), address[2])
        finally:
            process.terminate()
        errors = process.communicate(timeout=PATIENCE_SECONDS)[1]
        assert process.returncode == 0 and not SANITIZER_REPORT.search(errors), errors
