#include "runtime/render/map/picture.h"

#include "runtime/render/map/key.h"
#include "support/picture/sheet.h"
#include "support/rng.h"

/* In pixels. Cells shrink to keep a picture near its target, and lose their motifs when those would be
 * specks. */
enum { TARGET_SIDE = 2048, LARGEST_CELL = 32, SMALLEST_MAZE_CELL = 3, SMALLEST_MOTIF = 8 };
enum { SCATTER = 4 }; /* One cell in this many has a scattered motif. */

typedef struct {
    Drawing *drawing;
    const Legend *legend;
    Backdrop backdrop;
    int32_t size; /* Of a cell. */
    Table stamps; /* By Face. */

    TileMap map; /* The one that is being drawn. */
    int32_t left, top;
} Easel;

/* All that a cell's stamp depends on. */
typedef struct {
    int32_t tile, tint, mark;
    int32_t rim; /* A set of sides. */
    int32_t has_motif;
} Face;

static const MapCell *cell_at(const Easel *easel, int32_t row, int32_t column)
{
    return &easel->map.cells[(ptrdiff_t)row * easel->map.width + column];
}

/* ---- Ground ---- */

static Color flat_color(const Easel *easel, const MapCell *cell)
{
    const Legend *legend = easel->legend;
    if (easel->size >= SMALLEST_MOTIF)
        return tinted(legend, ground_color(legend, easel->backdrop, cell->tile), cell->tint);
    return cell->mark == NONE ? cell_color(legend, cell) : legend->layers.items[cell->mark].color;
}

static void draw_ground(const Easel *easel)
{
    int32_t first = easel->drawing->shapes.count, size = easel->size;
    for (int32_t row = 0; row < easel->map.height; row++)
        for (int32_t start = 0, end; start < easel->map.width; start = end) {
            Color color = flat_color(easel, cell_at(easel, row, start));
            for (end = start + 1;
                 end < easel->map.width && flat_color(easel, cell_at(easel, row, end)) == color;)
                end++;
            draw_box(easel->drawing, easel->left + start * size, easel->top + row * size,
                     (end - start) * size, size, color);
        }
    drawing_group_boxes(easel->drawing, first);
}

/* ---- Motifs ---- */

static bool ends_at(const Easel *easel, Motif motif, int32_t row, int32_t column)
{
    return row >= 0 && row < easel->map.height && column >= 0 && column < easel->map.width &&
           !motifs_join(motif, easel->legend->tiles.items[cell_at(easel, row, column)->tile].motif);
}

static Face face_at(const Easel *easel, int32_t row, int32_t column)
{
    const MapCell *cell = cell_at(easel, row, column);
    Motif motif = easel->legend->tiles.items[cell->tile].motif;
    Face face = {cell->tile, cell->tint, cell->mark, .has_motif = true};
    if (motif_is_scattered(motif)) {
        Rng rng = rng_stream((uint64_t)row, (uint64_t)column);
        face.has_motif = rng_index(&rng, SCATTER) == 0;
    }
    if (motif_has_rim(motif))
        face.rim = SIDE_NORTH * ends_at(easel, motif, row - 1, column) |
                   SIDE_WEST * ends_at(easel, motif, row, column - 1) |
                   SIDE_EAST * ends_at(easel, motif, row, column + 1) |
                   SIDE_SOUTH * ends_at(easel, motif, row + 1, column);
    return face;
}

static int32_t make_stamp(const Easel *easel, const Face *face)
{
    const Legend *legend = easel->legend;
    const Symbol *tile = &legend->tiles.items[face->tile];
    Color color = tinted(legend, tile->color, face->tint);
    Drawing *square = NEW(easel->drawing->arena, Drawing);
    *square = drawing_new(easel->drawing->arena, easel->size, easel->size);
    if (face->has_motif)
        draw_motif(square, tile, color);
    draw_rim(square, tile->motif, color, face->rim);
    if (face->mark != NONE)
        draw_motif(square, &legend->layers.items[face->mark], legend->layers.items[face->mark].color);
    return drawing_add_stamp(easel->drawing, square);
}

static void draw_motifs(Easel *easel)
{
    for (int32_t row = 0; row < easel->map.height; row++)
        for (int32_t column = 0; column < easel->map.width; column++) {
            Face face = face_at(easel, row, column);
            int32_t *stamp = table_entry(&easel->stamps, &face, sizeof face);
            if (*stamp == NONE)
                *stamp = make_stamp(easel, &face);
            draw_stamp(easel->drawing, *stamp, easel->left + column * easel->size,
                       easel->top + row * easel->size);
        }
}

/* ---- A maze's walls ---- */

/* A line of the grid, counted from the top or the left. */
typedef struct {
    bool is_upright;
    int32_t index;
} Line;

static int32_t passage_through(const Easel *easel, Line line, int32_t along)
{
    if (line.index == 0)
        return NONE;
    return line.is_upright ? cell_at(easel, along, line.index - 1)->east
                           : cell_at(easel, line.index - 1, along)->south;
}

/* `start` and `end` are in pixels along the line. */
static void draw_bar(const Easel *easel, Line line, int32_t start, int32_t end, int32_t thickness,
                     Color color)
{
    int32_t across = line.index * easel->size - thickness / 2;
    if (line.is_upright)
        draw_box(easel->drawing, easel->left + across, easel->top + start, thickness, end - start, color);
    else
        draw_box(easel->drawing, easel->left + start, easel->top + across, end - start, thickness, color);
}

static void draw_line(const Easel *easel, Line line)
{
    int32_t length = line.is_upright ? easel->map.height : easel->map.width;
    int32_t size = easel->size, thickness = size < 6 ? 1 : 1 + size / 10;
    for (int32_t start = 0, end; start < length; start = end) {
        int32_t passage = passage_through(easel, line, start);
        for (end = start + 1; passage == NONE && end < length && passage_through(easel, line, end) == NONE;)
            end++;
        if (passage == NONE)
            draw_bar(easel, line, start * size - thickness / 2, end * size + (thickness + 1) / 2, thickness,
                     MAZE_WALL_COLOR);
        else if (passage > 0)
            draw_bar(easel, line, start * size + (size + 3) / 6, end * size - (size - 1) / 6,
                     thickness + size / 12, easel->legend->passages.items[passage].color);
    }
}

static void draw_walls(const Easel *easel)
{
    for (int32_t row = 0; row <= easel->map.height; row++)
        draw_line(easel, (Line){false, row});
    for (int32_t column = 0; column <= easel->map.width; column++)
        draw_line(easel, (Line){true, column});
}

/* ---- The whole ---- */

static int32_t cell_size(const Sheet *sheet, bool is_maze)
{
    int32_t across = sheet->columns * sheet->width, down = sheet->rows * sheet->height;
    int32_t size = TARGET_SIDE / (across > down ? across : down), least = is_maze ? SMALLEST_MAZE_CELL : 1;
    return size > LARGEST_CELL ? LARGEST_CELL : size < least ? least : size;
}

static void draw_map(Easel *easel)
{
    draw_ground(easel);
    if (easel->size >= SMALLEST_MOTIF)
        draw_motifs(easel);
    if (easel->legend->passages.count)
        draw_walls(easel);
}

Drawing draw_maps(Arena *arena, const TileMap *maps, int32_t count, uint64_t first)
{
    const Legend *legend = maps->legend;
    size_t cells = (size_t)maps->width * (size_t)maps->height, all_cells = cells * (size_t)count;
    Sheet sheet = sheet_plan(count, maps->width, maps->height, first);
    int32_t size = cell_size(&sheet, legend->passages.count);
    sheet.width *= size;
    sheet.height *= size;

    Backdrop backdrop = choose_backdrop(arena, legend, maps->cells, all_cells);
    Key key =
        key_plan(arena, legend, symbols_used(arena, legend, maps->cells, all_cells), sheet_width(&sheet));
    Drawing drawing = drawing_new(arena, key.width, sheet_height(&sheet) + key.height);
    draw_sheet(&drawing, &sheet);
    Easel easel = {&drawing, legend, backdrop, size, .stamps = {.arena = arena}, .map = *maps};
    for (int32_t i = 0; i < count; i++, easel.map.cells += cells) {
        easel.left = sheet_left(&sheet, i);
        easel.top = sheet_top(&sheet, i);
        draw_map(&easel);
    }
    draw_key(&drawing, &key, size >= SMALLEST_MOTIF ? &backdrop : NULL, sheet_height(&sheet));
    return drawing;
}

Frame map_frame(const Legend *legend, int32_t width, int32_t height)
{
    Sheet sheet = sheet_plan(1, width, height, 0);
    int32_t size = cell_size(&sheet, legend->passages.count);
    return (Frame){sheet_left(&sheet, 0), sheet_top(&sheet, 0), width * size, height * size};
}
