#include "support/format/record.h"

#include "support/format/escape.h"
#include "support/table.h"

#include <inttypes.h>

/* A depth of indentation, for what is written on one line. */
enum { INLINE = -1 };

static void write_record(const Record *record, const char *value, int32_t id, int depth, Text *out);

size_t field_size(const Field *field)
{
    switch (field->type) {
    case FIELD_BOOL:
        return sizeof(bool);
    case FIELD_LONG:
    case FIELD_HASH:
        return sizeof(int64_t);
    case FIELD_REAL:
        return sizeof(double);
    case FIELD_TEXT:
        return sizeof(const char *);
    case FIELD_RECORD:
        return field->record->size;
    default:
        return sizeof(int32_t);
    }
}

static AnyVec list_at(const void *place)
{
    AnyVec list;
    memcpy(&list, place, sizeof list);
    return list;
}

static bool is_zero(const char *bytes, size_t size)
{
    while (size && !bytes[size - 1])
        size--;
    return !size;
}

static bool is_left_out(const Field *field, const void *place)
{
    if (field->sparse)
        return is_zero(place, field_size(field));
    if (field->is_list)
        return !list_at(place).count;
    if (field->type == FIELD_TEXT)
        return !*(const char *const *)place || !**(const char *const *)place;
    return (field->type == FIELD_BOOL && !*(const bool *)place) ||
           ((field->type == FIELD_INDEX || field->optional) && *(const int32_t *)place == NONE);
}

static void break_line(int depth, Text *out)
{
    text_add_char(out, '\n');
    for (int i = 0; i < depth; i++)
        text_add_char(out, ' ');
}

static void begin_item(bool is_first, int depth, Text *out)
{
    if (!is_first)
        text_add(out, depth == INLINE ? ", " : ",");
    if (depth != INLINE)
        break_line(depth + 1, out);
}

static void end_items(char bracket, int depth, Text *out)
{
    if (depth != INLINE)
        break_line(depth, out);
    text_add_char(out, bracket);
}

static void write_scalar(const Field *field, const void *place, Text *out)
{
    if (field->type == FIELD_BOOL)
        text_add(out, *(const bool *)place ? "true" : "false");
    else if (field->type == FIELD_LONG)
        text_add_int(out, *(const int64_t *)place);
    else if (field->type == FIELD_REAL)
        json_add_double(out, *(const double *)place);
    else if (field->type == FIELD_TEXT)
        escape_json(out, *(const char *const *)place);
    else if (field->type == FIELD_HASH)
        text_format(out, "\"%016" PRIx64 "\"", *(const uint64_t *)place);
    else if (field->type == FIELD_CHOICE)
        escape_json(out, field->choices[*(const int32_t *)place]);
    else if (field->type == FIELD_LITERAL && *(const int32_t *)place == INT32_MAX)
        text_add(out, "true");
    else
        text_add_int(out, *(const int32_t *)place);
}

static void write_list(const Field *field, AnyVec list, int depth, Text *out)
{
    if (field->type != FIELD_RECORD)
        depth = INLINE;
    text_add_char(out, '[');
    for (int32_t i = 0; i < list.count; i++) {
        const char *item = list.items + (size_t)i * field_size(field);
        begin_item(!i, depth, out);
        if (field->type == FIELD_RECORD)
            write_record(field->record, item, field->numbered ? i : NONE, INLINE, out);
        else
            write_scalar(field, item, out);
    }
    end_items(']', depth, out);
}

static void write_member(const Field *field, const char *place, int depth, Text *out)
{
    text_add_char(out, '"');
    text_add(out, field->name);
    text_add(out, "\": ");
    if (field->is_list)
        write_list(field, list_at(place), depth, out);
    else if (field->type == FIELD_RECORD)
        write_record(field->record, place, NONE, depth, out);
    else
        write_scalar(field, place, out);
}

static void write_record(const Record *record, const char *value, int32_t id, int depth, Text *out)
{
    text_add_char(out, '{');
    bool is_first = id == NONE;
    if (id != NONE) {
        text_add(out, "\"id\": ");
        text_add_int(out, id);
    }
    for (const Field *field = record->fields; field < record->fields + record->count; field++) {
        if (is_left_out(field, value + field->offset))
            continue;
        begin_item(is_first, depth, out);
        write_member(field, value + field->offset, depth == INLINE ? INLINE : depth + 1, out);
        is_first = false;
    }
    end_items('}', depth, out);
}

void record_write(const Record *record, const void *value, Text *out)
{
    write_record(record, value, NONE, 0, out);
    text_add_char(out, '\n');
}

void record_write_line(const Record *record, const void *value, Text *out)
{
    write_record(record, value, NONE, INLINE, out);
    text_add_char(out, '\n');
}
