#include "frontend/syntax/parse.h"

#include "frontend/syntax/forms.h"
#include "ir/limits.h"

void report_unknown_sentence(const Statement *statement, Diags *diags)
{
    diag_error(diags, "unknown-sentence", statement->span, "this is not a sentence that Figment knows");
    const char *nearest = nearest_example(diags->arena, statement->words);
    if (nearest)
        diag_hint(diags, "The nearest form is: %s", nearest);
    else
        diag_hint(diags, "Most sentences go like \"Goats are shaggy or sleek\" or \"Goats can nibble many "
                         "shrubs\". To make this line a comment, start it with #.");
}

static bool run_grammar(Arena *arena, const Form *form, Statement *statement, Diags *diags)
{
    Parser parser = {.arena = arena, .statement = statement};
    if (grammar_parse(&parser) == 0)
        return true;
    Span span = words_span(statement->span, parser.unexpected);
    if (parser.unexpected.count) {
        diag_error(diags, "syntax", span, "\"%s\" does not fit here", parser.unexpected.items->text);
    } else {
        span.start = VEC_LAST(statement->words).end;
        diag_error(diags, "syntax", span, "something is missing at the end");
    }
    diag_hint(diags, "The nearest form is: %s", form->example);
    return false;
}

/* Not the stop of "St.", "Mrs." or "U.S.S.". */
static bool ends_like_sentence(const Word *word)
{
    const char *stop = strchr(word->key, '.');
    return stop && !stop[1] && (stop - word->key > 4 || *word->key == *word->text);
}

static bool has_finite_verb(Words words)
{
    static const int verbs[] = {T_BE, T_CAN, T_CANNOT, T_MUST, T_SHOULD, T_HAVE, T_IMPLIES};
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        if (words_find(words, verbs[i]) != NONE)
            return true;
    return false;
}

/* A full stop inside a line is part of a word, which its author seldom means. */
static bool check_full_stops(const Statement *statement, Diags *diags)
{
    Words words = statement->words;
    if (statement->form == T_NOTE_FORM || statement->form == T_USE_FORM)
        return true;
    for (int32_t at = 0; at + 1 < words.count; at++) {
        if (!ends_like_sentence(&words.items[at]))
            continue;
        Words before = words_slice(words, 0, at), after = words_from(words, at + 1);
        Span span = words_span(statement->span, words_slice(words, at, at + 1));
        span.start = span.end - 1;
        if (has_finite_verb(before) && has_finite_verb(after)) {
            diag_error(diags, "two-sentences", span, "there are two sentences on this line");
            diag_hint(diags, "Start a new line after the full stop.");
            return false;
        }
        diag_warning(diags, "inner-full-stop", span, "this full stop is read as part of \"%s %s\"",
                     words.items[at].text, after.items->text);
        diag_hint(diags, "To separate the items of a list, use a comma.");
        break;
    }
    return true;
}

/* Every subject is paired with every item, so two long lists would take time in their product. */
static bool check_size(const Statement *statement, Diags *diags)
{
    int32_t partners = statement->form == T_EXCLUSIVE_FORM && !statement->objects.count
                           ? statement->subjects.count / 2
                           : statement->objects.count;
    if ((int64_t)statement->subjects.count * partners <= MAX_SENTENCE_PAIRS)
        return true;
    diag_error(diags, "too-large", statement->span, "the lists in this sentence make more than %d pairs",
               MAX_SENTENCE_PAIRS);
    diag_hint(diags, "Make the subjects kinds of one thing, and write the sentence about that.");
    return false;
}

/* A capital makes it a word of its own: "plan A", "Portland OR". */
static bool is_small_word(const Word *word, int keyword)
{
    return word->keyword == keyword && *word->key == *word->text;
}

static bool is_conjunction(const Word *word)
{
    return is_small_word(word, T_AND) || is_small_word(word, T_OR);
}

/* Any words can make a term, so a sentence that breaks off would otherwise pass: "Goats are tame or." */
static bool breaks_off(const Statement *statement, Words words)
{
    const Word *last = &VEC_LAST(words);
    if (is_conjunction(last))
        return true;
    if (last != &VEC_LAST(statement->words))
        return false;
    if (is_small_word(last, T_THE) || (is_small_word(last, T_A) && words.count == 1))
        return true;
    if (statement->form == T_PART_FORM)
        return last->keyword == T_BETWEEN || last->keyword == T_FROM || last->keyword == T_OF ||
               last->keyword == T_CALLED || last->keyword == T_ITS;
    if (statement->form != T_PREDICATE_FORM || words.count < 2)
        return false;
    int before = last[-1].keyword;
    if (last->keyword == T_AS)
        return before == T_IDENTIFIED || before == T_DESCRIBED || before == T_DRAWN;
    return last->keyword == T_OF && (before == T_KIND || before == T_WAY || before == T_NUMBER);
}

/* "An age between 20", "an age between young and old" and "an age 1 to 5" are not parts. */
static bool has_half_a_range(const Statement *statement, Words words)
{
    if (statement->form != T_PART_FORM)
        return false;
    int32_t between = words_find(words, T_BETWEEN), to = words_find(words, T_TO);
    if (to > 1 && to + 1 < words.count && words.items[to - 1].keyword == T_NUMBER)
        return words.items[to + 1].keyword == T_NUMBER;
    return between > 0 && (words_find(words_from(words, between), T_NUMBER) != NONE ||
                           (between + 2 == words.count && statement->objects.count == 2));
}

static bool check_item(const Statement *statement, Words words, Diags *diags)
{
    if (has_half_a_range(statement, words)) {
        diag_error(diags, "syntax", words_span(statement->span, words),
                   "a range needs \"between\" and two numbers");
        diag_hint(diags, "Give both ends, as in: Goats have an age between 1 and 15.");
    } else if (breaks_off(statement, words)) {
        diag_error(diags, "syntax", words_span(statement->span, words_from(words, words.count - 1)),
                   "something is missing after \"%s\"", VEC_LAST(words).text);
        diag_hint(diags, "Finish the phrase, or remove this word.");
    } else if (is_conjunction(words.items)) {
        diag_error(diags, "syntax", words_span(statement->span, words_slice(words, 0, 1)),
                   "something is missing before \"%s\"", words.items->text);
        diag_hint(diags, "Add what is missing, or remove this word.");
    } else {
        return true;
    }
    return false;
}

static bool check_lists(const Statement *statement, Diags *diags)
{
    VEC_EACH (item, statement->subjects)
        if (!check_item(statement, item->words, diags))
            return false;
    VEC_EACH (item, statement->objects)
        if (!check_item(statement, item->words, diags))
            return false;
    return check_size(statement, diags);
}

static Statement new_statement(Span line, WordVec words)
{
    Statement statement = {.span = line, .words = {words.items, words.count}};
    statement.span = words_span(line, statement.words);
    statement.span.end += words.count && line.text[statement.span.end] == '.';
    return statement;
}

/* It has a copy of the words, because each reading gives them its own tokens. */
static const Statement *read_second_form(Arena *arena, Line *line, Statement statement)
{
    const Form *form = choose_second_form(line);
    if (!form)
        return NULL;
    statement.form = form->token;
    statement.words.items = arena_copy(arena, line->words.items, (size_t)line->words.count, sizeof(Word));
    Parser parser = {.arena = arena, .statement = &statement};
    return grammar_parse(&parser) == 0 ? arena_copy(arena, &statement, 1, sizeof statement) : NULL;
}

/* The rule is a sentence of its own, in the words that follow "likely that". */
static bool parse_rule(Arena *arena, Statement *evidence, Diags *diags)
{
    int32_t count = evidence->text.count;
    WordVec words = {arena_copy(arena, evidence->text.items, (size_t)count, sizeof(Word)), count, count};
    Statement *rule = evidence->rule = NEW(arena, Statement);
    *rule = new_statement(evidence->span, words);
    Line marked = find_landmarks(words);
    rule->second_reading = read_second_form(arena, &marked, *rule);
    const Form *form = choose_form(&marked);
    rule->form = form ? form->token : 0;
    return !form || run_grammar(arena, form, rule, diags);
}

/* Word processors start lines with "-" or "1." of their own accord. */
static bool is_bullet(const char *key)
{
    size_t digits = strspn(key, "0123456789");
    if (digits)
        return strcmp(key + digits, ".") == 0 || strcmp(key + digits, ")") == 0;
    return strcmp(key, "-") == 0 || strcmp(key, "*") == 0 || strcmp(key, "\u2022") == 0;
}

/* Then what came before is the subject, as in "* is a kind of mark." */
static bool follows_a_subject(const Word *word)
{
    int keyword = word->keyword;
    return keyword == T_BE || keyword == T_BE_NOT || keyword == T_CAN || keyword == T_CANNOT ||
           keyword == T_MUST || keyword == T_HAVE || keyword == T_AND || keyword == T_COMMA ||
           keyword == T_WEIGHT;
}

bool parse_sentence(Arena *arena, Span line, Statement *statement, const char **comment, Diags *diags)
{
    WordVec words = scan_line(arena, line.text, comment);
    if (!words.count)
        return false;
    if (words.count > 1 && is_bullet(words.items->key) && !follows_a_subject(&words.items[1])) {
        words = (WordVec){words.items + 1, words.count - 1, words.count - 1};
        words.items->opens = true;
    }
    *statement = new_statement(line, words);
    Line marked = find_landmarks(words);
    statement->second_reading = read_second_form(arena, &marked, *statement);
    const Form *form = choose_form(&marked);
    if (!form) {
        report_unknown_sentence(statement, diags);
        return false;
    }
    statement->form = form->token;
    return check_full_stops(statement, diags) && run_grammar(arena, form, statement, diags) &&
           check_lists(statement, diags) &&
           (form->token != T_EVIDENCE_FORM || parse_rule(arena, statement, diags));
}

bool parse_request(Arena *arena, Span line, Statement *statement, Diags *diags)
{
    const char *comment;
    WordVec words = scan_line(arena, line.text, &comment);
    *statement = new_statement(line, words);
    Line marked = {.words = words, .pivot = NONE, .quantity = NONE};
    const Form *form = choose_request_form(&marked);
    statement->form = T_REQUEST_FORM;
    if (form)
        return run_grammar(arena, form, statement, diags);
    diag_error(diags, "empty-request", NOWHERE, "the request does not say what to imagine");
    diag_hint(diags, "Give a number and a kind, such as \"5 goats\".");
    return false;
}

bool is_quoted(Words words)
{
    return words.count && words.items->text[0] == '"' && ends_with(VEC_LAST(words).text, "\"") &&
           (words.count > 1 || words.items->text[1]);
}

Span unquoted_span(const Statement *statement, Words words)
{
    enum { CURLY_QUOTE_BYTES = 3 };
    Span span = words_span(statement->span, words);
    if (is_quoted(words)) {
        span.start += span.text[span.start] == '"' ? 1 : CURLY_QUOTE_BYTES;
        span.end -= span.text[span.end - 1] == '"' ? 1 : CURLY_QUOTE_BYTES;
    }
    return span;
}

const char *statement_text(Arena *arena, const Statement *statement, Words words)
{
    Span span = unquoted_span(statement, words);
    return arena_substring(arena, span.text + span.start, (size_t)(span.end - span.start));
}
