#include "cli/commands.h"
#include "cli/manual.h"
#include "cli/overwrite.h"
#include "support/output.h"
#include "support/spelling.h"

#include <signal.h>
#include <stdio.h>

static const Command *const commands[] = {
    &imagine_command, &check_command,   &test_command,  &count_command,  &odds_command,
    &learn_command,   &compile_command, &solve_command, &decode_command, &bench_command,
};

typedef struct {
    Call call;
    char **words;
    int count;
    Status status;
} Run;

static void overview(Text *out)
{
    text_add(out, "Figment invents things from descriptions in plain English.\n\n"
                  "Usage: figment COMMAND ...\n\nCommands:\n");
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        text_format(out, "  %-10s%s\n", commands[i]->name, commands[i]->summary);
    text_format(out, "\nExample:\n  %s\n\n\"figment COMMAND --help\" shows a command's options.\n",
                commands[0]->example);
}

static const Command *find_command(const char *name, Diags *diags)
{
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (!strcmp(name, commands[i]->name))
            return commands[i];
        suggestion_offer(&suggestion, commands[i]->name);
    }
    diag_error(diags, "usage", NOWHERE, "there is no command \"%s\"", name);
    if (suggestion.best)
        diag_hint(diags, "Did you mean \"%s\"?", suggestion.best);
    else
        diag_hint(diags, "\"figment --help\" lists the commands.");
    return NULL;
}

static Status print(const Call *call, const Text *text)
{
    return write_whole_file(call->arena, NULL, text, call->diags) ? STATUS_OK : STATUS_GAVE_UP;
}

static Status dispatch(Call *call, char **words, int count)
{
    Text text = {.arena = call->arena};
    if (count < 1) {
        overview(&text);
        (void)fputs(text_string(&text), stderr);
        return STATUS_USAGE;
    }
    if (!strcmp(words[0], "--version")) {
        text_add(&text, "figment " FIGMENT_VERSION "\n");
        return print(call, &text);
    }
    bool wants_help = !strcmp(words[0], "--help") || !strcmp(words[0], "-h") || !strcmp(words[0], "help");
    if (wants_help && count == 1) {
        overview(&text);
        return print(call, &text);
    }
    if (wants_help && write_manual(words[1], (Commands){commands, COUNT_OF(commands)}, &text))
        return print(call, &text);

    call->command = find_command(words[wants_help], call->diags);
    if (!call->command || (!wants_help && !call_parse(call, words + 1, count - 1)))
        return STATUS_USAGE;
    if (wants_help || call_setting(call, &flag_help)) {
        command_help(call->command, &text);
        return print(call, &text);
    }
    return output_spares_operands(call) ? call->command->run(call) : STATUS_USAGE;
}

static void run_command(void *context)
{
    Run *run = context;
    run->call.diags = NEW(run->call.arena, Diags);
    run->call.diags->arena = run->call.arena;
    run->status = dispatch(&run->call, run->words, run->count);
    report_diags(&run->call);
}

int main(int argc, char **argv)
{
    /* A file-size limit should be reported like a full disk, not kill the program. */
    (void)signal(SIGXFSZ, SIG_IGN);

    Run run = {.call.arena = arena_new(), .words = argv + 1, .count = argc - 1};
    if (!run.call.arena || !arena_run(run.call.arena, run_command, &run)) {
        (void)fputs("figment: error: ran out of memory [out-of-memory]\nhint: Ask for fewer individuals.\n",
                    stderr);
        run.status = STATUS_GAVE_UP;
    }
    arena_free(run.call.arena);
    return (int)run.status;
}
