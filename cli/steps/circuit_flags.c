#include "cli/steps/circuit_flags.h"

#include "cli/call/progress_bar.h"

enum { DEFAULT_CIRCUIT_SECONDS = 120 };

const Flag flag_memory = {"--memory", NULL,    FLAG_NUMBER, "MB", "The most memory for the circuit (1024)",
                          1,          MEGABYTE};
const Flag flag_distribution = {"--distribution", NULL, FLAG_CHOICE, "declared|posterior",
                                .help = "Which distribution to use"};

CircuitLimits choose_circuit_limits(const Call *call, double share)
{
    return (CircuitLimits){
        (int64_t)call_number(call, &flag_memory, DEFAULT_CIRCUIT_MEGABYTES) * MEGABYTE,
        call_deadline(call, share * call_seconds(call, &flag_timeout, DEFAULT_CIRCUIT_SECONDS)),
        progress_bar(call)};
}

void report_circuit_too_large(Call *call, const CircuitLimits *limits, Severity severity)
{
    bool late = deadline_passed(limits->deadline);
    const char *need =
        late ? "more time" : format_string(call->arena, "more than %d MB", (int)(limits->bytes / MEGABYTE));
    if (severity == SEVERITY_ERROR)
        diag_error(call->diags, late ? "timeout" : "too-large", NOWHERE, "gave up: an exact answer needs %s",
                   need);
    else
        diag_note(call->diags, "approximate", NOWHERE, "the exact posterior needs %s, so this is approximate",
                  need);
    diag_hint(call->diags, "Ask for less, or raise %s.", late ? flag_timeout.name : flag_memory.name);
}

static const Distribution *prepare_posterior(Call *call, const Problem *problem)
{
    /* Half the time is kept for the approximate method. */
    CircuitLimits limits = choose_circuit_limits(call, 0.5);
    const Distribution *distribution = distribution_posterior(call->arena, problem, limits);
    progress_bar_clear(limits.progress);
    if (distribution_is_approximate(distribution))
        report_circuit_too_large(call, &limits, SEVERITY_NOTE);
    report_diags(call);
    return distribution;
}

const Distribution *choose_distribution(Call *call, const Problem *problem, DistributionUse use)
{
    bool needs_posterior = problem_needs_posterior(problem);
    if (call_number(call, &flag_distribution, needs_posterior))
        return prepare_posterior(call, problem);
    if (!needs_posterior)
        return use == FOR_DRAWING ? distribution_for_drawing(call->arena, problem)
                                  : distribution_declared(call->arena, problem);
    const Ontology *ontology = problem->ontology;
    if (problem->features.format)
        diag_error(call->diags, "needs-posterior", NOWHERE,
                   "learned weights only have a meaning under the posterior distribution");
    else
        diag_error(call->diags, "needs-posterior",
                   ontology->sentences.items[ontology->evidence.items[0].sentence].span,
                   "this sentence only has a meaning under the posterior distribution");
    diag_hint(call->diags, "Leave out \"--distribution declared\".");
    return NULL;
}
