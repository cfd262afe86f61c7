#include "runtime/bench/race.h"

#include "runtime/compiled.h"
#include "support/format/json.h"
#include "support/table.h"

#include <inttypes.h>

const char *const run_status_names[] = {"sat",     "unsat", "timeout", "memout",
                                        "unknown", "crash", "wrong",   NULL};

static void report_no_solver(const char *path, ProblemFormat format, Diags *diags)
{
    diag_warning(diags, "no-solver", NOWHERE, "%s is left out, since no solver in the race takes its format",
                 path);
    diag_hint(diags, "The solver %s does.", solver_default_name(format));
}

bool race_add_file(Arena *arena, Race *race, const char *path, bool installed_only, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    const Compiled *compiled = compiled_load(scratch, path, diags);
    if (!compiled)
        return false;
    ProblemFormat format = compiled->written.format;
    int32_t earlier = race->runs.count;
    VEC_EACH (solver, race->solvers) {
        if (!solver_takes(solver, format) ||
            (installed_only && !solver_is_installed(scratch, solver, format)))
            continue;
        RunKey key = {compiled->written.checksum, solver->name, solver_fingerprint(scratch, solver, format),
                      race->terms};
        VEC_PUSH(arena, race->runs, (Run){path, format, solver, .key = key});
    }
    if (race->runs.count == earlier)
        report_no_solver(path, format, diags);
    arena_free(scratch);
    return true;
}

void race_keep_shard(Arena *arena, Race *race, uint64_t index, uint64_t count)
{
    int32_t kept = 0;
    VEC_EACH (run, race->runs) {
        const char *key = run_key_text(arena, &run->key);
        if (hash_bytes(key, strlen(key)) % count == index)
            race->runs.items[kept++] = *run;
    }
    race->runs.count = kept;
}

const char *run_key_text(Arena *arena, const RunKey *key)
{
    Text text = {.arena = arena};
    json_add_double(&text, key->terms.timeout);
    text_format(&text, " %d %" PRIu64 " %" PRIx64 " %" PRIx64 " %s", key->terms.megabytes, key->terms.seed,
                key->checksum, key->command, key->solver);
    return text_string(&text);
}
