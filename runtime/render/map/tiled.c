#include "runtime/render/map/tiled.h"

#include "runtime/render/map/motifs.h"
#include "support/format/escape.h"
#include "support/format/json.h"

#include <inttypes.h>
#include <math.h>

enum { TILE_SIZE = 32, WALL_THICKNESS = 2, MIN_COLUMNS = 8 };

/* The tileset has the legend's tiles, then its layers. In a maze there follow a tile for each set of walls
 * around a cell, and the same again for each passage but the first. Tiled numbers them all from 1. */
typedef struct {
    Arena *arena;
    const Invention *invention;
    const TileMap *map;
    const Legend *legend;
    int32_t cells, first_layer, first_wall, tile_count, columns;
    int32_t layers_written;
    Text *out;
} Export;

/* ---- The tileset ---- */

/* The walls stand in for the first passage, which is never drawn. */
static Symbol barrier(const Export *export, int32_t passage)
{
    return passage ? export->legend->passages.items[passage]
                   : (Symbol){.name = "walls", .color = MAZE_WALL_COLOR};
}

static Symbol symbol_of(const Export *export, int32_t tile)
{
    if (tile < export->first_layer)
        return export->legend->tiles.items[tile];
    if (tile < export->first_wall)
        return export->legend->layers.items[tile - export->first_layer];
    return barrier(export, (tile - export->first_wall) / ALL_SIDES);
}

static void draw_tile(const Export *export, Backdrop backdrop, int32_t tile, Drawing *square)
{
    Symbol symbol = symbol_of(export, tile);
    if (tile >= export->first_wall) {
        draw_sides(square, (tile - export->first_wall) % ALL_SIDES + 1, WALL_THICKNESS, symbol.color);
        return;
    }
    if (tile < export->first_layer)
        draw_box(square, 0, 0, TILE_SIZE, TILE_SIZE, ground_color(export->legend, backdrop, tile));
    else if (!*symbol.glyph)
        draw_box(square, 0, 0, TILE_SIZE, TILE_SIZE, symbol.color);
    draw_motif(square, &symbol, symbol.color);
}

static Drawing draw_tileset(const Export *export)
{
    int32_t columns = export->columns, rows = (export->tile_count + columns - 1) / columns;
    Drawing drawing = drawing_new(export->arena, columns * TILE_SIZE, rows * TILE_SIZE);
    Backdrop backdrop =
        choose_backdrop(export->arena, export->legend, export->map->cells, (size_t) export->cells);
    for (int32_t tile = 0; tile < export->tile_count; tile++) {
        Drawing *square = NEW(export->arena, Drawing);
        *square = drawing_new(export->arena, TILE_SIZE, TILE_SIZE);
        draw_tile(export, backdrop, tile, square);
        draw_stamp(&drawing, drawing_add_stamp(&drawing, square), tile % columns * TILE_SIZE,
                   tile / columns * TILE_SIZE);
    }
    return drawing;
}

static void add_tileset(const Export *export, const Drawing *drawing, const char *image)
{
    Text *out = export->out;
    text_format(out,
                " \"tilesets\": [{\"firstgid\": 1, \"name\": \"tiles\", \"tilewidth\": %d, \"tileheight\": "
                "%d, \"margin\": 0, "
                "\"spacing\": 0,\n  \"columns\": %d, \"tilecount\": %d, \"imagewidth\": %d, \"imageheight\": "
                "%d, \"image\": ",
                TILE_SIZE, TILE_SIZE, export->columns, export->columns * drawing->height / TILE_SIZE,
                drawing->width, drawing->height);
    escape_json(out, image);
    for (int32_t tile = 0; tile < export->tile_count; tile++) {
        text_format(out, ",\n%s{\"id\": %d, \"type\": ", tile ? "   " : "  \"tiles\": [\n   ", tile);
        escape_json(out, symbol_of(export, tile).name);
        text_add_char(out, '}');
    }
    text_add(out, "]}],\n");
}

/* Tiled would take the start of a name such as "a:b.png" for a protocol. */
static const char *image_reference(Arena *arena, const TilesetFile *file, const Text *png)
{
    if (file)
        return format_string(arena, "%s%s", strchr(file->name, ':') ? "./" : "", file->name);
    Text uri = {.arena = arena};
    text_add(&uri, "data:image/png;base64,");
    escape_base64(&uri, png->data, png->length);
    return text_string(&uri);
}

/* ---- The layers ---- */

static void add_layer(Export *export, const char *name, double opacity, const int32_t *numbers)
{
    Text *out = export->out;
    text_add(out, export->layers_written++ ? ",\n" : " \"layers\": [\n");
    text_format(out, "  {\"id\": %d, \"type\": \"tilelayer\", \"name\": ", export->layers_written);
    escape_json(out, name);
    text_format(out, ", \"x\": 0, \"y\": 0, \"width\": %d, \"height\": %d, \"visible\": true, \"opacity\": ",
                export->map->width, export->map->height);
    json_add_double(out, opacity);
    for (int32_t cell = 0; cell < export->cells; cell++) {
        text_add(out, !cell ? ", \"data\": [\n   " : cell % export->map->width ? "," : ",\n   ");
        text_add_int(out, numbers[cell]);
    }
    text_add(out, "]}");
}

/* Unlike a picture, this keeps the layers that others cover. Those that no cell has are left out. */
static void add_overlay(Export *export, int32_t place, int32_t *numbers)
{
    const Symbol *layer = &export->legend->layers.items[place];
    bool is_used = false;
    VEC_EACH (member, export->invention->members)
        if (member->cell != NONE) {
            bool holds = ints_contain(&member->profile->adjectives, layer->id) ||
                         ints_contain(&member->profile->nouns, layer->id);
            numbers[member->cell] = holds ? export->first_layer + place + 1 : 0;
            is_used |= holds;
        }
    if (is_used)
        add_layer(export, layer->name, *layer->glyph ? 1 : TINT_STRENGTH, numbers);
}

static int sides_with(const TileMap *map, int32_t cell, int32_t passage)
{
    const MapCell *here = &map->cells[cell];
    int32_t north = cell < map->width ? NONE : here[-map->width].south,
            west = cell % map->width ? here[-1].east : NONE;
    return SIDE_NORTH * (north == passage) | SIDE_WEST * (west == passage) |
           SIDE_EAST * (here->east == passage) | SIDE_SOUTH * (here->south == passage);
}

static void add_barrier(Export *export, int32_t passage, int32_t *numbers)
{
    for (int32_t cell = 0; cell < export->cells; cell++) {
        int sides = sides_with(export->map, cell, passage ? passage : NONE);
        numbers[cell] = sides ? export->first_wall + passage * ALL_SIDES + sides : 0;
    }
    add_layer(export, barrier(export, passage).name, 1, numbers);
}

static void add_layers(Export *export)
{
    const Legend *legend = export->legend;
    int32_t *numbers = NEW_ARRAY(export->arena, int32_t, export->cells);
    for (int32_t cell = 0; cell < export->cells; cell++)
        numbers[cell] = export->map->cells[cell].tile + 1;
    add_layer(export, "tiles", 1, numbers);
    for (int32_t i = 0; i < legend->layers.count; i++)
        if (!*legend->layers.items[i].glyph)
            add_overlay(export, i, numbers);
    for (int32_t i = 0; i < legend->layers.count; i++)
        if (*legend->layers.items[i].glyph)
            add_overlay(export, i, numbers);
    for (int32_t i = legend->passages.count - 1; i >= 0; i--)
        add_barrier(export, i, numbers);
    text_format(export->out, "],\n \"nextlayerid\": %d, \"nextobjectid\": 1}\n", export->layers_written + 1);
}

/* ---- The whole ---- */

static void add_heading(const Export *export)
{
    text_format(
        export->out,
        "{\"type\": \"map\", \"version\": \"1.8\", \"orientation\": \"orthogonal\", \"renderorder\": "
        "\"right-down\",\n"
        " \"infinite\": false, \"width\": %d, \"height\": %d, \"tilewidth\": %d, \"tileheight\": %d,\n"
        " \"properties\": [{\"name\": \"index\", \"type\": \"string\", \"value\": \"%" PRIu64 "\"},\n"
        "  {\"name\": \"seed\", \"type\": \"string\", \"value\": \"%" PRIu64 "\"}],\n",
        export->map->width, export->map->height, TILE_SIZE, TILE_SIZE, export->invention->outcome.index,
        export->invention->outcome.seed);
}

bool write_map_tiled(Arena *scratch, const Invention *invention, TilesetFile *file, Text *out, Diags *diags)
{
    const TileMap *map = &invention->map;
    Export export = {scratch, invention, map, map->legend, map->width * map->height, .out = out};
    export.first_layer = map->legend->tiles.count;
    export.first_wall = export.first_layer + map->legend->layers.count;
    export.tile_count = export.first_wall + map->legend->passages.count * ALL_SIDES;
    export.columns = (int32_t)fmin(export.tile_count, fmax(MIN_COLUMNS, ceil(sqrt(export.tile_count))));

    Drawing tileset = draw_tileset(&export);
    Text own = {.arena = scratch}, *png = file ? &file->png : &own;
    png->length = 0;
    if (!drawing_write_png(&tileset, png, diags))
        return false;
    add_heading(&export);
    add_tileset(&export, &tileset, image_reference(scratch, file, png));
    add_layers(&export);
    return true;
}
