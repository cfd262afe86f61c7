/* The geometry of a map. Cells are numbered row by row, from 0. */
#ifndef FIGMENT_IR_GRID_H
#define FIGMENT_IR_GRID_H

#include "support/vec.h"

typedef struct {
    int32_t width, height; /* Both 0 if the request has no map. */
    IntVec cells;          /* Each cell's individual, which rises with the cell. */
} Grid;

typedef enum { AREA_RECTANGLE, AREA_BORDER, AREA_INSIDE, AREA_CORNERS } AreaShape;

/* A rectangle's rows and columns count from 1, or from -1 at the far end. */
typedef struct {
    AreaShape shape;
    int32_t first_row, last_row, first_column, last_column;
} Area;

bool area_contains(const Area *area, const Grid *grid, int32_t cell);
bool area_is_one_cell(const Area *area);
/* How many a map must have for the area to lie on it. */
int32_t area_rows(const Area *area);
int32_t area_columns(const Area *area);

/* Lists the cells that share a side with `cell`, in order, and returns how many there are. */
int grid_sides(const Grid *grid, int32_t cell, int32_t sides[4]);

#endif
