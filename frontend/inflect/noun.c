#include "frontend/inflect/inflect.h"

#include "frontend/inflect/word.h"
#include "support/slice.h"

/* The listed singulars swap one ending for the other. */
typedef struct {
    const char *singular, *plural, *words;
} PluralRule;

/* Read in both directions, and the first rule that lists a word wins. So a regular word is here if a
 * later rule would catch it ("human"), or if its plural has two readings ("bases"). */
static const PluralRule RULES[] = {
    {"", "s",
     "-human shaman talisman german roman norman ottoman caiman cayman doberman walkman pullman "
     "omen amen ramen specimen abdomen regimen stamen lumen acumen semen hymen bitumen "
     "mongoose blouse base ellipse axe"},
    {"", "s",
     "emu gnu guru menu tutu tofu haiku tengu kudu zebu bayou caribou tiramisu sudoku hindu zulu shihtzu "
     "-eau luau taxi yeti ski kiwi rabbi alibi bikini safari khaki deli tsunami okapi yogi swami corgi "
     "wiki bouzouki bonsai emoji martini saluki sari genie"},
    {"x", "xes", "ax"},
    {"", "",
     "-sheep -deer -fish moose elk bison swine salmon trout cod carp bass tuna mackerel haddock halibut koi "
     "shrimp krill plankton grouse cattle vermin -fowl offspring -spawn -folk -kin -craft series -species "
     "corps chassis barracks gallows headquarters crossroads means news bellows innings rendezvous precis "
     "samurai ronin kami oni yokai kitsune jedi sith drow fae fey sidhe undead dead nephilim -nese -mese "
     "-uese maltese togolese congolese swiss sioux chartreux -ois english french irish welsh dutch british "
     "spanish scottish cornish danish polish turkish manx police clergy chaos ethos pathos kudos physics "
     "mathematics politics economics ethics measles mumps rabies diabetes scissors shears pliers tongs "
     "tweezers trousers pants jeans shorts pajamas pyjamas clothes goggles sunglasses binoculars biceps "
     "triceps forceps -ceratops cash money gold furniture equipment luggage baggage information advice "
     "knowledge music rice jewelry jewellery weaponry machinery scenery livestock debris wildlife software "
     "-ware loot"},
    {"an", "en", "-man"},
    {"", "ren", "-child"},
    {"", "en", "ox muskox"},
    {"person", "people", "-person"},
    {"oot", "eet", "-foot"},
    {"ooth", "eeth", "-tooth"},
    {"oose", "eese", "-goose"},
    {"ouse", "ice", "-mouse louse woodlouse"},
    {"ie", "ice", "die"},
    {"f", "ves",
     "elf -self -shelf -wolf -half -calf -dwarf -leaf -loaf -thief -scarf -sheaf -wharf -hoof woodelf "
     "darkelf halfelf"},
    {"fe", "ves", "life afterlife -wife -knife"},
    {"ff", "ves", "-staff"},
    {"o", "oes",
     "-hero -potato -tomato echo veto torpedo volcano tornado mosquito domino embargo buffalo cargo mango "
     "desperado dingo grotto"},
    {"us", "i",
     "-fungus -cactus nucleus radius stimulus alumnus bacillus locus magus archmagus incubus succubus "
     "homunculus sarcophagus syllabus terminus colossus papyrus tumulus pegasus esophagus"},
    {"us", "era", "genus"},
    {"us", "ora", "corpus"},
    {"is", "es",
     "axis basis -crisis oasis -thesis -lysis -gnosis neurosis psychosis metamorphosis symbiosis nemesis "
     "synopsis ellipsis emphasis genesis"},
    {"um", "a",
     "bacterium datum curriculum stratum ovum erratum addendum memorandum millennium mycelium cilium "
     "flagellum simulacrum spectrum phylum quantum"},
    {"on", "a", "criterion phenomenon automaton ganglion mitochondrion -hedron"},
    {"a", "ae", "larva alga antenna vertebra nebula pupa alumna supernova minutia"},
    {"ex", "ices", "codex vertex vortex cortex"},
    {"ix", "ices", "matrix appendix helix"},
    {"", "im", "cherub seraph"},
    {"i", "", "djinni jinni"},
    {"", "", "djinn jinn"},
    {"ps", "pes", "cyclops"},
    {"", "es",
     "gas alias atlas bias canvas pancreas lens iris ibis trellis pelvis mantis -polis dais marquis "
     "rhinoceros cosmos thermos"},
};

/* Second plurals, which are understood but never written. */
static const PluralRule RARER_RULES[] = {
    {"us", "i", "octopus hippopotamus platypus focus nautilus abacus lotus crocus -saurus"},
    {"um", "a", "medium stadium aquarium forum sanctum emporium auditorium gymnasium mausoleum"},
    {"a", "ae", "formula amoeba chimera lamia medusa persona"},
    {"ex", "ices", "index apex"},
    {"u", "ux", "-eau"},
    {"f", "ves", "roof turf"},
};

/* These only end like the invariant "-kin" and "-craft". */
static const char ONLY_LOOKS_INVARIANT[] =
    "-skin pumpkin bumpkin napkin munchkin gherkin jerkin bodkin firkin "
    "manikin mannikin catkin lambkin ramekin siskin craft";

/* Words that are about as often counted, such as "stone", "light" and "glass", are left out. */
static const char MASS_NOUNS[] =
    "armor armour mail chainmail clothing -wear equipment furniture luggage baggage -ware weaponry machinery "
    "jewelry jewellery ammunition ammo gear loot cash money garbage trash junk debris rubble "
    "gold silver copper bronze brass steel platinum mithril adamantine obsidian granite wood firewood "
    "leather silk wool "
    "velvet linen cotton fur hair plumage skin flesh blood "
    "water gas air smoke steam fog mist rain snow ice lightning thunder weather lava magma mud sand dust "
    "dirt "
    "gravel clay coal grass moss hay foliage vegetation oil acid venom gunpowder "
    "rice bread butter cheese milk cream honey sugar salt flour wheat barley meat beef pork mutton venison "
    "bacon "
    "pasta spaghetti sushi tofu porridge gruel broccoli spinach lettuce garlic mustard ketchup mayonnaise "
    "mead "
    "math maths biology physics chemistry economics geometry magic -mancy sorcery witchcraft alchemy music "
    "poetry knowledge information advice wisdom courage strength "
    "stealth luck health wealth fame greed anger revenge vengeance chaos darkness electricity radiation";

/* A word that ends so and is in no rule is taken for a singular. */
static const char SINGULAR_ENDINGS[] = "-us -is -ss as has was yes his its";

static const char PREPOSITIONS[] =
    "of in at on with without from for to by under de du des la who that which";
static const char FOLLOWING_ADJECTIVES[] = "errant templar martial apparent presumptive elect laureate";
static const char TITLES_BEFORE_GENERAL[] = "attorney attorneys surgeon surgeons governor governors "
                                            "secretary secretaries inspector inspectors";

/* Every new word meets every rule, and its last letter turns most of them away. */
static bool has_ending(Slice word, const char *ending)
{
    size_t length = 0;
    while (ending[length])
        length++;
    return !length || (length <= word.length && word.bytes[word.length - 1] == ending[length - 1] &&
                       !memcmp(word.bytes + word.length - length, ending, length));
}

static bool rule_lists(const PluralRule *rule, const char *singular)
{
    if (!inflect_listed(rule->words, singular))
        return false;
    return strcmp(rule->singular, rule->plural) != 0 || !inflect_listed(ONLY_LOOKS_INVARIANT, singular);
}

static const PluralRule *rule_for(const char *singular)
{
    Slice word = slice_of(singular);
    for (size_t i = 0; i < COUNT_OF(RULES); i++)
        if (has_ending(word, RULES[i].singular) && rule_lists(&RULES[i], singular))
            return &RULES[i];
    return NULL;
}

/* Whether words[i] opens a phrase that describes the word before it, as in "sack of cash" and
 * "man-at-arms", but not "walk-in closet", "out of work actor" or "face-to-face meeting". */
static bool opens_description(PhraseWords words, int32_t i)
{
    const PhraseWord *word = &words.items[i], *before = word - 1;
    char separator = word->phrase[word->start - 1];
    if (separator == '(')
        return true;
    if (i + 1 == words.count)
        return inflect_listed(FOLLOWING_ADJECTIVES, word->lower) ||
               (inflect_listed("general", word->lower) &&
                inflect_listed(TITLES_BEFORE_GENERAL, before->lower)) ||
               (inflect_listed("by on up", word->lower) && inflect_listed("-er -ers", before->lower));
    if (!inflect_listed(PREPOSITIONS, word->lower) || word->phrase[word->end] != separator ||
        inflect_listed("out up ahead", before->lower))
        return false;
    return separator == ' ' || (!strchr(word->phrase + word->end, ' ') && strcmp(word[1].lower, "the") != 0);
}

static const PhraseWord *head_word(PhraseWords words)
{
    int32_t head = 0;
    while (head + 1 < words.count && !opens_description(words, head + 1))
        head++;
    return &words.items[head];
}

static void add_rule_singular(Arena *arena, const PluralRule *rule, Slice word, StringVec *singulars)
{
    if (!has_ending(word, rule->plural))
        return;
    const char *singular = inflect_ending(arena, word.bytes, strlen(rule->plural), rule->singular);
    if (rule_lists(rule, singular))
        VEC_PUSH(arena, *singulars, singular);
}

static StringVec listed_singulars(Arena *arena, const char *plural)
{
    Slice word = slice_of(plural);
    StringVec singulars = {0};
    for (size_t i = 0; i < COUNT_OF(RULES); i++)
        add_rule_singular(arena, &RULES[i], word, &singulars);
    for (size_t i = 0; i < COUNT_OF(RARER_RULES); i++)
        add_rule_singular(arena, &RARER_RULES[i], word, &singulars);
    return singulars;
}

static const char *word_plural(Arena *arena, const char *word)
{
    const PluralRule *rule = rule_for(word);
    if (rule)
        return inflect_ending(arena, word, strlen(rule->singular), rule->plural);
    bool already_plural = listed_singulars(arena, word).count > 0;
    return already_plural ? word : inflect_add_s(arena, word);
}

const char *noun_plural(Arena *arena, const char *singular)
{
    PhraseWords words = inflect_split(arena, singular);
    if (!words.count)
        return arena_string(arena, singular);
    const PhraseWord *head = head_word(words);
    return inflect_replace(arena, head, word_plural(arena, head->lower));
}

bool noun_is_mass(Arena *arena, const char *singular)
{
    PhraseWords words = inflect_split(arena, singular);
    return words.count && inflect_listed(MASS_NOUNS, head_word(words)->lower);
}

/* For invented words, which their author may inflect by analogy: "snarves". */
static void add_guessed_singulars(Arena *arena, const char *word, StringVec *singulars)
{
    if (inflect_listed("-lves -rves", word))
        VEC_PUSH(arena, *singulars, inflect_ending(arena, word, strlen("ves"), "f"));
}

static StringVec word_singulars(Arena *arena, const char *word)
{
    StringVec singulars = listed_singulars(arena, word);
    const PluralRule *own_rule = rule_for(word);
    if (own_rule && strcmp(own_rule->singular, own_rule->plural) != 0)
        return (StringVec){0};
    if (!own_rule) {
        inflect_remove_s(arena, word, &singulars);
        add_guessed_singulars(arena, word, &singulars);
    }
    return singulars;
}

StringVec noun_singulars(Arena *arena, const char *phrase)
{
    PhraseWords words = inflect_split(arena, phrase);
    if (!words.count)
        return (StringVec){0};
    const PhraseWord *head = head_word(words);
    return inflect_replace_each(arena, head, word_singulars(arena, head->lower));
}

const char *noun_singular(Arena *arena, const char *phrase)
{
    PhraseWords words = inflect_split(arena, phrase);
    if (!words.count)
        return arena_string(arena, phrase);
    const PhraseWord *head = head_word(words);
    bool looks_singular =
        inflect_listed(SINGULAR_ENDINGS, head->lower) && !listed_singulars(arena, head->lower).count;
    StringVec singulars = word_singulars(arena, head->lower);
    if (looks_singular || !singulars.count || !*singulars.items[0])
        return arena_string(arena, phrase);
    return inflect_replace(arena, head, singulars.items[0]);
}
