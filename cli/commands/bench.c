#include "cli/call/overwrite.h"
#include "cli/call/progress_bar.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "runtime/bench/cactus.h"
#include "runtime/bench/report.h"
#include "runtime/bench/runner.h"
#include "runtime/bench/score.h"
#include "runtime/compiled.h"
#include "support/system/path.h"
#include "support/table.h"

#include <ctype.h>
#include <stdlib.h>
#include <unistd.h>

enum { DEFAULT_SECONDS = 60, DEFAULT_MEGABYTES = 4096, MAX_JOBS = 64, MAX_SHARDS = 1000000 };

static const Flag flag_solver = {"--solver", NULL, FLAG_TEXT, "NAME",
                                 .help = "Race this solver; may be repeated (all that are installed)"};
static const Flag flag_run_timeout = {"--timeout", NULL, FLAG_SECONDS, "SECONDS",
                                      .help = "The most time for each run (60)"};
static const Flag flag_run_memory = {
    "--memory", NULL, FLAG_NUMBER, "MB", "The most memory for each run (4096)", 1, INT32_MAX};
static const Flag flag_jobs = {"--jobs", "-j", FLAG_NUMBER, "N", "Run N solvers at a time (1)", 1, MAX_JOBS};
static const Flag flag_solver_seed = {"--seed", NULL,      FLAG_NUMBER, "N", "Seed the solvers from N (0)",
                                      0,        UINT64_MAX};
/* In the order of RaceFormat. */
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|csv|json", .help = "How to report"};
static const Flag flag_summary = {"--summary", NULL, FLAG_SWITCH, .help = "Report only each solver's totals"};
static const Flag flag_plot = {"--plot", NULL, FLAG_TEXT, "FILE",
                               .help = "Draw a cactus plot, as .svg or .png"};
static const Flag flag_journal = {"--journal", NULL, FLAG_TEXT, "FILE",
                                  .help = "Resume from FILE and add to it; may be repeated (OUTPUT.journal)"};
static const Flag flag_shard = {"--shard", NULL, FLAG_TEXT, "I/N",
                                .help = "Do only share I of N, counting from 1"};

/* ---- Planning ---- */

static bool read_shard(const char *text, uint64_t *index, uint64_t *count)
{
    char *end;
    *index = strtoull(text, &end, 10);
    if (!isdigit((unsigned char)*text) || *end != '/' || !isdigit((unsigned char)end[1]))
        return false;
    *count = strtoull(end + 1, &end, 10);
    return !*end && *index >= 1 && *index <= *count && *count <= MAX_SHARDS;
}

static Status choose_solvers(Call *call, Race *race)
{
    StringVec names =
        call_setting(call, &flag_solver) ? call_texts(call, &flag_solver) : solver_names(call->arena);
    Table seen = {.arena = call->arena};
    VEC_EACH (name, names) {
        Solver solver;
        if (path_has_extension(*name, ".json") && !output_spares(call, *name))
            return STATUS_USAGE;
        Status status = solver_find(call->arena, *name, &solver, call->diags);
        if (status != STATUS_OK)
            return status;
        int32_t *place = table_string_entry(&seen, solver.name);
        if (*place != NONE)
            return call_refuse(call, "Name each solver once. A description goes by the name of its file.",
                               "two solvers are called %s", solver.name);
        *place = race->solvers.count;
        VEC_PUSH(call->arena, race->solvers, solver);
    }
    return STATUS_OK;
}

static Status add_files(Call *call, Race *race)
{
    VEC_EACH (path, call->operands) {
        if (!is_compiled_path(*path))
            return call_refuse(
                call, "Name files that \"figment compile\" wrote. Their symbol maps are found beside them.",
                "%s does not end in .cnf or .opb", *path);
        if (!race_add_file(call->arena, race, *path, !call_setting(call, &flag_solver), call->diags))
            return STATUS_INVALID;
    }
    return race->runs.count ? STATUS_OK
                            : call_refuse(call, "Install or name a solver that takes these files.",
                                          "there is nothing to run");
}

static Status plan_race(Call *call, Race *race)
{
    *race = (Race){.terms = {call_seconds(call, &flag_run_timeout, DEFAULT_SECONDS),
                             (int32_t)call_number(call, &flag_run_memory, DEFAULT_MEGABYTES),
                             call_number(call, &flag_solver_seed, 0)}};
    uint64_t shard = 1, shards = 1;
    if (call_setting(call, &flag_shard) && !read_shard(call_text(call, &flag_shard), &shard, &shards))
        return call_refuse(call, "For the second of four shares, write --shard 2/4.",
                           "--shard takes I/N, with I from 1 to N");
    Status status = choose_solvers(call, race);
    if (status == STATUS_OK)
        status = add_files(call, race);
    if (status == STATUS_OK)
        race_keep_shard(call->arena, race, shard - 1, shards);
    return status;
}

/* ---- Files ---- */

typedef struct {
    Output *report, *plot;
    Journal *journal;
    const char *journal_path; /* The one that grows, or NULL. */
} Files;

static StringVec journal_paths(const Call *call)
{
    StringVec paths = call_texts(call, &flag_journal);
    const char *output = call_text(call, &flag_output);
    if (!paths.count && is_ordinary_file(output))
        VEC_PUSH(call->arena, paths, format_string(call->arena, "%s.journal", output));
    return paths;
}

/* The last one need not exist yet. */
static Status read_journals(Call *call, Files *files)
{
    StringVec paths = journal_paths(call);
    files->journal = journal_new(call->arena);
    VEC_EACH (path, paths) {
        files->journal_path = *path;
        if (is_same_place(call->arena, *path, call_text(call, &flag_output)) ||
            is_same_place(call->arena, *path, call_text(call, &flag_plot)))
            return call_refuse(call, "Give --journal a file of its own.",
                               "the journal %s would be overwritten", *path);
        bool is_new = path == &VEC_LAST(paths) && access(*path, F_OK) != 0;
        if (!is_new && !journal_read(files->journal, *path, call->diags))
            return STATUS_INVALID;
    }
    return STATUS_OK;
}

/* All are opened before the race, so that a mistyped folder does not come to light hours later. */
static Status open_files(Call *call, Files *files)
{
    const char *report = call_text(call, &flag_output), *plot = call_text(call, &flag_plot);
    if (plot && !path_has_extension(plot, ".svg") && !path_has_extension(plot, ".png"))
        return call_refuse(call, "For example: --plot cactus.svg",
                           "--plot takes a file that ends in .svg or .png");
    if (is_same_place(call->arena, report, plot))
        return call_refuse(call, "Give -o another name.", "the report and the plot cannot share a file");
    Status status = read_journals(call, files);
    if (status != STATUS_OK)
        return status;
    files->report = result_open(call);
    files->plot = plot && files->report ? output_open(call->arena, plot, call->diags) : NULL;
    return files->report && (!plot || files->plot) ? STATUS_OK : STATUS_GAVE_UP;
}

static bool write_report(Call *call, const Race *race, Output *output)
{
    Text text = {.arena = call->arena};
    race_report(call->arena, race, (RaceFormat)result_format(call, &flag_format, NULL),
                call_setting(call, &flag_summary) != NULL, &text);
    return result_commit(call, output, &text) == STATUS_OK;
}

static bool write_plot(Call *call, const Race *race, Output *output)
{
    Drawing drawing = draw_cactus(call->arena, race);
    Text picture = {.arena = call->arena};
    if (path_has_extension(call_text(call, &flag_plot), ".svg"))
        drawing_write_svg(&drawing, &picture);
    else if (!drawing_write_png(&drawing, &picture, call->diags))
        return false;
    return result_commit(call, output, &picture) == STATUS_OK;
}

static Status run_bench(Call *call)
{
    Race race;
    Files files = {0};
    Status status = plan_race(call, &race);
    if (status == STATUS_OK)
        status = open_files(call, &files);
    if (status != STATUS_OK)
        return status;
    report_diags(call);
    RunnerOptions options = {(int32_t)call_number(call, &flag_jobs, 1), files.journal_path,
                             progress_bar(call)};
    status = race_run(call->arena, &race, files.journal, options, call->diags);
    progress_bar_clear(options.progress);
    if (status != STATUS_OK)
        return status;
    bool is_sound = race_cross_check(call->arena, &race, call->diags);
    if (!write_report(call, &race, files.report) || (files.plot && !write_plot(call, &race, files.plot)))
        return STATUS_GAVE_UP;
    return is_sound ? STATUS_OK : STATUS_INVALID;
}

const Command bench_command = {
    .name = "bench",
    .operands = "COMPILED...",
    .summary = "Race solvers over compiled files, and check their answers",
    .example = "figment bench *.cnf --timeout 10 --plot cactus.svg -o results.csv",
    .min_operands = 1,
    .max_operands = INT32_MAX,
    .flags = (const Flag *const[]){&flag_solver, &flag_run_timeout, &flag_run_memory, &flag_jobs,
                                   &flag_solver_seed, &flag_format, &flag_summary, &flag_plot, &flag_journal,
                                   &flag_shard, &flag_output, NULL},
    .run = run_bench,
};
