#include "support/threads/relay.h"

#include <pthread.h>

struct Relay {
    Consumer consume;
    void *context;
    pthread_t thread;
    bool has_thread;

    pthread_mutex_t lock; /* Guards the rest. */
    pthread_cond_t changed;
    const char *bytes; /* NULL while the consumer is idle. */
    size_t length;
    bool wanted, closing;
};

static void *consume_blocks(void *context)
{
    Relay *relay = context;
    pthread_mutex_lock(&relay->lock);
    while (!relay->closing) {
        if (!relay->bytes) {
            pthread_cond_wait(&relay->changed, &relay->lock);
            continue;
        }
        pthread_mutex_unlock(&relay->lock);
        bool wanted = relay->consume(relay->context, relay->bytes, relay->length);
        pthread_mutex_lock(&relay->lock);
        relay->wanted = wanted;
        relay->bytes = NULL;
        pthread_cond_broadcast(&relay->changed);
    }
    pthread_mutex_unlock(&relay->lock);
    return NULL;
}

static void end_thread(void *context)
{
    Relay *relay = context;
    if (!relay->has_thread)
        return;
    pthread_mutex_lock(&relay->lock);
    relay->closing = true;
    pthread_cond_broadcast(&relay->changed);
    pthread_mutex_unlock(&relay->lock);
    pthread_join(relay->thread, NULL);
}

Relay *relay_new(Arena *arena, Consumer consume, void *context)
{
    Relay *relay = NEW(arena, Relay);
    *relay = (Relay){.consume = consume,
                     .context = context,
                     .lock = PTHREAD_MUTEX_INITIALIZER,
                     .changed = PTHREAD_COND_INITIALIZER,
                     .wanted = true};
    arena_defer(arena, end_thread, relay);
    relay->has_thread = pthread_create(&relay->thread, NULL, consume_blocks, relay) == 0;
    return relay;
}

bool relay_pass(Relay *relay, const char *bytes, size_t length)
{
    if (!relay->has_thread)
        return !bytes || relay->consume(relay->context, bytes, length);
    pthread_mutex_lock(&relay->lock);
    while (relay->bytes)
        pthread_cond_wait(&relay->changed, &relay->lock);
    bool wanted = relay->wanted;
    relay->bytes = bytes;
    relay->length = length;
    pthread_cond_broadcast(&relay->changed);
    pthread_mutex_unlock(&relay->lock);
    return wanted;
}

void relay_wait(Relay *relay)
{
    relay_pass(relay, NULL, 0);
}
