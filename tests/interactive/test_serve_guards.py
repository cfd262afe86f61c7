"""What the studio's server refuses, what it limits, and how it saves."""

import os
import pty
import signal
import subprocess
from pathlib import Path

import pytest

from helpers import PROGRAM, ROOT, figment
from serving import receive, serve, wait_until

GOATS = "Goats are shy.\n"
PIGEONS = (ROOT / "benchmarks" / "families" / "pigeons.gen").read_text()
ENDLESS = {"files": [{"name": "herd.gen", "text": PIGEONS}], "request": "30 pigeons and 29 holes"}
MEGABYTE = 1024 * 1024


@pytest.fixture
def folder(write):
    """Beside it is a secret, in a folder whose name begins the same way."""
    write("Secrets are hidden.", "herd-secret/secret.gen")
    write("Swordfish", "herd-secret/secret.txt")
    inside = write(GOATS, "herd/herd.gen").parent
    (inside / "door").symlink_to("../herd-secret")
    (inside / "linked.txt").symlink_to("../herd-secret/secret.txt")
    return inside


@pytest.fixture
def server(folder):
    with serve(folder, "--timeout", 600) as running:
        yield running


def codes(answer):
    return [diagnostic["code"] for diagnostic in answer["diagnostics"]]


def check(server, text):
    return server.ask("/api/check", {"files": [{"name": "herd.gen", "text": text}]})


def save(server, text, version, name="herd.gen", code=200):
    return server.ask("/api/save", {"name": name, "text": text, "version": version}, code)


def current_version(server):
    return server.ask("/api/project")["files"][0]["version"]


def test_it_listens_only_on_the_loopback_address(server):
    sockets = {os.readlink(path) for path in Path(f"/proc/{server.process.pid}/fd").iterdir()}
    rows = [
        line.split() for table in Path("/proc/net").glob("tcp*") for line in table.read_text().splitlines()
    ]
    assert [row[1] for row in rows if f"socket:[{row[9]}]" in sockets] == [f"0100007F:{server.port:04X}"]


def test_only_its_own_page_is_answered(server, folder):
    body = {"name": "new.gen", "text": GOATS}
    own = f"localhost:{server.port}"
    for token in (None, "", "0" * 32, server.token[:-1], server.token + "0"):
        server.ask("/api/save", body, 403, X_Figment_Token=token)
        server.ask("/api/project", code=403, X_Figment_Token=token)
    for host in ("", "localhost", f"other.invalid:{server.port}", f"{own}.other.invalid"):
        server.ask("/", code=403, Host=host)
    for origin in ("null", "http://other.invalid", "http://127.0.0.1", f"https://127.0.0.1:{server.port}"):
        server.ask("/api/save", body, 403, Origin=origin)
    assert not (folder / "new.gen").exists()
    server.ask("/api/save", body, Host=own, Origin=f"http://{own}")
    with serve(folder) as second:
        assert second.token != server.token


def test_assets_come_from_the_program_with_strict_headers(server):
    connection = server.send("/", X_Figment_Token=None)
    response = connection.getresponse()
    assert response.read() == (ROOT / "data" / "studio" / "index.html").read_bytes()
    connection.close()
    policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy
    assert response.headers["X-Content-Type-Options"] == "nosniff"
    for path in ("/herd.gen", "/../herd-secret/secret.txt", "/api/nothing", "/api/save"):
        server.ask(path, code=404)


def test_nothing_outside_the_folder_is_read(server, folder):
    secret = folder.parent / "herd-secret"
    for path in (
        "../herd-secret/secret.gen",
        "../herd-secret",
        "../absent/a.gen",
        secret,
        "door/secret.gen",
        "door",
    ):
        assert codes(check(server, f'Use "{path}".')) == ["outside-folder"], path
    assert codes(check(server, "Goats have a name from linked.")) == ["outside-folder"]
    assert codes(check(server, 'Goats have a name from "../herd-secret/secret".')) == ["missing-list"]
    assert codes(check(server, 'Use "absent/a.gen".')) == ["missing-file"]
    server.ask("/api/check", {"files": [{"name": "../herd-secret/a.gen", "text": ""}]}, 403)

    (folder / "linked.gen").symlink_to(secret / "secret.gen")
    assert codes(check(server, GOATS)) == ["outside-folder"]
    assert [file["name"] for file in server.ask("/api/project")["files"]] == ["herd.gen"]


def test_only_visible_generators_and_lists_are_saved(server, folder):
    (folder / "run.sh").write_text("true")
    (folder / "script.txt").symlink_to("run.sh")
    (folder / "dangling.gen").symlink_to("../absent.gen")
    (folder / "folder.gen").mkdir()
    before = sorted(folder.parent.rglob("*"))
    outside = ["../a.gen", str(folder.parent / "a.gen"), "door/a.gen", "linked.txt", "dangling.gen"]
    for name in outside + [
        "",
        ".a.gen",
        ".git/a.txt",
        "a.sh",
        "a\n.gen",
        "script.txt",
        "folder.gen",
        "absent/a.gen",
    ]:
        assert "text" not in save(server, "Changed", None, name, code=403)
    assert sorted(folder.parent.rglob("*")) == before


def test_a_file_that_changed_is_not_overwritten(server, folder):
    path = folder / "herd.gen"
    version = save(server, "One", current_version(server))["version"]
    assert path.read_text() == "One" and version == current_version(server)
    path.write_text("Two")
    save(server, "Three", None, code=409)
    clash = save(server, "Three", version, code=409)
    assert clash["text"] == path.read_text() == "Two"
    version = save(server, "Three", clash["version"])["version"]
    path.unlink()
    assert save(server, "Four", version, code=409)["version"] is None and not path.exists()


def test_of_simultaneous_saves_one_wins(server, folder):
    body = {"name": "herd.gen", "version": current_version(server)}
    connections = [server.send("/api/save", {**body, "text": str(i) * 100000}) for i in range(8)]
    statuses = [receive(connection)[0] for connection in connections]
    assert sorted(statuses) == [200] + [409] * 7
    assert (folder / "herd.gen").read_text() == str(statuses.index(200)) * 100000


def test_saving_keeps_line_ends_and_permissions(server, folder):
    path = folder / "herd.gen"
    path.write_bytes(b"\xef\xbb\xbfGoats are shy.\r\n")
    path.chmod(0o640)
    file = server.ask("/api/project")["files"][0]
    assert file["text"] == GOATS
    save(server, "One\nTwo\n", file["version"])
    assert path.read_bytes() == b"\xef\xbb\xbfOne\r\nTwo\r\n" and path.stat().st_mode & 0o777 == 0o640


def test_malformed_bodies_are_refused(server):
    for body in (b"", b"{", b"[]", b"{} x", b'{"a": "\xff"}', b"[" * 100000):
        server.ask("/api/check", body, 400)
        server.ask("/api/save", body, 400)
    wrong = {
        "check": [{"files": {}}, {"files": [1]}, {"files": [{"name": "a.gen"}]}, {"example": 1}],
        "imagine": [
            {"count": 101},
            {"seed": -1},
            {"seed": 0.5},
            {"keep": 1},
            {"redo": [1]},
            {"redo": ["row 1"]},
        ],
        "odds": [{"distribution": "odd"}, {"request": []}],
        "constraints": [{"line": 1}],
        "export": [{}, {"format": "gif"}, {"format": "tiled", "request": "a goat"}],
        "save": [
            {"name": "a.gen"},
            {"name": "a.gen", "text": "", "version": 1},
            {"name": "a.gen", "text": "a\0b"},
        ],
        "world/suggest": [{}, {"tie": "objects", "names": "inn"}],
        "world/build": [{"size": 0}, {"keep": []}],
    }
    for route, bodies in wrong.items():
        for body in bodies:
            server.ask(f"/api/{route}", body, 400)


def test_large_requests_are_refused(server):
    server.ask("/api/check", b"", 413, Content_Length=str(17 * MEGABYTE))
    server.ask("/api/check", (b" " * MEGABYTE for _ in range(17)), 413)


def test_slow_work_blocks_nothing_and_ends_with_its_client(server):
    slow = server.send("/api/imagine", ENDLESS)
    wait_until(server.workers)
    assert check(server, GOATS)["status"] == "ok" and server.workers()
    slow.close()
    wait_until(lambda: not server.workers())


def test_more_requests_than_workers_take_turns(server):
    connections = [server.send("/api/count", {"request": "a goat"}) for _ in range(12)]
    assert [receive(connection)[1]["count"] for connection in connections] == ["1"] * 12


def test_time_is_limited(folder):
    with serve(folder, "--timeout", 0.2) as server:
        answer = server.ask("/api/imagine", ENDLESS)
        assert (answer["status"], codes(answer)) == ("gave-up", ["timeout"])


def test_memory_is_limited(folder):
    with serve(folder, "--memory", 64, "--timeout", 600) as server:
        answer = server.ask("/api/imagine", {"request": "2000000 goats"})
        assert (answer["status"], codes(answer)) == ("gave-up", ["out-of-memory"])


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_it_cleanly_in_the_middle_of_work(server, stop):
    slow = server.send("/api/imagine", ENDLESS)
    wait_until(server.workers)
    workers = server.workers()
    server.process.send_signal(stop)
    assert server.process.wait(60) == 0 and not any(Path("/proc", worker).exists() for worker in workers)
    slow.close()


def test_it_says_why_it_cannot_start(server, folder):
    assert "already in use" in figment("serve", folder, "--port", server.port, status=4).err
    assert "cannot open" in figment("serve", folder / "absent.gen", "--port", 0, status=1).err
    assert "absent" in figment("serve", folder, "--port", 0, "--model", folder / "absent", status=1).err


def test_a_terminal_with_a_display_gets_a_browser(folder, write):
    opener = write('#!/bin/sh\necho "$@" > "$0.log"\n', "bin/xdg-open")
    opener.chmod(0o755)
    log = opener.with_suffix(".log")
    screen, terminal = pty.openpty()
    environment = {**os.environ, "PATH": str(opener.parent), "DISPLAY": "mock"}
    with subprocess.Popen(
        [PROGRAM, "serve", folder, "--port", "0"], stdout=terminal, env=environment
    ) as process:
        os.close(terminal)
        try:
            wait_until(lambda: log.exists() and log.read_text())
            with open(screen) as printed:
                assert log.read_text() == printed.readline()
        finally:
            process.terminate()
