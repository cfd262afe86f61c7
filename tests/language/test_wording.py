"""The English that inventions are told in: default descriptions, parts, relations and templates."""

import re

import pytest

from helpers import figment, imagine


@pytest.fixture
def told(write):
    """told(generator, request, lists...) is the set of lines in a number of inventions."""

    def tell(source, request, count=40, **lists):
        for name, entries in lists.items():
            write("\n".join(entries), f"{name}.txt")
        out = figment("imagine", write(source), request, "-n", count, "--seed", 1).out
        return {line for line in out.split("\n") if line}

    return tell


def test_default_description(told):
    source = """
        A heron is a kind of bird.
        Birds can be sleek.
        Birds can be greedy.
        Birds have an age between 4 and 4.
        Birds have a food from foods.
        Birds have a name from names.
    """
    assert told(source, "a greedy sleek bird", names=["Pip"], foods=["eels, mostly"]) == {
        "Pip is a sleek, greedy heron, age 4; food: eels, mostly."
    }


def test_a_feature_is_something_to_have(told):
    source = "A robot is any three of rusty, laser eyes, loud, or tank treads."
    assert {line.removeprefix("The robot ") for line in told(source, "a robot")} == {
        "is rusty and loud, and has laser eyes.",
        "is rusty and loud, and has tank treads.",
        "is rusty and has laser eyes and tank treads.",
        "is loud and has laser eyes and tank treads.",
    }


def test_articles_follow_the_first_word(told):
    source = "Owl and unicorn are kinds of beast.\nBeasts can be honest or one-eyed."
    assert {line.removeprefix("The beast is ") for line in told(source, "a beast", 200)} == {
        "an owl.",
        "a unicorn.",
        "an honest owl.",
        "an honest unicorn.",
        "a one-eyed owl.",
        "a one-eyed unicorn.",
    }


def test_only_offered_adjectives_are_mentioned(told):
    source = """
        A heron is a kind of bird.
        Herons are tall.
        Birds are wild or tame.
        Do not mention being wild.
        Birds are usually grey.
    """
    assert told(source, "a wild grey bird") == {"The bird is a grey heron."}


def test_what_is_said_of_a_named_individual_is_mentioned(told):
    source = "Birds can be shy.\nOld Moss is a bird.\nOld Moss is lame."
    assert told(source, "a shy bird") >= {"The bird is shy.", "Old Moss is a lame bird."}


@pytest.mark.parametrize(
    "source, request_, lines",
    [
        ("Carts are any two of fast or light.", "a cart", {"The cart is fast and light."}),
        (
            "Carts can be red.\nCarts can be old.\nCarts can be low.",
            "a low old red cart",
            {"The cart is red, old, and low."},
        ),
        ("Carts have a load between 3 and 3.", "2 carts", {"Cart 1 has load 3.", "Cart 2 has load 3."}),
        ("Carts have a flaw from flaws.", "a cart", {"The cart's flaw: it squeaks!"}),
        (
            "A cart has an axle.\nA cart has four wheels.",
            "a cart",
            {"The cart has an axle.", "The cart has four wheels."},
        ),
        ("Carts can be red.", "a non-red cart", {"There is a cart."}),
        (
            'Carts have a flaw from flaws.\nA cart is identified as "beware, [flaw]".',
            "a cart",
            {"Beware, it squeaks!"},
        ),
    ],
)
def test_a_cart_is_not_said_to_be_a_cart(told, source, request_, lines):
    assert told(source, request_, flaws=["it squeaks!"]) == lines


def test_parts_follow_their_owner(write):
    source = write(
        """
        Horns can be curved.
        A ram has two curved horns called its crown.
        A horn has a tip.
        Tips can be sharp.
        Tips are sharp.
        """
    )
    assert figment("imagine", source, "a ram", "--seed", 1).out.splitlines() == [
        "The ram's first horn is curved.",
        "The ram's first horn's tip is sharp.",
        "The ram's second horn is curved.",
        "The ram's second horn's tip is sharp.",
    ]


def test_a_plural_part_takes_a_plural_verb(told):
    assert told("A face has eyes.\nEyes are blue or green.", "a face") == {
        "The face's eyes are blue.",
        "The face's eyes are green.",
    }


def test_a_named_part_says_whose_it_is(told):
    source = "An inn has a cook.\nCooks can be tall.\nCooks have a name from names."
    assert told(source, "an inn", names=["Greta"]) == {
        "Greta, the inn's cook, is tall.",
        "Greta is the inn's cook.",
    }


def test_unprinted_kinds_have_no_lines(told):
    source = "Rams can be old.\nA ram has a bell.\nBells are tin or brass.\nDo not print bells."
    assert told(source, "an old ram") == {"The ram is old."}


def test_only_the_most_specific_verb_is_told(told):
    source = """
        Elves can know each other.
        Elves must know one other elf.
        Elves can teach other elves.
        Teaching is a way of knowing.
    """
    assert told(source, "2 elves") == {"Elf 1 teaches elf 2.", "Elf 2 teaches elf 1."}


def test_verbs_that_imply_each_other_are_still_told(told):
    source = """
        Elves must like one other elf.
        Elves can trust other elves.
        Liking implies trusting.
        Trusting implies liking.
    """
    assert told(source, "2 elves") == {"Elf 1 likes elf 2.", "Elf 2 likes elf 1."}


def test_self_pairs(told):
    source = "Golems must repair themselves.\nOld Moss is a golem."
    assert told(source, "a golem") >= {"The golem repairs itself.", "Old Moss repairs themselves."}


def test_namesakes_can_be_told_apart(told):
    source = "Elves have a name from names.\nElves must follow one other elf."
    assert told(source, "2 elves", names=["Pip"]) == {
        "Pip is an elf.",
        "Pip (2) is an elf.",
        "Pip follows Pip (2).",
        "Pip (2) follows Pip.",
    }


def test_things_identified_by_their_kind(told):
    source = """
        A sword is a kind of weapon.
        A weapon is identified as "[Noun]".
        A knight has a weapon called its prize.
        Knights must polish two weapons.
    """
    assert told(source, "a knight and a weapon") == {
        "The knight's prize is a sword.",
        "Sword.",
        "The knight polishes the knight's prize.",
        "The knight polishes the sword.",
    }


BIRD = """
    An owl is a kind of bird.
    Birds can be young.
    Birds can be tame.
    Birds have a name from names.
    Birds have an age between 2 and 2.
    Tame birds have a trick from tricks.
    Hats can be red.
    Wings can be long.
    A bird has a red hat.
    A bird has two long wings.
    Do not print hats.
    Do not print wings.
"""


@pytest.mark.parametrize(
    "template, line",
    [
        ('identified as "[name] the [Noun]"', "Pip the owl is young, age 2."),
        ('described as "[name]:  a [Noun] , #1"', "Pip:  an owl , #1."),
        ('described as "an [Modifiers] [Noun]!"', "A young owl!"),
        ('described as "plan A [Noun]."', "Plan A owl."),
        ('described as "[NameString] is a [Noun] [AllProperties]"', "Pip is an owl, age 2."),
        ('described as "[name] has a [hat] and [wings]"', "Pip has a red hat and long wings."),
        ('described as "[name] ([trick]) can [trick] fly, [trick]."', "Pip can fly."),
        ('described as "[trick], a [trick] [Noun], [trick]"', "An owl."),
        ('described as "[trick]"', "Pip is a young owl, age 2."),
    ],
)
def test_templates(told, template, line):
    source = f"{BIRD}    A bird is {template}.\n"
    assert told(source, "a young non-tame bird", 2, names=["Pip"], tricks=["juggling"]) == {line}


def test_the_most_specific_template_wins(told):
    source = """
        Owl and wren are kinds of bird.
        Birds can be old.
        An owl is described as "hoot".
        An old bird is described as "creak".
        A bird is described as "tweet".
    """
    assert told(source, "an old owl") == {"Hoot."}
    assert told(source, "a wren") == {"Creak.", "Tweet."}


def test_templates_that_refer_to_each_other_end(told):
    source = """
        A knight has a horse.
        A knight is identified as "rider of [horse]".
        A horse is identified as "steed of [Container], [NameString]".
        A knight is described as "[NameString] with [horse]".
        A horse is described as "[ContainerAndPart]".
    """
    assert all(line.startswith("Rider of steed of the knight") for line in told(source, "a knight"))


def test_templates_that_double_at_each_level_stay_small(write):
    lines = [
        f'A box{n} has a box{n + 1}.\nA box{n} is described as "[box{n + 1}] [box{n + 1}]".'
        for n in range(40)
    ]
    (invention,) = imagine(write("\n".join(lines)), "a box0")
    assert len(invention["individuals"][0]["text"]) < 100_000


@pytest.mark.parametrize(
    "folder, request_",
    [
        ("imaginarium/Cats", "10 cats"),
        ("imaginarium/Fiasco", "5 characters"),
        ("imaginarium/Honey Heist", "a honeycon"),
        ("imaginarium/Lasers and Feelings", "5 ships"),
        ("imaginarium/Monsters", "20 monsters"),
        ("book/pets", "10 pets"),
        ("book/shops", "5 shops"),
    ],
)
def test_real_generators_read_as_sentences(shared, folder, request_):
    out = figment("imagine", shared / "corpus" / folder, request_, "-n", 20, "--seed", 1).out
    slips = re.compile(
        r"^[a-z]|[^.!]$|[.!]\.$|  | [,.]|\ba [aeio]|\ban? (an?|the) |\b(\w+)( \d+)? is an? \2\.", re.A
    )
    assert [line for line in out.split("\n") if line and slips.search(line)] == []


def test_stuff_takes_no_article_unless_its_author_gives_one(told):
    source = """
        Knights have armor, a gold, and two loads.
        Nerve gas and anvil are kinds of load.
        Do not print loads.
    """
    assert told(source, "a knight") == {"The knight has armor.", "The knight has a gold."}
    assert told(source + '    A knight is described as "with a [loads]".', "a knight") >= {
        "With nerve gas.",
        "With anvils.",
        "With an anvil and nerve gas.",
    }


def test_a_site_gets_the_article_that_its_template_cannot_give(told):
    source = """
        A ford, old mill, home, and Castle Grim are kinds of place.
        Chess is a kind of skill.
        A place is described as "meet at [Noun], the [Noun]".
        A skill is described as "good at [Noun]".
    """
    assert {line.split(",")[0].lower() for line in told(source, "a place and a skill")} == {
        "meet at an old mill",
        "meet at a ford",
        "meet at home",
        "meet at castle grim",
        "good at chess.",
    }


def test_a_label_s_noun_is_not_repeated_beside_a_gained_kind(told):
    assert told("A person is a cook or an archer.", "a person") == {
        "The person is a cook.",
        "The person is an archer.",
    }
