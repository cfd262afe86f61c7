/* Lays out the one-page report: bars in columns, then heat maps and histograms in rows. */
#include "runtime/odds/report/charts.h"
#include "runtime/odds/report/report.h"
#include "runtime/odds/report/wording.h"

#include <inttypes.h>
#include <math.h>

enum {
    MARGIN = 40,
    CHART_GAP = 28,
    CHARTS_ACROSS = 5,
    BODY_WIDTH = CHARTS_ACROSS * (CHART_WIDTH + CHART_GAP) - CHART_GAP,
    COLUMNS = 3,
    COLUMN_GAP = 30,
    COLUMN_WIDTH = (BODY_WIDTH + COLUMN_GAP) / COLUMNS - COLUMN_GAP,
    NAME_WIDTH = 140,
    BAR_WIDTH = 120,
    ROW_HEIGHT = 19,
    DEEPEST_INDENT = 6,
    MOST_ROWS = 600,
    MOST_CHARTS = 40,
    NEVER_COLOR = 0xB5473C,
    ALWAYS_COLOR = 0x4E8F5B,
};

/* A figure, or else a heading. */
typedef struct {
    const Figure *figure;
    const char *heading;
    bool is_crowd;
} Row;

typedef VEC(Row) RowVec;

typedef struct {
    const Odds *odds;
    Drawing drawing;
    int32_t y;
    const Legend *legend; /* NULL without a map. */
    Table tile_names;     /* To their places in the legend. */
} Page;

static void add_section(Page *page, const char *title, const char *note)
{
    draw_box(&page->drawing, MARGIN, page->y, BODY_WIDTH, 1, SHADE);
    draw_text(&page->drawing, MARGIN, page->y + 24, title, 17, ALIGN_LEFT, INK);
    draw_text(&page->drawing, MARGIN + BODY_WIDTH, page->y + 26, note, 11, ALIGN_RIGHT, FAINT_INK);
    page->y += 48;
}

static void add_omission(Page *page, int32_t count, const char *what)
{
    if (count <= 0)
        return;
    draw_text(&page->drawing, MARGIN, page->y,
              format_string(page->drawing.arena, "%d more %s left out.", count, what), 11, ALIGN_LEFT,
              FAINT_INK);
    page->y += ROW_HEIGHT;
}

/* ---- Bars ---- */

static RowVec list_rows(Arena *arena, const Odds *odds)
{
    RowVec rows = {0};
    VEC_EACH (crowd, odds->crowds) {
        if (crowd->type != CROWD_REQUESTED)
            VEC_PUSH(arena, rows, (Row){.heading = crowd->name, .is_crowd = true});
        VEC_EACH (figure, crowd->figures) {
            const char *heading = figure_heading(arena, odds, crowd, figure);
            if (heading)
                VEC_PUSH(arena, rows, (Row){.heading = heading});
            VEC_PUSH(arena, rows, (Row){.figure = figure});
            if (crowd_is_absent(crowd))
                break;
        }
    }
    return rows;
}

static Color bar_color(const Page *page, const Figure *figure)
{
    int32_t tile = figure->type == FIGURE_KIND ? table_get_string(&page->tile_names, figure->name) : NONE;
    if (tile != NONE)
        return color_shade(page->legend->tiles.items[tile].color, -0.08);
    return figure->certainty == CERTAINTY_ALWAYS ? ALWAYS_COLOR : ACCENT;
}

static int32_t bar_length(double chance)
{
    return (int32_t)ceil(BAR_WIDTH * fmin(fmax(chance, 0), 1));
}

static void draw_figure(Page *page, int32_t x, int32_t y, const Figure *figure)
{
    Drawing *drawing = &page->drawing;
    Arena *arena = drawing->arena;
    int32_t indent = 10 * (figure->depth < DEEPEST_INDENT ? figure->depth : DEEPEST_INDENT),
            bar = x + NAME_WIDTH;
    Color ink = figure->certainty == CERTAINTY_NEVER ? NEVER_COLOR : INK;
    draw_text(drawing, x + indent, y, fit_label(arena, figure->name, 11, NAME_WIDTH - indent), 11, ALIGN_LEFT,
              ink);
    draw_box(drawing, bar, y - 6, BAR_WIDTH, 12, SHADE);
    draw_box(drawing, bar, y - 6, bar_length(figure->chance), 12, bar_color(page, figure));
    draw_text(drawing, bar + BAR_WIDTH + 48, y, figure_value(arena, figure), 11, ALIGN_RIGHT, ink);
    if (figure->exact)
        return;
    int32_t low = bar_length(figure->chance - figure->margin);
    draw_box(drawing, bar + low, y - 1, bar_length(figure->chance + figure->margin) - low, 2, INK);
    draw_text(drawing, bar + BAR_WIDTH + 52, y, figure_margin(arena, figure), 10, ALIGN_LEFT, FAINT_INK);
}

static void draw_row(Page *page, int32_t x, int32_t y, const Row *row)
{
    Drawing *drawing = &page->drawing;
    if (row->figure) {
        draw_figure(page, x, y, row->figure);
    } else if (row->is_crowd) {
        draw_box(drawing, x, y - 9, COLUMN_WIDTH, 18, INK);
        draw_text(drawing, x + 6, y, fit_label(drawing->arena, row->heading, 12, COLUMN_WIDTH), 12,
                  ALIGN_LEFT, PAPER);
    } else {
        draw_text(drawing, x, y, fit_label(drawing->arena, row->heading, 10, COLUMN_WIDTH + COLUMN_GAP), 10,
                  ALIGN_LEFT, FAINT_INK);
    }
}

static bool starts_group(const RowVec *rows, int32_t index)
{
    return index > 0 && !rows->items[index].figure && rows->items[index - 1].figure;
}

/* A column takes its share of the rows, and then the rest of its last group unless that is long. */
static int32_t column_end(const RowVec *rows, int32_t first, int32_t columns_left)
{
    int32_t even = first + (rows->count - first + columns_left - 1) / columns_left;
    for (int32_t end = even; end < even + 12; end++)
        if (end == rows->count || starts_group(rows, end))
            return end;
    while (even < rows->count && !rows->items[even - 1].figure)
        even++;
    return even;
}

static void add_bars(Page *page)
{
    RowVec rows = list_rows(page->drawing.arena, page->odds);
    int32_t omitted = rows.count - MOST_ROWS, bottom = page->y;
    rows.count = omitted > 0 ? MOST_ROWS : rows.count;
    add_section(page, "How likely", "for one individual, cell or pair taken at random");
    for (int32_t column = 0, next = 0; column < COLUMNS; column++) {
        int32_t y = page->y;
        for (int32_t first = next, end = column_end(&rows, first, COLUMNS - column); next < end; next++) {
            y += next > first && starts_group(&rows, next) ? 10 : 0;
            draw_row(page, MARGIN + column * (COLUMN_WIDTH + COLUMN_GAP), y + 8, &rows.items[next]);
            y += ROW_HEIGHT;
        }
        bottom = y > bottom ? y : bottom;
    }
    page->y = bottom + 22;
    add_omission(page, omitted, "rows are");
}

/* ---- Charts ---- */

static int32_t chart_x(int32_t index)
{
    return MARGIN + index % CHARTS_ACROSS * (CHART_WIDTH + CHART_GAP);
}

static int32_t chart_y(const Page *page, int32_t index, int32_t height)
{
    return page->y + index / CHARTS_ACROSS * (height + 14);
}

static void add_heat_maps(Page *page)
{
    const Legend *legend = page->legend;
    const SymbolVec none = {0};
    const SymbolVec *lists[] = {&legend->passages, legend->blank_cells ? &none : &legend->tiles,
                                &legend->layers};
    int32_t height = heat_map_height(&page->odds->problem->layout.grid), drawn = 0, omitted = 0;
    add_section(page, "Where", "the chance in each place; every map has its own scale");
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        VEC_EACH (symbol, *lists[i]) {
            if (drawn == MOST_CHARTS)
                omitted++;
            else
                drawn += (lists[i] == &legend->passages ? draw_link_heat : draw_term_heat)(
                    &page->drawing, chart_x(drawn), chart_y(page, drawn, height), page->odds, symbol);
        }
    }
    page->y = chart_y(page, drawn + CHARTS_ACROSS - 1, height) + 6;
    add_omission(page, omitted, "heat maps are");
}

static void add_histograms(Page *page)
{
    const Odds *odds = page->odds;
    int32_t count = odds->histograms.count < MOST_CHARTS ? odds->histograms.count : MOST_CHARTS;
    add_section(page, "How many",
                format_string(page->drawing.arena,
                              "in one invention, over %" PRId64 " samples of seed %" PRIu64, odds->samples,
                              odds->seed));
    for (int32_t i = 0; i < count; i++)
        draw_histogram(&page->drawing, chart_x(i), chart_y(page, i, HISTOGRAM_HEIGHT),
                       &odds->histograms.items[i], odds->samples);
    page->y = chart_y(page, count + CHARTS_ACROSS - 1, HISTOGRAM_HEIGHT) + 6;
    add_omission(page, odds->histograms.count - count, "histograms are");
}

static void add_title(Page *page)
{
    Arena *arena = page->drawing.arena;
    const char *title = format_string(arena, "Odds for %s", page->odds->problem->request->text);
    draw_text(&page->drawing, MARGIN, 48, fit_label(arena, title, 26, BODY_WIDTH), 26, ALIGN_LEFT, INK);
    draw_text(&page->drawing, MARGIN, 80, odds_method(arena, page->odds), 13, ALIGN_LEFT, FAINT_INK);
    page->y = 104;
}

void odds_write_svg(const Odds *odds, Text *out)
{
    Arena *scratch = arena_child(out->arena);
    Page page = {odds, drawing_new(scratch, BODY_WIDTH + 2 * MARGIN, 0), .tile_names = {.arena = scratch}};
    if (odds->problem->layout.grid.cells.count)
        page.legend = legend_new(scratch, odds->problem->ontology, &odds->problem->layout);
    for (int32_t i = 0; page.legend && i < page.legend->tiles.count; i++)
        *table_string_entry(&page.tile_names, page.legend->tiles.items[i].name) = i;

    draw_box(&page.drawing, 0, 0, page.drawing.width, 1, PAPER); /* It grows with the page. */
    add_title(&page);
    add_bars(&page);
    if (page.legend)
        add_heat_maps(&page);
    if (odds->histograms.count)
        add_histograms(&page);
    page.drawing.height = page.drawing.shapes.items[0].box.height = page.y + MARGIN / 2;
    drawing_write_svg(&page.drawing, out);
    arena_free(scratch);
}
