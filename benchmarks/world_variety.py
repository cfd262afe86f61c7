"""How varied and how coherent built worlds are, on the LIGHT catalog."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from measure import Bench, Row, duration
from worlds import LIGHT

WORLDS, SIZE = 5000, 50
LEAST_USED = {"locations": 0.95, "characters": 0.65, "objects": 0.60}
MOST_WORLDS = 0.25


@dataclass(frozen=True)
class Variety:
    used: dict[str, float]  # The share of the catalog's names that some world has.
    commonest: float  # The share of worlds that have the commonest location.
    kindred: float  # The share of exits between named locations that stay within a LIGHT category.
    kindred_by_chance: float
    fillers: float


def key(name: str) -> str:
    return re.sub(r"^(a|an|the) ", "", " ".join(name.casefold().split()))


def read_light(paths: Iterable[Path]) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """The names of each sort, and the categories of each location."""
    names: dict[str, set[str]] = defaultdict(set)
    categories: dict[str, set[str]] = defaultdict(set)
    for path in paths:
        tables = json.loads(path.read_text())
        for room in tables["rooms"].values():
            categories[key(room["setting"])].add(room["category"])
        for sort in ("characters", "objects"):
            names[sort] |= {key(entry["name"]) for entry in tables[sort].values()}
    return {"locations": set(categories), **names}, categories


def measure_variety(lines: Iterable[str], paths: Iterable[Path]) -> Variety:
    """Equipment and contents do not count as uses of an object."""
    names, categories = read_light(paths)
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    exits: Counter[tuple[str, str]] = Counter()
    worlds = total = 0
    for line in lines:
        locations: list[dict[str, Any]] = json.loads(line)["locations"]
        named = {place["id"]: key(place["name"]) for place in locations if not place["filler"]}
        worlds, total = worlds + 1, total + len(locations)
        seen["locations"].update(named.values())
        for place in locations:
            for sort in ("characters", "objects"):
                seen[sort].update(thing["name"] for thing in place[sort])
            if place["id"] in named:
                exits.update((named[place["id"]], named[to]) for to in place["exits"] if to in named)
    pairs = [
        bool(categories[a] & categories[b]) for a in names["locations"] for b in names["locations"] - {a}
    ]
    return Variety(
        used={sort: len(names[sort] & set(map(key, seen[sort]))) / len(names[sort]) for sort in names},
        commonest=max(seen["locations"].values()) / worlds,
        kindred=sum(count for (a, b), count in exits.items() if categories[a] & categories[b])
        / exits.total(),
        kindred_by_chance=sum(pairs) / len(pairs),
        fillers=1 - seen["locations"].total() / total,
    )


def variety(bench: Bench) -> Iterator[Row]:
    if not LIGHT:
        yield Row("Build worlds from LIGHT", "", "", "skipped: ../shared/light is absent")
        return
    bench.output("world", "train", *LIGHT, "--seed", "1", "-o", "light.model")
    options = ("--size", str(SIZE), "-n", str(WORLDS), "--seed", "1", "--format", "json")
    seconds = bench.run([bench.figment, "world", "build", "light.model", *options], keep_output=True)
    with open(bench.folder / "stdout") as lines:
        found = measure_variety(lines, LIGHT)
    yield Row(f"Build {WORLDS:,} worlds of {SIZE} locations from LIGHT", duration(seconds), "", "")
    for sort, least in LEAST_USED.items():
        share = found.used[sort]
        yield Row(f"Share of its {sort} used", f"{share:.1%}", "", "", f"{least:.0%}", share >= least)
    yield Row(
        "Worlds with the commonest location",
        f"{found.commonest:.1%}",
        "the paper 34%",
        "",
        f"at most {MOST_WORLDS:.0%}",
        found.commonest <= MOST_WORLDS,
    )
    yield Row(
        "Exits within one category", f"{found.kindred:.1%}", f"chance {found.kindred_by_chance:.1%}", ""
    )
