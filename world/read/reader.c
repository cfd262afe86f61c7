#include "world/read/reader.h"

void origin_error(Reader *reader, const Origin *origin, const char *code, const char *format, ...)
{
    Text fault = {.arena = reader->scratch};
    va_list values;
    va_start(values, format);
    text_vformat(&fault, format, values);
    va_end(values);
    diag_error(reader->diags, code, (Span){.file = origin->file}, "%s %s", origin->label,
               text_string(&fault));
}

static const cJSON *given_member(const Origin *origin, const char *key)
{
    const cJSON *member = json_member(origin->json, key);
    return cJSON_IsNull(member) ? NULL : member;
}

const char *reader_text(Reader *reader, const Origin *origin, const char *key)
{
    const cJSON *member = given_member(origin, key);
    if (cJSON_IsString(member))
        return tidy_spaces(arena_string(reader->arena, member->valuestring));
    if (member) {
        origin_error(reader, origin, "catalog-type", "has something other than text for \"%s\"", key);
        diag_hint(reader->diags, "Write it in double quotes: \"%s\": \"...\".", key);
    }
    return "";
}

const cJSON *reader_list(Reader *reader, const Origin *origin, const char *key)
{
    const cJSON *member = given_member(origin, key);
    if (!member || cJSON_IsArray(member))
        return member;
    origin_error(reader, origin, "catalog-type", "has something other than a list for \"%s\"", key);
    diag_hint(reader->diags, "A list goes in square brackets, even if it has one item: \"%s\": [...].", key);
    return NULL;
}

bool is_name(const cJSON *json)
{
    return cJSON_IsString(json) && json->valuestring[strspn(json->valuestring, " \t\n\v\f\r")];
}

int32_t reader_entry_named(Reader *reader, Sort sort, const char *name)
{
    int32_t index = catalog_find(reader->scratch, reader->catalog, sort, name);
    if (index != NONE)
        return index;
    Entry entry = {.name = tidy_spaces(arena_string(reader->arena, name)), .is_name_only = true};
    return catalog_add(reader->arena, reader->catalog, sort, entry);
}

void reader_tie(Reader *reader, Tie tie, int32_t source, int32_t target)
{
    int32_t key[] = {(int32_t)tie, source, target};
    int32_t *made = table_entry(&reader->ties, key, sizeof key);
    if (*made == NONE)
        VEC_PUSH(reader->arena, reader->catalog->entries[tie_source(tie)].items[source].ties[tie], target);
    *made = true;
}
