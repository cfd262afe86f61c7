#include "runtime/render/json.h"

#include "support/format/escape.h"
#include "support/format/json_put.h"

/* Escaping is slow, so it is done once for each of the generator's words. */
static inline void add_word(JsonWriter *writer, Slice *known, const char *word, Text *out)
{
    if (known->length) {
        text_add_slice(out, *known);
        return;
    }
    size_t start = out->length;
    escape_json(out, word);
    *known = slice_copy(writer->sentence.arena, text_since(out, start));
}

/* ---- What individuals and cells share ---- */

/* A member's id, or a cell's [row, column]. */
static inline void put_reference(Text *out, const char *key, const Invention *invention, MemberId member)
{
    const Member *who = &invention->members.items[member];
    json_put(out, key, "");
    if (who->cell == NONE) {
        text_add_int(out, who->number);
        return;
    }
    text_add_char(out, '[');
    text_add_int(out, who->cell / invention->map.width + 1);
    text_add(out, ", ");
    text_add_int(out, who->cell % invention->map.width + 1);
    text_add_char(out, ']');
}

static void put_words(JsonWriter *writer, MemberId member, Text *out)
{
    writer->sentence.length = 0;
    describe_member(writer->narrator, member, &writer->sentence);
    json_put_slice(out, "name", writer->narrator->names[member].plain);
    json_put_slice(out, "text", (Slice){writer->sentence.data, writer->sentence.length});
}

static void put_properties(JsonWriter *writer, const Member *member, Text *out)
{
    const Invention *invention = writer->narrator->invention;
    json_put(out, "properties", "{");
    for (int32_t i = 0; i < member->profile->properties.count; i++) {
        const PropertyValue *value = member_value(invention, member, i);
        json_put(out, NULL, "");
        add_word(writer, &writer->properties[value->property],
                 invention->ontology->properties.items[value->property].name, out);
        text_add(out, ": ");
        if (value->entry.bytes)
            escape_json_bytes(out, value->entry.bytes, value->entry.length);
        else
            value_write(value, out);
    }
    text_add_char(out, '}');
}

/* Lists the relations that have that many cells in them. Those between two cells are a map's links. */
static inline void put_relations(JsonWriter *writer, int cells, Text *out)
{
    const Invention *invention = writer->narrator->invention;
    json_put(out, cells == 2 ? "links" : "relations", "[");
    VEC_EACH (relation, invention->relations) {
        if (relation_cells(invention, relation) != cells)
            continue;
        json_put(out, NULL, "{\"verb\": ");
        add_word(writer, &writer->verbs[relation->verb],
                 invention->ontology->verbs.items[relation->verb].name, out);
        put_reference(out, cells == 2 ? "from" : "subject", invention, relation->subject);
        put_reference(out, cells == 2 ? "to" : "object", invention, relation->object);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

/* ---- Individuals ---- */

static void put_terms(const Ontology *ontology, const char *key, IntVec terms, Text *out)
{
    json_put(out, key, "[");
    VEC_EACH (term, terms)
        json_put_string(out, NULL, ontology->terms.items[*term].name);
    text_add_char(out, ']');
}

/* Written once for each profile, and then copied. */
static void put_kinds_and_adjectives(const Ontology *ontology, const Profile *profile, Text *out)
{
    Slice *known = &profile->wording->json_terms;
    if (known->length) {
        text_add_slice(out, *known);
        return;
    }
    size_t start = out->length;
    put_terms(ontology, "kinds", profile->kinds, out);
    put_terms(ontology, "adjectives", profile->adjectives, out);
    *known = slice_copy(profile->arena, text_since(out, start));
}

static void put_owner(const Narrator *narrator, MemberId member, Text *out)
{
    const Part *part = narrator_part(narrator, member);
    MemberId owner = narrator_member(narrator, member)->owner;
    if (!part) {
        text_add(out, ", \"owner\": null, \"part\": null");
        return;
    }
    if (narrator_member(narrator, owner)->cell == NONE) {
        put_reference(out, "owner", narrator->invention, owner);
    } else {
        json_put(out, "owner", "null");
        put_reference(out, "cell", narrator->invention, owner);
    }
    json_put_string(out, "part", part->name);
}

static void put_individuals(JsonWriter *writer, Text *out)
{
    const Invention *invention = writer->narrator->invention;
    json_put(out, "individuals", "[");
    for (MemberId member = 0; member < invention->members.count; member++) {
        const Member *who = &invention->members.items[member];
        if (who->cell != NONE)
            continue;
        json_put(out, NULL, "{");
        json_put_int(out, "id", who->number);
        put_words(writer, member, out);
        put_kinds_and_adjectives(invention->ontology, who->profile, out);
        put_properties(writer, who, out);
        put_owner(writer->narrator, member, out);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

/* ---- The map ---- */

static void put_rows(JsonWriter *writer, Text *out)
{
    const TileMap *map = &writer->narrator->invention->map;
    json_put(out, "rows", "[[");
    for (int32_t cell = 0; cell < map->width * map->height; cell++) {
        const Symbol *tile = &map->legend->tiles.items[map->cells[cell].tile];
        text_add(out, !cell ? "" : cell % map->width ? ", " : "], [");
        add_word(writer, &writer->terms[tile->id], tile->name, out);
    }
    text_add(out, "]]");
}

/* Takes back the member that was added since `start`, if it is an empty list or object. */
static void drop_if_empty(Text *out, size_t start)
{
    if (strchr("[{", out->data[out->length - 2]))
        out->length = start;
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

static void put_holders(const Invention *invention, const IntVec *holders, TermClass class, Text *out)
{
    size_t start = out->length;
    json_put(out, class == TERM_KIND ? "kinds" : "layers", "{");
    for (TermId id = 0; holders && id < invention->ontology->terms.count; id++) {
        const Term *term = &invention->ontology->terms.items[id];
        if (term->class != class || !holders[id].count)
            continue;
        json_put_key(out, term->name);
        text_add_char(out, '[');
        VEC_EACH (cell, holders[id])
            put_reference(out, NULL, invention, *cell);
        text_add_char(out, ']');
    }
    text_add_char(out, '}');
    drop_if_empty(out, start);
}

static void put_cells(JsonWriter *writer, Text *out)
{
    const Invention *invention = writer->narrator->invention;
    size_t start = out->length;
    json_put(out, "cells", "[");
    for (MemberId member = 0; member < invention->members.count; member++) {
        const Member *who = &invention->members.items[member];
        if (who->cell == NONE || !has_particulars(who->profile))
            continue;
        json_put(out, NULL, "{");
        put_reference(out, "at", invention, member);
        put_words(writer, member, out);
        put_properties(writer, who, out);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
    drop_if_empty(out, start);
}

static void put_map(JsonWriter *writer, Text *out)
{
    const Invention *invention = writer->narrator->invention;
    json_put(out, "map", "{");
    json_put_int(out, "width", invention->map.width);
    json_put_int(out, "height", invention->map.height);
    put_rows(writer, out);
    put_relations(writer, 2, out);
    const IntVec *holders = find_holders(writer->narrator);
    put_holders(invention, holders, TERM_ADJECTIVE, out);
    put_holders(invention, holders, TERM_KIND, out);
    put_cells(writer, out);
    size_t start = out->length;
    put_relations(writer, 1, out);
    drop_if_empty(out, start);
    text_add_char(out, '}');
}

/* ---- The whole ---- */

JsonWriter json_writer_new(Arena *arena, Narrator *narrator)
{
    const Ontology *ontology = narrator->ontology;
    return (JsonWriter){narrator,
                        {.arena = arena},
                        NEW_ARRAY(arena, Slice, ontology->terms.count),
                        NEW_ARRAY(arena, Slice, ontology->verbs.count),
                        NEW_ARRAY(arena, Slice, ontology->properties.count)};
}

void write_invention_json(JsonWriter *writer, Text *out)
{
    const Invention *invention = writer->narrator->invention;
    text_add_char(out, '{');
    json_put_unsigned(out, "seed", invention->outcome.seed);
    json_put_unsigned(out, "index", invention->outcome.index);
    json_put_bool(out, "exact", invention->outcome.exact);
    json_put_int(out, "format", INVENTION_FORMAT);
    put_individuals(writer, out);
    put_relations(writer, 0, out);
    if (invention->map.legend)
        put_map(writer, out);
    text_add(out, "}\n");
}
