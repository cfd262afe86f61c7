#include "runtime/api/guard.h"

#include <locale.h>
#include <stdlib.h>

struct FigmentError {
    FigmentStatus status;
    const char *message; /* Follows the struct, in the same allocation. */
};

/* Reporting this one must not need memory. */
static const FigmentError out_of_memory = {FIGMENT_OUT_OF_MEMORY, "ran out of memory"};

bool run_guarded(Arena *arena, void (*work)(void *context), void *context)
{
    locale_t plain = arena ? newlocale(LC_ALL_MASK, "C", NULL) : NULL;
    if (!plain)
        return false;
    locale_t host = uselocale(plain);
    bool finished = arena_run(arena, work, context);
    uselocale(host);
    freelocale(plain);
    return finished;
}

void *fail_for_memory(FigmentError **error)
{
    if (error)
        *error = (FigmentError *)&out_of_memory;
    return NULL;
}

void *fail_with(FigmentError **error, FigmentStatus status, const char *message)
{
    if (!error)
        return NULL;
    size_t size = strlen(message) + 1;
    FigmentError *made = malloc(sizeof *made + size);
    if (!made)
        return fail_for_memory(error);
    *made = (FigmentError){status, memcpy(made + 1, message, size)};
    *error = made;
    return NULL;
}

const char *first_error_message(const Diags *diags)
{
    const Diag *diag = diags->list.items;
    while (diag->severity != SEVERITY_ERROR)
        diag++;
    Text text = {.arena = diags->arena};
    if (diag->span.file)
        text_format(&text, "%s: ", diag->span.file);
    text_add(&text, diag->message);
    if (diag->hint)
        text_format(&text, ". %s", diag->hint);
    return text_string(&text);
}

const char *figment_version(void)
{
    return FIGMENT_VERSION;
}

FigmentStatus figment_error_status(const FigmentError *error)
{
    return error ? error->status : FIGMENT_OK;
}

const char *figment_error_message(const FigmentError *error)
{
    return error ? error->message : NULL;
}

void figment_error_free(FigmentError *error)
{
    if (error != &out_of_memory)
        free(error);
}
