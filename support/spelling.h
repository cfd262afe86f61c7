/* Finds the known word that a typo most likely meant. */
#ifndef FIGMENT_SUPPORT_SPELLING_H
#define FIGMENT_SUPPORT_SPELLING_H

/* Start one with `Suggestion suggestion = {.typed = word}` and offer it each known word. */
typedef struct {
    const char *typed;
    const char *best; /* NULL while nothing is near enough. */
    int distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *known);

/* Insertions, deletions, changes and swaps of bytes, ignoring ASCII case; above `limit`, limit + 1. */
int edit_distance(const char *a, const char *b, int limit);

#endif
