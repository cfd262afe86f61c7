"""Reads the program's compiled files and JSON as the evaluator's inventions. clasp finds the models."""

import json
import math
import re
import subprocess
from collections import Counter
from pathlib import Path
from typing import Any, Iterable, Sequence

from proof.meaning import Invention, Pair
from proof.sentences import Generator, Law


def read_map(problem: Path) -> Any:
    return json.loads(Path(f"{problem}.map.json").read_text())


def enumerate_models(problem: Path, shown: Sequence[int], quiet: bool) -> str:
    """What clasp prints when it lists each assignment of the shown variables that extends to a model."""
    lines = problem.read_text().splitlines()
    is_opb = problem.suffix == ".opb"
    body = [line for line in lines[is_opb:] if not line.startswith(("c", "*"))]
    if is_opb:
        body[:0] = [lines[0], " ".join(["* project", *(f"x{v}" for v in shown)])]
    else:
        body.insert(1, " ".join(["c project", *map(str, shown)]))
    # With nothing to project onto, all the models are one invention.
    command = ["clasp", "--parse-ext", "--project", f"--models={int(not shown)}", f"--quiet={2 * quiet}"]
    run = subprocess.run(command, input="\n".join(body) + "\n", capture_output=True, text=True, timeout=120)
    assert run.returncode in (10, 20, 30), run.stdout + run.stderr
    return run.stdout


def primary_variables(problem: Path) -> range:
    return range(1, read_map(problem)["primary"] + 1)


def projected_models(problem: Path, shown: Sequence[int]) -> list[set[int]]:
    """The true variables of each."""
    answers = enumerate_models(problem, shown, quiet=False).split("\ns ")[0].split("c Answer: ")[1:]
    return [set(map(int, re.findall(r" x?(\d+)", answer))) for answer in answers]


def count_models(problem: Path) -> int:
    printed = enumerate_models(problem, primary_variables(problem), quiet=True)
    return int(re.findall(r"^c Models *: (\d+)", printed, flags=re.M)[0])


def both_ways(pairs: Iterable[Pair], symmetric: set[str]) -> frozenset[Pair]:
    listed = frozenset(pairs)
    return listed | {(verb, b, a) for verb, a, b in listed if verb in symmetric}


class SymbolMap:
    """What each primary variable says."""

    def __init__(self, data: Any):
        self.ontology, self.layout = data["ontology"], data["layout"]
        self.terms = [term["name"] for term in self.ontology["terms"]]
        self.places = {term["name"] for term in self.ontology["terms"] if term["class"] == "place"}
        self.symmetric = {verb["name"] for verb in self.ontology.get("verbs", []) if verb.get("symmetric")}
        self.labels: list[str] = []
        for individual in self.layout["individuals"]:
            self.labels.append(self.label(individual))
        self.pairs: dict[int, Pair] = {}
        for verb, block in zip(self.ontology.get("verbs", []), self.layout.get("verbs", [])):
            self.pairs.update(enumerate(self.block_pairs(verb["name"], block), block.get("first", 0)))

    def label(self, individual: Any) -> str:
        if individual.get("owner") is not None:
            part = self.ontology["parts"][individual["part"]]["name"]
            return f"{self.labels[individual['owner']]}/{part} {individual.get('ordinal', 0)}"
        if individual.get("name") is not None:
            return str(self.terms[individual["name"]])
        return str(sum(label.isdigit() for label in self.labels))

    def block_pairs(self, verb: str, block: Any) -> list[Pair]:
        return [
            (verb, self.labels[a], self.labels[b])
            for a in block.get("subjects", [])
            for b in block.get("objects", [])
            if (a != b or block.get("with_self")) and (a <= b or verb not in self.symmetric)
            if not block.get("neighbors") or self.share_a_side(a, b)
        ]

    def share_a_side(self, *individuals: int) -> bool:
        grid = self.layout["grid"]
        return math.dist(*(divmod(grid["cells"].index(who), grid["width"]) for who in individuals)) == 1

    def decode(self, true: set[int]) -> Invention:
        cast = {}
        for label, individual in zip(self.labels, self.layout["individuals"]):
            role, base = self.layout["roles"][individual["role"]], individual.get("base", 0)
            exists, *holds = (
                variable is True or base + variable in true
                for variable in [role["exists"], *(entry["variable"] for entry in role["terms"])]
            )
            if exists:
                cast[label] = (
                    frozenset(self.terms[e["term"]] for e, held in zip(role["terms"], holds) if held)
                    - self.places
                )
        pairs = both_ways((self.pairs[variable] for variable in true & self.pairs.keys()), self.symmetric)
        return Invention(frozenset(cast.items()), pairs)


def inventions_of(problem: Path) -> list[Invention]:
    """One for each projected model."""
    return list(
        map(SymbolMap(read_map(problem)).decode, projected_models(problem, primary_variables(problem)))
    )


def from_json(invention: Any, generator: Generator) -> Invention:
    labels: dict[int, str] = {}
    taken: Counter[str] = Counter()
    requested = sum(count for count, _ in generator.request)
    cast = {}
    for individual in invention["individuals"]:
        terms = individual["kinds"] + individual["adjectives"]
        stem = "" if individual["owner"] is None else f"{labels[individual['owner']]}/{individual['part']} "
        if not stem and taken[stem] == requested:
            label = individual["name"]
            terms.append(label)
        else:
            label = f"{stem}{taken[stem]}"
            taken[stem] += 1
        labels[individual["id"]] = label
        cast[label] = frozenset(terms)
    pairs = [(r["verb"], labels[r["subject"]], labels[r["object"]]) for r in invention["relations"]]
    symmetric = {law.verb for law in generator.all(Law) if law.is_symmetry}
    return Invention(frozenset(cast.items()), both_ways(pairs, symmetric))
