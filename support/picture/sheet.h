/* A contact sheet: pictures of one size, in rows, each under its number. */
#ifndef FIGMENT_SUPPORT_PICTURE_SHEET_H
#define FIGMENT_SUPPORT_PICTURE_SHEET_H

#include "support/picture/drawing.h"

enum { SHEET_MARGIN = 16, SHEET_PAPER = 0xFBF9F4, SHEET_INK = 0x4A4650 };

typedef struct {
    int32_t count, columns, rows;
    int32_t width, height; /* Of one picture. */
    uint64_t first;        /* The first one's number. A lone picture has none. */
} Sheet;

/* As near to a square as it can be. The size may then be scaled. */
Sheet sheet_plan(int32_t count, int32_t width, int32_t height, uint64_t first);
int32_t sheet_left(const Sheet *sheet, int32_t picture);
int32_t sheet_top(const Sheet *sheet, int32_t picture);
/* With the margins. */
int32_t sheet_width(const Sheet *sheet);
int32_t sheet_height(const Sheet *sheet);
/* Fills the whole drawing with paper, and writes the numbers. */
void draw_sheet(Drawing *drawing, const Sheet *sheet);

/* A sheet of finished pictures, each in the middle of a white frame. */
Drawing draw_insets(Arena *arena, const Slice *pictures, int32_t count, uint64_t first);

#endif
