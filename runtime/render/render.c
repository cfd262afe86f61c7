#include "runtime/render/render.h"

#include "runtime/render/graph.h"
#include "runtime/render/json.h"

struct Renderer {
    Decoder *decoder;
    Narrator *narrator;
    Text scratch;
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

Status render_invention(Renderer *renderer, const Outcome *outcome, RenderFormat format, Text *out,
                        Diags *diags)
{
    narrator_begin(renderer->narrator, decode_invention(renderer->decoder, outcome));
    switch (format) {
    case RENDER_TEXT:
        narrate(renderer->narrator, out);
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
