/* Reads the "map" of an invention, which docs/formats.md describes. */
#include "runtime/keep/reading.h"

#define ROWS_HINT \
    "It looks like \"rows\": [[\"road\", null], [\"wall\", \"road\"]], with null for an open cell."

Grid json_map_size(const cJSON *json)
{
    const cJSON *rows = json_member(json_member(json, "map"), "rows");
    if (!cJSON_IsArray(rows) || !cJSON_IsArray(rows->child) || !rows->child->child)
        return (Grid){0};
    return (Grid){.width = cJSON_GetArraySize(rows->child), .height = cJSON_GetArraySize(rows)};
}

static bool check_stated_size(const Reading *reading, const cJSON *map, const char *key, int32_t size)
{
    const cJSON *stated = json_member(map, key);
    int64_t number;
    return !stated || json_integer(stated, size, size, &number) ||
           reading_fail(reading, "Correct it, or leave it out.",
                        "the map's \"%s\" should be %d, going by its rows", key, size);
}

static bool check_shape(const Reading *reading, const cJSON *map, Grid size)
{
    if (!size.width)
        return reading_fail(reading, ROWS_HINT, "the map has no rows of cells");
    int32_t number = 1;
    for (const cJSON *row = json_member(map, "rows")->child; row; row = row->next, number++) {
        if (!cJSON_IsArray(row))
            return reading_fail(reading, ROWS_HINT, "row %d is not a list", number);
        int length = cJSON_GetArraySize(row);
        if (length != size.width)
            return reading_fail(reading, "Make the rows equally long, with null for an open cell.",
                                "row %d has %d cell%s, but row 1 has %d", number, length, plural_s(length),
                                size.width);
    }
    return check_stated_size(reading, map, "width", size.width) &&
           check_stated_size(reading, map, "height", size.height) && check_map_size(reading, size);
}

static const char *label(const Reading *reading, IndividualId cell)
{
    Text text = {.arena = reading->scratch};
    layout_label(reading->layout, reading->ontology, cell, &text);
    return text_string(&text);
}

static bool read_rows(Reading *reading, const cJSON *rows)
{
    const IndividualId *cell = reading->layout->grid.cells.items;
    for (const cJSON *row = rows->child; row; row = row->next) {
        for (const cJSON *word = row->child; word; word = word->next, cell++) {
            if (cJSON_IsNull(word))
                continue;
            TermId kind = cJSON_IsString(word) ? find_word(reading, WORD_KIND, word->valuestring) : NONE;
            if (kind == NONE)
                return read_word(reading, WORD_KIND, word, label(reading, *cell)) != NONE;
            reading->is_kept[*cell] = true;
            keep_with_ancestors(reading, *cell, kind);
        }
    }
    return true;
}

IndividualId read_position(const Reading *reading, const cJSON *position, const char *place)
{
    const Grid *grid = &reading->layout->grid;
    int64_t row, column;
    if (cJSON_IsArray(position) && cJSON_GetArraySize(position) == 2 &&
        json_integer(position->child, 1, grid->height, &row) &&
        json_integer(position->child->next, 1, grid->width, &column))
        return grid->cells.items[(row - 1) * grid->width + column - 1];
    reading_fail(reading,
                 format_string(reading->scratch, "A position is [row, column], from [1, 1] to [%d, %d].",
                               grid->height, grid->width),
                 "%s has a position that is not on the map", place);
    return NONE;
}

static bool read_layer(Reading *reading, const cJSON *layer, WordClass class, const char *place)
{
    TermId term = read_key(reading, class, layer, place);
    if (term == NONE || !check_list(reading, layer))
        return false;
    for (const cJSON *position = layer->child; position; position = position->next) {
        IndividualId cell = read_position(reading, position, place);
        if (cell == NONE)
            return false;
        if (reading->is_kept[cell])
            keep_with_ancestors(reading, cell, term);
    }
    return true;
}

/* The cells' tiles exclude each other, so only the other terms need denying. */
static void deny_other_layers(Reading *reading, TermClass class)
{
    const Layout *layout = reading->layout;
    const KeptReader *reader = reading->reader;
    VEC_EACH (cell, layout->grid.cells) {
        if (!reading->is_kept[*cell])
            continue;
        VEC_EACH (entry, layout->roles.items[layout->individuals.items[*cell].role].terms)
            if (reading->ontology->terms.items[entry->term].class == class &&
                !reader->taxonomy.down[entry->term].count && reader->legend->tile_of[entry->term] == NONE &&
                !is_affirmed(reading, *cell, entry->term))
                keep_term(reading, *cell, entry->term, false);
    }
}

static bool read_layers(Reading *reading, const cJSON *map, const char *key, TermClass class)
{
    const cJSON *layers = json_member(map, key);
    const char *place = format_string(reading->scratch, "the map's \"%s\"", key);
    if (layers && !cJSON_IsObject(layers))
        return reading_fail(reading, "It looks like {\"lit\": [[1, 2], [3, 1]]}.", "%s is not an object",
                            place);
    for (const cJSON *layer = layers ? layers->child : NULL; layer; layer = layer->next)
        if (!read_layer(reading, layer, class == TERM_KIND ? WORD_KIND : WORD_ADJECTIVE, place))
            return false;
    if (layers || reading->omits_empty_lists)
        deny_other_layers(reading, class);
    return true;
}

static bool read_particulars(Reading *reading, const cJSON *cells)
{
    if (!cells || !check_list(reading, cells))
        return !cells;
    for (const cJSON *entry = cells->child; entry; entry = entry->next) {
        IndividualId cell = read_position(reading, json_member(entry, "at"), "the map's \"cells\"");
        if (cell == NONE ||
            (reading->is_kept[cell] && !read_description(reading, cell, entry, label(reading, cell))))
            return false;
    }
    return true;
}

bool read_json_map(Reading *reading, const cJSON *invention)
{
    const cJSON *map = json_member(invention, "map");
    return check_shape(reading, map, json_map_size(invention)) &&
           read_rows(reading, json_member(map, "rows")) &&
           read_layers(reading, map, "layers", TERM_ADJECTIVE) &&
           read_layers(reading, map, "kinds", TERM_KIND) &&
           read_particulars(reading, json_member(map, "cells"));
}
