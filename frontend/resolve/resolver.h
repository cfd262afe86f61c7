/* What the passes share: their state, their diagnostics, and the making of terms and phrases. */
#ifndef FIGMENT_FRONTEND_RESOLVE_RESOLVER_H
#define FIGMENT_FRONTEND_RESOLVE_RESOLVER_H

#include "frontend/lexicon/lexicon.h"
#include "frontend/read/lists.h"
#include "frontend/resolve/advice.h"
#include "frontend/syntax/parse.h"
#include "ir/request.h"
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
    Ontology *ontology;
    TestVec *tests;
    ButtonVec *buttons;
    NoteVec *notes;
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
    /* These two are made by survey_terms, when first needed. */
    bool *on_tiles;  /* For each term, whether a tile could have it. */
    TermId *bearers; /* For each adjective, the narrowest kind of all who may have it, or NONE. */
} Resolver;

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
/* Hints at what to write instead, if the text is a wording that advice.c knows. */
bool hint_wording(Resolver *resolver, Position position, const char *text);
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

#endif
