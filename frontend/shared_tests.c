#include "frontend/shared_tests.h"

#include "frontend/syntax/parse.h"
#include "ir/limits.h"
#include "support/system/input.h"
#include "support/system/path.h"

static void read_test(Arena *arena, SharedTests *shared, Span line, Diags *diags)
{
    Statement statement;
    const char *comment;
    if (!parse_sentence(arena, line, &statement, &comment, diags))
        return;
    Span span = statement.span;
    if (statement.form != T_TEST_FORM && statement.form != T_KIND_TEST_FORM) {
        diag_error(diags, "not-a-test", span,
                   "this sentence is not a test, and a file of tests may hold nothing else");
        diag_hint(diags,
                  "Move it to the generator. A test is a sentence such as \"Tame goats should exist.\"");
        return;
    }
    *table_entry(&shared->by_line, &span.line, sizeof span.line) = shared->sentences.count;
    VEC_PUSH(arena, shared->sentences,
             arena_substring(arena, span.text + span.start, (size_t)(span.end - span.start)));
}

const SharedTests *shared_tests_read(Arena *arena, const char *path, Diags *diags)
{
    int32_t errors = diags->errors;
    const char *text = read_text(arena, path, MAX_LINE_BYTES, NOWHERE, diags);
    if (!text)
        return NULL;
    SharedTests *shared = NEW(arena, SharedTests);
    *shared = (SharedTests){.source = {.path = path, .text = text}, .by_line = {.arena = arena}};
    char *rest = arena_string(arena, text);
    for (int32_t number = 1; rest; number++)
        read_test(arena, shared, (Span){.file = path, .line = number, .text = strsep(&rest, "\n")}, diags);
    if (diags->errors == errors && !shared->sentences.count) {
        diag_error(diags, "no-tests", (Span){.file = path}, "this file has no tests");
        diag_hint(diags, "A test is a sentence such as \"Tame goats should exist.\"");
    }
    return diags->errors == errors ? shared : NULL;
}

Generator *generator_load_with_tests(Arena *arena, const char *path, const SharedTests *shared, Diags *diags)
{
    Source sources[] = {{.path = path}, shared ? shared->source : (Source){0}};
    Generator *generator = generator_load(arena, sources, shared ? 2 : 1, diags);
    if (!generator || generator->files_read.count)
        return generator;
    diag_error(diags, "empty-folder", NOWHERE, "\"%s\" has no .gen files besides the tests", path);
    diag_hint(diags, "Save the generator there as plain text, with a name such as goats.gen.");
    return NULL;
}

/* The file may lie in the generator's folder, and so have been read under another name. */
const int32_t *shared_tests_find(Arena *arena, const SharedTests *shared, const Generator *generator)
{
    int32_t *places = NEW_ARRAY(arena, int32_t, generator->tests.count);
    for (int32_t i = 0; i < generator->tests.count; i++) {
        Span span = generator->ontology.sentences.items[generator->tests.items[i].sentence].span;
        bool is_shared = shared && (!strcmp(span.file, shared->source.path) ||
                                    paths_name_one_file(span.file, shared->source.path));
        places[i] = is_shared ? table_get(&shared->by_line, &span.line, sizeof span.line) : NONE;
    }
    return places;
}
