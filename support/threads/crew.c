#include "support/threads/crew.h"

#include <pthread.h>

int32_t crew_run(Arena *arena, void *(*work)(void *worker), void *workers, int32_t count, size_t size)
{
    pthread_t *threads = NEW_ARRAY(arena, pthread_t, count);
    int32_t started = 1;
    while (started < count &&
           pthread_create(&threads[started], NULL, work, (char *)workers + (size_t)started * size) == 0)
        started++;
    work(workers);
    for (int32_t i = 1; i < started; i++)
        pthread_join(threads[i], NULL);
    return started;
}
