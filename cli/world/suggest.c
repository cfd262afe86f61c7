#include "cli/call/arguments.h"
#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "support/format/escape.h"
#include "support/format/json_put.h"
#include "world/rank/suggestions.h"

#define TIES "neighbors|characters|objects|contents" /* In the order of Tie. */

enum { DEFAULT_COUNT = 10, MAX_NAMES_BYTES = 64 * MEGABYTE };
enum { AS_TEXT, AS_JSON };
static const char blanks[] = " \t";

static const Flag flag_description = {"--description", NULL, FLAG_TEXT, "TEXT",
                                      .help = "What NAME is like (the catalog's description, if it has one)"};
static const Flag flag_among = {"--among", NULL, FLAG_TEXT, "FILE",
                                .help = "Rank the names in FILE, one a line, instead of the catalog's"};
static const Flag flag_count = {
    "--count", "-n", FLAG_NUMBER, "N", "Show the best N (10, or all with --among)", 1, INT32_MAX};
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json",
                                 .help = "JSON has the scores too"};

typedef struct {
    Call *call;
    const char *model_path; /* NULL for the shipped model. */
    Tie tie;
    Subject subject;
    StringVec names;
    const float *scores;
} Query;

/* ---- Input ---- */

static bool read_operands(Query *query)
{
    Call *call = query->call;
    int32_t count = call->operands.count;
    query->model_path = count == 3 ? call_operand(call, 0) : NULL;
    query->subject = (Subject){call_operand(call, count - 1), call_text(call, &flag_description)};
    const char *word = call_operand(call, count - 2);
    int32_t tie = strcmp(word, "neighbours") ? read_operand_choice(call, TIES, word) : TIE_NEIGHBORS;
    if (tie == NONE)
        return false;
    query->tie = (Tie)tie;
    if (!*name_key(call->arena, query->subject.name)) {
        call_refuse(call, call_example(call, NULL), "the name is empty");
        return false;
    }
    return output_spares(call, call_text(call, &flag_among)) && output_spares(call, query->model_path);
}

/* ---- Candidates ---- */

static bool score_file(Query *query, const WorldModel *model, const char *path)
{
    Call *call = query->call;
    Input input = call_read(call, path, MAX_NAMES_BYTES);
    if (!input.text)
        return false;
    char *rest = NULL;
    for (char *line = strtok_r(input.text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        if (line[strspn(line, blanks)])
            VEC_PUSH(call->arena, query->names, line);
    if (!query->names.count) {
        diag_error(call->diags, "no-names", (Span){.file = input.name}, "there are no names here");
        diag_hint(call->diags, "Put one name on each line.");
        return false;
    }
    query->scores = world_scores_among(call->arena, model, query->tie, query->subject, &query->names);
    return true;
}

static void score_catalog(Query *query, const WorldModel *model)
{
    Candidates candidates = world_candidates(query->call->arena, model, query->tie, &query->subject, 1);
    query->names = candidates.names;
    query->scores = candidates.scores;
}

/* ---- Output ---- */

static void write_text(const Query *query, IntVec best, Text *out)
{
    VEC_EACH (place, best) {
        if (call_setting(query->call, &flag_among))
            text_add(out, query->names.items[*place]);
        else
            escape_line(out, query->names.items[*place]);
        text_add_char(out, '\n');
    }
}

static void write_json(const Query *query, IntVec best, Text *out)
{
    text_add_char(out, '{');
    json_put_int(out, "format", 1);
    json_put_string(out, "task", tie_name(query->tie));
    json_put_string(out, "name", query->subject.name);
    json_put(out, "suggestions", "[");
    VEC_EACH (place, best) {
        json_put(out, NULL, "{");
        json_put_string(out, "name", query->names.items[*place]);
        json_put(out, "score", format_string(out->arena, "%.4f", query->scores[*place]));
        text_add_char(out, '}');
    }
    text_add(out, "]}\n");
}

static Status show(const Query *query)
{
    Call *call = query->call;
    int32_t count = query->names.count;
    int32_t most =
        (int32_t)call_number(call, &flag_count, call_setting(call, &flag_among) ? INT32_MAX : DEFAULT_COUNT);
    IntVec best = {world_ranking(call->arena, query->names.items, query->scores, count),
                   most < count ? most : count, 0};
    Text text = {.arena = call->arena};
    (result_format(call, &flag_format, NULL) == AS_JSON ? write_json : write_text)(query, best, &text);
    if (!count)
        diag_warning(call->diags, "no-names", NOWHERE, "the catalog has no %s to suggest",
                     sort_name(tie_target(query->tie)));
    return result_write(call, &text);
}

static Status run_suggest(Call *call)
{
    Query query = {.call = call};
    if (!read_operands(&query))
        return STATUS_USAGE;
    const WorldModel *model = world_model_load(call->arena, query.model_path, call->diags);
    const char *among = call_text(call, &flag_among);
    if (!model || (among && !score_file(&query, model, among)))
        return STATUS_INVALID;
    if (!among)
        score_catalog(&query, model);
    return show(&query);
}

const Command world_suggest_command = {
    .name = "world suggest",
    .operands = "[MODEL] (" TIES ") NAME",
    .summary = "List what goes best with a location or a container",
    .example = "figment world suggest characters \"wizard's tower\"",
    .min_operands = 2,
    .max_operands = 3,
    .flags =
        (const Flag *const[]){&flag_description, &flag_among, &flag_count, &flag_format, &flag_output, NULL},
    .run = run_suggest,
};
