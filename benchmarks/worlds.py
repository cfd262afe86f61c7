"""Training a world model beside fastText, and asking it for a suggestion."""

import json
import re
import resource
import statistics
from collections.abc import Iterator
from pathlib import Path

from measure import SHARED, Bench, Command, Cost, Row, duration, speedup

LIGHT = sorted((SHARED / "light").glob("*.json"))
DIMENSIONS, EPOCHS, NEGATIVES = "64", "10", "12"
RUNS = 3
INSTANT_SECONDS = 0.1
LEAST_HITS = {"neighbors": 44, "characters": 44, "objects": 60}

# For each table of LIGHT: the members that hold an entry's text, and the table that each list of ids is in.
TEXTS = {"rooms": ("setting", "description"), "characters": ("name",)}
LISTS = {
    "rooms": {
        "neighbors": "neighbors",
        **{f"{where}_{table}": table for where in ("in", "ex") for table in ("characters", "objects")},
    },
    "characters": {f"{how}_objects": "objects" for how in ("carrying", "wearing", "wielding")},
}


def words(text: str) -> list[str]:
    return re.findall(r"\w+", text.lower())


def fasttext_lines(paths: list[Path]) -> Iterator[str]:
    """A line for each pair of a subject and a name that is tied to it."""
    files = [json.loads(path.read_text()) for path in paths]
    tables = {
        table: {key: row for file in files for key, row in file[table].items()}
        for table in ("rooms", "neighbors", "characters", "objects")
    }
    for source, lists in LISTS.items():
        for row in tables[source].values():
            text = " ".join(word for member in TEXTS[source] for word in words(row[member]))
            targets = [
                (table, tables[table].get(str(key))) for name, table in lists.items() for key in row[name]
            ]
            names = {(table, found.get("name") or found["destination"]) for table, found in targets if found}
            for table, name in sorted(names):
                yield f"__label__{table}_{'_'.join(words(name))} {text}\n"


def processor_time(bench: Bench, command: Command) -> Cost:
    """Unlike the clock, it leaves out the time for which fastText's main thread sleeps."""

    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    times = []
    for _ in range(RUNS):
        before = used()
        bench.run(command)
        times.append(used() - before)
    return Cost(statistics.median(times), megabytes=0)


def training(bench: Bench) -> Row:
    """fastText samples negatives, as Figment does; its default, a full softmax, is far slower."""
    (bench.folder / "pairs.txt").write_text("".join(fasttext_lines(LIGHT)))
    sizes = ("--dimensions", DIMENSIONS, "--epochs", EPOCHS, "--seed", "1")
    ours = processor_time(bench, [bench.figment, "world", "train", *LIGHT, *sizes, "-o", "light.model"])
    peer = ("fasttext", "supervised", "-input", "pairs.txt", "-output", "peer", "-thread", "1")
    options = ("-dim", DIMENSIONS, "-epoch", EPOCHS, "-loss", "ns", "-neg", NEGATIVES)
    return speedup("Train on LIGHT, CPU time", ours, "fastText", processor_time(bench, [*peer, *options]), 1)


def suggestion(bench: Bench, name: str, *model: str) -> Row:
    seconds = processor_time(
        bench, [bench.figment, "world", "suggest", *model, "objects", "wizard's tower"]
    ).seconds
    work = f"One suggestion from {name}, CPU time"
    return Row(work, duration(seconds), "", "", duration(INSTANT_SECONDS), seconds < INSTANT_SECONDS)


def accuracy(bench: Bench) -> Iterator[Row]:
    report = json.loads(bench.output("world", "evaluate", *LIGHT, "--seed", "1", "--format", "json"))
    for task, least in LEAST_HITS.items():
        hits = report["hits_at_1"][task]
        peers = f"TF-IDF {hits['tfidf']:.1f}%, data-proportional {hits['data_proportional']:.1f}%"
        yield Row(
            f"Hits@1 on LIGHT, {task}",
            f"{hits['blend']:.1f}%",
            peers,
            "",
            f"{least}%",
            hits["blend"] >= least,
        )


def ranking(bench: Bench) -> Iterator[Row]:
    yield suggestion(bench, "the shipped catalog")
    if not LIGHT:
        yield Row("Train on LIGHT", "", "", "skipped: ../shared/light is absent")
        return
    yield training(bench)
    yield suggestion(bench, "a model of LIGHT", "light.model")
    yield from accuracy(bench)
