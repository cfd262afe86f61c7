/* Learned weights. They speak of words and places rather than variables, so they outlast edits to the
 * generator and suit any number of individuals. */
#ifndef FIGMENT_IR_FEATURES_H
#define FIGMENT_IR_FEATURES_H

#include "ir/ontology.h"

enum { WEIGHTS_FORMAT = 1, MAX_LINKS = 4 };

/* Something that holds some number of times in an invention, and multiplies its weight each time.
 * It has one of `kind`, `adjective` and `verb`. Words that it lacks are "". */
typedef struct {
    const char *of;   /* Who has the term: a name, or a kind that was asked for; or the owner of `part`. */
    const char *part; /* A Part's `name`. */
    const char *kind, *adjective, *verb;
    IntVec at, to; /* Empty, or [row, column] from 1: the one cell that it is about, and a link's far end. */
    int32_t links; /* If not NONE, it holds of a cell that has the verb to exactly this many neighbors. */
    double factor;
} Feature;

typedef struct {
    int32_t format;        /* 0 if there are no weights. */
    int32_t width, height; /* Of the map that `at` and `to` lie on. */
    VEC(Feature) list;
} Features;

/* NULL if each feature has a shape that means something, and lies on the map; else what is wrong. */
const char *features_fault(Arena *arena, const Features *features);
/* False if some are about single cells of a map of another size. */
bool features_fit(const Features *features, const Grid *grid);
/* Appends "goat: shaggy", or "row 1, column 2: open onto 3 neighbors". */
void feature_describe(const Feature *feature, Text *out);

/* A generator's words, whatever their case. */
typedef struct {
    Arena *arena;
    Table terms[TERM_PLACE + 1], verbs, parts;
} FeatureWords;

FeatureWords feature_words(Arena *arena, const Ontology *ontology);

/* What a feature's words stand for; NONE for those that it lacks. */
typedef struct {
    TermId of, term;
    PartId part; /* The first of that name. */
    VerbId verb;
    const char *unknown; /* A word that the generator does not have, or NULL. */
} FeatureIds;

FeatureIds feature_ids(const FeatureWords *words, const Feature *feature);
/* The first part of that name, or NONE. */
PartId feature_part(const FeatureWords *words, const char *name);

#endif
