"""The `studio` fixture: `figment serve` on a temporary folder, open in headless Chromium.

A module that uses it sets `pytestmark = IN_BROWSER`, so that one browser serves all such tests.
"""

import os
import shutil
import subprocess
import time
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Iterator, Optional

import pytest

from helpers import PROGRAM

IN_BROWSER = pytest.mark.xdist_group("browser")
PATIENCE_SECONDS = 60
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-dev-shm-usage",
    "--disable-sync",
    "--window-size=1440,1000",
]


@dataclass
class Studio:
    """An open page. `driver` is Selenium's, and selectors are CSS."""

    driver: Any
    url: str
    folder: Path
    downloads: Path

    def wait(self, condition: Callable[[], Any], what: str = "the page") -> Any:
        """The condition's first true value."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (value := condition()):
            assert time.monotonic() < deadline, f"gave up waiting for {what}; console: {self.errors()}"
            time.sleep(0.05)
        return value

    def script(self, body: str, *arguments: object) -> Any:
        return self.driver.execute_script(body, *arguments)

    def find(self, selector: str, text: str = "") -> Any:
        """Waits for a visible element that holds the text."""
        search = """return [...document.querySelectorAll(arguments[0])].find(
            (node) => node.getClientRects().length && node.textContent.includes(arguments[1]))"""
        return self.wait(lambda: self.script(search, selector, text), f"{selector} {text!r}")

    def texts(self, selector: str) -> list[str]:
        """The text of each element that matches now."""
        search = "return [...document.querySelectorAll(arguments[0])].map((node) => node.textContent)"
        return list(self.script(search, selector))

    def click(self, label: str, selector: str = "button") -> None:
        self.find(f"{selector}:not(:disabled)", label).click()

    def press(self, *keys: str) -> None:
        """Types into whatever has the focus."""
        self.driver.switch_to.active_element.send_keys(*keys)

    def downloaded(self, pattern: str) -> Path:
        """Waits for a finished download whose name matches."""
        found = self.wait(lambda: [p for p in self.downloads.glob(pattern) if p.stat().st_size], pattern)
        return Path(found[0])

    def prefer(self, scheme: str) -> None:
        """Has the browser ask for "light" or "dark"."""
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})

    def errors(self) -> list[str]:
        """Takes the console's new errors, which include CSP violations and refused requests.

        Any that a test does not take fail it.
        """
        entries = self.driver.get_log("browser")
        return [e["message"] for e in entries if e["level"] == "SEVERE" or e.get("source") == "security"]


@contextmanager
def serving(source: Path) -> Iterator[str]:
    """Runs the server, and gives the address that it prints."""
    command = [str(PROGRAM), "serve", str(source), "--port", "0", "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            url = server.stdout.readline().strip()
            assert url.startswith("http://127.0.0.1:"), f"{command} printed {url!r}"
            yield url
        finally:
            server.terminate()


def installed(program: str) -> str:
    path = shutil.which(program)
    assert path, f"{program} is not on the PATH; see scripts/packages.txt"
    return path


@pytest.fixture(scope="session")
def chromium(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Any]:
    if b"__asan_init" in PROGRAM.read_bytes():
        pytest.skip("the page is the same under sanitizers")
    # Imported here so that the other tests neither need Selenium nor wait for it.
    from selenium.webdriver import Chrome, ChromeOptions
    from selenium.webdriver.chrome.service import Service

    options = ChromeOptions()
    options.binary_location = installed("chromium")
    for flag in [*FLAGS, f"--user-data-dir={tmp_path_factory.mktemp('profile')}"]:
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium does not start as root with its sandbox.
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with Chrome(service=Service(installed("chromedriver")), options=options) as driver:
        yield driver


@pytest.fixture
def studio(chromium: Any, tmp_path: Path) -> Iterator[Callable[..., Studio]]:
    """studio({"cats.gen": text}) writes the files into a new folder, serves it and opens the page."""
    folder, downloads = tmp_path / "generator", tmp_path / "downloads"
    folder.mkdir()
    downloads.mkdir()
    page = Studio(chromium, "", folder, downloads)

    def start(files: Optional[dict[str, str]] = None) -> Studio:
        for name, text in (files or {}).items():
            (folder / name).write_text(text, encoding="utf-8")
        page.url = servers.enter_context(serving(folder))
        behavior = {"behavior": "allow", "downloadPath": str(downloads)}
        chromium.execute_cdp_cmd("Browser.setDownloadBehavior", behavior)
        page.prefer("light")
        chromium.get(page.url)
        return page

    with ExitStack() as servers:
        yield start
        errors = page.errors()
        chromium.get("about:blank")
        page.errors()  # Requests that leaving cut short are no fault of the next test.
    assert not errors
