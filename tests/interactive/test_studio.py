"""The studio's page, used as an author would use it, in headless Chromium."""

from browser import IN_BROWSER
from helpers import ROOT, figment

pytestmark = IN_BROWSER

# WebDriver's codes for keys. RELEASE lets go of CONTROL.
RELEASE, TAB, ENTER, CONTROL, END, HOME, RIGHT, DOWN = "\ue000\ue004\ue007\ue009\ue010\ue011\ue014\ue015"

GOATS = """\
Goats are shaggy or sleek.
Goats can be tame.
Shaggy goats are never tame.
Goats must butt one other goat.
Tame goats should exist.
Tame, shaggy goats should exist.
Imagine 3 goats.
Pressing "pair" means "imagine 2 goats".
"""


def control(key):
    return CONTROL + key + RELEASE


def append(page, keys):
    page.find("textarea").send_keys(control(END), keys)


def editor_text(page):
    return page.find("textarea").get_property("value")


def open_tab(page, name):
    page.click(name, "[role=tab]")


def shown_inventions(page):
    return page.texts(".result:not(.stale) .invention p")


def test_results_follow_the_text_and_outlast_an_error(studio):
    page = studio({"goats.gen": GOATS})
    expected = figment("imagine", page.folder, "-n", 4, "--seed", 1).out
    page.find(".invention")
    assert shown_inventions(page) == [line for line in expected.splitlines() if line]
    assert "Goats" in page.texts(".layer .kind") and "shaggy" in page.texts(".layer .adjective")

    append(page, "Cafe\u0301 goats have a name from nowhere.")
    page.find(".tip", "nowhere")
    assert "".join(page.texts(".underline.error")) == "nowhere"
    page.find(".result.stale .invention")

    page.wait(lambda: page.press(control("z")) or editor_text(page) == GOATS, "undo")
    append(page, 'A goat is described as "<img src=x> bleats".')
    page.find(".result:not(.stale) .invention", "<img src=x> bleats")
    assert not page.texts("main img")


def test_the_result_tabs(studio):
    page = studio({"goats.gen": GOATS})
    page.click("pair")
    page.wait(lambda: len(shown_inventions(page)) == 4 * (2 + 2), "four pairs and their relations")

    page.find("[role=tab]", "Inventions").send_keys(RIGHT)
    page.find("#panel-relationships .node")
    page.script("document.querySelector('#panel-relationships .node').focus()")
    page.press(RIGHT)
    assert (
        page.texts("#panel-relationships figcaption") == page.texts("#panel-relationships .node > title")[1:]
    )

    open_tab(page, "Ontology")
    page.find("#panel-ontology .node", "sleek").click()
    page.find("#panel-ontology figcaption", "sleek")

    open_tab(page, "Tests")
    page.find("#panel-tests h2", "1 of 2 tests passed")

    open_tab(page, "Odds")
    page.find("#panel-odds tr", "shaggy50.0%")
    page.click("Count the possible")
    assert page.find(".count", "9").text == "9"  # Each goat is shaggy, sleek, or sleek and tame.

    open_tab(page, "Constraints")
    page.find("textarea").send_keys(control(HOME), DOWN, DOWN)
    page.find(".constraints", "Shaggy goats are never tame")
    page.click("Download CNF")
    assert "p cnf" in page.downloaded("*.cnf").read_text()


def test_an_impossible_request_highlights_its_sentences(studio):
    page = studio({"goats.gen": GOATS})
    page.find("#request").send_keys("2 tame, shaggy goats")
    page.find(".line.conflicting", "Shaggy goats are never tame.")
    assert "Goats must butt one other goat." not in page.texts(".line.conflicting")
    page.click("pair")
    page.wait(lambda: not page.texts(".line.conflicting"), "the highlight to go")


def test_giving_up_says_why(studio):
    page = studio({"goats.gen": "Goats can be tame.\nImagine 2 goats.\n"})
    open_tab(page, "Relationships")
    page.find("#request").send_keys("11000 goats")
    page.find("#panel-relationships .notice", "too many to draw")


def test_unsaved_text_survives_a_reload_and_never_overwrites_unasked(studio):
    page = studio({"goats.gen": GOATS})
    path = page.folder / "goats.gen"
    append(page, "Goats can be loud.")
    path.write_text("Goats can be quiet.\n")
    page.driver.refresh()
    assert editor_text(page) == GOATS + "Goats can be loud."

    append(page, control("s"))
    page.find("dialog mark", "Goats can be quiet.")
    assert path.read_text() == "Goats can be quiet.\n"
    page.click("Save mine")
    page.find("#save-state", "Saved")
    assert path.read_text() == GOATS + "Goats can be loud."

    path.write_text("Goats can be shy.\n")
    append(page, " " + control("s"))
    page.click("Use the one on disk")
    page.find("#save-state", "Saved")
    assert editor_text(page) == path.read_text() == "Goats can be shy.\n"

    path.write_text("Goats can be bold.\n")
    page.script("dispatchEvent(new Event('focus'))")
    page.find(".layer", "bold")
    append(page, "Goats are")
    page.click("Discard changes")
    page.click("Discard them")
    page.find("#save-state", "Saved")
    assert editor_text(page) == "Goats can be bold.\n"
    assert all("409" in error for error in page.errors())


def test_an_empty_folder_starts_from_an_example(studio):
    page = studio()
    page.click("party", ".gallery strong")
    page.find(".invention", "who wants to")
    assert not list(page.folder.iterdir())
    page.click("Save")
    page.find("#save-state", "Saved")
    for original in (ROOT / "examples" / "party").iterdir():
        assert (page.folder / original.name).read_bytes() == original.read_bytes()


def test_a_new_list_is_used_before_it_is_saved(studio):
    page = studio({"goats.gen": GOATS + "Goats have a name from names.\n"})
    page.find("#verdict", "1 error")
    page.click("+")
    page.press("names.txt", ENTER)
    page.find("textarea[aria-label='names.txt']:focus")
    page.press("Bramble")
    page.find(".invention", "Bramble is")
    page.press(control("s"))
    page.find("#save-state", "Saved")
    assert (page.folder / "names.txt").read_text() == "Bramble"


def test_the_palette_from_the_keyboard(studio):
    page = studio({"goats.gen": GOATS})
    page.find(".invention")
    page.press(control("k"))
    page.find("#patterns")
    assert page.script(
        "return [...document.querySelectorAll('#known-adjective *')].some((o) => o.value == 'sleek')"
    )
    page.press("optional", ENTER)
    page.press(TAB)
    page.press("very loud", ENTER)
    page.find(".layer .adjective", "very loud")
    assert editor_text(page) == GOATS + "Goats can be very loud."
    page.press(control("z"))
    assert editor_text(page) == GOATS


def test_the_theme_follows_the_system_until_one_is_chosen(studio):
    page = studio({"goats.gen": GOATS})
    page.find("#theme", "Dark theme")
    light = page.find("body").value_of_css_property("background-color")
    page.prefer("dark")
    page.find("#theme", "Light theme")
    assert page.find("body").value_of_css_property("background-color") != light
    page.click("Light theme")
    page.driver.refresh()
    page.find(".invention")
    assert page.find("body").value_of_css_property("background-color") == light


# Gives the front end's example of each sentence form, and the palette's sentences in each of their wordings.
READ_PATTERNS = """
const [{ GROUPS }, { blanksOf }, { get }] = await Promise.all(
  ["palette/patterns", "palette/blanks", "api"].map((name) => import(`/js/${name}.js`)));
const sentences = Object.values(GROUPS).flat().flatMap(([pattern]) => {
  const { parts, sentence } = blanksOf(pattern);
  const menus = parts.filter((part) => part.options);
  return [0, 1, 2, 3].map((choice) => {
    for (const menu of menus) menu.selectedIndex = choice % menu.length;
    return sentence();
  });
});
return [(await get("/api/project")).patterns.map(({ example }) => example), sentences];
"""

# Declares the words of the patterns' examples.
WORDS = """\
Boer and pygmy are kinds of goat.
Goats can be tame.
Goats can be shy.
Wolves can be tame.
Bells can be tin.
Old Billy is a goat.
Clover is a goat.
Goats have a name from goat names.
Grass, road, wall, house, shop, park, and palace are kinds of tile.
""" + "".join(
    f"Goats can {verb} many goats.\n" for verb in ["follow", "know", "butt", "groom", "lead"]
)


def test_the_palette_covers_every_form_and_each_pattern_loads(studio, write):
    page = studio({"goats.gen": GOATS})
    page.find(".invention")
    forms, sentences = page.script(f"return (async () => {{{READ_PATTERNS}}})()")
    sentences = set(sentences)
    assert forms and not set(forms) - sentences

    write("Bramble\n", "goat names.txt")
    write("Sheep can be shy.\n", "goats.gen")
    for sentence in sorted(sentences):
        result = figment("inspect", write(WORDS + sentence), status=None)
        assert result.status == 0, f"{sentence}\n{result.err}"
