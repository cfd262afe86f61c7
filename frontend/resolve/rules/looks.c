/* "A wall is drawn as ..." and "A wall is colored ...". */
#include "frontend/lexicon/colors.h"
#include "frontend/resolve/rules/rules.h"
#include "support/unicode.h"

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
    const char *typed = statement_text(resolver->arena, statement, statement->text);
    const char *color = read_color(resolver->arena, typed);
    if (color) {
        set_look(resolver, statement, color);
        return;
    }
    reject(resolver, statement, statement->text, "bad-color", "\"%s\" is not a color that Figment knows",
           typed);
    const char *nearest = suggest_color(typed);
    if (nearest)
        hint(resolver, "Did you mean \"%s\"?", nearest);
    else
        hint(resolver,
             "Use a common name such as \"dark green\", or red, green and blue in hex: \"#77aa55\".");
}
