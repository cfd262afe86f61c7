#include "runtime/map/promises.h"

#include "ir/limits.h"

static bool role_has(const Role *role, Lit lit)
{
    return lit == LIT_TRUE || lit <= role->variables;
}

static const char *role_fault(const Ontology *ontology, const Role *role)
{
    TermClass class = ontology->terms.items[role->noun].class;
    if (class != TERM_KIND && class != TERM_NAME)
        return "a role's noun is not a kind or a name";
    if (!role_has(role, role->exists))
        return "a role uses a variable that it does not have";
    TermId previous = NONE;
    VEC_EACH (entry, role->terms) {
        if (entry->term <= previous)
            return "a role's terms are out of order";
        if (!role_has(role, entry->lit))
            return "a role uses a variable that it does not have";
        if (ontology->terms.items[entry->term].class == TERM_PLACE && entry->lit != LIT_TRUE)
            return "a place has a variable";
        previous = entry->term;
    }
    return NULL;
}

/* Depth first, a part follows its owner, or something that its owner contains. */
static const char *part_fault(const SymbolMap *map, IndividualId who)
{
    const Individual *individuals = map->layout.individuals.items, *part = &individuals[who];
    if (part->part == NONE || part->ordinal >= map->ontology.parts.items[part->part].count)
        return "an individual is not among its owner's parts";
    IndividualId above = who - 1;
    while (above != NONE && above != part->owner)
        above = individuals[above].owner;
    if (above == NONE)
        return "a part does not follow its owner";
    int32_t depth = 0;
    for (; above != NONE; above = individuals[above].owner)
        depth++;
    return depth > MAX_PART_DEPTH ? "its parts are nested too deeply" : NULL;
}

static const char *individual_fault(const SymbolMap *map, IndividualId who)
{
    const Individual *individual = &map->layout.individuals.items[who];
    if (individual->name != NONE && map->ontology.terms.items[individual->name].class != TERM_NAME)
        return "an individual's name is not a name";
    if (individual->owner != NONE)
        return part_fault(map, who);
    return individual->part == NONE ? NULL : "a part has no owner";
}

static const char *individuals_fault(const SymbolMap *map, int64_t *variables)
{
    const Layout *layout = &map->layout;
    if (layout->individuals.count > MAX_INDIVIDUALS)
        return "it has too many individuals";
    for (IndividualId who = 0; who < layout->individuals.count; who++) {
        const Individual *individual = &layout->individuals.items[who];
        const char *fault = individual_fault(map, who);
        if (fault)
            return fault;
        if (individual->base != *variables)
            return "an individual's variables do not follow those before";
        *variables += layout->roles.items[individual->role].variables;
    }
    return NULL;
}

static bool is_sorted(const IntVec *ints)
{
    for (int32_t i = 1; i < ints->count; i++)
        if (ints->items[i - 1] >= ints->items[i])
            return false;
    return true;
}

static const char *pairs_fault(Arena *arena, SymbolMap *map, int64_t *variables)
{
    if (map->layout.verbs.count != map->ontology.verbs.count)
        return "its layout and its ontology have different verbs";
    for (VerbId verb = 0; verb < map->layout.verbs.count; verb++) {
        Pairs *pairs = &map->layout.verbs.items[verb];
        bool symmetric = map->ontology.verbs.items[verb].symmetric;
        if (!is_sorted(&pairs->subjects) || !is_sorted(&pairs->objects))
            return "a verb's subjects or objects are out of order";
        if (symmetric && !ints_equal(&pairs->subjects, &pairs->objects))
            return "a symmetric verb's subjects and objects differ";
        pairs_index(arena, pairs, symmetric, &map->layout);
        if (pairs->count && pairs->first != *variables + 1)
            return "a verb's variables do not follow those before";
        *variables += pairs->count;
    }
    return NULL;
}

static const char *blocks_fault(const SymbolMap *map)
{
    int64_t end = 0;
    VEC_EACH (block, map->written.blocks) {
        if (block->origin >= map->ontology.sentences.count)
            return "a block comes from a sentence that is not there";
        if (block->first < end)
            return "its blocks overlap";
        end = block->first + block->count;
    }
    return end > map->written.constraints ? "its blocks run past the last constraint" : NULL;
}

const char *layout_fault(Arena *arena, SymbolMap *map)
{
    const char *fault = blocks_fault(map);
    for (RoleId role = 0; !fault && role < map->layout.roles.count; role++)
        fault = role_fault(&map->ontology, &map->layout.roles.items[role]);
    int64_t variables = 0;
    if (!fault)
        fault = individuals_fault(map, &variables);
    if (!fault)
        fault = pairs_fault(arena, map, &variables);
    if (!fault && (variables != map->layout.primary || variables > map->written.variables))
        fault = "\"primary\" is not the number of variables that its layout has";
    return fault;
}
