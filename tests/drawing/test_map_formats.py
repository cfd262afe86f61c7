"""Maps as JSON, text, pictures and Tiled files, each compared with another."""

import base64
import io
import json
import os
import pty
import re
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops, ImageStat

from helpers import PROGRAM, figment, imagine

SVG = "{http://www.w3.org/2000/svg}"
MARGIN, CELL = 16, 32
WALL = (0x3A, 0x38, 0x45)

TOWN = """
    Grass (3), road, water, wall, building, and zorp are kinds of tile.
    House and palace are kinds of building.
    All tiles on the border are walls.
"""
MAZE = """
    Neighboring tiles can open onto each other.
    All tiles are connected by opening onto.
"""
PAINTED = """
    Ice and void are kinds of tile.
    Ice is colored "#102030".
    Void is colored "#f0a000".
"""
PAINTS = {"ice": (0x10, 0x20, 0x30), "void": (0xF0, 0xA0, 0x00)}
POND = """
    Floor and pond are kinds of tile.
    The top left tile is a pond.
    There is exactly 1 pond.
    Ponds are murky.
    Ponds have a depth between 4 and 4.
    A pond has a fish called its resident.
    A goat must drink from exactly 1 pond.
"""
ELVES = "Elves can be shy.\nElves can greet other elves."


def show(source, request, *flags, **options):
    return figment("imagine", source, request, "--seed", 1, *flags, **options)


def grid_and_legend(text):
    grid, legend = text.split("\n\n")[:2]
    return grid.split("\n"), {line[2:]: line[0] for line in legend.splitlines()}


def picture(source, request, path, *flags):
    """The pixels of a PNG file, or of an SVG file as librsvg draws it."""
    show(source, request, "-o", path, *flags)
    if path.suffix == ".svg":
        path = io.BytesIO(subprocess.run(["rsvg-convert", path], capture_output=True, check=True).stdout)
    return Image.open(path).convert("RGB")


def open_sides(drawn):
    return {frozenset((tuple(link["from"]), tuple(link["to"]))) for link in drawn["links"]}


def inner_sides(drawn):
    """Each pair of neighbours, with the middle of their side in half cells from the top left corner."""
    for row in range(1, drawn["height"] + 1):
        for column in range(1, drawn["width"] + 1):
            if column < drawn["width"]:
                yield frozenset(((row, column), (row, column + 1))), 2 * row - 1, 2 * column
            if row < drawn["height"]:
                yield frozenset(((row, column), (row + 1, column))), 2 * row, 2 * column - 1


def on_terminal(*arguments, env):
    reader, writer = pty.openpty()
    plain = {name: value for name, value in os.environ.items() if name not in ("NO_COLOR", "COLORTERM")}
    process = subprocess.run(
        [PROGRAM, *arguments, "--seed", "1"], stdout=writer, stderr=writer, env={**plain, **env}, timeout=60
    )
    os.close(writer)
    with open(reader, "rb", buffering=0) as terminal:
        return process.returncode, terminal.read(4096).decode().replace("\r\n", "\n")


# ---- JSON ----


def test_a_plain_map_has_only_its_rows_and_links(write):
    (invention,) = imagine(write(TOWN), "a 5 by 3 map")
    assert invention["individuals"] == invention["relations"] == []
    assert list(invention["map"]) == ["width", "height", "rows", "links"]
    assert invention["map"]["rows"][0] == ["wall"] * 5 and len(invention["map"]["rows"]) == 3


def test_nothing_about_a_cell_is_lost(write):
    (invention,) = imagine(write(POND), "a 2 by 2 map and a goat")
    fish, goat = invention["individuals"]
    assert (fish["id"], fish["owner"], fish["cell"], fish["part"]) == (0, None, [1, 1], "resident")
    assert goat["id"] == 1 and "cell" not in goat and invention["relations"] == []
    assert invention["map"]["layers"] == {"murky": [[1, 1]]}
    assert [(cell["at"], cell["properties"]) for cell in invention["map"]["cells"]] == [
        ([1, 1], {"depth": 4})
    ]
    assert invention["map"]["relations"] == [{"verb": "drink from", "subject": 1, "object": [1, 1]}]


def test_a_second_kind_is_listed_and_can_be_drawn(write):
    source = write(
        """
        Floor and pit are kinds of tile.
        A trap is a kind of hazard.
        Pits are traps.
        A hazard is drawn as "!".
        """
    )
    drawn = imagine(source, "a 9 by 1 map")[0]["map"]
    pits = [[1, place + 1] for place, kind in enumerate(drawn["rows"][0]) if kind == "pit"]
    assert pits and drawn["kinds"] == {"trap": pits}
    grid, _ = grid_and_legend(show(source, "a 9 by 1 map").out)
    assert [[1, place + 1] for place, glyph in enumerate(grid[0]) if glyph == "!"] == pits


# ---- Text ----


def test_text_agrees_with_json_and_keeps_its_legend(write):
    source = write(TOWN)
    grid, legend = grid_and_legend(show(source, "a 12 by 7 map").out)
    assert grid == [
        "".join(map(legend.get, row)) for row in imagine(source, "a 12 by 7 map")[0]["map"]["rows"]
    ]
    assert legend == dict(grass=".", road="+", water="~", wall="#", zorp="Z", house="H", palace="P")
    assert grid_and_legend(show(source, "a 1 by 1 map").out) == (["#"], legend)


def test_english_follows_the_legend(write):
    assert show(write(POND), "a 2 by 2 map and a goat").out.split("\n\n")[2].splitlines() == [
        "The tile at row 1, column 1 is a pond, depth 4.",
        "The resident of the tile at row 1, column 1 is a fish.",
        "The goat drinks from the tile at row 1, column 1.",
    ]


def test_authors_glyphs_win_and_are_inherited(write):
    source = write(TOWN + '    A building is drawn as "~".\n    A palace is drawn as "♛".')
    _, legend = grid_and_legend(show(source, "a 3 by 3 map").out)
    assert (legend["house"], legend["palace"]) == ("~", "♛") and legend["water"] != "~"


def test_default_glyphs_never_collide(write):
    source = write("".join(f"A blob{number} is a kind of tile.\n" for number in range(300)))
    _, legend = grid_and_legend(show(source, "a 70 by 70 map").out)
    assert len(set(legend.values()) - {"?", " "}) == 300


@pytest.mark.parametrize("size", ["6 by 4", "1 by 5", "5 by 1", "1 by 1"])
def test_a_maze_has_a_wall_wherever_it_has_no_link(write, size):
    source = write(MAZE)
    drawn = imagine(source, f"a {size} map")[0]["map"]
    lines = show(source, f"a {size} map").out.splitlines()
    assert [len(line) for line in lines] == [2 * drawn["width"] + 1] * (2 * drawn["height"] + 1)
    assert {pair for pair, y, x in inner_sides(drawn) if lines[y][x] == " "} == open_sides(drawn)


def test_each_way_through_a_wall_has_its_glyph(write):
    source = write(MAZE + "    Leading to is a way of opening onto.\n    Unlocking is a way of opening onto.")
    drawn = imagine(source, "a 5 by 5 map")[0]["map"]
    text = show(source, "a 5 by 5 map").out
    lines, legend = grid_and_legend(text)
    drawn["links"] = [link for link in drawn["links"] if link["verb"] == "unlock"]
    assert {pair for pair, y, x in inner_sides(drawn) if lines[y][x] == legend["unlock"]} == open_sides(drawn)
    assert "row" not in text


@pytest.mark.parametrize(
    "env, code",
    [
        ({"TERM": "xterm"}, ";48;5;"),
        ({"TERM": "xterm", "COLORTERM": "truecolor"}, ";48;2;16;32;48m"),
        ({"TERM": "xterm", "NO_COLOR": "1"}, None),
        ({"TERM": "dumb"}, None),
    ],
)
def test_only_a_willing_terminal_gets_colour(write, env, code):
    source = write(PAINTED)
    _, text = on_terminal("imagine", source, "a 4 by 3 map", env=env)
    assert code in text if code else "\033" not in text
    assert re.sub("\033.*?m", "", text) == show(source, "a 4 by 3 map", env=env).out


# ---- Pictures ----


@pytest.mark.parametrize("name", ["map.svg", "map.png"])
def test_a_picture_has_each_cells_colour_and_each_wall(write, tmp_path, name):
    source = write(PAINTED + MAZE)
    drawn = imagine(source, "a 6 by 4 map")[0]["map"]
    pixels = picture(source, "a 6 by 4 map", tmp_path / name)

    def at(y, x):
        return pixels.getpixel((MARGIN + x * CELL // 2, MARGIN + y * CELL // 2))

    seen = [[at(2 * row + 1, 2 * column + 1) for column in range(6)] for row in range(4)]
    assert seen == [[PAINTS[kind] for kind in row] for row in drawn["rows"]]
    assert {pair for pair, y, x in inner_sides(drawn) if at(y, x) != WALL} == open_sides(drawn)


def test_subkinds_are_shades_of_their_parents_colour(write, tmp_path):
    source = write(
        """
        Zone and ice are kinds of tile.
        Zib and zob are kinds of zone.
        A zone is colored "#c00000".
        The top left tile is a zib.
        The top right tile is a zob.
        """
    )
    pixels = picture(source, "a 2 by 1 map", tmp_path / "map.png")
    shades = {pixels.getpixel((MARGIN + column * CELL, MARGIN)) for column in range(2)}
    assert len(shades) == 2 and all(red > 2 * green == 2 * blue for red, green, blue in shades)


def test_svg_and_png_look_alike(write, tmp_path):
    svg, png = (picture(write(TOWN), "a 12 by 9 map", tmp_path / name) for name in ("map.svg", "map.png"))
    assert svg.size == png.size
    assert max(ImageStat.Stat(ImageChops.difference(svg, png)).mean) < 1.5


def test_an_authors_words_stay_text_in_svg(write):
    source = write('R&D and moat are kinds of tile.\nR&D is drawn as "<".')
    root = ElementTree.fromstring(show(source, "a 5 by 5 map", "--format", "svg").out)
    assert {element.text for element in root.iter(SVG + "text")} == {"R&D", "<", "moat"}


def test_a_large_map_has_small_cells(write, tmp_path):
    assert picture(write(PAINTED), "a 1000 by 2 map", tmp_path / "map.png").width == 2000 + 2 * MARGIN


@pytest.mark.parametrize("text, asked", [(TOWN, "a 6 by 6 map"), (ELVES, "2 elves")])
def test_a_contact_sheet_is_one_picture_for_any_jobs(write, tmp_path, text, asked):
    source = write(text)
    for name in ("sheet.svg", "sheet.png"):
        one = picture(source, asked, tmp_path / name)
        sheets = [
            picture(source, asked, tmp_path / name, "-n", 3, "--first", 7, "-j", jobs) for jobs in (1, 3)
        ]
        assert sheets[0] == sheets[1] and sheets[0].width * sheets[0].height > 2 * one.width * one.height
    root = ElementTree.parse(tmp_path / "sheet.svg").getroot()
    assert [element.text for element in root.findall(SVG + "text")][:3] == ["7", "8", "9"]
    ids = [element.get("id") for element in root.iter() if element.get("id")]
    assert len(ids) == len(set(ids))


def test_a_png_that_is_too_large_leaves_no_file(write, tmp_path):
    result = show(write(PAINTED), "a 33000 by 1 map", "-o", tmp_path / "map.png", status=4)
    assert "too large" in result.err and not (tmp_path / "map.png").exists()


# ---- Tiled ----


def test_tiled_itself_draws_the_export(write, tmp_path):
    source = write(PAINTED + MAZE + '    Tiles can be cursed.\n    Cursed tiles are drawn as "x".')
    show(source, "a 6 by 4 map", "-o", tmp_path / "a: b.tmj")
    env = {
        **os.environ,
        "QT_QPA_PLATFORM": "offscreen",
        "HOME": str(tmp_path),
        "XDG_RUNTIME_DIR": str(tmp_path),
    }
    subprocess.run(
        ["tmxrasterizer", tmp_path / "a: b.tmj", tmp_path / "tiled.png"], env=env, check=True, timeout=60
    )
    theirs = Image.open(tmp_path / "tiled.png").convert("RGB")
    ours = picture(source, "a 6 by 4 map", tmp_path / "map.png")
    ours = ours.crop((MARGIN, MARGIN, MARGIN + 6 * CELL, MARGIN + 4 * CELL))
    # Only the tips of walls, which reach into the corners of other cells, may differ.
    difference = ImageChops.difference(theirs, ours)
    differing = [divmod(i, theirs.width) for i, pixel in enumerate(difference.getdata()) if max(pixel) > 3]
    assert theirs.size == ours.size
    assert all((y + 2) % CELL < 4 and (x + 2) % CELL < 4 for y, x in differing)


def test_tiled_on_standard_output_is_complete(write):
    source = write(TOWN)
    result = show(source, "a 7 by 5 map", "--format", "tiled")
    exported = json.loads(result.out)
    (tileset,) = exported["tilesets"]
    kinds = {tile["id"] + tileset["firstgid"]: tile["type"] for tile in tileset["tiles"]}
    rows = imagine(source, "a 7 by 5 map")[0]["map"]["rows"]
    assert [kinds[number] for number in exported["layers"][0]["data"]] == sum(rows, [])
    image = Image.open(io.BytesIO(base64.b64decode(tileset["image"].split(",")[1], validate=True)))
    assert image.size == (tileset["imagewidth"], tileset["imageheight"]) and "-o map.tmj" in result.err


# ---- The command line ----


def test_solve_and_decode_write_the_same_formats(write, tmp_path):
    figment("compile", write(MAZE), "a 2 by 1 map", "-o", tmp_path / "maze.cnf")
    figment("solve", tmp_path / "maze.cnf", "-o", tmp_path / "maze.png")
    figment("decode", tmp_path / "maze.cnf", "-o", tmp_path / "maze.tmj", stdin="1 0\n")
    assert Image.open(tmp_path / "maze.png").size == (2 * CELL + 2 * MARGIN, CELL + 2 * MARGIN)
    assert (tmp_path / json.loads((tmp_path / "maze.tmj").read_text())["tilesets"][0]["image"]).is_file()


@pytest.mark.parametrize(
    "asked, flags, words",
    [
        ("2 elves", ["--format", "tiled"], "is for maps"),
        ("a 3 by 3 map", ["--format", "tiled", "-n", 2], "only one map"),
        ("a 3 by 3 map", ["--format", "dot"], "--format svg"),
        ("a 3 by 3 map", ["--format", "png", "-n", 2501], "limit is 2500"),
        ("2 elves", ["--format", "svg", "-n", 65], "limit is 64"),
    ],
)
def test_a_format_that_does_not_fit_is_a_usage_error(write, asked, flags, words):
    result = show(write(MAZE + ELVES), asked, *flags, status=2)
    assert words in result.err and not result.out


def test_png_is_kept_off_the_terminal(write):
    status, text = on_terminal("imagine", write(MAZE), "a 3 by 3 map", "--format", "png", env={})
    assert status == 2 and "-o picture.png" in text
