/* Writes JSON as it goes, with the commas seen to.
 *
 * Each adds a member to the object that is open at the end of `out` or, if `key` is NULL, an item to the open
 * array. Keys are not escaped. The caller closes what it opens. */
#ifndef FIGMENT_SUPPORT_FORMAT_JSON_PUT_H
#define FIGMENT_SUPPORT_FORMAT_JSON_PUT_H

#include "support/slice.h"
#include "support/vec.h"

/* Also opens an object or an array, with "{" or "[". With "", the caller appends the value. */
void json_put(Text *out, const char *key, const char *json);
void json_put_string(Text *out, const char *key, const char *string); /* Accepts NULL. */
void json_put_slice(Text *out, const char *key, Slice string);
void json_put_strings(Text *out, const char *key, StringVec strings);
void json_put_int(Text *out, const char *key, int64_t number);
void json_put_bool(Text *out, const char *key, bool value);

#endif
