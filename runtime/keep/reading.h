/* What the readers of JSON and of text share. */
#ifndef FIGMENT_RUNTIME_KEEP_READING_H
#define FIGMENT_RUNTIME_KEEP_READING_H

#include "ir/taxonomy.h"
#include "runtime/decode/legend.h"
#include "runtime/keep/kept.h"

typedef enum { WORD_KIND, WORD_ADJECTIVE, WORD_NAME, WORD_VERB, WORD_PROPERTY, WORD_CLASSES } WordClass;

typedef struct {
    Table ids; /* By each form, folded. */
    StringVec spellings;
} Vocabulary;

struct KeptReader {
    const Ontology *ontology;
    const Layout *layout;
    const Request *request;
    Taxonomy taxonomy;
    const Legend *legend; /* NULL without a map. */
    Vocabulary words[WORD_CLASSES];
};

/* One invention on its way in. */
typedef struct {
    Arena *arena, *scratch;
    const KeptReader *reader;
    const Ontology *ontology;
    const Layout *layout;
    Diags *diags;
    Kept *kept;
    Value *values;          /* What the facts so far say of each primary variable. */
    bool *is_kept;          /* For each individual. */
    Table ids;              /* From an "id" in the file to its individual. */
    bool omits_empty_lists; /* Figment wrote it, so a map without "layers" has none, rather than any. */
} Reading;

Reading reading_begin(Arena *arena, const KeptReader *reader, Span source, Diags *diags);
/* The result, or NULL unless `succeeded`. */
Kept *reading_end(Reading *reading, bool succeeded);

/* Reports a fault of the file as a whole, and returns false. */
bool reading_fail(const Reading *reading, const char *hint, const char *format, ...) PRINTF_LIKE(3, 4);
/* NONE if there is no such word. */
int32_t find_word(const Reading *reading, WordClass class, const char *word);
/* The same, but it reports a word that is unknown or is no string. `place` reads "row 2, column 5". */
int32_t read_word(const Reading *reading, WordClass class, const cJSON *word, const char *place);
/* The same for the key of an object's member. */
int32_t read_key(const Reading *reading, WordClass class, const cJSON *member, const char *place);
/* Whether an object's member is a list. If not, reports it. */
bool check_list(const Reading *reading, const cJSON *member);
/* Whether the request has a map of that size. If not, reports it. */
bool check_map_size(const Reading *reading, Grid size);

void keep_term(Reading *reading, IndividualId individual, TermId term, bool holds);
void keep_with_ancestors(Reading *reading, IndividualId individual, TermId term);
bool is_affirmed(const Reading *reading, IndividualId individual, TermId term);
void keep_pair(Reading *reading, VerbId verb, IndividualId subject, IndividualId object, bool holds);
/* Whether the facts so far leave room for the individual to match. */
bool kept_may_match(const Reading *reading, IndividualId individual, PhraseId phrase);
/* Says that what was not listed does not hold, of the kept pairs that have that many cells in them. */
void deny_other_pairs(Reading *reading, int cells);

/* The two halves of an invention in JSON. */
bool read_json_map(Reading *reading, const cJSON *invention);
bool read_json_individuals(Reading *reading, const cJSON *individuals);
/* Reads [row, column]. NONE after reporting. */
IndividualId read_position(const Reading *reading, const cJSON *position, const char *place);
/* Reads a position, or the id of an individual that has been read. NONE after reporting. */
IndividualId read_reference(const Reading *reading, const cJSON *reference, const char *place);
/* Reads an individual's "kinds", "adjectives" and "properties". */
bool read_description(Reading *reading, IndividualId individual, const cJSON *entry, const char *place);

#endif
