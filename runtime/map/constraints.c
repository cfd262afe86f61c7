#include "runtime/map/constraints.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { BUFFER_BYTES = 64 * 1024 };

struct ConstraintReader {
    Arena *arena;
    Diags *diags;
    const char *path;
    const Written *written;
    FILE *file;
    char *line; /* Owned by getline. */
    size_t capacity;
    const char *next; /* What is left of the line. */
    Constraint constraint;
    bool failed;
};

static void close_file(void *file)
{
    (void)fclose(file);
}

static void free_line(void *reader)
{
    free(((ConstraintReader *)reader)->line);
}

static void report_unreadable(const char *path, const char *reason, Diags *diags)
{
    diag_error(diags, "cannot-read", NOWHERE, "cannot read %s: %s", path, reason);
    diag_hint(diags, "Name a file that \"figment compile\" wrote, and check its spelling and its folder.");
}

/* A pipe would not do, since a problem is read more than once. */
static FILE *open_file(Arena *arena, const char *path, Diags *diags)
{
    struct stat status;
    bool is_other = !stat(path, &status) && !S_ISREG(status.st_mode);
    FILE *file = is_other ? NULL : fopen(path, "re");
    if (file)
        arena_defer(arena, close_file, file);
    else if (!is_other && errno == ENOMEM)
        arena_exhausted(arena);
    else
        report_unreadable(path, is_other ? "it is not an ordinary file" : strerror(errno), diags);
    return file;
}

bool problem_checksum(Arena *arena, const char *path, uint64_t *checksum, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    char *buffer = NEW_ARRAY(scratch, char, BUFFER_BYTES);
    FILE *file = open_file(scratch, path, diags);
    XXH3_state_t state;
    XXH3_64bits_reset(&state);
    while (file && !feof(file) && !ferror(file))
        XXH3_64bits_update(&state, buffer, fread(buffer, 1, BUFFER_BYTES, file));
    *checksum = XXH3_64bits_digest(&state);
    bool whole = file && !ferror(file);
    if (file && !whole)
        report_unreadable(path, strerror(errno), diags);
    arena_free(scratch);
    return whole;
}

static void *fail(ConstraintReader *reader, const char *fault)
{
    diag_error(reader->diags, "damaged-problem", NOWHERE, "line %" PRId64 " of %s %s",
               reader->constraint.line, reader->path, fault);
    diag_hint(reader->diags, "Compile the generator again, and keep the two files together and unchanged.");
    reader->failed = true;
    return NULL;
}

static bool next_line(ConstraintReader *reader)
{
    ssize_t length = getline(&reader->line, &reader->capacity, reader->file);
    if (length < 0 && !feof(reader->file) && errno == ENOMEM)
        arena_exhausted(reader->arena);
    reader->constraint.line++;
    reader->next = reader->line;
    return length > 0;
}

static bool next_line_without(ConstraintReader *reader, char comment)
{
    while (next_line(reader))
        if (reader->line[0] != comment)
            return true;
    return false;
}

static inline bool take(ConstraintReader *reader, const char *expected)
{
    const char *next = reader->next;
    for (; *expected; expected++, next++)
        if (*next != *expected)
            return false;
    reader->next = next;
    return true;
}

/* At most INT32_MAX either way. */
static inline bool take_number(ConstraintReader *reader, int32_t *number)
{
    bool negative = *reader->next == '-';
    const char *first = reader->next + (negative || *reader->next == '+'), *digit = first;
    int64_t size = 0;
    for (; *digit >= '0' && *digit <= '9' && size <= INT32_MAX; digit++)
        size = size * 10 + (*digit - '0');
    if (digit == first || size > INT32_MAX)
        return false;
    *number = (int32_t)(negative ? -size : size);
    reader->next = digit;
    return true;
}

static bool read_clause(ConstraintReader *reader)
{
    reader->constraint.bound = 1;
    for (Lit lit; take_number(reader, &lit);) {
        if (!lit)
            return take(reader, "\n");
        if (lit_variable(lit) > reader->written->variables || !take(reader, " "))
            return false;
        VEC_PUSH(reader->arena, reader->constraint.addends, (WeightedLit){lit, 1});
    }
    return false;
}

/* -w x is the same as w (not x) - w. */
static bool read_inequality(ConstraintReader *reader)
{
    int64_t shift = 0;
    int32_t weight, variable, bound;
    while (take_number(reader, &weight)) {
        if (!take(reader, " x") || !take_number(reader, &variable) || variable < 1 ||
            variable > reader->written->variables || !take(reader, " "))
            return false;
        VEC_PUSH(reader->arena, reader->constraint.addends,
                 (WeightedLit){weight < 0 ? -variable : variable, abs(weight)});
        shift += weight < 0 ? -weight : 0;
    }
    if (!reader->constraint.addends.count || !take(reader, ">= ") || !take_number(reader, &bound))
        return false;
    reader->constraint.bound = bound + shift;
    return take(reader, " ;\n");
}

ConstraintReader *constraints_open(Arena *arena, const char *path, const Written *written, Diags *diags)
{
    ConstraintReader *reader = NEW(arena, ConstraintReader);
    *reader = (ConstraintReader){arena, diags, path, written, .constraint.index = -1};
    arena_defer(arena, free_line, reader);
    reader->file = open_file(arena, path, diags);
    if (!reader->file)
        return NULL;
    bool is_cnf = written->format == FORMAT_CNF;
    const char *header =
        is_cnf ? format_string(arena, "p cnf %d %" PRId64 "\n", written->variables, written->constraints)
               : format_string(arena, "* #variable= %d #constraint= %" PRId64 "\n", written->variables,
                               written->constraints);
    if (!(is_cnf ? next_line_without(reader, 'c') : next_line(reader)) || !take(reader, header))
        return fail(reader, "is not the header that the symbol map describes");
    return reader;
}

Constraint *constraints_next(ConstraintReader *reader)
{
    Constraint *constraint = &reader->constraint;
    bool is_cnf = reader->written->format == FORMAT_CNF;
    bool is_due = ++constraint->index < reader->written->constraints;
    if (!(is_cnf ? next_line(reader) : next_line_without(reader, '*')))
        return is_due ? fail(reader, "is missing: the header promises more constraints") : NULL;
    if (!is_due)
        return fail(reader, "is one constraint more than the header promises");
    constraint->addends.count = 0;
    if (!(is_cnf ? read_clause(reader) : read_inequality(reader)))
        return fail(reader, is_cnf ? "is not a valid clause" : "is not a valid constraint");
    return constraint;
}

bool constraints_failed(const ConstraintReader *reader)
{
    return reader->failed;
}
