#include "support/format/record.h"

#include "support/spelling.h"
#include "support/table.h"

#include <math.h>
#include <stdlib.h>

enum { HASH_DIGITS = 16 };

/* Every reading function takes NULL for a missing value. It returns NULL, or a fault to which each
 * caller puts its own step of the path in front, so a sound file costs no path at all. */
typedef struct {
    Arena *arena;
    const char *root;
} Reader;

static const char *read_record(const Reader *reader, const Record *record, const cJSON *json, int32_t id,
                               char *value);

static const char *read_bool(const cJSON *json, bool *value)
{
    *value = cJSON_IsTrue(json);
    return !json || cJSON_IsBool(json) ? NULL : " must be true or false";
}

static const char *read_integer(const Reader *reader, const Field *field, const cJSON *json, void *place)
{
    int64_t number = (int64_t)field->fallback, min = (int64_t)field->min, max = (int64_t)field->max;
    if (json ? !json_integer(json, min, max, &number) : number < min && !field->optional)
        return format_string(reader->arena, " must be a whole number from %.0f to %.0f", field->min,
                             field->max);
    if (field->type == FIELD_LONG)
        *(int64_t *)place = number;
    else
        *(int32_t *)place = (int32_t)number;
    return NULL;
}

static const char *read_real(const Reader *reader, const Field *field, const cJSON *json, double *value)
{
    *value = json ? cJSON_GetNumberValue(json) : field->fallback;
    if (!isfinite(*value))
        return " must be a finite number";
    if (field->min == field->max || (*value > field->min && *value < field->max))
        return NULL;
    bool is_low = *value <= field->min;
    return format_string(reader->arena, " must be %s %g", is_low ? "above" : "below",
                         is_low ? field->min : field->max);
}

static const char *read_string(const Reader *reader, const Field *field, const cJSON *json,
                               const char **value)
{
    const char *string = json ? cJSON_GetStringValue(json) : "";
    if (!string)
        return " must be text in quotes";
    *value = arena_string(reader->arena, string);
    return strlen(string) < (size_t)field->min ? " must not be empty" : NULL;
}

static const char *read_choice(const Reader *reader, const Field *field, const cJSON *json, int32_t *value)
{
    const char *string = json ? cJSON_GetStringValue(json) : field->choices[0];
    for (*value = 0; string && field->choices[*value]; ++*value)
        if (!strcmp(string, field->choices[*value]))
            return NULL;
    Text fault = {.arena = reader->arena};
    for (int i = 0; field->choices[i]; i++)
        text_format(&fault, "%s\"%s\"", i ? " or " : " must be ", field->choices[i]);
    return text_string(&fault);
}

static const char *read_hash(const cJSON *json, uint64_t *value)
{
    if (!json)
        return NULL;
    const char *digits = cJSON_GetStringValue(json);
    if (!digits || strspn(digits, "0123456789abcdef") != HASH_DIGITS || digits[HASH_DIGITS])
        return " must be 16 hexadecimal digits in quotes";
    *value = strtoull(digits, NULL, 16);
    return NULL;
}

static const char *read_index(const Reader *reader, const Field *field, const cJSON *json, int32_t *value)
{
    *value = NONE;
    if (!json)
        return field->optional ? NULL : " is missing";
    AnyVec target;
    memcpy(&target, reader->root + field->target, sizeof target);
    int64_t index;
    if (!json_integer(json, 0, (int64_t)target.count - 1, &index))
        return " refers to something that is not there";
    *value = (int32_t)index;
    return NULL;
}

static const char *read_literal(const cJSON *json, int32_t *value)
{
    int64_t literal = INT32_MAX;
    if (json && !cJSON_IsTrue(json) && !json_integer(json, 1, INT32_MAX - 1, &literal))
        return " must be true or a variable";
    *value = (int32_t)literal;
    return NULL;
}

static const char *read_value(const Reader *reader, const Field *field, const cJSON *json, int32_t id,
                              void *place)
{
    switch (field->type) {
    case FIELD_BOOL:
        return read_bool(json, place);
    case FIELD_INT:
    case FIELD_LONG:
        return read_integer(reader, field, json, place);
    case FIELD_REAL:
        return read_real(reader, field, json, place);
    case FIELD_TEXT:
        return read_string(reader, field, json, place);
    case FIELD_CHOICE:
        return read_choice(reader, field, json, place);
    case FIELD_HASH:
        return read_hash(json, place);
    case FIELD_INDEX:
        return read_index(reader, field, json, place);
    case FIELD_LITERAL:
        return read_literal(json, place);
    default:
        return read_record(reader, field->record, json, id, place);
    }
}

static const char *read_list(const Reader *reader, const Field *field, const cJSON *json, void *place)
{
    if (!json)
        return NULL;
    if (!cJSON_IsArray(json))
        return " must be a list in square brackets";
    int32_t count = cJSON_GetArraySize(json), index = 0;
    size_t size = field_size(field);
    AnyVec list = {arena_array(reader->arena, (size_t)count, size), count, count};
    memcpy(place, &list, sizeof list);
    for (const cJSON *item = json->child; item; item = item->next, index++) {
        const char *fault = read_value(reader, field, item, field->numbered ? index : NONE,
                                       list.items + (size_t)index * size);
        if (fault)
            return format_string(reader->arena, "[%d]%s", index, fault);
    }
    return NULL;
}

static const char *unknown_member(const Reader *reader, const Record *record, const char *name)
{
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < record->count; i++)
        suggestion_offer(&suggestion, record->fields[i].name);
    if (suggestion.best)
        return format_string(reader->arena, ".%s is unknown; it may be meant for \"%s\"", name,
                             suggestion.best);
    return format_string(reader->arena, ".%s is unknown to this version of Figment", name);
}

static const char *check_members(const Reader *reader, const Record *record, const cJSON *json, int32_t id)
{
    if (!cJSON_IsObject(json))
        return " must be an object in curly brackets";
    uint64_t seen = 0;
    for (const cJSON *member = json->child; member; member = member->next) {
        int64_t written_id;
        if (id != NONE && !strcmp(member->string, "id")) {
            if (!json_integer(member, id, id, &written_id))
                return ".id is not its place in the list";
            continue;
        }
        size_t place = 0;
        while (place < record->count && strcmp(member->string, record->fields[place].name) != 0)
            place++;
        if (place == record->count)
            return unknown_member(reader, record, member->string);
        if (seen >> place & 1)
            return format_string(reader->arena, ".%s is given twice", member->string);
        seen |= (uint64_t)1 << place;
    }
    return NULL;
}

static const char *read_record(const Reader *reader, const Record *record, const cJSON *json, int32_t id,
                               char *value)
{
    const char *fault = json ? check_members(reader, record, json, id) : NULL;
    for (const Field *field = record->fields; !fault && field < record->fields + record->count; field++) {
        const cJSON *member = json_member(json, field->name);
        fault = field->is_list ? read_list(reader, field, member, value + field->offset)
                               : read_value(reader, field, member, NONE, value + field->offset);
        if (fault)
            fault = format_string(reader->arena, ".%s%s", field->name, fault);
    }
    return fault;
}

const char *record_read(Arena *arena, const Record *record, const cJSON *json, void *value)
{
    const char *fault = read_record(&(Reader){arena, value}, record, json, NONE, value);
    if (!fault)
        return NULL;
    return fault[0] == '.' ? fault + 1 : format_string(arena, "the whole%s", fault);
}
