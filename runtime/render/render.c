#include "runtime/render/render.h"

#include "runtime/render/graph.h"
#include "runtime/render/json.h"
#include "runtime/render/map/picture.h"
#include "runtime/render/map/text.h"
#include "support/picture/sheet.h"

enum { MAX_SHEET_GRAPHS = 64, MAX_SHEET_MAPS = 2500, MAX_SHEET_CELLS = 2000000 };

struct Renderer {
    Decoder *decoder;
    Narrator *narrator;
    JsonWriter json;
    RenderSettings settings;
};

Renderer *renderer_new(Arena *arena, const Ontology *ontology, const Layout *layout)
{
    Renderer *renderer = NEW(arena, Renderer);
    *renderer = (Renderer){
        .decoder = decoder_new(arena, ontology, layout),
        .narrator = narrator_new(arena, ontology, layout),
    };
    renderer->json = json_writer_new(arena, renderer->narrator);
    return renderer;
}

void renderer_configure(Renderer *renderer, RenderSettings settings)
{
    renderer->settings = settings;
}

Narrator *renderer_narrator(Renderer *renderer)
{
    return renderer->narrator;
}

static void write_text(Renderer *renderer, Text *out)
{
    Narrator *narrator = renderer->narrator;
    const TileMap *map = &narrator->invention->map;
    if (map->legend) {
        write_map_text(narrator->passing, map, renderer->settings.colors, out);
        text_add_char(out, '\n');
    }
    size_t start = out->length;
    narrate(narrator, out);
    if (out->length > start)
        return;
    /* With nothing to say, a map needs no gap after it, and anything else is one empty line. */
    if (map->legend)
        out->length--;
    else
        text_add_char(out, '\n');
}

static Status write_drawing(const Drawing *drawing, RenderFormat format, Text *out, Diags *diags)
{
    if (format == RENDER_PNG)
        return drawing_write_png(drawing, out, diags) ? STATUS_OK : STATUS_GAVE_UP;
    drawing_write_svg(drawing, out);
    return STATUS_OK;
}

static Status write_picture(Narrator *narrator, RenderFormat format, Text *out, Diags *diags)
{
    if (!narrator->invention->map.legend)
        return write_graph_picture(narrator, (GraphPicture){.is_png = format == RENDER_PNG}, out, diags);
    Drawing drawing = draw_maps(narrator->passing, &narrator->invention->map, 1, 0);
    return write_drawing(&drawing, format, out, diags);
}

Status render_invention(Renderer *renderer, const Outcome *outcome, RenderFormat format, Text *out,
                        Diags *diags)
{
    narrator_begin(renderer->narrator, decode_invention(renderer->decoder, outcome));
    switch (format) {
    case RENDER_TEXT:
        write_text(renderer, out);
        break;
    case RENDER_JSON:
        write_invention_json(&renderer->json, out);
        break;
    case RENDER_DOT:
        write_invention_dot(renderer->narrator, out);
        break;
    case RENDER_SVG:
    case RENDER_PNG:
        return write_picture(renderer->narrator, format, out, diags);
    case RENDER_TILED:
        return write_map_tiled(renderer->narrator->passing, renderer->narrator->invention,
                               renderer->settings.tileset, out, diags)
                   ? STATUS_OK
                   : STATUS_GAVE_UP;
    }
    return STATUS_OK;
}

/* ---- Contact sheets ---- */

uint64_t sheet_capacity(const Layout *layout)
{
    int32_t cells = layout->grid.cells.count;
    if (!cells)
        return MAX_SHEET_GRAPHS;
    int32_t fitting = cells > MAX_SHEET_CELLS ? 1 : MAX_SHEET_CELLS / cells;
    return (uint64_t)(fitting < MAX_SHEET_MAPS ? fitting : MAX_SHEET_MAPS);
}

/* A map's panel is its cells, and a graph's is a finished picture. */
Status render_panel(Renderer *renderer, const Outcome *outcome, RenderFormat format, Text *out, Diags *diags)
{
    const Invention *invention = decode_invention(renderer->decoder, outcome);
    const TileMap *map = &invention->map;
    if (map->legend) {
        text_add_bytes(out, (const char *)map->cells,
                       sizeof(MapCell) * (size_t)map->width * (size_t)map->height);
        return STATUS_OK;
    }
    narrator_begin(renderer->narrator, invention);
    return write_graph_picture(renderer->narrator, (GraphPicture){format == RENDER_PNG, .is_panel = true},
                               out, diags);
}

static Drawing draw_map_panels(Arena *arena, const Ontology *ontology, const Layout *layout,
                               const Panels *panels)
{
    ptrdiff_t cells = layout->grid.cells.count;
    TileMap maps = {legend_new(arena, ontology, layout), layout->grid.width, layout->grid.height,
                    NEW_ARRAY(arena, MapCell, cells * panels->count)};
    for (int32_t i = 0; i < panels->count; i++)
        memcpy(maps.cells + i * cells, panels->items[i].bytes, panels->items[i].length);
    return draw_maps(arena, &maps, panels->count, panels->first);
}

Status render_sheet(Arena *arena, const Ontology *ontology, const Layout *layout, const Panels *panels,
                    RenderFormat format, Text *out, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Drawing drawing = layout->grid.cells.count
                          ? draw_map_panels(scratch, ontology, layout, panels)
                          : draw_insets(scratch, panels->items, panels->count, panels->first);
    Status status = write_drawing(&drawing, format, out, diags);
    arena_free(scratch);
    return status;
}
