#include "world/describe/describe.h"
#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"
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
    (result_format(call, &flag_format, NULL) ? described_write_json : described_write_text)(&described, sort,
                                                                                            &text);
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
