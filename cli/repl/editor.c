#include "cli/repl/editor.h"

#include "support/system/path.h"

#include <dlfcn.h>
#include <errno.h>
#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { HISTORY_LINES = 1000, MAX_MATCHES_SHOWN = 40 };

static const char PROMPT[] = "> ";

/* libedit is loaded on demand, since linking it would slow the start of every other command. */
#define LIBEDIT_FUNCTIONS(X) \
    X(el_init)               \
    X(el_end)                \
    X(el_set)                \
    X(el_wset) X(el_gets) X(el_line) X(el_insertstr) X(el_source) X(history_init) X(history_end) X(history)

struct Editor {
#define DECLARE(name) __typeof__(name) *name;
    LIBEDIT_FUNCTIONS(DECLARE)
#undef DECLARE
    bool is_interactive;
    EditLine *line; /* NULL if lines are read plainly. */
    History *past;
    const char *history_path; /* NULL if there is nowhere to keep it. */
    const Vocabulary *vocabulary;
};

/* A key's function is given only the EditLine, and asking that for its client data takes libedit itself. */
static const Editor *reading;

static bool load_libedit(Editor *editor)
{
    void *library = dlopen("libedit.so.2", RTLD_NOW);
    if (!library)
        library = dlopen("libedit.so.0", RTLD_NOW); /* Its name outside Debian. */
    bool loaded = library != NULL;
#define LOAD(name) loaded = loaded && (*(void **)&editor->name = dlsym(library, #name)) != NULL;
    LIBEDIT_FUNCTIONS(LOAD)
#undef LOAD
    return loaded;
}

static void make_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

static const char *prepare_history_path(Arena *arena)
{
    const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
    if (!state || *state != '/')
        state = home && *home ? path_join(arena, home, ".local/state") : NULL;
    if (!state)
        return NULL;
    char *path = format_string(arena, "%s/figment/history", state);
    make_folders(path);
    return path;
}

static void list_matches(const Completion *completion)
{
    int32_t shown = 0;
    (void)putchar('\n');
    VEC_EACH (word, completion->words)
        if (completion_matches(completion, *word) && shown < MAX_MATCHES_SHOWN)
            (void)printf("%s%s", shown++ ? ", " : "", *word);
    if (shown < completion->matches)
        (void)printf(" and %d more", completion->matches - shown);
    (void)putchar('\n');
}

static unsigned char on_tab(EditLine *line, wint_t key)
{
    (void)key;
    const LineInfo *info = reading->el_line(line);
    Completion completion = complete(reading->vocabulary, info->buffer, info->cursor);
    if (!completion.matches)
        return CC_ERROR;
    if (completion.matches > 1 && !completion.addition[0]) {
        list_matches(&completion);
        return CC_REDISPLAY;
    }
    reading->el_insertstr(line, completion.addition);
    return CC_REFRESH;
}

static const char *prompt(EditLine *line)
{
    (void)line;
    return PROMPT;
}

static void close_libedit(void *resource)
{
    Editor *editor = resource;
    if (editor->line)
        editor->el_end(editor->line);
    if (editor->past)
        editor->history_end(editor->past);
}

static void start_history(Arena *arena, Editor *editor)
{
    HistEvent event;
    editor->history(editor->past, &event, H_SETSIZE, HISTORY_LINES);
    editor->history(editor->past, &event, H_SETUNIQUE, 1);
    editor->history_path = prepare_history_path(arena);
    if (editor->history_path)
        editor->history(editor->past, &event, H_LOAD, editor->history_path);
    editor->el_set(editor->line, EL_HIST, editor->history, editor->past);
}

static void start_libedit(Arena *arena, Editor *editor)
{
    /* libedit drops whatever the locale cannot spell. */
    if (!setlocale(LC_CTYPE, "") || strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
        (void)setlocale(LC_CTYPE, "C.UTF-8");
    arena_defer(arena, close_libedit, editor);
    editor->line = editor->el_init("figment", stdin, stdout, stderr);
    editor->past = editor->history_init();
    if (!editor->line || !editor->past)
        arena_exhausted(arena);
    start_history(arena, editor);
    editor->el_set(editor->line, EL_PROMPT, prompt);
    editor->el_set(editor->line, EL_EDITOR, "emacs");
    editor->el_set(editor->line, EL_SIGNAL, 1);
    /* The narrow form leaks copies of these strings. */
    editor->el_wset(editor->line, EL_ADDFN, L"complete", L"Complete a word", on_tab);
    editor->el_set(editor->line, EL_BIND, "^I", "complete", NULL);
    editor->el_set(editor->line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    editor->el_set(editor->line, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    editor->el_set(editor->line, EL_BIND, "\\e[3~", "ed-delete-next-char", NULL);
    editor->el_source(editor->line, NULL);
}

Editor *editor_open(Arena *arena, Diags *diags)
{
    Editor *editor = NEW(arena, Editor);
    editor->is_interactive = isatty(STDIN_FILENO);
    if (!editor->is_interactive || !isatty(STDOUT_FILENO))
        return editor;
    if (load_libedit(editor)) {
        start_libedit(arena, editor);
    } else {
        diag_note(diags, "no-libedit", NOWHERE, "libedit is missing, so there is no history or completion");
        diag_hint(diags, "On Debian or Ubuntu, install the package libedit2.");
    }
    return editor;
}

bool editor_is_interactive(const Editor *editor)
{
    return editor->is_interactive;
}

static ReadResult read_plainly(const Editor *editor, Text *line)
{
    if (editor->is_interactive)
        (void)fputs(PROMPT, stderr);
    clearerr(stdin);
    for (int byte = getchar(); byte != '\n'; byte = getchar()) {
        if (byte == EOF && ferror(stdin) && errno == EINTR)
            return READ_INTERRUPTED;
        if (byte == EOF)
            return line->length ? READ_LINE : READ_END;
        text_add_char(line, (char)byte);
    }
    return READ_LINE;
}

static void remember(const Editor *editor, const char *line)
{
    HistEvent event;
    editor->history(editor->past, &event, H_ENTER, line);
    if (editor->history_path)
        editor->history(editor->past, &event, H_SAVE, editor->history_path);
}

ReadResult editor_read(Editor *editor, const Vocabulary *vocabulary, Text *line)
{
    if (!editor->line)
        return read_plainly(editor, line);
    editor->vocabulary = vocabulary;
    reading = editor;
    int count = 0;
    const char *typed = editor->el_gets(editor->line, &count);
    if (!typed)
        return count < 0 && errno == EINTR ? READ_INTERRUPTED : READ_END;
    text_add_bytes(line, typed, strcspn(typed, "\n"));
    if (line->length)
        remember(editor, text_string(line));
    return READ_LINE;
}
