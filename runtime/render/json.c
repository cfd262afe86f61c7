#include "runtime/render/json.h"

#include "support/escape.h"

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

static void add_properties(const Invention *invention, const Member *member, Text *out)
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

static void add_owner(const Narrator *narrator, MemberId member, Text *out)
{
    const Part *part = narrator_part(narrator, member);
    if (!part) {
        text_add(out, ", \"owner\": null, \"part\": null");
        return;
    }
    text_add(out, ", \"owner\": ");
    text_add_int(out, narrator_member(narrator, member)->owner);
    text_add(out, ", \"part\": ");
    escape_json(out, part->name);
}

static void add_member(Narrator *narrator, MemberId member, Text *scratch, Text *out)
{
    const Member *who = narrator_member(narrator, member);
    text_add(out, "{\"id\": ");
    text_add_int(out, member);
    text_add(out, ", \"name\": ");
    escape_json_bytes(out, narrator->names[member].plain.bytes, narrator->names[member].plain.length);
    text_add(out, ", \"text\": ");
    scratch->length = 0;
    describe_member(narrator, member, scratch);
    escape_json_bytes(out, scratch->data, scratch->length);
    text_add_slice(out, terms_of(narrator->ontology, who->profile));
    add_properties(narrator->invention, who, out);
    add_owner(narrator, member, out);
    text_add_char(out, '}');
}

static void add_relation(const Ontology *ontology, const Relation *relation, Text *out)
{
    text_add(out, "{\"verb\": ");
    escape_json(out, ontology->verbs.items[relation->verb].name);
    text_add(out, ", \"subject\": ");
    text_add_int(out, relation->subject);
    text_add(out, ", \"object\": ");
    text_add_int(out, relation->object);
    text_add_char(out, '}');
}

void write_invention_json(Narrator *narrator, Text *scratch, Text *out)
{
    const Invention *invention = narrator->invention;
    text_add(out, "{\"seed\": ");
    add_unsigned(out, invention->outcome.seed);
    text_add(out, ", \"index\": ");
    add_unsigned(out, invention->outcome.index);
    text_add(out, invention->outcome.exact ? ", \"exact\": true" : ", \"exact\": false");
    text_add(out, ", \"individuals\": [");
    for (MemberId member = 0; member < invention->members.count; member++) {
        text_add(out, member ? ", " : "");
        add_member(narrator, member, scratch, out);
    }
    text_add(out, "], \"relations\": [");
    for (int32_t i = 0; i < invention->relations.count; i++) {
        text_add(out, i ? ", " : "");
        add_relation(invention->ontology, &invention->relations.items[i], out);
    }
    text_add(out, "]}\n");
}
