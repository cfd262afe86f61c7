/* Draws one component from the declared distribution.
 *
 * Each choice is drawn among the options that propagation has left. An option is struck out, and
 * its choice drawn again, only once it is proved that it cannot be completed; that is what keeps
 * the draw exact. search.c goes forward and dead_end.c goes back. */
#ifndef FIGMENT_RUNTIME_DRAW_SEARCH_H
#define FIGMENT_RUNTIME_DRAW_SEARCH_H

#include "runtime/network/oracle.h"
#include "support/rng.h"
#include "support/status.h"
#include "support/system/deadline.h"

/* Where the draw stands in the schedule. */
typedef struct {
    int32_t place;    /* The next turn; past the last one, the next leftover variable. */
    int32_t pick;     /* The pick being made, or NONE between turns. */
    int32_t attempts; /* How often that pick's set has been drawn in vain. */
} Cursor;

typedef struct {
    int32_t trail_count; /* Before it; so this is also where its literal lies. */
    int32_t set_start;   /* The first decision of its set; itself, if it is in none. */
    Cursor cursor;
} Decision;

/* What dead ends have shown about the current component. Depths count decisions. */
typedef struct {
    int32_t completable;  /* The oracle's witness completes this depth; NONE if there is no witness. */
    int32_t oracle_base;  /* The depth that the oracle takes as given; NONE if it is not loaded. */
    int32_t furthest;     /* The place of the furthest dead end. */
    int32_t retreats;     /* Since then. */
    int32_t guided_until; /* Turns before this place copy the witness instead of drawing. */
    int32_t departed_at;  /* The depth at which the draw stopped being exact, or NONE. */
    int64_t effort;
} Findings;

typedef struct {
    Arena *arena, *scratch;
    const Schedule *schedule;
    Trail trail;
    int32_t *turns; /* The schedule's turns, shuffled as the draw goes. */
    Decision *decisions;
    Oracle *oracle; /* Made at the first need. */
    Rng rng;
    Deadline deadline;
    bool has_leftovers; /* Set when all the choices leave some variable open. The caller clears it. */

    int32_t component, depth;
    int32_t trail_start, trail_end; /* The stretch of the trail that the component fills. */
    Cursor cursor;
    Findings findings;
} Search;

/* A set that fails this often is finished member by member, which is not exact. */
enum { MAX_SET_ATTEMPTS = 1000 };

Search search_new(Arena *arena, const Schedule *schedule);
/* Starts an invention. */
void search_reset(Search *search, Rng rng, Deadline deadline);
/* Assigns all the component's variables, or returns STATUS_IMPOSSIBLE or STATUS_GAVE_UP. Clears `exact` if it
 * departs from the distribution. */
Status search_component(Search *search, int32_t component, bool *exact);

/* ---- For dead_end.c and replay.c ---- */

/* The two halves of search_component. */
void search_enter(Search *search, int32_t component);
Status search_finish(Search *search, bool *exact);

/* `set_start` is the depth at which the choice began. False at a dead end. */
static inline bool search_decide(Search *search, Lit lit, int32_t set_start)
{
    search->decisions[search->depth++] = (Decision){search->trail.count, set_start, search->cursor};
    return trail_assume(&search->trail, lit);
}

/* Goes back to just before decision `depth`. */
void search_rewind(Search *search, int32_t depth);
void search_mark_departure(Search *search);
/* Call when the decisions so far cannot be completed. Goes back to where the draw can go on. */
Status leave_dead_end(Search *search);

#endif
