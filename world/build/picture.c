/* A world as a map: cards on patches of land, joined by roads and coloured by category. */
#include "support/picture/drawing.h"
#include "support/unicode.h"
#include "world/build/world.h"

#include <math.h>

enum {
    CELL_WIDTH = 196,
    CELL_HEIGHT = 152,
    CARD_WIDTH = 160,
    HEAD_HEIGHT = 38,
    MARGIN = 56,
    LINE_HEIGHT = 14,
    BODY_LINES = 5,
    KEY_WIDTH = 170,
    KEY_HEIGHT = 22,
    CORNER_POINTS = 5,
};
enum {
    PAPER = 0xF1E7CF,
    CARD = 0xFFFCF3,
    INK = 0x3B2F22,
    ROAD = 0x9A7B4F,
    GOLD = 0xE2A61C,
    PLAIN = 0x7D7160
};

typedef struct {
    Drawing drawing;
    const World *world;
    Spot corner;
    StringVec categories;
    Color *colors; /* Of each site. */
} Chart;

/* ---- Shapes and text ---- */

static void draw_rounded(Drawing *drawing, Point center, float width, float height, float radius, Color color)
{
    Point points[4 * CORNER_POINTS];
    for (int corner = 0; corner < 4; corner++) {
        float x = center.x + (corner == 0 || corner == 3 ? 1.0F : -1.0F) * (width / 2 - radius);
        float y = center.y + (corner < 2 ? 1.0F : -1.0F) * (height / 2 - radius);
        for (int i = 0; i < CORNER_POINTS; i++) {
            float angle = (float)M_PI_2 * ((float)corner + (float)i / (CORNER_POINTS - 1));
            points[corner * CORNER_POINTS + i] = (Point){x + radius * cosf(angle), y + radius * sinf(angle)};
        }
    }
    draw_polygon(drawing, points, 4 * CORNER_POINTS, color);
}

static Point moved(Point point, float x, float y)
{
    return (Point){point.x + x, point.y + y};
}

/* The bytes of the first `characters` characters. */
static size_t prefix_length(const char *text, int32_t characters)
{
    size_t length = 0;
    while (text[length] && (((unsigned char)text[length] & 0xC0U) == 0x80 || characters-- > 0))
        length++;
    return length;
}

static const char *shortened(Arena *arena, const char *text, int32_t room)
{
    if (!text[prefix_length(text, room)])
        return text;
    return format_string(arena, "%.*s…", (int)prefix_length(text, room - 1), text);
}

/* On two lines if it needs them. */
static void draw_title(Drawing *drawing, Point center, const char *name, int32_t room, float size,
                       Color color)
{
    Arena *arena = drawing->arena;
    name = raise_first(arena, name);
    size_t end = prefix_length(name, room);
    while (end && name[end] && name[end] != ' ')
        end--;
    if (!end || !name[end]) {
        draw_label(drawing, center, shortened(arena, name, room), size, ALIGN_CENTER, color);
        return;
    }
    float rise = size * 0.58F;
    draw_label(drawing, moved(center, 0, -rise), arena_substring(arena, name, end), size, ALIGN_CENTER,
               color);
    draw_label(drawing, moved(center, 0, rise), shortened(arena, name + end + 1, room), size, ALIGN_CENTER,
               color);
}

/* A dot for a character and a diamond for an object. */
static void draw_item(Drawing *drawing, Point at, Sort sort, const char *text, Color color)
{
    Point diamond[] = {moved(at, -3, 0), moved(at, 0, -3), moved(at, 3, 0), moved(at, 0, 3)};
    if (sort == SORT_CHARACTER)
        draw_disc(drawing, at, 3.2F, color);
    else
        draw_polygon(drawing, diamond, 4, ROAD);
    draw_label(drawing, moved(at, 9, 0), shortened(drawing->arena, text, 21), 10.5F, ALIGN_LEFT,
               sort == SORT_CHARACTER ? INK : PLAIN);
}

/* ---- Colours ---- */

/* Familiar ground gets the colour that a reader expects; other categories take turns with the rest. */
static Color category_color(const char *category, int32_t index)
{
    static const struct {
        const char *word;
        Color color;
    } grounds[] = {{"forest", 0x3F7340}, {"jungle", 0x2C7A55}, {"farm", 0x86862B},  {"marsh", 0x4C7068},
                   {"swamp", 0x4C7068},  {"coast", 0x2F74A0},  {"shore", 0x2F74A0}, {"lake", 0x3C86A8},
                   {"desert", 0xB57F2A}, {"castle", 0x9C3A44}, {"town", 0xAD5F33},  {"mountain", 0x657389},
                   {"cave", 0x51484F},   {"under", 0x44405A}};
    static const Color others[] = {0x76509B, 0xA24F7F, 0x4759A5, 0x22807F,
                                   0x80552F, 0x5C7A2E, 0xB5503C, 0x5B3E6B};
    for (size_t i = 0; i < COUNT_OF(grounds); i++)
        if (strcasestr(category, grounds[i].word))
            return grounds[i].color;
    static const double shades[] = {0, -0.4, 0.2};
    size_t turn = (size_t)index / COUNT_OF(others);
    return color_shade(others[(size_t)index % COUNT_OF(others)], shades[turn % COUNT_OF(shades)]);
}

static void choose_colors(Arena *arena, Chart *chart)
{
    Table seen = {.arena = arena};
    chart->colors = NEW_ARRAY(arena, Color, chart->world->sites.count);
    for (int32_t i = 0; i < chart->world->sites.count; i++) {
        const Site *site = &chart->world->sites.items[i];
        chart->colors[i] = PLAIN;
        if (site->is_filler || !*site->category)
            continue;
        int32_t *index = table_string_entry(&seen, site->category);
        if (*index == NONE) {
            *index = chart->categories.count;
            VEC_PUSH(arena, chart->categories, site->category);
        }
        chart->colors[i] = category_color(site->category, *index);
    }
}

/* ---- Layers ---- */

static Point center_of(const Chart *chart, const Site *site)
{
    return (Point){MARGIN + ((float)(site->spot.column - chart->corner.column) + 0.5F) * CELL_WIDTH,
                   MARGIN + ((float)(site->spot.row - chart->corner.row) + 0.5F) * CELL_HEIGHT};
}

static void draw_land(Chart *chart)
{
    const SiteVec *sites = &chart->world->sites;
    VEC_EACH (site, *sites)
        draw_rounded(&chart->drawing, center_of(chart, site), CELL_WIDTH + 34, CELL_HEIGHT + 34, 44,
                     color_mix(PAPER, ROAD, 0.16));
    for (int32_t i = 0; i < sites->count; i++)
        draw_rounded(&chart->drawing, center_of(chart, &sites->items[i]), CELL_WIDTH + 2, CELL_HEIGHT + 2, 28,
                     color_mix(PAPER, chart->colors[i], 0.27));
}

static void draw_roads(Chart *chart, int32_t half, Color color)
{
    VEC_EACH (site, chart->world->sites) {
        Point center = center_of(chart, site);
        int32_t x = (int32_t)center.x, y = (int32_t)center.y;
        if (site->exits[EAST] != NONE)
            draw_box(&chart->drawing, x, y - half, CELL_WIDTH, 2 * half, color);
        if (site->exits[SOUTH] != NONE)
            draw_box(&chart->drawing, x - half, y, 2 * half, CELL_HEIGHT, color);
    }
}

static void draw_contents(Drawing *drawing, Point at, const Site *site, Color color)
{
    int32_t total = site->things[SORT_CHARACTER].count + site->things[SORT_OBJECT].count;
    int32_t room = total > BODY_LINES ? BODY_LINES - 1 : total, shown = 0;
    for (Sort sort = SORT_CHARACTER; sort < SORT_COUNT; sort++)
        for (int32_t i = 0; i < site->things[sort].count && shown < room; i++)
            draw_item(drawing, moved(at, 0, (float)(shown++ * LINE_HEIGHT)), sort,
                      site->things[sort].items[i].name, color);
    if (shown < total)
        draw_label(drawing, moved(at, 9, (float)(shown * LINE_HEIGHT)),
                   format_string(drawing->arena, "and %d more", total - shown), 10.5F, ALIGN_LEFT, PLAIN);
}

static void draw_site(Chart *chart, int32_t index)
{
    Drawing *drawing = &chart->drawing;
    const Site *site = &chart->world->sites.items[index];
    Point center = center_of(chart, site);
    Color color = chart->colors[index];
    float lines = (float)(site->things[SORT_CHARACTER].count + site->things[SORT_OBJECT].count);
    float body = lines > 0 ? fminf(lines, BODY_LINES) * LINE_HEIGHT + 8 : 0, height = HEAD_HEIGHT + body;
    float width = CARD_WIDTH, top = -height / 2;
    Point head = moved(center, 0, top + HEAD_HEIGHT / 2.0F);
    if (index == 0)
        draw_rounded(drawing, center, width + 12, height + 12, 14, GOLD);
    else
        draw_rounded(drawing, moved(center, 1, 2), width + 2, height + 2, 10, color_mix(PAPER, INK, 0.45));
    draw_rounded(drawing, center, width, height, 9, CARD);
    if (!site->is_filler)
        draw_rounded(drawing, head, width, HEAD_HEIGHT, 9, color);
    draw_title(drawing, head, site->name, 20, 13, site->is_filler ? PLAIN : WHITE);
    draw_contents(drawing, moved(center, 13 - width / 2, top + HEAD_HEIGHT + 11), site, color);
}

static void draw_compass(Drawing *drawing, Point at)
{
    Point dark[] = {moved(at, 0, -14), moved(at, 7, 10), moved(at, 0, 5)};
    Point light[] = {moved(at, 0, -14), moved(at, -7, 10), moved(at, 0, 5)};
    draw_polygon(drawing, dark, 3, INK);
    draw_polygon(drawing, light, 3, ROAD);
    draw_label(drawing, moved(at, -15, 0), "N", 12, ALIGN_CENTER, INK);
}

enum { KEY_START, KEY_CHARACTER, KEY_OBJECT, KEY_CATEGORIES };

static void draw_key(Chart *chart, int32_t top, int32_t across)
{
    Drawing *drawing = &chart->drawing;
    for (int32_t i = 0; i < KEY_CATEGORIES + chart->categories.count; i++) {
        int32_t x = MARGIN + 12 + i % across * KEY_WIDTH, y = top + i / across * KEY_HEIGHT;
        Point at = {(float)x, (float)y};
        if (i == KEY_CHARACTER || i == KEY_OBJECT) {
            Sort sort = i == KEY_OBJECT ? SORT_OBJECT : SORT_CHARACTER;
            draw_item(drawing, at, sort, raise_first(drawing->arena, sort_name(sort)), INK);
            continue;
        }
        const char *name = i == KEY_START ? "Start" : chart->categories.items[i - KEY_CATEGORIES];
        draw_rounded(drawing, at, 13, 13, 3,
                     i == KEY_START ? GOLD : category_color(name, i - KEY_CATEGORIES));
        draw_label(drawing, moved(at, 12, 0),
                   shortened(drawing->arena, raise_first(drawing->arena, name), 22), 10.5F, ALIGN_LEFT, INK);
    }
}

static void draw_frame(Drawing *drawing)
{
    static const struct {
        int32_t inset;
        Color color;
    } bands[] = {{0, PAPER}, {8, ROAD}, {11, PAPER}, {14, ROAD}, {15, PAPER}};
    for (size_t i = 0; i < COUNT_OF(bands); i++)
        draw_box(drawing, bands[i].inset, bands[i].inset, drawing->width - 2 * bands[i].inset,
                 drawing->height - 2 * bands[i].inset, bands[i].color);
    draw_compass(drawing, (Point){(float)drawing->width - 32, 36});
}

/* Finds the top left corner, and returns the number of rows and columns. */
static Spot measure(Chart *chart)
{
    Spot low = chart->world->sites.items[0].spot, high = low;
    VEC_EACH (site, chart->world->sites) {
        low.row = site->spot.row < low.row ? site->spot.row : low.row;
        low.column = site->spot.column < low.column ? site->spot.column : low.column;
        high.row = site->spot.row > high.row ? site->spot.row : high.row;
        high.column = site->spot.column > high.column ? site->spot.column : high.column;
    }
    chart->corner = low;
    return (Spot){high.row - low.row + 1, high.column - low.column + 1};
}

void world_write_svg(const World *world, Text *out)
{
    Chart chart = {.world = world};
    choose_colors(out->arena, &chart);
    Spot extent = measure(&chart);
    int32_t across = extent.column * CELL_WIDTH / KEY_WIDTH, key_top = extent.row * CELL_HEIGHT + MARGIN + 44;
    int32_t key_rows = (KEY_CATEGORIES + chart.categories.count + across - 1) / across;
    chart.drawing = drawing_new(out->arena, extent.column * CELL_WIDTH + 2 * MARGIN,
                                key_top + key_rows * KEY_HEIGHT + 20);
    draw_frame(&chart.drawing);
    draw_land(&chart);
    draw_roads(&chart, 7, color_shade(ROAD, -0.25));
    draw_roads(&chart, 5, color_mix(PAPER, GOLD, 0.3));
    for (int32_t i = 0; i < world->sites.count; i++)
        draw_site(&chart, i);
    draw_key(&chart, key_top, across);
    drawing_write_svg(&chart.drawing, out);
}
