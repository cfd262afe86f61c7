#include "frontend/inflect/inflect.h"
#include "support/text.h"
#include "tests/unit/harness.h"

typedef void Check(Arena *arena, const char *first, const char *second);

/* `pairs` is "first/second,first/second". */
static void check_pairs(Arena *arena, Check *check, const char *pairs)
{
    for (char *rest = arena_string(arena, pairs); rest;) {
        const char *first = strsep(&rest, "/");
        check(arena, first, strsep(&rest, ","));
    }
}

static const char *joined(Arena *arena, StringVec strings)
{
    Text text = {.arena = arena};
    VEC_EACH (string, strings)
        text_format(&text, "%s%s", text.length ? "|" : "", *string);
    return text_string(&text);
}

static const char *likeliest(StringVec strings)
{
    return strings.count ? strings.items[0] : "(none)";
}

static void check_noun(Arena *arena, const char *singular, const char *plural)
{
    assert_string_equal(noun_plural(arena, singular), plural);
    assert_string_equal(noun_singular(arena, plural), singular);
    assert_string_equal(noun_singular(arena, singular), singular);
    assert_string_equal(likeliest(noun_singulars(arena, plural)), singular);
}

static void regular_nouns_round_trip(Arena *arena)
{
    check_pairs(
        arena, check_noun,
        "goat/goats,horse/horses,house/houses,zombie/zombies,cookie/cookies,cave/caves,base/bases,"
        "bus/buses,box/boxes,hero/heroes,shoe/shoes,lich/liches,witch/witches,monarch/monarchs,"
        "pygmy/pygmies,fairy/fairies,monkey/monkeys,soliloquy/soliloquies,pie/pies,spy/spies,glass/glasses,"
        "maze/mazes,quiz/quizzes,topaz/topazes,piano/pianos,foe/foes,roof/roofs,chief/chiefs,"
        "safe/safes,olive/olives,glove/gloves,valve/valves,curse/curses,rose/roses,cheese/cheeses,"
        "octopus/octopuses,virus/viruses,walrus/walruses,muse/muses,cause/causes,gas/gases,"
        "lens/lenses,iris/irises,emu/emus,yeti/yetis,human/humans,shaman/shamans,omen/omens,"
        "mongoose/mongooses,pumpkin/pumpkins,craft/crafts,axe/axes,headache/headaches,posse/posses,"
        "princess/princesses,fox/foxes,slice/slices,necropolis/necropolises,bureau/bureaus");
}

static void irregular_nouns_round_trip(Arena *arena)
{
    check_pairs(
        arena, check_noun,
        "man/men,swordswoman/swordswomen,grandchild/grandchildren,person/people,ox/oxen,foot/feet,"
        "tooth/teeth,goose/geese,dormouse/dormice,die/dice,dwarf/dwarves,elf/elves,half-elf/half-elves,"
        "werewolf/werewolves,quarterstaff/quarterstaves,knife/knives,life/lives,thief/thieves,"
        "fungus/fungi,succubus/succubi,genus/genera,crisis/crises,oasis/oases,larva/larvae,"
        "bacterium/bacteria,automaton/automata,codex/codices,seraph/seraphim,cyclops/cyclopes,"
        "djinni/djinn,sheep/sheep,swordfish/swordfish,Siamese/Siamese,chaos/chaos,species/species,"
        "merfolk/merfolk,spacecraft/spacecraft,samurai/samurai,Chartreux/Chartreux");
}

static void phrases_inflect_at_their_head_and_keep_their_case(Arena *arena)
{
    check_pairs(arena, check_noun,
                "sack of cash/sacks of cash,bag of coins/bags of coins,man-at-arms/men-at-arms,"
                "old mother-in-law/old mothers-in-law,jack-in-the-box/jack-in-the-boxes,"
                "will-o'-the-wisp/will-o'-the-wisps,walk-in closet/walk-in closets,passer-by/passers-by,"
                "face-to-face meeting/face-to-face meetings,knight errant/knights errant,grown-up/grown-ups,"
                "attorney general/attorneys general,orc general/orc generals,goat (small)/goats (small),"
                "Wood Elf/Wood Elves,McGuffin/McGuffins,NPC/NPCs,GOAT/GOATS,MAN/MEN,caf\u00e9/caf\u00e9s,"
                "R2/R2s,x/xs");
}

static void loose_plurals_are_understood(Arena *arena)
{
    assert_string_equal(joined(arena, noun_singulars(arena, "axes")), "axe|ax|axis");
    assert_string_equal(joined(arena, noun_singulars(arena, "childs")), "child");
    assert_string_equal(joined(arena, noun_singulars(arena, "goat")), "");
    assert_string_equal(joined(arena, noun_singulars(arena, "glass")), "");
    assert_string_equal(noun_plural(arena, "townspeople"), "townspeople");
    assert_string_equal(noun_singular(arena, "fishes"), "fish");
    assert_string_equal(noun_singular(arena, "dwarfs"), "dwarf");
    assert_string_equal(noun_singular(arena, "octopi"), "octopus");
    assert_string_equal(noun_singular(arena, "funguses"), "fungus");
}

static void check_present(Arena *arena, const char *base, const char *singular)
{
    assert_string_equal(verb_singular(arena, base), singular);
    assert_string_equal(likeliest(verb_bases(arena, singular, VERB_PRESENT)), base);
    assert_string_equal(likeliest(verb_bases(arena, verb_plural(arena, base), VERB_PRESENT)), base);
}

static void presents_round_trip(Arena *arena)
{
    check_pairs(arena, check_present,
                "love/loves,kiss/kisses,watch/watches,marry/marries,obey/obeys,go to/goes to,do/does,"
                "lie to/lies to,use/uses,accuse/accuses,focus on/focuses on,owe/owes,amaze/amazes,"
                "be friends with/is friends with,have a crush on/has a crush on,secretly love/secretly loves,"
                "rely on/relies on,supply/supplies,double-cross/double-crosses,Be near/Is near");
    assert_string_equal(verb_plural(arena, "secretly be near"), "secretly are near");
}

static void check_gerund(Arena *arena, const char *base, const char *gerund)
{
    assert_string_equal(verb_gerund(arena, base), gerund);
    assert_string_equal(likeliest(verb_bases(arena, gerund, VERB_GERUND)), base);
}

static void gerunds_round_trip(Arena *arena)
{
    check_pairs(
        arena, check_gerund,
        "hate/hating,owe/owing,love/loving,butt/butting,hit/hitting,stab/stabbing,kill/killing,know/knowing,"
        "follow/following,see/seeing,lie to/lying to,be near/being near,have/having,nibble/nibbling,"
        "visit/visiting,admit/admitting,control/controlling,mentor/mentoring,admire/admiring,"
        "ignore/ignoring,relate to/relating to,open onto/opening onto,mimic/mimicking,quit/quitting,"
        "fix/fixing,sing to/singing to,avenge/avenging,pursue/pursuing,eat/eating,create/creating,"
        "parent/parenting,chase/chasing,secretly worship/secretly worshiping,go/going,spy on/spying on");
    assert_string_equal(joined(arena, verb_bases(arena, "hating", VERB_GERUND)), "hate|hat");
    assert_string_equal(likeliest(verb_bases(arena, "travelling", VERB_GERUND)), "travel");
    assert_int_equal(verb_bases(arena, "sing", VERB_GERUND).count, 0);
    assert_int_equal(verb_bases(arena, "love", VERB_GERUND).count, 0);
}

static void check_participle(Arena *arena, const char *base, const char *participle)
{
    assert_string_equal(likeliest(verb_bases(arena, participle, VERB_PARTICIPLE)), base);
}

static void participles_give_their_bases(Arena *arena)
{
    check_pairs(
        arena, check_participle,
        "eat/eaten,love/loved,nibble/nibbled,rob/robbed,marry/married,own/owned,know/known,lead/led,"
        "teach/taught,hit/hit,bite/bitten,slay/slain,overthrow/overthrown,forget/forgotten,free/freed,"
        "tie/tied,feed/fed,need/needed,look after/looked after,secretly hold/secretly held,"
        "understand/understood,guard/guarded,(none)/love");
}

static void phrases_without_words_are_left_alone(Arena *arena)
{
    assert_string_equal(noun_plural(arena, ""), "");
    assert_string_equal(noun_singular(arena, "?!"), "?!");
    assert_string_equal(noun_singular(arena, "s"), "s");
    assert_string_equal(verb_gerund(arena, "-"), "-");
    assert_int_equal(verb_bases(arena, "", VERB_PRESENT).count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(regular_nouns_round_trip),
        ARENA_TEST(irregular_nouns_round_trip),
        ARENA_TEST(phrases_inflect_at_their_head_and_keep_their_case),
        ARENA_TEST(loose_plurals_are_understood),
        ARENA_TEST(presents_round_trip),
        ARENA_TEST(gerunds_round_trip),
        ARENA_TEST(participles_give_their_bases),
        ARENA_TEST(phrases_without_words_are_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
