#include "support/picture/drawing.h"

#include "support/unicode.h"

#include <stdlib.h>

Drawing drawing_new(Arena *arena, int32_t width, int32_t height)
{
    return (Drawing){.arena = arena, .width = width, .height = height};
}

static void add_shape(Drawing *drawing, Shape shape)
{
    VEC_PUSH(drawing->arena, drawing->shapes, shape);
}

void draw_box(Drawing *drawing, int32_t x, int32_t y, int32_t width, int32_t height, Color color)
{
    if (width > 0 && height > 0)
        add_shape(drawing, (Shape){SHAPE_BOX, color, {(float)x, (float)y}, .box = {width, height}});
}

void draw_disc(Drawing *drawing, Point center, float radius, Color color)
{
    add_shape(drawing, (Shape){SHAPE_DISC, color, center, .radius = radius});
}

void draw_polygon(Drawing *drawing, const Point *points, int32_t count, Color color)
{
    const Point *copy = arena_copy(drawing->arena, points, (size_t)count, sizeof *points);
    add_shape(drawing, (Shape){SHAPE_POLYGON, color, .polygon = {copy, count}});
}

void draw_label(Drawing *drawing, Point anchor, const char *text, float size, Alignment alignment,
                Color color)
{
    add_shape(drawing, (Shape){SHAPE_LABEL, color, anchor, .label = {text, size, alignment}});
}

int32_t label_width(const char *text, float size)
{
    return (int32_t)(0.64F * size * (float)count_columns(text)) + 1;
}

int32_t drawing_add_stamp(Drawing *drawing, const Drawing *stamp)
{
    VEC_PUSH(drawing->arena, drawing->stamps, stamp);
    return drawing->stamps.count - 1;
}

void draw_stamp(Drawing *drawing, int32_t stamp, int32_t x, int32_t y)
{
    if (drawing->stamps.items[stamp]->shapes.count)
        add_shape(drawing, (Shape){SHAPE_STAMP, .at = {(float)x, (float)y}, .stamp = stamp});
}

void draw_inset(Drawing *drawing, Slice picture, int32_t x, int32_t y)
{
    add_shape(drawing, (Shape){SHAPE_INSET, .at = {(float)x, (float)y}, .inset = picture});
}

static int compare_boxes(const void *first, const void *second)
{
    const Shape *a = first, *b = second;
    if (a->color != b->color)
        return a->color < b->color ? -1 : 1;
    return (int)(a->at.y != b->at.y ? a->at.y - b->at.y : a->at.x - b->at.x);
}

void drawing_group_boxes(Drawing *drawing, int32_t first)
{
    if (first < drawing->shapes.count)
        qsort(drawing->shapes.items + first, (size_t)(drawing->shapes.count - first), sizeof(Shape),
              compare_boxes);
}
