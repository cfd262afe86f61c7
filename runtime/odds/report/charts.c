#include "runtime/odds/report/charts.h"

#include <math.h>

enum {
    TITLE_HEIGHT = 22,
    SCALE_HEIGHT = 26,
    SHADES = 24,
    MOST_SQUARES = 65, /* Along a side. On a larger map, each square is the average of several cells. */
    LARGEST_SQUARE = 40,
    PLOT_HEIGHT = 76,
    MOST_BINS = 32,
};

const char *fit_label(Arena *arena, const char *text, float size, int32_t width)
{
    if (label_width(text, size) <= width)
        return text;
    /* No character takes more than 4 bytes, and none that shows is narrower than a pixel. */
    char *cut = arena_substring(arena, text, strnlen(text, 4 * (size_t)width));
    for (size_t length = strlen(cut); length && label_width(cut, size) + (int32_t)size > width;) {
        while (--length && (cut[length] & 0xC0) == 0x80)
            continue;
        cut[length] = 0;
    }
    return format_string(arena, "%s…", cut);
}

void draw_text(Drawing *drawing, int32_t x, int32_t y, const char *text, float size, Alignment alignment,
               Color color)
{
    draw_label(drawing, (Point){(float)x, (float)y}, text, size, alignment, color);
}

static void draw_title(Drawing *drawing, int32_t x, int32_t y, const char *title)
{
    draw_text(drawing, x, y + 8, fit_label(drawing->arena, title, 12, CHART_WIDTH + 16), 12, ALIGN_LEFT, INK);
}

/* ---- Heat maps ---- */

typedef struct {
    int32_t span; /* How many cells a square stands for, each way. */
    int32_t columns, rows, side;
    bool is_lattice; /* Squares alternate between cells and the links that join them. */
    double *sums;
    int32_t *counts;
} Heat;

static Heat heat_shape(int32_t width, int32_t height)
{
    int32_t longer = width > height ? width : height, span = (longer + MOST_SQUARES - 1) / MOST_SQUARES;
    int32_t side = CHART_WIDTH / ((longer + span - 1) / span);
    return (Heat){span, (width + span - 1) / span, (height + span - 1) / span,
                  .side = side < LARGEST_SQUARE ? side : LARGEST_SQUARE};
}

/* Links are drawn between their cells, if the map is small enough to leave room for that. */
static bool has_room_for_links(const Grid *grid)
{
    return 2 * grid->width - 1 <= MOST_SQUARES && 2 * grid->height - 1 <= MOST_SQUARES;
}

int32_t heat_map_height(const Grid *grid)
{
    Heat cells = heat_shape(grid->width, grid->height);
    Heat links = has_room_for_links(grid) ? heat_shape(2 * grid->width - 1, 2 * grid->height - 1) : cells;
    int32_t of_cells = cells.rows * cells.side, of_links = links.rows * links.side;
    return TITLE_HEIGHT + (of_cells > of_links ? of_cells : of_links) + SCALE_HEIGHT;
}

static Heat heat_new(Arena *arena, int32_t width, int32_t height)
{
    Heat heat = heat_shape(width, height);
    heat.sums = NEW_ARRAY(arena, double, heat.columns *heat.rows);
    heat.counts = NEW_ARRAY(arena, int32_t, heat.columns * heat.rows);
    return heat;
}

static void heat_add(Heat *heat, int32_t row, int32_t column, double chance)
{
    int32_t square = row / heat->span * heat->columns + column / heat->span;
    heat->sums[square] += chance;
    heat->counts[square]++;
}

static double heat_at(const Heat *heat, int32_t square)
{
    return heat->counts[square] ? heat->sums[square] / heat->counts[square] : 0;
}

/* From white through the colour to a dark shade of it, so that pale colours have a range too. */
static Color heat_color(Color color, double share)
{
    double step = ceil(share * SHADES - 1e-9) / SHADES, middle = color_is_dark(color) ? 0.8 : 0.55;
    return step <= middle ? color_mix(WHITE, color, step / middle)
                          : color_shade(color, (middle - step) * 1.2);
}

/* The lowest and highest chances on a map. */
typedef struct {
    double low, high;
} Scale;

static Scale heat_scale(const Heat *heat)
{
    Scale scale = {1, 0};
    for (int32_t square = 0; square < heat->columns * heat->rows; square++)
        if (heat->counts[square])
            scale = (Scale){fmin(scale.low, heat_at(heat, square)), fmax(scale.high, heat_at(heat, square))};
    if (scale.high - scale.low < 0.001)
        scale.low = 0;
    return scale;
}

static void draw_scale(Drawing *drawing, int32_t x, int32_t y, Color color, Scale scale)
{
    const char *low = format_string(drawing->arena, "%.3g%%", 100 * scale.low);
    draw_text(drawing, x, y + 4, low, 10, ALIGN_LEFT, FAINT_INK);
    x += label_width(low, 10) + 8;
    for (int32_t i = 0; i <= SHADES; i++)
        draw_box(drawing, x + 4 * i, y, 4, 8, heat_color(color, (double)i / SHADES));
    draw_text(drawing, x + 10 + 4 * SHADES, y + 4, format_string(drawing->arena, "%.3g%%", 100 * scale.high),
              10, ALIGN_LEFT, FAINT_INK);
}

/* A link is a bar that reaches toward the middles of its two cells. */
static void draw_square(Drawing *drawing, int32_t x, int32_t y, const Heat *heat, int32_t square, Color color)
{
    int32_t side = heat->side, row = square / heat->columns, column = square % heat->columns;
    int32_t reach = heat->is_lattice ? side / 4 : 0, across = row % 2 ? -reach : reach;
    draw_box(drawing, x + column * side - across, y + row * side + across, side + 2 * across,
             side - 2 * across, color);
}

static bool draw_heat(Drawing *drawing, int32_t x, int32_t y, const Heat *heat, const char *title,
                      Color color)
{
    Scale scale = heat_scale(heat);
    if (scale.high == 0)
        return false;
    draw_title(drawing, x, y, title);
    int32_t top = y + TITLE_HEIGHT, side = heat->side;
    draw_box(drawing, x - 1, top - 1, heat->columns * side + 2, heat->rows * side + 2, SHADE);
    int32_t first = drawing->shapes.count;
    for (int32_t square = 0; square < heat->columns * heat->rows; square++)
        if (heat->counts[square])
            draw_square(drawing, x, top, heat, square,
                        heat_color(color, (heat_at(heat, square) - scale.low) / (scale.high - scale.low)));
    drawing_group_boxes(drawing, first);
    draw_scale(drawing, x, top + heat->rows * side + 8, color, scale);
    return true;
}

bool draw_term_heat(Drawing *drawing, int32_t x, int32_t y, const Odds *odds, const Symbol *term)
{
    const Layout *layout = &odds->problem->layout;
    const Grid *grid = &layout->grid;
    Heat heat = heat_new(drawing->arena, grid->width, grid->height);
    for (int32_t cell = 0; cell < grid->cells.count; cell++)
        heat_add(&heat, cell / grid->width, cell % grid->width,
                 odds_chance(odds, layout_term(layout, grid->cells.items[cell], term->id)));
    return draw_heat(drawing, x, y, &heat, term->name, term->color);
}

bool draw_link_heat(Drawing *drawing, int32_t x, int32_t y, const Odds *odds, const Symbol *verb)
{
    const Grid *grid = &odds->problem->layout.grid;
    const Pairs *pairs = &odds->problem->layout.verbs.items[verb->id];
    int32_t between = has_room_for_links(grid), width = grid->width;
    Heat heat =
        heat_new(drawing->arena, width + between * (width - 1), grid->height + between * (grid->height - 1));
    heat.is_lattice = between;
    for (int32_t cell = 0; cell < grid->cells.count; cell++) {
        int32_t sides[4];
        for (int i = 0, count = grid_sides(grid, cell, sides); i < count; i++)
            heat_add(
                &heat, cell / width + between * (sides[i] / width),
                cell % width + between * (sides[i] % width),
                odds_chance(odds, pairs_lit(pairs, grid->cells.items[cell], grid->cells.items[sides[i]])));
    }
    return draw_heat(drawing, x, y, &heat, format_string(drawing->arena, "%s (links)", verb->name), ACCENT);
}

/* ---- Histograms ---- */

typedef struct {
    int32_t least, most; /* Of the values that came up. */
    int32_t count;
    int64_t samples[MOST_BINS], tallest, total;
    double mean;
} Bins;

static Bins sort_into_bins(const Histogram *histogram)
{
    Bins bins = {.most = histogram->most};
    while (bins.most > 0 && !histogram->samples[bins.most])
        bins.most--;
    while (bins.least < bins.most && !histogram->samples[bins.least])
        bins.least++;
    int32_t span = (bins.most - bins.least) / MOST_BINS + 1;
    /* Values that all have one parity, like the lengths of paths, would make odd spans look ragged. */
    span += span > 1 && span % 2;
    bins.count = (bins.most - bins.least) / span + 1;
    for (int32_t value = bins.least; value <= bins.most; value++) {
        int64_t *bin = &bins.samples[(value - bins.least) / span];
        *bin += histogram->samples[value];
        bins.tallest = *bin > bins.tallest ? *bin : bins.tallest;
        bins.total += histogram->samples[value];
        bins.mean += (double)value * (double)histogram->samples[value];
    }
    bins.mean /= fmax((double)bins.total, 1);
    return bins;
}

static const char *caption(Arena *arena, const Bins *bins, int64_t samples)
{
    if (!bins->total)
        return "none in any sample";
    if (bins->total == samples)
        return format_string(arena, "mean %.1f", bins->mean);
    return format_string(arena, "mean %.1f; none in %.3g%%", bins->mean,
                         100 * (double)(samples - bins->total) / (double)samples);
}

void draw_histogram(Drawing *drawing, int32_t x, int32_t y, const Histogram *histogram, int64_t samples)
{
    Arena *arena = drawing->arena;
    Bins bins = sort_into_bins(histogram);
    int32_t floor = y + TITLE_HEIGHT + 14 + PLOT_HEIGHT,
            pitch = CHART_WIDTH / (bins.count < 4 ? 4 : bins.count);
    int32_t left = x + (CHART_WIDTH - pitch * bins.count) / 2;
    draw_title(drawing, x, y, histogram->title);
    draw_text(drawing, x, y + TITLE_HEIGHT + 2, caption(arena, &bins, samples), 10, ALIGN_LEFT, FAINT_INK);
    draw_box(drawing, x, floor, CHART_WIDTH, 1, FAINT_INK);
    if (!bins.total)
        return;
    for (int32_t i = 0; i < bins.count; i++) {
        int32_t height = (int32_t)ceil(PLOT_HEIGHT * (double)bins.samples[i] / (double)bins.tallest);
        draw_box(drawing, left + i * pitch, floor - height, pitch - 1, height, ACCENT);
    }
    draw_text(drawing, left + pitch / 2, floor + 10, format_string(arena, "%d", bins.least), 10, ALIGN_CENTER,
              FAINT_INK);
    if (bins.count > 1)
        draw_text(drawing, left + bins.count * pitch - pitch / 2, floor + 10,
                  format_string(arena, "%d", bins.most), 10, ALIGN_CENTER, FAINT_INK);
}
