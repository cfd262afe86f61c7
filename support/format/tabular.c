#include "support/format/tabular.h"

#include "support/format/escape.h"
#include "support/unicode.h"

enum { COLUMN_GAP = 2 };

typedef struct {
    int32_t width;
    bool has_number;
} Column;

static void add_cell(Tabular *table, const char *text, bool is_number)
{
    VEC_PUSH(table->arena, table->cells, (TabularCell){text, table->next_column, is_number});
    if (++table->next_column > table->columns)
        table->columns = table->next_column;
}

void tabular_text(Tabular *table, const char *text)
{
    add_cell(table, arena_string(table->arena, text), false);
}

void tabular_number(Tabular *table, const char *format, ...)
{
    Text text = {.arena = table->arena};
    va_list values;
    va_start(values, format);
    text_vformat(&text, format, values);
    va_end(values);
    add_cell(table, text_string(&text), true);
}

void tabular_end_row(Tabular *table)
{
    table->next_column = 0;
}

static bool ends_row(const Tabular *table, const TabularCell *cell)
{
    return cell == &VEC_LAST(table->cells) || !cell[1].column;
}

static const char *printable(Text *line, const TabularCell *cell)
{
    line->length = 0;
    escape_line(line, cell->text);
    return text_string(line);
}

static const Column *measure_columns(const Tabular *table, Text *line)
{
    Column *columns = NEW_ARRAY(line->arena, Column, table->columns);
    VEC_EACH (cell, table->cells) {
        Column *column = &columns[cell->column];
        int32_t width = count_columns(printable(line, cell));
        column->width = width > column->width ? width : column->width;
        column->has_number |= cell->is_number;
    }
    return columns;
}

void tabular_write_text(const Tabular *table, Text *out)
{
    Text line = {.arena = arena_child(table->arena)};
    const Column *columns = measure_columns(table, &line);
    int32_t owed = 0; /* Spaces wait for something to follow them, so that no line ends in any. */
    VEC_EACH (cell, table->cells) {
        const char *text = printable(&line, cell);
        Column column = columns[cell->column];
        int32_t slack = column.width - count_columns(text);
        owed += column.has_number ? slack : 0;
        if (*text) {
            text_format(out, "%*s%s", owed, "", text);
            owed = 0;
        }
        owed += COLUMN_GAP + (column.has_number ? 0 : slack);
        if (ends_row(table, cell)) {
            text_add_char(out, '\n');
            owed = 0;
        }
    }
    arena_free(line.arena);
}

void tabular_write_csv(const Tabular *table, Text *out)
{
    VEC_EACH (cell, table->cells) {
        text_add(out, cell->column ? "," : "");
        (cell->is_number ? text_add : escape_csv)(out, cell->text);
        if (!ends_row(table, cell))
            continue;
        for (int32_t column = cell->column + 1; column < table->columns; column++)
            text_add_char(out, ',');
        text_add_char(out, '\n');
    }
}
