/* Every command. main.c lists them in the order that the help shows. */
#ifndef FIGMENT_CLI_COMMANDS_H
#define FIGMENT_CLI_COMMANDS_H

#include "cli/call/command.h"

/* cli/commands/ */
extern const Command bench_command, check_command, compile_command, count_command, decode_command,
    explain_command, imagine_command, inspect_command, learn_command, odds_command, solve_command,
    test_command;
/* cli/world/ */
extern const Command world_build_command, world_describe_command, world_evaluate_command,
    world_export_command, world_suggest_command, world_train_command;
/* cli/repl/ and cli/studio/ */
extern const Command repl_command, serve_command, studio_worker_command;

#endif
