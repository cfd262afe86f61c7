"""Making compiled pairs and reading them strictly, with no code from the program."""

import json
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from helpers import CASES, figment

HERD = CASES / "herd.gen"

# A generator that fills every list of the symbol map.
HARBOUR = """
    Sloop (3), barge (0.1), and ketch are kinds of boat.
    Pilot and deckhand are kinds of sailor.
    Ketches are very rare.
    Boats are red (2) or green.
    Boats can be leaky.
    Barges are not leaky.
    A sailor is any two of brave, salty, or idle.
    Sailors are usually cheerful.
    Do not mention being idle.
    Sailors must crew one boat.
    A boat can be crewed by at most 3 sailors.
    Sailors can know each other.
    Sailors cannot know themselves.
    Admiring is a way of knowing.
    Envying is a way of knowing.
    Boats have a length between 4.5 and 20.25.
    Sailors have a name from sailor names.
    A leaky boat has two buckets.
    A boat is identified as "the [length] metre [Noun]".
    Captain Zoë is a pilot.
"""
HARBOUR_NAMES = 'Inès\nBo "the Oar"\nWren\nTam\\Tam\n'
HARBOUR_REQUEST = "3 sailors and 2 boats"

CNF_HEADER = re.compile(r"p cnf (\d+) (\d+)")
CLAUSE = re.compile(r"(-?[1-9]\d* )*0")
OPB_HEADER = re.compile(r"\* #variable= (\d+) #constraint= (\d+)")
INEQUALITY = re.compile(r"([+-][1-9]\d* x[1-9]\d* )+>= -?\d+ ;")


def write_harbour(folder: Path) -> Path:
    (folder / "sailor names.txt").write_text(HARBOUR_NAMES, encoding="utf-8")
    source = folder / "harbour.gen"
    source.write_text("".join(line.strip() + "\n" for line in HARBOUR.strip().split("\n")), encoding="utf-8")
    return source


@dataclass(frozen=True)
class Pair:
    path: Path

    @property
    def map_path(self) -> Path:
        return Path(f"{self.path}.map.json")

    def symbols(self) -> Any:
        return json.loads(self.map_path.read_text(encoding="utf-8"))

    def model(self) -> list[int]:
        """A whole model, from clasp."""
        answer = subprocess.run(["clasp", self.path], capture_output=True, text=True, timeout=60).stdout
        words = " ".join(line[2:] for line in answer.split("\n") if line.startswith("v "))
        return [int(word.replace("x", "")) for word in words.split() if word != "0"]

    def answer(self, literals: list[int]) -> str:
        """The literals as a solver of this format would print them."""
        if self.path.suffix == ".cnf":
            return f"s SATISFIABLE\nv {' '.join(map(str, literals))} 0\n"
        return "s SATISFIABLE\nv " + " ".join(f"{'-' * (lit < 0)}x{abs(lit)}" for lit in literals) + "\n"


def compile_pair(source: Path, request: str, path: Path, *options: str) -> Pair:
    figment("compile", source, request, "-o", path, *options)
    return Pair(path)


def check_cnf(lines: list[str]) -> tuple[int, int]:
    comments = next(i for i, line in enumerate(lines) if not line.startswith("c "))
    assert sum(line.startswith(("c p show", "c ind")) for line in lines[:comments]) <= 1
    header = CNF_HEADER.fullmatch(lines[comments])
    assert header, lines[comments]
    variables, clauses = int(header[1]), lines[comments + 1 :]
    assert int(header[2]) == len(clauses)
    assert [line for line in clauses if not CLAUSE.fullmatch(line)] == []
    assert all(abs(int(word)) <= variables for word in set(" ".join(clauses).split()))
    return variables, len(clauses)


def check_opb(lines: list[str]) -> tuple[int, int]:
    header = OPB_HEADER.fullmatch(lines[0])
    assert header, lines[0]
    variables, constraints = int(header[1]), [line for line in lines if not line.startswith("*")]
    assert int(header[2]) == len(constraints)
    for line in constraints:
        assert INEQUALITY.fullmatch(line), line
        words = line.split()
        used = [int(word[1:]) for word in words[1:-3:2]]
        assert len(set(used)) == len(used) and max(used) <= variables, line
        assert sum(abs(int(word)) for word in [*words[:-3:2], words[-2]]) < 2**31, line
    return variables, len(constraints)


def check_grammar(pair: Pair) -> None:
    """The file is in the portable subset, its header is exact, and its map agrees."""
    *lines, last = pair.path.read_bytes().decode("utf-8").split("\n")
    assert last == ""
    counts = check_cnf(lines) if pair.path.suffix == ".cnf" else check_opb(lines)
    symbols = pair.symbols()
    assert (symbols["variables"], symbols["constraints"]) == counts
    assert symbols["format"] == 1 and symbols["primary"] <= symbols["variables"]
    assert sum(block["count"] for block in symbols.get("blocks", [])) == symbols["constraints"]
