#include "frontend/inflect/word.h"

#include "support/unicode.h"

enum { LONGEST_ACRONYM = 3 };

/* Words whose -s form looks as if it came from a shorter word. */
static const char KEEPS_FINAL_E[] =
    "-zombie -cookie -movie pixie nixie brownie genie faerie selkie kelpie prairie aerie eyrie valkyrie "
    "rookie hippie yuppie newbie goalie calorie collie smoothie hoodie selfie sortie reverie menagerie "
    "coterie birdie bookie auntie beanie baddie goodie cutie sweetie beastie foodie groupie junkie techie "
    "roomie bestie veggie oldie indie townie roadie meanie softie toughie freebie lassie laddie wookie "
    "barbie patisserie brasserie rotisserie eerie pie magpie potpie tie necktie bowtie untie hogtie lie "
    "belie underlie die vie stymie -shoe toe tiptoe mistletoe foe archfoe doe hoe backhoe roe woe floe sloe "
    "aloe oboe canoe throe joe ache -headache toothache heartache backache bellyache earache stomachache "
    "cache niche quiche cliche -moustache mustache avalanche psyche creche brioche douche pastiche panache "
    "cloche apache axe -battleaxe pickaxe poleaxe greataxe handaxe annexe posse crevasse mousse impasse "
    "finesse use -abuse -excuse -accuse fuse -confuse -refuse defuse infuse diffuse muse amuse bemuse ruse "
    "peruse recluse misuse reuse overuse hypotenuse -ause -ouse -euse";

/* Singulars and base forms that end in one s. */
static const char TAKES_ES[] =
    "-us gas alias atlas bias canvas pancreas lens iris ibis trellis pelvis mantis "
    "-polis dais clevis marquis rhinoceros cosmos thermos yes";

static const char HARD_CH[] =
    "monarch patriarch matriarch oligarch tetrarch hierarch exarch stomach epoch eunuch "
    "loch -tech mech czech psych triptych";

static bool is_word_byte(char byte)
{
    char letter = (char)(byte | ('a' - 'A'));
    return (letter >= 'a' && letter <= 'z') || (byte >= '0' && byte <= '9') || byte == '\'' ||
           (unsigned char)byte > INT8_MAX;
}

static const char *lower_ascii(Arena *arena, const char *start, size_t length)
{
    char *lower = arena_substring(arena, start, length);
    for (char *byte = lower; *byte; byte++)
        if (*byte >= 'A' && *byte <= 'Z')
            *byte += 'a' - 'A';
    return lower;
}

PhraseWords inflect_split(Arena *arena, const char *phrase)
{
    PhraseWords words = {0};
    for (size_t start = 0; phrase[start];) {
        size_t end = start;
        while (is_word_byte(phrase[end]))
            end++;
        if (end > start)
            VEC_PUSH(arena, words,
                     (PhraseWord){phrase, start, end, lower_ascii(arena, phrase + start, end - start)});
        start = end > start ? end : start + 1;
    }
    return words;
}

/* "GOATS" and "MEN", but "NPCs" and "UFOs". */
static bool ending_is_upper(Arena *arena, const PhraseWord *word, size_t kept)
{
    size_t length = word->end - word->start;
    if (!is_all_upper(arena_substring(arena, word->phrase + word->start, length)))
        return false;
    bool in_upper_phrase = strchr(word->phrase, ' ') && is_all_upper(word->phrase);
    return kept < length || in_upper_phrase || (length > LONGEST_ACRONYM && strpbrk(word->lower, "aeiouy"));
}

const char *inflect_replace(Arena *arena, const PhraseWord *word, const char *form)
{
    size_t kept = 0;
    while (form[kept] && form[kept] == word->lower[kept])
        kept++;
    const char *ending = form + kept;
    if (ending_is_upper(arena, word, kept))
        ending = upper_case(arena, ending);
    else if (!kept && starts_upper(word->phrase + word->start))
        ending = raise_first(arena, ending);

    Text text = {.arena = arena};
    text_add_bytes(&text, word->phrase, word->start + kept);
    text_add(&text, ending);
    text_add(&text, word->phrase + word->end);
    return text_string(&text);
}

StringVec inflect_replace_each(Arena *arena, const PhraseWord *word, StringVec forms)
{
    StringVec phrases = {0};
    for (int32_t i = 0; i < forms.count; i++) {
        int32_t first = 0;
        while (strcmp(forms.items[first], forms.items[i]) != 0)
            first++;
        if (first == i && *forms.items[i])
            VEC_PUSH(arena, phrases, inflect_replace(arena, word, forms.items[i]));
    }
    return phrases;
}

const char *inflect_ending(Arena *arena, const char *word, size_t drop, const char *ending)
{
    Text text = {.arena = arena};
    text_add_bytes(&text, word, strlen(word) - drop);
    text_add(&text, ending);
    return text_string(&text);
}

/* Whether the entry that ends at `end` covers the word. */
static bool entry_matches(const char *list, const char *end, const char *word, size_t length)
{
    while (end > list && length && end[-1] == word[length - 1]) {
        end--;
        length--;
    }
    return end == list || end[-1] == ' ' ? length == 0 : end[-1] == '-';
}

bool inflect_listed(const char *list, const char *word)
{
    size_t length = strlen(word);
    if (length < 2)
        return false;
    const char *tail = word + length - 2;
    for (const char *hit = strstr(list, tail); hit; hit = strstr(hit + 1, tail))
        if ((hit[2] == ' ' || !hit[2]) && entry_matches(list, hit + 2, word, length))
            return true;
    return false;
}

bool inflect_is_vowel(char letter)
{
    return letter && strchr("aeiou", letter);
}

static bool ends_in_hiss(const char *word)
{
    if (ends_with(word, "ch"))
        return !inflect_listed(HARD_CH, word);
    return ends_with(word, "s") || ends_with(word, "x") || ends_with(word, "z") || ends_with(word, "sh");
}

const char *inflect_add_s(Arena *arena, const char *word)
{
    size_t length = strlen(word);
    if (length > 1 && word[length - 1] == 'y' &&
        (!inflect_is_vowel(word[length - 2]) || ends_with(word, "quy")))
        return inflect_ending(arena, word, 1, "ies");
    if (inflect_listed("quiz whiz fez", word))
        return inflect_ending(arena, word, 0, "zes");
    return inflect_ending(arena, word, 0, length > 1 && ends_in_hiss(word) ? "es" : "s");
}

/* Whether `stem` + "es" more likely comes from `stem` than from `stem` + "e". */
static bool prefers_bare_stem(const char *stem)
{
    if (ends_with(stem, "s"))
        return ends_with(stem, "ss") || inflect_listed(TAKES_ES, stem);
    return !ends_with(stem, "z") || ends_with(stem, "zz") || ends_with(stem, "tz") ||
           ends_with(stem, "topaz");
}

void inflect_remove_s(Arena *arena, const char *word, StringVec *stems)
{
    if (!ends_with(word, "s") || ends_with(word, "ss") || ends_with(word, "'s"))
        return;
    const char *without_s = inflect_ending(arena, word, 1, "");
    if (inflect_listed(KEEPS_FINAL_E, without_s) || !ends_with(word, "es"))
        VEC_PUSH(arena, *stems, without_s);
    if (!ends_with(word, "es"))
        return;

    const char *without_es = inflect_ending(arena, word, 2, "");
    bool may_take_es = ends_in_hiss(without_es) || ends_with(without_es, "o");
    if (inflect_listed("quizz whizz fezz gass", without_es))
        VEC_PUSH(arena, *stems, inflect_ending(arena, without_es, 1, ""));
    if (ends_with(word, "ies") && strlen(without_es) > 1)
        VEC_PUSH(arena, *stems, inflect_ending(arena, without_es, 1, "y"));
    if (may_take_es && prefers_bare_stem(without_es))
        VEC_PUSH(arena, *stems, without_es);
    VEC_PUSH(arena, *stems, without_s);
    if (may_take_es)
        VEC_PUSH(arena, *stems, without_es);
}
