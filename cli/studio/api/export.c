/* Files for the page to download. */
#include "backend/map/schema.h"
#include "backend/map/symbol_map.h"
#include "cli/studio/api/easel.h"
#include "cli/studio/api/routes.h"
#include "support/format/escape.h"
#include "support/system/input.h"

typedef enum { AS_PNG, AS_SVG, AS_JSON, AS_TILED, AS_CNF, AS_OPB } ExportFormat;

static const struct {
    const char *extension, *type;
    RenderFormat rendering;
} formats[] = {
    [AS_PNG] = {".png", "image/png", RENDER_PNG},
    [AS_SVG] = {".svg", "image/svg+xml", RENDER_SVG},
    [AS_JSON] = {".json", "application/json", RENDER_JSON},
    [AS_TILED] = {".tmj", "application/json", RENDER_TILED},
    [AS_CNF] = {.extension = ".cnf", .type = "text/plain"},
    [AS_OPB] = {.extension = ".opb", .type = "text/plain"},
};

static void put_file(Text *out, const char *name, const char *type, Text *contents)
{
    json_put(out, NULL, "{");
    json_put_string(out, "name", name);
    json_put_string(out, "type", type);
    json_put(out, "base64", "\"");
    escape_base64(out, text_string(contents), contents->length);
    text_add(out, "\"}");
}

static Status export_invention(Exchange *exchange, ExportFormat format)
{
    Call *call = exchange->call;
    Easel easel;
    Status status = easel_set_up(exchange, &easel);
    if (status == STATUS_OK)
        status = easel_draw(&easel, 0);
    if (status != STATUS_OK)
        return easel_conclude(&easel, status);
    if (format == AS_TILED && !easel_has_map(&easel))
        return exchange_refuse(exchange, HTTP_BAD_REQUEST,
                               "the Tiled format is for maps, and the request has none");

    const char *name = format_string(call->arena, "%s%s", easel_has_map(&easel) ? "map" : "invention",
                                     formats[format].extension);
    TilesetFile tileset = {format_string(call->arena, "%s.tiles.png", name), {.arena = call->arena}};
    renderer_configure(easel.renderer, (RenderSettings){.tileset = &tileset});
    Text contents = {.arena = call->arena};
    status =
        render_invention(easel.renderer, &easel.outcome, formats[format].rendering, &contents, call->diags);
    if (status != STATUS_OK)
        return status;
    json_put(&exchange->answer, "files", "[");
    put_file(&exchange->answer, name, formats[format].type, &contents);
    if (format == AS_TILED)
        put_file(&exchange->answer, tileset.name, formats[AS_PNG].type, &tileset.png);
    text_add_char(&exchange->answer, ']');
    return STATUS_OK;
}

static Status compile_in_memory(Call *call, const Problem *problem, ProblemFormat format, Text *contents,
                                Text *map)
{
    const char *path;
    Output *output = output_open_unnamed(call->arena, &path, call->diags);
    if (!output)
        return STATUS_GAVE_UP;
    Status status =
        write_compiled(call->arena, problem, (WriteOptions){.format = format}, output, map, call->diags);
    if (status != STATUS_OK)
        return status;
    return output_flush(output, call->diags) &&
                   read_bytes(path, MAX_ANSWER_BYTES, NOWHERE, contents, call->diags)
               ? STATUS_OK
               : STATUS_GAVE_UP;
}

static Status export_problem(Exchange *exchange, ExportFormat format)
{
    Call *call = exchange->call;
    Question question;
    Status status = ground_draft(exchange, &question);
    if (status != STATUS_OK)
        return status;
    /* A symbol map has no place for what is kept. */
    Problem problem = *question.problem;
    problem.kept.count = 0;
    Text contents = {.arena = call->arena}, map = {.arena = call->arena};
    status = compile_in_memory(call, &problem, format == AS_OPB ? FORMAT_OPB : FORMAT_CNF, &contents, &map);
    if (status != STATUS_OK)
        return status;
    const char *name = format_string(call->arena, "problem%s", formats[format].extension);
    json_put(&exchange->answer, "files", "[");
    put_file(&exchange->answer, name, formats[format].type, &contents);
    put_file(&exchange->answer, format_string(call->arena, "%s" MAP_SUFFIX, name), formats[AS_JSON].type,
             &map);
    text_add_char(&exchange->answer, ']');
    return STATUS_OK;
}

Status answer_export(Exchange *exchange)
{
    body_required_string(exchange, "format");
    int32_t format = body_choice(exchange, "format", "png|svg|json|tiled|cnf|opb");
    if (format == NONE)
        return STATUS_USAGE;
    return (format >= AS_CNF ? export_problem : export_invention)(exchange, (ExportFormat)format);
}
