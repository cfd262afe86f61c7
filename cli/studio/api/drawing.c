/* The routes that draw inventions. */
#include "cli/studio/api/easel.h"
#include "cli/studio/api/routes.h"
#include "runtime/render/map/picture.h"

enum { MAX_INVENTIONS = 100 };

static Status put_rendering(Easel *easel, const char *key, RenderFormat format)
{
    Call *call = easel->exchange->call;
    Text text = {.arena = arena_child(call->arena)};
    Status status = render_invention(easel->renderer, &easel->outcome, format, &text, call->diags);
    if (status == STATUS_OK && format == RENDER_JSON)
        json_put(&easel->exchange->answer, key, text_string(&text));
    else if (status == STATUS_OK)
        json_put_slice(&easel->exchange->answer, key, text_since(&text, 0));
    arena_free(text.arena);
    return status;
}

static Status put_invention(Easel *easel)
{
    json_put(&easel->exchange->answer, NULL, "{");
    Status status = put_rendering(easel, "json", RENDER_JSON);
    if (status == STATUS_OK)
        status = put_rendering(easel, "text", RENDER_TEXT);
    if (status == STATUS_OK && easel_has_map(easel))
        status = put_rendering(easel, "svg", RENDER_SVG);
    text_add_char(&easel->exchange->answer, '}');
    return status;
}

/* What the page needs to paint over a map's picture. */
static void put_frame_and_legend(Arena *arena, const Problem *problem, Text *out)
{
    const Legend *legend = legend_new(arena, problem->ontology, &problem->layout);
    Frame frame = map_frame(legend, problem->layout.grid.width, problem->layout.grid.height);
    json_put(out, "frame",
             format_string(arena, "[%d, %d, %d, %d]", frame.left, frame.top, frame.width, frame.height));
    json_put(out, "legend", "[");
    VEC_EACH (tile, legend->tiles) {
        json_put(out, NULL, "{");
        json_put_string(out, "name", tile->name);
        json_put_string(out, "glyph", tile->glyph);
        json_put(out, "color", "\"");
        color_write(tile->color, out);
        text_add(out, "\"}");
    }
    text_add_char(out, ']');
}

Status answer_imagine(Exchange *exchange)
{
    uint64_t count = (uint64_t)body_number(exchange, "count", 0, MAX_INVENTIONS, 1);
    Easel easel;
    Status status = easel_set_up(exchange, &easel);
    if (status != STATUS_OK)
        return status;
    if (easel_has_map(&easel))
        put_frame_and_legend(exchange->call->arena, easel.question.problem, &exchange->answer);
    json_put(&exchange->answer, "inventions", "[");
    for (uint64_t offset = 0; offset < count && status == STATUS_OK; offset++)
        if ((status = easel_draw(&easel, offset)) == STATUS_OK)
            status = put_invention(&easel);
    text_add_char(&exchange->answer, ']');
    return easel_conclude(&easel, status);
}

Status answer_graph(Exchange *exchange)
{
    Easel easel;
    Status status = easel_set_up(exchange, &easel);
    if (status == STATUS_OK)
        status = easel_draw(&easel, 0);
    return status == STATUS_OK ? put_rendering(&easel, "svg", RENDER_SVG) : easel_conclude(&easel, status);
}
