/* The passes that find out which words are nouns, adjectives, verbs and places. */
#ifndef FIGMENT_FRONTEND_RESOLVE_DECLARE_DECLARE_H
#define FIGMENT_FRONTEND_RESOLVE_DECLARE_DECLARE_H

#include "frontend/resolve/resolver.h"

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

/* 0 unless the words are "(very) rare" or "(very) common". */
double chance_of_rarity(Resolver *resolver, Words words);
/* Whether it ends in a "(very) rare" or "(very) common" that is not an adjective. */
bool states_rarity(Resolver *resolver, const Statement *statement);
bool offers_choice(const Statement *statement);

/* ---- Maps, connection and evidence ---- */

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
/* Whether they are just a place, in any of its forms. If so, `fault` is NULL or says what is wrong. */
bool read_lone_place(Words words, Area *area, const char **fault);
/* Turns "Palaces cannot be on the border" into a count. */
void find_place_as_predicate(Resolver *resolver, Statement *statement);
void declare_evidence_places(Resolver *resolver, Statement *statement);

#endif
