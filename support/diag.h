/* Errors, warnings and notes. Libraries collect them; only the command line prints them. */
#ifndef FIGMENT_SUPPORT_DIAG_H
#define FIGMENT_SUPPORT_DIAG_H

#include "support/text.h"
#include "support/vec.h"

/* A stretch of one line of input. Every part is optional, and NOWHERE has none. */
typedef struct {
    const char *file;
    int32_t line;       /* From 1. */
    const char *text;   /* The whole line, in UTF-8, without its end. */
    int32_t start, end; /* Byte offsets into `text`. */
} Span;

#define NOWHERE ((Span){0})

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

typedef struct {
    Severity severity;
    const char *code; /* A stable name such as "kind-cycle". */
    Span span;
    const char *message;   /* A lower-case statement of fact. */
    const char *hint;      /* Advice in full sentences, or NULL. */
    const char *flag_hint; /* More advice, which names a flag; or NULL. */
} Diag;

/* Start one with `Diags diags = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    VEC(Diag) list;
    int32_t errors, warnings;
} Diags;

/* These copy the span's strings. `code` must be a literal. */
void diag_error(Diags *diags, const char *code, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
void diag_warning(Diags *diags, const char *code, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
void diag_note(Diags *diags, const char *code, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
/* Gives the latest diagnostic its hint. */
void diag_hint(Diags *diags, const char *format, ...) PRINTF_LIKE(2, 3);
/* Follows diag_hint, with advice that names a flag. Only the command line shows it, so the hint must be of
 * use without it: in the REPL, the studio and the C library. It must be a literal. */
void diag_flag_hint(Diags *diags, const char *advice);
void diags_append(Diags *diags, const Diags *more);
/* Orders them by place, and drops repeats. */
void diags_sort(Diags *diags);

#endif
