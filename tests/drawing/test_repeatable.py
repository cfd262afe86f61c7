"""Invention K of a seed is the same however it is asked for."""

import shutil

import pytest

from helpers import figment

# Rings and ways make the sampler back out of choices, where a solver's history could leak into later draws.
TANGLED = """
    Buck (2), doe, and kid are kinds of goat.
    Goats are usually tame.
    A goat is between 1 and 2 of bold, loud, or quick.
    Goats have a name from goat names.
    Goats have a weight between 20.5 and 90.0.
    A tame goat has a bell.
    Bells are brass or tin.
    Goats can know each other.
    Goats must know two other goats.
    Bucks can court many does.
    Does can nurse one kid.
    Goats can play with each other.
    Courting is a way of knowing.
    Nursing is a way of knowing.
    Playing with is a way of knowing.
    Bucks cannot play with themselves.
    A kid must be nursed by one doe.
"""
REQUEST = "6 goats"
COUNT = 150


@pytest.fixture
def source(write):
    write("\n".join(f"Goat{number}" for number in range(20)), "herd/goat names.txt")
    return write(TANGLED, "herd/herd.gen")


def draw(*arguments, count=COUNT, seed=5):
    return figment("imagine", *arguments, "-n", count, "--seed", seed, "--format", "json").out.splitlines()


@pytest.mark.parametrize("jobs", [2, 7])
def test_any_number_of_jobs(source, jobs):
    assert draw(source, REQUEST, "--jobs", jobs) == draw(source, REQUEST, "--jobs", 1)


def test_any_stretch(source):
    whole = draw(source, REQUEST)
    assert len(set(whole)) == COUNT
    for first, count in [(0, 1), (1, 3), (70, 80), (COUNT - 1, 1)]:
        assert draw(source, REQUEST, "--first", first, count=count) == whole[first : first + count]


@pytest.mark.parametrize(
    "name, options",
    [("p.opb", []), ("p.cnf", []), ("p.cnf", ["--annotate"]), ("p.cnf", ["--encoding", "totalizer"])],
)
def test_from_a_compiled_pair_with_the_sources_gone(source, tmp_path, name, options):
    expected = draw(source, REQUEST)
    figment("compile", source, REQUEST, "-o", tmp_path / name, *options)
    shutil.rmtree(source.parent)
    assert draw(tmp_path / name) == expected


def test_from_the_file_or_its_folder(source):
    assert draw(source, REQUEST) == draw(source.parent, REQUEST)


def test_neighbouring_seeds_share_no_inventions(source):
    def contents(seed):
        return {line[line.index('"individuals"') :] for line in draw(source, REQUEST, seed=seed)}

    assert not contents(1) & contents(2)


def test_a_fresh_seed_is_reported_and_repeats_the_run(source):
    result = figment("imagine", source, REQUEST, "--format", "json")
    seed = result.json_lines()[0]["seed"]
    assert draw(source, REQUEST, count=1, seed=seed) == result.out.splitlines()
    assert "seed" in figment("imagine", source, REQUEST).err
