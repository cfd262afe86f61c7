#include "frontend/lexicon/colors.h"

#include "frontend/syntax/words.h"
#include "support/spelling.h"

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
const char *suggest_color(const char *typed)
{
    Suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < COUNT_OF(colors); i++)
        suggestion_offer(&suggestion, colors[i].name);
    return suggestion.best;
}
