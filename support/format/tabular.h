/* Rows of cells, written as aligned columns or as CSV. Start with `Tabular table = {.arena = arena}`. */
#ifndef FIGMENT_SUPPORT_FORMAT_TABULAR_H
#define FIGMENT_SUPPORT_FORMAT_TABULAR_H

#include "support/text.h"
#include "support/vec.h"

typedef struct {
    const char *text;
    int32_t column;
    bool is_number;
} TabularCell;

typedef struct {
    Arena *arena;
    VEC(TabularCell) cells;
    int32_t next_column, columns;
} Tabular;

/* Each adds a cell to the current row. Text is copied, and may come from anyone. */
void tabular_text(Tabular *table, const char *text);
void tabular_number(Tabular *table, const char *format, ...) PRINTF_LIKE(2, 3);
void tabular_end_row(Tabular *table);

/* A column that has a number in it is aligned to the right. */
void tabular_write_text(const Tabular *table, Text *out);
/* Short rows are filled out with empty cells. No text can act as a formula in a spreadsheet. */
void tabular_write_csv(const Tabular *table, Text *out);

#endif
