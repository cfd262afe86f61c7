#include "frontend/generator.h"

#include "frontend/passes.h"
#include "frontend/read/sources.h"
#include "frontend/request/request.h"
#include "frontend/resolve/declare/declare.h"
#include "frontend/syntax/grammar.tab.h"

#include <ctype.h>

Generator *generator_load(Arena *arena, const Source *sources, int32_t count, Diags *diags)
{
    return generator_load_confined(arena, sources, count, (Confinement){0}, diags);
}

Generator *generator_load_confined(Arena *arena, const Source *sources, int32_t count,
                                   Confinement confinement, Diags *diags)
{
    Generator *generator = NEW(arena, Generator);
    Diags found = {.arena = arena_child(arena)};
    Files files = files_open(arena, confinement, &found);
    Script script = read_sources(&files, sources, count, &generator->ontology);
    generator->files_read = script.files_read;
    generator->folders_used = script.folders_used;
    resolve_statements(arena, script.statements, &files, generator, &found);
    if (!generator->lexicon->default_request)
        generator->lexicon->default_request = script.suggested;
    /* A sentence with several subjects is resolved once for each, and may earn the same warning each time. */
    diags_sort(&found);
    diags_append(diags, &found);
    arena_free(found.arena);
    return found.errors ? NULL : generator;
}

/* ---- Requests, buttons and defaults ---- */

/* What follows "imagine", or NULL if the command is something else. */
static const char *imagined_by(Arena *arena, const Button *button)
{
    const char *comment;
    WordVec words = scan_line(arena, button->command, &comment);
    return words.count > 1 && words.items->keyword == T_IMAGINE ? button->command + words.items[1].start
                                                                : NULL;
}

static const char *default_request(Arena *arena, const Generator *generator, Diags *diags)
{
    const char *text = generator->lexicon->default_request;
    for (int32_t i = 0; i < generator->buttons.count && !text; i++)
        text = imagined_by(arena, &generator->buttons.items[i]);
    if (!text && generator->lexicon->tile != NONE)
        return "a map";
    if (!text) {
        diag_error(diags, "no-request", NOWHERE,
                   "there is no request, and the generator has no \"Imagine ...\" sentence");
        hint_at_requests(arena, generator->lexicon, diags);
    }
    return text;
}

/* The request that the button with this label stands for, or else the text itself. */
static const char *press_button(Arena *arena, const Generator *generator, const char *text, Diags *diags)
{
    const char *key = text_key(arena, text);
    VEC_EACH (button, generator->buttons) {
        if (strcmp(text_key(arena, button->label), key) != 0)
            continue;
        const char *request = imagined_by(arena, button);
        if (!request) {
            diag_error(diags, "not-a-request", NOWHERE,
                       "the button \"%s\" means \"%s\", which does not imagine anything", button->label,
                       button->command);
            if (strcmp(text_key(arena, button->command), "test") == 0)
                diag_hint(diags, "To run the generator's tests, use \"figment test\".");
            else
                hint_at_requests(arena, generator->lexicon, diags);
        }
        return request;
    }
    return text;
}

bool generator_request(Arena *arena, const Generator *generator, const char *text, Request *request,
                       Diags *diags)
{
    text = text ? press_button(arena, generator, text, diags) : default_request(arena, generator, diags);
    return text && read_request(arena, generator->lexicon, text, request, diags);
}

static bool is_wording(unsigned char byte)
{
    return isalpha(byte) || byte == '-';
}

/* "rows1-3" becomes "rows 1 - 3". */
static const char *part_numbers_from_words(Arena *arena, const char *text)
{
    Text parted = {.arena = arena};
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        text_add_char(&parted, (char)*at);
        if ((is_wording(at[0]) && isdigit(at[1])) || (isdigit(at[0]) && is_wording(at[1])))
            text_add_char(&parted, ' ');
    }
    return text_string(&parted);
}

bool place_from_text(Arena *arena, const char *text, Area *area, const char **fault)
{
    const char *comment;
    WordVec words = scan_line(arena, part_numbers_from_words(arena, text), &comment);
    return read_lone_place((Words){words.items, words.count}, area, fault);
}
