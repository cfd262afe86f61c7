#include "cli/call/overwrite.h"
#include "cli/call/progress_bar.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/steps/circuit_flags.h"
#include "cli/steps/inputs.h"
#include "cli/steps/questions.h"
#include "runtime/learn/candidates.h"
#include "runtime/learn/examples.h"
#include "runtime/learn/fit.h"
#include "runtime/learn/learned.h"
#include "runtime/learn/weights_file.h"

#include <stdlib.h>

enum { MAX_EXAMPLES_BYTES = 1024 * 1024 * 1024 };
static const double default_prior = 1, least_prior = 0.001, most_prior = 1000000;

static const Flag flag_from = {"--from", NULL, FLAG_TEXT, "EXAMPLES",
                               .help = "The inventions that you liked, as JSON lines from imagine"};
static const Flag flag_prior = {"--prior", NULL, FLAG_TEXT, "STRENGTH",
                                .help = "How firmly to hold on to the generator's own odds (1)"};
static const Flag flag_any_size = {"--any-size", NULL, FLAG_SWITCH,
                                   .help =
                                       "Learn nothing about single cells, so that the weights suit any map"};

typedef struct {
    Call *call;
    Examples examples;
    Problem problem; /* With the candidate features. */
    const Schedule *schedule;
    Lesson lesson;
} Learner;

/* ---- Input ---- */

static Status check_flags(Call *call, double *prior)
{
    if (!call_text(call, &flag_from))
        return call_refuse(call, call_example(call, NULL), "learn needs --from and a file of examples");
    const char *text = call_text(call, &flag_prior);
    char *end = NULL;
    *prior = text ? strtod(text, &end) : default_prior;
    if (text && (*end || !(*prior >= least_prior && *prior <= most_prior)))
        return call_refuse(call, "With 10, the odds move less than usual; with 0.1, more.",
                           "--prior needs a number from %g to %.0f, not \"%s\"", least_prior, most_prior,
                           text);
    return output_spares(call, call_text(call, &flag_from)) ? STATUS_OK : STATUS_USAGE;
}

static bool read_examples(Call *call, Examples *examples)
{
    Input input = call_read(call, call_text(call, &flag_from), MAX_EXAMPLES_BYTES);
    if (!input.text)
        return false;
    *examples = examples_split(call->arena, input.name, input.text);
    if (!examples->list.count) {
        diag_error(call->diags, "no-examples", (Span){.file = examples->file}, "there are no examples here");
        diag_hint(
            call->diags,
            "Draw some with \"figment imagine --format json -n 100\", and keep the lines that you like.");
    }
    return examples->list.count > 0;
}

static Status load(Learner *learner)
{
    Call *call = learner->call;
    const Generator *generator = load_generator(call, call_operand(call, 0));
    if (!generator || !read_examples(call, &learner->examples))
        return STATUS_INVALID;
    const Problem *problem;
    Status status =
        ground_request(call, generator, choose_request(call, generator, &learner->examples), &problem);
    if (status != STATUS_OK)
        return status;
    learner->problem = *problem;
    learner->problem.features = candidate_features(call->arena, problem, !call_setting(call, &flag_any_size));
    learner->schedule = schedule_build(call->arena, network_build(call->arena, &learner->problem, true));
    return learner->schedule->consistent ? STATUS_OK
                                         : report_impossible(call, problem->ontology, problem->request, NULL);
}

static Status tally(Learner *learner)
{
    Call *call = learner->call;
    Progress progress = progress_bar(call);
    learner->lesson.features = learner->problem.features.list.count;
    learner->lesson.examples = learner->examples.list.count;
    learner->lesson.observed = examples_tally(call->arena, &learner->examples, &learner->problem,
                                              learner->schedule, progress, call->diags);
    progress_bar_clear(progress);
    return learner->lesson.observed ? STATUS_OK : STATUS_INVALID;
}

/* ---- Fitting ---- */

/* The examples are valid, so the circuit is possible. NULL after reporting that it passed a limit. */
static const Fitted *fit(Learner *learner)
{
    Call *call = learner->call;
    Lesson *lesson = &learner->lesson;
    CircuitLimits limits = choose_circuit_limits(call, 1);
    lesson->deadline = limits.deadline;
    lesson->progress = limits.progress;
    lesson->circuit = circuit_compile(call->arena, &learner->problem.layout, learner->schedule, limits);
    const Fitted *fitted = lesson->circuit->is_whole ? fit_weights(call->arena, lesson) : NULL;
    progress_bar_clear(limits.progress);
    if (fitted)
        return fitted;
    report_circuit_too_large(call, &limits, SEVERITY_ERROR);
    diag_hint(call->diags, "Raise %s, or learn from %s.",
              deadline_passed(limits.deadline) ? flag_timeout.name : flag_memory.name,
              learner->problem.layout.grid.width
                  ? "smaller maps with --any-size, and use those weights on large ones"
                  : "inventions with fewer individuals, whose weights suit any number");
    return NULL;
}

static Status run_learn(Call *call)
{
    Learner learner = {.call = call};
    Status status = check_flags(call, &learner.lesson.prior);
    if (status == STATUS_OK)
        status = load(&learner);
    if (status == STATUS_OK)
        status = tally(&learner);
    if (status != STATUS_OK)
        return status;
    Output *output = result_open(call);
    const Fitted *fitted = output ? fit(&learner) : NULL;
    if (!fitted)
        return STATUS_GAVE_UP;
    Features learned = learned_features(call->arena, &learner.problem.features, fitted);
    Text text = {.arena = call->arena};
    weights_write(&learned, &text);
    if (result_commit(call, output, &text) != STATUS_OK)
        return STATUS_GAVE_UP;
    report_learned(call->arena, &learner.problem, learner.lesson.examples, fitted, call->diags);
    return STATUS_OK;
}

const Command learn_command = {
    .name = "learn",
    .operands = "SOURCE [REQUEST]",
    .summary = "Fit weights to inventions that you liked",
    .example = "figment learn herd.gen --from liked.jsonl -o weights.json",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_from, &flag_prior, &flag_any_size, &flag_memory, &flag_timeout,
                                   &flag_output, NULL},
    .run = run_learn,
};
