"""The studio's Maps and Worlds tabs, used in a browser as an author would."""

import io
import json
from xml.etree import ElementTree

from PIL import Image
from selenium.webdriver import ActionChains, Keys

from browser import IN_BROWSER
from helpers import figment

pytestmark = IN_BROWSER

LAKE = """Grass (3), water, and rock are kinds of tile.
Water is colored "#2040c0".
There are no rocks beside each water.
Imagine an 8 by 6 map.
"""
MAZE = """Neighboring tiles can open onto each other.
All tiles are connected by opening onto.
Opening onto has no loops.
Imagine an 8 by 6 map.
"""
MARKUP = "<img src=x><b>inn</b>"


def open_tab(studio, name, text=LAKE):
    page = studio({"main.gen": text})
    page.script("let drawn = 0; Math.random = () => ++drawn / 1000")  # The tabs take their seeds from it.
    page.click(name, '[role="tab"]')
    return page


def drag(page, start, end, size=(8, 6)):
    board = page.find(".map-board")

    def offset(row, column):
        across, down = (column - 0.5) / size[0] - 0.5, (row - 0.5) / size[1] - 0.5
        return round(across * board.rect["width"]), round(down * board.rect["height"])

    chain = ActionChains(page.driver, duration=0).move_to_element_with_offset(board, *offset(*start))
    chain.click_and_hold().move_to_element_with_offset(board, *offset(*end)).release().perform()


def regenerate(page):
    page.click("Regenerate the rest")
    page.wait(lambda: "Stop" not in page.texts(".workbench button"), "another map")


def take_download(page, label, pattern):
    page.click(label, ".workbench button")
    path = page.downloaded(pattern)
    contents = path.read_bytes()
    path.unlink()
    return contents


def exported_map(page):
    return json.loads(take_download(page, "JSON", "*.json"))["map"]


def test_paint_stays_through_regenerating_resizing_and_reloading(studio):
    page = open_tab(studio, "Maps")
    page.click("water", ".map-tools button")
    drag(page, (2, 2), (2, 7))
    regenerate(page)
    first = exported_map(page)
    assert first["rows"][1][1:7] == ["water"] * 6 and "rock" not in first["rows"][2][1:7]

    page.find('[name="width"]').send_keys(Keys.CONTROL, "a", Keys.NULL, "5")
    regenerate(page)
    second = exported_map(page)
    assert second["width"] == 5 and second["rows"][1][1:] == ["water"] * 4

    page.click("Undo", ".workbench button")
    assert exported_map(page) == first
    page.click("Redo", ".workbench button")
    page.driver.refresh()
    page.click("Maps", '[role="tab"]')
    assert exported_map(page) == second
    assert json.loads(take_download(page, "Tiled", "*.tmj"))["width"] == 5
    assert take_download(page, "PNG", "*.png").startswith(b"\x89PNG")


def test_the_picture_lines_up_with_the_cells(studio):
    text = 'Red and blue are kinds of tile.\nReds are colored "#ff0000".\nBlues are colored "#0000ff".\n'
    page = open_tab(studio, "Maps", text + "Imagine an 80 by 4 map.\n")
    rows = exported_map(page)["rows"]
    shot = Image.open(io.BytesIO(page.find(".map-board").screenshot_as_png)).convert("RGB")

    def seen(row, column):
        red, _, blue = shot.getpixel(((column + 0.5) * shot.width / 80, (row + 0.5) * shot.height / 4))
        return "red" if red > blue else "blue"

    assert [[seen(row, column) for column in range(80)] for row in range(4)] == rows


def test_a_stored_map_without_a_frame_is_drawn_again_with_its_paint(studio):
    page = open_tab(studio, "Maps")
    page.find(".map-board").send_keys("2 ")
    stored = 'const key = Object.keys(localStorage).find((each) => each.includes(".map."));'
    stored += "const sketch = JSON.parse(localStorage[key]);"
    page.script(stored + "delete sketch.drawn.frame; localStorage[key] = JSON.stringify(sketch)")
    page.driver.refresh()
    page.click("Maps", '[role="tab"]')
    page.wait(lambda: page.script(stored + "return sketch.drawn.frame"), "a frame")
    page.find(".map-readout", "Row 1, column 1: water, locked")


def test_conflicting_paint_is_marked_and_can_be_undone_from_the_keyboard(studio):
    page = open_tab(studio, "Maps")
    page.find(".map-board").send_keys("2 ", Keys.RIGHT, "3 ", Keys.ENTER)
    page.find(".job-problem", "There are no rocks beside each water")
    assert page.find(".map-conflict").get_attribute("d").startswith("M1 1h1v1h-1zM2 1h1v1h-1zM1 1l")
    page.press(Keys.CONTROL, "z")
    assert not page.texts(".map-conflict") and "locked" not in page.find(".map-readout").text
    page.press(Keys.LEFT)
    page.find(".map-readout", "Row 1, column 1: water, locked")


def test_the_map_follows_the_rules_as_they_are_typed(studio):
    page = open_tab(studio, "Maps")
    page.find(".map-board").send_keys("3 ")
    page.find("textarea").send_keys(Keys.CONTROL, Keys.END, Keys.NULL, "Lava is a kind of tile.")
    page.find(".map-tools button", "lava")
    page.find(".map-readout", "Row 1, column 1: rock, locked")


def test_paint_may_need_an_adjective_that_the_old_tile_lacked(studio):
    page = open_tab(studio, "Maps", LAKE.replace("(3)", "(1000)") + "Water is wet.\n")
    page.find(".map-board").send_keys("2 ")
    regenerate(page)
    assert [1, 1] in exported_map(page)["layers"]["wet"]


def test_a_locked_rectangle_of_a_maze_keeps_its_passages(studio):
    def passages_in_corner():
        ends = [link["from"] + link["to"] for link in exported_map(page)["links"]]
        return sorted(end for end in ends if max(end) <= 4)

    page = open_tab(studio, "Maps", MAZE)
    before = passages_in_corner()
    page.find(".map-board").send_keys("l", Keys.SHIFT, Keys.RIGHT * 3, Keys.DOWN * 3, Keys.NULL, " ")
    regenerate(page)
    assert before and passages_in_corner() == before


def test_a_generator_without_tiles_is_offered_the_map_examples(studio):
    page = open_tab(studio, "Maps", "Cats can be fluffy.\n")
    page.find(".map-examples button", "maze")
    assert "tavern" not in page.texts(".map-examples b")
    page.click("maze", ".map-examples b")
    page.find(".map-tools button", "fountain")


def test_a_world_is_begun_by_hand_and_filled_in(studio, tmp_path):
    page = open_tab(studio, "Worlds")
    page.find('[aria-selected="true"][role="gridcell"]').send_keys(Keys.ENTER)
    page.press("tavern", Keys.ENTER)
    guest = page.find('[data-tie="characters"] li b')
    guest_name = guest.text
    guest.click()
    page.press(Keys.ESCAPE)
    page.press(Keys.RIGHT)
    neighbor = page.find('[data-tie="neighbors"] li b')
    neighbor_name = neighbor.text
    neighbor.click()
    page.click("Fill in the rest")
    page.wait(lambda: len(page.texts(".world-place")) == 12, "twelve locations")

    page.driver.refresh()
    page.click("Worlds", '[role="tab"]')
    saved = take_download(page, "JSON", "world.json")
    tavern, beside, *others = json.loads(saved)["locations"]
    assert (tavern["name"], beside["name"], len(others)) == ("tavern", neighbor_name, 10)
    assert [character["name"] for character in tavern["characters"]] == [guest_name]
    assert (beside["row"], beside["column"]) == (tavern["row"], tavern["column"] + 1)
    assert beside["id"] in tavern["exits"] and tavern["description"]
    assert all(place["description"] for place in others if not place["filler"])
    (tmp_path / "world.json").write_bytes(saved)
    drawn = figment("world", "build", "--keep", tmp_path / "world.json", "--size", 12, "--format", "svg")
    assert take_download(page, "SVG", "world.svg").decode().strip() == drawn.out.strip()


def test_typed_names_stay_text_and_removal_can_be_undone(studio):
    page = open_tab(studio, "Worlds")
    page.find(".world-inspector input").send_keys(MARKUP, Keys.ENTER)
    page.find('[data-tie="objects"] input').send_keys(MARKUP, Keys.ENTER)
    page.find(".world-gazetteer li", MARKUP)
    assert page.texts(".world-name") == [MARKUP] and not page.texts(".world-panes img")
    assert "<b>" in "".join(ElementTree.fromstring(take_download(page, "SVG", "world.svg")).itertext())

    page.find('[aria-selected="true"][role="gridcell"]').send_keys(Keys.DELETE)
    assert not page.texts(".world-name")
    page.press(Keys.CONTROL, "z")
    page.find(".world-thing", MARKUP).click()
    assert page.texts(".world-name") == [MARKUP] and not page.texts(".world-gazetteer li")
