#include "runtime/solve/answer.h"

#include <ctype.h>
#include <stdlib.h>

static const char SPACE[] = " \t\r";

typedef struct {
    Answer *answer;
    int32_t variables;
    Diags *diags;
    Span line;
    Span last_literal;
    int32_t given, highest;
    bool has_prefixes; /* An "s" or "v" line has been seen, so bare numbers are only chatter. */
    bool has_model, has_negative;
    bool is_dimacs; /* Its literals are plain numbers, which a 0 must end. */
    bool ended;
} Parser;

static bool fail(const Parser *parser, Span span, const char *fault)
{
    diag_error(parser->diags, "bad-model", span, "%s", fault);
    return false;
}

static bool is_literal_start(const char *word)
{
    word += *word == '-' || *word == '~';
    return isdigit((unsigned char)word[*word == 'x']);
}

static bool is_all_literals(const char *line)
{
    return is_literal_start(line) && !line[strspn(line, "0123456789-~x \t\r")];
}

/* "7", "-7", "x7", "-x7" or "~x7", or the 0 that ends a model. */
static bool read_literal(Parser *parser, Span span)
{
    const char *word = span.text + span.start;
    bool negative = *word == '-' || *word == '~', is_dimacs = word[negative] != 'x';
    char *end;
    long variable = strtol(word + negative + !is_dimacs, &end, 10);
    if (!is_literal_start(word) || end != span.text + span.end || (!variable && *word != '0'))
        return fail(parser, span, "this is not a literal, such as 7, -7 or x7");
    if (variable > parser->variables)
        return fail(parser, span, "the problem has no such variable");
    parser->ended = !variable;
    if (!variable)
        return true;

    Value *value = &parser->answer->model[variable], wanted = negative ? VALUE_FALSE : VALUE_TRUE;
    if (*value == -wanted)
        return fail(parser, span, "this variable is both true and false");
    parser->given += *value == VALUE_OPEN;
    *value = wanted;
    if (variable > parser->highest)
        parser->highest = (int32_t)variable;
    parser->has_negative |= negative;
    parser->is_dimacs = is_dimacs;
    parser->last_literal = span;
    return true;
}

static bool read_literals(Parser *parser, const char *rest)
{
    parser->has_model = true;
    for (rest += strspn(rest, SPACE); *rest && !parser->ended; rest += strspn(rest, SPACE)) {
        Span span = parser->line;
        span.start = (int32_t)(rest - span.text);
        rest += strcspn(rest, SPACE);
        span.end = (int32_t)(rest - span.text);
        if (!read_literal(parser, span))
            return false;
    }
    return true;
}

static bool is_word(const char *text, const char *word)
{
    return starts_with(text, word) && strchr(SPACE, text[strlen(word)]);
}

static Claim claim_of(const char *text)
{
    static const struct {
        const char *word;
        Claim claim;
    } words[] = {
        {"SATISFIABLE", CLAIM_MODEL},        {"SAT", CLAIM_MODEL},        {"OPTIMUM FOUND", CLAIM_MODEL},
        {"UNSATISFIABLE", CLAIM_IMPOSSIBLE}, {"UNSAT", CLAIM_IMPOSSIBLE}, {"UNKNOWN", CLAIM_UNKNOWN},
        {"INDETERMINATE", CLAIM_UNKNOWN},    {"INDET", CLAIM_UNKNOWN},    {"UNSUPPORTED", CLAIM_UNKNOWN},
    };
    text += strspn(text, SPACE);
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        const char *rest = starts_with(text, words[i].word) ? text + strlen(words[i].word) : NULL;
        if (rest && !rest[strspn(rest, SPACE)])
            return words[i].claim;
    }
    return CLAIM_NOTHING;
}

/* Only the first status counts: a solver that lists every model ends by saying that there are no more. */
static bool read_line(Parser *parser)
{
    const char *line = parser->line.text + strspn(parser->line.text, SPACE);
    bool is_status = is_word(line, "s"), is_values = is_word(line, "v");
    parser->has_prefixes |= is_status || is_values;
    if (is_values)
        return read_literals(parser, line + 1);
    if (!parser->has_prefixes && is_all_literals(line))
        return read_literals(parser, line);
    if (starts_with(line, "c Answer:") && parser->has_model && !parser->is_dimacs)
        parser->ended = true; /* How clasp parts one OPB model from the next. */
    if (parser->answer->claim == CLAIM_NOTHING)
        parser->answer->claim = claim_of(line + is_status);
    return true;
}

/* MiniSat+ colours its output, and some editors start a file with a byte-order mark. */
static void strip_decoration(Text *text)
{
    char *data = text_string(text);
    size_t kept = 0;
    for (size_t i = starts_with(data, "\xEF\xBB\xBF") ? 3 : 0; i < text->length; i++) {
        if (data[i] == '\033' && data[i + 1] == '[')
            i += 2 + strspn(data + i + 2, "0123456789;");
        else
            data[kept++] = (char)(data[i] ? data[i] : '?');
    }
    text->length = kept;
}

static bool finish(const Parser *parser)
{
    Answer *answer = parser->answer;
    Span whole = {.file = parser->line.file};
    if (answer->claim == CLAIM_IMPOSSIBLE && parser->given)
        return fail(parser, whole, "this says that there is no model, and also gives one");
    if (answer->claim == CLAIM_MODEL && !parser->has_model && parser->variables)
        return fail(parser, whole, "this says that there is a model, but does not give it");
    if (answer->claim == CLAIM_NOTHING && parser->has_model)
        answer->claim = CLAIM_MODEL;
    if (answer->claim == CLAIM_MODEL && parser->is_dimacs && !parser->ended &&
        parser->given < parser->variables)
        return fail(parser, parser->last_literal,
                    "the model is cut short: it stops here, without a closing 0");
    answer->lists_only_true =
        parser->given && !parser->has_negative && (parser->ended || parser->given < parser->highest);
    return true;
}

bool answer_read(Arena *arena, const Text *text, const char *name, int32_t variables, Answer *answer,
                 Diags *diags)
{
    *answer = (Answer){.model = NEW_ARRAY(arena, Value, variables + 1)};
    Parser parser = {answer, variables, diags, .line.file = name};
    Text copy = {.arena = arena_child(arena)};
    text_add_bytes(&copy, text->data, text->length);
    strip_decoration(&copy);
    bool sound = true;
    for (char *rest = text_string(&copy); sound && rest;) {
        parser.line.text = strsep(&rest, "\n");
        parser.line.line++;
        sound = read_line(&parser);
    }
    sound = sound && finish(&parser);
    arena_free(copy.arena);
    return sound;
}
