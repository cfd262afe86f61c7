/* The commands, each in the file of its name. */
#ifndef FIGMENT_CLI_COMMANDS_H
#define FIGMENT_CLI_COMMANDS_H

#include "cli/call/command.h"

extern const Command bench_command, check_command, compile_command, count_command, decode_command,
    imagine_command, odds_command, learn_command, solve_command, test_command;

extern const Command serve_command, studio_worker_command;
extern const Command explain_command, inspect_command, repl_command;
extern const Command world_describe_command, world_evaluate_command, world_suggest_command,
    world_train_command;
extern const Command world_build_command, world_export_command;

#endif
