#include "support/picture/raster.h"

#include <png.h>

/* FreeType counts columns in 16 bits. */
enum { MAX_SIDE = INT16_MAX, MAX_PIXELS = 64 * 1000 * 1000 };

static bool is_too_large(int64_t width, int64_t height)
{
    return width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS;
}

static void encode(const Bitmap *bitmap, Text *out)
{
    /* Flat colours pack well without the filters that the slow setting spends its time on. */
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)bitmap->width,
                       .height = (png_uint_32)bitmap->height,
                       .format = PNG_FORMAT_RGBA,
                       .flags = PNG_IMAGE_FLAG_FAST};
    png_alloc_size_t room = (size_t)bitmap->width * (size_t)bitmap->height, size = room;
    /* When there is too little room, libpng says how much it needs. */
    while (
        !png_image_write_to_memory(&image, text_reserve(out, room), &size, false, bitmap->pixels, 0, NULL)) {
        if (size <= room)
            arena_exhausted(out->arena);
        room = size;
    }
    out->length += size;
}

bool drawing_write_png(const Drawing *drawing, Text *out, Diags *diags)
{
    if (is_too_large(drawing->width, drawing->height)) {
        diag_error(diags, "picture-too-large", NOWHERE,
                   "a PNG picture of %d by %d pixels is too large; the limit is %d on a side and %d in all",
                   drawing->width, drawing->height, MAX_SIDE, MAX_PIXELS);
        diag_hint(diags, "Ask for less.");
        diag_flag_hint(diags, "With --format svg, there is no such limit.");
        return false;
    }
    Arena *scratch = arena_child(drawing->arena);
    Bitmap bitmap = rasterize(scratch, drawing, diags);
    bool is_drawn = bitmap.pixels;
    if (is_drawn)
        encode(&bitmap, out);
    arena_free(scratch);
    return is_drawn;
}

bool png_size(Slice png, int32_t *width, int32_t *height)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    bool is_png = png_image_begin_read_from_memory(&image, png.bytes, png.length);
    *width = (int32_t)image.width;
    *height = (int32_t)image.height;
    png_image_free(&image);
    return is_png;
}

Bitmap read_png(Arena *arena, Slice png)
{
    Bitmap bitmap = {0};
    if (!png_size(png, &bitmap.width, &bitmap.height) || is_too_large(bitmap.width, bitmap.height))
        return (Bitmap){0};
    bitmap.pixels = NEW_ARRAY(arena, Pixel, (int64_t)bitmap.width * bitmap.height);
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_memory(&image, png.bytes, png.length))
        return (Bitmap){0};
    image.format = PNG_FORMAT_RGBA;
    return png_image_finish_read(&image, NULL, bitmap.pixels, 0, NULL) ? bitmap : (Bitmap){0};
}
