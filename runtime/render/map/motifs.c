#include "runtime/render/map/motifs.h"

#include <math.h>

enum { GRID = 16, MAX_NUMBERS = 32 };
enum { OWN = 0, PLASTER = 0xF8F0DE, TIMBER = 0x5E4534, GOLD = 0xF2C84B, STONE = 0xB9B5AE };

typedef enum { BOXES, DISCS, POLYGON } Form;

/* Part of a motif, on a grid of 16 by 16. */
typedef struct {
    Motif motif;
    Form form;
    Color color; /* OWN is the tile's. */
    float shade;
    float numbers[MAX_NUMBERS]; /* x, y, width and height of each box; x, y and radius of each disc; x and y
                                   of each corner. */
    int32_t count;
} Stroke;

#define AT(...) {__VA_ARGS__}, COUNT_OF(((float[]){__VA_ARGS__}))

static const Stroke STROKES[] = {
    {MOTIF_TUFTS, POLYGON, OWN, -0.14F, AT(4, 8, 3, 4.5F, 5, 6.5F, 5.5F, 3.5F, 6.2F, 6.5F, 8, 4.8F, 7, 8)},
    {MOTIF_TUFTS, POLYGON, OWN, -0.1F, AT(10.5F, 13, 9.8F, 10.5F, 11.4F, 12, 13, 10, 12.4F, 13)},
    {MOTIF_WAVES, POLYGON, OWN, 0.4F, AT(2, 6, 4, 4.5F, 6, 5.8F, 8, 4.5F, 10, 6, 8, 5.6F, 6, 6.9F, 4, 5.6F)},
    {MOTIF_WAVES, POLYGON, OWN, 0.25F,
     AT(7, 12, 9, 10.5F, 11, 11.8F, 13, 10.5F, 14.5F, 12, 13, 11.6F, 11, 12.9F, 9, 11.6F)},
    {MOTIF_SPECKS, DISCS, OWN, -0.14F, AT(4, 5, 0.7F, 11, 4, 0.5F, 7, 11, 0.6F, 12.5F, 12, 0.8F)},
    {MOTIF_PAVING, BOXES, OWN, -0.07F, AT(0, 15.5F, 16, 0.5F, 15.5F, 0, 0.5F, 16)},
    {MOTIF_PLANKS, BOXES, OWN, -0.22F,
     AT(0, 3.5F, 16, 0.5F, 0, 7.5F, 16, 0.5F, 0, 11.5F, 16, 0.5F, 0, 15.5F, 16, 0.5F)},
    {MOTIF_FURROWS, BOXES, OWN, -0.13F, AT(0, 1.5F, 16, 1, 0, 5.5F, 16, 1, 0, 9.5F, 16, 1, 0, 13.5F, 16, 1)},
    {MOTIF_BRICKS, BOXES, OWN, -0.18F,
     AT(0, 3.5F, 16, 0.5F, 0, 7.5F, 16, 0.5F, 0, 11.5F, 16, 0.5F, 0, 15.5F, 16, 0.5F)},
    {MOTIF_BRICKS, BOXES, OWN, -0.18F,
     AT(2, 0, 0.5F, 4, 10, 0, 0.5F, 4, 6, 4, 0.5F, 4, 14, 4, 0.5F, 4, 2, 8, 0.5F, 4, 10, 8, 0.5F, 4, 6, 12,
        0.5F, 4, 14, 12, 0.5F, 4)},
    {MOTIF_PEAK, POLYGON, OWN, 0.25F, AT(1, 14, 8, 2, 15, 14)},
    {MOTIF_PEAK, POLYGON, OWN, -0.25F, AT(8, 2, 15, 14, 9.5F, 14, 7.5F, 8)},
    {MOTIF_TREE, BOXES, TIMBER, 0, AT(7, 10, 2, 4)},
    {MOTIF_TREE, DISCS, OWN, -0.32F, AT(8, 5.8F, 4, 5.4F, 8.4F, 3, 10.6F, 8.4F, 3)},
    {MOTIF_TREE, DISCS, OWN, -0.16F, AT(7, 5.2F, 2.3F, 5, 7.8F, 1.6F)},

    {MOTIF_HOUSE, BOXES, PLASTER, -0.35F, AT(2.5F, 8, 11, 6.5F)},
    {MOTIF_HOUSE, BOXES, PLASTER, 0, AT(3, 8, 10, 6)},
    {MOTIF_HOUSE, POLYGON, OWN, 0, AT(1, 9, 4, 2.5F, 12, 2.5F, 15, 9)},
    {MOTIF_HOUSE, POLYGON, OWN, -0.22F, AT(1, 9, 1.5F, 8, 14.5F, 8, 15, 9)},
    {MOTIF_HOUSE, BOXES, TIMBER, 0, AT(5, 10.5F, 2, 3.5F, 9, 10.5F, 2, 2)},
    {MOTIF_CASTLE, BOXES, OWN, 0.25F, AT(4, 7, 8, 8)},
    {MOTIF_CASTLE, BOXES, OWN, 0, AT(1, 6, 4, 9, 11, 6, 4, 9)},
    {MOTIF_CASTLE, POLYGON, OWN, -0.3F,
     AT(0.3F, 6.5F, 3, 1.5F, 5.5F, 6.2F, 8, 3.5F, 10.5F, 6.2F, 13, 1.5F, 15.7F, 6.5F, 11, 6.5F, 11, 7.5F, 5,
        7.5F, 5, 6.5F)},
    {MOTIF_CASTLE, POLYGON, GOLD, 0, AT(7.7F, 4, 7.7F, 0.3F, 11, 1.4F, 8.4F, 2.4F, 8.4F, 4)},
    {MOTIF_CASTLE, BOXES, GOLD, 0, AT(6.5F, 11, 3, 4, 2.5F, 8, 1, 2, 12.5F, 8, 1, 2)},
    {MOTIF_TOWER, POLYGON, OWN, 0, AT(3.5F, 15, 4.5F, 6, 11.5F, 6, 12.5F, 15)},
    {MOTIF_TOWER, BOXES, OWN, -0.25F, AT(3, 3.5F, 10, 3, 3, 1.5F, 2, 2, 7, 1.5F, 2, 2, 11, 1.5F, 2, 2)},
    {MOTIF_TOWER, BOXES, OWN, -0.6F, AT(7, 8.5F, 2, 3)},
    {MOTIF_TEMPLE, BOXES, OWN, -0.35F, AT(3, 6, 10, 7)},
    {MOTIF_TEMPLE, BOXES, PLASTER, 0, AT(2.5F, 6, 2, 7, 7, 6, 2, 7, 11.5F, 6, 2, 7)},
    {MOTIF_TEMPLE, POLYGON, OWN, 0, AT(0.5F, 7, 8, 1.5F, 15.5F, 7)},
    {MOTIF_TEMPLE, BOXES, OWN, 0, AT(1, 13, 14, 2)},
    {MOTIF_STALL, BOXES, TIMBER, 0.15F, AT(2.5F, 7, 1, 7, 12.5F, 7, 1, 7, 2.5F, 11, 11, 3)},
    {MOTIF_STALL, BOXES, OWN, 0, AT(1, 3, 14, 5)},
    {MOTIF_STALL, BOXES, PLASTER, 0, AT(3, 3, 2, 5, 7, 3, 2, 5, 11, 3, 2, 5)},
    {MOTIF_DOOR, BOXES, OWN, -0.45F, AT(0, 0, 16, 16)},
    {MOTIF_DOOR, DISCS, OWN, 0, AT(8, 7, 5)},
    {MOTIF_DOOR, BOXES, OWN, 0, AT(3, 7, 10, 9)},
    {MOTIF_DOOR, BOXES, OWN, -0.3F, AT(6, 2.5F, 0.5F, 13.5F, 9.5F, 2.5F, 0.5F, 13.5F)},
    {MOTIF_DOOR, DISCS, GOLD, 0, AT(11.3F, 10, 0.9F)},
    {MOTIF_STAIRS, BOXES, OWN, -0.45F, AT(2, 2, 12, 12)},
    {MOTIF_STAIRS, BOXES, OWN, 0.35F, AT(3, 3, 2, 10, 5.5F, 5.5F, 2, 7.5F)},
    {MOTIF_STAIRS, BOXES, OWN, 0, AT(8, 8, 2, 5, 10.5F, 10.5F, 2.5F, 2.5F)},
    {MOTIF_CHEST, POLYGON, TIMBER, 0, AT(2, 13.5F, 2, 5.5F, 4, 3.5F, 12, 3.5F, 14, 5.5F, 14, 13.5F)},
    {MOTIF_CHEST, BOXES, OWN, 0, AT(3.5F, 5, 9, 2.5F, 3.5F, 8.5F, 9, 4)},
    {MOTIF_CHEST, BOXES, PLASTER, 0, AT(7, 7, 2, 3)},
    {MOTIF_POOL, DISCS, STONE, -0.1F, AT(8, 8, 6.5F)},
    {MOTIF_POOL, DISCS, OWN, 0, AT(8, 8, 5)},
    {MOTIF_POOL, DISCS, OWN, 0.75F, AT(8, 8, 1.7F)},
    {MOTIF_BOAT, POLYGON, OWN, 0, AT(1.5F, 10.5F, 14.5F, 10.5F, 12, 14, 4, 14)},
    {MOTIF_BOAT, POLYGON, PLASTER, 0, AT(8.3F, 1.5F, 13.5F, 9.7F, 8.3F, 9.7F)},
    {MOTIF_BOAT, POLYGON, PLASTER, -0.08F, AT(7.4F, 3.5F, 7.4F, 9.7F, 3.5F, 9.7F)},
    {MOTIF_TOKEN, DISCS, OWN, -0.35F, AT(8, 8, 6.7F)},
    {MOTIF_TOKEN, DISCS, OWN, 0, AT(8, 8, 6)},
};

/* ---- Motifs ---- */

/* A thin box keeps a pixel, which lies inside the square. */
static void draw_scaled_box(Drawing *square, const float *at, Color color)
{
    int32_t start[2], size[2];
    for (int i = 0; i < 2; i++) {
        int32_t end = (int32_t)lroundf(at[i] + at[i + 2]);
        start[i] = (int32_t)lroundf(at[i]);
        start[i] -= start[i] == end && end > 0;
        size[i] = end - start[i];
    }
    draw_box(square, start[0], start[1], size[0], size[1], color);
}

static void draw_stroke(Drawing *square, const Stroke *stroke, Color own)
{
    Color color = color_shade(stroke->color == OWN ? own : stroke->color, stroke->shade);
    float at[MAX_NUMBERS];
    Point corners[MAX_NUMBERS / 2];
    for (int i = 0; i < MAX_NUMBERS; i++)
        at[i] = stroke->numbers[i] * (float)square->width / GRID;
    for (int i = 0; stroke->form == BOXES && i < stroke->count; i += 4)
        draw_scaled_box(square, at + i, color);
    for (int i = 0; stroke->form == DISCS && i < stroke->count; i += 3)
        draw_disc(square, (Point){at[i], at[i + 1]}, at[i + 2], color);
    if (stroke->form != POLYGON)
        return;
    for (int i = 0; i < stroke->count; i += 2)
        corners[i / 2] = (Point){at[i], at[i + 1]};
    draw_polygon(square, corners, stroke->count / 2, color);
}

void draw_motif(Drawing *square, const Symbol *symbol, Color color)
{
    for (size_t i = 0; i < COUNT_OF(STROKES); i++)
        if (STROKES[i].motif == symbol->motif)
            draw_stroke(square, &STROKES[i], color);
    float side = (float)square->width;
    if (symbol->motif == MOTIF_LETTER || symbol->motif == MOTIF_TOKEN)
        draw_label(square, (Point){side / 2, side / 2}, symbol->glyph, side * 0.55F, ALIGN_CENTER,
                   color_ink(color, symbol->motif == MOTIF_TOKEN ? 0.9 : 0.45));
}

bool motif_is_scattered(Motif motif)
{
    return motif == MOTIF_TUFTS || motif == MOTIF_WAVES || motif == MOTIF_SPECKS;
}

/* ---- Rims ---- */

bool motif_has_rim(Motif motif)
{
    return motif == MOTIF_WAVES || motif == MOTIF_ROAD || motif == MOTIF_BRICKS || motif == MOTIF_PLANKS;
}

bool motifs_join(Motif motif, Motif neighbor)
{
    if (motif == MOTIF_WAVES)
        return neighbor == MOTIF_WAVES || neighbor == MOTIF_BOAT || neighbor == MOTIF_PLANKS;
    if (motif == MOTIF_BRICKS)
        return neighbor == MOTIF_BRICKS || neighbor == MOTIF_DOOR;
    return neighbor == MOTIF_ROAD || neighbor == MOTIF_PLANKS || neighbor == MOTIF_PAVING ||
           neighbor == MOTIF_DOOR;
}

void draw_sides(Drawing *square, int sides, int32_t thickness, Color color)
{
    int32_t size = square->width;
    if (sides & SIDE_NORTH)
        draw_box(square, 0, 0, size, thickness, color);
    if (sides & SIDE_WEST)
        draw_box(square, 0, 0, thickness, size, color);
    if (sides & SIDE_EAST)
        draw_box(square, size - thickness, 0, thickness, size, color);
    if (sides & SIDE_SOUTH)
        draw_box(square, 0, size - thickness, size, thickness, color);
}

void draw_rim(Drawing *square, Motif motif, Color color, int sides)
{
    int32_t thin = 1 + square->width / 28;
    if (motif == MOTIF_WAVES) {
        draw_sides(square, sides, thin + 1, color_shade(color, 0.45));
    } else if (motif == MOTIF_BRICKS) {
        draw_sides(square, sides & ~SIDE_SOUTH, thin, color_shade(color, 0.22));
        draw_sides(square, sides & SIDE_SOUTH, square->width / 5, color_shade(color, -0.38));
    } else {
        draw_sides(square, sides, thin, color_shade(color, -0.2));
    }
}

/* ---- Ground ---- */

static bool is_open_land(const Symbol *tile)
{
    return (tile->motif <= MOTIF_PAVING && tile->motif != MOTIF_WAVES) && !color_is_dark(tile->color);
}

/* Rather than lava or slime. */
static bool is_water(const Symbol *tile)
{
    return tile->motif == MOTIF_WAVES && color_channel(tile->color, 2) >= color_channel(tile->color, 0);
}

Backdrop choose_backdrop(Arena *scratch, const Legend *legend, const MapCell *cells, size_t count)
{
    int32_t *counts = NEW_ARRAY(scratch, int32_t, legend->tiles.count);
    for (size_t i = 0; i < count; i++)
        counts[cells[i].tile]++;
    Backdrop backdrop = {NONE, NONE};
    for (int32_t i = 0; i < legend->tiles.count; i++) {
        const Symbol *tile = &legend->tiles.items[i];
        int32_t *best = is_water(tile) ? &backdrop.water : is_open_land(tile) ? &backdrop.land : NULL;
        if (best && counts[i] > (*best == NONE ? 0 : counts[*best]))
            *best = i;
    }
    return backdrop;
}

Color ground_color(const Legend *legend, Backdrop backdrop, int32_t tile)
{
    const Symbol *symbol = &legend->tiles.items[tile];
    if (symbol->motif < MOTIF_HOUSE)
        return symbol->color;
    int32_t under = symbol->motif == MOTIF_BOAT ? backdrop.water : backdrop.land;
    return under == NONE ? color_shade(symbol->color, 0.7) : legend->tiles.items[under].color;
}
