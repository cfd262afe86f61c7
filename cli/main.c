#include "cli/call/arguments.h"
#include "cli/call/manual.h"
#include "cli/call/menu.h"
#include "cli/call/overwrite.h"
#include "cli/commands.h"
#include "support/system/output.h"

#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

static const Command *const commands[] = {
    &imagine_command,     &check_command,        &test_command,           &explain_command,
    &inspect_command,     &count_command,        &odds_command,           &learn_command,
    &compile_command,     &solve_command,        &decode_command,         &bench_command,
    &repl_command,        &serve_command,        &world_train_command,    &world_suggest_command,
    &world_build_command, &world_export_command, &world_evaluate_command, &world_describe_command,
};

static const CommandGroup groups[] = {
    {"world", "Build worlds of places, people and things that belong together"},
};

static const Menu menu = {{commands, COUNT_OF(commands)}, {groups, COUNT_OF(groups)}};

typedef struct {
    Call call;
    const char *const *words;
    int count;
    Status status;
} Run;

static Status print(const Call *call, const Text *text)
{
    return write_whole_file(call->arena, NULL, text, call->diags) ? STATUS_OK : STATUS_GAVE_UP;
}

static bool is_help(const char *word)
{
    return !strcmp(word, "--help") || !strcmp(word, "-h") || !strcmp(word, "help");
}

/* Lists the commands, which is a mistake unless help was asked for. */
static Status list_commands(Call *call, const CommandGroup *group, bool wants_help)
{
    Text text = {.arena = call->arena};
    menu_overview(&menu, group, &text);
    if (wants_help)
        return print(call, &text);
    (void)fputs(text_string(&text), stderr);
    return STATUS_USAGE;
}

static Status run_named(Call *call, const char *const *words, int count)
{
    bool wants_help = false;
    const CommandGroup *group = NULL;
    for (; count > 0; words++, count--) {
        if (is_help(*words))
            wants_help = true;
        else if (group || !(group = menu_group(&menu, *words)))
            break;
    }
    if (count < 1)
        return list_commands(call, group, wants_help);

    call->command = menu_command(&menu, group, words[0], call->diags);
    if (!call->command || (!wants_help && !call_parse(call, words + 1, count - 1)))
        return STATUS_USAGE;
    if (wants_help || call_setting(call, &flag_help)) {
        Text text = {.arena = call->arena};
        command_help(call->command, &text);
        return print(call, &text);
    }
    return output_spares_operands(call) ? call->command->run(call) : STATUS_USAGE;
}

static Status dispatch(Call *call, const char *const *words, int count)
{
    Text text = {.arena = call->arena};
    if (count > 0 && !strcmp(words[0], "--version")) {
        text_add(&text, "figment " FIGMENT_VERSION "\n");
        return print(call, &text);
    }
    if (count > 1 && is_help(words[0]) && write_manual(words[1], menu.commands, &text))
        return print(call, &text);
    if (count > 0 && !strcmp(words[0], studio_worker_command.name)) {
        call->command = &studio_worker_command;
        return call_parse(call, words + 1, count - 1) ? call->command->run(call) : STATUS_USAGE;
    }
    return run_named(call, words, count);
}

static void run_command(void *context)
{
    Run *run = context;
    run->call.diags = NEW(run->call.arena, Diags);
    run->call.diags->arena = run->call.arena;
    run->status = dispatch(&run->call, run->words, run->count);
    report_diags(&run->call);
}

/* Page faults are the main cost of a short run. So the heap keeps what one stage frees for the next,
 * and its first stretch may use huge pages. */
static void prepare_heap(void)
{
#if defined(M_MMAP_THRESHOLD) && defined(MADV_HUGEPAGE)
    enum { LARGEST_KEPT_BLOCK = 32 * 1024 * 1024, FIRST_STRETCH = 64 * 1024 * 1024, GROWTH = 1024 * 1024 };
    char *start = sbrk(0);
    mallopt(M_MMAP_THRESHOLD, LARGEST_KEPT_BLOCK);
    mallopt(M_TRIM_THRESHOLD, 2 * FIRST_STRETCH);
    mallopt(M_TOP_PAD, FIRST_STRETCH);
    void *volatile block = malloc(GROWTH); /* Makes the heap grow now. */
    free(block);
    mallopt(M_TOP_PAD, GROWTH);
    madvise(start, (size_t)((char *)sbrk(0) - start), MADV_HUGEPAGE);
#endif
}

int main(int argc, char **argv)
{
    /* A file-size limit should be reported like a full disk, not kill the program. */
    (void)signal(SIGXFSZ, SIG_IGN);
    prepare_heap();

    Run run = {.call = {arena_new(), .names_flags = true},
               .words = (const char *const *)argv + 1,
               .count = argc - 1};
    if (!run.call.arena || !arena_run(run.call.arena, run_command, &run)) {
        (void)fputs(OUT_OF_MEMORY_REPORT, stderr);
        run.status = STATUS_GAVE_UP;
    }
    arena_free(run.call.arena);
    return (int)run.status;
}
