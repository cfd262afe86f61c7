#include "runtime/decode/profile.h"

#include "ir/taxonomy.h"

#include <math.h>
#include <stdlib.h>

/* The cache is measured in terms, each of which costs some tens of bytes with its wording. */
enum { CACHE_LIMIT = 256 * 1024, PROFILE_OVERHEAD = 24 };

typedef enum { ON_OFFER, ON_TENDENCY, ON_STATEMENT, ON_RANGE, ON_LISTING, ON_TEMPLATE } RuleType;

typedef struct {
    RuleType type;
    int32_t index;
    PhraseId subject;
} Rule;

typedef VEC(Rule) RuleVec;

/* Something that a sentence says about the individual. Claims are sorted by `topic`, then `order`. */
typedef struct {
    int32_t topic, order;
    int32_t what;     /* A term, or the index of a rule. */
    PhraseId subject; /* For rules that compete. */
} Claim;

typedef VEC(Claim) ClaimVec;

/* A set of terms that is emptied in constant time. */
typedef struct {
    uint64_t *stamps, now;
} TermSet;

struct Profiler {
    Arena *arena, *cache;
    const Ontology *ontology;
    const Layout *layout;
    Taxonomy taxonomy;
    RuleVec *rules; /* For each term, the rules whose subjects it heads. */

    Table places; /* From a key to its place in `profiles`. */
    VEC(Profile *) profiles;
    int64_t cache_size;
    int32_t *key;

    IntVec terms;
    TermSet holding, marked;
    ClaimVec mentions, ranges, listings, templates;
};

static void set_clear(TermSet *set)
{
    set->now++;
}

static bool set_has(const TermSet *set, TermId term)
{
    return set->stamps[term] == set->now;
}

/* False if it was there already. */
static bool set_add(TermSet *set, TermId term)
{
    bool is_new = !set_has(set, term);
    set->stamps[term] = set->now;
    return is_new;
}

/* ---- Which rules apply ---- */

static void file_rule(Profiler *profiler, RuleType type, int32_t index, PhraseId subject)
{
    TermId head = phrase_head(profiler->ontology, subject);
    if (type != ON_STATEMENT || profiler->ontology->terms.items[head].class == TERM_NAME)
        VEC_PUSH(profiler->arena, profiler->rules[head], (Rule){type, index, subject});
}

static void file_rules(Profiler *profiler)
{
    const Ontology *ontology = profiler->ontology;
    for (int32_t i = 0; i < ontology->offers.count; i++)
        file_rule(profiler, ON_OFFER, i, ontology->offers.items[i].subject);
    for (int32_t i = 0; i < ontology->tendencies.count; i++)
        file_rule(profiler, ON_TENDENCY, i, ontology->tendencies.items[i].subject);
    for (int32_t i = 0; i < ontology->implications.count; i++)
        file_rule(profiler, ON_STATEMENT, i, ontology->implications.items[i].subject);
    for (int32_t i = 0; i < ontology->ranges.count; i++)
        file_rule(profiler, ON_RANGE, i, ontology->ranges.items[i].subject);
    for (int32_t i = 0; i < ontology->listings.count; i++)
        file_rule(profiler, ON_LISTING, i, ontology->listings.items[i].subject);
    for (int32_t i = 0; i < ontology->templates.count; i++)
        file_rule(profiler, ON_TEMPLATE, i, ontology->templates.items[i].subject);
}

static bool matches(const Profiler *profiler, PhraseId phrase)
{
    VEC_EACH (trait, profiler->ontology->phrases.items[phrase].traits)
        if (set_has(&profiler->holding, trait->term) == trait->negated)
            return false;
    return true;
}

static void claim(Profiler *profiler, ClaimVec *claims, int32_t topic, int32_t what, PhraseId subject)
{
    VEC_PUSH(profiler->arena, *claims, (Claim){topic, what, what, subject});
}

static void mention(Profiler *profiler, SentenceId sentence, Trait trait)
{
    const Term *term = &profiler->ontology->terms.items[trait.term];
    if (!trait.negated && set_has(&profiler->holding, trait.term) && term->class == TERM_ADJECTIVE &&
        !term->silent)
        VEC_PUSH(profiler->arena, profiler->mentions,
                 (Claim){sentence, profiler->mentions.count, trait.term, NONE});
}

static void apply_rule(Profiler *profiler, const Rule *rule)
{
    const Ontology *ontology = profiler->ontology;
    int32_t i = rule->index;
    switch (rule->type) {
    case ON_OFFER:
        VEC_EACH (option, ontology->offers.items[i].options)
            mention(profiler, ontology->offers.items[i].sentence, option->trait);
        break;
    case ON_TENDENCY:
        mention(profiler, ontology->tendencies.items[i].sentence,
                (Trait){ontology->tendencies.items[i].term, false});
        break;
    case ON_STATEMENT:
        mention(profiler, ontology->implications.items[i].sentence, ontology->implications.items[i].trait);
        break;
    case ON_RANGE:
        claim(profiler, &profiler->ranges, ontology->ranges.items[i].property, i, rule->subject);
        break;
    case ON_LISTING:
        claim(profiler, &profiler->listings, ontology->listings.items[i].property, i, rule->subject);
        break;
    case ON_TEMPLATE:
        claim(profiler, &profiler->templates, ontology->templates.items[i].describes, i, rule->subject);
        break;
    }
}

static int compare_claims(const void *first, const void *second)
{
    const Claim *a = first, *b = second;
    return a->topic != b->topic ? a->topic - b->topic : a->order - b->order;
}

static void sort_claims(ClaimVec *claims)
{
    if (claims->count > 1)
        qsort(claims->items, (size_t)claims->count, sizeof(Claim), compare_claims);
}

static void gather_claims(Profiler *profiler, const Individual *who)
{
    profiler->mentions.count = profiler->ranges.count = profiler->listings.count = profiler->templates.count =
        0;
    VEC_EACH (term, profiler->terms)
        VEC_EACH (rule, profiler->rules[*term])
            if (matches(profiler, rule->subject))
                apply_rule(profiler, rule);
    if (who->owner != NONE) {
        const Part *part = &profiler->ontology->parts.items[who->part];
        VEC_EACH (trait, profiler->ontology->phrases.items[part->phrase].traits)
            mention(profiler, part->sentence, *trait);
    }
    sort_claims(&profiler->mentions);
    sort_claims(&profiler->ranges);
    sort_claims(&profiler->listings);
    sort_claims(&profiler->templates);
}

/* ---- Which rules win ---- */

static void mark_ancestors(Profiler *profiler, TermId kind)
{
    VEC_EACH (link, profiler->taxonomy.up[kind]) {
        TermId parent = profiler->ontology->subkinds.items[*link].parent;
        if (set_add(&profiler->marked, parent))
            mark_ancestors(profiler, parent);
    }
}

/* A name beats any kind, a kind beats its ancestors (which are marked), and then more modifiers win. */
static int64_t precedence(const Profiler *profiler, PhraseId subject)
{
    TermId head = phrase_head(profiler->ontology, subject);
    int64_t tier =
        profiler->ontology->terms.items[head].class == TERM_NAME ? 2 : !set_has(&profiler->marked, head);
    return tier * INT32_MAX + profiler->ontology->phrases.items[subject].traits.count;
}

/* The rules that win the topic that starts at `*at`, which moves on to the next topic. */
static IntVec winners(Profiler *profiler, const ClaimVec *claims, int32_t *at)
{
    int32_t first = *at;
    set_clear(&profiler->marked);
    for (; *at < claims->count && claims->items[*at].topic == claims->items[first].topic; ++*at)
        mark_ancestors(profiler, phrase_head(profiler->ontology, claims->items[*at].subject));

    IntVec best = {0};
    int64_t highest = 0;
    for (int32_t i = first; i < *at; i++) {
        int64_t rank = precedence(profiler, claims->items[i].subject);
        if (rank > highest) {
            highest = rank;
            best.count = 0;
        }
        if (rank == highest)
            VEC_PUSH(profiler->cache, best, claims->items[i].what);
    }
    return best;
}

/* ---- Building a profile ---- */

static void read_terms(Profiler *profiler, Profile *profile, const Individual *who, const Value *model)
{
    profiler->terms.count = 0;
    set_clear(&profiler->holding);
    VEC_EACH (entry, profiler->layout->roles.items[who->role].terms) {
        if (!lit_holds(model, individual_lit(who, entry->lit)))
            continue;
        const Term *term = &profiler->ontology->terms.items[entry->term];
        VEC_PUSH(profiler->arena, profiler->terms, entry->term);
        set_add(&profiler->holding, entry->term);
        if (term->class == TERM_KIND)
            VEC_PUSH(profile->arena, profile->kinds, entry->term);
        else if (term->class == TERM_ADJECTIVE)
            VEC_PUSH(profile->arena, profile->adjectives, entry->term);
        profile->silent |= term->silent && term->class != TERM_ADJECTIVE;
    }
}

static void choose_words(Profiler *profiler, Profile *profile)
{
    set_clear(&profiler->marked);
    VEC_EACH (kind, profile->kinds)
        mark_ancestors(profiler, *kind);
    VEC_EACH (kind, profile->kinds)
        if (!set_has(&profiler->marked, *kind))
            VEC_PUSH(profile->arena, profile->nouns, *kind);
    VEC_EACH (mentioned, profiler->mentions)
        if (set_add(&profiler->marked, mentioned->what))
            VEC_PUSH(profile->arena, profile->mentioned, mentioned->what);
}

static void choose_templates(Profiler *profiler, Profile *profile)
{
    for (int32_t at = 0; at < profiler->templates.count;) {
        IntVec best = winners(profiler, &profiler->templates, &at);
        if (!best.count)
            continue;
        const Template *template = &profiler->ontology->templates.items[best.items[0]];
        *(template->describes ? &profile->description : &profile->identity) = template;
    }
}

/* Where the ranges of the property that starts at `*at` meet; `*at` moves on to the next property. */
static PropertySource intersect_ranges(const Profiler *profiler, int32_t *at)
{
    const ClaimVec *claims = &profiler->ranges;
    PropertySource source = {.property = claims->items[*at].topic, .low = -INFINITY, .high = INFINITY};
    for (; *at < claims->count && claims->items[*at].topic == source.property; ++*at) {
        const Range *range = &profiler->ontology->ranges.items[claims->items[*at].what];
        source.low = fmax(source.low, range->low);
        source.high = fmin(source.high, range->high);
        if (range->decimals > source.decimals)
            source.decimals = range->decimals;
    }
    return source;
}

static int32_t topic_at(const ClaimVec *claims, int32_t at)
{
    return at < claims->count ? claims->items[at].topic : INT32_MAX;
}

static void choose_sources(Profiler *profiler, Profile *profile)
{
    int32_t range = 0, listing = 0;
    while (range < profiler->ranges.count || listing < profiler->listings.count) {
        PropertySource source = {.property = topic_at(&profiler->listings, listing)};
        if (topic_at(&profiler->ranges, range) < source.property)
            source = intersect_ranges(profiler, &range);
        else
            source.listings = winners(profiler, &profiler->listings, &listing);
        VEC_PUSH(profile->arena, profile->properties, source);
    }
}

static Profile *build_profile(Profiler *profiler, const Individual *who, const Value *model)
{
    Profile *profile = NEW(profiler->cache, Profile);
    profile->arena = profiler->cache;
    read_terms(profiler, profile, who, model);
    gather_claims(profiler, who);
    choose_words(profiler, profile);
    choose_templates(profiler, profile);
    choose_sources(profiler, profile);
    profiler->cache_size += PROFILE_OVERHEAD + profiler->terms.count + profile->properties.count;
    return profile;
}

int32_t profile_property(const Profile *profile, PropertyId property)
{
    int32_t at = VEC_LOWER_BOUND(profile->properties, property, property);
    return at < profile->properties.count && profile->properties.items[at].property == property ? at : NONE;
}

/* ---- The cache ---- */

Profiler *profiler_new(Arena *arena, const Ontology *ontology, const Layout *layout)
{
    int32_t most_variables = 0;
    VEC_EACH (role, layout->roles)
        if (role->variables > most_variables)
            most_variables = role->variables;

    Profiler *profiler = NEW(arena, Profiler);
    *profiler = (Profiler){
        .arena = arena,
        .cache = arena_child(arena),
        .ontology = ontology,
        .layout = layout,
        .taxonomy = taxonomy_build(arena, ontology),
        .rules = NEW_ARRAY(arena, RuleVec, ontology->terms.count),
        .key = NEW_ARRAY(arena, int32_t, most_variables + 2),
        .holding = {NEW_ARRAY(arena, uint64_t, ontology->terms.count), 0},
        .marked = {NEW_ARRAY(arena, uint64_t, ontology->terms.count), 0},
    };
    profiler->places.arena = profiler->cache;
    file_rules(profiler);
    return profiler;
}

/* The role, the part and the true variables, so it stays short among ten thousand kinds. Returns its size. */
static size_t write_key(int32_t *key, const Individual *who, int32_t variables, const Value *model)
{
    size_t length = 0;
    key[length++] = who->role;
    key[length++] = who->owner == NONE ? NONE : who->part;
    for (int32_t variable = 1; variable <= variables; variable++) {
        key[length] = variable;
        length += model[who->base + variable] == VALUE_TRUE;
    }
    return length * sizeof *key;
}

Profile *profiler_find(Profiler *profiler, const Individual *who, const Value *model)
{
    size_t size = write_key(profiler->key, who, profiler->layout->roles.items[who->role].variables, model);
    int32_t *place = table_entry(&profiler->places, profiler->key, size);
    if (*place == NONE) {
        Profile *profile = build_profile(profiler, who, model);
        *place = profiler->profiles.count;
        VEC_PUSH(profiler->arena, profiler->profiles, profile);
    }
    return profiler->profiles.items[*place];
}

void profiler_trim(Profiler *profiler)
{
    if (profiler->cache_size <= CACHE_LIMIT)
        return;
    arena_clear(profiler->cache);
    profiler->places = (Table){.arena = profiler->cache};
    profiler->profiles.count = 0;
    profiler->cache_size = 0;
}
