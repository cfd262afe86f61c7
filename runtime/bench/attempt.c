#include "runtime/bench/attempt.h"

#include "runtime/solve/check.h"

#include <math.h>

static const char JAVA_OUT_OF_MEMORY[] = "java.lang.OutOfMemoryError";

static void judge_no_answer(Arena *arena, ProcessResult *process, RunResult *result)
{
    Text detail = {.arena = arena};
    process_describe_end(process, &detail);
    const char *words = solver_last_words(arena, process);
    if (words)
        text_format(&detail, ": %s", words);
    result->status = RUN_CRASH;
    result->detail = text_string(&detail);
}

static void judge_answer(Arena *arena, const Compiled *compiled, ProcessResult *process, Run *run)
{
    RunResult *result = &run->result;
    Diags faults = {.arena = arena};
    Answer answer;
    if (!answer_read(arena, solver_answer(run->solver, process), run->solver->name,
                     compiled->written.variables, &answer, &faults) ||
        (answer.claim == CLAIM_MODEL && !check_model(arena, compiled, &answer, false, &faults))) {
        const Diag *fault = &faults.list.items[0];
        result->status = RUN_WRONG;
        result->detail = strcmp(fault->code, "broken-constraint") == 0 && fault->span.text
                             ? format_string(arena, "%s: %s", fault->message, fault->span.text)
                             : fault->message;
    } else if (answer.claim == CLAIM_NOTHING) {
        judge_no_answer(arena, process, result);
    } else if (answer.claim == CLAIM_UNKNOWN) {
        result->status = RUN_UNKNOWN;
    } else {
        result->status = answer.claim == CLAIM_MODEL ? RUN_SAT : RUN_UNSAT;
    }
}

/* Java keeps to the limit by itself, and so fails before it can be stopped. */
static bool ran_out_of_memory(ProcessResult *process)
{
    return process->end == PROCESS_OUT_OF_MEMORY || strstr(text_string(&process->errors), JAVA_OUT_OF_MEMORY);
}

static void judge(Arena *arena, const Compiled *compiled, ProcessResult *process, Run *run)
{
    run->result = (RunResult){.seconds = round(process->seconds * 1000) / 1000,
                              .cpu_seconds = round(process->cpu_seconds * 1000) / 1000,
                              .megabytes = round((double)process->peak_memory / (1 << 20) * 10) / 10,
                              .detail = ""};
    if (ran_out_of_memory(process))
        run->result.status = RUN_MEMOUT;
    else if (process->end == PROCESS_TIMED_OUT || process->seconds > run->key.terms.timeout)
        run->result.status = RUN_TIMEOUT;
    else if (process->end == PROCESS_EXITED)
        judge_answer(arena, compiled, process, run);
    else
        judge_no_answer(arena, process, &run->result);
}

/* Loaded afresh, so that a race holds few symbol maps at once, and no result goes under a stale checksum. */
static const Compiled *load_unchanged(Arena *arena, const Run *run, Diags *diags)
{
    const Compiled *compiled = compiled_load(arena, run->path, diags);
    if (!compiled || compiled->written.checksum == run->key.checksum)
        return compiled;
    diag_error(diags, "file-changed", NOWHERE, "%s changed during the race", run->path);
    diag_hint(diags, "Run the same command again.");
    return NULL;
}

bool attempt_run(Arena *arena, Run *run, const atomic_bool *cancelled, Diags *diags)
{
    const RaceTerms *terms = &run->key.terms;
    SolverOptions options = {terms->seed, {.cancelled = cancelled}, terms->timeout, terms->megabytes};
    ProcessResult process = solver_run(arena, run->solver, run->path, run->format, options);
    const Compiled *compiled = load_unchanged(arena, run, diags);
    if (!compiled)
        return false;
    if (process.end == PROCESS_NOT_STARTED) {
        diag_error(diags, "solver-failed", NOWHERE, "the solver %s could not be started (%s)",
                   run->solver->name, strerror(process.code));
        diag_hint(diags, "Check the program in its description, or use fewer --jobs.");
        return false;
    }
    judge(arena, compiled, &process, run);
    return true;
}
