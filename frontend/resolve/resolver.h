/* What the passes that turn statements into an ontology share. resolve.c runs them in order.
 *
 * The order of sentences must not change their meaning, so each pass sees every statement before the
 * next starts, and words are declared from the surest evidence to the least sure. */
#ifndef FIGMENT_FRONTEND_RESOLVE_RESOLVER_H
#define FIGMENT_FRONTEND_RESOLVE_RESOLVER_H

#include "frontend/read/lists.h"
#include "frontend/resolve/lexicon.h"
#include "frontend/syntax/parse.h"
#include "ir/taxonomy.h"

/* How a term has been written so far. */
typedef struct {
    const char *spelling; /* The first in mid-sentence, or NULL. */
    SentenceId spelled_in;
    int32_t mentions;
    bool keeps_capital;
    bool singular_unseen;
    double chance; /* From "rare" or "common"; 0 if neither was said. */
} Usage;

typedef struct {
    Arena *arena;
    Diags *diags;
    Generator *generator;
    Ontology *ontology;
    Lexicon *lexicon;
    StatementVec statements;
    VEC(Usage) usages; /* One for each term. */
    Table verbs, properties, parts, phrases, offers, subkinds, verb_links, places;
    VEC(Domain) fallback_domains; /* From sentences that introduce a verb only if nothing else does. */
    int32_t faulty_tests;
    const Statement *last_warned;
    int32_t warnings_in_a_row;
    int32_t dropped_at; /* How many diagnostics there were when a warning was last dropped. */
    ListReader lists;
    Taxonomy taxonomy; /* Once the kinds are settled. */
    bool *on_tiles;    /* From then on: for each term, whether a tile could have it. */
    TermId
        *bearers; /* And for each adjective, the narrowest kind that covers all who may have it, or NONE. */
} Resolver;

void resolve_statements(Arena *arena, StatementVec statements, const Files *files, Generator *generator,
                        Diags *diags);

/* ---- report.c ---- */

/* Reports an error at the words, or at the whole statement if there are none, and sets the statement
 * aside. Follow it with `hint`. */
void reject(Resolver *resolver, Statement *statement, Words words, const char *code, const char *format, ...)
    PRINTF_LIKE(5, 6);
void warn(Resolver *resolver, const Statement *statement, Words words, const char *code, const char *format,
          ...) PRINTF_LIKE(5, 6);
void hint(Resolver *resolver, const char *format, ...) PRINTF_LIKE(2, 3);
/* Hints at the nearest known term, or else gives the advice. */
void hint_term(Resolver *resolver, const char *typed, const char *advice);
/* Each suggestion costs a pass over all words, so a flood of diagnostics goes without. */
bool can_afford_suggestion(const Resolver *resolver);
const char *quote(Resolver *resolver, Words words);
/* Appends one more link of a long chain, up to a length that can be read. */
void add_to_chain(Text *chain, int32_t place, const char *joint, const char *name);

#define WHOLE ((Words){0})

/* ---- terms.c ---- */

TermId add_term(Resolver *resolver, const Statement *statement, TermClass class, const char *text);
/* Adds the noun unless it is known. */
TermId declare_noun(Resolver *resolver, const Statement *statement, const Item *item);
void declare_noun_forms(Resolver *resolver, Statement *statement);
void note_mention(Resolver *resolver, const Statement *statement, Mention mention);
void settle_spellings(Resolver *resolver);
/* Empty, or NONE, after rejecting the statement. */
Mentions resolve_mentions(Resolver *resolver, Statement *statement, const Item *item);
PhraseId resolve_phrase(Resolver *resolver, Statement *statement, const Item *item);
PhraseId intern_phrase(Resolver *resolver, Phrase phrase);
/* The item's weight, or 1. Rejects the statement if it is not a weight. */
double resolve_weight(Resolver *resolver, Statement *statement, const Item *item);

/* ---- Declaring words ---- */

void declare_listed_kinds(Resolver *resolver);
void gather_likely_words(Resolver *resolver);
void declare_adjectives(Resolver *resolver);
void group_noun_phrases(Resolver *resolver, Statement *statement);
void declare_noun_phrases(Resolver *resolver, bool only_in_clauses);
void apply_determiners(Resolver *resolver, Statement *statement);

bool is_clause(const Statement *statement);
void find_ways_among_kinds(Resolver *resolver);
void find_relation_in_predicate(Resolver *resolver, Statement *statement);
void find_subject(Resolver *resolver, Statement *statement);
void find_object(Resolver *resolver, Statement *statement);

typedef struct {
    VerbId verb; /* Or NONE. */
    bool passive;
} VerbUse;

/* The verb of a clause whose verb is `words`. */
VerbUse find_clause_verb(Resolver *resolver, const Statement *statement, Words words);
bool is_passive(Resolver *resolver, const Statement *statement, Words words);
/* From a gerund, or else a base form; or NONE. */
VerbId find_named_verb(Resolver *resolver, Words words);
void declare_clause_verbs(Resolver *resolver);
/* The base form of "being ..." is never in doubt, so those can be declared before all clauses are read. */
void declare_linked_verbs(Resolver *resolver, bool only_be);

/* ---- Making rules. A resolver with a subject is called once for each. ---- */

/* Whether it ends in a "(very) rare" or "(very) common" that is not an adjective. */
bool states_rarity(Resolver *resolver, const Statement *statement);
bool offers_choice(const Statement *statement);

void resolve_kinds(Resolver *resolver, Statement *statement);
void resolve_rarity(Resolver *resolver, Statement *statement);
void resolve_predicate(Resolver *resolver, Statement *statement, PhraseId subject);
void resolve_set(Resolver *resolver, Statement *statement, PhraseId subject);
void resolve_relation(Resolver *resolver, Statement *statement, PhraseId subject);
void resolve_reflexive(Resolver *resolver, Statement *statement, PhraseId subject);
void resolve_mutual(Resolver *resolver, Statement *statement);
void resolve_verb_link(Resolver *resolver, Statement *statement);
void resolve_range(Resolver *resolver, Statement *statement, PhraseId subject);
void resolve_listing(Resolver *resolver, Statement *statement, PhraseId subject);
void resolve_parts(Resolver *resolver, Statement *statement, PhraseId subject);
void resolve_template(Resolver *resolver, Statement *statement, PhraseId subject);
void resolve_silence(Resolver *resolver, Statement *statement);
void resolve_note(Resolver *resolver, Statement *statement);
void resolve_button(Resolver *resolver, Statement *statement);
void resolve_test(Resolver *resolver, Statement *statement);
void resolve_default_request(Resolver *resolver, Statement *statement);

PropertyId find_property(Resolver *resolver, const char *name);

/* ---- Counts, maps and connection ---- */

/* Finds out whether the generator has maps, and settles which lines speak of them or of connection. */
void choose_map_readings(Resolver *resolver);
/* "Connected by" waits until verbs are known. */
void choose_web_reading(Resolver *resolver, Statement *statement);
void declare_map_words(Resolver *resolver, Statement *statement);
/* Takes the places out of the items' words, and declares them. */
void declare_places(Resolver *resolver, Statement *statement, Items *items);
bool has_place(Items items);
Words without_place(const Item *item);
/* Whether the words would be a place after "in": "top row". */
bool is_bare_place(Words words);
/* Turns "Palaces cannot be on the border" into a count. */
void find_place_as_predicate(Resolver *resolver, Statement *statement);
void survey_tiles(Resolver *resolver);
/* Phrases that declare nothing, and may be adjectives alone. Empty after rejecting the statement. */
IntVec resolve_known_phrases(Resolver *resolver, Statement *statement, Items items);
/* The terms of one such phrase, as written. */
Mentions resolve_known_terms(Resolver *resolver, Statement *statement, const Item *item);
/* Rejects the statement if no tile can have one of the terms. */
void check_on_tiles(Resolver *resolver, Statement *statement, const Item *item, Mentions mentions);
/* Rejects the statement unless it says plainly that something is so. */
bool check_plain_mood(Resolver *resolver, Statement *statement);

typedef struct {
    int32_t min, max;
} Tally;

Tally resolve_tally(Resolver *resolver, Statement *statement);
void resolve_count(Resolver *resolver, Statement *statement);
void resolve_vicinity(Resolver *resolver, Statement *statement);
void resolve_palette(Resolver *resolver, Statement *statement);
void resolve_joined(Resolver *resolver, Statement *statement);
void resolve_region(Resolver *resolver, Statement *statement);
void resolve_web(Resolver *resolver, Statement *statement);
void resolve_loops(Resolver *resolver, Statement *statement);
void resolve_glyph(Resolver *resolver, Statement *statement);
void resolve_color(Resolver *resolver, Statement *statement);
/* "#rrggbb", or NULL if the text is not a colour. */
const char *read_color(Arena *arena, const char *text);

/* ---- Evidence ---- */

void declare_evidence_places(Resolver *resolver, Statement *statement);
void warn_of_lost_evidence(Resolver *resolver, Statement *statement);
void resolve_evidence(Resolver *resolver, Statement *statement);

/* ---- Checking the whole ---- */

/* False if the kinds have a cycle or are too deep, in which case there is no taxonomy. */
bool settle_kinds(Resolver *resolver);
void settle_rarities(Resolver *resolver);
void settle_verbs(Resolver *resolver);
void check_properties(Resolver *resolver);
void check_parts(Resolver *resolver);
void check_misspelt_kinds(Resolver *resolver);
void check_names(Resolver *resolver);
void check_options(Resolver *resolver);

#endif
