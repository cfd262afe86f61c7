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
/* Puts "a " or "an " before the text from `start` on, unless it has a determiner. */
void insert_article(Text *out, size_t start);
/* Appends "'s", or just the apostrophe after a plural that ends in s. */
void add_possessive_ending(Text *out, bool is_plural);

/* Replaces `length` bytes at `at`. `with` must lie outside `out`. */
void replace_text(Text *out, size_t at, size_t length, Slice with);
/* Gives the text from `start` on a capital, unless its first word is like "eBay". */
void capitalize_from(Text *out, size_t start);
/* The same, and a full stop unless it has its own final mark. */
void finish_sentence(Text *out, size_t start);

/* Whether the last word ends as regular plurals do. */
bool looks_plural(const char *phrase);
/* Whether an "adjective" is plainly something to have rather than to be: "laser eyes". */
bool names_a_feature(const char *adjective);
/* Whether `words` are whole words of `phrase`, in any case. */
bool contains_words(const char *phrase, const char *words);

#endif
