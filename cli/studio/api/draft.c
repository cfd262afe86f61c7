#include "cli/studio/api/draft.h"

#include "cli/steps/circuit_flags.h"
#include "cli/steps/inputs.h"
#include "cli/steps/keeping.h"
#include "cli/studio/api/folder.h"
#include "runtime/explain/report.h"

static void read_stand_ins(Exchange *exchange, Confinement *folder)
{
    const cJSON *files = body_member(exchange, "files", cJSON_Array, "a list");
    for (const cJSON *file = files ? files->child : NULL; file; file = file->next) {
        Source source = {cJSON_GetStringValue(json_member(file, "name")),
                         cJSON_GetStringValue(json_member(file, "text"))};
        if (!source.path || !source.text)
            exchange_refuse(exchange, HTTP_BAD_REQUEST,
                            "each of \"files\" must have a \"name\" and a \"text\"");
        else if (check_editable_name(exchange, source.path))
            VEC_PUSH(exchange->call->arena, folder->stand_ins, source);
    }
}

const Generator *load_draft(Exchange *exchange)
{
    Call *call = exchange->call;
    Confinement folder = {.folder = "."};
    const char *example = body_string(exchange, "example");
    if (example && !open_example(call->arena, example, &folder))
        exchange_refuse(exchange, HTTP_NOT_FOUND, "there is no such example");
    read_stand_ins(exchange, &folder);
    if (exchange->refusal)
        return NULL;
    Source source = {.path = example ? "." : exchange->source};
    return generator_load_confined(call->arena, &source, 1, folder, call->diags);
}

/* The steps that the commands share take these from their flags. */
static void read_settings(Exchange *exchange)
{
    Call *call = exchange->call;
    VEC_EACH_OF (what, body_strings(exchange, "redo"))
        VEC_PUSH(call->arena, call->settings, (Setting){&flag_redo, .text = *what});
    int32_t distribution = body_choice(exchange, "distribution", flag_distribution.value);
    if (distribution != NONE)
        VEC_PUSH(call->arena, call->settings,
                 (Setting){&flag_distribution, .number = (uint64_t)distribution});
}

Status ground_draft(Exchange *exchange, Question *question)
{
    Call *call = exchange->call;
    *question = (Question){0};
    const char *request = body_string(exchange, "request");
    const cJSON *keep = body_member(exchange, "keep", cJSON_Object | cJSON_String, "an invention");
    read_settings(exchange);
    if (!keep && call_setting(call, &flag_redo))
        return exchange_refuse(exchange, HTTP_BAD_REQUEST, "\"redo\" needs \"keep\"");
    const Generator *generator = load_draft(exchange);
    if (!generator)
        return STATUS_INVALID;

    KeptFile file = {{.file = "keep"}, cJSON_GetStringValue(keep), cJSON_IsObject(keep) ? keep : NULL};
    if (!request || !*request)
        request = keep ? kept_map_request(call->arena, &generator->ontology, &file) : NULL;
    Status status = ground_request(call, generator, request, &question->problem);
    if (status != STATUS_OK)
        return status;
    json_put_string(&exchange->answer, "request", question->problem->request->text);
    return keep ? hold_kept(call, &file, &question->problem, &question->kept) : STATUS_OK;
}

/* ---- Conflicts ---- */

static void put_sentences(const Explanation *why, Text *out)
{
    json_put(out, "sentences", "[");
    VEC_EACH (sentence, why->sentences) {
        Span span = why->problem->ontology->sentences.items[*sentence].span;
        json_put(out, NULL, "{");
        json_put_string(out, "file", span.file);
        json_put_int(out, "line", span.line);
        json_put_slice(out, "text", (Slice){span.text + span.start, (size_t)(span.end - span.start)});
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

static void put_cells(Arena *arena, const Explanation *why, Text *out)
{
    const Layout *layout = &why->problem->layout;
    bool *seen = NEW_ARRAY(arena, bool, layout->grid.cells.count);
    json_put(out, "cells", "[");
    VEC_EACH (fact, why->facts) {
        int32_t cell = layout_cell(layout, fact->about.subject);
        if (cell == NONE || seen[cell])
            continue;
        seen[cell] = true;
        json_put(
            out, NULL,
            format_string(arena, "[%d,%d]", cell / layout->grid.width + 1, cell % layout->grid.width + 1));
    }
    text_add_char(out, ']');
}

Status put_conflict(Exchange *exchange, const Question *question)
{
    Arena *arena = exchange->call->arena;
    Deadline soon = deadline_in(UNASKED_EXPLAIN_SECONDS);
    Explanation why = explain_impossible(arena, question->problem, question->kept,
                                         soon.at < exchange->deadline.at ? soon : exchange->deadline);
    Diags report = {.arena = arena};
    explanation_report(&why, &report);
    Text *out = &exchange->answer;
    json_put(out, "conflict", "{");
    json_put_string(out, "message", report.list.items[0].message);
    json_put_string(out, "hint", VEC_LAST(report.list).hint);
    put_sentences(&why, out);
    put_cells(arena, &why, out);
    text_add_char(out, '}');
    return STATUS_IMPOSSIBLE;
}
