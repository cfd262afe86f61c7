#include "ir/grid.h"

#include <stdlib.h>

static bool lies_between(int32_t index, int32_t first, int32_t last, int32_t size)
{
    return index >= (first < 0 ? size + first : first - 1) && index <= (last < 0 ? size + last : last - 1);
}

bool area_contains(const Area *area, const Grid *grid, int32_t cell)
{
    int32_t row = cell / grid->width, column = cell % grid->width;
    if (area->shape == AREA_RECTANGLE)
        return lies_between(row, area->first_row, area->last_row, grid->height) &&
               lies_between(column, area->first_column, area->last_column, grid->width);
    bool inner_row = lies_between(row, 2, -2, grid->height);
    bool inner_column = lies_between(column, 2, -2, grid->width);
    if (area->shape == AREA_CORNERS)
        return !inner_row && !inner_column;
    return (inner_row && inner_column) == (area->shape == AREA_INSIDE);
}

bool area_is_one_cell(const Area *area)
{
    return area->shape == AREA_RECTANGLE && area->first_row == area->last_row &&
           area->first_column == area->last_column;
}

static int32_t extent(int32_t first, int32_t last)
{
    return abs(first) > abs(last) ? abs(first) : abs(last);
}

int32_t area_rows(const Area *area)
{
    return extent(area->first_row, area->last_row);
}

int32_t area_columns(const Area *area)
{
    return extent(area->first_column, area->last_column);
}

int grid_sides(const Grid *grid, int32_t cell, int32_t sides[4])
{
    int32_t row = cell / grid->width, column = cell % grid->width;
    int count = 0;
    if (row > 0)
        sides[count++] = cell - grid->width;
    if (column > 0)
        sides[count++] = cell - 1;
    if (column + 1 < grid->width)
        sides[count++] = cell + 1;
    if (row + 1 < grid->height)
        sides[count++] = cell + grid->width;
    return count;
}
