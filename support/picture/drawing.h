/* A picture as a list of flat shapes, back to front, which can be written as SVG or as PNG.
 *
 * Start one with `Drawing drawing = drawing_new(arena, width, height)`. It is clear until something is drawn.
 * Lengths are in pixels, and y runs downward. Strings and stamps are borrowed. */
#ifndef FIGMENT_SUPPORT_PICTURE_DRAWING_H
#define FIGMENT_SUPPORT_PICTURE_DRAWING_H

#include "support/color.h"
#include "support/diag.h"
#include "support/slice.h"

typedef struct {
    float x, y;
} Point;

typedef enum { SHAPE_BOX, SHAPE_DISC, SHAPE_POLYGON, SHAPE_LABEL, SHAPE_STAMP, SHAPE_INSET } ShapeType;
typedef enum { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT } Alignment;

/* How far the baseline lies below a label's anchor, for a size of 1. */
#define LABEL_BASELINE 0.36F

typedef struct {
    ShapeType type;
    Color color;
    Point at; /* The top left corner; a disc's centre; the anchor of a label, halfway up its capitals. */
    union {
        struct {
            int32_t width, height;
        } box;
        float radius;
        struct {
            const Point *points;
            int32_t count;
        } polygon;
        struct {
            const char *text;
            float size;
            Alignment alignment;
        } label;
        int32_t stamp;
        Slice inset;
    };
} Shape;

typedef struct Drawing {
    Arena *arena;
    int32_t width, height;
    VEC(Shape) shapes;
    VEC(const struct Drawing *) stamps;
} Drawing;

Drawing drawing_new(Arena *arena, int32_t width, int32_t height);

/* Boxes lie on whole pixels, so that no seam shows between them. */
void draw_box(Drawing *drawing, int32_t x, int32_t y, int32_t width, int32_t height, Color color);
void draw_disc(Drawing *drawing, Point center, float radius, Color color);
/* Copies the points. */
void draw_polygon(Drawing *drawing, const Point *points, int32_t count, Color color);
void draw_label(Drawing *drawing, Point anchor, const char *text, float size, Alignment alignment,
                Color color);
/* About how wide a label is. */
int32_t label_width(const char *text, float size);

/* A stamp is a small drawing, without stamps of its own, that is stored once however often it is drawn. */
int32_t drawing_add_stamp(Drawing *drawing, const Drawing *stamp);
void draw_stamp(Drawing *drawing, int32_t stamp, int32_t x, int32_t y);
/* Places a finished picture, which must be in the format that the drawing will be written in. */
void draw_inset(Drawing *drawing, Slice picture, int32_t x, int32_t y);

/* Brings together the boxes of each colour, from shape `first` on, which makes SVG much shorter. Those shapes
 * must all be boxes, and different colours must not overlap. */
void drawing_group_boxes(Drawing *drawing, int32_t first);

/* ---- svg.c ---- */

/* Appends one <svg> element, which is a whole file and can also stand in a web page. */
void drawing_write_svg(const Drawing *drawing, Text *out);
/* The size in pixels that an SVG file states. False if it states none. */
bool svg_size(Slice svg, int32_t *width, int32_t *height);

/* ---- png.c ---- */

/* Appends a PNG file. False, with a diagnostic, if it would be too large or no font can be found. */
bool drawing_write_png(const Drawing *drawing, Text *out, Diags *diags);
/* False if it is not a PNG file. */
bool png_size(Slice png, int32_t *width, int32_t *height);

#endif
