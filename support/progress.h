/* Lets long work say how far it has come. A zeroed Progress tells nobody. */
#ifndef FIGMENT_SUPPORT_PROGRESS_H
#define FIGMENT_SUPPORT_PROGRESS_H

typedef struct {
    void (*report)(void *context, const char *task, double fraction);
    void *context;
} Progress;

static inline void progress_report(Progress progress, const char *task, double fraction)
{
    if (progress.report)
        progress.report(progress.context, task, fraction);
}

#endif
