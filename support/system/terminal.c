#include "support/system/terminal.h"

#include <stdlib.h>
#include <unistd.h>

static const char *setting(const char *name)
{
    const char *value = getenv(name);
    return value ? value : "";
}

ColorDepth terminal_color_depth(void)
{
    if (!isatty(STDOUT_FILENO) || *setting("NO_COLOR") || strcmp(setting("TERM"), "dumb") == 0)
        return COLORS_NONE;
    const char *claim = setting("COLORTERM");
    return strcmp(claim, "truecolor") == 0 || strcmp(claim, "24bit") == 0 ? COLORS_TRUE : COLORS_256;
}

/* Colours 16 to 231 are a cube with six levels a side, and 232 to 255 are greys. */
static int nearest_of_256(Color color)
{
    int in_cube = 0, sum = 0;
    Color cube_color = 0;
    for (int channel = 0; channel < 3; channel++) {
        int value = color_channel(color, channel), level = value < 115 ? value >= 48 : (value - 35) / 40;
        in_cube = in_cube * 6 + level;
        cube_color = cube_color << 8 | (Color)(level ? 55 + 40 * level : 0);
        sum += value;
    }
    int grey = sum / 3 > 238 ? 23 : (sum / 3 - 3) / 10;
    Color grey_color = 0x010101 * (Color)(8 + 10 * grey);
    return color_distance(color, grey_color) < color_distance(color, cube_color) ? 232 + grey : 16 + in_cube;
}

static void add_color(ColorDepth depth, Color color, Text *out)
{
    if (depth == COLORS_256) {
        text_add(out, ";5;");
        text_add_int(out, nearest_of_256(color));
        return;
    }
    text_add(out, ";2");
    for (int channel = 0; channel < 3; channel++) {
        text_add_char(out, ';');
        text_add_int(out, color_channel(color, channel));
    }
}

void terminal_set_colors(ColorDepth depth, Color ink, Color ground, Text *out)
{
    text_add(out, "\033[38");
    add_color(depth, ink, out);
    text_add(out, ";48");
    add_color(depth, ground, out);
    text_add_char(out, 'm');
}
