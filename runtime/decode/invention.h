/* What one model says, with its names and numbers drawn: the facts that every renderer works from. */
#ifndef FIGMENT_RUNTIME_DECODE_INVENTION_H
#define FIGMENT_RUNTIME_DECODE_INVENTION_H

#include "ir/outcome.h"
#include "runtime/decode/tile_map.h"
#include "support/slice.h"

enum { INVENTION_FORMAT = 1 }; /* Of an invention as JSON. */

/* Where a property's value comes from, once the sentences that apply are combined. */
typedef struct {
    PropertyId property;
    IntVec listings; /* The winning Listings, which are pooled. Empty for a number. */
    double low, high;
    int32_t decimals;
} PropertySource;

/* All that follows from an individual's terms. Individuals that are alike share one. */
typedef struct {
    IntVec kinds, adjectives;       /* All that hold, in order of id. */
    IntVec nouns;                   /* The most specific kinds. */
    IntVec mentioned;               /* The adjectives that belong in its description, in source order. */
    VEC(PropertySource) properties; /* In order of id. */
    const Template *identity, *description; /* Each may be NULL. */
    bool silent;                            /* It is of a kind that is not printed. */

    Arena *arena;            /* Lasts as long as the profile. */
    struct Wording *wording; /* Kept here by the renderer; NULL until then. */
} Profile;

typedef struct {
    PropertyId property;
    Slice entry; /* Terminated, and lasts as long as the ontology. Its bytes are NULL for a number. */
    double number;
    int32_t decimals;
} PropertyValue;

/* The individuals that are present are its members, numbered from 0 in the layout's order. */
typedef int32_t MemberId;

typedef struct {
    IndividualId id;
    const Individual *individual;
    MemberId owner; /* NONE unless it is a part. */
    MemberId end;   /* Its parts, and theirs, are the members after it and before this one. */
    Profile *profile;
    int32_t first_value; /* Of its values, one for each of the profile's properties. */
    int32_t cell;        /* NONE unless it is a cell of the map. */
    int32_t number;      /* Its id in JSON, where cells have none. */
    bool is_related;     /* It is the subject or object of some relation that a sentence could tell. */
} Member;

typedef struct {
    VerbId verb;
    MemberId subject, object;
    bool general; /* A more specific verb holds of the same pair. */
} Relation;

typedef VEC(Relation) RelationVec;

typedef struct Invention {
    const Ontology *ontology;
    Outcome outcome;
    VEC(Member) members;
    MemberId *member_of; /* For each individual of the layout; NONE if it is absent. */
    VEC(PropertyValue) values;
    RelationVec relations; /* By subject, then verb, then object. A symmetric pair is there once. */
    TileMap map;
} Invention;

/* Keeps caches and working space, so each thread needs its own. It borrows its arguments. */
typedef struct Decoder Decoder;

Decoder *decoder_new(Arena *arena, const Ontology *ontology, const Layout *layout);
/* Valid until the next call. It depends on `outcome` alone, never on earlier calls. */
const Invention *decode_invention(Decoder *decoder, const Outcome *outcome);

static inline const PropertyValue *member_value(const Invention *invention, const Member *member,
                                                int32_t place)
{
    return &invention->values.items[member->first_value + place];
}

/* How many of its two ends are cells. */
static inline int relation_cells(const Invention *invention, const Relation *relation)
{
    const Member *members = invention->members.items;
    return (members[relation->subject].cell != NONE) + (members[relation->object].cell != NONE);
}

/* Whether it gets a sentence: a map shows its own passages. */
static inline bool relation_is_told(const Invention *invention, const Relation *relation)
{
    const Legend *legend = invention->map.legend;
    return !relation->general && (!legend || legend->passage_of[relation->verb] == NONE);
}

/* Whether there is more to say of such a cell than its kinds and adjectives. */
static inline bool has_particulars(const Profile *profile)
{
    return profile->properties.count || profile->identity || profile->description;
}

/* The place of `property` among the profile's, or NONE. */
int32_t profile_property(const Profile *profile, PropertyId property);

/* Whether it is "name", "surname", "given name" or the like. */
bool property_is_a_name(const Property *property);
/* The property that is called just "name", or NONE. */
PropertyId find_name_property(const Ontology *ontology);
/* Appends an entry as it is, or a number with all its decimals. */
void value_write(const PropertyValue *value, Text *out);

#endif
