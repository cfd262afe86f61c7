/* Turns a drawing into pixels, with FreeType for curves and letters. */
#ifndef FIGMENT_SUPPORT_PICTURE_RASTER_H
#define FIGMENT_SUPPORT_PICTURE_RASTER_H

#include "support/picture/drawing.h"

typedef struct {
    uint8_t channels[3], alpha; /* Red, green and blue are not multiplied by alpha. */
} Pixel;

typedef struct {
    int32_t width, height;
    Pixel *pixels; /* Row by row; NULL after a failure. */
} Bitmap;

/* Reports why it failed. */
Bitmap rasterize(Arena *arena, const Drawing *drawing, Diags *diags);

/* In png.c. It fails if the file is damaged. */
Bitmap read_png(Arena *arena, Slice png);

#endif
