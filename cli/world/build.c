#include "world/build/build.h"

#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/overwrite.h"
#include "support/system/output.h"
#include "support/system/path.h"

enum { KEPT_FILE_LIMIT = 64 * 1024 * 1024 };

typedef enum { AS_TEXT, AS_JSON, AS_DOT, AS_SVG } WorldFormat;

static const Flag flag_size = {"--size", NULL,          FLAG_NUMBER, "N", "Build N locations (default 20)",
                               1,        WORLD_MAX_SIZE};
static const Flag flag_count = {"--count", "-n", FLAG_NUMBER, "N", "Build N worlds", 0, INT64_MAX};
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json|dot|svg",
                                 .help = "How to show each world"};
static const Flag flag_start = {"--start", NULL, FLAG_TEXT, "NAME", .help = "Grow from this location"};
static const Flag flag_require = {"--require", NULL, FLAG_TEXT, "NAME",
                                  .help = "Include this location, character or object (repeatable)"};
static const Flag flag_forbid = {"--forbid", NULL, FLAG_TEXT, "NAME",
                                 .help = "Leave out this location, character or object (repeatable)"};
static const Flag flag_keep_world = {"--keep", NULL, FLAG_TEXT, "FILE",
                                     .help = "Keep the world in FILE, and grow around it"};

static WorldFormat choose_format(const Call *call)
{
    static const struct {
        const char *extension;
        WorldFormat format;
    } by_extension[] = {{".json", AS_JSON}, {".jsonl", AS_JSON}, {".dot", AS_DOT}, {".svg", AS_SVG}};

    WorldFormat suggested = AS_TEXT;
    const char *path = call_text(call, &flag_output);
    for (size_t i = 0; path && i < COUNT_OF(by_extension); i++)
        if (path_has_extension(path, by_extension[i].extension))
            suggested = by_extension[i].format;
    return (WorldFormat)call_number(call, &flag_format, suggested);
}

static bool check_output(Call *call)
{
    const char *kept = call_text(call, &flag_keep_world), *path = call_text(call, &flag_output);
    if (choose_format(call) == AS_SVG && call_number(call, &flag_count, 1) != 1) {
        diag_error(call->diags, "usage", NOWHERE, "an SVG map shows exactly one world");
        diag_hint(call->diags, "Leave out -n, or use another format.");
        return false;
    }
    if (path && path_has_extension(path, ".png") && !call_setting(call, &flag_format)) {
        diag_error(call->diags, "usage", NOWHERE, "worlds are not drawn as PNG");
        diag_hint(call->diags, "End the file's name with .svg for a map.");
        return false;
    }
    return output_spares_all(call, call->operands) && (!kept || output_spares(call, kept));
}

static bool read_wishes(Call *call, WorldWishes *wishes)
{
    *wishes = (WorldWishes){.size = (int32_t)call_number(call, &flag_size, 0),
                            .start = call_text(call, &flag_start)};
    VEC_EACH (setting, call->settings) {
        if (setting->flag == &flag_require)
            VEC_PUSH(call->arena, wishes->required, setting->text);
        if (setting->flag == &flag_forbid)
            VEC_PUSH(call->arena, wishes->forbidden, setting->text);
    }
    const char *path = call_text(call, &flag_keep_world);
    if (!path)
        return true;
    const cJSON *json = json_read_file(call->arena, path, KEPT_FILE_LIMIT, call->diags);
    wishes->kept = json ? world_from_json(call->arena, json, path, call->diags) : NULL;
    return wishes->kept;
}

static void write_worlds(Call *call, WorldBuilder *builder, Output *output)
{
    static void (*const writers[])(const World *, Text *) = {[AS_TEXT] = world_write_text,
                                                             [AS_JSON] = world_write_json,
                                                             [AS_DOT] = world_write_dot,
                                                             [AS_SVG] = world_write_svg};
    WorldFormat format = choose_format(call);
    uint64_t seed = choose_seed(call), count = call_number(call, &flag_count, 1);
    Arena *scratch = arena_child(call->arena);
    for (uint64_t i = 0; i < count && !output_failed(output); i++) {
        Text text = {.arena = scratch};
        if (format == AS_TEXT && count > 1)
            text_format(&text, "%s=== World %llu ===\n\n", i ? "\n" : "", (unsigned long long)i + 1);
        writers[format](world_build(scratch, builder, seed, i), &text);
        output_write(output, text.data, text.length);
        arena_clear(scratch);
    }
}

static Status run_build(Call *call)
{
    WorldWishes wishes;
    if (!check_output(call))
        return STATUS_USAGE;
    if (!read_wishes(call, &wishes))
        return STATUS_INVALID;
    const char *path = call_operand(call, 0);
    const WorldModel *model =
        path ? world_model_load(call->arena, path, call->diags) : world_model_builtin(call->arena);
    WorldBuilder *builder = model ? world_builder_new(call->arena, model, &wishes, call->diags) : NULL;
    if (!builder)
        return STATUS_INVALID;
    Output *output = output_open(call->arena, call_text(call, &flag_output), call->diags);
    if (!output)
        return STATUS_GAVE_UP;
    write_worlds(call, builder, output);
    return output_commit(output, call->diags) ? STATUS_OK : STATUS_GAVE_UP;
}

const Command world_build_command = {
    .name = "world build",
    .operands = "[MODEL]",
    .summary = "Build a world of locations, characters and objects",
    .example = "figment world build --size 12 --start tavern -o world.svg",
    .max_operands = 1,
    .flags = (const Flag *const[]){&flag_size, &flag_start, &flag_require, &flag_forbid, &flag_keep_world,
                                   &flag_count, &flag_seed, &flag_format, &flag_output, NULL},
    .run = run_build,
};
