/* Letter case and width in UTF-8 strings. Bytes that are not UTF-8 pass through unchanged. */
#ifndef FIGMENT_SUPPORT_UNICODE_H
#define FIGMENT_SUPPORT_UNICODE_H

#include "support/arena.h"

#include <stdint.h>

/* A key that is equal for strings that differ only in case. Its length may differ from the string's. */
char *fold_case(Arena *arena, const char *string);
char *upper_case(Arena *arena, const char *string);

/* These look at the first character only. */
bool starts_upper(const char *string);
char *raise_first(Arena *arena, const char *string);
char *lower_first(Arena *arena, const char *string);

/* Whether there are capitals and no small letters. */
bool is_all_upper(const char *string);
/* Whether it is one visible character as a reader counts them, which may be several code points. */
bool is_one_character(const char *text);
/* How wide it is on a terminal. */
int32_t count_columns(const char *text);

#endif
