#include "runtime/bench/score.h"

#include "support/table.h"

#include <math.h>
#include <stdlib.h>

bool race_cross_check(Arena *arena, Race *race, Diags *diags)
{
    Table finder_of_file = {.arena = arena};
    VEC_EACH (run, race->runs)
        if (run->result.status == RUN_SAT)
            *table_entry(&finder_of_file, &run->key.checksum, sizeof run->key.checksum) =
                (int32_t)(run - race->runs.items);
    bool sound = true;
    VEC_EACH (run, race->runs) {
        int32_t finder = table_get(&finder_of_file, &run->key.checksum, sizeof run->key.checksum);
        bool is_refuted = run->result.status == RUN_UNSAT && finder != NONE;
        if (is_refuted) {
            run->result.status = RUN_WRONG;
            run->result.detail = format_string(arena, "it says that there is no model, but %s found one",
                                               race->runs.items[finder].solver->name);
        }
        if (run->result.status == RUN_WRONG) {
            diag_error(diags, is_refuted ? "solvers-disagree" : "wrong-answer", (Span){.file = run->path},
                       "%s is wrong: %s", run->solver->name, run->result.detail);
            sound = false;
        }
    }
    return sound;
}

double run_par2(const Run *run)
{
    return run_is_solved(run) ? run->result.seconds : 2 * run->key.terms.timeout;
}

static Score score_solver(const Race *race, const Solver *solver)
{
    Score score = {.solver = solver->name};
    VEC_EACH (run, race->runs) {
        if (run->solver != solver)
            continue;
        score.runs++;
        score.solved += run_is_solved(run);
        score.with_status[run->result.status]++;
        score.seconds += run_is_solved(run) ? run->result.seconds : 0;
        score.megabytes = fmax(score.megabytes, run->result.megabytes);
        score.par2 += run_par2(run);
    }
    score.seconds = round(score.seconds * 1000) / 1000;
    score.par2 = score.runs ? round(score.par2 / score.runs * 1000) / 1000 : 0;
    return score;
}

static int by_par2(const void *first, const void *second)
{
    const Score *a = first, *b = second;
    return a->par2 != b->par2 ? (a->par2 > b->par2) - (a->par2 < b->par2) : strcmp(a->solver, b->solver);
}

ScoreVec race_scores(Arena *arena, const Race *race)
{
    ScoreVec scores = {0};
    VEC_EACH (solver, race->solvers) {
        Score score = score_solver(race, solver);
        if (score.runs)
            VEC_PUSH(arena, scores, score);
    }
    if (scores.count)
        qsort(scores.items, (size_t)scores.count, sizeof *scores.items, by_par2);
    return scores;
}
