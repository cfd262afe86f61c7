#include "cli/steps/inputs.h"

#include "cli/call/overwrite.h"
#include "runtime/distribution.h"
#include "runtime/learn/weights_file.h"

const Flag flag_weights = {"--weights", NULL, FLAG_TEXT, "FILE",
                           .help = "Apply the weights that \"figment learn\" wrote to FILE"};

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

/* The file replaces any features that were compiled in. */
static Status apply_weights(Call *call, Problem *problem)
{
    const char *path = call_text(call, &flag_weights);
    if (!path)
        return STATUS_OK;
    if (!output_spares(call, path))
        return STATUS_USAGE;
    bool usable = weights_read(call->arena, path, problem, &problem->features, call->diags);
    report_diags(call);
    return usable ? STATUS_OK : STATUS_INVALID;
}

static Status ground_for(Call *call, const Ontology *ontology, const Request *request, Features features,
                         const Problem **problem)
{
    Problem *grounded = (call->only_draws && !features.format ? ground_for_drawing : ground)(
        call->arena, ontology, request, call->diags);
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

Status load_compiled(Call *call, const Compiled **compiled)
{
    const char *path = call_operand(call, 0), *request = call_operand(call, 1);
    if (request) {
        call_refuse(call,
                    format_string(call->arena, "Leave out \"%s\", or give the generator instead.", request),
                    "%s is already compiled, so it takes no request", path);
        return STATUS_USAGE;
    }
    *compiled = compiled_load(call->arena, path, call->diags);
    return *compiled ? STATUS_OK : STATUS_INVALID;
}

Status ground_compiled(Call *call, const Compiled *compiled, const Problem **problem)
{
    return ground_for(call, &compiled->ontology, &compiled->request, compiled->features, problem);
}

Status load_problem(Call *call, const Problem **problem)
{
    if (!is_compiled_path(call_operand(call, 0))) {
        const Generator *generator = load_generator(call, call_operand(call, 0));
        return generator ? ground_request(call, generator, call_operand(call, 1), problem) : STATUS_INVALID;
    }
    const Compiled *compiled;
    Status status = load_compiled(call, &compiled);
    return status == STATUS_OK ? ground_compiled(call, compiled, problem) : status;
}
