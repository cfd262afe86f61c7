/* The parts of a description that are the same for all individuals of one profile, worked out once. */
#ifndef FIGMENT_RUNTIME_RENDER_ENGLISH_WORDING_H
#define FIGMENT_RUNTIME_RENDER_ENGLISH_WORDING_H

#include "runtime/decode/invention.h"

typedef enum {
    NAMED_BY_PLACE,    /* "the goat", "goat 2", "Bramble's second horn" */
    NAMED_BY_AUTHOR,   /* "Old Billy" */
    NAMED_BY_PROPERTY, /* Its `name`. */
    NAMED_BY_TEMPLATE,
} Naming;

typedef struct Wording {
    Naming naming;
    int32_t name_place;  /* Of `name` among the profile's properties, or NONE. */
    bool name_is_proper; /* "Bramble", as opposed to "goat 2" or "rusty sword". */
    bool name_is_kind;   /* Its template has nothing but [Noun] and [Modifiers]. */
    bool name_has_owner; /* Its name says whose part it is. */
    bool name_says_all;  /* Its name, and whose part it is, are all there is to say. */
    bool plural;         /* "Bramble's eyes" */
    bool personal;       /* "themselves" rather than "itself" */
    bool noun_is_bare;   /* It takes no article. */
    bool noun_is_site;   /* "abandoned church", which needs an article after "at". */

    Slice modifiers; /* "sleek, greedy" */
    Slice noun;      /* "Boer" */
    Slice predicate; /* " is a sleek, greedy Boer", " is sleek and greedy", or nothing if its name tells as
                        much. */
    IntVec facts;    /* The places of the properties that neither template uses, numbers first. */

    Slice json_terms; /* Kept here by the JSON writer; empty until then. */
} Wording;

/* In the arena of the member's profile. */
Wording *wording_new(const Ontology *ontology, const Layout *layout, const Member *member,
                     PropertyId name_property);

/* Appends "a sleek, greedy Boer", or the same without its article. */
void add_noun_phrase(const Wording *wording, bool with_article, Text *out);

#endif
