/* The passes that add rules to the ontology once every word is known, and then check the whole. */
#ifndef FIGMENT_FRONTEND_RESOLVE_RULES_RULES_H
#define FIGMENT_FRONTEND_RESOLVE_RULES_RULES_H

#include "frontend/resolve/declare/declare.h"

/* A resolver with a subject is called once for each. */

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
void resolve_default_request(Resolver *resolver, Statement *statement);
void resolve_test(Resolver *resolver, Statement *statement);

PropertyId find_property(Resolver *resolver, const char *name);
/* Rejects the statement unless the words are in double quotes. */
bool check_quoted(Resolver *resolver, Statement *statement, Words words, const char *example);

/* ---- Counts, maps, connection and evidence ---- */

/* Fills in the resolver's `on_tiles` and `bearers`, unless that is done. */
void survey_terms(Resolver *resolver);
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
void check_lost_wording(Resolver *resolver);
void check_lost_places(Resolver *resolver);

#endif
