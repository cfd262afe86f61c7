#include "world/read/reader.h"

/* cJSON keeps no places, but its objects come in the same order as the text's opening braces. */
static void note_lines(Reader *reader, const cJSON *json, Span *at)
{
    if (cJSON_IsObject(json)) {
        for (bool quoted = false; *at->text && (quoted || *at->text != '{'); at->text++) {
            at->line += *at->text == '\n';
            quoted ^= *at->text == '"';
            at->text += *at->text == '\\';
        }
        at->text += *at->text == '{';
        *table_entry(&reader->lines, &json, sizeof json) = at->line;
    }
    for (const cJSON *child = json->child; child; child = child->next)
        note_lines(reader, child, at);
}

void reader_note_lines(Reader *reader, const cJSON *json, const char *text)
{
    note_lines(reader, json, &(Span){.line = 1, .text = text});
}

Span origin_span(const Reader *reader, const Origin *origin)
{
    int32_t line = table_get(&reader->lines, &origin->json, sizeof origin->json);
    return (Span){.file = origin->file, .line = line == NONE ? 0 : line};
}

void origin_error(Reader *reader, const Origin *origin, const char *code, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const char *fault = vformat_string(reader->scratch, format, values);
    va_end(values);
    diag_error(reader->diags, code, origin_span(reader, origin), "%s %s", origin->label, fault);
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
