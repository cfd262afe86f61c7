/* "A" or "an", by sound. */
#ifndef FIGMENT_RUNTIME_RENDER_ENGLISH_ARTICLE_H
#define FIGMENT_RUNTIME_RENDER_ENGLISH_ARTICLE_H

#include "support/slice.h"

/* Whether `phrase` takes "an": "hour", "X-ray" and "18th birthday" do; "unicorn" and "one-eyed cat" do not.
 */
bool starts_with_vowel_sound(Slice phrase);

/* The length of the "a ", "an " or "the " that `phrase` starts with, or 0. */
size_t leading_article(Slice phrase);
/* Whether it starts with an article or with somebody's name, as "Mira's last arrow" does. */
bool has_determiner(Slice phrase);

#endif
