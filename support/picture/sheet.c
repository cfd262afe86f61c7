#include "support/picture/sheet.h"

#include <inttypes.h>
#include <math.h>

enum { CAPTION_HEIGHT = 16, CAPTION_SIZE = 11 };

Sheet sheet_plan(int32_t count, int32_t width, int32_t height, uint64_t first)
{
    int32_t rows = (int32_t)fmax(1, fmin(count, floor(sqrt((double)count * width / height) + 0.2)));
    int32_t columns = (count + rows - 1) / rows;
    return (Sheet){count, columns, (count + columns - 1) / columns, width, height, first};
}

static int32_t caption_height(const Sheet *sheet)
{
    return sheet->count > 1 ? CAPTION_HEIGHT : 0;
}

static const char *caption(Arena *arena, const Sheet *sheet, int32_t picture)
{
    return format_string(arena, "%" PRIu64, sheet->first + (uint64_t)picture);
}

int32_t sheet_left(const Sheet *sheet, int32_t picture)
{
    return SHEET_MARGIN + picture % sheet->columns * (sheet->width + SHEET_MARGIN);
}

int32_t sheet_top(const Sheet *sheet, int32_t picture)
{
    int32_t above = SHEET_MARGIN + caption_height(sheet);
    return above + picture / sheet->columns * (sheet->height + above);
}

int32_t sheet_width(const Sheet *sheet)
{
    return sheet_left(sheet, sheet->columns - 1) + sheet->width + SHEET_MARGIN;
}

int32_t sheet_height(const Sheet *sheet)
{
    return sheet_top(sheet, sheet->count - 1) + sheet->height + SHEET_MARGIN;
}

void draw_sheet(Drawing *drawing, const Sheet *sheet)
{
    draw_box(drawing, 0, 0, drawing->width, drawing->height, SHEET_PAPER);
    for (int32_t i = 0; i < sheet->count && sheet->count > 1; i++)
        draw_label(drawing,
                   (Point){(float)sheet_left(sheet, i), (float)sheet_top(sheet, i) - 0.65F * CAPTION_HEIGHT},
                   caption(drawing->arena, sheet, i), CAPTION_SIZE, ALIGN_LEFT, SHEET_INK);
}

typedef struct {
    int32_t width, height;
} Size;

static Size measure(Slice picture)
{
    Size size;
    if (!png_size(picture, &size.width, &size.height))
        svg_size(picture, &size.width, &size.height);
    return size;
}

Drawing draw_insets(Arena *arena, const Slice *pictures, int32_t count, uint64_t first)
{
    Size frame = {1, 1};
    for (int32_t i = 0; i < count; i++) {
        Size size = measure(pictures[i]);
        frame.width = size.width > frame.width ? size.width : frame.width;
        frame.height = size.height > frame.height ? size.height : frame.height;
    }
    Sheet sheet = sheet_plan(count, frame.width, frame.height, first);
    Drawing drawing = drawing_new(arena, sheet_width(&sheet), sheet_height(&sheet));
    draw_sheet(&drawing, &sheet);
    for (int32_t i = 0; i < count; i++) {
        Size size = measure(pictures[i]);
        int32_t left = sheet_left(&sheet, i), top = sheet_top(&sheet, i);
        draw_box(&drawing, left - 1, top - 1, frame.width + 2, frame.height + 2,
                 color_shade(SHEET_PAPER, -0.12));
        draw_box(&drawing, left, top, frame.width, frame.height, WHITE);
        draw_inset(&drawing, pictures[i], left + (frame.width - size.width) / 2,
                   top + (frame.height - size.height) / 2);
    }
    return drawing;
}
