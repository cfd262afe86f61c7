/* How imagine, solve and decode show inventions. */
#ifndef FIGMENT_CLI_STEPS_DISPLAY_H
#define FIGMENT_CLI_STEPS_DISPLAY_H

#include "cli/call/command.h"
#include "runtime/render/render.h"
#include "support/system/output.h"

typedef struct {
    RenderFormat format;
    RenderSettings settings;
    const char *tileset_path; /* NULL unless a Tiled map goes to a file. */
} Display;

/* Takes --format, or else what the extension of --output suggests, or else text. Reports why `count`
 * inventions of the layout cannot be shown that way, if they cannot. */
Status choose_display(Call *call, const Layout *layout, uint64_t count, Display *display);
/* Commits the output, together with any file that goes beside it. */
bool commit_display(Call *call, const Display *display, Output *output);

#endif
