#include "tests/fuzz/targets.h"

#include "frontend/generator.h"
#include "frontend/lint/lint.h"
#include "runtime/learn/weights_file.h"
#include "runtime/map/constraints.h"
#include "runtime/render/render.h"
#include "runtime/sampler.h"
#include "runtime/solve/solve.h"
#include "runtime/trial/occurrence.h"
#include "support/charset.h"
#include "support/format/diag_write.h"

#include <stdlib.h>

/* Large requests are slow without being wrong. */
enum { MAX_GROUP = 16, MAX_SIDE = 4, MAX_DRAWN_INDIVIDUALS = 200, MAX_DRAWN_VARIABLES = 5000 };
static const double DRAW_SECONDS = 0.2;

/* ---- Using what was read ---- */

static void render(Arena *arena, const Ontology *ontology, const Layout *layout, const Outcome *outcome)
{
    Renderer *renderer = renderer_new(arena, ontology, layout);
    Text text = {.arena = arena};
    RenderFormat formats[] = {RENDER_TEXT, RENDER_JSON, layout->grid.cells.count ? RENDER_SVG : RENDER_DOT};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        render_invention(renderer, outcome, formats[i], &text, &(Diags){.arena = arena});
}

static void draw(Arena *arena, const Problem *problem, const KeptValues *kept)
{
    if (!problem || problem->layout.individuals.count > MAX_DRAWN_INDIVIDUALS ||
        problem->layout.primary > MAX_DRAWN_VARIABLES)
        return;
    Outcome outcome;
    Sampler *sampler = sampler_new(arena, distribution_declared(arena, problem));
    if (sampler_draw(sampler, 1, 0, deadline_in(DRAW_SECONDS), &outcome) != STATUS_OK)
        return;
    outcome.kept = kept;
    render(arena, problem->ontology, &problem->layout, &outcome);
}

static void draw_small(Arena *arena, const Ontology *ontology, Request *request)
{
    VEC_EACH (group, request->groups) {
        if (group->count <= MAX_GROUP)
            continue;
        group->count = MAX_GROUP;
        if (group->width)
            group->width = group->height = MAX_SIDE;
    }
    draw(arena, ground(arena, ontology, request, &(Diags){.arena = arena}), NULL);
}

static const char *as_file(Arena *arena, const Text *input, Diags *diags)
{
    const char *path;
    Output *output = output_open_unnamed(arena, &path, diags);
    if (!output)
        abort();
    output_write(output, input->data, input->length);
    output_flush(output, diags);
    return path;
}

/* ---- The targets ---- */

static bool request_first_kind(Arena *arena, const Generator *generator, Request *request, Diags *diags)
{
    VEC_EACH (term, generator->ontology.terms)
        if (term->class == TERM_KIND)
            return generator_request(arena, generator, format_string(arena, "3 %s", term->plural), request,
                                     diags);
    return false;
}

static bool feed_generator(Arena *arena, const Fixtures *fixtures, const Text *input, Diags *diags)
{
    (void)fixtures;
    char *text = decode_text(arena, input->data, input->length, "input", diags);
    if (!text)
        return false;
    for (char *slash = strchr(text, '/'); slash; slash = strchr(slash, '/'))
        *slash = '_'; /* Keeps "Use" from reading files all over the machine. */
    Source source = {SOURCE_ROOT "/examples/tavern/input.gen", text}; /* There are lists beside it. */
    const Generator *generator = generator_load(arena, &source, 1, diags);
    if (!generator)
        return false;
    lint_generator(arena, generator, diags);
    warn_of_absent_terms(arena, &generator->ontology, generator->tests, deadline_in(DRAW_SECONDS), diags);
    Request request;
    if (generator_request(arena, generator, NULL, &request, diags) ||
        request_first_kind(arena, generator, &request, diags))
        draw_small(arena, &generator->ontology, &request);
    return true;
}

static bool read_constraints(Arena *arena, const char *path, const Written *written, Diags *diags)
{
    ConstraintReader *reader = constraints_open(arena, path, written, diags);
    if (!reader)
        return false;
    for (const Constraint *next = constraints_next(reader); next; next = constraints_next(reader))
        VEC_EACH (addend, next->addends)
            if (!addend->lit || lit_variable(addend->lit) > written->variables || addend->weight < 0)
                abort();
    return !constraints_failed(reader);
}

static bool feed_problem(Arena *arena, const Fixtures *fixtures, const Text *input, Diags *diags)
{
    const char *path = as_file(arena, input, diags);
    VEC_EACH (fixture, *fixtures)
        for (size_t i = 0; i < COUNT_OF(fixture->compiled); i++)
            if (read_constraints(arena, path, &fixture->compiled[i].written, diags))
                return true;
    return false;
}

static bool feed_map(Arena *arena, const Fixtures *fixtures, const Text *input, Diags *diags)
{
    (void)fixtures;
    SymbolMap map = {0};
    const cJSON *json = json_parse(arena, input->data, input->length, "input", diags);
    if (!json || !symbol_map_read(arena, json, "input", &map, diags))
        return false;
    if (map.layout.primary <= MAX_DRAWN_VARIABLES) {
        Value *model = NEW_ARRAY(arena, Value, map.layout.primary + 1);
        memset(model, VALUE_TRUE, (size_t)map.layout.primary + 1);
        render(arena, &map.ontology, &map.layout, &(Outcome){.model = model});
    }
    draw_small(arena, &map.ontology, &map.request);
    return true;
}

static bool feed_model(Arena *arena, const Fixtures *fixtures, const Text *input, Diags *diags)
{
    VEC_EACH (fixture, *fixtures) {
        for (size_t i = 0; i < COUNT_OF(fixture->compiled); i++) {
            const Compiled *compiled = &fixture->compiled[i];
            Outcome outcome = {0};
            Status status = decode_answer(arena, compiled, input, "input", 1, &outcome.model, diags);
            if (status == STATUS_OK)
                render(arena, &compiled->ontology, &compiled->layout, &outcome);
            if (status == STATUS_OK || status == STATUS_IMPOSSIBLE)
                return true;
        }
    }
    return false;
}

static bool feed_kept(Arena *arena, const Fixtures *fixtures, const Text *input, Diags *diags)
{
    Span source = {.file = "input"};
    const char *text = decode_text(arena, input->data, input->length, source.file, diags);
    bool is_json = text && looks_like_json(text);
    const cJSON *json = is_json ? json_parse(arena, text, strlen(text), source.file, diags) : NULL;
    if (!text || (is_json && !json))
        return false;
    VEC_EACH (fixture, *fixtures) {
        const Kept *kept = json ? kept_from_json(arena, fixture->reader, json, source, diags)
                                : kept_from_map_text(arena, fixture->reader, text, source, diags);
        if (!kept)
            continue;
        Problem held = *fixture->problem;
        held.kept = facts_lits(arena, &held.layout, &kept->facts);
        draw(arena, &held, &kept->values);
        return true;
    }
    return false;
}

static bool feed_weights(Arena *arena, const Fixtures *fixtures, const Text *input, Diags *diags)
{
    const char *path = as_file(arena, input, diags);
    bool accepted = false;
    VEC_EACH (fixture, *fixtures) {
        Problem weighted = *fixture->problem;
        if (weights_read(arena, path, &weighted, &weighted.features, diags)) {
            draw(arena, &weighted, NULL);
            accepted = true;
        }
    }
    return accepted;
}

const FuzzTarget fuzz_targets[] = {
    {"generator", feed_generator}, {"problem", feed_problem}, {"map", feed_map}, {"model", feed_model},
    {"kept", feed_kept},           {"weights", feed_weights}, {NULL, NULL},
};

/* ---- Running one ---- */

typedef struct {
    const FuzzTarget *target;
    const Fixtures *fixtures;
    Slice input;
    Arena *arena;
    bool accepted;
} Run;

static void run_target(void *context)
{
    Run *run = context;
    Text input = {.arena = run->arena}, report = {.arena = run->arena};
    text_add_slice(&input, run->input);
    text_string(&input);
    Diags diags = {.arena = run->arena};
    run->accepted = run->target->feed(run->arena, run->fixtures, &input, &diags);
    if (!run->accepted && !diags.errors)
        abort();
    VEC_EACH (diag, diags.list)
        diag_render(diag, &report);
}

bool fuzz_run(const FuzzTarget *target, const Fixtures *fixtures, const void *bytes, size_t length)
{
    Run run = {target, fixtures, {bytes, length}, arena_new(), false};
    if (!run.arena || !arena_run(run.arena, run_target, &run))
        abort();
    arena_free(run.arena);
    return run.accepted;
}
