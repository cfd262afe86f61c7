#include "frontend/syntax/samples.h"

#include "frontend/syntax/forms.h"

enum { MAX_FORMS = 10, MAX_VARIANTS = 8 };

static const struct {
    const char *name;
    int forms[MAX_FORMS];
    const char *variants[MAX_VARIANTS]; /* Uses of those forms that their own examples do not show. */
} groups[] = {
    {"Kinds", {T_KINDS_FORM, T_PLURAL_FORM, T_SINGULAR_FORM}, {"Pygmies are rare.", "Old Billy is a goat."}},
    {"Adjectives",
     {T_PREDICATE_FORM, T_SET_FORM},
     {"Goats can be tame.", "Tame goats are sleek.", "Shaggy goats are never tame.",
      "Goats are usually shy."}},
    {"Verbs",
     {T_RELATION_FORM, T_MUTUAL_FORM, T_REFLEXIVE_FORM, T_WAY_FORM, T_IMPLIES_FORM, T_EXCLUSIVE_FORM,
      T_WEB_FORM, T_LOOPS_FORM},
     {"Goats must follow one other goat.", "Goats can know at most 2 other goats.", "Knowing is rare."}},
    {"Properties and parts", {T_RANGE_FORM, T_LISTING_FORM, T_PART_FORM}, {NULL}},
    {"Wording", {T_IDENTIFIED_FORM, T_DESCRIBED_FORM, T_MENTION_FORM, T_PRINT_FORM}, {NULL}},
    {"Counts and odds", {T_COUNT_FORM, T_EVIDENCE_FORM}, {NULL}},
    {"Maps",
     {T_GLYPH_FORM, T_COLOR_FORM, T_ADJACENT_FORM, T_BESIDE_FORM, T_WITHIN_FORM, T_REGION_FORM, T_JOINED_FORM,
      T_PALETTE_FORM},
     {"Grass, road, and wall are kinds of tile.", "Tiles on the border are walls.",
      "Neighboring tiles can open onto each other."}},
    {"Tests", {T_TEST_FORM, T_KIND_TEST_FORM}, {NULL}},
    {"Requests and files", {T_REQUEST_FORM, T_BUTTON_FORM, T_NOTE_FORM, T_USE_FORM}, {NULL}},
};

static void add_sample(Arena *arena, SampleVec *samples, Sample added)
{
    VEC_EACH (sample, *samples)
        if (strcmp(sample->example, added.example) == 0)
            return;
    VEC_PUSH(arena, *samples, added);
}

SampleVec form_samples(Arena *arena)
{
    SampleVec samples = {0};
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        for (const int *form = groups[i].forms; *form; form++)
            VEC_EACH_OF (example, form_examples(arena, *form))
                add_sample(arena, &samples, (Sample){groups[i].name, *example});
        for (const char *const *variant = groups[i].variants; *variant; variant++)
            add_sample(arena, &samples, (Sample){groups[i].name, *variant});
    }
    return samples;
}
