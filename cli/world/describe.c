#include "world/describe/describe.h"
#include "cli/commands.h"
#include "cli/overwrite.h"
#include "cli/result.h"
#include "support/format/escape.h"
#include "support/spelling.h"
#include "support/system/input.h"

enum { MAX_NAME_BYTES = 200 };

static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json", .help = "How to show the entry"};
static const Flag flag_variant = {
    "--seed", NULL, FLAG_NUMBER, "N", "Try another choice of sentences (default 0)", 0, UINT64_MAX};

static bool read_sort(Call *call, const char *word, Sort *sort)
{
    Suggestion suggestion = {.typed = word};
    for (*sort = 0; *sort < SORT_COUNT; ++*sort) {
        if (!strcmp(word, sort_name(*sort)))
            return true;
        suggestion_offer(&suggestion, sort_name(*sort));
    }
    diag_error(call->diags, "usage", NOWHERE, "\"%s\" is not location, character or object", word);
    if (suggestion.best)
        diag_hint(call->diags, "Did you mean \"%s\"?", suggestion.best);
    else
        diag_hint(call->diags, "Put quotes around a name with spaces in it. For example: %s",
                  call->command->example);
    return false;
}

/* In the form that a catalog's names have. NULL after reporting that it is no name. */
static const char *read_name(Call *call, const char *typed)
{
    char *name = decode_text(call->arena, typed, strlen(typed), "NAME", call->diags);
    if (!name || (*tidy_spaces(name) && strlen(name) <= MAX_NAME_BYTES))
        return name;
    diag_error(call->diags, "usage", NOWHERE, "the name is %s", *name ? "too long" : "empty");
    diag_hint(call->diags, "Give a few words. For example: %s", call->command->example);
    return NULL;
}

static StringVec affordance_names(Arena *arena, const Entry *entry)
{
    StringVec names = {0};
    for (Affordance affordance = 0; affordance < AFFORDANCE_COUNT; affordance++)
        if (entry->affordances >> affordance & 1)
            VEC_PUSH(arena, names, affordance_name(affordance));
    return names;
}

static void add_list(Text *out, StringVec items, void (*escape)(Text *out, const char *string))
{
    VEC_EACH (item, items) {
        text_add(out, item == items.items ? "" : ", ");
        escape(out, *item);
    }
}

static void write_json(const Described *described, Sort sort, Text *out)
{
    const Entry *entry = &described->entry;
    text_add(out, "{\"name\": ");
    escape_json(out, entry->name);
    text_add(out, ", \"description\": ");
    escape_json(out, entry->description);
    if (sort == SORT_OBJECT) {
        text_add(out, ", \"affordances\": [");
        add_list(out, affordance_names(out->arena, entry), escape_json);
        text_add(out, "]");
    } else {
        text_format(out, ", \"%s\": ", sort == SORT_LOCATION ? "background" : "persona");
        escape_json(out, entry->background);
    }
    text_format(out, ", \"known\": %s, \"sources\": [", described->is_known ? "true" : "false");
    add_list(out, described->sources, escape_json);
    text_add(out, "]}\n");
}

static void add_field(Text *out, const char *label, const char *value)
{
    if (!*value)
        return;
    text_format(out, "\n%s: ", label);
    escape_line(out, value);
}

static void write_text(const Described *described, Sort sort, Text *out)
{
    const Entry *entry = &described->entry;
    escape_line(out, entry->name);
    add_field(out, "Description", entry->description);
    add_field(out, sort == SORT_LOCATION ? "Background" : "Persona", entry->background);
    if (sort == SORT_OBJECT) {
        text_add(out, entry->affordances ? "\nAffordances: " : "\nAffordances: none");
        add_list(out, affordance_names(out->arena, entry), escape_line);
    }
    text_add(out, described->sources.count ? "\nAdapted from: " : "");
    add_list(out, described->sources, escape_line);
    text_add_char(out, '\n');
}

static Status run_describe(Call *call)
{
    int32_t count = call->operands.count;
    const char *path = count > 2 ? call_operand(call, 0) : NULL;
    Sort sort;
    if (!read_sort(call, call_operand(call, count - 2), &sort))
        return STATUS_USAGE;
    const char *name = read_name(call, call_operand(call, count - 1));
    if (!name || !output_spares(call, path))
        return STATUS_USAGE;
    const WorldModel *model = world_model_load(call->arena, path, call->diags);
    if (!model)
        return STATUS_INVALID;

    Described described = world_describe(call->arena, model, sort, name, call_number(call, &flag_variant, 0));
    if (described.is_stranger) {
        diag_note(call->diags, "nothing-alike", NOWHERE, "no %s in the catalog is much like \"%s\"",
                  sort_name(sort), name);
        diag_hint(call->diags, "A name that shares a word with the catalog gets a better description.");
    }
    Text text = {.arena = call->arena};
    (result_format(call, &flag_format, NULL) ? write_json : write_text)(&described, sort, &text);
    return result_write(call, &text);
}

const Command world_describe_command = {
    .name = "world describe",
    .operands = "[MODEL] (location|character|object) NAME",
    .summary = "Write an entry for a new place, person or thing",
    .example = "figment world describe object \"silver dagger\"",
    .min_operands = 2,
    .max_operands = 3,
    .flags = (const Flag *const[]){&flag_format, &flag_variant, &flag_output, NULL},
    .run = run_describe,
};
