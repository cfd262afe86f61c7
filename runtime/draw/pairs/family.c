#include "runtime/draw/pairs/family.h"

#include "backend/ground/stages.h"
#include "support/graph/groups.h"

/* A network takes about as long over this many pairs as the matchmaker does over one, and to start. */
enum { PAIRS_PER_VISIT = 8, PAIRS_TO_START = 5000 };

typedef struct {
    Arena *arena;
    const Ontology *ontology;
    const RuleIndex *rules;
} Sorter;

/* The matchmaker chooses a way in the turn that relates the pair, so nothing else may relate it. */
static bool ways_follow_turns(const Sorter *sorter)
{
    const Verb *verbs = sorter->ontology->verbs.items;
    VEC_EACH (link, sorter->ontology->verb_links) {
        if (link->type == LINK_IMPLIES && has_or_is_a_way(&sorter->rules->verbs[link->other]))
            return false;
        if (link->type == LINK_WAY_OF && (sorter->rules->verbs[link->verb].parents.count > 1 ||
                                          (verbs[link->verb].symmetric && !verbs[link->other].symmetric)))
            return false;
    }
    return true;
}

static bool rules_are_local(const Sorter *sorter, const Problem *problem)
{
    VEC_EACH (pairs, problem->layout.verbs)
        if (pairs->neighbors)
            return false;
    VEC_EACH (web, sorter->ontology->webs)
        if (web->phrase != NONE)
            return false;
    return !problem->layout.grid.cells.count && !problem->kept.count && ways_follow_turns(sorter);
}

static Block make_block(const Sorter *sorter, const Domain *domain)
{
    Block block = {top_verb(sorter->rules, domain->verb), {domain->subject, domain->object}, {{0}}};
    bool symmetric = sorter->ontology->verbs.items[domain->verb].symmetric;
    VEC_EACH (index, sorter->rules->verbs[domain->verb].bounds) {
        const Bound *bound = &sorter->ontology->bounds.items[*index];
        for (int side = 0; side < PAIR_SIDES && bound->max != UNBOUNDED; side++)
            if ((symmetric || bound->per_object == (side == SIDE_OBJECT)) &&
                taxonomy_entails(&sorter->rules->taxonomy, block.phrases[!side], bound_partners(bound)))
                VEC_PUSH(sorter->arena, block.caps[side], *index);
    }
    return block;
}

/* A verb without a cap may still have one on each of its ways. */
static void add_blocks(const Sorter *sorter, VerbId verb, Blocks *blocks)
{
    const VerbRules *rules = &sorter->rules->verbs[verb];
    int32_t first = blocks->count;
    bool all_capped = true;
    VEC_EACH (index, rules->domains) {
        Block block = make_block(sorter, &sorter->ontology->domains.items[*index]);
        all_capped &= block.caps[SIDE_SUBJECT].count || block.caps[SIDE_OBJECT].count;
        VEC_PUSH(sorter->arena, *blocks, block);
    }
    if (all_capped || !rules->ways.count)
        return;
    blocks->count = first;
    VEC_EACH (way, rules->ways)
        add_blocks(sorter, *way, blocks);
}

static void add_phrase(const Sorter *sorter, Family *family, PhraseId phrase)
{
    VEC_PUSH(sorter->arena, family->phrases, phrase);
}

static void add_verb(const Sorter *sorter, Family *family, VerbId verb, int32_t stage)
{
    const Ontology *ontology = sorter->ontology;
    const VerbRules *rules = &sorter->rules->verbs[verb];
    VEC_PUSH(sorter->arena, family->verbs, verb);
    VEC_EACH (index, rules->domains) {
        add_phrase(sorter, family, ontology->domains.items[*index].subject);
        add_phrase(sorter, family, ontology->domains.items[*index].object);
    }
    VEC_EACH (index, rules->bounds) {
        VEC_PUSH(sorter->arena, family->bounds, *index);
        add_phrase(sorter, family, ontology->bounds.items[*index].subject);
        add_phrase(sorter, family, ontology->bounds.items[*index].object);
        family->looks_ahead |= ontology->bounds.items[*index].min > 0;
    }
    VEC_EACH (index, rules->laws)
        add_phrase(sorter, family, ontology->laws.items[*index].subject);
    if (rules->parents.count)
        return;
    while (family->stages.count <= stage)
        VEC_PUSH(sorter->arena, family->stages, (Blocks){0});
    add_blocks(sorter, verb, &family->stages.items[stage]);
}

static Families sort_verbs(const Sorter *sorter)
{
    int32_t verbs = sorter->ontology->verbs.count;
    int32_t *sets = sets_new(sorter->arena, verbs), *family_of = NEW_ARRAY(sorter->arena, int32_t, verbs);
    VEC_EACH (link, sorter->ontology->verb_links)
        sets_join(sets, link->verb, link->other);
    const int32_t *stages = stages_of_verbs(sorter->arena, sorter->rules);
    Families families = {0};
    for (VerbId verb = 0; verb < verbs; verb++) {
        VerbId leader = sets_leader(sets, verb);
        if (leader == verb) {
            family_of[leader] = families.count;
            VEC_PUSH(sorter->arena, families, (Family){0});
        }
        add_verb(sorter, &families.items[family_of[leader]], verb, stages[verb]);
    }
    VEC_EACH (web, sorter->ontology->webs)
        families.items[family_of[sets_leader(sets, web->verb)]].looks_ahead = false;
    return families;
}

/* About how many of a block's pairs get a turn before its caps are full. */
static double expected_visits(const Problem *problem, const Block *block)
{
    double sizes[PAIR_SIDES] = {0};
    for (int side = 0; side < PAIR_SIDES; side++)
        sizes[side] = ground_count_may_match(problem, block->phrases[side]);
    double visits = sizes[SIDE_SUBJECT] * sizes[SIDE_OBJECT];
    for (int side = 0; side < PAIR_SIDES; side++) {
        VEC_EACH (cap, block->caps[side]) {
            const Bound *bound = &problem->ontology->bounds.items[*cap];
            double capped = sizes[side] * bound->max / problem->ontology->verbs.items[block->verb].chance;
            if (capped < visits && taxonomy_entails(&problem_rules(problem)->taxonomy, block->phrases[side],
                                                    bound_holders(bound)))
                visits = capped;
        }
    }
    return visits;
}

bool families_beat_a_network(const Problem *problem, const Families *families)
{
    double pairs = 0, visits = 0;
    VEC_EACH (domain, problem->ontology->domains)
        pairs += (double)ground_count_may_match(problem, domain->subject) *
                 ground_count_may_match(problem, domain->object);
    VEC_EACH (family, *families)
        VEC_EACH (stage, family->stages)
            VEC_EACH (block, *stage)
                visits += expected_visits(problem, block);
    return families->count && pairs > PAIRS_TO_START + PAIRS_PER_VISIT * visits;
}

Families find_families(Arena *arena, const Problem *problem)
{
    Sorter sorter = {arena, problem->ontology, problem_rules(problem)};
    return rules_are_local(&sorter, problem) ? sort_verbs(&sorter) : (Families){0};
}
