#include "cli/repl/actions.h"

#include "cli/commands.h"
#include "cli/repl/save.h"
#include "frontend/syntax/parse.h"
#include "support/spelling.h"

typedef struct Action {
    const char *name, *operand, *summary;
    /* Its `operand` is NULL if nothing follows the name. */
    void (*run)(Session *session, const struct Action *action, const char *operand);
    const Command *command; /* The program's command that does the work, if any, and an option for it. */
    const char *option;
} Action;

static bool has_request(const Session *session)
{
    return session->request || reads_request(session->turn.arena, session->reading->generator, NULL);
}

static bool require_request(Session *session)
{
    if (has_request(session))
        return true;
    session_say(session, "Say what to imagine first, as in: imagine a goat\n");
    return false;
}

void redraw(Session *session)
{
    if (has_request(session))
        session_draw(session);
}

static void imagine(Session *session, const Action *action, const char *request)
{
    (void)action;
    if (request ? session_ask(session, request) : require_request(session))
        session_draw(session);
}

static void examine_request(Session *session, const Action *action, const char *request)
{
    if (request || require_request(session))
        session_run(session, action->command, request ? request : session->request, action->option);
}

static void examine_generator(Session *session, const Action *action, const char *operand)
{
    session_run(session, action->command, operand, action->option);
}

static void undo(Session *session, const Action *action, const char *operand)
{
    (void)action, (void)operand;
    if (session_undo(session))
        redraw(session);
}

static void reload(Session *session, const Action *action, const char *operand)
{
    (void)action, (void)operand;
    if (!session_reload(session))
        return;
    session_say(session, "reloaded\n");
    redraw(session);
}

static void save(Session *session, const Action *action, const char *name)
{
    (void)action;
    const Draft *draft = &VEC_LAST(session->drafts);
    int32_t count = draft_unsaved(draft);
    size_t length = name ? strlen(name) : 0;
    if (length > 2 && name[0] == '"' && name[length - 1] == '"')
        name = arena_substring(session->turn.arena, name + 1, length - 2);
    if (draft_save(session->arena, draft, session->reading->generator, name, session->turn.diags))
        session_say(session, "saved %s, with %d new sentence%s\n", draft->snapshot->target->path, count,
                    plural_s(count));
}

static void quit(Session *session, const Action *action, const char *operand)
{
    (void)action, (void)operand;
    session->is_over = true;
}

static void help(Session *session, const Action *action, const char *operand);

/* Those without a summary are other names, which the help leaves out. */
static const Action actions[] = {
    {"imagine", "REQUEST", "Draw it, now and after each change: imagine 3 goats", .run = imagine},
    {"undo", NULL, "Take back the last sentence or reload", .run = undo},
    {"save", "[FILE]", "Add your sentences to the generator's file", .run = save},
    {"reload", NULL, "Read the files again, keeping unsaved sentences", .run = reload},
    {"test", NULL, "Run the \"should exist\" sentences", examine_generator, &test_command, NULL},
    {"explain", "[REQUEST]", "Show why the request is impossible", examine_request, &explain_command, NULL},
    {"odds", "[REQUEST]", "Show how likely each word is", examine_request, &odds_command, NULL},
    {"count", "[REQUEST]", "Count the possible inventions", examine_request, &count_command, NULL},
    {"ontology", NULL, "Show the generator's words", examine_generator, &inspect_command, NULL},
    {"constraints", "[REQUEST]", "Show what the sentences compile to", examine_request, &inspect_command,
     "--show=constraints"},
    {"stats", "[REQUEST]", "Show how large that is", examine_request, &inspect_command, "--show=stats"},
    {"help", NULL, "Show this list", .run = help},
    {"quit", NULL, "Leave, as Ctrl-D does", .run = quit},
    {"exit", .run = quit},
    {"?", .run = help},
};

static void help(Session *session, const Action *action, const char *operand)
{
    (void)operand;
    session_say(session, "Type a sentence to add it, such as: Goats are shaggy or sleek.\n"
                         "An empty line draws again. Tab completes a word, and Ctrl-C stops long work.\n\n");
    for (action = actions; action->summary; action++)
        session_say(
            session, "  %-23s%s\n",
            format_string(session->turn.arena, "%s %s", action->name, action->operand ? action->operand : ""),
            action->summary);
    const Generator *generator = session->reading->generator;
    if (generator->buttons.count)
        session_say(session, "\nThe generator's buttons:\n");
    VEC_EACH (button, generator->buttons)
        session_say(session, "  %-22s %s\n", button->label, button->command);
}

/* "Count Dracula is a vampire" and "Count Dracula bites Mina." only start like commands. */
static bool reads_as_sentence(const Session *session, const char *line, Words rest)
{
    static const int verbs[] = {T_BE, T_CAN, T_CANNOT, T_MUST, T_HAVE, T_SHOULD, T_DO, T_DONT};
    Arena *arena = session->turn.arena;
    if (reads_request(arena, session->reading->generator, words_text(arena, rest)))
        return false;
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        if (words_find(rest, verbs[i]) != NONE)
            return true;
    return ends_with(line, ".");
}

/* False if the line is not a command. */
static bool try_command(Session *session, const char *line)
{
    Arena *arena = session->turn.arena;
    const char *comment;
    WordVec words = scan_line(arena, line, &comment);
    const char *name = words.count ? words.items[0].key : line;
    const char *operand =
        words.count > 1 ? line + words.items[0].end + strspn(line + words.items[0].end, " \t") : NULL;
    for (const Action *action = actions; action < actions + COUNT_OF(actions); action++) {
        if (strcmp(name, action->name) != 0)
            continue;
        if (operand && action->run != imagine &&
            reads_as_sentence(session, line, (Words){words.items + 1, words.count - 1}))
            return false;
        if (operand && !action->operand && action->run != help) {
            call_refuse(&session->turn, "If this is a sentence, end it with a full stop.",
                        "\"%s\" takes nothing after it", action->name);
        } else {
            action->run(session, action, operand);
        }
        return true;
    }
    return false;
}

/* One word is never a sentence, so it was meant as a command or a button. */
static void report_unknown_command(Session *session, const char *word)
{
    Suggestion suggestion = {.typed = word};
    VEC_EACH_OF (known, list_vocabulary(session).openers)
        suggestion_offer(&suggestion, *known);
    diag_error(session->turn.diags, "usage", NOWHERE, "there is no command or button \"%s\"", word);
    if (suggestion.best)
        diag_hint(session->turn.diags, "Did you mean \"%s\"?", suggestion.best);
    else
        diag_hint(session->turn.diags, "Type \"help\" for a list, or a whole sentence to add it.");
}

static void add_sentence(Session *session, const char *line)
{
    const char *comment;
    int32_t words = scan_line(session->turn.arena, line, &comment).count;
    if (words == 1) {
        report_unknown_command(session, line);
        return;
    }
    if (!session_add(session, line) || !words || !has_request(session))
        return;
    if (session_draw(session) == STATUS_IMPOSSIBLE && !call_is_cancelled(&session->turn))
        session_say(session, "The sentence was kept. Type \"undo\" to take it back.\n");
}

static const Button *find_button(const Session *session, const char *label)
{
    Arena *arena = session->turn.arena;
    const char *key = text_key(arena, label);
    VEC_EACH (button, session->reading->generator->buttons)
        if (strcmp(text_key(arena, button->label), key) == 0)
            return button;
    return NULL;
}

void obey(Session *session, const char *line)
{
    if (!*line) {
        imagine(session, NULL, NULL);
        return;
    }
    const Button *button = find_button(session, line);
    /* A button may start with a command's name, but may not take its place. */
    if (!(button && strchr(line, ' ')) && try_command(session, line))
        return;
    if (button) {
        line = arena_string(session->turn.arena, button->command);
        if (try_command(session, line))
            return;
    }
    if (reads_request(session->turn.arena, session->reading->generator, line))
        imagine(session, NULL, line);
    else
        add_sentence(session, line);
}

Vocabulary list_vocabulary(const Session *session)
{
    Arena *arena = session->turn.arena;
    Vocabulary vocabulary = {0};
    list_words(arena, session->reading->generator, &vocabulary.terms);
    for (const Action *action = actions; action->summary; action++)
        VEC_PUSH(arena, vocabulary.openers, action->name);
    VEC_EACH (button, session->reading->generator->buttons)
        VEC_PUSH(arena, vocabulary.openers, button->label);
    VEC_EACH (term, vocabulary.terms)
        VEC_PUSH(arena, vocabulary.openers, *term);
    return vocabulary;
}
