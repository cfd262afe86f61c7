/* A draft as the front end reads it, and what is new in it. */
#ifndef FIGMENT_CLI_REPL_READING_H
#define FIGMENT_CLI_REPL_READING_H

#include "cli/repl/draft.h"

typedef struct {
    Arena *arena;               /* Its own, which holds all of it. */
    const Generator *generator; /* NULL if the draft has errors. */
    const char *introductions;  /* The sentences that were added for the request's nouns, or NULL. */
    Diags diags;
} Reading;

/* Nouns that only `request` has are added for this reading alone. `request` may be NULL. */
Reading *read_draft(Arena *parent, const Draft *draft, const char *request);
/* Whether the generator understands `request`, or has a default for NULL. */
bool reads_request(Arena *scratch, const Generator *generator, const char *request);

/* Adds the errors of `now`, and the warnings that `before` did not have. `before` may be NULL. */
void add_new_diags(const Reading *before, const Reading *now, Diags *diags);
/* Appends a line such as "new noun: goat" for each class of word that has new members. */
void describe_new_words(const Generator *before, const Generator *now, Text *out);
/* Adds its nouns, adjectives, names, verbs and properties, in all their forms and without repeats. */
void list_words(Arena *arena, const Generator *generator, StringVec *words);

#endif
