#include "cli/call/progress_bar.h"

#include "support/system/deadline.h"

#include <stdio.h>
#include <unistd.h>

enum { BAR_WIDTH = 30, LINE_WIDTH = 72 };
static const double first_delay = 0.4, redraw_delay = 0.1;

typedef struct {
    double next_at;
    bool showing;
} Bar;

static void draw(void *context, const char *task, double fraction)
{
    Bar *bar = context;
    if (clock_seconds() < bar->next_at)
        return;
    *bar = (Bar){clock_seconds() + redraw_delay, true};
    char cells[BAR_WIDTH + 1] = {0};
    for (int i = 0; i < BAR_WIDTH; i++)
        cells[i] = i < fraction * BAR_WIDTH ? '#' : '.';
    (void)fprintf(stderr, "\r[%s] %3.0f%% %-30.30s", cells, 100 * fraction, task);
}

Progress progress_bar(const Call *call)
{
    if (!isatty(STDERR_FILENO) || call_setting(call, &flag_quiet))
        return (Progress){0};
    Bar *bar = NEW(call->arena, Bar);
    bar->next_at = clock_seconds() + first_delay;
    return (Progress){draw, bar};
}

void progress_bar_clear(Progress progress)
{
    Bar *bar = progress.context;
    if (bar && bar->showing) {
        (void)fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
        bar->showing = false;
    }
}
