#include "runtime/render/map/key.h"

#include "support/picture/sheet.h"

enum { MAX_ENTRIES = 100, MAX_LABEL_BYTES = 60, SWATCH = 24, GAP = 8, LABEL_SIZE = 14, ROOM_FOR_A_FEW = 280 };

static const char *shortened(Arena *arena, const char *name)
{
    if (strlen(name) <= MAX_LABEL_BYTES)
        return name;
    int length = MAX_LABEL_BYTES;
    while ((name[length] & 0xC0) == 0x80 && length > 0)
        length--;
    return format_string(arena, "%.*s...", length, name);
}

static void list_entries(Arena *arena, Key *key, const SymbolVec *symbols, const bool *used, int32_t first)
{
    for (int32_t i = first; i < symbols->count; i++)
        if (used[i])
            VEC_PUSH(arena, key->entries,
                     (KeyEntry){&symbols->items[i], shortened(arena, symbols->items[i].name),
                                .tile = symbols == &key->legend->tiles ? i : NONE});
}

static int32_t entry_width(const KeyEntry *entry)
{
    return SWATCH + GAP + label_width(entry->label, LABEL_SIZE) + SHEET_MARGIN;
}

static void flow_entries(Key *key)
{
    if (key->entries.count > 3 && key->width < ROOM_FOR_A_FEW)
        key->width = ROOM_FOR_A_FEW;
    VEC_EACH (entry, key->entries)
        if (key->width < SHEET_MARGIN + entry_width(entry))
            key->width = SHEET_MARGIN + entry_width(entry);
    int32_t x = SHEET_MARGIN, y = 0;
    VEC_EACH (entry, key->entries) {
        if (x + entry_width(entry) > key->width) {
            x = SHEET_MARGIN;
            y += SWATCH + GAP;
        }
        entry->x = x;
        entry->y = y;
        x += entry_width(entry);
        key->height = y + SWATCH + SHEET_MARGIN;
    }
}

Key key_plan(Arena *arena, const Legend *legend, SymbolUse used, int32_t width)
{
    Key key = {.legend = legend, .width = width};
    if (!legend->blank_cells)
        list_entries(arena, &key, &legend->tiles, used.tiles, 0);
    list_entries(arena, &key, &legend->layers, used.layers, 0);
    list_entries(arena, &key, &legend->passages, used.passages, 1);
    if (key.entries.count > MAX_ENTRIES + 1) {
        const char *label = format_string(arena, "and %d more", key.entries.count - MAX_ENTRIES);
        key.entries.count = MAX_ENTRIES;
        VEC_PUSH(arena, key.entries, (KeyEntry){.label = label});
    }
    flow_entries(&key);
    return key;
}

static int32_t make_swatch(Drawing *drawing, const Key *key, const KeyEntry *entry, const Backdrop *backdrop)
{
    const Symbol *symbol = entry->symbol;
    Drawing *square = NEW(drawing->arena, Drawing);
    *square = drawing_new(drawing->arena, SWATCH, SWATCH);
    if (backdrop && entry->tile != NONE)
        draw_box(square, 0, 0, SWATCH, SWATCH, ground_color(key->legend, *backdrop, entry->tile));
    else if (!backdrop || symbol->motif < MOTIF_HOUSE)
        draw_box(square, 0, 0, SWATCH, SWATCH, symbol->color);
    if (backdrop)
        draw_motif(square, symbol, symbol->color);
    return drawing_add_stamp(drawing, square);
}

void draw_key(Drawing *drawing, const Key *key, const Backdrop *backdrop, int32_t top)
{
    VEC_EACH (entry, key->entries) {
        int32_t x = entry->x, y = top + entry->y;
        if (entry->symbol)
            draw_stamp(drawing, make_swatch(drawing, key, entry, backdrop), x, y);
        draw_label(drawing, (Point){(float)(x + SWATCH + GAP), (float)y + SWATCH / 2.0F}, entry->label,
                   LABEL_SIZE, ALIGN_LEFT, SHEET_INK);
    }
}
