/* The state of a conversation, and the ways of changing it. A change that fails leaves it as it was. */
#ifndef FIGMENT_CLI_REPL_SESSION_H
#define FIGMENT_CLI_REPL_SESSION_H

#include "cli/call/command.h"
#include "cli/repl/reading.h"

typedef struct {
    Arena *arena;
    VEC(Draft) drafts;   /* The last is the current one, and the others are what "undo" returns to. */
    Reading *reading;    /* Of the current draft. */
    const char *request; /* NULL for the generator's default. It is kept with the reading. */
    uint64_t draws;
    bool is_over;

    /* For one line at a time: its memory, its diagnostics, and the options of "figment repl". */
    Call turn;
} Session;

/* Each is false after saying why it changed nothing. */
bool session_open(Session *session, const char *path);
bool session_add(Session *session, const char *sentence);
bool session_ask(Session *session, const char *request); /* Makes it the current request. */
bool session_undo(Session *session);
bool session_reload(Session *session);

/* Runs one of the program's commands on the current draft. `request` and `option` may be NULL. */
Status session_run(Session *session, const Command *command, const char *request, const char *option);
/* Draws the next invention of the current request. */
Status session_draw(Session *session);
/* Prints the diagnostics so far, and then this on standard output. */
void session_say(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
