/* Colour on a terminal. */
#ifndef FIGMENT_SUPPORT_SYSTEM_TERMINAL_H
#define FIGMENT_SUPPORT_SYSTEM_TERMINAL_H

#include "support/color.h"

typedef enum { COLORS_NONE, COLORS_256, COLORS_TRUE } ColorDepth;

#define TERMINAL_RESET "\033[0m"

/* What standard output can show, going by NO_COLOR, TERM and COLORTERM. None unless it is a terminal. */
ColorDepth terminal_color_depth(void);
/* Appends the codes that set both colours. `depth` must not be COLORS_NONE. */
void terminal_set_colors(ColorDepth depth, Color ink, Color ground, Text *out);

#endif
