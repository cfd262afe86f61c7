/* The panels of the picture. Each is drawn from a top left corner. */
#ifndef FIGMENT_RUNTIME_ODDS_REPORT_CHARTS_H
#define FIGMENT_RUNTIME_ODDS_REPORT_CHARTS_H

#include "runtime/decode/legend.h"
#include "runtime/odds/odds.h"
#include "support/picture/drawing.h"

enum { INK = 0x26242E, FAINT_INK = 0x6F6B7A, PAPER = 0xFDFCF9, SHADE = 0xECE9E2, ACCENT = 0x3B7A9E };
enum { CHART_WIDTH = 196, HISTOGRAM_HEIGHT = 132 };

/* `text`, cut short with an ellipsis if it is wider than `width`. */
const char *fit_label(Arena *arena, const char *text, float size, int32_t width);
void draw_text(Drawing *drawing, int32_t x, int32_t y, const char *text, float size, Alignment alignment,
               Color color);

/* Of a heat map, with its title and scale. */
int32_t heat_map_height(const Grid *grid);
/* These draw nothing, and are false, for what is in no cell. */
bool draw_term_heat(Drawing *drawing, int32_t x, int32_t y, const Odds *odds, const Symbol *term);
bool draw_link_heat(Drawing *drawing, int32_t x, int32_t y, const Odds *odds, const Symbol *verb);

void draw_histogram(Drawing *drawing, int32_t x, int32_t y, const Histogram *histogram, int64_t samples);

#endif
