#include "runtime/inspect/lines.h"

#include "support/system/path.h"

#include <stdlib.h>

static bool is_in_file(const Sentence *sentence, const char *file)
{
    return !file || !strcmp(file, sentence->span.file) || !strcmp(file, sentence->file_name) ||
           !strcmp(file, path_name(sentence->file_name));
}

bool mark_sentences_at(const Ontology *ontology, const char *place, bool *marks, Diags *diags)
{
    const char *colon = strrchr(place, ':');
    const char *file = colon ? arena_substring(diags->arena, place, (size_t)(colon - place)) : NULL;
    char *end;
    long line = strtol(colon ? colon + 1 : place, &end, 10);
    bool found = false;
    for (SentenceId id = 0; id < ontology->sentences.count && !*end; id++) {
        const Sentence *sentence = &ontology->sentences.items[id];
        if (sentence->span.line == line && is_in_file(sentence, file))
            marks[id] = found = true;
    }
    if (!found) {
        diag_error(diags, "usage", NOWHERE, "there is no sentence at \"%s\"", place);
        diag_hint(
            diags,
            "Give the number of a line that has one, such as 3, or a file and a line, such as herd.gen:3.");
    }
    return found;
}
