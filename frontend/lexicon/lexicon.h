/* The nouns, adjectives and names that a generator knows, and how runs of words are read with them.
 * Look-ups put what they need in `arena`. */
#ifndef FIGMENT_FRONTEND_LEXICON_LEXICON_H
#define FIGMENT_FRONTEND_LEXICON_LEXICON_H

#include "frontend/syntax/tree.h"

typedef struct {
    const char *singular, *plural;
} NounForms;

typedef struct {
    StringVec singulars;
    bool is_plural;
} Inflection;

/* The same few words are inflected over and over while a generator is read. */
typedef struct {
    Table places;
    VEC(Inflection) inflections;
} InflectionCache;

typedef struct {
    TermId term;
    Span span;
} PlaceUse;

/* Tables are keyed by text_key. */
typedef struct Lexicon {
    const Ontology *ontology;
    Table nouns, adjectives, names;
    Table guesses;   /* Each noun's plural, and its possible singulars if it was declared in the plural. */
    Table overrides; /* From either form to its place in `forms`. */
    VEC(NounForms) forms;
    /* Going by where they stand, before anything is declared. Nouns are listed with their singulars. */
    Table likely_nouns, likely_names;
    TermId tile; /* NONE unless the generator has maps. */
    VEC(PlaceUse) place_uses;
    const char *default_request; /* Or NULL. */
    InflectionCache *cache;      /* NULL once the generator is read, so that requests share nothing. */
} Lexicon;

/* One term of a phrase, as it was written there. */
typedef struct {
    Trait trait;
    const char *text; /* Without any "non-". */
    bool opens;       /* It starts its sentence. */
} Mention;

typedef VEC(Mention) Mentions;

Lexicon *lexicon_new(Arena *arena, const Ontology *ontology);

Inflection inflect_key(Arena *arena, const Lexicon *lexicon, const char *key);
/* The value for `key`, or else for a singular of it; or NONE. */
int32_t find_inflected(Arena *arena, const Lexicon *lexicon, const Table *table, const char *key);
TermId find_noun(Arena *arena, const Lexicon *lexicon, const char *key);
/* An adjective if there is one, or else a noun. */
TermId find_modifier(Arena *arena, const Lexicon *lexicon, const char *key);
bool is_likely_noun(Arena *arena, const Lexicon *lexicon, Words words);
bool is_plural_noun(Arena *arena, const Lexicon *lexicon, Words words);
/* Such as "sheep", whose plural is the same. */
bool is_invariant(Arena *arena, const Lexicon *lexicon, Words words);

/* If the words start with "not", "non" or "non-", the text that follows; otherwise NULL. */
const char *negated_text(Arena *arena, Words words);
Words item_with_determiner(const Item *item);

/* Each is empty unless the words split wholly into known terms, the longest first. A noun phrase
 * ends in a noun or a name. */
Mentions read_noun_phrase(Arena *arena, const Lexicon *lexicon, const Item *item);
Mentions read_modifiers(Arena *arena, const Lexicon *lexicon, Words words);
/* Puts the item's place, if it has one, before the terms. */
Mentions with_place(Arena *arena, Mentions mentions, const Item *item);
/* Whether it is really the start of a term: "The Photographs", "many legged", "three headed dog". */
bool absorbs_determiner(Arena *arena, const Lexicon *lexicon, const Item *item);
/* The first word that is not part of a known term; empty if there is none. */
Words first_unknown(Arena *arena, const Lexicon *lexicon, Words words);
/* The known term that is nearest in spelling, or NULL. */
const char *suggest_term(const Lexicon *lexicon, const char *typed);

/* Joins the items that are only pieces of a noun phrase: "tame, shaggy goats", "bed and breakfasts". */
Items group_phrases(Arena *arena, const Lexicon *lexicon, Items items);
Phrase phrase_of(Arena *arena, Mentions mentions);

#endif
