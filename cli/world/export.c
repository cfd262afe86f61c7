#include "world/export/export.h"

#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "support/system/input.h"
#include "support/system/path.h"

#include <sys/stat.h>

enum { GENERATOR_LIMIT = 64 * 1024 * 1024 };

static const Flag flag_location = {"--location", NULL, FLAG_TEXT, "NAME",
                                   .help = "Export this location too (repeatable)"};

/* The first operand is a model if it names a file, or looks meant to. */
static const char *model_path(const Call *call)
{
    const char *first = call_operand(call, 0);
    struct stat facts;
    if (!first)
        return NULL;
    bool is_file = stat(first, &facts) == 0 && !S_ISDIR(facts.st_mode);
    return is_file || strpbrk(first, "./") ? first : NULL;
}

/* An author's own sentences must not be lost to a fresh export. */
static bool spares_rules(Call *call)
{
    const char *path = call_text(call, &flag_output);
    struct stat facts;
    if (!is_ordinary_file(path) || !path_has_extension(path, ".gen") || stat(path, &facts) != 0 ||
        !facts.st_size)
        return true;
    const char *text = read_text(call->arena, path, GENERATOR_LIMIT, NOWHERE, call->diags);
    if (!text || is_bare_export(text))
        return text;
    diag_error(call->diags, "output-is-input", NOWHERE,
               "will not write to %s, which has sentences of your own", path);
    diag_hint(call->diags, "Nothing was changed. Give -o another name, or delete the file first.");
    return false;
}

static Status run_export(Call *call)
{
    const char *path = model_path(call);
    if (!output_spares(call, path) || !spares_rules(call))
        return STATUS_USAGE;
    StringVec names = {0};
    for (int32_t i = path ? 1 : 0; i < call->operands.count; i++)
        VEC_PUSH(call->arena, names, call->operands.items[i]);
    VEC_EACH_OF (name, call_texts(call, &flag_location))
        VEC_PUSH(call->arena, names, *name);

    const WorldModel *model = world_model_load(call->arena, path, call->diags);
    Text text = {.arena = call->arena};
    if (!model || !world_export(call->arena, model, &names, &text, call->diags))
        return STATUS_INVALID;
    return result_write(call, &text);
}

const Command world_export_command = {
    .name = "world export",
    .operands = "[MODEL] [NAME...]",
    .summary = "Write what was learned about locations as a generator",
    .example = "figment world export tavern smithy -o places.gen",
    .max_operands = INT32_MAX,
    .flags = (const Flag *const[]){&flag_location, &flag_output, NULL},
    .writes_generator = true,
    .run = run_export,
};
