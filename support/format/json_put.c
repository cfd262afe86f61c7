#include "support/format/json_put.h"

#include "support/format/escape.h"

void json_put(Text *out, const char *key, const char *json)
{
    if (out->length && !strchr("{[", out->data[out->length - 1]))
        text_add(out, ", ");
    if (key)
        text_format(out, "\"%s\": ", key);
    text_add(out, json);
}

void json_put_slice(Text *out, const char *key, Slice string)
{
    json_put(out, key, "");
    escape_json_bytes(out, string.bytes, string.length);
}

void json_put_string(Text *out, const char *key, const char *string)
{
    if (string)
        json_put_slice(out, key, slice_of(string));
    else
        json_put(out, key, "null");
}

void json_put_int(Text *out, const char *key, int64_t number)
{
    json_put(out, key, "");
    text_add_int(out, number);
}

void json_put_bool(Text *out, const char *key, bool value)
{
    json_put(out, key, value ? "true" : "false");
}

void json_put_strings(Text *out, const char *key, StringVec strings)
{
    json_put(out, key, "[");
    VEC_EACH (string, strings)
        json_put_string(out, NULL, *string);
    text_add_char(out, ']');
}
