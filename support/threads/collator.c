#include "support/threads/collator.h"

#include "support/table.h"

#include <pthread.h>

enum { CHUNKS_PER_THREAD = 8 };

typedef struct {
    Text *text; /* In its thread's arena, away from the others' cache lines. */
    int32_t thread;
    bool is_unwritten, is_last;
} Chunk;

typedef struct {
    Chunk chunks[CHUNKS_PER_THREAD];
    Chunk *borrowed;
} Hand;

struct Collator {
    Output *output;
    atomic_bool stopped;
    Hand *hands;

    pthread_mutex_t lock; /* Guards the rest, and each chunk's `is_unwritten`. */
    pthread_cond_t chunk_written;
    Chunk **queue; /* By number, modulo its length. It has room for every chunk of every hand. */
    uint64_t queue_length, written;
    bool is_writing;
    int32_t stopped_by;
};

Collator *collator_new(Arena *arena, Output *output, int32_t threads)
{
    Collator *collator = NEW(arena, Collator);
    *collator = (Collator){.output = output,
                           .hands = NEW_ARRAY(arena, Hand, threads),
                           .lock = PTHREAD_MUTEX_INITIALIZER,
                           .chunk_written = PTHREAD_COND_INITIALIZER,
                           .queue = NEW_ARRAY(arena, Chunk *, threads * CHUNKS_PER_THREAD),
                           .queue_length = (uint64_t)threads * CHUNKS_PER_THREAD,
                           .stopped_by = NONE};
    return collator;
}

/* The first, so that the others take no memory unless they are needed. */
static Chunk *spare_chunk(Hand *hand)
{
    for (int i = 0; i < CHUNKS_PER_THREAD; i++)
        if (!hand->chunks[i].is_unwritten)
            return &hand->chunks[i];
    return NULL;
}

Text *collator_borrow(Collator *collator, int32_t thread, Arena *arena)
{
    Hand *hand = &collator->hands[thread];
    pthread_mutex_lock(&collator->lock);
    while (!(hand->borrowed = spare_chunk(hand)) && !collator->stopped)
        pthread_cond_wait(&collator->chunk_written, &collator->lock);
    pthread_mutex_unlock(&collator->lock);
    if (!hand->borrowed || collator->stopped)
        return NULL;
    if (!hand->borrowed->text) {
        hand->borrowed->text = NEW(arena, Text);
        hand->borrowed->text->arena = arena;
    }
    hand->borrowed->text->length = 0;
    return hand->borrowed->text;
}

/* Call this and the next with the lock held. */
static void stop(Collator *collator, int32_t thread)
{
    if (!collator->stopped)
        collator->stopped_by = thread;
    collator->stopped = true;
    pthread_cond_broadcast(&collator->chunk_written);
}

/* Lets go of the lock while it writes. Returns whether the next chunk was ready. */
static bool write_next(Collator *collator)
{
    Chunk **next = &collator->queue[collator->written % collator->queue_length], *chunk = *next;
    if (!chunk || collator->stopped || collator->is_writing)
        return false;
    collator->is_writing = true;
    pthread_mutex_unlock(&collator->lock);
    output_write(collator->output, chunk->text->data, chunk->text->length);
    pthread_mutex_lock(&collator->lock);
    collator->is_writing = chunk->is_unwritten = false;
    *next = NULL;
    collator->written++;
    if (chunk->is_last || output_failed(collator->output))
        stop(collator, chunk->thread);
    pthread_cond_broadcast(&collator->chunk_written);
    return true;
}

void collator_hand_in(Collator *collator, int32_t thread, uint64_t number, bool is_last)
{
    Chunk *chunk = collator->hands[thread].borrowed;
    pthread_mutex_lock(&collator->lock);
    *chunk = (Chunk){chunk->text, thread, .is_unwritten = true, .is_last = is_last};
    collator->queue[number % collator->queue_length] = chunk;
    while (write_next(collator))
        continue;
    pthread_mutex_unlock(&collator->lock);
}

void collator_stop(Collator *collator, int32_t thread)
{
    pthread_mutex_lock(&collator->lock);
    stop(collator, thread);
    pthread_mutex_unlock(&collator->lock);
}

const atomic_bool *collator_stopped(const Collator *collator)
{
    return &collator->stopped;
}

int32_t collator_stopped_by(const Collator *collator)
{
    return collator->stopped_by;
}
