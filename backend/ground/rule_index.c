#include "backend/ground/rule_index.h"

bool trait_is_noun(const Ontology *ontology, Trait trait)
{
    return !trait.negated && ontology->terms.items[trait.term].class != TERM_ADJECTIVE;
}

double subkind_weight(const Ontology *ontology, const Subkind *link)
{
    return link->weight * ontology->terms.items[link->child].rarity;
}

VerbId top_verb(const RuleIndex *index, VerbId verb)
{
    while (index->verbs[verb].parents.count)
        verb = index->verbs[verb].parents.items[0];
    return verb;
}

#define FILE_BY_SUBJECT(list)                          \
    for (int32_t i = 0; i < ontology->list.count; i++) \
    VEC_PUSH(arena, phrases[ontology->list.items[i].subject].list, i)

static void index_individual_rules(Arena *arena, const Ontology *ontology, PhraseRules *phrases)
{
    FILE_BY_SUBJECT(offers);
    FILE_BY_SUBJECT(implications);
    FILE_BY_SUBJECT(tendencies);
    FILE_BY_SUBJECT(ranges);
    FILE_BY_SUBJECT(parts);
}

static void index_pair_rules(Arena *arena, const Ontology *ontology, RuleIndex *index)
{
    for (int32_t i = 0; i < ontology->domains.count; i++) {
        const Domain *domain = &ontology->domains.items[i];
        VEC_PUSH(arena, index->verbs[domain->verb].domains, i);
        index->phrases[domain->subject].is_shared = index->phrases[domain->object].is_shared = true;
    }
    for (int32_t i = 0; i < ontology->bounds.count; i++) {
        const Bound *bound = &ontology->bounds.items[i];
        VEC_PUSH(arena, index->verbs[bound->verb].bounds, i);
        index->phrases[bound->subject].is_shared = index->phrases[bound->object].is_shared = true;
    }
    VEC_EACH (law, ontology->laws) {
        VEC_PUSH(arena, index->verbs[law->verb].laws, (int32_t)(law - ontology->laws.items));
        index->phrases[law->subject].is_shared = true;
        if (law->type == LAW_NEVER_ITSELF)
            VEC_PUSH(arena, index->verbs[law->verb].never_itself, law->subject);
    }
}

static void mark_shared_phrases(const Ontology *ontology, PhraseRules *phrases)
{
    VEC_EACH (web, ontology->webs)
        if (web->phrase != NONE)
            phrases[web->phrase].is_shared = true;
    VEC_EACH (count, ontology->counts)
        phrases[count->phrase].is_shared = true;
    VEC_EACH (vicinity, ontology->vicinities)
        phrases[vicinity->subject].is_shared = phrases[vicinity->counted].is_shared = true;
    VEC_EACH (region, ontology->regions)
        phrases[region->phrase].is_shared = true;
    VEC_EACH (route, ontology->routes)
        phrases[route->phrase].is_shared = true;
    VEC_EACH (evidence, ontology->evidence)
        phrases[evidence->subject].is_shared = phrases[evidence->phrase].is_shared = true;
    VEC_EACH (palette, ontology->palettes)
        VEC_EACH (phrase, palette->phrases)
            phrases[*phrase].is_shared = true;
}

static void index_links(Arena *arena, const Ontology *ontology, VerbRules *verbs)
{
    VEC_EACH (link, ontology->verb_links) {
        if (link->type == LINK_IMPLIES) {
            VEC_PUSH(arena, verbs[link->verb].implied, link->other);
        } else if (link->type == LINK_EXCLUDES) {
            VEC_PUSH(arena, verbs[link->verb].excluded, link->other);
            VEC_PUSH(arena, verbs[link->other].excluded, link->verb);
        } else {
            if (!verbs[link->other].ways.count)
                verbs[link->other].first_way = link->sentence;
            VEC_PUSH(arena, verbs[link->other].ways, link->verb);
            VEC_PUSH(arena, verbs[link->verb].parents, link->other);
        }
    }
}

RuleIndex rule_index_build(Arena *arena, const Ontology *ontology)
{
    RuleIndex index = {
        .taxonomy = taxonomy_build(arena, ontology),
        .phrases = NEW_ARRAY(arena, PhraseRules, ontology->phrases.count),
        .verbs = NEW_ARRAY(arena, VerbRules, ontology->verbs.count),
        .phrases_needing = NEW_ARRAY(arena, IntVec, ontology->terms.count),
        .subkind_weight = NEW_ARRAY(arena, double, ontology->terms.count),
    };
    index_individual_rules(arena, ontology, index.phrases);
    index_pair_rules(arena, ontology, &index);
    mark_shared_phrases(ontology, index.phrases);
    index_links(arena, ontology, index.verbs);
    for (PhraseId phrase = 0; phrase < ontology->phrases.count; phrase++)
        VEC_EACH (trait, ontology->phrases.items[phrase].traits)
            if (trait_is_noun(ontology, *trait))
                VEC_PUSH(arena, index.phrases_needing[trait->term], phrase);
    VEC_EACH (link, ontology->subkinds)
        index.subkind_weight[link->parent] += subkind_weight(ontology, link);
    return index;
}
