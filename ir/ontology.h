/* What a generator says, with every word resolved. It knows no request and no variables.
 *
 * Things refer to each other by index, with NONE for nothing. Every rule keeps its sentence, and
 * each list of rules is in source order. The front end guarantees what the comments promise, and
 * the symbol-map reader checks it again. */
#ifndef FIGMENT_IR_ONTOLOGY_H
#define FIGMENT_IR_ONTOLOGY_H

#include "ir/grid.h"
#include "support/diag.h"
#include "support/table.h"

typedef int32_t SentenceId, TermId, PhraseId, VerbId, PropertyId, ListId, PartId;

enum { UNBOUNDED = INT32_MAX };

typedef struct {
    Span span;             /* The sentence within its line, without any comment. */
    const char *file_name; /* Relative to the generator, so that compiled files are reproducible. */
} Sentence;

/* ---- Words ---- */

typedef enum {
    TERM_KIND,
    TERM_ADJECTIVE,
    TERM_NAME,  /* True of one individual, who is in every invention. Rules say what else it is. */
    TERM_PLACE, /* True of the cells in an area of the map. It is only ever a modifier, never negated. */
} TermClass;

/* Something that one individual is or is not. */
typedef struct {
    TermClass class;
    const char *name;      /* As in mid-sentence; a kind's singular. */
    const char *plural;    /* The same as `name` unless it is a kind. */
    bool takes_no_article; /* A plural, a title or stuff: "armed guards", "The Crown", "armor". */
    bool silent;           /* "Do not mention" an adjective, or "Do not print" a kind. */
    double rarity;         /* Multiplies a kind's weight; 1 by default. */
    SentenceId sentence;   /* Its first use. */
    Area area;             /* Of a place, whose name reads after a noun: "in row 3". */
    const char *glyph;     /* "Drawn as": one character; "" or NULL for the default. */
    const char *color;     /* "Colored": "#rrggbb"; "" or NULL for the default. */
} Term;

typedef struct {
    TermId term;
    bool negated;
} Trait;

/* A noun phrase: true of an individual that has all its traits. The last trait is the head, a
 * kind or a name that is not negated. */
typedef struct {
    VEC(Trait) traits;
} Phrase;

typedef struct {
    const char *name;     /* "be friends with" */
    const char *singular; /* "is friends with" */
    const char *plural;   /* "are friends with" */
    const char *gerund;   /* "being friends with" */
    bool symmetric;
    SentenceId symmetry; /* The sentence that makes it symmetric, or NONE. */
    bool neighbors;      /* It only holds between cells that share a side, and so do its ways. */
    double chance;       /* Of a pair being related; as a way, its weight is chance / (1 - chance). */
    SentenceId sentence;
} Verb;

/* ---- Rules about one individual ---- */

/* The links have no cycle and no repeat, and none is implied by the others. */
typedef struct {
    SentenceId sentence;
    TermId child, parent;
    double weight; /* Weights are finite and above 0, here and below. */
} Subkind;

typedef struct {
    Trait trait; /* An adjective or a kind. */
    double weight;
} Option;

/* Between `min` and `max` of the options hold. Unless `is_set`, max is 1 and "neither" has
 * weight 1; in a set, each size is equally likely. */
typedef struct {
    SentenceId sentence;
    PhraseId subject;
    VEC(Option) options;
    int32_t min, max;
    bool is_set;
} Offer;

typedef struct {
    SentenceId sentence;
    PhraseId subject;
    Trait trait; /* An adjective or a kind. */
} Implication;

/* "Usually" and "rarely". It offers the term, too. */
typedef struct {
    SentenceId sentence;
    PhraseId subject;
    TermId term;
    double chance;
} Tendency;

/* ---- Rules about pairs ---- */

/* A pair may be related only if it matches some domain of the verb; either way round, if the
 * verb is symmetric. Inherited domains are listed too. */
typedef struct {
    SentenceId sentence;
    VerbId verb;
    PhraseId subject, object;
} Domain;

/* Each `subject` is related to `min` to `max` of the `object`s; if `per_object`, each `object` to
 * that many `subject`s. A fact about named individuals is a bound whose phrases are names. */
typedef struct {
    SentenceId sentence;
    VerbId verb;
    PhraseId subject, object;
    int32_t min, max;
    bool per_object;
} Bound;

/* Those who each have the bound, and those whom it counts. */
static inline PhraseId bound_holders(const Bound *bound)
{
    return bound->per_object ? bound->object : bound->subject;
}

static inline PhraseId bound_partners(const Bound *bound)
{
    return bound->per_object ? bound->subject : bound->object;
}

typedef enum { LAW_NEVER_ITSELF, LAW_ALWAYS_ITSELF, LAW_NEVER_BOTH_WAYS } LawType;

/* Covers the individuals that match `subject`. */
typedef struct {
    SentenceId sentence;
    LawType type;
    VerbId verb;
    PhraseId subject;
} Law;

typedef enum { LINK_IMPLIES, LINK_EXCLUDES, LINK_WAY_OF } LinkType;

/* "`verb` implies, excludes or is a way of `other`". Ways have no cycle and no repeat. */
typedef struct {
    SentenceId sentence;
    LinkType type;
    VerbId verb, other;
} VerbLink;

/* With a phrase, those who match it are connected by the verb, in either direction and through each
 * other alone. With NONE, the verb has no loops. */
typedef struct {
    SentenceId sentence;
    VerbId verb;
    PhraseId phrase;
} Web;

/* ---- Counts and maps ----
 * A rule about a place is an ordinary rule whose phrase has that place among its traits. */

/* Between `min` and `max` individuals match the phrase. */
typedef struct {
    SentenceId sentence;
    PhraseId phrase;
    int32_t min, max;
} Count;

/* Around each cell that matches `subject`, between `min` and `max` cells match `counted`. */
typedef struct {
    SentenceId sentence;
    PhraseId subject, counted;
    int32_t min, max;
    int32_t radius;  /* Of the square, at least 1. */
    bool sides_only; /* Only the cells in the same row or column. */
    bool with_self;  /* The cell itself counts too. */
} Vicinity;

/* The cells that match form one region by shared sides, or there are none. */
typedef struct {
    SentenceId sentence;
    PhraseId phrase;
} Region;

/* A path of cells that match the phrase joins two places of one cell each, ends included. */
typedef struct {
    SentenceId sentence;
    TermId from, to;
    PhraseId phrase;
} Route;

/* Every cell matches one of the phrases; or, if it `forbids`, none of them. */
typedef struct {
    SentenceId sentence;
    IntVec phrases;
    bool forbids;
} Palette;

/* ---- Evidence ---- */

typedef enum {
    EVIDENCE_COUNT, /* Once, if between `min` and `max` individuals match the phrase. */
    EVIDENCE_ALL,   /* Once, if all who match `subject` match the phrase: fixed cells. */
    EVIDENCE_EACH,  /* For each individual that matches the phrase: both sides of an implication. */
} EvidenceType;

/* Multiplies an invention's weight under the posterior. It neither offers nor requires anything. */
typedef struct {
    SentenceId sentence;
    EvidenceType type;
    double factor;
    PhraseId subject, phrase; /* The same, unless EVIDENCE_ALL. */
    int32_t min, max;
} Evidence;

/* ---- Properties, parts and wording ---- */

typedef struct {
    const char *name; /* Singular. */
} Property;

typedef struct {
    const char *name;
    StringVec entries; /* Never empty. */
} List;

/* A property has ranges or lists, never both. */
typedef struct {
    SentenceId sentence;
    PhraseId subject;
    PropertyId property;
    double low, high; /* low <= high */
    int32_t decimals; /* The most that a bound was written with. */
} Range;

typedef struct {
    SentenceId sentence;
    PhraseId subject;
    PropertyId property;
    ListId list;
} Listing;

/* Each `subject` owns `count` new individuals, which are made to match `phrase`. */
typedef struct {
    SentenceId sentence;
    PhraseId subject, phrase;
    int32_t count;
    const char *name;        /* What follows "called its", or else the noun. */
    const char *member_name; /* What one of them is called: "horn" in "its second horn". */
} Part;

typedef enum {
    PIECE_TEXT,
    PIECE_PROPERTY,
    PIECE_PART,
    PIECE_NOUN,
    PIECE_MODIFIERS,
    PIECE_NAME_STRING,
    PIECE_PROPER_NAME,
    PIECE_ALL_PROPERTIES,
    PIECE_CONTAINER,
    PIECE_CONTAINER_AND_PART,
} PieceType;

typedef struct {
    PieceType type;
    const char *text;    /* The literal text, or a Part's `name`; else "". */
    PropertyId property; /* NONE unless PIECE_PROPERTY. */
} Piece;

typedef struct {
    SentenceId sentence;
    PhraseId subject;
    bool describes; /* "is described as" rather than "is identified as". */
    VEC(Piece) pieces;
} Template;

/* ---- The whole ---- */

typedef struct {
    VEC(Sentence) sentences;
    VEC(Term) terms;
    VEC(Phrase) phrases;
    VEC(Verb) verbs;
    VEC(Property) properties;
    VEC(List) lists;

    VEC(Subkind) subkinds;
    VEC(Offer) offers;
    VEC(Implication) implications;
    VEC(Tendency) tendencies;
    VEC(Domain) domains;
    VEC(Bound) bounds;
    VEC(Law) laws;
    VEC(VerbLink) verb_links;
    VEC(Web) webs;
    VEC(Count) counts;
    VEC(Vicinity) vicinities;
    VEC(Region) regions;
    VEC(Route) routes;
    VEC(Palette) palettes;
    VEC(Evidence) evidence;
    VEC(Range) ranges;
    VEC(Listing) listings;
    VEC(Part) parts;
    VEC(Template) templates;
} Ontology;

TermId phrase_head(const Ontology *ontology, PhraseId phrase);
/* The named individual that a phrase is about, or NONE. */
TermId phrase_name(const Ontology *ontology, const Phrase *phrase);
/* Appends "tame, non-greedy goat", or its plural. */
void phrase_describe(const Ontology *ontology, const Phrase *phrase, bool plural, Text *out);
/* Appends the sentence as its author wrote it. */
void sentence_quote(const Ontology *ontology, SentenceId sentence, Text *out);
/* Where the sentence has those words, in any case; or else all of it. */
Span sentence_find(const Ontology *ontology, SentenceId sentence, const char *words);
/* The term's first use. */
Span term_span(const Ontology *ontology, TermId term);

#endif
