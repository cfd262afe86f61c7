/* From the operands SOURCE, REQUEST and COMPILED to a generator and a ground problem. */
#ifndef FIGMENT_CLI_STEPS_INPUTS_H
#define FIGMENT_CLI_STEPS_INPUTS_H

#include "backend/ground/ground.h"
#include "cli/call/command.h"
#include "frontend/generator.h"
#include "runtime/compiled.h"
#include "runtime/learn/examples.h"

/* A command only lists this flag: it is applied to each problem that is grounded here. */
extern const Flag flag_weights;

/* False after reporting that the path is a compiled file. */
bool check_is_source(Call *call, const char *path);
/* Loads SOURCE and prints its warnings. NULL if it has errors. */
const Generator *load_generator(Call *call, const char *path);
/* The same, but leaves the diagnostics for the caller to print. */
const Generator *load_generator_silently(Call *call, const char *path);
/* The operand REQUEST, or else what the examples were drawn for. NULL for the generator's default. */
const char *choose_request(Call *call, const Generator *generator, const Examples *examples);
/* Grounds `text`, or the default request if it is NULL. */
Status ground_request(Call *call, const Generator *generator, const char *text, const Problem **problem);
/* Loads COMPILED, and refuses a REQUEST after it. */
Status load_compiled(Call *call, const Compiled **compiled);
Status ground_compiled(Call *call, const Compiled *compiled, const Problem **problem);
/* Grounds the operands SOURCE [REQUEST], or COMPILED. */
Status load_problem(Call *call, const Problem **problem);

#endif
