"""Figment installed outside the checkout, and projects that are built against it."""

import os
import re
import shlex
import shutil

import pytest

from building import BUILD, build_setting, run, wait_for_clock
from helpers import ROOT, figment

pytestmark = pytest.mark.skipif(
    build_setting("FIGMENT_SANITIZE") != "OFF", reason="needs a CMake build without sanitizers"
)


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """An installation that was moved afterwards."""
    folder = tmp_path_factory.mktemp("install")
    run("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved here")


def assert_does_its_job(prefix, folder):
    program, party = prefix / "bin/figment", prefix / "share/figment/examples/party"
    run(program, "compile", party, "-o", "party.cnf", cwd=folder)
    assert run(program, "solve", "party.cnf", cwd=folder).strip()
    drawn = run(program, "imagine", "party.cnf", "--seed", 1, cwd=folder)
    assert drawn == figment("imagine", party, "--seed", 1).out
    for name in (
        "include/figment.h",
        "share/man/man1/figment.1",
        "share/bash-completion/completions/figment",
        "share/doc/figment/docs/language.md",
        "share/figment/solvers/cadical.json",
        "share/figment/editors/figment/syntaxes/figment.tmLanguage",
    ):
        assert (prefix / name).stat().st_size


def test_the_debian_package(tmp_path):
    run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path, cwd=tmp_path)
    (package,) = tmp_path.glob("figment_*.deb")
    assert re.search(r"libcjson1.*libcryptominisat5", run("dpkg-deb", "--field", package, "Depends"))
    assert "graphviz" in run("dpkg-deb", "--field", package, "Recommends")
    run("dpkg-deb", "-x", package, tmp_path / "root")
    assert_does_its_job(tmp_path / "root/usr", tmp_path)


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a git checkout")
def test_a_clone_builds_and_installs(tmp_path):
    clone = tmp_path / "clone"
    run("git", "clone", "--quiet", ROOT.as_uri(), clone)
    # With the same flags and relative paths, ccache already has every object.
    names = ("FIGMENT_WERROR", "CMAKE_C_FLAGS", "CMAKE_C_COMPILER_LAUNCHER")
    env = {"CCACHE_BASEDIR": str(clone)}
    run("cmake", "-S", ".", "-B", "build", *(f"-D{n}={build_setting(n)}" for n in names), cwd=clone, env=env)
    run("cmake", "--build", "build", "--parallel", os.cpu_count(), cwd=clone, env=env)
    run("cmake", "--install", "build", "--prefix", tmp_path / "prefix", cwd=clone)
    shutil.rmtree(clone)
    assert_does_its_job(tmp_path / "prefix", tmp_path)


def test_the_library_exports_its_header_and_has_no_front_end(prefix):
    (library,) = prefix.rglob("libfigment.so")
    declared = re.findall(r"\b(figment_\w+)\(", (prefix / "include/figment.h").read_text())
    assert set(run("nm", "-Dj", "--defined-only", library).split()) == set(declared)
    assert "[libfigment.so.0]" in run("readelf", "-d", library)
    inner = run("nm", "-j", library).split()
    assert "sampler_draw" in inner and not {"generator_load", "parse_sentence"} & set(inner)


def way_out(links):
    """The keys that lead from the top left to the bottom right."""
    keys = {(1, 0): "s", (-1, 0): "n", (0, 1): "e", (0, -1): "w"}
    steps = [(tuple(link[a]), tuple(link[b])) for link in links for a, b in (("from", "to"), ("to", "from"))]
    routes = {(1, 1): ""}
    for _ in steps:
        for a, b in steps:
            if a in routes:
                routes.setdefault(b, routes[a] + keys[b[0] - a[0], b[1] - a[1]])
    return routes[max(routes)]


def assert_can_be_won(game, level, env=None):
    (drawn,) = figment("imagine", level, "--seed", 7, "--format", "json").json_lines()
    played = run(game, level, 7, stdin="n" + way_out(drawn["map"]["links"]), env=env)
    assert played.startswith(figment("imagine", level, "--seed", 7).out)
    assert played.count("A wall") == 1 and "You escape" in played


def test_the_game_builds_with_pkg_config(prefix, tmp_path):
    (description,) = prefix.rglob("figment.pc")
    env = {"PKG_CONFIG_PATH": str(description.parent), "LD_LIBRARY_PATH": str(description.parent.parent)}
    flags = shlex.split(run("pkg-config", "--cflags", "--libs", "figment", env=env))
    source = prefix / "share/figment/examples/game"
    run("cc", "-std=c99", source / "game.c", "-o", tmp_path / "game", *flags)
    figment("compile", source, "-o", tmp_path / "level.opb")
    assert_can_be_won(tmp_path / "game", tmp_path / "level.opb", env)

    program = "#include <figment.h>\nint main() { return !figment_version(); }"
    run("c++", "-Wpedantic", "-Werror", "-xc++", "-", "-o", tmp_path / "version", *flags, stdin=program)
    run(tmp_path / "version", env=env)


def test_the_game_builds_with_cmake(prefix, tmp_path):
    run(
        "cmake", "-S", prefix / "share/figment/examples/game", "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}"
    )
    run("cmake", "--build", tmp_path)
    assert_can_be_won(tmp_path / "game", tmp_path / "level.cnf")


def test_the_game_links_the_static_library(prefix, write, tmp_path):
    (archive,) = prefix.rglob("libfigment.a")
    assert all(name.startswith("figment_") for name in run("nm", "-gj", "--defined-only", archive).split())
    source = prefix / "share/figment/examples/game"
    project = (source / "CMakeLists.txt").read_text().replace("Figment::runtime", "Figment::static")
    folder = shutil.copytree(source, tmp_path / "source")
    write(project, "source/CMakeLists.txt")
    run("cmake", "-S", folder, "-B", tmp_path / "build", f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", tmp_path / "build")
    assert "libfigment" not in run("readelf", "-d", tmp_path / "build/game")
    assert_can_be_won(tmp_path / "build/game", tmp_path / "build/level.cnf")


@pytest.mark.parametrize("tool", ["Unix Makefiles", "Ninja"])
def test_a_generator_is_rebuilt_exactly_when_it_changes(tool, prefix, write, tmp_path):
    project = """
        cmake_minimum_required(VERSION 3.20)
        project(farm NONE)
        find_package(Figment 0.1 REQUIRED)
        figment_add_generator(herd SOURCE "the herd" REQUEST "${ASKED}" OUTPUT "made here/a herd.opb")
    """
    source, build = write(project, "my farm/CMakeLists.txt").parent, tmp_path / "my build"
    inputs = [
        write("Use ../tame.gen.\nGoats have a name from goat names.\n", "my farm/the herd/herd.gen"),
        write("Bramble\n", "my farm/the herd/goat names.txt"),
        write("Goats can be tame.\n", "my farm/tame.gen"),
    ]

    def configure(request):
        run("cmake", "-S", source, "-B", build, "-G", tool, f"-DFigment_ROOT={prefix}", f"-DASKED={request}")

    def rebuilds():
        log = run("cmake", "--build", build)
        wait_for_clock(tmp_path)
        return "Compiling generator herd" in log

    configure("a goat")
    assert rebuilds() and not rebuilds()
    for path in inputs:
        path.touch()
        assert rebuilds() and not rebuilds(), path
    write("Thistle\n", "my farm/the herd/unused.txt")
    write("Sheep can be shy.\n", "my farm/other.gen")
    assert not rebuilds()
    added = write("Goats are bold or shy.\n", "my farm/the herd/new one.gen")
    assert rebuilds() and not rebuilds()
    added.unlink()
    assert rebuilds() and not rebuilds()
    configure("2 goats")
    assert rebuilds() and not rebuilds()
    assert len(figment("imagine", build / "made here/a herd.opb").out.splitlines()) == 2
