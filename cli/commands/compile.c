#include "backend/map/symbol_map.h"
#include "cli/commands.h"
#include "cli/steps/depfile.h"
#include "cli/steps/inputs.h"
#include "cli/steps/solving.h"

static const Flag flag_problem_file = {"--output", "-o", FLAG_TEXT, "OUT",
                                       .help = "Write OUT, a .cnf or .opb file, and OUT.map.json"};
static const Flag flag_annotate = {"--annotate", NULL, FLAG_SWITCH,
                                   .help = "Explain the variables and constraints in comments"};
static const Flag flag_weighted = {"--weighted", NULL, FLAG_SWITCH,
                                   .help = "Add the posterior's weights to CNF, for model counters"};

static Status compile(Call *call, WriteOptions options, const char *path)
{
    const Generator *generator = load_generator(call, call_operand(call, 0));
    if (!generator)
        return STATUS_INVALID;
    const Problem *problem;
    Output *depfile = NULL;
    Status status = ground_request(call, generator, call_operand(call, 1), &problem);
    if (status == STATUS_OK)
        status = prepare_depfile(call, generator, path, &depfile);
    if (status == STATUS_OK)
        status = write_compiled_pair(call->arena, problem, options, path, call->diags);
    return status == STATUS_OK && depfile && !output_commit(depfile, call->diags) ? STATUS_GAVE_UP : status;
}

static Status run_compile(Call *call)
{
    const char *path = call_text(call, &flag_problem_file);
    WriteOptions options = {.annotate = call_setting(call, &flag_annotate) != NULL};
    const char *hint = call_example(call, "The file's ending, .cnf or .opb, chooses the format.");
    if (!path)
        return call_refuse(call, hint, "compile needs -o and a file to write");
    if (!problem_format_of(path, &options.format))
        return call_refuse(call, hint, "%s does not end in .cnf or .opb", path);
    options.weighted = call_setting(call, &flag_weighted) != NULL;
    if (options.weighted && options.format != FORMAT_CNF)
        return call_refuse(call, "Write a .cnf file, which is what model counters read.",
                           "OPB has no way to state weights");
    choose_encodings(call, &options);
    return compile(call, options, path);
}

const Command compile_command = {
    .name = "compile",
    .operands = "SOURCE [REQUEST]",
    .summary = "Write a request as CNF or OPB, with a symbol map",
    .example = "figment compile herd.gen \"5 goats\" -o herd.cnf",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_problem_file, &flag_annotate, &flag_weighted, &flag_weights,
                                   &flag_encoding, &flag_connectivity, &flag_depfile, NULL},
    .run = run_compile,
};
