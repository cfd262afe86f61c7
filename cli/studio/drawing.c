/* The routes that draw inventions. */
#include "cli/circuit_flags.h"
#include "cli/studio/draft.h"
#include "cli/studio/routes.h"
#include "runtime/batch.h"

enum { MAX_INVENTIONS = 100 };

typedef struct {
    Exchange *exchange;
    Question question;
    uint64_t seed, first;
    Sampler *sampler;
    Renderer *renderer;
    Outcome outcome; /* The latest. */
} Easel;

static Status set_up(Exchange *exchange, Easel *easel)
{
    *easel = (Easel){exchange, .seed = body_seed(exchange)};
    easel->first = (uint64_t)body_number(exchange, "first", 0, INT32_MAX, 0);
    Status status = ground_draft(exchange, &easel->question);
    if (status != STATUS_OK)
        return status;
    const Problem *problem = easel->question.problem;
    const Distribution *distribution = choose_distribution(exchange->call, problem);
    if (!distribution)
        return STATUS_INVALID;
    easel->sampler = sampler_new(exchange->call->arena, distribution);
    easel->renderer = renderer_new(exchange->call->arena, problem->ontology, &problem->layout);
    return STATUS_OK;
}

static bool has_map(const Easel *easel)
{
    return easel->question.problem->layout.grid.cells.count > 0;
}

static Status draw(Easel *easel, uint64_t offset)
{
    Call *call = easel->exchange->call;
    Status status = sampler_draw(easel->sampler, easel->seed, easel->first + offset,
                                 easel->exchange->deadline, &easel->outcome);
    easel->outcome.kept = easel->question.kept ? &easel->question.kept->values : NULL;
    if (status == STATUS_GAVE_UP)
        report_timeout(call->diags, call_seconds(call, &flag_timeout, 0));
    return status;
}

static Status conclude(const Easel *easel, Status status)
{
    return status == STATUS_IMPOSSIBLE ? put_conflict(easel->exchange, &easel->question) : status;
}

static Status put_rendering(Easel *easel, const char *key, RenderFormat format)
{
    Call *call = easel->exchange->call;
    Text text = {.arena = arena_child(call->arena)};
    Status status = render_invention(easel->renderer, &easel->outcome, format, &text, call->diags);
    if (status == STATUS_OK && format == RENDER_JSON)
        put_json(&easel->exchange->answer, key, text_string(&text));
    else if (status == STATUS_OK)
        put_slice(&easel->exchange->answer, key, text_since(&text, 0));
    arena_free(text.arena);
    return status;
}

static Status put_invention(Easel *easel)
{
    put_json(&easel->exchange->answer, NULL, "{");
    Status status = put_rendering(easel, "json", RENDER_JSON);
    if (status == STATUS_OK)
        status = put_rendering(easel, "text", RENDER_TEXT);
    if (status == STATUS_OK && has_map(easel))
        status = put_rendering(easel, "svg", RENDER_SVG);
    text_add_char(&easel->exchange->answer, '}');
    return status;
}

static void put_legend(Arena *arena, const Problem *problem, Text *out)
{
    const Legend *legend = legend_new(arena, problem->ontology, &problem->layout);
    put_json(out, "legend", "[");
    VEC_EACH (tile, legend->tiles) {
        put_json(out, NULL, "{");
        put_string(out, "name", tile->name);
        put_string(out, "glyph", tile->glyph);
        put_json(out, "color", "\"");
        color_write(tile->color, out);
        text_add(out, "\"}");
    }
    text_add_char(out, ']');
}

Status answer_imagine(Exchange *exchange)
{
    uint64_t count = (uint64_t)body_number(exchange, "count", 0, MAX_INVENTIONS, 1);
    Easel easel;
    Status status = set_up(exchange, &easel);
    if (status != STATUS_OK)
        return status;
    if (has_map(&easel))
        put_legend(exchange->call->arena, easel.question.problem, &exchange->answer);
    put_json(&exchange->answer, "inventions", "[");
    for (uint64_t offset = 0; offset < count && status == STATUS_OK; offset++)
        if ((status = draw(&easel, offset)) == STATUS_OK)
            status = put_invention(&easel);
    text_add_char(&exchange->answer, ']');
    return conclude(&easel, status);
}

Status answer_graph(Exchange *exchange)
{
    Easel easel;
    Status status = set_up(exchange, &easel);
    if (status == STATUS_OK)
        status = draw(&easel, 0);
    return status == STATUS_OK ? put_rendering(&easel, "svg", RENDER_SVG) : conclude(&easel, status);
}
