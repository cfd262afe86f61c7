#include "runtime/render/json.h"

#include "runtime/render/map/json.h"
#include "support/format/escape.h"

/* Seeds use all 64 bits. */
static void add_unsigned(Text *out, uint64_t value)
{
    if (value >= 10)
        text_add_int(out, (int64_t)(value / 10));
    text_add_char(out, (char)('0' + value % 10));
}

static void add_terms(const Ontology *ontology, const IntVec *terms, Text *out)
{
    for (int32_t i = 0; i < terms->count; i++) {
        text_add(out, i ? ", " : "");
        escape_json(out, ontology->terms.items[terms->items[i]].name);
    }
}

static Slice terms_of(const Ontology *ontology, const Profile *profile)
{
    Wording *wording = profile->wording;
    if (!wording->json_terms.length) {
        Text text = {.arena = profile->arena};
        text_add(&text, ", \"kinds\": [");
        add_terms(ontology, &profile->kinds, &text);
        text_add(&text, "], \"adjectives\": [");
        add_terms(ontology, &profile->adjectives, &text);
        text_add_char(&text, ']');
        wording->json_terms = text_since(&text, 0);
    }
    return wording->json_terms;
}

void json_add_properties(const Invention *invention, const Member *member, Text *out)
{
    text_add(out, ", \"properties\": {");
    for (int32_t i = 0; i < member->profile->properties.count; i++) {
        const PropertyValue *value = member_value(invention, member, i);
        text_add(out, i ? ", " : "");
        escape_json(out, invention->ontology->properties.items[value->property].name);
        text_add(out, ": ");
        if (value->entry.bytes)
            escape_json_bytes(out, value->entry.bytes, value->entry.length);
        else
            value_write(value, out);
    }
    text_add_char(out, '}');
}

void json_add_reference(const Invention *invention, MemberId member, Text *out)
{
    const Member *who = &invention->members.items[member];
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

static void add_owner(const Narrator *narrator, MemberId member, Text *out)
{
    const Part *part = narrator_part(narrator, member);
    if (!part) {
        text_add(out, ", \"owner\": null, \"part\": null");
        return;
    }
    MemberId owner = narrator_member(narrator, member)->owner;
    text_add(out, narrator_member(narrator, owner)->cell == NONE ? ", \"owner\": "
                                                                 : ", \"owner\": null, \"cell\": ");
    json_add_reference(narrator->invention, owner, out);
    text_add(out, ", \"part\": ");
    escape_json(out, part->name);
}

void json_add_words(Narrator *narrator, MemberId member, Text *scratch, Text *out)
{
    text_add(out, ", \"name\": ");
    escape_json_bytes(out, narrator->names[member].plain.bytes, narrator->names[member].plain.length);
    text_add(out, ", \"text\": ");
    scratch->length = 0;
    describe_member(narrator, member, scratch);
    escape_json_bytes(out, scratch->data, scratch->length);
}

static void add_member(Narrator *narrator, MemberId member, Text *scratch, Text *out)
{
    const Member *who = narrator_member(narrator, member);
    text_add(out, who->number ? ", {\"id\": " : "{\"id\": ");
    text_add_int(out, who->number);
    json_add_words(narrator, member, scratch, out);
    text_add_slice(out, terms_of(narrator->ontology, who->profile));
    json_add_properties(narrator->invention, who, out);
    add_owner(narrator, member, out);
    text_add_char(out, '}');
}

void json_add_relation(const Invention *invention, const Relation *relation, Text *out)
{
    text_add(out, "{\"verb\": ");
    escape_json(out, invention->ontology->verbs.items[relation->verb].name);
    text_add(out, ", \"subject\": ");
    json_add_reference(invention, relation->subject, out);
    text_add(out, ", \"object\": ");
    json_add_reference(invention, relation->object, out);
    text_add_char(out, '}');
}

static void add_relations(const Invention *invention, Text *out)
{
    size_t start = out->length;
    VEC_EACH (relation, invention->relations)
        if (!relation_cells(invention, relation)) {
            text_add(out, out->length > start ? ", " : "");
            json_add_relation(invention, relation, out);
        }
}

void write_invention_json(Narrator *narrator, Text *scratch, Text *out)
{
    const Invention *invention = narrator->invention;
    text_add(out, "{\"seed\": ");
    add_unsigned(out, invention->outcome.seed);
    text_add(out, ", \"index\": ");
    add_unsigned(out, invention->outcome.index);
    text_add(out, invention->outcome.exact ? ", \"exact\": true" : ", \"exact\": false");
    text_add(out, ", \"format\": ");
    text_add_int(out, INVENTION_FORMAT);
    text_add(out, ", \"individuals\": [");
    for (MemberId member = 0; member < invention->members.count; member++)
        if (invention->members.items[member].cell == NONE)
            add_member(narrator, member, scratch, out);
    text_add(out, "], \"relations\": [");
    add_relations(invention, out);
    text_add_char(out, ']');
    if (invention->map.legend) {
        text_add(out, ", \"map\": ");
        write_map_json(narrator, scratch, out);
    }
    text_add(out, "}\n");
}
