/* Answers each request in a process of its own, which is this program again. Whatever a generator asks
 * for, the work can then be stopped at once, its memory is bounded, and the server stays up. */
#ifndef FIGMENT_CLI_STUDIO_WORKERS_H
#define FIGMENT_CLI_STUDIO_WORKERS_H

#include "cli/studio/api/routes.h"

#include <pthread.h>

/* A browser makes six requests of one server at a time. */
enum { MAX_WORKERS = 8 };

typedef struct {
    bool is_taken;
    int client; /* The socket of whoever waits for the answer. */
    atomic_bool cancelled;
} Seat;

typedef struct {
    const char *source;
    const char *model; /* May be NULL. */
    double seconds;    /* For each request. */
    int32_t megabytes; /* Likewise. */

    pthread_mutex_t lock; /* Guards the rest. */
    pthread_cond_t seat_freed;
    Seat seats[MAX_WORKERS];
    bool is_closed;
} Workers;

/* Waits for a seat, and then for the answer. Several threads may call it at once. */
Reply workers_answer(Workers *workers, Arena *arena, const ApiRoute *route, Slice body, int client);
/* Stops the work of the clients that have gone away. */
void workers_drop_abandoned(Workers *workers);
/* Stops all work, now and in future. */
void workers_close(Workers *workers);

#endif
