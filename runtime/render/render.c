#include "runtime/render/render.h"

#include "runtime/render/graph.h"
#include "runtime/render/json.h"
#include "runtime/render/map/text.h"

struct Renderer {
    Decoder *decoder;
    Narrator *narrator;
    Text scratch;
    ColorDepth colors;
};

Renderer *renderer_new(Arena *arena, const Ontology *ontology, const Layout *layout)
{
    Renderer *renderer = NEW(arena, Renderer);
    *renderer = (Renderer){
        .decoder = decoder_new(arena, ontology, layout),
        .narrator = narrator_new(arena, ontology, layout),
        .scratch = {.arena = arena},
    };
    return renderer;
}

void renderer_use_colors(Renderer *renderer, ColorDepth depth)
{
    renderer->colors = depth;
}

static void write_text(Renderer *renderer, Text *out)
{
    Narrator *narrator = renderer->narrator;
    const TileMap *map = &narrator->invention->map;
    if (map->legend) {
        write_map_text(narrator->passing, map, renderer->colors, out);
        text_add_char(out, '\n');
    }
    size_t start = out->length;
    narrate(narrator, out);
    if (out->length > start)
        return;
    if (map->legend)
        out->length--;
    else
        text_add_char(out, '\n');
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
        write_invention_json(renderer->narrator, &renderer->scratch, out);
        break;
    case RENDER_DOT:
        write_invention_dot(renderer->narrator, out);
        break;
    case RENDER_SVG:
        return write_invention_svg(renderer->narrator, out, diags);
    }
    return STATUS_OK;
}
