#include "backend/ground/role.h"

#include "support/graph/heap.h"

/* Companions are absent unless they are needed. */
static const double presence_weight = 1e-9;

struct RoleBuilder {
    Arena *scratch;
    const Ontology *ontology;
    const RuleIndex *index;
    Stages *stages;
    Reach reach;
    Lit *lit_of;      /* For each possible term. */
    IntVec *links_to; /* For each possible kind, the links from its possible subkinds. */
    int32_t *seen;    /* For each term, the last walk that met it. */
    int32_t walk;
    IntVec lineage;
    LitVec lits, conjuncts;
    DoubleVec weights;
    Recipe *recipe;
    Sink *sink;
};

RoleBuilder *role_builder_new(Arena *scratch, const RuleIndex *index, Stages *stages)
{
    const Ontology *ontology = index->taxonomy.ontology;
    RoleBuilder *builder = NEW(scratch, RoleBuilder);
    *builder = (RoleBuilder){.scratch = scratch,
                             .ontology = ontology,
                             .index = index,
                             .stages = stages,
                             .reach = reach_new(scratch, index),
                             .lit_of = NEW_ARRAY(scratch, Lit, ontology->terms.count),
                             .links_to = NEW_ARRAY(scratch, IntVec, ontology->terms.count),
                             .seen = NEW_ARRAY(scratch, int32_t, ontology->terms.count)};
    return builder;
}

static void number_terms(RoleBuilder *builder, Arena *arena, Presence presence, Role *role)
{
    role->exists = presence == PRESENT_ALWAYS ? LIT_TRUE : ++role->variables;
    VEC_EACH (term, builder->reach.terms) {
        builder->lit_of[*term] = builder->reach.of_term[*term].certain ? role->exists : ++role->variables;
        builder->links_to[*term].count = 0;
        VEC_PUSH(arena, role->terms, (RoleTerm){*term, builder->lit_of[*term]});
    }
}

static Lit trait_lit(const RoleBuilder *builder, Trait trait)
{
    Lit lit = builder->reach.of_term[trait.term].possible ? builder->lit_of[trait.term] : LIT_FALSE;
    return trait.negated ? -lit : lit;
}

/* A literal for "matches the phrase", defined on first use. */
static Lit match(RoleBuilder *builder, PhraseId phrase)
{
    Lit lit = recipe_match(builder->recipe, phrase);
    if (lit)
        return lit;
    builder->conjuncts.count = 0;
    VEC_EACH (trait, builder->ontology->phrases.items[phrase].traits)
        VEC_PUSH(builder->scratch, builder->conjuncts, trait_lit(builder, *trait));
    SentenceId origin = builder->recipe->origin;
    emit_begin(builder->sink, ORIGIN_DEFINITION);
    lit = emit_and(builder->sink, builder->conjuncts.items, builder->conjuncts.count);
    emit_begin(builder->sink, origin);
    recipe_set_match(builder->recipe, phrase, lit);
    return lit;
}

static void add_lit(RoleBuilder *builder, Lit lit)
{
    VEC_PUSH(builder->scratch, builder->lits, lit);
}

static void add_option(RoleBuilder *builder, Lit lit, double weight)
{
    add_lit(builder, lit);
    VEC_PUSH(builder->scratch, builder->weights, weight);
}

/* Emits the literals gathered so far as a clause, and starts afresh. */
static void end_clause(RoleBuilder *builder)
{
    emit_clause(builder->sink, builder->lits.items, builder->lits.count);
    builder->lits.count = 0;
}

/* Emits the options gathered so far as a choice and its constraint, and starts afresh. */
static void end_choice(RoleBuilder *builder, Choice choice)
{
    choice.lits = builder->lits.items;
    choice.weights = builder->weights.items;
    choice.count = builder->lits.count;
    if (choice.guard != LIT_FALSE)
        builder->sink->choice(builder->sink, &choice);
    emit_cardinality(builder->sink, choice.guard, builder->lits.items, choice.count, choice.min, choice.max);
    builder->lits.count = builder->weights.count = 0;
}

static void choose_yes_or_no(RoleBuilder *builder, ChoiceId id, Lit guard, Lit lit, double chance)
{
    add_option(builder, lit, chance);
    end_choice(builder, (Choice){.stage = id, .guard = guard, .none_weight = 1 - chance, .max = 1});
}

/* ---- Kinds ---- */

static void choose_subkind(RoleBuilder *builder, TermId parent)
{
    const IntVec *links = &builder->links_to[parent];
    double unreachable_weight = builder->index->subkind_weight[parent];
    VEC_EACH (index, *links) {
        const Subkind *link = &builder->ontology->subkinds.items[*index];
        add_option(builder, builder->lit_of[link->child], subkind_weight(builder->ontology, link));
        unreachable_weight -= VEC_LAST(builder->weights);
    }
    if (links->count < builder->index->taxonomy.down[parent].count && unreachable_weight > 0)
        add_option(builder, LIT_FALSE, unreachable_weight);

    const TermReach *state = &builder->reach.of_term[parent];
    ChoiceType type = state->native || state->certain ? CHOOSE_NATIVE_SUBKIND : CHOOSE_GAINED_SUBKIND;
    emit_begin(builder->sink, builder->ontology->subkinds.items[links->items[0]].sentence);
    end_choice(builder, (Choice){.stage = choice_id(type, parent),
                                 .guard = builder->lit_of[parent],
                                 .options_imply_guard = true,
                                 .min = 1,
                                 .max = 1});
}

static void ground_kinds(RoleBuilder *builder)
{
    VEC_EACH (child, builder->reach.terms) {
        VEC_EACH (index, builder->index->taxonomy.up[*child]) {
            const Subkind *link = &builder->ontology->subkinds.items[*index];
            VEC_PUSH(builder->scratch, builder->links_to[link->parent], *index);
            emit_begin(builder->sink, link->sentence);
            if (builder->lit_of[*child] != builder->lit_of[link->parent])
                EMIT(builder->sink, -builder->lit_of[*child], builder->lit_of[link->parent]);
        }
    }
    VEC_EACH (parent, builder->reach.terms)
        if (builder->links_to[*parent].count)
            choose_subkind(builder, *parent);
}

/* ---- Adjectives ---- */

static void ground_offer(RoleBuilder *builder, int32_t index)
{
    const Offer *offer = &builder->ontology->offers.items[index];
    emit_begin(builder->sink, offer->sentence);
    VEC_EACH (option, offer->options)
        add_option(builder, trait_lit(builder, option->trait), option->weight);
    end_choice(builder, (Choice){.stage = choice_id(CHOOSE_OFFER, index),
                                 .guard = match(builder, offer->subject),
                                 .none_weight = !offer->is_set && !offer->min,
                                 .is_set = offer->is_set,
                                 .min = offer->min,
                                 .max = offer->max});
}

static void ground_implication(RoleBuilder *builder, const Implication *rule)
{
    emit_begin(builder->sink, rule->sentence);
    VEC_EACH (trait, builder->ontology->phrases.items[rule->subject].traits)
        add_lit(builder, -trait_lit(builder, *trait));
    add_lit(builder, trait_lit(builder, rule->trait));
    end_clause(builder);
}

static bool overrides(const RoleBuilder *builder, PhraseId rival, PhraseId subject)
{
    const Taxonomy *taxonomy = &builder->index->taxonomy;
    TermId head = phrase_head(builder->ontology, rival);
    if (builder->ontology->terms.items[head].class == TERM_NAME &&
        head != phrase_head(builder->ontology, subject))
        return true;
    return taxonomy_entails(taxonomy, rival, subject) && !taxonomy_entails(taxonomy, subject, rival);
}

static void ground_tendency(RoleBuilder *builder, int32_t index)
{
    const Ontology *ontology = builder->ontology;
    const Tendency *tendency = &ontology->tendencies.items[index];
    emit_begin(builder->sink, tendency->sentence);
    add_lit(builder, match(builder, tendency->subject));
    VEC_EACH (rival, builder->reach.of_term[tendency->term].tendencies)
        if (overrides(builder, ontology->tendencies.items[*rival].subject, tendency->subject))
            add_lit(builder, -match(builder, ontology->tendencies.items[*rival].subject));
    Lit applies = emit_and(builder->sink, builder->lits.items, builder->lits.count);
    builder->lits.count = 0;
    choose_yes_or_no(builder, choice_id(CHOOSE_TENDENCY, index), applies, builder->lit_of[tendency->term],
                     tendency->chance);
}

static void ground_phrase(RoleBuilder *builder, PhraseId phrase)
{
    const PhraseRules *rules = &builder->index->phrases[phrase];
    VEC_EACH (index, rules->offers)
        ground_offer(builder, *index);
    VEC_EACH (index, rules->implications)
        ground_implication(builder, &builder->ontology->implications.items[*index]);
    VEC_EACH (index, rules->tendencies)
        ground_tendency(builder, *index);
    if (rules->is_shared || rules->parts.count)
        match(builder, phrase);
}

/* ---- Nothing holds without a reason ---- */

static void trace_lineage(RoleBuilder *builder, TermId term)
{
    if (builder->seen[term] == builder->walk)
        return;
    builder->seen[term] = builder->walk;
    VEC_PUSH(builder->scratch, builder->lineage, term);
    VEC_EACH (link, builder->index->taxonomy.up[term])
        trace_lineage(builder, builder->ontology->subkinds.items[*link].parent);
}

/* "Wizards are people" is no reason to be a wizard, even though wizard is a kind of person. */
static bool presumes_lineage(const RoleBuilder *builder, PhraseId subject)
{
    VEC_EACH (trait, builder->ontology->phrases.items[subject].traits)
        if (trait_is_noun(builder->ontology, *trait) && builder->seen[trait->term] == builder->walk)
            return true;
    return false;
}

/* Every kind leads down to a leaf, and a leaf implies all its ancestors, so it is enough that each
 * leaf needs a reason for one of them. An adjective is a leaf with no ancestors. */
static void require_reason(RoleBuilder *builder, TermId leaf, Lit exists)
{
    builder->walk++;
    builder->lineage.count = 0;
    trace_lineage(builder, leaf);
    VEC_EACH (term, builder->lineage)
        if (builder->reach.of_term[*term].certain)
            return;

    add_lit(builder, -builder->lit_of[leaf]);
    VEC_EACH (term, builder->lineage)
        VEC_EACH (subject, builder->reach.of_term[*term].grants)
            if (!presumes_lineage(builder, *subject))
                add_lit(builder, match(builder, *subject));
    end_clause(builder);
    if (builder->ontology->terms.items[leaf].class == TERM_KIND)
        EMIT(builder->sink, -builder->lit_of[leaf], exists);
}

/* ---- Ranges ---- */

/* Forbids each range together with any that ends below its start. `any_ended` stands for "one of the
 * ranges that have ended applies", which keeps the clauses linear in the number of ranges. */
static void ground_ranges_of(RoleBuilder *builder, const IntVec *indexes)
{
    const Range *ranges = builder->ontology->ranges.items;
    Heap starts = {.arena = builder->scratch}, ends = {.arena = builder->scratch};
    VEC_EACH (index, *indexes) {
        heap_push(&starts, ranges[*index].low, *index);
        heap_push(&ends, ranges[*index].high, *index);
    }
    Lit any_ended = LIT_FALSE;
    while (starts.entries.count) {
        const Range *range = &ranges[heap_pop(&starts).item];
        emit_begin(builder->sink, range->sentence);
        while (ends.entries.items[0].key < range->low) {
            Lit ended = match(builder, ranges[heap_pop(&ends).item].subject);
            any_ended = -emit_and(builder->sink, LITS(-any_ended, -ended));
        }
        if (any_ended != LIT_FALSE)
            EMIT(builder->sink, -any_ended, -match(builder, range->subject));
    }
}

static void ground_ranges(RoleBuilder *builder)
{
    Heap by_property = {.arena = builder->scratch};
    VEC_EACH (phrase, builder->reach.phrases)
        VEC_EACH (index, builder->index->phrases[*phrase].ranges)
            heap_push(&by_property, builder->ontology->ranges.items[*index].property, *index);
    IntVec same = {0};
    while (by_property.entries.count) {
        HeapEntry entry = heap_pop(&by_property);
        VEC_PUSH(builder->scratch, same, entry.item);
        if (!by_property.entries.count || by_property.entries.items[0].key != entry.key) {
            ground_ranges_of(builder, &same);
            same.count = 0;
        }
    }
}

/* ---- The whole role ---- */

static void ground_spec(RoleBuilder *builder, RoleSpec spec, Lit exists)
{
    emit_begin(builder->sink, spec.origin);
    VEC_EACH (trait, spec.phrase->traits)
        if (trait_lit(builder, *trait) != exists)
            EMIT(builder->sink, -exists, trait_lit(builder, *trait));
    if (spec.presence == PRESENT_BY_CHOICE)
        choose_yes_or_no(builder, choice_id(CHOOSE_EXISTENCE, 0), LIT_TRUE, exists, presence_weight);
}

static void list_parts(RoleBuilder *builder, Arena *arena, IntVec *parts)
{
    VEC_EACH (phrase, builder->reach.phrases)
        VEC_EACH (part, builder->index->phrases[*phrase].parts)
            if (match(builder, *phrase) != LIT_FALSE)
                VEC_PUSH(arena, *parts, *part);
    ints_sort(parts->items, parts->count);
}

Recipe *role_build(RoleBuilder *builder, Arena *arena, RoleSpec spec, Role *role, IntVec *parts)
{
    reach_explore(&builder->reach, spec.phrase, spec.origin != ORIGIN_REQUEST);
    stages_include(builder->stages, &builder->reach);
    *role = (Role){.noun = VEC_LAST(spec.phrase->traits).term};
    number_terms(builder, arena, spec.presence, role);
    builder->recipe = recipe_new(arena, role->variables);
    builder->sink = &builder->recipe->sink;

    ground_spec(builder, spec, role->exists);
    ground_kinds(builder);
    VEC_EACH (phrase, builder->reach.phrases)
        ground_phrase(builder, *phrase);
    ground_ranges(builder);
    emit_begin(builder->sink, ORIGIN_CLOSURE);
    VEC_EACH (term, builder->reach.terms)
        if (!builder->index->taxonomy.down[*term].count && !builder->reach.of_term[*term].native)
            require_reason(builder, *term, role->exists);
    list_parts(builder, arena, parts);
    recipe_finish(builder->recipe);
    return builder->recipe;
}
