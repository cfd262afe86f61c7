#include "support/picture/raster.h"

#include <ft2build.h>
#include <math.h>
#include <utf8proc.h>

#include FT_FREETYPE_H
#include FT_OUTLINE_H

enum { SUBPIXELS = 64, DISC_CORNERS = 32, OPAQUE = 255 };

/* Where the main Linux distributions keep it. */
static const char *const FONT_PATHS[] = {
    "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "/usr/share/fonts/dejavu-sans-fonts/DejaVuSans.ttf",
    "/usr/share/fonts/dejavu/DejaVuSans.ttf",          "/usr/share/fonts/TTF/DejaVuSans.ttf",
    "/usr/share/fonts/truetype/DejaVuSans.ttf",
};

typedef struct {
    Arena *arena;
    FT_Library library;
    FT_Face font;   /* NULL until a label needs it. */
    Bitmap *stamps; /* For each of the drawing's. */
    Diags *diags;
    bool failed;
} Easel;

typedef struct {
    Bitmap *bitmap;
    Color color;
} Brush;

/* ---- Pixels ---- */

static Pixel pixel_of(Color color, uint8_t alpha)
{
    return (Pixel){{color_channel(color, 0), color_channel(color, 1), color_channel(color, 2)}, alpha};
}

static void blend(Pixel *under, Pixel over)
{
    if (over.alpha == OPAQUE) {
        *under = over;
    } else if (over.alpha) {
        int shows = under->alpha * (OPAQUE - over.alpha) / OPAQUE, alpha = over.alpha + shows;
        for (int i = 0; i < 3; i++)
            under->channels[i] =
                (uint8_t)((over.channels[i] * over.alpha + under->channels[i] * shows) / alpha);
        under->alpha = (uint8_t)alpha;
    }
}

static void paint_run(Bitmap *bitmap, int32_t x, int32_t y, int32_t length, Pixel pixel)
{
    if (y < 0 || y >= bitmap->height)
        return;
    Pixel *row = bitmap->pixels + (ptrdiff_t)y * bitmap->width;
    int32_t end = x + length < bitmap->width ? x + length : bitmap->width;
    for (x = x < 0 ? 0 : x; x < end; x++)
        blend(&row[x], pixel);
}

static void paint_bitmap(Bitmap *bitmap, const Bitmap *source, Point at)
{
    int32_t left = (int32_t)at.x, top = (int32_t)at.y;
    for (int32_t y = top < 0 ? -top : 0; y < source->height && top + y < bitmap->height; y++)
        for (int32_t x = left < 0 ? -left : 0; x < source->width && left + x < bitmap->width; x++)
            blend(&bitmap->pixels[(ptrdiff_t)(top + y) * bitmap->width + left + x],
                  source->pixels[(ptrdiff_t)y * source->width + x]);
}

/* ---- Outlines ---- */

static void paint_spans(int y, int count, const FT_Span *spans, void *context)
{
    const Brush *brush = context;
    for (int i = 0; i < count; i++)
        paint_run(brush->bitmap, spans[i].x, y, spans[i].len, pixel_of(brush->color, spans[i].coverage));
}

static void paint_outline(const Easel *easel, Brush brush, FT_Outline *outline)
{
    FT_Raster_Params settings = {
        .flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT, .gray_spans = paint_spans, .user = &brush};
    FT_Outline_Render(easel->library, outline, &settings);
}

static void paint_polygon(const Easel *easel, Brush brush, const Point *points, int32_t count)
{
    FT_Outline outline;
    if (FT_Outline_New(easel->library, (FT_UInt)count, 1, &outline))
        arena_exhausted(easel->arena);
    for (int32_t i = 0; i < count; i++) {
        outline.points[i] = (FT_Vector){lroundf(points[i].x * SUBPIXELS), lroundf(points[i].y * SUBPIXELS)};
        outline.tags[i] = FT_CURVE_TAG_ON;
    }
    outline.contours[0] = (short)(count - 1);
    paint_outline(easel, brush, &outline);
    FT_Outline_Done(easel->library, &outline);
}

static void paint_disc(const Easel *easel, Brush brush, const Shape *disc)
{
    Point points[DISC_CORNERS];
    for (int i = 0; i < DISC_CORNERS; i++) {
        float angle = (float)(2 * M_PI * i / DISC_CORNERS);
        points[i] = (Point){disc->at.x + disc->radius * cosf(angle), disc->at.y + disc->radius * sinf(angle)};
    }
    paint_polygon(easel, brush, points, DISC_CORNERS);
}

/* ---- Letters ---- */

static bool open_font(Easel *easel)
{
    for (size_t i = 0; !easel->font && i < COUNT_OF(FONT_PATHS); i++)
        if (FT_New_Face(easel->library, FONT_PATHS[i], 0, &easel->font))
            easel->font = NULL;
    if (!easel->font) {
        diag_error(easel->diags, "font-missing", NOWHERE,
                   "a PNG picture needs the font DejaVu Sans, which is not installed");
        diag_hint(easel->diags, "Install it (on Debian: sudo apt install fonts-dejavu-core).");
        diag_flag_hint(easel->diags, "With --format svg, it is not needed.");
    }
    return easel->font;
}

/* Returns how far the text reaches from `pen`. Without a bitmap it only measures. */
static FT_Pos set_letters(const Easel *easel, Brush brush, const char *text, FT_Vector pen)
{
    static const FT_Matrix upside_down = {0x10000, 0, 0, -0x10000};
    FT_GlyphSlot letter = easel->font->glyph;
    FT_Pos width = 0;
    while (*text) {
        utf8proc_int32_t point;
        utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)text, -1, &point);
        text += length > 0 ? length : 1;
        if (length < 1 || FT_Load_Char(easel->font, (FT_ULong)point, FT_LOAD_NO_BITMAP | FT_LOAD_NO_HINTING))
            continue;
        if (brush.bitmap) {
            FT_Outline_Transform(&letter->outline, &upside_down);
            FT_Outline_Translate(&letter->outline, pen.x + width, pen.y);
            paint_outline(easel, brush, &letter->outline);
        }
        width += letter->advance.x;
    }
    return width;
}

static void paint_label(Easel *easel, Brush brush, const Shape *shape)
{
    easel->failed = !open_font(easel);
    if (easel->failed)
        return;
    FT_Set_Char_Size(easel->font, 0, lroundf(shape->label.size * SUBPIXELS), 0, 0);
    FT_Vector pen = {lroundf(shape->at.x * SUBPIXELS),
                     lroundf(shape->at.y + shape->label.size * LABEL_BASELINE) * SUBPIXELS};
    pen.x -= set_letters(easel, (Brush){0}, shape->label.text, pen) * shape->label.alignment / ALIGN_RIGHT;
    set_letters(easel, brush, shape->label.text, pen);
}

/* ---- Drawings ---- */

static void paint_inset(Easel *easel, Bitmap *bitmap, const Shape *shape)
{
    Arena *scratch = arena_child(easel->arena);
    Bitmap inset = read_png(scratch, shape->inset);
    easel->failed = !inset.pixels;
    if (inset.pixels)
        paint_bitmap(bitmap, &inset, shape->at);
    else
        diag_error(easel->diags, "damaged-picture", NOWHERE, "a part of the picture is not a valid PNG file");
    arena_free(scratch);
}

static void paint_shape(Easel *easel, Bitmap *bitmap, const Shape *shape)
{
    Brush brush = {bitmap, shape->color};
    switch (shape->type) {
    case SHAPE_BOX:
        for (int32_t y = 0; y < shape->box.height; y++)
            paint_run(bitmap, (int32_t)shape->at.x, (int32_t)shape->at.y + y, shape->box.width,
                      pixel_of(shape->color, OPAQUE));
        break;
    case SHAPE_DISC:
        paint_disc(easel, brush, shape);
        break;
    case SHAPE_POLYGON:
        paint_polygon(easel, brush, shape->polygon.points, shape->polygon.count);
        break;
    case SHAPE_LABEL:
        paint_label(easel, brush, shape);
        break;
    case SHAPE_STAMP:
        paint_bitmap(bitmap, &easel->stamps[shape->stamp], shape->at);
        break;
    case SHAPE_INSET:
        paint_inset(easel, bitmap, shape);
        break;
    }
}

static Bitmap paint_drawing(Easel *easel, const Drawing *drawing)
{
    Bitmap bitmap = {drawing->width, drawing->height,
                     NEW_ARRAY(easel->arena, Pixel, (int64_t)drawing->width * drawing->height)};
    for (int32_t i = 0; i < drawing->shapes.count && !easel->failed; i++)
        paint_shape(easel, &bitmap, &drawing->shapes.items[i]);
    return bitmap;
}

static void close_library(void *library)
{
    FT_Done_FreeType(library);
}

Bitmap rasterize(Arena *arena, const Drawing *drawing, Diags *diags)
{
    Easel easel = {.arena = arena, .stamps = NEW_ARRAY(arena, Bitmap, drawing->stamps.count), .diags = diags};
    if (FT_Init_FreeType(&easel.library))
        arena_exhausted(arena);
    arena_defer(arena, close_library, easel.library);
    for (int32_t i = 0; i < drawing->stamps.count; i++)
        easel.stamps[i] = paint_drawing(&easel, drawing->stamps.items[i]);
    Bitmap bitmap = paint_drawing(&easel, drawing);
    return easel.failed ? (Bitmap){0} : bitmap;
}
