#include "support/format/json_put.h"

void json_put_key(Text *out, const char *key)
{
    json_put_string(out, NULL, key);
    text_add(out, ": ");
}

void json_put_strings(Text *out, const char *key, StringVec strings)
{
    json_put(out, key, "[");
    VEC_EACH (string, strings)
        json_put_string(out, NULL, *string);
    text_add_char(out, ']');
}
