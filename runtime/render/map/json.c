#include "runtime/render/map/json.h"

#include "runtime/render/json.h"
#include "support/format/escape.h"

/* A list or object that is left out if nothing comes to be in it. */
typedef struct {
    Text *out;
    const char *opening, *closing;
    bool is_open;
} Optional;

static void begin_item(Optional *list)
{
    text_add(list->out, list->is_open ? ", " : list->opening);
    list->is_open = true;
}

static void close_list(const Optional *list)
{
    text_add(list->out, list->is_open ? list->closing : "");
}

static void add_rows(Narrator *narrator, Text *out)
{
    const TileMap *map = &narrator->invention->map;
    Slice *quoted = NEW_ARRAY(narrator->passing, Slice, map->legend->tiles.count);
    for (int32_t cell = 0; cell < map->width * map->height; cell++) {
        int32_t tile = map->cells[cell].tile;
        text_add(out, !cell ? "[[" : cell % map->width ? ", " : "], [");
        size_t start = out->length;
        text_add_slice(out, quoted[tile]);
        if (quoted[tile].length)
            continue;
        escape_json(out, map->legend->tiles.items[tile].name);
        quoted[tile] = slice_copy(narrator->passing, text_since(out, start));
    }
    text_add(out, "]]");
}

static void add_links(const Invention *invention, Text *out)
{
    Optional links = {out, "", "", false};
    text_add(out, ", \"links\": [");
    VEC_EACH (relation, invention->relations) {
        if (relation_cells(invention, relation) != 2)
            continue;
        begin_item(&links);
        text_add(out, "{\"verb\": ");
        escape_json(out, invention->ontology->verbs.items[relation->verb].name);
        text_add(out, ", \"from\": ");
        json_add_reference(invention, relation->subject, out);
        text_add(out, ", \"to\": ");
        json_add_reference(invention, relation->object, out);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

/* For each term, the members that are cells and have it, beyond what "rows" says. NULL if there are none. */
static IntVec *find_holders(Narrator *narrator)
{
    const Invention *invention = narrator->invention;
    Arena *arena = narrator->passing;
    IntVec *holders = NULL;
    for (MemberId member = 0; member < invention->members.count; member++) {
        const Member *who = &invention->members.items[member];
        if (who->cell == NONE || (!who->profile->adjectives.count && who->profile->nouns.count < 2))
            continue;
        holders = holders ? holders : NEW_ARRAY(arena, IntVec, invention->ontology->terms.count);
        VEC_EACH (adjective, who->profile->adjectives)
            VEC_PUSH(arena, holders[*adjective], member);
        VEC_EACH (noun, who->profile->nouns)
            if (invention->map.legend->tile_of[*noun] != invention->map.cells[who->cell].tile)
                VEC_PUSH(arena, holders[*noun], member);
    }
    return holders;
}

static void add_holders(const Invention *invention, const IntVec *holders, TermClass class, Optional list)
{
    for (TermId id = 0; holders && id < invention->ontology->terms.count; id++) {
        const Term *term = &invention->ontology->terms.items[id];
        if (term->class != class || !holders[id].count)
            continue;
        begin_item(&list);
        escape_json(list.out, term->name);
        for (int32_t i = 0; i < holders[id].count; i++) {
            text_add(list.out, i ? ", " : ": [");
            json_add_reference(invention, holders[id].items[i], list.out);
        }
        text_add_char(list.out, ']');
    }
    close_list(&list);
}

static void add_cells(Narrator *narrator, Text *scratch, Text *out)
{
    const Invention *invention = narrator->invention;
    Optional cells = {out, ", \"cells\": [", "]", false};
    for (MemberId member = 0; member < invention->members.count; member++) {
        const Member *who = &invention->members.items[member];
        if (who->cell == NONE || !has_particulars(who->profile))
            continue;
        begin_item(&cells);
        text_add(out, "{\"at\": ");
        json_add_reference(invention, member, out);
        json_add_words(narrator, member, scratch, out);
        json_add_properties(invention, who, out);
        text_add_char(out, '}');
    }
    close_list(&cells);
}

static void add_mixed_relations(const Invention *invention, Text *out)
{
    Optional relations = {out, ", \"relations\": [", "]", false};
    VEC_EACH (relation, invention->relations)
        if (relation_cells(invention, relation) == 1) {
            begin_item(&relations);
            json_add_relation(invention, relation, out);
        }
    close_list(&relations);
}

void write_map_json(Narrator *narrator, Text *scratch, Text *out)
{
    const Invention *invention = narrator->invention;
    text_format(out, "{\"width\": %d, \"height\": %d, \"rows\": ", invention->map.width,
                invention->map.height);
    add_rows(narrator, out);
    add_links(invention, out);
    const IntVec *holders = find_holders(narrator);
    add_holders(invention, holders, TERM_ADJECTIVE, (Optional){out, ", \"layers\": {", "}", false});
    add_holders(invention, holders, TERM_KIND, (Optional){out, ", \"kinds\": {", "}", false});
    add_cells(narrator, scratch, out);
    add_mixed_relations(invention, out);
    text_add_char(out, '}');
}
