#include "cli/commands.h"
#include "cli/repl/actions.h"
#include "cli/repl/editor.h"
#include "cli/steps/circuit_flags.h"
#include "cli/steps/inputs.h"
#include "support/charset.h"

#include <signal.h>
#include <stdio.h>

typedef struct {
    Call *call;
    Session session;
    Editor *editor;
    int32_t warned_at; /* The turn on which leaving was last refused, or NONE. */
    int32_t turns;
    bool had_errors;
} Repl;

static atomic_bool interrupted;

static void on_interrupt(int number)
{
    (void)number;
    atomic_store(&interrupted, true);
}

static void start_turn(Repl *repl, Arena *arena)
{
    Call *turn = &repl->session.turn;
    *turn = (Call){arena, NEW(arena, Diags), repl->call->command, .cancelled = &interrupted};
    turn->diags->arena = arena;
    VEC_EACH (setting, repl->call->settings)
        VEC_PUSH(arena, turn->settings, *setting);
}

static void greet(Session *session)
{
    session_say(session, "Figment " FIGMENT_VERSION
                         ". Type a sentence to add it, \"imagine a goat\" to draw one, or \"help\".\n");
    const Generator *generator = session->reading->generator;
    VEC_EACH (note, generator->notes)
        session_say(session, "%s: %s\n", note->title, note->text);
    VEC_EACH (button, generator->buttons)
        session_say(session, "%s %s%c", button == generator->buttons.items ? "Buttons:" : "", button->label,
                    button == &VEC_LAST(generator->buttons) ? '\n' : ',');
    const DraftFile *target = VEC_LAST(session->drafts).snapshot->target;
    if (!target->exists && !VEC_LAST(session->drafts).snapshot->is_untitled)
        session_say(session, "%s is new, and \"save\" will make it.\n", target->path);
    redraw(session);
}

/* A person is stopped once, and may then leave by asking again at once. */
static void check_leaving(Repl *repl)
{
    Session *session = &repl->session;
    int32_t count = draft_unsaved(&VEC_LAST(session->drafts));
    if (!count || repl->warned_at == repl->turns - 1)
        return;
    const char *sentences = count == 1 ? "sentence is" : "sentences are";
    if (!editor_is_interactive(repl->editor)) {
        diag_note(session->turn.diags, "unsaved", NOWHERE, "%d %s not saved", count, sentences);
        return;
    }
    session_say(session, "%d %s not saved. Type \"save\", or quit again to leave anyway.\n", count,
                sentences);
    session->is_over = false;
    repl->warned_at = repl->turns;
}

/* Input with bare CR line ends arrives as one line. */
static void obey_lines(Session *session, Text *bytes)
{
    Call *turn = &session->turn;
    char *rest = decode_text(turn->arena, text_string(bytes), bytes->length, "typed", turn->diags);
    while (rest && !session->is_over) {
        char *line = strsep(&rest, "\n");
        for (char *end = line + strlen(line); end > line && strchr(" \t", end[-1]);)
            *--end = '\0';
        obey(session, line + strspn(line, " \t"));
        if (rest && !*rest)
            break;
    }
}

static void read_and_obey(Repl *repl)
{
    Session *session = &repl->session;
    bool is_interactive = editor_is_interactive(repl->editor);
    Vocabulary vocabulary = is_interactive ? list_vocabulary(session) : (Vocabulary){0};
    Text line = {.arena = session->turn.arena};
    ReadResult result = editor_read(repl->editor, &vocabulary, &line);
    atomic_store(&interrupted, false);
    if (result == READ_LINE)
        obey_lines(session, &line);
    else if (is_interactive)
        session_say(session, "\n");
    session->is_over = session->is_over || result == READ_END;
    if (session->is_over)
        check_leaving(repl);
}

static void take_turn(void *context)
{
    Repl *repl = context;
    Session *session = &repl->session;
    start_turn(repl, session->turn.arena);
    if (repl->turns)
        read_and_obey(repl);
    else if (editor_is_interactive(repl->editor))
        greet(session);
    repl->had_errors = repl->had_errors || session->turn.diags->errors;
    if (call_is_cancelled(&session->turn))
        session_say(session, "\nStopped. Your sentences are kept.\n");
    report_diags(&session->turn);
}

static void converse(Repl *repl)
{
    for (; !repl->session.is_over; repl->turns++) {
        Arena *arena = repl->session.turn.arena = arena_child(repl->call->arena);
        if (!arena_run(arena, take_turn, repl)) {
            (void)fputs(OUT_OF_MEMORY_REPORT, stderr);
            repl->had_errors = true;
            repl->session.is_over = !editor_is_interactive(repl->editor);
        }
        arena_free(arena);
    }
}

static Status run_repl(Call *call)
{
    Repl repl = {call, {.arena = call->arena}, .warned_at = NONE};
    const char *path = call_operand(call, 0);
    if (path && !check_is_source(call, path))
        return STATUS_INVALID;
    start_turn(&repl, call->arena);
    bool is_open = session_open(&repl.session, path);
    report_diags(&repl.session.turn);
    if (!is_open)
        return STATUS_INVALID;

    repl.editor = editor_open(call->arena, call->diags);
    Setting seed = {.flag = &flag_seed, .number = choose_seed(call)};
    VEC_PUSH(call->arena, call->settings, seed);
    report_diags(call);
    bool is_interactive = editor_is_interactive(repl.editor);
    /* Without SA_RESTART, so that Ctrl-C also ends the wait for a line. */
    if (is_interactive)
        sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt}, NULL);
    converse(&repl);
    return repl.had_errors && !is_interactive ? STATUS_INVALID : STATUS_OK;
}

const Command repl_command = {
    .name = "repl",
    .operands = "[SOURCE]",
    .summary = "Write a generator a sentence at a time, and see what changes",
    .example = "figment repl goats.gen",
    .min_operands = 0,
    .max_operands = 1,
    .flags = (const Flag *const[]){&flag_seed, &flag_timeout, &flag_memory, NULL},
    .run = run_repl,
};
