#include "runtime/render/map/text.h"

/* A short legend names every tile, for those who edit the map. A long one keeps to what is in it. */
enum { MAX_FULL_LEGEND = 24 };

typedef struct {
    const TileMap *map;
    const Legend *legend;
    ColorDepth depth;
    Text *out;
    bool is_coloring;
    Color ink, ground;
} Pen;

static void put_inked(Pen *pen, const char *glyph, Color ink, Color ground)
{
    if (pen->depth != COLORS_NONE && (!pen->is_coloring || ink != pen->ink || ground != pen->ground)) {
        terminal_set_colors(pen->depth, ink, ground, pen->out);
        pen->is_coloring = true;
        pen->ink = ink;
        pen->ground = ground;
    }
    for (; *glyph; glyph++)
        text_add_char(pen->out, *glyph);
}

static void put(Pen *pen, const char *glyph, Color ground)
{
    put_inked(pen, glyph, pen->depth == COLORS_NONE ? BLACK : color_ink(ground, 0.6), ground);
}

static void lift(Pen *pen)
{
    if (pen->is_coloring)
        text_add(pen->out, TERMINAL_RESET);
    pen->is_coloring = false;
}

static void end_line(Pen *pen)
{
    lift(pen);
    text_add_char(pen->out, '\n');
}

/* ---- The grid ---- */

static void put_cell(Pen *pen, const MapCell *cell)
{
    const Legend *legend = pen->legend;
    if (cell->mark != NONE)
        put(pen, legend->layers.items[cell->mark].glyph, legend->layers.items[cell->mark].color);
    else
        put(pen, legend->blank_cells ? " " : legend->tiles.items[cell->tile].glyph, cell_color(legend, cell));
}

static void put_wall(Pen *pen)
{
    put_inked(pen, MAZE_WALL, MAZE_WALL_COLOR, MAZE_WALL_COLOR);
}

static void put_side(Pen *pen, const MapCell *cell, int32_t passage)
{
    if (passage == NONE) {
        put_wall(pen);
        return;
    }
    const Symbol *symbol = &pen->legend->passages.items[passage];
    put(pen, symbol->glyph, passage ? symbol->color : cell_color(pen->legend, cell));
}

static void put_maze_row(Pen *pen, const MapCell *row)
{
    put_wall(pen);
    for (const MapCell *cell = row; cell < row + pen->map->width; cell++) {
        put_cell(pen, cell);
        put_side(pen, cell, cell->east);
    }
    end_line(pen);
    put_wall(pen);
    for (const MapCell *cell = row; cell < row + pen->map->width; cell++) {
        put_side(pen, cell, cell->south);
        put_wall(pen);
    }
    end_line(pen);
}

static void put_maze(Pen *pen)
{
    const TileMap *map = pen->map;
    for (int32_t i = 0; i <= 2 * map->width; i++)
        put_wall(pen);
    end_line(pen);
    for (int32_t row = 0; row < map->height; row++)
        put_maze_row(pen, map->cells + (ptrdiff_t)row * map->width);
}

static void put_plain_map(Pen *pen)
{
    const MapCell *cell = pen->map->cells;
    for (int32_t row = 0; row < pen->map->height; row++) {
        for (int32_t column = 0; column < pen->map->width; column++)
            put_cell(pen, cell++);
        end_line(pen);
    }
}

/* ---- The legend ---- */

static void put_entry(Pen *pen, const Symbol *symbol)
{
    put(pen, *symbol->glyph ? symbol->glyph : " ", symbol->color);
    lift(pen);
    text_add_char(pen->out, ' ');
    text_add(pen->out, symbol->name);
    end_line(pen);
}

static void put_legend(Pen *pen, const SymbolUse *used)
{
    const Legend *legend = pen->legend;
    for (int32_t i = 0; i < legend->tiles.count && !legend->blank_cells; i++)
        if (used->tiles[i] || legend->tiles.count <= MAX_FULL_LEGEND)
            put_entry(pen, &legend->tiles.items[i]);
    for (int32_t i = 0; i < legend->layers.count; i++)
        if (used->layers[i] && (*legend->layers.items[i].glyph || pen->depth != COLORS_NONE))
            put_entry(pen, &legend->layers.items[i]);
    for (int32_t i = 1; i < legend->passages.count; i++)
        if (used->passages[i])
            put_entry(pen, &legend->passages.items[i]);
}

void write_map_text(Arena *scratch, const TileMap *map, ColorDepth depth, Text *out)
{
    Pen pen = {.map = map, .legend = map->legend, .depth = depth, .out = out};
    if (map->legend->passages.count)
        put_maze(&pen);
    else
        put_plain_map(&pen);

    size_t grid_end = out->length;
    text_add_char(out, '\n');
    SymbolUse used = symbols_used(scratch, map->legend, map->cells, (size_t)map->width * (size_t)map->height);
    put_legend(&pen, &used);
    if (out->length == grid_end + 1)
        out->length = grid_end;
}
