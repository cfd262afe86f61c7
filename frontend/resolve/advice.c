#include "frontend/resolve/advice.h"

#include "frontend/syntax/words.h"

enum { MAX_SIGNS = 16 };

/* A sign is a piece of the text in lower case, where ^ and $ stand for its ends and # for any digits. */
static const struct {
    Position position;
    const char *signs[MAX_SIGNS];
    const char *advice;
} wordings[] = {
    {AS_SENTENCE,
     {"!$", "?$", ";$", "..$"},
     "End the sentence with one full stop. If the mark belongs to the word, put the full stop after it."},
    {AS_SENTENCE,
     {"^note: ", "^todo: ", "^title: ", "^comment: "},
     "To make this line a comment, start it with #."},
    {AS_SENTENCE,
     {"s will always ", "s will never ", "s will usually ", "s will rarely "},
     "Leave out \"will\": Goats are never tame."},
    {AS_SENTENCE,
     {"^kinds of ", "^the kinds of ", "^types of ", "^the types of "},
     "Put the subkinds first: Boer and pygmy are kinds of goat."},
    {AS_SENTENCE, {"ing are exclusive"}, "For verbs, write: Following and butting are mutually exclusive."},
    {AS_SENTENCE,
     {"ing is mutual.", "ing is mutual$", "ing is symmetric"},
     "For a verb, write: Goats can know each other."},
    {AS_SENTENCE, {"{name}", "{noun}", "<name>", "<noun>"}, "Use square brackets: [name] the [Noun]."},

    {AS_NEW_NOUN,
     {"#% ", "^half of ", "^half the ", "^not all ", "^none of ", "^of the ", "^few ", "^lot of ",
      "^couple of ", "^one ", "^# ", "^exactly ", "^at least ", "^at most "},
     "To say how many, write \"Some goats are tame\", \"There is exactly 1 tame goat\" or \"Goats can know "
     "at most 3 goats\". \"All\", \"most\" and \"no\" work like \"some\"."},
    {AS_NEW_NOUN,
     {"'s "},
     "For something that it has, write \"Billy has an age of 5\" or \"Billy has a bell\"."},
    {AS_NEW_NOUN,
     {"^border tile", "^edge tile", "^corner tile"},
     "Put the place after the noun: \"tiles on the border\" or \"tiles in the corners\"."},

    {AS_OPTION,
     {"; ", "and/or"},
     "Separate the options with commas and \"or\": Goats are red, blue, or green."},
    {AS_OPTION,
     {" [#]$", " [#.#]$", " (rare)$", " (common)$"},
     "A weight is a number in round brackets: Goats are shaggy (3) or sleek."},
    {AS_OPTION,
     {"following: ", " of: "},
     "Put the list straight after \"of\": A goat is any two of shy, loud, or greedy."},
    {AS_OPTION,
     {" kinds of ", " types of ", "^breeds of ", "^varieties of ", "^examples of "},
     "To list subkinds, write: Boer and pygmy are kinds of goat."},
    {AS_OPTION,
     {"^named from ", "^called \""},
     "To name them, write \"Goats have a name from goat names\", or use \"is identified as\"."},

    {AS_REQUIRED,
     {"^almost always ", "^almost never ", "^very rarely ", "^very often ", "^occasionally ", "^frequently ",
      "^generally ", "^mostly ", "^probably ", "^possibly ", "^maybe ", " of the time$"},
     "To say how often, write \"are usually\", \"are rarely\" or \"can be\"."},
    {AS_REQUIRED, {"^all "}, "Put \"all\" first, or leave it out: All goats are tame."},
    {AS_REQUIRED, {"/"}, "For a choice, write: Goats are red, blue, or green."},
    {AS_REQUIRED, {"^# to # ", "^#-# "}, "For a number, write: Goats have an age between 1 and 15."},
    {AS_REQUIRED,
     {"^drawn with ", "^shown as "},
     "To choose its character, write: A wall is drawn as \"#\"."},

    {AS_PART,
     {" #-#$", "^#-# "},
     "For a number, write \"Goats have an age between 1 and 15\". Parts come in a fixed number."},
    {AS_PART, {"% chance "}, "For odds, use weights: Goats are tame (3) or wild (7)."},
    {AS_PART, {"^got "}, "Leave out \"got\"."},

    {AS_VERB,
     {" lots of$", " multiple$", " #-#$", " just$", " atleast$", " atmost$", " at least of$", " maximum of$",
      " minimum of$"},
     "To say how many, write \"many\", \"one\", \"at most 3\", \"at least 2\" or \"between 1 and 3\"."},
    {AS_VERB, {"^will ", "^would ", "^wont "}, "Write \"can\", \"must\" or \"cannot\" before the verb."},

    {AS_MAP_BAN,
     {"^touch$", "^border$", "^neighbor$", "^neighbour$"},
     "To keep tiles apart, write: Houses cannot be beside walls."},

    {AS_LONE_VERB,
     {"^exist$"},
     "For a test, write \"should exist\" or \"should not exist\". To rule something out, write: Shy goats "
     "are never tame."},
    {AS_LONE_VERB,
     {" eachother$", " each others$", " theirselves$"},
     "Write \"each other\" or \"themselves\"."},
};

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static const char *outline_of(Arena *arena, const char *text)
{
    Text outline = {.arena = arena};
    text_add_char(&outline, '^');
    for (const char *at = text_key(arena, text); *at; at++) {
        if (!is_digit(*at))
            text_add_char(&outline, *at);
        else if (!is_digit(at[1]))
            text_add_char(&outline, '#');
    }
    text_add_char(&outline, '$');
    return text_string(&outline);
}

const char *find_advice(Arena *scratch, Position position, const char *text)
{
    const char *outline = outline_of(scratch, text);
    for (size_t i = 0; i < COUNT_OF(wordings); i++)
        for (const char *const *sign = wordings[i].signs; wordings[i].position == position && *sign; sign++)
            if (strstr(outline, *sign))
                return wordings[i].advice;
    return NULL;
}
