#include "runtime/decode/invention.h"

static void apply_layers(const Legend *legend, const IntVec *terms, MapCell *cell)
{
    VEC_EACH (term, *terms) {
        int32_t layer = legend->layer_of[*term];
        if (layer == NONE)
            continue;
        int32_t *top = *legend->layers.items[layer].glyph ? &cell->mark : &cell->tint;
        *top = layer > *top ? layer : *top;
    }
}

static MapCell read_cell(const Legend *legend, const Profile *profile)
{
    MapCell cell = {0, NONE, NONE, NONE, NONE};
    VEC_EACH (noun, profile->nouns)
        if (legend->tile_of[*noun] != NONE)
            cell.tile = legend->tile_of[*noun];
    if (legend->layers.count) {
        apply_layers(legend, &profile->adjectives, &cell);
        apply_layers(legend, &profile->nouns, &cell);
    }
    return cell;
}

static void read_passage(Invention *invention, const Relation *relation)
{
    TileMap *map = &invention->map;
    int32_t passage = map->legend->passage_of[relation->verb];
    int32_t from = invention->members.items[relation->subject].cell;
    int32_t to = invention->members.items[relation->object].cell;
    if (passage == NONE || from == NONE || to == NONE)
        return;
    MapCell *first = &map->cells[from < to ? from : to];
    int32_t *side = from / map->width == to / map->width ? &first->east : &first->south;
    *side = passage > *side ? passage : *side;
}

void read_tile_map(Invention *invention)
{
    VEC_EACH (member, invention->members)
        if (member->cell != NONE)
            invention->map.cells[member->cell] = read_cell(invention->map.legend, member->profile);
    VEC_EACH (relation, invention->relations)
        read_passage(invention, relation);
}

static void use(bool *used, int32_t place)
{
    if (place != NONE)
        used[place] = true;
}

SymbolUse symbols_used(Arena *arena, const Legend *legend, const MapCell *cells, size_t count)
{
    SymbolUse used = {NEW_ARRAY(arena, bool, legend->tiles.count),
                      NEW_ARRAY(arena, bool, legend->layers.count),
                      NEW_ARRAY(arena, bool, legend->passages.count)};
    for (const MapCell *cell = cells; cell < cells + count; cell++) {
        use(used.tiles, cell->tile);
        use(used.layers, cell->tint);
        use(used.layers, cell->mark);
        use(used.passages, cell->east);
        use(used.passages, cell->south);
    }
    return used;
}
