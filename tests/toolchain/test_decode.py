"""The decode command reads what solvers print, and believes none of it unchecked."""

import itertools
import subprocess

import pytest

from compiled_files import HERD, compile_pair
from helpers import figment


@pytest.fixture(params=["cnf", "opb"])
def herd(request, tmp_path):
    return compile_pair(HERD, "3 goats", tmp_path / f"herd.{request.param}", "--encoding", "sequential")


def decode(pair, answer, status=0, seed=1):
    return figment("decode", pair.path, "--seed", seed, "--format", "json", stdin=answer, status=status)


def test_every_spelling_of_a_model_means_the_same(herd):
    model = herd.model()
    numbers = " ".join(map(str, model))
    names = " ".join(f"{'-' * (lit < 0)}x{abs(lit)}" for lit in model)
    opposite = " ".join(f"{'-' * (lit > 0)}x{abs(lit)}" for lit in model)
    expected = decode(herd, herd.answer(model))
    assert expected.json_lines()[0]["exact"] is False
    for answer in [
        f"SAT\n{numbers} 0\n",
        numbers,
        f"\ufeffc hello\r\ns SATISFIABLE\r\nv {numbers} 0\r\n",
        "".join(f"v {lit}\n" for lit in reversed(model)) + "v\nv 0\ns SATISFIABLE\n12 restarts\n",
        f"c \x1b[1mFound\x1b[0m\n\x1b[1ms OPTIMUM FOUND\x1b[0m\no 0\nv {names} \n",
        f"s SATISFIABLE\nv {numbers} 0\ns SATISFIABLE\nv {-model[0]} 0\ns UNSATISFIABLE\n",
        f"c Answer: 1\nv {names}\nc Answer: 2\nv {opposite}\ns SATISFIABLE\n",
        herd.answer([lit for lit in model if lit > 0]),
        herd.answer(model[: herd.symbols()["primary"]]),
    ]:
        assert decode(herd, answer).out == expected.out, answer


def test_a_model_comes_from_a_file_or_standard_input(herd, tmp_path):
    answer = herd.answer(herd.model())
    (tmp_path / "model").write_text(answer)
    figment("decode", herd.path, tmp_path / "model", "--seed", 1, "-o", tmp_path / "goats.txt")
    text = figment("decode", herd.path, "-", "--seed", 1, stdin=answer).out
    assert "goat" in text.lower() and (tmp_path / "goats.txt").read_text() == text


def test_minisats_result_file_is_read(tmp_path):
    pair = compile_pair(HERD, "3 goats", tmp_path / "herd.cnf")
    chatter = subprocess.run(
        ["minisat", pair.path, tmp_path / "result"], capture_output=True, text=True
    ).stdout
    figment("decode", pair.path, tmp_path / "result")
    assert "result file" in decode(pair, chatter, status=1).err


@pytest.mark.parametrize("form", [["out.opb"], ["out.cnf", "--encoding", "sequential"]], ids=["opb", "cnf"])
def test_exactly_the_valid_assignments_pass(form, write, tmp_path):
    source = write("Cats can be calm.\nA cat is any two of red, big, shy, or old.\nShy cats are calm.\n")
    pair = compile_pair(source, "a cat", tmp_path / form[0], *form[1:])
    primary, found = pair.symbols()["primary"], []
    for signs in itertools.product([1, -1], repeat=primary):
        result = decode(pair, pair.answer([sign * (i + 1) for i, sign in enumerate(signs)]), status=None)
        if result.status == 0:
            found.append(sorted(result.json_lines()[0]["individuals"][0]["adjectives"]))
        else:
            assert result.status == 1 and "the model breaks this sentence" in result.err
    pairs = [list(two) for two in itertools.combinations(["red", "big", "shy", "old"], 2)]
    valid = [two + ["calm"] for two in pairs] + [two for two in pairs if "shy" not in two]
    assert sorted(found) == sorted(map(sorted, valid))


@pytest.mark.parametrize("name", ["out.cnf", "out.opb"])
def test_the_broken_sentence_is_shown(name, write, tmp_path):
    source = write("Cats can be calm.\nCats can be shy.\nShy cats are not calm.  # never\n")
    pair = compile_pair(source, "a cat", tmp_path / name)
    source.unlink()
    result = decode(pair, pair.answer([1, 2]), status=1)
    assert "test.gen:3:1: error" in result.err and "Shy cats are not calm." in result.err
    assert result.out == ""


@pytest.mark.parametrize(
    "answer, message",
    [
        ("", "no model"),
        ("Segmentation fault\n", "no model"),
        ("s SATISFIABLE\n", "does not give it"),
        ("s SATISFIABLE\nv 0\n", "incomplete"),
        ("s SATISFIABLE\nv\n", "incomplete"),
        ("s SATISFIABLE\nv 1 -2", "cut short"),
        ("s SATISFIABLE\nv 1 two 0\n", "standard input:2:5: error"),
        ("v 1 2.5 0\n", "not a literal"),
        ("v 1 -1 0\n", "both true and false"),
        ("v 99999999999999999999 0\n", "no such variable"),
        ("s UNSATISFIABLE\nv 1 0\n", "also gives one"),
        ("s UNSATISFIABLE\n", "but there is one"),
    ],
)
def test_bad_answers_are_explained(herd, answer, message):
    assert message in decode(herd, answer, status=1).err


def test_a_truncated_model_does_not_pass(herd):
    model, primary = herd.model(), herd.symbols()["primary"]
    for length in [1, primary // 2, primary - 4]:
        decode(herd, herd.answer(model[:length]), status=1)


@pytest.mark.parametrize("answer", ["s UNKNOWN\n", "INDET\n", "s INDETERMINATE\n"])
def test_giving_up_is_not_impossibility(herd, answer):
    assert "gave up" in decode(herd, answer, status=4).err


@pytest.mark.parametrize("name", ["out.cnf", "out.opb"])
def test_omitted_free_variables_come_up_both_ways(name, write, tmp_path):
    pair = compile_pair(write("Cats can be calm."), "a cat", tmp_path / name)

    def outcomes(literals):
        inventions = [decode(pair, pair.answer(literals), seed=seed).json_lines()[0] for seed in range(12)]
        return {tuple(invention["individuals"][0]["adjectives"]) for invention in inventions}

    assert outcomes([]) == {(), ("calm",)}
    assert outcomes([-1]) == {()}


def test_a_generator_is_not_a_compiled_file():
    assert "not a compiled" in figment("decode", HERD, status=2).err
