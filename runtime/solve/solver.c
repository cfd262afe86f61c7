#include "runtime/solve/solver.h"

#include "support/format/record.h"
#include "support/rng.h"
#include "support/spelling.h"
#include "support/system/embedded.h"
#include "support/system/folder.h"
#include "support/system/path.h"
#include "support/table.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    DESCRIPTION_FORMAT = 1,
    MAX_DESCRIPTION_BYTES = 1024 * 1024,
    MAX_QUOTED_BYTES = 200,
    MAX_SOLVER_SEED = 1000000000, /* Every solver takes the seeds from 1 to this. */
};

#define EXTENSION ".json"

extern const EmbeddedFile embedded_solvers[];

/* clang-format off */
RECORD(description, Solver,
    {MEMBER(Solver, format), .type = FIELD_INT, .max = DESCRIPTION_FORMAT},
    {MEMBER(Solver, package), .type = FIELD_TEXT},
    {MEMBER(Solver, needs), .type = FIELD_TEXT, .is_list = true},
    {MEMBER(Solver, cnf), .type = FIELD_TEXT, .is_list = true},
    {MEMBER(Solver, opb), .type = FIELD_TEXT, .is_list = true},
    {MEMBER(Solver, limit), .type = FIELD_TEXT, .is_list = true},
    {MEMBER(Solver, answer), .type = FIELD_CHOICE, .choices = (const char *const[]){"output", "result", NULL}});
/* clang-format on */

const char *solver_default_name(ProblemFormat format)
{
    return format == FORMAT_OPB ? "clasp" : "cryptominisat";
}

static const StringVec *command_for(const Solver *solver, ProblemFormat format)
{
    return format == FORMAT_OPB ? &solver->opb : &solver->cnf;
}

bool solver_takes(const Solver *solver, ProblemFormat format)
{
    return command_for(solver, format)->count > 0;
}

/* ---- Finding ---- */

static const char *without_extension(Arena *arena, const char *path)
{
    const char *name = path_name(path);
    return arena_substring(arena, name,
                           strlen(name) - (path_has_extension(name, EXTENSION) ? strlen(EXTENSION) : 0));
}

/* So that a description and its script can be kept, and moved, together. */
static void anchor_program(Arena *arena, StringVec *command, const char *path)
{
    if (command->count && command->items[0][0] != '/' && strchr(command->items[0], '/'))
        command->items[0] = path_join(arena, path_folder(arena, path), command->items[0]);
}

static Status read_description(Arena *arena, const cJSON *json, const char *path, Solver *solver,
                               Diags *diags)
{
    if (!json || !json_check_format(json, DESCRIPTION_FORMAT, "solver description", path, diags))
        return STATUS_INVALID;
    *solver = (Solver){.name = without_extension(arena, path)};
    const char *fault = record_read(arena, &description, json, solver);
    if (!fault && !solver->cnf.count && !solver->opb.count)
        fault = "it has no command for \"cnf\" or for \"opb\"";
    if (fault) {
        diag_error(diags, "bad-solver", (Span){.file = path}, "this solver description cannot be used: %s",
                   fault);
        diag_hint(diags, "The simplest one is {\"format\": 1, \"cnf\": [\"my-solver\", \"{input}\"]}.");
        return STATUS_INVALID;
    }
    anchor_program(arena, &solver->cnf, path);
    anchor_program(arena, &solver->opb, path);
    return STATUS_OK;
}

static StringVec user_folders(Arena *arena)
{
    StringVec folders = {0};
    for (const char *rest = getenv("FIGMENT_SOLVER_PATH"); rest && *rest;) {
        size_t length = strcspn(rest, ":");
        if (length)
            VEC_PUSH(arena, folders, arena_substring(arena, rest, length));
        rest += length + (rest[length] == ':');
    }
    const char *config = getenv("XDG_CONFIG_HOME"), *home = getenv("HOME");
    if (config && *config)
        VEC_PUSH(arena, folders, path_join(arena, config, "figment/solvers"));
    else if (home && *home)
        VEC_PUSH(arena, folders, path_join(arena, home, ".config/figment/solvers"));
    return folders;
}

static const char *user_description(Arena *arena, const char *name)
{
    if (strchr(name, '/') || path_has_extension(name, EXTENSION))
        return name;
    StringVec folders = user_folders(arena);
    VEC_EACH (folder, folders) {
        const char *path = format_string(arena, "%s/%s" EXTENSION, *folder, name);
        if (!access(path, F_OK))
            return path;
    }
    return NULL;
}

static Status report_unknown(Arena *arena, const char *name, Diags *diags)
{
    Suggestion suggestion = {.typed = name};
    Text known = {.arena = arena};
    for (const EmbeddedFile *file = embedded_solvers; file->name; file++) {
        const char *solver = without_extension(arena, file->name);
        suggestion_offer(&suggestion, solver);
        text_format(&known, "%s%s", known.length ? ", " : "", solver);
    }
    diag_error(diags, "unknown-solver", NOWHERE, "there is no solver called \"%s\"", name);
    if (suggestion.best)
        diag_hint(diags, "Did you mean \"%s\"?", suggestion.best);
    else
        diag_hint(diags, "Choose one of %s, or name a JSON file that describes your own.",
                  text_string(&known));
    return STATUS_USAGE;
}

Status solver_find(Arena *arena, const char *name, Solver *solver, Diags *diags)
{
    const char *path = user_description(arena, name);
    if (path)
        return read_description(arena, json_read_file(arena, path, MAX_DESCRIPTION_BYTES, diags), path,
                                solver, diags);
    if (!strcmp(name, "cryptominisat5")) /* What its program is called. */
        return solver_find(arena, "cryptominisat", solver, diags);
    for (const EmbeddedFile *file = embedded_solvers; file->name; file++)
        if (!strcmp(name, without_extension(arena, file->name)))
            return read_description(arena, json_parse(arena, file->bytes, file->length, file->name, diags),
                                    file->name, solver, diags);
    return report_unknown(arena, name, diags);
}

/* A folder that cannot be read has none. */
static void add_names_in(Arena *arena, const char *folder, StringVec *names)
{
    StringVec files = {0};
    list_folder(arena, folder, EXTENSION, &files, NOWHERE, &(Diags){.arena = arena});
    VEC_EACH (file, files)
        if (ends_with(*file, EXTENSION)) /* In small letters, as solver_find needs. */
            VEC_PUSH(arena, *names, without_extension(arena, *file));
}

StringVec solver_names(Arena *arena)
{
    StringVec names = {0};
    for (const EmbeddedFile *file = embedded_solvers; file->name; file++)
        VEC_PUSH(arena, names, without_extension(arena, file->name));
    VEC_EACH_OF (folder, user_folders(arena))
        add_names_in(arena, *folder, &names);
    sort_names(&names);
    return names;
}

static bool has_needs(const Solver *solver)
{
    VEC_EACH (file, solver->needs)
        if (access(*file, F_OK))
            return false;
    return true;
}

bool solver_is_installed(Arena *arena, const Solver *solver, ProblemFormat format)
{
    const char *program = command_for(solver, format)->items[0], *folders = getenv("PATH");
    if (!has_needs(solver))
        return false;
    if (strchr(program, '/'))
        return !access(program, X_OK);
    for (char *rest = arena_string(arena, folders ? folders : "/bin:/usr/bin"); rest;) {
        const char *folder = strsep(&rest, ":");
        if (!access(path_join(arena, *folder ? folder : ".", program), X_OK))
            return true;
    }
    return false;
}

void solver_report_missing(const Solver *solver, Diags *diags)
{
    diag_error(diags, "solver-missing", NOWHERE, "the solver %s is not installed", solver->name);
    if (*solver->package)
        diag_hint(diags,
                  "On Debian, \"sudo apt install %s\" installs it. \"figment imagine\" needs no solver.",
                  solver->package);
    else
        diag_hint(
            diags,
            "Check that the program in its description is on the PATH, and that the files it needs exist.");
}

/* The program's folder is left out, since it differs from one machine to the next. */
uint64_t solver_fingerprint(Arena *arena, const Solver *solver, ProblemFormat format)
{
    const StringVec *command = command_for(solver, format);
    Text text = {.arena = arena};
    text_format(&text, "%d %s", solver->answer, path_name(command->items[0]));
    for (int32_t i = 1; i < command->count; i++)
        text_format(&text, "\n%s", command->items[i]);
    VEC_EACH (argument, solver->limit)
        text_format(&text, "\t%s", *argument);
    return hash_bytes(text.data, text.length);
}

/* ---- Running ---- */

static const char *fill_in(Arena *arena, const char *argument, SolverOptions options)
{
    int32_t seed = 1 + rng_index(&(Rng){options.seed}, MAX_SOLVER_SEED);
    const char *const values[][2] = {{"{input}", PROCESS_INPUT_PATH},
                                     {"{result}", PROCESS_RESULT_PATH},
                                     {"{seed}", format_string(arena, "%d", seed)},
                                     {"{memory}", format_string(arena, "%d", options.megabytes)}};
    Text text = {.arena = arena};
    while (*argument) {
        size_t i = 0;
        while (i < COUNT_OF(values) && !starts_with(argument, values[i][0]))
            i++;
        if (i < COUNT_OF(values)) {
            text_add(&text, values[i][1]);
            argument += strlen(values[i][0]);
        } else {
            text_add_char(&text, *argument++);
        }
    }
    return text_string(&text);
}

ProcessResult solver_run(Arena *arena, const Solver *solver, const char *path, ProblemFormat format,
                         SolverOptions options)
{
    if (!has_needs(solver))
        return (ProcessResult){PROCESS_NOT_STARTED, errno, .output.arena = arena, .errors.arena = arena,
                               .result.arena = arena};
    StringVec arguments = {0};
    VEC_EACH (argument, *command_for(solver, format)) {
        VEC_PUSH(arena, arguments, fill_in(arena, *argument, options));
        if (arguments.count == 1 && options.megabytes)
            VEC_EACH (extra, solver->limit)
                VEC_PUSH(arena, arguments, fill_in(arena, *extra, options));
    }
    VEC_PUSH(arena, arguments, NULL);
    return process_run(arena, &(ProcessOptions){arguments.items, .input_path = path,
                                                .deadline = options.deadline, .time_limit = options.seconds,
                                                .memory_limit = (size_t)options.megabytes << 20});
}

Text *solver_answer(const Solver *solver, ProcessResult *run)
{
    return solver->answer == ANSWER_IN_RESULT ? &run->result : &run->output;
}

/* The last line that is not a comment, as it most often says what went wrong. NULL if there is none. */
static const char *last_words(Arena *arena, Text *text)
{
    const char *start = text_string(text);
    for (const char *end = start + text->length; end > start;) {
        const char *line = end;
        while (line > start && line[-1] != '\n')
            line--;
        size_t length = (size_t)(end - line);
        if (length > 1 && !starts_with(line, "c "))
            return arena_substring(arena, line, length < MAX_QUOTED_BYTES ? length : MAX_QUOTED_BYTES);
        end = line > start ? line - 1 : start;
    }
    return NULL;
}

const char *solver_last_words(Arena *arena, ProcessResult *run)
{
    const char *words = last_words(arena, &run->errors);
    return !words && run->end == PROCESS_EXITED ? last_words(arena, &run->output) : words;
}
