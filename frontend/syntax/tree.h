/* What the grammar makes of a line. Phrases are still runs of words: splitting them takes a lexicon. */
#ifndef FIGMENT_FRONTEND_SYNTAX_TREE_H
#define FIGMENT_FRONTEND_SYNTAX_TREE_H

#include "frontend/syntax/words.h"
#include "ir/ontology.h"

typedef struct {
    const Word *determiner; /* The "a", "every" or "3" just before `words`, or NULL. */
    Words words;
    const Word *weight; /* Or NULL. */
    bool names_kind;    /* After "is": the resolver found it to be a noun phrase. */
    Words place;        /* The "in row 3" or "top left" that the resolver took out of `words`. */
    TermId place_term;  /* If there is a place. */
} Item;

typedef struct {
    Item *items;
    int32_t count, capacity;
    int conjunction; /* T_AND or T_OR; 0 if there are only commas. */
} Items;

/* What the small words between a subject and its verb say. */
enum {
    MOOD_CAN = 1 << 0,
    MOOD_MUST = 1 << 1,
    MOOD_NOT = 1 << 2,
    MOOD_USUALLY = 1 << 3,
    MOOD_RARELY = 1 << 4,
    MOOD_ONLY = 1 << 5,
    MOOD_BE = 1 << 6,        /* The verb starts with a form of "be", which is not among its words. */
    MOOD_IS = 1 << 7,        /* That form is "is". */
    MOOD_NEIGHBORS = 1 << 8, /* The resolver took "neighboring" off the subject. */
};

typedef enum {
    QUANTITY_UNSTATED,
    QUANTITY_SOME,    /* "many", "other" */
    QUANTITY_ARTICLE, /* "a" */
    QUANTITY_ALL,
    QUANTITY_NUMBER, /* An upper bound after "can", and otherwise exact. */
    QUANTITY_RANGE,
} QuantityType;

typedef struct {
    QuantityType type;
    double min, max; /* `max` may be INFINITY. */
    bool other;
    Words words;
} Quantity;

typedef struct Statement {
    int form; /* The token of its form, such as T_KINDS_FORM; 0 once it is found to be faulty. */
    SentenceId sentence;
    Span span;
    Words words;

    Items subjects; /* Empty if only the lexicon can tell where the subject ends and `verb` starts. */
    unsigned mood;
    Words verb;
    Quantity quantity;
    Items objects; /* Whatever follows the verb: objects, options, parts or a parent kind. */
    Words name;    /* Of a property, a part, a button or a note. */
    Words text;    /* A template, a path, a list's name, a command or the text of a note. */
    Items means;   /* What follows "connected by". */
    const Word *low, *high;

    /* Of evidence, whose `name` is the factor's words. No pass that declares words sees the rule. */
    double factor;
    struct Statement *rule; /* What follows "likely that". Its form is 0 if it is no sentence. */

    /* What the line says instead if the generator turns out to have maps, or a fitting verb; or NULL. */
    const struct Statement *second_reading;
} Statement;

typedef VEC(Statement) StatementVec;

#endif
