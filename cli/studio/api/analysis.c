/* The routes that ask about all the inventions of a request at once. */
#include "cli/steps/questions.h"
#include "cli/studio/api/draft.h"
#include "cli/studio/api/routes.h"
#include "runtime/inspect/constraints.h"
#include "runtime/odds/report/report.h"

enum { MAX_LISTING_BYTES = 64 * 1024 };

Status answer_odds(Exchange *exchange)
{
    Call *call = exchange->call;
    Setting seed = {&flag_seed, .number = body_seed(exchange)};
    VEC_PUSH(call->arena, call->settings, seed);
    Question question;
    Odds odds;
    Status status = ground_draft(exchange, &question);
    if (status == STATUS_OK)
        status = find_odds(call, question.problem, true, &odds);
    if (status != STATUS_OK)
        return status == STATUS_IMPOSSIBLE ? put_conflict(exchange, &question) : status;
    Text json = {.arena = call->arena}, svg = {.arena = call->arena};
    odds_write_json(&odds, &json);
    odds_write_svg(&odds, &svg);
    json_put(&exchange->answer, "odds", text_string(&json));
    json_put_string(&exchange->answer, "svg", text_string(&svg));
    return STATUS_OK;
}

Status answer_count(Exchange *exchange)
{
    Question question;
    Status status = ground_draft(exchange, &question);
    if (status != STATUS_OK)
        return status;
    const char *count = count_inventions(exchange->call, question.problem);
    json_put_string(&exchange->answer, "count", count);
    return count ? STATUS_OK : STATUS_GAVE_UP;
}

static bool has_room(void *context, Text *listing)
{
    (void)context;
    return listing->length <= MAX_LISTING_BYTES;
}

/* As many whole lines as fit. */
static Slice first_lines(Text *listing)
{
    Slice all = text_since(listing, 0);
    if (has_room(NULL, listing))
        return all;
    const char *end = memrchr(all.bytes, '\n', MAX_LISTING_BYTES);
    return (Slice){all.bytes, end ? (size_t)(end - all.bytes) + 1 : 0};
}

Status answer_constraints(Exchange *exchange)
{
    Arena *arena = exchange->call->arena;
    const char *file = body_required_string(exchange, "file");
    int64_t line = body_number(exchange, "line", 1, INT32_MAX, 1);
    Question question;
    Status status = ground_draft(exchange, &question);
    if (status != STATUS_OK)
        return status;
    const Ontology *ontology = question.problem->ontology;
    bool *only = NEW_ARRAY(arena, bool, ontology->sentences.count);
    for (SentenceId id = 0; id < ontology->sentences.count; id++) {
        Span span = ontology->sentences.items[id].span;
        only[id] = span.line == line && strcmp(span.file, file) == 0;
    }
    Text listing = {.arena = arena};
    list_constraints(arena, question.problem, &(ConstraintListing){.only = only, .drain = has_room},
                     &listing);
    json_put_slice(&exchange->answer, "text", first_lines(&listing));
    json_put_bool(&exchange->answer, "truncated", !has_room(NULL, &listing));
    return STATUS_OK;
}
