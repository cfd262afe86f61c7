/* "A wall is drawn as ..." and "A wall is colored ...". */
#include "frontend/resolve/resolver.h"
#include "support/spelling.h"
#include "support/unicode.h"

/* The values are those of CSS. */
static const struct {
    const char *name, *value;
} colors[] = {
    {"aqua", "#00ffff"},       {"beige", "#f5f5dc"},       {"black", "#000000"},     {"blue", "#0000ff"},
    {"brown", "#a52a2a"},      {"coral", "#ff7f50"},       {"crimson", "#dc143c"},   {"cyan", "#00ffff"},
    {"darkblue", "#00008b"},   {"darkgray", "#a9a9a9"},    {"darkgreen", "#006400"}, {"darkgrey", "#a9a9a9"},
    {"darkred", "#8b0000"},    {"forestgreen", "#228b22"}, {"gold", "#ffd700"},      {"gray", "#808080"},
    {"green", "#008000"},      {"grey", "#808080"},        {"indigo", "#4b0082"},    {"ivory", "#fffff0"},
    {"khaki", "#f0e68c"},      {"lavender", "#e6e6fa"},    {"lightblue", "#add8e6"}, {"lightgray", "#d3d3d3"},
    {"lightgreen", "#90ee90"}, {"lightgrey", "#d3d3d3"},   {"lime", "#00ff00"},      {"magenta", "#ff00ff"},
    {"maroon", "#800000"},     {"navy", "#000080"},        {"olive", "#808000"},     {"orange", "#ffa500"},
    {"pink", "#ffc0cb"},       {"purple", "#800080"},      {"red", "#ff0000"},       {"salmon", "#fa8072"},
    {"silver", "#c0c0c0"},     {"skyblue", "#87ceeb"},     {"tan", "#d2b48c"},       {"teal", "#008080"},
    {"turquoise", "#40e0d0"},  {"violet", "#ee82ee"},      {"wheat", "#f5deb3"},     {"white", "#ffffff"},
    {"yellow", "#ffff00"},
};

const char *read_color(Arena *arena, const char *text)
{
    Text squeezed = {.arena = arena};
    for (const char *at = text_key(arena, text); *at; at++)
        if (*at != ' ')
            text_add_char(&squeezed, *at);
    const char *key = text_string(&squeezed);
    for (size_t i = 0; i < COUNT_OF(colors); i++)
        if (strcmp(key, colors[i].name) == 0)
            return colors[i].value;
    size_t digits = *key == '#' ? strspn(key + 1, "0123456789abcdef") : 0;
    if ((digits != 3 && digits != 6) || key[1 + digits])
        return NULL;
    return digits == 6
               ? key
               : format_string(arena, "#%c%c%c%c%c%c", key[1], key[1], key[2], key[2], key[3], key[3]);
}

/* NULL after rejecting the statement. */
static Term *resolve_single_term(Resolver *resolver, Statement *statement, const Item *item)
{
    Mentions mentions = resolve_known_terms(resolver, statement, item);
    if (!mentions.count)
        return NULL;
    mentions.count -= mentions.count == 2 && VEC_LAST(mentions).trait.term == resolver->lexicon->tile;
    Trait trait = mentions.items->trait;
    if (mentions.count == 1 && !trait.negated && !item->place.count)
        return &resolver->ontology->terms.items[trait.term];
    reject(resolver, statement, item->words, "bad-subject",
           "only a single kind or adjective can have a look of its own");
    hint(resolver, "Name one, as in \"Walls are ...\" or \"Flooded tiles are ...\".");
    return NULL;
}

static void set_look(Resolver *resolver, Statement *statement, const char *value)
{
    for (int32_t i = 0; i < statement->subjects.count && check_plain_mood(resolver, statement); i++) {
        Term *term = resolve_single_term(resolver, statement, &statement->subjects.items[i]);
        if (!term)
            return;
        bool is_color = statement->form == T_COLOR_FORM;
        const char **look = is_color ? &term->color : &term->glyph;
        if (*look && strcmp(*look, value) != 0) {
            reject(resolver, statement, statement->text, "conflict", "\"%s\" is already %s \"%s\"",
                   term->name, is_color ? "colored" : "drawn as", *look);
            hint(resolver, "Keep only one of the two sentences.");
            return;
        }
        *look = value;
    }
}

void resolve_glyph(Resolver *resolver, Statement *statement)
{
    const char *glyph = statement_text(resolver->arena, statement, statement->text);
    if (is_one_character(glyph)) {
        set_look(resolver, statement, glyph);
        return;
    }
    reject(resolver, statement, statement->text, "bad-glyph", "a tile is drawn as exactly one character");
    hint(resolver, "Put it in double quotes: A wall is drawn as \"#\".");
}

void resolve_color(Resolver *resolver, Statement *statement)
{
    Suggestion suggestion = {.typed = statement_text(resolver->arena, statement, statement->text)};
    const char *color = read_color(resolver->arena, suggestion.typed);
    if (color) {
        set_look(resolver, statement, color);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(colors); i++)
        suggestion_offer(&suggestion, colors[i].name);
    reject(resolver, statement, statement->text, "bad-color", "\"%s\" is not a color that Figment knows",
           suggestion.typed);
    if (suggestion.best)
        hint(resolver, "Did you mean \"%s\"?", suggestion.best);
    else
        hint(resolver,
             "Use a common name such as \"dark green\", or red, green and blue in hex: \"#77aa55\".");
}
