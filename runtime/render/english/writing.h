/* The small rules of written English that do not depend on any generator. */
#ifndef FIGMENT_RUNTIME_RENDER_ENGLISH_WRITING_H
#define FIGMENT_RUNTIME_RENDER_ENGLISH_WRITING_H

#include "support/slice.h"

/* Appends "two", or digits for a large number. */
void add_cardinal(Text *out, int32_t number);
/* Appends "second" or "21st". */
void add_ordinal(Text *out, int32_t number);
/* Appends what goes before item `place` of `count`: nothing, ", ", " and " or ", and ". */
void add_list_separator(Text *out, int32_t place, int32_t count);
/* Appends "a " or "an " to suit `phrase`, or nothing if it has a determiner. */
void add_article_for(Text *out, Slice phrase);

/* Replaces `length` bytes at `at`. `with` must lie outside `out`. */
void replace_text(Text *out, size_t at, size_t length, Slice with);
/* Gives the text from `start` on a capital, unless its first word is like "eBay". */
void capitalize_from(Text *out, size_t start);
/* The same, and a full stop unless it has its own final mark. */
void finish_sentence(Text *out, size_t start);

/* Whether the last word ends as regular plurals do. */
bool looks_plural(const char *phrase);
/* Whether `words` are whole words of `phrase`, in any case. */
bool contains_words(const char *phrase, const char *words);
/* Whether the character is an ASCII letter or digit, or part of a longer character. */
bool is_word_byte(char byte);

#endif
