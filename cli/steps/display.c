#include "cli/steps/display.h"

#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "support/system/path.h"

#include <inttypes.h>
#include <unistd.h>

static Status check_format(Call *call, RenderFormat format, const Layout *layout, uint64_t count)
{
    bool has_map = layout->grid.cells.count;
    if (format == RENDER_TILED && !has_map)
        return call_refuse(call, "Ask for a map, as in \"a 24 by 16 map\", or use --format json.",
                           "the Tiled format is for maps, and the request has none");
    if (format == RENDER_TILED && count > 1)
        return call_refuse(
            call, "Leave out -n, and write each map to its own file with --first 0, --first 1 and so on.",
            "a Tiled file holds only one map");
    if (format == RENDER_DOT && has_map)
        return call_refuse(call, "For a picture of it, use --format svg or --format png.",
                           "a map cannot be shown as a DOT graph");
    if (format == RENDER_PNG && !call_text(call, &flag_output) && isatty(STDOUT_FILENO))
        return call_refuse(call, "Write it to a file, as in -o picture.png.",
                           "a PNG picture cannot be shown in the terminal");
    if (is_picture(format) && count > sheet_capacity(layout))
        return call_refuse(call, "Use a lower -n, and --first to go on in another picture.",
                           "%" PRIu64
                           " inventions are too many for one picture; for this request the limit is %" PRIu64,
                           count, sheet_capacity(layout));
    return STATUS_OK;
}

static void place_tileset(Call *call, Display *display)
{
    const char *path = call_text(call, &flag_output);
    if (!is_ordinary_file(path)) {
        diag_note(call->diags, "tileset-inline", NOWHERE,
                  "the tiles' picture is inside the JSON, where Tiled itself does not look");
        diag_hint(call->diags,
                  "To open the map in Tiled, write it with -o map.tmj, which puts the picture beside it.");
        return;
    }
    display->tileset_path = format_string(call->arena, "%s.tiles.png", path);
    display->settings.tileset = NEW(call->arena, TilesetFile);
    *display->settings.tileset = (TilesetFile){path_name(display->tileset_path), {.arena = call->arena}};
}

Status choose_display(Call *call, const Layout *layout, uint64_t count, Display *display)
{
    static const char extensions[] = "txt|json,jsonl|dot|svg|png|tmj";
    *display = (Display){.format = (RenderFormat)result_format(call, &flag_render_format, extensions)};
    if (!call_text(call, &flag_output))
        display->settings.colors = terminal_color_depth();
    Status status = check_format(call, display->format, layout, count);
    if (status == STATUS_OK && display->format == RENDER_TILED && count)
        place_tileset(call, display);
    return status;
}

bool commit_display(Call *call, const Display *display, Output *output)
{
    if (display->tileset_path &&
        !(output_flush(output, call->diags) &&
          write_whole_file(call->arena, display->tileset_path, &display->settings.tileset->png, call->diags)))
        return false;
    return output_commit(output, call->diags);
}
