/* Writes JSON as it goes, with the commas seen to.
 *
 * Each adds a member to the object that is open at the end of `out` or, if `key` is NULL, an item to the open
 * array. Keys are not escaped. The caller closes what it opens. They are inline so that a key's length is
 * known when compiling, which matters for a million inventions. */
#ifndef FIGMENT_SUPPORT_FORMAT_JSON_PUT_H
#define FIGMENT_SUPPORT_FORMAT_JSON_PUT_H

#include "support/format/escape.h"
#include "support/slice.h"
#include "support/vec.h"

/* Also opens an object or an array, with "{" or "[". With "", the caller appends the value. */
static inline void json_put(Text *out, const char *key, const char *json)
{
    if (out->length && out->data[out->length - 1] != '{' && out->data[out->length - 1] != '[')
        text_add(out, ", ");
    if (key) {
        size_t length = strlen(key);
        char *at = text_reserve(out, length + 4);
        at[0] = '"';
        memcpy(mempcpy(at + 1, key, length), "\": ", 4);
        out->length += length + 4;
    }
    text_add(out, json);
}

static inline void json_put_slice(Text *out, const char *key, Slice string)
{
    json_put(out, key, "");
    escape_json_bytes(out, string.bytes, string.length);
}

/* Accepts NULL. */
static inline void json_put_string(Text *out, const char *key, const char *string)
{
    if (string)
        json_put_slice(out, key, slice_of(string));
    else
        json_put(out, key, "null");
}

static inline void json_put_int(Text *out, const char *key, int64_t number)
{
    json_put(out, key, "");
    text_add_int(out, number);
}

/* Seeds use all 64 bits. */
static inline void json_put_unsigned(Text *out, const char *key, uint64_t value)
{
    json_put(out, key, "");
    if (value >= 10)
        text_add_int(out, (int64_t)(value / 10));
    text_add_char(out, (char)('0' + value % 10));
}

static inline void json_put_bool(Text *out, const char *key, bool value)
{
    json_put(out, key, value ? "true" : "false");
}

/* Starts a member whose key may be any text. The caller appends the value. */
void json_put_key(Text *out, const char *key);

void json_put_strings(Text *out, const char *key, StringVec strings);

#endif
