#include "world/build/build.h"

#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"

#include <inttypes.h>
#include <unistd.h>

enum { KEPT_FILE_LIMIT = 64 * 1024 * 1024 };

typedef enum { AS_TEXT, AS_JSON, AS_DOT, AS_SVG } WorldFormat;

static const Flag flag_size = {"--size", NULL, FLAG_NUMBER, "N", "Build N locations (20)", 1, WORLD_MAX_SIZE};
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
    return (WorldFormat)result_format(call, &flag_format, "txt|json,jsonl|dot|svg");
}

static Status check_output(Call *call)
{
    if (choose_format(call) == AS_SVG && call_number(call, &flag_count, 1) != 1)
        return call_refuse(call, "Leave out -n, or use another format.",
                           "an SVG map shows exactly one world");
    if (result_has_extension(call, ".png") && !call_setting(call, &flag_format))
        return call_refuse(call, "End the file's name with .svg for a map.", "worlds are not drawn as PNG");
    bool is_safe =
        output_spares_all(call, call->operands) && output_spares(call, call_text(call, &flag_keep_world));
    return is_safe ? STATUS_OK : STATUS_USAGE;
}

static bool read_wishes(Call *call, WorldWishes *wishes)
{
    *wishes = (WorldWishes){.size = (int32_t)call_number(call, &flag_size, 0),
                            .start = call_text(call, &flag_start),
                            .required = call_texts(call, &flag_require),
                            .forbidden = call_texts(call, &flag_forbid)};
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
            text_format(&text, "%s=== World %" PRIu64 " ===\n\n", i ? "\n" : "", i + 1);
        writers[format](world_build(scratch, builder, seed, i), &text);
        output_write(output, text.data, text.length);
        arena_clear(scratch);
    }
}

static const WorldModel *load_model(Call *call)
{
    const char *path = call_operand(call, 0);
    const WorldModel *model = world_model_load(call->arena, path, call->diags);
    if (!model && !strpbrk(path, "./") && access(path, F_OK) != 0)
        diag_hint(call->diags, "%s",
                  call_example(call, "Only a model's file goes there; wishes are options."));
    return model;
}

static Status run_build(Call *call)
{
    WorldWishes wishes;
    if (check_output(call) != STATUS_OK)
        return STATUS_USAGE;
    if (!read_wishes(call, &wishes))
        return STATUS_INVALID;
    const WorldModel *model = load_model(call);
    WorldBuilder *builder = model ? world_builder_new(call->arena, model, &wishes, call->diags) : NULL;
    if (!builder)
        return STATUS_INVALID;
    Output *output = result_open(call);
    if (!output)
        return STATUS_GAVE_UP;
    write_worlds(call, builder, output);
    return result_commit(call, output, NULL);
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
