#include "frontend/inflect/inflect.h"

#include "frontend/inflect/word.h"

/* The listed base forms, alone or after a prefix, swap one ending for the other. */
typedef struct {
    const char *base, *participle, *verbs;
} ParticipleRule;

static const ParticipleRule PARTICIPLES[] = {
    {"", "",
     "bet bid burst cast broadcast come cost cut fit hit hurt let put quit read rid run set shed shut slit "
     "split spread thrust wed"},
    {"", "n",
     "blow draw drive give grow know rise arise see sew shake show sow take forsake throw strew hew mow "
     "prove shave strive"},
    {"", "en", "be beat eat fall"},
    {"", "den", "bid"},
    {"", "ne", "do go"},
    {"", "t", "burn deal dream learn lean leap mean spoil"},
    {"", "d", "hear"},
    {"e", "den", "hide ride stride"},
    {"e", "ten", "bite smite write"},
    {"e", "", "slide"},
    {"d", "t", "bend build lend rend send spend"},
    {"eed", "ed", "bleed breed feed speed"},
    {"ee", "ed", "flee"},
    {"ead", "ed", "lead plead"},
    {"eet", "et", "meet"},
    {"eep", "ept", "creep keep sleep sweep weep"},
    {"eel", "elt", "feel kneel"},
    {"ll", "lt", "dwell smell spell spill"},
    {"ell", "old", "sell tell"},
    {"ind", "ound", "bind find grind wind spellbind"},
    {"ing", "ung", "cling fling ring sing sling spring sting string swing wring"},
    {"ink", "unk", "drink shrink sink stink"},
    {"in", "un", "begin spin"},
    {"ear", "orn", "bear shear swear tear wear"},
    {"ear", "orne", "bear"},
    {"eak", "oken", "break speak"},
    {"ake", "oken", "wake awake"},
    {"et", "otten", "get"},
    {"et", "ot", "get"},
    {"ay", "aid", "lay pay say waylay"},
    {"ay", "ain", "slay"},
    {"ie", "ain", "lie"},
    {"ing", "ought", "bring"},
    {"ink", "ought", "think"},
    {"uy", "ought", "buy"},
    {"ight", "ought", "fight"},
    {"eek", "ought", "seek"},
    {"each", "aught", "teach"},
    {"atch", "aught", "catch"},
    {"oose", "osen", "choose"},
    {"eeze", "ozen", "freeze"},
    {"eal", "olen", "steal"},
    {"eave", "oven", "weave cleave"},
    {"eave", "eft", "leave cleave bereave"},
    {"ead", "odden", "tread"},
    {"y", "own", "fly"},
    {"ve", "d", "have"},
    {"ke", "de", "make"},
    {"se", "st", "lose"},
    {"old", "eld", "hold"},
    {"and", "ood", "stand"},
    {"oot", "ot", "shoot"},
    {"ight", "it", "light"},
    {"it", "at", "sit babysit spit"},
    {"in", "on", "win"},
    {"ine", "one", "shine"},
    {"ig", "ug", "dig"},
    {"ang", "ung", "hang"},
    {"ick", "uck", "stick"},
    {"ike", "uck", "strike"},
    {"ike", "icken", "strike"},
    {"im", "um", "swim"},
};

static const char *const PREFIXES[] = {"",     "be", "for", "fore",  "mis", "out",
                                       "over", "re", "un",  "under", "up",  "with"};

static const char ADVERBS[] = "-ly always never often seldom sometimes also just still even almost already "
                              "once soon not ever forever somewhat quite rather very";
static const char VERBS_IN_LY[] = "-ply -fly ally rely bully rally sully tally dally sally belly jolly";

/* Longer verbs that stress their last syllable, and so double its consonant. */
static const char DOUBLING[] =
    "admit commit emit omit permit remit submit transmit acquit outwit outfit befit babysit abet beget "
    "forget regret upset reset beset offset allot rebut begin -bid -run refer prefer defer confer infer "
    "transfer deter inter occur incur recur concur abhor compel expel repel propel dispel impel rebel excel "
    "control patrol enrol extol annul equip kidnap entrap unwrap handicap eavesdrop backstab outstrip "
    "sidestep program format debug unplug hobnob zigzag bootleg embed undercut";
/* American spelling leaves these single, but British authors do not. */
static const char MAY_DOUBLE[] =
    "travel quarrel counsel duel fuel label model rival signal cancel channel level "
    "marvel tunnel shovel grovel equal marshal worship target benefit focus";
static const char DOUBLE_IN_BASE[] = "-ll -ss -ff -zz add butt headbutt boycott err purr egg ebb";

/* Stems whose silent e the rules of thumb in lost_silent_e would miss, or would wrongly supply. */
static const char HAS_SILENT_E[] =
    "ador ignor explor implor deplor restor -compet complet delet deplet invit unit reunit recit excit incit "
    "ignit spit -writ promot devot demot denot elop interfer rever adher persever conven interven aton "
    "condon dethron enthron postpon telephon welcom -becom overcom inhal exhal impal regal creat recreat "
    "procreat nauseat permeat -iat -uat -suad -guid -guil -quir -quot tast wast past bast -chang rang arrang "
    "estrang -veng challeng cring hing plung loung spong expung bath breath loath sooth cloth seeth writh ow "
    "aw ach cach ey dy cano tipto -typ rhym styl rout";
static const char NO_SILENT_E[] = "focus bias bus combat pilot develop envelop gossip worship murmur "
                                  "imperil pencil stencil mentor collar beggar augur";

static bool is_adverb(const char *word)
{
    return inflect_listed(ADVERBS, word) && !inflect_listed(VERBS_IN_LY, word);
}

/* The first word that is no adverb, or its last part if it has hyphens: "secretly double-crosses".
 * NULL if there are no words. */
static const PhraseWord *verb_word(Arena *arena, const char *phrase)
{
    PhraseWords words = inflect_split(arena, phrase);
    if (!words.count)
        return NULL;
    const PhraseWord *word = words.items;
    while (word < &VEC_LAST(words) && (phrase[word->end] == '-' || is_adverb(word->lower)))
        word++;
    return word;
}

static bool is_be(const char *word)
{
    return inflect_listed("be is are am", word);
}

/* The u of "quit" is a consonant, and the y of "type" a vowel. */
static bool vowel_at(const char *word, size_t i)
{
    if (i && word[i] == 'u' && word[i - 1] == 'q')
        return false;
    return inflect_is_vowel(word[i]) || (i && word[i] == 'y' && !inflect_is_vowel(word[i - 1]));
}

static bool has_one_syllable(const char *word)
{
    int syllables = 0;
    for (size_t i = 0; word[i]; i++)
        syllables += vowel_at(word, i) && !(i && vowel_at(word, i - 1));
    return syllables == 1;
}

/* One vowel, then one consonant that can be doubled. */
static bool ends_short(const char *word)
{
    size_t length = strlen(word);
    return length >= 2 && strchr("bcdfgklmnprstvz", word[length - 1]) && vowel_at(word, length - 2) &&
           (length == 2 || !vowel_at(word, length - 3));
}

static bool doubles_consonant(const char *base)
{
    return inflect_listed(DOUBLING, base) ||
           (ends_short(base) && has_one_syllable(base) && !inflect_listed(NO_SILENT_E, base));
}

static const char *singular_word(Arena *arena, const char *base)
{
    if (is_be(base))
        return "is";
    if (strcmp(base, "have") == 0)
        return "has";
    if (inflect_listed("do undo outdo redo overdo go forgo forego undergo echo veto torpedo embargo", base))
        return inflect_ending(arena, base, 0, "es");
    return inflect_add_s(arena, base);
}

static const char *plural_word(Arena *arena, const char *base)
{
    (void)arena;
    return is_be(base) ? "are" : base;
}

static const char *gerund_word(Arena *arena, const char *base)
{
    size_t length = strlen(base);
    if (is_be(base))
        return "being";
    if (ends_with(base, "ie"))
        return inflect_ending(arena, base, 2, "ying");
    if (ends_with(base, "e"))
        return inflect_ending(arena, base, !inflect_listed("-ee -oe -ye singe", base), "ing");
    if (ends_with(base, "ic"))
        return inflect_ending(arena, base, 0, "king");
    if (doubles_consonant(base))
        return format_string(arena, "%s%cing", base, base[length - 1]);
    return inflect_ending(arena, base, 0, "ing");
}

static const char *inflect_verb(Arena *arena, const char *base, const char *(*form)(Arena *, const char *))
{
    const PhraseWord *word = verb_word(arena, base);
    return word ? inflect_replace(arena, word, form(arena, word->lower)) : arena_string(arena, base);
}

const char *verb_singular(Arena *arena, const char *base)
{
    return inflect_verb(arena, base, singular_word);
}

const char *verb_plural(Arena *arena, const char *base)
{
    return inflect_verb(arena, base, plural_word);
}

const char *verb_gerund(Arena *arena, const char *base)
{
    return inflect_verb(arena, base, gerund_word);
}

/* Whether a stem left by removing -ing or -ed more likely ended in e. */
static bool lost_silent_e(const char *stem)
{
    if (inflect_listed(HAS_SILENT_E, stem))
        return true;
    if (inflect_listed(NO_SILENT_E, stem) || inflect_listed("-ss -zz -tz", stem))
        return false;
    if (strchr("cusvz", stem[strlen(stem) - 1]) ||
        inflect_listed("-dg -rg -lg -ieg -bl -cl -dl -fl -gl -kl -pl -tl -zl -sl", stem))
        return true;
    return ends_short(stem) &&
           (has_one_syllable(stem) || !inflect_listed("-er -or -en -on -el -al -et -it -ot -om", stem));
}

/* `stem` is what precedes -ing or -ed. */
static void add_stem_bases(Arena *arena, const char *stem, StringVec *bases)
{
    size_t length = strlen(stem);
    if (length < 2 || !strpbrk(stem, "aeiouy"))
        return;
    const char *shorter = inflect_ending(arena, stem, 1, ""), *with_e = inflect_ending(arena, stem, 0, "e");
    bool doubled = stem[length - 1] == stem[length - 2] && !inflect_is_vowel(stem[length - 1]);
    bool known_to_double = inflect_listed(DOUBLING, shorter) || inflect_listed(MAY_DOUBLE, shorter) ||
                           inflect_listed("quiz whiz gas", shorter);
    if (doubled && (known_to_double || !inflect_listed(DOUBLE_IN_BASE, stem)))
        VEC_PUSH(arena, *bases, shorter);
    if (inflect_listed("mimick panick frolick picnick traffick", stem))
        VEC_PUSH(arena, *bases, shorter);
    if (lost_silent_e(stem))
        VEC_PUSH(arena, *bases, with_e);
    VEC_PUSH(arena, *bases, stem);
    VEC_PUSH(arena, *bases, with_e);
    if (doubled)
        VEC_PUSH(arena, *bases, shorter);
}

static void add_present_bases(Arena *arena, const char *word, StringVec *bases)
{
    if (is_be(word) || strcmp(word, "has") == 0) {
        VEC_PUSH(arena, *bases, is_be(word) ? "be" : "have");
        return;
    }
    if (inflect_listed("-us bias", word))
        VEC_PUSH(arena, *bases, word);
    if (strcmp(word, "does") == 0)
        VEC_PUSH(arena, *bases, "do");
    inflect_remove_s(arena, word, bases);
    VEC_PUSH(arena, *bases, word);
}

static void add_gerund_bases(Arena *arena, const char *word, StringVec *bases)
{
    if (!ends_with(word, "ing"))
        return;
    const char *stem = inflect_ending(arena, word, strlen("ing"), "");
    if (strcmp(stem, "be") == 0) {
        VEC_PUSH(arena, *bases, stem);
        return;
    }
    if (inflect_listed("dy ly ty vy unty bely underly hogty", stem))
        VEC_PUSH(arena, *bases, inflect_ending(arena, stem, 1, "ie"));
    add_stem_bases(arena, stem, bases);
}

static bool rule_lists_verb(const ParticipleRule *rule, const char *base)
{
    for (size_t i = 0; i < COUNT_OF(PREFIXES); i++)
        if (starts_with(base, PREFIXES[i]) && inflect_listed(rule->verbs, base + strlen(PREFIXES[i])))
            return true;
    return false;
}

static void add_participle_bases(Arena *arena, const char *word, StringVec *bases)
{
    for (const ParticipleRule *rule = PARTICIPLES; rule < PARTICIPLES + COUNT_OF(PARTICIPLES); rule++) {
        if (!ends_with(word, rule->participle))
            continue;
        const char *base = inflect_ending(arena, word, strlen(rule->participle), rule->base);
        if (rule_lists_verb(rule, base))
            VEC_PUSH(arena, *bases, base);
    }
    if (!ends_with(word, "ed"))
        return;
    const char *stem = inflect_ending(arena, word, strlen("ed"), "");
    if (inflect_listed("di li ti vi unti beli hogti stymi fre agre disagre decre refere guarante", stem))
        VEC_PUSH(arena, *bases, inflect_ending(arena, stem, 0, "e"));
    else if (ends_with(stem, "i"))
        VEC_PUSH(arena, *bases, inflect_ending(arena, stem, 1, "y"));
    add_stem_bases(arena, stem, bases);
}

StringVec verb_bases(Arena *arena, const char *phrase, VerbForm form)
{
    StringVec bases = {0};
    const PhraseWord *word = verb_word(arena, phrase);
    if (!word)
        return bases;
    if (form == VERB_PRESENT)
        add_present_bases(arena, word->lower, &bases);
    else if (form == VERB_GERUND)
        add_gerund_bases(arena, word->lower, &bases);
    else
        add_participle_bases(arena, word->lower, &bases);
    return inflect_replace_each(arena, word, bases);
}
