#include "world/describe/describe.h"
#include "cli/call/arguments.h"
#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "support/charset.h"

#define SORTS "location|character|object" /* In the order of Sort. */

enum { MAX_NAME_BYTES = 200 };
enum { AS_TEXT, AS_JSON };

static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json", .help = "How to show the entry"};
static const Flag flag_variant = {"--seed",  NULL, FLAG_NUMBER, "N", "Try another choice of sentences (0)", 0,
                                  UINT64_MAX};

/* In the form that a catalog's names have. NULL after reporting that it is no name. */
static const char *read_name(Call *call, const char *typed)
{
    char *name = decode_text(call->arena, typed, strlen(typed), "NAME", call->diags);
    if (!name || (*tidy_spaces(name) && strlen(name) <= MAX_NAME_BYTES))
        return name;
    call_refuse(call, call_example(call, "Give a few words."), "the name is %s",
                *name ? "too long" : "empty");
    return NULL;
}

static Status run_describe(Call *call)
{
    int32_t count = call->operands.count;
    const char *path = count > 2 ? call_operand(call, 0) : NULL;
    int32_t choice = read_operand_choice(call, SORTS, call_operand(call, count - 2));
    if (choice == NONE)
        return STATUS_USAGE;
    Sort sort = (Sort)choice;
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
    if (result_format(call, &flag_format, NULL) == AS_JSON)
        described_write_json(&described, sort, &text);
    else
        described_write_text(&described, sort, &text);
    return result_write(call, &text);
}

const Command world_describe_command = {
    .name = "world describe",
    .operands = "[MODEL] (" SORTS ") NAME",
    .summary = "Write an entry for a new place, person or thing",
    .example = "figment world describe object \"silver dagger\"",
    .min_operands = 2,
    .max_operands = 3,
    .flags = (const Flag *const[]){&flag_format, &flag_variant, &flag_output, NULL},
    .run = run_describe,
};
