#include "cli/steps/inputs.h"

#include "cli/call/overwrite.h"
#include "cli/weights_flag.h"
#include "runtime/compiled.h"
#include "support/system/deadline.h"

#include <inttypes.h>
#include <sys/random.h>

bool check_is_source(Call *call, const char *path)
{
    if (!is_compiled_path(path))
        return true;
    diag_error(call->diags, "not-a-generator", NOWHERE, "%s needs a generator, and %s is a compiled file",
               call->command->name, path);
    diag_hint(call->diags, "Give the .gen file or folder that it was compiled from.");
    return false;
}

const Generator *load_generator_silently(Call *call, const char *path)
{
    if (call->generator)
        return call->generator;
    if (!check_is_source(call, path))
        return NULL;
    return generator_load(call->arena, &(Source){.path = path}, 1, call->diags);
}

const Generator *load_generator(Call *call, const char *path)
{
    const Generator *generator = load_generator_silently(call, path);
    report_diags(call);
    return generator;
}

static Status ground_for(Call *call, const Ontology *ontology, const Request *request, Features features,
                         const Problem **problem)
{
    Problem *grounded = ground(call->arena, ontology, request, call->diags);
    *problem = grounded;
    if (!grounded)
        return STATUS_GAVE_UP;
    grounded->features = features;
    return apply_weights(call, grounded);
}

const char *choose_request(Call *call, const Generator *generator, const Examples *examples)
{
    if (call_operand(call, 1))
        return call_operand(call, 1);
    Diags unheard = {.arena = call->arena};
    Request usual = {0}, guessed = {0};
    bool has_usual = generator_request(call->arena, generator, NULL, &usual, &unheard);
    const char *guess =
        examples_request(call->arena, examples, &generator->ontology, has_usual ? &usual : NULL);
    return guess && generator_request(call->arena, generator, guess, &guessed, &unheard) ? guess : NULL;
}

Status ground_request(Call *call, const Generator *generator, const char *text, const Problem **problem)
{
    if (!output_spares_all(call, generator->files_read))
        return STATUS_USAGE;
    Request *request = NEW(call->arena, Request);
    if (!generator_request(call->arena, generator, text, request, call->diags))
        return STATUS_INVALID;
    return ground_for(call, &generator->ontology, request, (Features){0}, problem);
}

Status load_source_problem(Call *call, const Problem **problem)
{
    const Generator *generator = load_generator(call, call_operand(call, 0));
    return generator ? ground_request(call, generator, call_operand(call, 1), problem) : STATUS_INVALID;
}

Status load_problem(Call *call, const Problem **problem)
{
    const char *path = call_operand(call, 0);
    if (!is_compiled_path(path))
        return load_source_problem(call, problem);
    if (call_operand(call, 1)) {
        diag_error(call->diags, "usage", NOWHERE, "%s already has its request compiled in", path);
        diag_hint(call->diags, "Leave out \"%s\", or give the generator instead.", call_operand(call, 1));
        return STATUS_USAGE;
    }
    const Compiled *compiled = compiled_load(call->arena, path, call->diags);
    return compiled ? ground_for(call, &compiled->ontology, &compiled->request, compiled->features, problem)
                    : STATUS_INVALID;
}

uint64_t choose_seed(Call *call)
{
    if (call_setting(call, &flag_seed))
        return call_number(call, &flag_seed, 0);
    /* 32 bits are short enough to type again, and survive JSON readers that use doubles. */
    uint32_t seed;
    if (getrandom(&seed, sizeof seed, 0) != sizeof seed)
        seed = (uint32_t)(uint64_t)(clock_seconds() * 1e9);
    diag_note(call->diags, "seed", NOWHERE, "repeat this with --seed %" PRIu32, seed);
    report_diags(call);
    return seed;
}
