#include "runtime/solve/solve.h"

#include "backend/map/symbol_map.h"
#include "cli/call/overwrite.h"
#include "cli/commands.h"
#include "cli/steps/inputs.h"
#include "cli/steps/solving.h"

enum { DEFAULT_SECONDS = 60 };

static const Flag flag_solver = {"--solver", NULL, FLAG_TEXT, "NAME",
                                 .help = "cryptominisat (the default), cadical, minisat, picosat, clasp, "
                                         "minisat+, sat4j or FILE.json"};

static Status choose_solver(Call *call, ProblemFormat format, Solver *solver)
{
    const char *name = call_text(call, &flag_solver);
    if (name && (strchr(name, '/') || ends_with(name, ".json")) && !output_spares(call, name))
        return STATUS_USAGE;
    return solver_find(call->arena, name ? name : solver_default_name(format), solver, call->diags);
}

static Status prepare_source(Call *call, Solver *solver, Compiled *compiled)
{
    const Problem *problem;
    Status status = choose_solver(call, FORMAT_CNF, solver);
    if (status == STATUS_OK)
        status = load_problem(call, &problem);
    if (status != STATUS_OK)
        return status;
    /* OPB is the smaller, unless --encoding shows that CNF is wanted. */
    bool wants_cnf = call_setting(call, &flag_encoding) || !solver_takes(solver, FORMAT_OPB);
    WriteOptions options = {.format =
                                wants_cnf && solver_takes(solver, FORMAT_CNF) ? FORMAT_CNF : FORMAT_OPB};
    choose_encodings(call, &options);
    return compile_unnamed(call->arena, problem, &options, compiled, call->diags);
}

static Status prepare_compiled(Call *call, Solver *solver, Compiled *compiled)
{
    const Flag *encoding = call_setting(call, &flag_encoding) ? &flag_encoding : &flag_connectivity;
    if (call_setting(call, encoding))
        return call_refuse(call, "Leave that out, or name the generator instead.",
                           "%s is already compiled, so it takes no %s", call_operand(call, 0),
                           encoding->name);
    const Compiled *loaded;
    Status status = load_compiled(call, &loaded);
    if (status != STATUS_OK)
        return status;
    *compiled = *loaded;
    ProblemFormat format = compiled->written.format;
    status = choose_solver(call, format, solver);
    if (status != STATUS_OK || solver_takes(solver, format))
        return status;
    const char *hint = format_string(call->arena, "Use --solver %s, or compile to the other format.",
                                     solver_default_name(format));
    return call_refuse(call, hint, "the solver %s does not take %s", solver->name,
                       problem_format_name(format));
}

static Status run_solve(Call *call)
{
    Solver solver;
    Compiled compiled;
    Status status = is_compiled_path(call_operand(call, 0)) ? prepare_compiled(call, &solver, &compiled)
                                                            : prepare_source(call, &solver, &compiled);
    Display display;
    if (status == STATUS_OK)
        status = choose_display(call, &compiled.layout, 1, &display);
    if (status != STATUS_OK)
        return status;
    uint64_t seed = choose_seed(call);
    report_diags(call);
    Deadline deadline = deadline_in(call_seconds(call, &flag_timeout, DEFAULT_SECONDS));
    const Value *model = NULL;
    status = solve_compiled(call->arena, &compiled, &solver, seed, deadline, &model, call->diags);
    return show_solution(call, &display, &compiled, status, model, seed);
}

const Command solve_command = {
    .name = "solve",
    .operands = "(SOURCE [REQUEST] | COMPILED)",
    .summary = "Find one invention with an external solver",
    .example = "figment solve herd.gen \"5 goats\" --solver cadical",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_solver, &flag_timeout, &flag_seed, &flag_encoding,
                                   &flag_connectivity, &flag_render_format, &flag_output, NULL},
    .run = run_solve,
};
