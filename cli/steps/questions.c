#include "cli/steps/questions.h"

#include "cli/call/progress_bar.h"
#include "cli/steps/circuit_flags.h"
#include "frontend/lint/lint.h"
#include "runtime/batch.h"
#include "runtime/explain/report.h"
#include "runtime/trial/occurrence.h"

#include <inttypes.h>

const Flag flag_samples = {
    "--samples", "-n", FLAG_NUMBER, "N", "Estimate from N samples, where odds cannot be exact", 1, INT32_MAX};

void check_generator(Call *call, const Generator *generator, double proof_seconds)
{
    lint_generator(call->arena, generator, call->diags);
    warn_of_absent_terms(call->arena, &generator->ontology, generator->tests, deadline_in(proof_seconds),
                         call->diags);
    diags_sort(call->diags);
}

const char *count_inventions(Call *call, const Problem *problem)
{
    CircuitLimits limits = choose_circuit_limits(call, 1);
    const Schedule *schedule = schedule_build(call->arena, network_build(call->arena, problem, false));
    const Circuit *circuit = circuit_compile(call->arena, &problem->layout, schedule, limits);
    progress_bar_clear(limits.progress);
    if (!circuit->is_whole && !circuit->is_impossible) {
        report_circuit_too_large(call, &limits, SEVERITY_ERROR);
        return NULL;
    }
    return circuit_count(call->arena, circuit);
}

static Status draw_samples(Call *call, Odds *odds, bool wants_histograms, Deadline deadline)
{
    Sampling sampling = {choose_seed(call),
                         (int64_t)call_number(call, &flag_samples, (uint64_t)odds_default_samples(odds)),
                         wants_histograms, deadline, progress_bar(call)};
    Status status = odds_sample(call->arena, odds, &sampling);
    progress_bar_clear(sampling.progress);
    if (status == STATUS_GAVE_UP)
        report_timeout(call->diags, call_seconds(call, &flag_timeout, DEFAULT_DRAW_SECONDS));
    else if (status == STATUS_OK && odds->samples < sampling.count)
        diag_note(call->diags, "fewer-samples", NOWHERE,
                  "time ran out after %" PRId64 " of %" PRId64 " samples", odds->samples, sampling.count);
    return status;
}

Status find_odds(Call *call, const Problem *problem, bool wants_histograms, Odds *odds)
{
    double seconds = call_seconds(call, &flag_timeout, 0);
    Deadline deadline = call_deadline(call, seconds);
    const Distribution *distribution = choose_distribution(call, problem, FOR_ODDS);
    if (!distribution)
        return STATUS_INVALID;
    /* Some of the time is kept for samples. */
    Status status = odds_solve(call->arena, problem, distribution, call_deadline(call, seconds / 3), odds);
    if (status == STATUS_OK && (odds->needs_samples || wants_histograms))
        return draw_samples(call, odds, wants_histograms, deadline);
    return status;
}

Status report_impossible(Call *call, const Ontology *ontology, const Request *request, const Kept *kept)
{
    const Problem *problem = ground(call->arena, ontology, request, &(Diags){.arena = call->arena});
    if (problem) {
        Explanation why =
            explain_impossible(call->arena, problem, kept, call_deadline(call, UNASKED_EXPLAIN_SECONDS));
        explanation_report(&why, call->diags);
    } else {
        diag_error(call->diags, "impossible", NOWHERE, "\"%s\" is impossible, and too large to say why",
                   request->text);
        diag_hint(call->diags, "Ask for fewer, to see which sentences are at fault.");
    }
    return STATUS_IMPOSSIBLE;
}
