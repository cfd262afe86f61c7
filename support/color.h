/* Colours, as 0xRRGGBB. */
#ifndef FIGMENT_SUPPORT_COLOR_H
#define FIGMENT_SUPPORT_COLOR_H

#include "support/text.h"

typedef uint32_t Color;

enum { BLACK = 0x000000, WHITE = 0xFFFFFF };

/* `hex` must be "#rrggbb". */
Color color_parse(const char *hex);
/* Appends "#rrggbb". */
void color_write(Color color, Text *out);

/* `from` at 0, and `to` at 1. */
Color color_mix(Color from, Color to, double share);
/* Toward white if `amount` is above 0, and toward black if it is below; from -1 to 1. */
Color color_shade(Color color, double amount);
bool color_is_dark(Color color);
/* A shade of `ground` that stands out on it, by a `strength` from 0 to 1. */
Color color_ink(Color ground, double strength);
/* Roughly how different they look, from 0 to 255. */
double color_distance(Color a, Color b);

/* Channel 0 is red, 1 is green and 2 is blue. */
static inline uint8_t color_channel(Color color, int channel)
{
    return (uint8_t)(color >> (16 - 8 * channel));
}

#endif
