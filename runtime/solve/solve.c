#include "runtime/solve/solve.h"

#include "runtime/sampler.h"
#include "runtime/solve/check.h"
#include "support/rng.h"

#include <errno.h>

enum { SECOND_OPINION_SECONDS = 3 };

/* Far from the streams of inventions, which count from 0. */
static const uint64_t OPEN_VARIABLES_STREAM = UINT64_MAX;

Status compile_unnamed(Arena *arena, const Problem *problem, const WriteOptions *options, Compiled *compiled,
                       Diags *diags)
{
    *compiled =
        (Compiled){.ontology = *problem->ontology, .request = *problem->request, .layout = problem->layout};
    Output *output = output_open_unnamed(arena, &compiled->path, diags);
    if (!output)
        return STATUS_GAVE_UP;
    Status status = write_problem(arena, problem, options, output, &compiled->written, diags);
    return status != STATUS_OK || output_flush(output, diags) ? status : STATUS_GAVE_UP;
}

/* ---- Judging an answer ---- */

/* A claim that there is no model comes without proof, so the built-in solver looks for one briefly. */
static Status judge_impossible(Arena *arena, const Compiled *compiled, const char *name, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    const Problem *problem =
        ground(scratch, &compiled->ontology, &compiled->request, &(Diags){.arena = scratch});
    Verdict verdict = decide(scratch, problem, deadline_in(SECOND_OPINION_SECONDS));
    arena_free(scratch);
    if (verdict == VERDICT_POSSIBLE) {
        diag_error(diags, "false-unsat", (Span){.file = name},
                   "this says that there is no model, but there is one");
        return STATUS_INVALID;
    }
    if (verdict == VERDICT_UNKNOWN)
        diag_note(
            diags, "unconfirmed", NOWHERE,
            "the solver says that there is no model; a quick check could neither confirm nor refute that");
    return STATUS_IMPOSSIBLE;
}

static const Value *draw_open_variables(Value *model, int32_t primary, uint64_t seed)
{
    Rng rng = rng_stream(seed, OPEN_VARIABLES_STREAM);
    for (int32_t variable = 1; variable <= primary; variable++)
        if (model[variable] == VALUE_OPEN)
            model[variable] = rng_below(&rng, 2) ? VALUE_TRUE : VALUE_FALSE;
    return model;
}

/* For an answer that gives a model or says that there is none. */
static Status judge(Arena *arena, const Compiled *compiled, Answer *answer, const char *name, bool reopen,
                    Diags *diags)
{
    if (answer->claim == CLAIM_IMPOSSIBLE)
        return judge_impossible(arena, compiled, name, diags);
    return check_model(arena, compiled, answer, reopen, diags) ? STATUS_OK : STATUS_INVALID;
}

static void hint_unless_given(Diags *diags, const char *hint)
{
    if (!VEC_LAST(diags->list).hint)
        diag_hint(diags, "%s", hint);
}

Status decode_answer(Arena *arena, const Compiled *compiled, const Text *text, const char *name,
                     uint64_t seed, const Value **model, Diags *diags)
{
    Answer answer;
    Status status = STATUS_INVALID;
    bool is_readable = answer_read(arena, text, name, compiled->written.variables, &answer, diags);
    if (is_readable && answer.claim == CLAIM_UNKNOWN) {
        diag_error(diags, "solver-gave-up", (Span){.file = name},
                   "the solver gave up before it found an answer");
        diag_hint(diags, "Give it more time, or try another solver.");
        return STATUS_GAVE_UP;
    }
    if (is_readable && answer.claim == CLAIM_NOTHING)
        diag_error(diags, "bad-model", (Span){.file = name},
                   "there is no model here, and no word that none exists");
    else if (is_readable)
        status = judge(arena, compiled, &answer, name, false, diags);
    if (status == STATUS_INVALID)
        hint_unless_given(diags,
                          format_string(arena, "Check that this is the whole of a solver's answer to %s.%s",
                                        compiled->path,
                                        !is_readable && answer.claim == CLAIM_MODEL
                                            ? " MiniSat puts its model in a result file."
                                            : ""));
    if (status == STATUS_OK)
        *model = draw_open_variables(answer.model, compiled->layout.primary, seed);
    return status;
}

/* ---- Running a solver ---- */

static void report_failure(Arena *arena, const Solver *solver, ProcessResult *run, Diags *diags)
{
    Text end = {.arena = arena};
    process_describe_end(run, &end);
    diag_error(diags, "solver-failed", NOWHERE, "the solver %s %s%s", solver->name, text_string(&end),
               run->end == PROCESS_EXITED ? " and gave no answer" : "");
    const char *words = solver_last_words(arena, run);
    if (run->end == PROCESS_TIMED_OUT)
        diag_hint(diags,
                  "Allow more time with --timeout, ask for fewer individuals, or try another --solver.");
    else if (words)
        diag_hint(diags, "It said \"%s\". Another --solver may do better.", words);
    else
        diag_hint(diags, "Another --solver may do better.");
}

static Status judge_run(Arena *arena, const Compiled *compiled, const Solver *solver, ProcessResult *run,
                        Answer *answer, Diags *diags)
{
    const char *name = format_string(arena, "%s's answer", solver->name);
    if (!answer_read(arena, solver_answer(solver, run), name, compiled->written.variables, answer, diags))
        return STATUS_INVALID;
    if (answer->claim == CLAIM_MODEL || answer->claim == CLAIM_IMPOSSIBLE)
        return judge(arena, compiled, answer, name, true, diags);
    report_failure(arena, solver, run, diags);
    return STATUS_GAVE_UP;
}

Status solve_compiled(Arena *arena, const Compiled *compiled, const Solver *solver, uint64_t seed,
                      Deadline deadline, const Value **model, Diags *diags)
{
    ProcessResult run = solver_run(arena, solver, compiled->path, compiled->written.format,
                                   (SolverOptions){.seed = seed, .deadline = deadline});
    Answer answer = {0};
    Status status = STATUS_GAVE_UP;
    if (run.end == PROCESS_EXITED) /* Exit codes differ from solver to solver, so only the answer counts. */
        status = judge_run(arena, compiled, solver, &run, &answer, diags);
    else if (run.end == PROCESS_NOT_STARTED && run.code == ENOENT)
        solver_report_missing(solver, diags);
    else
        report_failure(arena, solver, &run, diags);

    if (status == STATUS_OK)
        *model = draw_open_variables(answer.model, compiled->layout.primary, seed);
    if (status != STATUS_INVALID)
        return status;
    hint_unless_given(diags, format_string(arena,
                                           "The solver %s gave a wrong answer; the generator is not at "
                                           "fault. Try another --solver.",
                                           solver->name));
    return STATUS_GAVE_UP;
}
