#include "frontend/syntax/forms.h"

#include "frontend/syntax/pattern.h"
#include "support/spelling.h"

static bool contains(const Line *line, int keyword)
{
    return words_find((Words){line->words.items, line->words.count}, keyword) != NONE;
}

/* Not "Use cases are short." */
static bool names_a_path(const Line *line)
{
    return line->pivot == NONE || strchr(VEC_LAST(line->words).key, '.') ||
           strchr(VEC_LAST(line->words).key, '/');
}

/* Not "Goats can have ...", nor "A goat has a crush on another goat." */
static bool states_possession(const Line *line)
{
    for (int32_t at = line->pivot; at != NONE && at < line->verb; at++)
        if (keyword_at(line, at) != T_ALWAYS && keyword_at(line, at) != T_DO)
            return false;
    return contains(line, T_CALLED) ||
           !(contains(line, T_OTHER) || contains(line, T_ANOTHER) || contains(line, T_THEMSELVES));
}

/* "A goat must have a name from ..." too, but not "Goats can have many gifts from wolves." */
static bool states_listing(const Line *line)
{
    bool has_one = keyword_at(line, line->verb + 1) == T_A && line->quantity == line->verb + 1;
    return !contains(line, T_CALLED) && (has_one || states_possession(line));
}

static bool says_shouldnt(const Line *line)
{
    return starts_with(line->words.items[line->words.count - 2].key, "should");
}

/* Not "Goats can be one of a kind." */
static bool lists_several(const Line *line)
{
    return contains(line, T_COMMA) || contains(line, T_OR) || contains(line, T_AND);
}

/* Not "Goats are shy or full of themselves." */
static bool is_one_clause(const Line *line)
{
    return !line->copula || !contains(line, T_OR);
}

/* Not "Goats are sort of shy", nor "Goats are all kinds of trouble." */
static bool lists_kinds(const Line *line)
{
    bool has_several = false;
    VEC_EACH (word, line->words) {
        has_several |= word->keyword == T_COMMA || word->keyword == T_AND;
        if (word->token == T_KIND && strcmp(word->key, "sort") == 0)
            return word[-1].token == T_A;
        if (word->token == T_EVERY || word->token == T_EITHER)
            return has_several;
    }
    return true;
}

/* Not "Clues can imply many suspects." */
static bool links_verbs(const Line *line)
{
    return line->pivot == NONE ||
           line->pivot > words_find((Words){line->words.items, line->words.count}, T_IMPLIES);
}

static bool ends_in_one_another(const Line *line)
{
    return strcmp(line->words.items[line->words.count - 2].key, "one") == 0;
}

/* The first row that matches wins. */
static const Form forms[] = {
    {T_NOTE_FORM, {T_LABEL, GAP_TEXT}, "Author: Ann Onymous", NULL},
    {T_NOTE_FORM, {T_LABEL}, "Description: A herd of goats.", NULL},
    {T_BUTTON_FORM,
     {T_PRESSING, GAP_TEXT, T_MEANS, GAP_TEXT},
     "Pressing \"herd\" means \"imagine 9 goats\".",
     NULL},
    {T_EVIDENCE_FORM,
     {T_IT, GAP_KEYWORDS, T_LIKELY, MAYBE, T_THAT, GAP_TEXT},
     "It is 3 times as likely that there are at least 2 tame goats.",
     NULL},
    {T_USE_FORM, {T_USE, GAP_TEXT}, "Use goats.gen.", names_a_path},
    {T_REQUEST_FORM, {T_IMAGINE, GAP_COUNTED}, "Imagine 5 goats.", NULL},
    {T_PLURAL_FORM,
     {MAYBE, T_THE, T_PLURAL, T_OF, GAP_TEXT, T_BE, GAP_TEXT},
     "The plural of ox is oxen.",
     NULL},
    {T_SINGULAR_FORM,
     {MAYBE, T_THE, T_SINGULAR, T_OF, GAP_TEXT, T_BE, GAP_TEXT},
     "The singular of oxen is ox.",
     NULL},
    {T_MENTION_FORM,
     {T_DO, T_NOT, T_MENTION, MAYBE, T_BEING, GAP_OPTIONS},
     "Do not mention being tame.",
     NULL},
    {T_MENTION_FORM, {T_DONT, T_MENTION, MAYBE, T_BEING, GAP_OPTIONS}, "Do not mention being tame.", NULL},
    {T_MENTION_FORM, {T_NEVER, T_MENTION, MAYBE, T_BEING, GAP_OPTIONS}, "Do not mention being tame.", NULL},
    {T_PRINT_FORM, {T_DO, T_NOT, T_PRINT, GAP_PHRASES}, "Do not print bells.", NULL},
    {T_PRINT_FORM, {T_DONT, T_PRINT, GAP_PHRASES}, "Do not print bells.", NULL},
    {T_PRINT_FORM, {T_NEVER, T_PRINT, GAP_PHRASES}, "Do not print bells.", NULL},
    {T_IDENTIFIED_FORM,
     {SUBJECTS, COPULA, T_IDENTIFIED, T_AS, GAP_TEXT},
     "A goat is identified as \"[name] the [Noun]\".",
     NULL},
    {T_DESCRIBED_FORM,
     {SUBJECTS, COPULA, T_DESCRIBED, T_AS, GAP_TEXT},
     "A goat is described as \"[NameString] eats hay\".",
     NULL},
    {T_KIND_TEST_FORM,
     {T_EVERY, T_KIND, T_OF, GAP_PHRASES, T_SHOULD, MAYBE, T_NOT, MAYBE, T_NEVER, T_EXIST},
     "Every kind of goat should exist.",
     NULL},
    {T_KIND_TEST_FORM,
     {T_EACH, T_KIND, T_OF, GAP_PHRASES, T_SHOULD, MAYBE, T_NOT, MAYBE, T_NEVER, T_EXIST},
     "Every kind of goat should exist.",
     NULL},
    {T_TEST_FORM,
     {GAP_PHRASES, T_SHOULD, MAYBE, T_NOT, MAYBE, T_NEVER, T_EXIST},
     "Tame goats should exist.",
     NULL},
    {T_TEST_FORM, {GAP_PHRASES, T_DONT, T_EXIST}, "Tame wolves should not exist.", says_shouldnt},
    {T_ADJACENT_FORM,
     {T_THERE, COPULA, AMOUNT, GAP_PHRASES, T_ADJACENT, T_TO, GAP_PHRASES},
     "There are at least 2 parks adjacent to each palace.",
     NULL},
    {T_BESIDE_FORM,
     {T_THERE, COPULA, AMOUNT, GAP_PHRASES, T_BESIDE, GAP_PHRASES},
     "There is at least 1 road beside each house.",
     NULL},
    {T_WITHIN_FORM,
     {T_THERE, COPULA, AMOUNT, GAP_PHRASES, T_WITHIN, T_NUMBER, MAYBE, T_SPACES, MAYBE, T_TILE, T_OF,
      GAP_PHRASES},
     "There is at least 1 park within 3 spaces of each house.",
     NULL},
    {T_COUNT_FORM, {T_THERE, COPULA, AMOUNT, GAP_PHRASES}, "There are at least 2 goats.", NULL},
    {T_KINDS_FORM,
     {GAP_NAMES, T_BE, MAYBE, T_DO, MAYBE, T_EVERY, MAYBE, T_EITHER, MAYBE, T_A, T_KIND, T_OF, GAP_PHRASES},
     "Boer and pygmy are kinds of goat.",
     lists_kinds},
    {T_WAY_FORM, {GAP_NAMES, T_BE, MAYBE, T_A, T_WAY, T_OF, GAP_TEXT}, "Grooming is a way of knowing.", NULL},
    {T_IMPLIES_FORM, {GAP_TEXT, T_IMPLIES, GAP_NAMES}, "Following implies knowing.", links_verbs},
    {T_EXCLUSIVE_FORM,
     {GAP_NAMES, T_BE, T_MUTUALLY, T_EXCLUSIVE},
     "Following and butting are mutually exclusive.",
     NULL},
    {T_EXCLUSIVE_FORM,
     {GAP_NAMES, T_BE, T_MUTUALLY, T_EXCLUSIVE, T_WITH, GAP_NAMES},
     "Following is mutually exclusive with butting.",
     NULL},
    {T_RANGE_FORM,
     {SUBJECTS, MODALS, T_HAVE, GAP_PHRASE, MAYBE, T_OF, MAYBE, T_THAT, MAYBE, T_BE, T_BETWEEN, T_NUMBER,
      GAP_KEYWORDS},
     "Goats have an age between 1 and 15.",
     NULL},
    {T_RANGE_FORM,
     {SUBJECTS, MODALS, T_HAVE, GAP_PHRASE, T_FROM, T_NUMBER, T_TO, GAP_KEYWORDS},
     "Goats have an age between 1 and 15.",
     NULL},
    {T_RANGE_FORM,
     {SUBJECTS, MODALS, T_HAVE, GAP_PHRASE, T_OF, T_NUMBER, T_TO, T_NUMBER},
     "Goats have an age between 1 and 15.",
     NULL},
    {T_RANGE_FORM,
     {SUBJECTS, MODALS, T_HAVE, GAP_PHRASE, T_OF, T_NUMBER},
     "Goats have an age between 1 and 15.",
     NULL},
    {T_LISTING_FORM,
     {SUBJECTS, MODALS, T_HAVE, GAP_PHRASE, T_FROM, GAP_TEXT},
     "Goats have a name from goat names.",
     states_listing},
    {T_PART_FORM,
     {SUBJECTS, MODALS, T_HAVE, GAP_COUNTED, T_CALLED, MAYBE, T_ITS, GAP_TEXT},
     "A goat has two horns called its crown.",
     states_possession},
    {T_PART_FORM, {SUBJECTS, MODALS, T_HAVE, GAP_COUNTED}, "A goat has a bell.", states_possession},
    {T_SET_FORM,
     {SUBJECTS, COPULA, SIZE, T_OF, GAP_OPTIONS},
     "A goat is any two of shy, loud, or greedy.",
     lists_several},
    {T_REFLEXIVE_FORM, {CLAUSE, GAP_VERB, T_THEMSELVES}, "Goats cannot butt themselves.", is_one_clause},
    {T_MUTUAL_FORM, {CLAUSE, GAP_VERB, T_EACH, T_OTHER}, "Goats can know each other.", is_one_clause},
    {T_MUTUAL_FORM,
     {CLAUSE, GAP_VERB, T_NUMBER, T_ANOTHER},
     "Goats can know each other.",
     ends_in_one_another},
    {T_RELATION_FORM, {CLAUSE, GAP_VERB, QUANTITY, GAP_PHRASES}, "Goats can nibble many shrubs.", NULL},
    {T_PREDICATE_FORM, {SUBJECTS, COPULA, MAYBE, T_EITHER, GAP_OPTIONS}, "Goats are shaggy or sleek.", NULL},
    {T_RELATION_FORM, {CLAUSE, GAP_VERB}, "Goats can be tame.", NULL},
};

static const Form second_forms[] = {
    {T_JOINED_FORM,
     {SUBJECTS, COPULA, T_CONNECTED, T_TO, GAP_PHRASES, T_BY, GAP_PHRASES},
     "All houses are connected to all shops by roads.",
     NULL},
    {T_WEB_FORM,
     {SUBJECTS, COPULA, T_CONNECTED, T_BY, GAP_PHRASES},
     "All goats are connected by knowing.",
     NULL},
    {T_REGION_FORM, {SUBJECTS, COPULA, T_CONNECTED}, "All roads are connected.", NULL},
    {T_ADJACENT_FORM,
     {SUBJECTS, COPULA, T_ADJACENT, T_TO, MAYBE, AMOUNT, GAP_PHRASES},
     "Palaces are adjacent to at least 2 parks.",
     NULL},
    {T_BESIDE_FORM,
     {SUBJECTS, COPULA, T_BESIDE, MAYBE, AMOUNT, GAP_PHRASES},
     "Houses cannot be beside walls.",
     NULL},
    {T_WITHIN_FORM,
     {SUBJECTS, COPULA, T_WITHIN, T_NUMBER, MAYBE, T_SPACES, MAYBE, T_TILE, T_OF, MAYBE, AMOUNT, GAP_PHRASES},
     "Houses are within 3 spaces of at least 1 park.",
     NULL},
    {T_LOOPS_FORM, {GAP_NAMES, MAYBE, T_MUST, T_HAVE, T_NO, T_LOOPS}, "Leading has no loops.", NULL},
    {T_LOOPS_FORM, {GAP_NAMES, T_CANNOT, T_HAVE, MAYBE, T_ANY, T_LOOPS}, "Leading has no loops.", NULL},
    {T_PALETTE_FORM,
     {MAYBE, T_THE, MAYBE, T_A, T_MAP, MODALS, T_USE, MAYBE, T_ONLY, GAP_PHRASES},
     "Maps can only use grass, roads, and walls.",
     NULL},
    {T_GLYPH_FORM, {SUBJECTS, COPULA, T_DRAWN, T_AS, GAP_TEXT}, "A wall is drawn as \"#\".", NULL},
    {T_COLOR_FORM, {SUBJECTS, COPULA, T_COLORED, GAP_TEXT}, "A wall is colored \"#777777\".", NULL},
};

static const Form *first_match(Line *line, const Form *table, size_t count)
{
    for (const Form *form = table; form < table + count; form++)
        if (match_pattern(line, form->pattern) && (!form->applies || form->applies(line)))
            return form;
    return NULL;
}

const Form *choose_form(Line *line)
{
    return first_match(line, forms, COUNT_OF(forms));
}

const Form *choose_second_form(Line *line)
{
    return first_match(line, second_forms, COUNT_OF(second_forms));
}

const Form *choose_request_form(Line *line)
{
    static const Form request = {T_REQUEST_FORM, {MAYBE, T_IMAGINE, GAP_COUNTED}, "5 goats", NULL};
    return match_pattern(line, request.pattern) ? &request : NULL;
}

StringVec form_examples(Arena *arena, int token)
{
    StringVec examples = {0};
    for (size_t i = 0; i < COUNT_OF(forms) + COUNT_OF(second_forms); i++) {
        const Form *form = i < COUNT_OF(forms) ? &forms[i] : &second_forms[i - COUNT_OF(forms)];
        if (form->token == token)
            VEC_PUSH(arena, examples, form->example);
    }
    return examples;
}

static bool has_word_like(Words words, const Word *wanted)
{
    size_t length = strlen(wanted->key);
    int edits = length < 4 ? 0 : length < 7 ? 1 : 2;
    VEC_EACH (word, words)
        if (word->keyword == wanted->keyword || edit_distance(word->key, wanted->key, edits) <= edits)
            return true;
    return false;
}

/* Long keywords say most about which form was meant. */
static int likeness(Words words, WordVec example)
{
    int score = 0;
    VEC_EACH (word, example)
        if (word->keyword != T_WORD && word->keyword != T_A && word->keyword != T_COMMA)
            score += has_word_like(words, word) ? 2 * (int)strlen(word->key) : -1;
    return score;
}

const char *nearest_example(Arena *arena, Words words)
{
    Arena *scratch = arena_child(arena);
    const char *best = NULL, *comment;
    int best_score = 0;
    for (const Form *form = forms; form < forms + COUNT_OF(forms); form++) {
        int score = likeness(words, scan_line(scratch, form->example, &comment));
        if (score > best_score) {
            best = form->example;
            best_score = score;
        }
    }
    arena_free(scratch);
    return best;
}
