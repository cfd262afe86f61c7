#include "support/diag.h"

#include <stdlib.h>

static const char *copy_optional(Arena *arena, const char *string)
{
    return string ? arena_string(arena, string) : NULL;
}

static void add_copy(Diags *diags, Diag diag)
{
    diag.span.file = copy_optional(diags->arena, diag.span.file);
    diag.span.text = copy_optional(diags->arena, diag.span.text);
    VEC_PUSH(diags->arena, diags->list, diag);
    diags->errors += diag.severity == SEVERITY_ERROR;
    diags->warnings += diag.severity == SEVERITY_WARNING;
}

void diag_error(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags,
             (Diag){SEVERITY_ERROR, code, span, .message = vformat_string(diags->arena, format, values)});
    va_end(values);
}

void diag_warning(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags,
             (Diag){SEVERITY_WARNING, code, span, .message = vformat_string(diags->arena, format, values)});
    va_end(values);
}

void diag_note(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags,
             (Diag){SEVERITY_NOTE, code, span, .message = vformat_string(diags->arena, format, values)});
    va_end(values);
}

void diag_hint(Diags *diags, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    VEC_LAST(diags->list).hint = vformat_string(diags->arena, format, values);
    va_end(values);
}

void diag_flag_hint(Diags *diags, const char *advice)
{
    VEC_LAST(diags->list).flag_hint = advice;
}

void diags_append(Diags *diags, const Diags *more)
{
    VEC_EACH (diag, more->list) {
        Diag copy = *diag;
        copy.message = arena_string(diags->arena, diag->message);
        copy.hint = copy_optional(diags->arena, diag->hint);
        add_copy(diags, copy);
    }
}

static int compare_places(const void *first, const void *second)
{
    const Diag *a = first, *b = second;
    int files = strcmp(a->span.file ? a->span.file : "", b->span.file ? b->span.file : "");
    if (files)
        return files;
    if (a->span.line != b->span.line)
        return a->span.line - b->span.line;
    return a->span.start != b->span.start ? a->span.start - b->span.start : strcmp(a->message, b->message);
}

void diags_sort(Diags *diags)
{
    if (!diags->list.count)
        return;
    Diag *list = diags->list.items;
    qsort(list, (size_t)diags->list.count, sizeof *list, compare_places);
    int32_t kept = 1;
    for (int32_t i = 1; i < diags->list.count; i++)
        if (compare_places(&list[kept - 1], &list[i]) != 0)
            list[kept++] = list[i];
    diags->list.count = kept;
}
