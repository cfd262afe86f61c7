/* English word forms. Each function takes a whole phrase, finds the word that inflects ("sacks of
 * cash", "secretly loves"), and keeps the case of the rest. Results are in `arena`. */
#ifndef FIGMENT_FRONTEND_INFLECT_INFLECT_H
#define FIGMENT_FRONTEND_INFLECT_INFLECT_H

#include "support/vec.h"

const char *noun_plural(Arena *arena, const char *singular);
/* The likeliest singular; the phrase itself if it does not look plural ("fungus", "glass", "goat"). */
const char *noun_singular(Arena *arena, const char *phrase);
/* Every singular that `phrase` could be a plural of, likeliest first, with regular plurals of
 * irregular nouns accepted: "axes" gives "axe", "ax" and "axis", and "childs" gives "child". */
StringVec noun_singulars(Arena *arena, const char *phrase);
/* Whether it names stuff rather than a thing, and so takes no "a": "plate armor", "poison gas". */
bool noun_is_mass(Arena *arena, const char *singular);

/* From the base form: "be friends with" gives "is friends with", "are friends with" and "being friends with".
 */
const char *verb_singular(Arena *arena, const char *base);
const char *verb_plural(Arena *arena, const char *base);
const char *verb_gerund(Arena *arena, const char *base);

typedef enum { VERB_PRESENT, VERB_GERUND, VERB_PARTICIPLE } VerbForm;

/* Every base form that `phrase` could be that form of, likeliest first: the gerund "hating" gives
 * "hate" and "hat", the participle "eaten" gives "eat", and the present "is near" gives "be near".
 * Empty if it cannot be that form. A base form counts as a present. */
StringVec verb_bases(Arena *arena, const char *phrase, VerbForm form);

#endif
