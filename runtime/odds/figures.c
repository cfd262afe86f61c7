#include "runtime/odds/figures.h"

#include "ir/taxonomy.h"

/* What the current crowd has to do with a term. */
typedef struct {
    bool is_reached, is_listed;
    LitVec lits;
} Entry;

typedef struct {
    Arena *arena, *scratch;
    Odds *odds;
    const Ontology *ontology;
    const Layout *layout;
    Taxonomy taxonomy;
    VEC(IntVec) members; /* For each crowd. */
    Table crowd_names;

    Crowd *crowd;
    LitVec present;
    Entry *entries; /* For each term. */
    IntVec reached;
} Lister;

/* ---- Crowds ---- */

static int32_t add_crowd(Lister *lister, CrowdType type, const char *name)
{
    VEC_PUSH(lister->arena, lister->odds->crowds, (Crowd){.type = type, .name = name});
    VEC_PUSH(lister->scratch, lister->members, (IntVec){0});
    return lister->members.count - 1;
}

static void describe_line(const Lister *lister, const Individual *who, Text *out)
{
    if (who->owner == NONE) {
        text_add(out, lister->ontology->terms.items[lister->layout->roles.items[who->role].noun].name);
        return;
    }
    describe_line(lister, &lister->layout->individuals.items[who->owner], out);
    text_format(out, "'s %s", lister->ontology->parts.items[who->part].member_name);
}

static void join_own_crowd(Lister *lister, IndividualId id, Text *name)
{
    const Individual *who = &lister->layout->individuals.items[id];
    name->length = 0;
    describe_line(lister, who, name);
    int32_t *crowd = table_string_entry(&lister->crowd_names, text_string(name));
    if (*crowd == NONE)
        *crowd = add_crowd(lister, who->owner == NONE ? CROWD_NAMED : CROWD_PART,
                           arena_string(lister->arena, text_string(name)));
    VEC_PUSH(lister->scratch, lister->members.items[*crowd], id);
}

static void gather_crowds(Lister *lister)
{
    const Request *request = lister->odds->problem->request;
    add_crowd(lister, CROWD_REQUESTED, request->text);
    bool *is_asked_for = NEW_ARRAY(lister->scratch, bool, lister->ontology->terms.count);
    VEC_EACH (group, request->groups)
        if (phrase_name(lister->ontology, &group->phrase) != NONE)
            is_asked_for[phrase_name(lister->ontology, &group->phrase)] = true;
    Text name = {.arena = lister->scratch};
    for (IndividualId id = 0; id < lister->layout->individuals.count; id++) {
        const Individual *who = &lister->layout->individuals.items[id];
        if (who->owner == NONE && (who->name == NONE || is_asked_for[who->name]))
            VEC_PUSH(lister->scratch, lister->members.items[0], id);
        if (who->owner != NONE || who->name != NONE)
            join_own_crowd(lister, id, &name);
    }
}

/* ---- Kinds and adjectives ---- */

static void reach(Lister *lister, TermId term)
{
    if (!lister->entries[term].is_reached)
        VEC_PUSH(lister->scratch, lister->reached, term);
    lister->entries[term].is_reached = true;
}

static void reach_downward(Lister *lister, TermId kind)
{
    if (lister->entries[kind].is_reached)
        return;
    reach(lister, kind);
    VEC_EACH (link, lister->taxonomy.down[kind])
        reach_downward(lister, lister->ontology->subkinds.items[*link].child);
}

static void gather_terms(Lister *lister, const IntVec *members)
{
    const Layout *layout = lister->layout;
    VEC_EACH (member, *members)
        reach_downward(lister, layout->roles.items[layout->individuals.items[*member].role].noun);
    VEC_EACH (member, *members) {
        const Individual *who = &layout->individuals.items[*member];
        VEC_PUSH(lister->arena, lister->present, layout_exists(layout, *member));
        VEC_EACH (held, layout->roles.items[who->role].terms) {
            reach(lister, held->term);
            VEC_PUSH(lister->arena, lister->entries[held->term].lits, individual_lit(who, held->lit));
        }
    }
}

static bool reaches_phrase(const Lister *lister, PhraseId phrase)
{
    VEC_EACH (trait, lister->ontology->phrases.items[phrase].traits)
        if (!trait->negated && !lister->entries[trait->term].is_reached)
            return false;
    return true;
}

static bool is_unlisted(const Lister *lister, TermId term, TermClass class)
{
    return lister->entries[term].is_reached && !lister->entries[term].is_listed &&
           lister->ontology->terms.items[term].class == class;
}

static void list_term(Lister *lister, TermId term, Figure figure)
{
    lister->entries[term].is_listed = true;
    figure.name = lister->ontology->terms.items[term].name;
    figure.lits = lister->entries[term].lits;
    figure.among = lister->present;
    VEC_PUSH(lister->arena, lister->crowd->figures, figure);
}

static void list_kind(Lister *lister, TermId kind, int32_t depth)
{
    if (!is_unlisted(lister, kind, TERM_KIND))
        return;
    list_term(lister, kind, (Figure){FIGURE_KIND, .depth = depth, .sentence = NONE});
    VEC_EACH (link, lister->taxonomy.down[kind])
        list_kind(lister, lister->ontology->subkinds.items[*link].child, depth + 1);
}

static bool is_topmost(const Lister *lister, TermId kind)
{
    VEC_EACH (link, lister->taxonomy.up[kind])
        if (lister->entries[lister->ontology->subkinds.items[*link].parent].is_reached)
            return false;
    return true;
}

static void list_adjective(Lister *lister, TermId term, SentenceId sentence)
{
    if (is_unlisted(lister, term, TERM_ADJECTIVE))
        list_term(lister, term, (Figure){FIGURE_ADJECTIVE, .sentence = sentence});
}

/* An adjective goes with the first sentence that offers it, or failing that, with one that implies it. */
static void list_adjectives(Lister *lister)
{
    const Ontology *ontology = lister->ontology;
    VEC_EACH (offer, ontology->offers)
        if (reaches_phrase(lister, offer->subject))
            VEC_EACH (option, offer->options)
                list_adjective(lister, option->trait.term, offer->sentence);
    VEC_EACH (tendency, ontology->tendencies)
        if (reaches_phrase(lister, tendency->subject))
            list_adjective(lister, tendency->term, tendency->sentence);
    VEC_EACH (implication, ontology->implications)
        if (!implication->trait.negated && reaches_phrase(lister, implication->subject))
            list_adjective(lister, implication->trait.term, implication->sentence);
    VEC_EACH (term, lister->reached)
        list_adjective(lister, *term, ontology->terms.items[*term].sentence);
}

/* The layout may leave out an option that is plainly impossible, which an author wants to hear of. */
static void reach_options(Lister *lister)
{
    VEC_EACH (offer, lister->ontology->offers)
        if (reaches_phrase(lister, offer->subject))
            VEC_EACH (option, offer->options)
                reach(lister, option->trait.term);
}

static LitVec all_true(Arena *arena, int32_t count)
{
    LitVec lits = {NEW_ARRAY(arena, Lit, count), count, count};
    VEC_EACH (lit, lits)
        *lit = LIT_TRUE;
    return lits;
}

static void list_crowd(Lister *lister, int32_t index)
{
    lister->crowd = &lister->odds->crowds.items[index];
    lister->present = (LitVec){0};
    gather_terms(lister, &lister->members.items[index]);
    reach_options(lister);
    ints_sort(lister->reached.items, lister->reached.count);
    if (lister->crowd->type == CROWD_PART)
        VEC_PUSH(lister->arena, lister->crowd->figures,
                 (Figure){FIGURE_PRESENCE, "present", .sentence = NONE, .lits = lister->present,
                          .among = all_true(lister->arena, lister->present.count)});
    VEC_EACH (term, lister->reached)
        if (is_topmost(lister, *term))
            list_kind(lister, *term, 0);
    list_adjectives(lister);
    VEC_EACH (term, lister->reached)
        lister->entries[*term] = (Entry){0};
    lister->reached.count = 0;
}

/* ---- Relations ---- */

/* The layout also has variables for some pairs that no one sentence allows. */
static bool could_relate(const Problem *problem, const IntVec *domains, IndividualId subject,
                         IndividualId object)
{
    VEC_EACH (index, *domains) {
        const Domain *domain = &problem->ontology->domains.items[*index];
        if (ground_may_match(problem, subject, domain->subject) &&
            ground_may_match(problem, object, domain->object))
            return true;
    }
    return false;
}

static void list_relation(Lister *lister, VerbId verb, const IntVec *domains)
{
    const Problem *problem = lister->odds->problem;
    const Pairs *pairs = &lister->layout->verbs.items[verb];
    Figure figure = {FIGURE_RELATION, lister->ontology->verbs.items[verb].name, .sentence = NONE};
    for (int32_t row = 0; row < pairs->subjects.count; row++) {
        for (int32_t offset = 0; offset < pairs_row_length(pairs, row); offset++) {
            IndividualId one = pairs->subjects.items[row], other = pairs_object(pairs, row, offset);
            if (could_relate(problem, domains, one, other) ||
                (pairs->symmetric && could_relate(problem, domains, other, one)))
                VEC_PUSH(lister->arena, figure.lits, pairs_lit(pairs, one, other));
        }
    }
    figure.among = all_true(lister->arena, figure.lits.count);
    VEC_PUSH(lister->arena, lister->odds->crowds.items[0].figures, figure);
}

static void list_relations(Lister *lister)
{
    const Ontology *ontology = lister->ontology;
    IntVec *domains = NEW_ARRAY(lister->scratch, IntVec, ontology->verbs.count);
    for (int32_t i = 0; i < ontology->domains.count; i++)
        VEC_PUSH(lister->scratch, domains[ontology->domains.items[i].verb], i);
    for (VerbId verb = 0; verb < ontology->verbs.count; verb++)
        if (lister->layout->verbs.items[verb].subjects.count)
            list_relation(lister, verb, &domains[verb]);
}

void list_figures(Arena *arena, Odds *odds)
{
    Arena *scratch = arena_child(arena);
    const Ontology *ontology = odds->problem->ontology;
    Lister lister = {.arena = arena,
                     .scratch = scratch,
                     .odds = odds,
                     .ontology = ontology,
                     .layout = &odds->problem->layout,
                     .taxonomy = taxonomy_build(scratch, ontology),
                     .crowd_names = {.arena = scratch},
                     .entries = NEW_ARRAY(scratch, Entry, ontology->terms.count)};
    gather_crowds(&lister);
    for (int32_t i = 0; i < odds->crowds.count; i++)
        list_crowd(&lister, i);
    list_relations(&lister);
    arena_free(scratch);
}
