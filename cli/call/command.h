/* What every command is given, and how it describes itself. */
#ifndef FIGMENT_CLI_CALL_COMMAND_H
#define FIGMENT_CLI_CALL_COMMAND_H

#include "frontend/generator.h"
#include "support/diag.h"
#include "support/status.h"
#include "support/system/deadline.h"

enum { MEGABYTE = 1024 * 1024 };

/* Printed as it stands, because nothing more can be allocated. */
#define OUT_OF_MEMORY_REPORT \
    "figment: error: ran out of memory [out-of-memory]\nhint: Ask for fewer individuals.\n"

typedef enum {
    FLAG_SWITCH,  /* Takes no value. */
    FLAG_TEXT,    /* Any text. */
    FLAG_NUMBER,  /* A whole number from `min` to `max`. */
    FLAG_SECONDS, /* A number above 0. */
    FLAG_CHOICE,  /* One of the words in `value`, which are separated by bars. */
} FlagType;

typedef struct {
    const char *name;  /* "--output" */
    const char *alias; /* "-o", or NULL. */
    FlagType type;
    const char *value; /* What the help calls the value. */
    const char *help;
    uint64_t min, max;
} Flag;

/* Flags that several commands take. Every command also takes --quiet and --help. */
extern const Flag flag_output, flag_seed, flag_timeout, flag_render_format, flag_quiet, flag_help;

typedef struct {
    const Flag *flag;
    const char *text;
    uint64_t number; /* A number, or the place of a choice in its list. */
    double seconds;
} Setting;

/* One run of a command. The values of its flags have been checked. */
typedef struct {
    Arena *arena;
    Diags *diags; /* Printed when the command ends, or sooner by report_diags. */
    const struct Command *command;
    StringVec operands;
    VEC(Setting) settings;
    int32_t diags_reported;
    bool names_flags; /* In hints. It was typed at a shell, rather than in the REPL or the studio. */
    bool only_draws;  /* Its problem only goes to distribution_for_drawing, so it may have more pairs. */
    const Generator *generator;   /* Optional: what SOURCE stands for, already loaded. */
    const atomic_bool *cancelled; /* Optional: once it is set, long work stops and reports nothing. */
} Call;

typedef struct Command {
    const char *name;     /* "imagine", or with its group, "world build" */
    const char *operands; /* "SOURCE [REQUEST]" */
    const char *summary;
    const char *example;
    int32_t min_operands, max_operands;
    const Flag *const *flags; /* Ends with NULL. */
    bool writes_generator;    /* Only then may --output name a .gen file. */
    Status (*run)(Call *call);
} Command;

/* The flag's last setting, or NULL if it was not given. */
const Setting *call_setting(const Call *call, const Flag *flag);
const char *call_text(const Call *call, const Flag *flag); /* NULL if not given. */
StringVec call_texts(const Call *call, const Flag *flag);  /* Of a flag that may be repeated. */
uint64_t call_number(const Call *call, const Flag *flag, uint64_t otherwise);
double call_seconds(const Call *call, const Flag *flag, double otherwise);
/* Passes after `seconds` (never, if 0), or when the call is cancelled. */
Deadline call_deadline(const Call *call, double seconds);
bool call_is_cancelled(const Call *call);
const char *call_operand(const Call *call, int32_t index); /* NULL past the last. */

/* --seed, or else a fresh seed, which is reported. */
uint64_t choose_seed(Call *call);

typedef struct {
    const char *name; /* For messages. */
    char *text;       /* NULL after reporting why it cannot be read. */
} Input;

/* Reads a text file, or standard input if `path` is "-". */
Input call_read(const Call *call, const char *path, size_t limit);

/* Reports a mistake in the command line, and returns STATUS_USAGE. */
Status call_refuse(const Call *call, const char *hint, const char *format, ...) PRINTF_LIKE(3, 4);
/* A hint: the `advice`, which may be NULL, and then the command's example. */
const char *call_example(const Call *call, const char *advice);
/* Prints the diagnostics that are new. With --quiet, only errors and the notes that share their codes. */
void report_diags(Call *call);

/* Its own flags, then those that every command takes; NULL past the last. */
const Flag *flag_at(const Command *command, int index);

#endif
