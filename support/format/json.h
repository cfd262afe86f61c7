/* Reads JSON with cJSON. The tree lives until its arena is freed. */
#ifndef FIGMENT_SUPPORT_FORMAT_JSON_H
#define FIGMENT_SUPPORT_FORMAT_JSON_H

#include "support/diag.h"

#include <cjson/cJSON.h>

/* Exactly one value, in UTF-8. NULL after reporting the line and column in `name` where it goes wrong. */
const cJSON *json_parse(Arena *arena, const char *bytes, size_t length, const char *name, Diags *diags);
/* Reads a file of at most `limit` bytes and parses it. */
const cJSON *json_read_file(Arena *arena, const char *path, size_t limit, Diags *diags);

/* NULL if `object` is not an object or has no such member. */
const cJSON *json_member(const cJSON *object, const char *name);
/* False unless `value` is a whole number from `min` to `max`, which a double holds exactly. */
bool json_integer(const cJSON *value, int64_t min, int64_t max, int64_t *number);

/* Whether `json` is an object whose "format" is from 1 to `newest`. If not, reports that `name` is
 * not a `what`, such as "symbol map", or that it is too new. */
bool json_check_format(const cJSON *json, int newest, const char *what, const char *name, Diags *diags);

/* Appends a finite number with as few digits as read back to the same double. */
void json_add_double(Text *out, double number);

#endif
