/* Grounds the rules about one individual, once for all who share a role. */
#ifndef FIGMENT_BACKEND_GROUND_ROLE_H
#define FIGMENT_BACKEND_GROUND_ROLE_H

#include "backend/ground/stages.h"

typedef enum { PRESENT_ALWAYS, PRESENT_WITH_OWNER, PRESENT_BY_CHOICE } Presence;

typedef struct {
    const Phrase *phrase;
    SentenceId origin; /* A sentence requires the phrase's adjectives; ORIGIN_REQUEST only selects by them. */
    Presence presence;
} RoleSpec;

typedef struct RoleBuilder RoleBuilder;

RoleBuilder *role_builder_new(Arena *scratch, const RuleIndex *index, Stages *stages);
/* Fills in `role`, and `parts` with those that it may own, in source order. The results are in `arena`. */
Recipe *role_build(RoleBuilder *builder, Arena *arena, RoleSpec spec, Role *role, IntVec *parts);

#endif
