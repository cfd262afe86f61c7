#include "backend/ground/circle.h"

#include "backend/ground/plan.h"

static Pairs list_sides(Arena *arena, const Problem *problem, VerbId verb)
{
    bool symmetric = problem->ontology->verbs.items[verb].symmetric;
    Pairs pairs = {.with_self = may_pair_with_self(problem, verb)};
    for (IndividualId member = 0; member < problem->layout.individuals.count; member++) {
        Sides sides = {0};
        VEC_EACH (index, problem->plan->index.verbs[verb].domains) {
            sides.is_subject |=
                ground_may_match(problem, member, problem->ontology->domains.items[*index].subject);
            sides.is_object |=
                ground_may_match(problem, member, problem->ontology->domains.items[*index].object);
        }
        add_to_sides(arena, &pairs, symmetric, member, sides);
    }
    return pairs;
}

Problem *ground_circle(Arena *arena, const Problem *whole, const Circle *circle)
{
    Problem *problem = NEW(arena, Problem);
    *problem = (Problem){.ontology = whole->ontology, .request = whole->request, .plan = NEW(arena, Plan)};
    *problem->plan = (Plan){.index = whole->plan->index, .circle = circle};
    Layout *layout = &problem->layout;
    VEC_EACH (member, circle->members)
        VEC_PUSH(arena, layout->individuals, whole->layout.individuals.items[*member]);
    for (VerbId verb = 0; verb < whole->ontology->verbs.count; verb++) {
        Pairs pairs = plan_has_verb(problem->plan, verb) ? list_sides(arena, problem, verb) : (Pairs){0};
        pairs.first = layout->primary + 1;
        pairs_index(arena, &pairs, whole->ontology->verbs.items[verb].symmetric, layout);
        layout->primary += (int32_t)pairs.count;
        VEC_PUSH(arena, layout->verbs, pairs);
    }
    problem->plan->variables = layout->primary;
    return problem;
}
