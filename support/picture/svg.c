#include "support/format/escape.h"
#include "support/picture/drawing.h"
#include "support/table.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    Text *out;
    const char **stamp_ids;
} Writer;

/* To two decimals, whatever the locale. */
static void add_number(Text *out, const char *before, float number)
{
    long hundredths = lroundf(fabsf(number - truncf(number)) * 100);
    text_add(out, before);
    text_add(out, number < 0 ? "-" : "");
    text_add_int(out, (int64_t)fabsf(number) + hundredths / 100);
    if (hundredths % 100)
        text_format(out, ".%02ld", hundredths % 100);
}

static void add_fill(Text *out, Color color)
{
    text_add(out, "\" fill=\"");
    color_write(color, out);
    text_add_char(out, '"');
}

/* Writes the boxes of one colour that start at `box` as one path, and returns the last of them. */
static const Shape *write_boxes(const Shape *box, const Shape *end, Text *out)
{
    Color color = box->color;
    text_add(out, "<path shape-rendering=\"crispEdges\" d=\"");
    for (; box < end && box->type == SHAPE_BOX && box->color == color; box++) {
        add_number(out, "M", box->at.x);
        add_number(out, " ", box->at.y);
        add_number(out, "h", (float)box->box.width);
        add_number(out, "v", (float)box->box.height);
        add_number(out, "h", (float)-box->box.width);
        text_add_char(out, 'z');
    }
    add_fill(out, color);
    text_add(out, "/>\n");
    return box - 1;
}

static void write_disc(const Shape *disc, Text *out)
{
    add_number(out, "<circle cx=\"", disc->at.x);
    add_number(out, "\" cy=\"", disc->at.y);
    add_number(out, "\" r=\"", disc->radius);
    add_fill(out, disc->color);
    text_add(out, "/>\n");
}

static void write_polygon(const Shape *shape, Text *out)
{
    for (int32_t i = 0; i < shape->polygon.count; i++) {
        add_number(out, i ? " " : "<polygon points=\"", shape->polygon.points[i].x);
        add_number(out, ",", shape->polygon.points[i].y);
    }
    add_fill(out, shape->color);
    text_add(out, "/>\n");
}

static void write_label(const Shape *shape, Text *out)
{
    static const char *const anchors[] = {">", " text-anchor=\"middle\">", " text-anchor=\"end\">"};
    add_number(out, "<text x=\"", shape->at.x);
    add_number(out, "\" y=\"", shape->at.y + shape->label.size * LABEL_BASELINE);
    add_number(out, "\" font-size=\"", shape->label.size);
    add_fill(out, shape->color);
    text_add(out, anchors[shape->label.alignment]);
    escape_xml(out, shape->label.text);
    text_add(out, "</text>\n");
}

static void write_stamp(const Writer *writer, const Shape *shape)
{
    text_add(writer->out, "<use xlink:href=\"#");
    text_add(writer->out, writer->stamp_ids[shape->stamp]);
    add_number(writer->out, "\" x=\"", shape->at.x);
    add_number(writer->out, "\" y=\"", shape->at.y);
    text_add(writer->out, "\"/>\n");
}

/* A file without what comes before its root element. */
static Slice root_element(Slice svg)
{
    const char *root = memmem(svg.bytes, svg.length, "<svg", strlen("<svg"));
    return root ? (Slice){root, svg.length - (size_t)(root - svg.bytes)} : (Slice){"", 0};
}

static void write_inset(const Shape *shape, Text *out)
{
    add_number(out, "<g transform=\"translate(", shape->at.x);
    add_number(out, " ", shape->at.y);
    text_add(out, ")\">\n");
    text_add_slice(out, root_element(shape->inset));
    text_add(out, "</g>\n");
}

static void write_shapes(const Writer *writer, const Drawing *drawing)
{
    for (int32_t i = 0; i < drawing->shapes.count; i++) {
        const Shape *shapes = drawing->shapes.items, *shape = &shapes[i];
        switch (shape->type) {
        case SHAPE_BOX:
            i = (int32_t)(write_boxes(shape, shapes + drawing->shapes.count, writer->out) - shapes);
            break;
        case SHAPE_DISC:
            write_disc(shape, writer->out);
            break;
        case SHAPE_POLYGON:
            write_polygon(shape, writer->out);
            break;
        case SHAPE_LABEL:
            write_label(shape, writer->out);
            break;
        case SHAPE_STAMP:
            write_stamp(writer, shape);
            break;
        case SHAPE_INSET:
            write_inset(shape, writer->out);
            break;
        }
    }
}

/* An id comes from what the stamp shows, so pictures that share a web page cannot take each other's stamps.
 */
static void define_stamps(Arena *scratch, const Writer *writer, const Drawing *drawing)
{
    Table defined = {.arena = scratch};
    Text body = {.arena = scratch};
    text_add(writer->out, "<defs>\n");
    for (int32_t i = 0; i < drawing->stamps.count; i++) {
        body.length = 0;
        write_shapes(&(Writer){&body, writer->stamp_ids}, drawing->stamps.items[i]);
        uint64_t hash = hash_bytes(text_string(&body), body.length);
        writer->stamp_ids[i] = format_string(scratch, "s%llx", (unsigned long long)(hash >> 24));
        int32_t *seen = table_string_entry(&defined, writer->stamp_ids[i]);
        if (*seen == NONE && body.length)
            text_format(writer->out, "<g id=\"%s\">\n%s</g>\n", writer->stamp_ids[i], text_string(&body));
        *seen = i;
    }
    text_add(writer->out, "</defs>\n");
}

void drawing_write_svg(const Drawing *drawing, Text *out)
{
    Arena *scratch = arena_child(drawing->arena);
    Writer writer = {out, NEW_ARRAY(scratch, const char *, drawing->stamps.count)};
    text_format(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
                "width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" font-family=\"DejaVu Sans, Verdana, "
                "sans-serif\">\n",
                drawing->width, drawing->height, drawing->width, drawing->height);
    if (drawing->stamps.count)
        define_stamps(scratch, &writer, drawing);
    write_shapes(&writer, drawing);
    text_add(out, "</svg>\n");
    arena_free(scratch);
}

/* 0 if the element has no such attribute. */
static int32_t read_length(Slice element, const char *opening)
{
    const char *at = memmem(element.bytes, element.length, opening, strlen(opening));
    const char *value = at ? at + strlen(opening) : NULL;
    if (!value || !memchr(value, '"', element.length - (size_t)(value - element.bytes)))
        return 0;
    char *unit;
    double length = strtod(value, &unit);
    return (int32_t)fmin(ceil(*unit == 'p' && unit[1] == 't' ? length * 4 / 3 : length), INT16_MAX);
}

bool svg_size(Slice svg, int32_t *width, int32_t *height)
{
    *width = read_length(root_element(svg), " width=\"");
    *height = read_length(root_element(svg), " height=\"");
    return *width > 0 && *height > 0;
}
