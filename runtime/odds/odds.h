/* How likely each kind, adjective and relation is. This computes, and report/ shows. */
#ifndef FIGMENT_RUNTIME_ODDS_ODDS_H
#define FIGMENT_RUNTIME_ODDS_ODDS_H

#include "runtime/sampler.h"

typedef enum { FIGURE_KIND, FIGURE_ADJECTIVE, FIGURE_RELATION, FIGURE_PRESENCE } FigureType;
/* "Never" and "always" are proved. */
typedef enum { CERTAINTY_NONE, CERTAINTY_NEVER, CERTAINTY_ALWAYS } Certainty;

/* How many of the samples had each value, from 0 to `most`. */
typedef struct {
    const char *title;
    int32_t most;
    int64_t *samples;
} Histogram;

/* The chance that something holds of one individual, or one pair, taken at random. */
typedef struct {
    FigureType type;
    const char *name;
    int32_t depth;       /* Of a kind: how many of the kinds before it are its ancestors. */
    SentenceId sentence; /* Of an adjective: the one that brings it up. Otherwise NONE. */
    LitVec lits;         /* One for each of those that it could hold of. */
    LitVec among;        /* One for each that it is asked of, which is true if that one is present. */

    double chance;
    double margin; /* Of a 95% interval; 0 if it is exact. */
    bool exact;
    Certainty certainty;
} Figure;

typedef enum { CROWD_REQUESTED, CROWD_PART, CROWD_NAMED } CrowdType;

/* Individuals that are reported together. Figures come in the order: presence (of parts only), kinds from
 * the top down, adjectives by sentence, and relations (with the requested only). */
typedef struct {
    CrowdType type;
    const char *name; /* "5 goats", "tavern's keeper" or "Old Billy". */
    VEC(Figure) figures;
} Crowd;

typedef struct {
    const Problem *problem;
    const Distribution *distribution;
    VEC(Crowd) crowds; /* The requested come first. */
    bool exact;        /* Every figure is. */
    double *chances;   /* For each variable. NAN where odds_sample has yet to estimate it. */
    bool needs_samples;

    uint64_t seed;
    int64_t samples;
    VEC(Histogram) histograms; /* The shape of a maze, then each count that varied. */
} Odds;

/* Works out all that can be exact, or returns STATUS_IMPOSSIBLE. `odds` borrows the problem and its
 * distribution. If it `needs_samples`, it is unfinished until odds_sample has succeeded. */
Status odds_solve(Arena *arena, const Problem *problem, const Distribution *distribution, Deadline deadline,
                  Odds *odds);

typedef struct {
    uint64_t seed;
    int64_t count;
    bool wants_histograms;
    Deadline deadline; /* Without one, each draw gets DEFAULT_DRAW_SECONDS. */
    Progress progress;
} Sampling;

/* About a second's worth. It goes by the size of the problem, not by the clock, so that seeds repeat. */
int64_t odds_default_samples(const Odds *odds);
/* Estimates the rest; call it once at most. At the deadline it makes do with the samples that it has, and
 * returns STATUS_GAVE_UP only if there are none. It may also find STATUS_IMPOSSIBLE. */
Status odds_sample(Arena *arena, Odds *odds, const Sampling *sampling);

/* Accepts the constants. */
static inline double odds_chance(const Odds *odds, Lit lit)
{
    if (lit_is_constant(lit))
        return lit > 0;
    return lit > 0 ? odds->chances[lit] : 1 - odds->chances[-lit];
}

static inline bool odds_are_posterior(const Odds *odds)
{
    return odds->distribution->weighing != NULL;
}

#endif
