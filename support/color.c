#include "support/color.h"

#include <math.h>
#include <stdlib.h>

Color color_parse(const char *hex)
{
    return (Color)strtoul(hex + 1, NULL, 16) & WHITE;
}

void color_write(Color color, Text *out)
{
    text_add_char(out, '#');
    for (int shift = 20; shift >= 0; shift -= 4)
        text_add_char(out, "0123456789abcdef"[color >> shift & 0xF]);
}

Color color_mix(Color from, Color to, double share)
{
    Color mixed = 0;
    for (int channel = 0; channel < 3; channel++) {
        int start = color_channel(from, channel), end = color_channel(to, channel);
        mixed = mixed << 8 | (Color)lround(start + (end - start) * share);
    }
    return mixed;
}

Color color_shade(Color color, double amount)
{
    return color_mix(color, amount > 0 ? WHITE : BLACK, fabs(amount));
}

bool color_is_dark(Color color)
{
    return 0.3 * color_channel(color, 0) + 0.59 * color_channel(color, 1) + 0.11 * color_channel(color, 2) <
           120;
}

Color color_ink(Color ground, double strength)
{
    return color_shade(ground, color_is_dark(ground) ? strength : -strength);
}

double color_distance(Color a, Color b)
{
    static const double weights[] = {0.3, 0.45, 0.25};
    double sum = 0;
    for (int channel = 0; channel < 3; channel++) {
        double gap = color_channel(a, channel) - color_channel(b, channel);
        sum += weights[channel] * gap * gap;
    }
    return sqrt(sum);
}
