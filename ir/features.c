#include "ir/features.h"

#include "support/unicode.h"

#include <stdlib.h>

static bool is_on_map(const Features *features, const IntVec *position)
{
    return !position->count ||
           (position->count == 2 && position->items[0] >= 1 && position->items[0] <= features->height &&
            position->items[1] >= 1 && position->items[1] <= features->width);
}

static const char *term_fault(const Feature *feature)
{
    if (feature->to.count || feature->links != NONE)
        return "needs a \"verb\" for its \"to\" or \"links\"";
    if (!*feature->of == !feature->at.count)
        return "needs either \"of\" or \"at\"";
    return *feature->part && !*feature->of ? "needs \"of\" for its \"part\"" : NULL;
}

static const char *verb_fault(const Feature *feature)
{
    if (*feature->of || *feature->part)
        return "has a \"verb\", which takes no \"of\" or \"part\"";
    if (!feature->at.count)
        return feature->to.count ? "needs \"at\" for its \"to\"" : NULL;
    if (!feature->to.count == (feature->links == NONE))
        return "needs either \"to\" or \"links\"";
    const int32_t *at = feature->at.items, *to = feature->to.items;
    if (feature->to.count && abs(at[0] - to[0]) + abs(at[1] - to[1]) != 1)
        return "links cells that do not share a side";
    return NULL;
}

static const char *feature_fault(const Features *features, const Feature *feature)
{
    if ((*feature->kind != 0) + (*feature->adjective != 0) + (*feature->verb != 0) != 1)
        return "needs exactly one of \"kind\", \"adjective\" and \"verb\"";
    if (!is_on_map(features, &feature->at) || !is_on_map(features, &feature->to))
        return "has a position that is not a [row, column] within \"height\" and \"width\"";
    return *feature->verb ? verb_fault(feature) : term_fault(feature);
}

const char *features_fault(Arena *arena, const Features *features)
{
    for (int32_t i = 0; i < features->list.count; i++) {
        const char *fault = feature_fault(features, &features->list.items[i]);
        if (fault)
            return format_string(arena, "weights[%d] %s", i, fault);
    }
    return NULL;
}

bool features_fit(const Features *features, const Grid *grid)
{
    VEC_EACH (feature, features->list)
        if (feature->at.count)
            return features->width == grid->width && features->height == grid->height;
    return true;
}

static void add_position(const IntVec *position, Text *out)
{
    text_format(out, "row %d, column %d", position->items[0], position->items[1]);
}

void feature_describe(const Feature *feature, Text *out)
{
    if (feature->at.count)
        add_position(&feature->at, out);
    else if (*feature->verb)
        text_add(out, feature->links == NONE ? "any pair" : "any cell");
    else
        text_format(out, "%s%s%s", feature->of, *feature->part ? "'s " : "", feature->part);
    text_format(out, ": %s%s%s", feature->kind, feature->adjective, feature->verb);
    if (feature->links != NONE)
        text_format(out, " %d neighbor%s", feature->links, plural_s(feature->links));
    if (feature->to.count) {
        text_add_char(out, ' ');
        add_position(&feature->to, out);
    }
}

/* ---- Words ---- */

static void add_word(Arena *arena, Table *table, const char *word, int32_t id)
{
    table->arena = arena;
    int32_t *entry = table_string_entry(table, fold_case(arena, word));
    if (*entry == NONE)
        *entry = id;
}

FeatureWords feature_words(Arena *arena, const Ontology *ontology)
{
    FeatureWords words = {.arena = arena};
    for (TermId id = 0; id < ontology->terms.count; id++)
        add_word(arena, &words.terms[ontology->terms.items[id].class], ontology->terms.items[id].name, id);
    for (VerbId id = 0; id < ontology->verbs.count; id++)
        add_word(arena, &words.verbs, ontology->verbs.items[id].name, id);
    for (PartId id = 0; id < ontology->parts.count; id++)
        add_word(arena, &words.parts, ontology->parts.items[id].name, id);
    return words;
}

static int32_t find(const FeatureWords *words, const Table *table, const char *word)
{
    return *word ? table_get_string(table, fold_case(words->arena, word)) : NONE;
}

PartId feature_part(const FeatureWords *words, const char *name)
{
    return find(words, &words->parts, name);
}

FeatureIds feature_ids(const FeatureWords *words, const Feature *feature)
{
    const char *term = *feature->kind ? feature->kind : feature->adjective;
    FeatureIds ids = {.of = find(words, &words->terms[TERM_KIND], feature->of),
                      .term = find(words, &words->terms[*feature->kind ? TERM_KIND : TERM_ADJECTIVE], term),
                      .part = feature_part(words, feature->part),
                      .verb = find(words, &words->verbs, feature->verb)};
    if (ids.of == NONE)
        ids.of = find(words, &words->terms[TERM_NAME], feature->of);
    if (*feature->of && ids.of == NONE)
        ids.unknown = feature->of;
    else if (*feature->part && ids.part == NONE)
        ids.unknown = feature->part;
    else if (ids.term == NONE && ids.verb == NONE)
        ids.unknown = *term ? term : feature->verb;
    return ids;
}
